section: Chapter 1, Features
kind: command
impact: detail
requirements:
  stc.seven-track.modes:
    statement: Each Mode Set 1 code sets the parity, converter and translator that Table 3 gives it.
    evidence: manual
    on3420: manual
    section: Table 3, Mode Set Commands
    impact: data
  stc.seven-track.density:
    statement: Each Mode Set 1 code sets the density that Table 3 gives it, 200, 556 or 800 bpi.
    evidence: manual
    on3420: manual
    section: Table 3, Mode Set Commands
    impact: data
  stc.seven-track.converter:
    statement: Data convert records three bytes as four tape characters.
    evidence: manual
    on3420: manual
    impact: data
  stc.seven-track.translator:
    statement: Data translate records each byte as one of 64 six-bit characters.
    evidence: manual
    on3420: manual
    impact: data
  stc.seven-track.translation:
    statement: The translator uses all 64 tape characters, and pairs each with the same byte as the 3410's does.
    evidence: inferred
    basis: The manual gives the number of characters, but no table. GA32-0022-0 has IBM's.
    on3420: inferred
    impact: data
  stc.seven-track.anywhere:
    statement: Mode Set 1 works anywhere on the tape, so the blocks of one reel may differ in mode.
    evidence: manual
    on3420: inferred
    impact: data
  stc.seven-track.kept:
    statement: The control keeps a seven-track mode until the next Mode Set 1.
    evidence: manual
    on3420: manual
    section: Chapter 4, Non-Motion Control Commands
    impact: data
  stc.seven-track.forward-conversion-only:
    statement: Read Backward does not use the data converter. It delivers a byte for each tape character.
    evidence: inferred
    basis: The manual rules out conversion on Read Backward, but gives no status or sense for trying it.
    on3420: inferred
    section: Chapter 4, Burst Commands
  stc.seven-track.write-any-length:
    statement: The data converter takes a block of any length for writing.
    evidence: inferred
    basis: Data converter check is defined by bytes sent to the channel, and so by reads alone.
    on3420: inferred
    section: Table 5, Byte 0, Bit 7
  stc.seven-track.lacking:
    statement: Mode Set 1 is accepted for a nine-track unit, even by a control without Seven-Track NRZI, and does not alter the data.
    evidence: inferred
    basis: The manual is silent. GA32-0022-0 has the 3410 treat it as a no-operation.
    on3420: inferred
    section: Chapter 4, Non-Motion Control Commands
    impact: data
    witnesses:
      - program: dmprs
        effect: It chains its messages to a tape from Mode Set 1 (BB) whatever the unit, and loses or garbles them.
        known: deduced
