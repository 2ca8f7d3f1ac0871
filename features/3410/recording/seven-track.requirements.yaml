section: IBM 3410/3411 Magnetic Tape Subsystem
kind: recording
requirements:
  3410.nrzi7.frames:
    statement:
      On seven-track tape, each character is one frame on the tracks C B A 8 4 2 1, with C set for odd or even parity. The LRC, which
      makes the ones of every track even, follows in the fourth cell after the data.
    evidence: inferred
    basis:
      The manual names the two parities but gives no layout. The readtape decoder (LenShustek/readtape) applies this
      one, and its published logs show it holding for 122 blocks of two real tapes.
  3410.nrzi7.untranslated:
    statement: On seven tracks with translator and converter off, the low six bits of a byte are written, and read back behind two zeros.
    evidence: inferred
    basis: The manual is silent. GC21-5040 and the System/360 simulator in rcornwell/sims agree on it.
  3410.nrzi7.tape-mark:
    statement: A seven-track tape mark is the character 8421 and its LRC. It has even parity in either mode.
    evidence: inferred
    basis: readtape and SIMH agree on the character. For the parity there is one source, the notes on the P7B image format.
  3410.nrzi7.checks:
    statement:
      On seven tracks, an odd number of wrong bits shows in the parity of a frame, or in the LRC of a track. Reading with the other
      parity, or at another density, gives such errors too. Nothing is corrected.
    evidence: inferred
    basis: The manual names the two checks under Sense Byte 3. What each catches follows from the layout.
  3410.nrzi7.even-zero:
    statement: On seven tracks with even parity, an untranslated zero leaves its cell empty, and is missing when the block is read.
    evidence: inferred
    basis: It follows from NRZI, in which only a one leaves a trace. No outside source confirms what a control then delivers.
  3410.nrzi7.translation:
    statement: The translator pairs the 64 BCD characters with 64 EBCDIC bytes, the same way in writing and in reading.
    evidence: inferred
    basis:
      The manual gives no table. The one for reading has one source, rcornwell/sims. That writing is its inverse has
      no outside check, and what becomes of the other 192 bytes is unknown.
  3410.nrzi7.blank:
    statement: With even parity the translator writes a blank as the A bit alone, and reads that character as a blank.
    evidence: inferred
    basis:
      readtape and SIMH's 1401 agree on it for the 729. That later controls do it only when translating has no outside
      check.
  3410.nrzi7.conversion:
    statement: The data converter cuts bytes into characters from the left, and fills out the last character with zeros.
    evidence: inferred
    basis: The manual says only that three bytes make four characters. The order and the filling have one source,
      rcornwell/sims.
  3410.nrzi7.remainder:
    statement: When the data converter reads, one spare character gives a byte filled out with zeros. Two or three give
      one or two whole bytes, and a filled byte after them only if the bits left over are not zero.
    evidence: inferred
    basis:
      The manual does not say what is delivered, and ET 050-0 only that a last byte may be padded. This is the rule of
      the 2400 series as we recall it, with no outside check.
