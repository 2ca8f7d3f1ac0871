section: IBM 3410/3411 Magnetic Tape Subsystem
kind: recording
requirements:
  3410.nrzi9.frames:
    statement:
      In nine-track NRZI, each byte is one frame with odd parity. The CRC follows in the fourth cell after the data, and the LRC, which
      makes the ones of every track even, in the fourth after that. The CRC's generator is x^9 + x^6 + x^5 + x^4 + x^3 + 1,
      and all of it but tracks 2 and 4 is recorded inverted.
    evidence: inferred
    basis: The manual names the check characters but does not define them. Verified on a capture of a real tape in
      jakubfi/ninetracklab. The CRC routine of SIMH's HP 2100 agrees.
  3410.nrzi9.tape-mark:
    statement: A nine-track NRZI tape mark is the byte 13 and its LRC, eight cells later. The place of the CRC stays empty.
    evidence: inferred
    basis: The manual is silent. The decoders readtape (LenShustek/readtape) and ninetracklab agree on it.
  3410.nrzi9.track-in-error:
    statement:
      When all the errors of a nine-track NRZI block lie in one track, the CRC and the parity errors together nearly always name
      it, in either direction. Otherwise no track is named.
    evidence: inferred
    basis:
      The manual gives no method. IBM's is outlined in the abstract of GB patent 1,053,174. Its constants are derived
      from the CRC, and have not been compared with a real control.
  3410.nrzi9.corrective-reread:
    statement:
      In nine-track NRZI, a corrective reread inverts the named track in each frame of wrong parity. The CRC and the LRC then check
      the result.
    evidence: inferred
    section: Request Track-in-Error
    basis: The manual says that the next block is corrected, but not how. The method is that of GB patent 1,053,174.
  3410.nrzi9.blind-spot:
    statement: In nine-track NRZI, two errors 17 cells apart in one track escape the CRC.
    evidence: inferred
    basis: One source, IBM's disclosure IPCOM000081085D. It also follows from the generator.
