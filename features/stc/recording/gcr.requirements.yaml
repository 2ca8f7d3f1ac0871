section: Chapter 1, General
kind: recording
impact: detail
requirements:
  stc.gcr.compatible:
    statement: The recording at 6250 bpi is IBM's group-coded recording, so that tapes can be exchanged.
    evidence: manual
    section: Introduction
  stc.gcr.data-group:
    statement:
      In GCR, seven bytes and an ECC byte, each with odd parity, make a group. The ECC's generator is x^8 + x^5 + x^4 + x^3 + 1.
      On each track, every four bits are recorded as five.
    evidence: inferred
    basis:
      The manual speaks of data groups and storage groups, but does not define them. Verified on the 73 groups of the
      reference block in the readtape decoder (LenShustek/readtape). The block's origin is not stated, but the same rules
      decode three real tapes in the published logs.
  stc.gcr.preamble:
    statement: A GCR block begins with 10101, 01111, 70 ones and Mark 1 (00111) on every track. Five ones end its data groups.
    evidence: inferred
    basis: The manual is silent. Verified on readtape's reference block.
  stc.gcr.postamble:
    statement:
      In a GCR block, the residual group and the CRC group follow the end mark. Then come Mark 2 (11100), 70 ones, 11110 and 1010,
      and a last cell that makes the reversals of each track even.
    evidence: inferred
    basis: The manual is silent. One source, readtape.
  stc.gcr.resync:
    statement: After every 158 data groups of a GCR block comes a resync burst, which is Mark 2, ten ones and Mark 1.
    evidence: inferred
    basis: The manual mentions resynchronization, but no interval or pattern. One source, readtape.
  stc.gcr.no-last-resync:
    statement: A GCR resync burst is left out if no data group follows it.
    evidence: inferred
    basis: ANSI X3.54 as we recall it. The text was not available, and nothing outside confirms it.
  stc.gcr.check-groups:
    statement:
      The residual group of a GCR block holds the bytes left over, zeros up to six, and the auxiliary CRC. The CRC group holds a
      pad or the CRC, the CRC five times, and a character with the length modulo 7 and the length less one modulo 32.
    evidence: inferred
    basis:
      readtape is the one source for the positions and for the length modulo 7, and IBM's disclosure IPCOM000081085D
      for the auxiliary generator. The rest is ANSI X3.54 as we recall it. The values of both CRCs and of the length modulo
      32 have no outside check, so the scenario only holds the model to this reading.
  stc.gcr.tape-mark:
    statement: A GCR tape mark is 250 to 400 ones on tracks 0, 2, 5, 6, 7 and P, with tracks 1, 3 and 4 erased.
    evidence: inferred
    basis: The manual is silent. readtape applies this rule, and its published logs show it holding for 8 real marks.
  stc.gcr.bursts:
    statement:
      A GCR tape begins with an identification burst on track 1, an ARA burst on all tracks, and an ARA identification
      on all but tracks 0, 5 and P.
    evidence: inferred
    basis: The manual names only the identification burst. One source, readtape.
  stc.gcr.correction:
    statement: In each GCR group the ECC corrects any one track, or two tracks that something else points to, but not three.
    evidence: inferred
    basis:
      The manual speaks of correcting one or two tracks, but not of pointers. The code's power is as in IBM Journal of
      Research and Development 18(6), and readtape's routine gives the same results for all 36 pairs.
