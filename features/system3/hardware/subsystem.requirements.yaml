section: Chapter 5. 3410/3411 Magnetic Tape Subsystem
kind: configuration
requirements:
  system3.subsystem.four-units:
    statement: System/3 takes up to four tape units, the 3411's own, which it must have, and three 3410s.
    evidence: manual
    section: Chapter 1. Introduction
  system3.subsystem.same-model:
    statement: The 3410s are of the same model as their 3411.
    evidence: manual
    section: Chapter 1. Introduction
  system3.subsystem.no-seven-track-cards:
    statement: The subsystem takes seven or nine tracks, but only nine on the Model 10 Card System.
    evidence: manual
    section: Chapter 1. Introduction
  system3.subsystem.features:
    statement: >-
      Each unit has exactly one of the single-density, dual-density and seven-track features. Units may all be alike, or
      single-density ones may be mixed with either other kind, which needs the control feature of its name.
    evidence: manual
    section: Special Features
  system3.subsystem.densities:
    statement: >-
      A single-density unit, which the standard control drives, records nine tracks in PE at 1600 bpi. A dual-density one
      adds NRZI at 800, and a seven-track one records NRZI at 200, 556 or 800 with either parity.
    evidence: manual
    section: Special Features; Recording Data on Magnetic Tape
  system3.subsystem.erases:
    statement: Writing on a tape erases what was recorded at that place before.
    evidence: manual
    section: Advantages of a Tape System
    kind: command
  system3.subsystem.both-ways:
    statement: Tape is written forward, and can be read forward or backward.
    evidence: manual
    section: Recording Data on Magnetic Tape
    kind: command
  system3.subsystem.translator:
    statement: The seven-track control's translator makes one BCD character of each byte, and one byte of each character.
    evidence: manual
    section: Seven-Track Tape Unit Feature
    kind: command
  system3.subsystem.converter:
    statement: The seven-track control's data converter makes four characters of three bytes, and three bytes of four characters. It checks its count of the characters that it reads.
    evidence: manual
    section: Seven-Track Tape Unit Feature
    kind: command
  system3.subsystem.converter-write-count:
    statement: The data converter keeps an odd/even count while it writes, too, to check the transfer.
    evidence: manual
    section: Seven-Track Tape Unit Feature
    kind: command
    untestable: >-
      No scenario could show it, since neither manual says what a wrong count does to a Write. GA32-0022-0 has data
      converter check for reads alone.
  system3.subsystem.tape-mark-density:
    statement: A tape mark has to be read at the density that it was written at.
    evidence: manual
    section: Glossary
    kind: command
  system3.subsystem.mechanics:
    statement: >-
      A unit takes half-inch tape on reels of 6, 7, 8.5 or 10.5 inches, threaded by hand. One capstan drives the tape past a
      two-gap head in the left vacuum column.
    evidence: manual
    untestable: No scenario could show it, since the mechanism shows neither to a host nor on a tape.
  system3.timing.data-rate:
    statement: >-
      Models 1, 2 and 3 move tape at 12.5, 25 and 50 inches a second. On a Model 1 a byte takes 50, 100, 144 or 400
      microseconds at 1600, 800, 556 or 200 bpi, which is 20K, 10K, 6.95K or 2.5K a second; Models 2 and 3 are two and four
      times as fast.
    evidence: manual
    kind: timing
  system3.timing.misprinted-rates:
    statement: A Model 3 moves 40K bytes a second at 800 bpi, and a Model 2 5K at 200 bpi.
    evidence: disputed
    basis: The chart has 49K and 5.0 for these, but its own speeds and times for a byte give 40K and 5.0K.
    kind: timing
  system3.timing.gap:
    statement: Writing leaves a gap between blocks of 0.6 inch on nine tracks, and 0.75 on seven. A Model 1 passes them in 48 and 60 ms.
    evidence: manual
    section: Chapter 5. 3410/3411 Magnetic Tape Subsystem; Tape Blocking Factors
    kind: timing
  system3.timing.access:
    statement: Across a gap of 0.6 inch, read and write access take 15, 12 and 6 ms on Models 1, 2 and 3.
    evidence: manual
    kind: timing
  system3.timing.rewind:
    statement: Rewinding 2400 feet takes 3 minutes on Models 1 and 2, and 2 on the Model 3, within 10 percent.
    evidence: manual
    kind: timing
  system3.timing.conversion:
    statement: The translator leaves the data rate as it is, and the converter lowers it by a quarter.
    evidence: manual
    section: Seven-Track Tape Unit Feature
    kind: timing
