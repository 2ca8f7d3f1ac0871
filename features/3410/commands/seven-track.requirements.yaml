section: Mode Set 1
kind: command
impact: data
requirements:
  3410.seven-track.density:
    statement: Each Mode Set 1 code selects 200, 556 or 800 bpi, as Figure 2 gives it.
    evidence: manual
    section: Mode Set 1; Figure 2, Command Byte Coding
  3410.seven-track.parity:
    statement: Each Mode Set 1 code selects odd or even parity, as Figure 2 gives it.
    evidence: manual
    section: Mode Set 1; Figure 2, Command Byte Coding
  3410.seven-track.converter:
    statement: Mode Set 1 codes 13, 53 and 93 turn on the data converter, which carries three whole bytes in four tape characters, writing and reading forward.
    evidence: manual
    section: IBM 3410/3411 Magnetic Tape Subsystem; Figure 2, Command Byte Coding
  3410.seven-track.translator:
    statement: Mode Set 1 codes 2B, 3B, 6B, 7B, AB and BB turn on the translator, which records EBCDIC as BCD and reads BCD as EBCDIC.
    evidence: manual
    section: IBM 3410/3411 Magnetic Tape Subsystem; Figure 2, Command Byte Coding
  3410.seven-track.neither:
    statement: With converter and translator off, a tape character holds the low six bits of one byte.
    evidence: inferred
    basis: The manual does not say which bits are kept. GC21-5040 has the two high ones dropped.
    section: IBM 3410/3411 Magnetic Tape Subsystem; Figure 2, Command Byte Coding
  3410.seven-track.forward-conversion-only:
    statement: Read Backward does not use the data converter. It delivers a byte for each seven-track character.
    evidence: inferred
    basis: The manual confines conversion to forward motion, but gives no status or sense for trying it backward.
    section: IBM 3410/3411 Magnetic Tape Subsystem
    impact: detail
  3410.seven-track.kept:
    statement: The control keeps a seven-track mode until the next mode set.
    evidence: manual
  3410.seven-track.reset:
    statement: A reset ends the seven-track mode that Mode Set 1 set.
    evidence: inferred
    basis: The manual says so, but names no mode to take its place. A scenario must assume one that it is not.
    kind: reset
    impact: detail
  3410.seven-track.read-density:
    statement: A seven-track tape is read at the density of the mode set, and so reads badly at any but its own.
    evidence: inferred
    basis: The manual says that Mode Set 1 decides the read density, but not how a wrong one shows.
    section: Read Forward
    impact: detail
  3410.seven-track.write-any-length:
    statement: The seven-track data converter takes a block of any length for writing, and checks the length only in reading.
    evidence: inferred
    basis: The manual has data converter check for reads alone, and does not say how a last odd byte is written.
    section: Sense Byte 0, Bit 7
    impact: detail
  3410.seven-track.bcd:
    statement: Through the translator, the EBCDIC letters and digits are the usual BCD characters on tape, such as X'31' for A and X'0A' for 0.
    evidence: inferred
    basis: The manual names the two codes, and gives no table. The values are those of the System/360 simulator in rcornwell/sims.
    section: IBM 3410/3411 Magnetic Tape Subsystem
  3410.seven-track.mode-comes-first:
    statement: A program must issue Mode Set 1 before it reads or writes a seven-track tape.
    evidence: manual
    section: IBM 3410/3411 Magnetic Tape Subsystem
    impact: detail
    untestable: No scenario could show it. It is a rule for the program, and no mode or error is given for a program that breaks it.
