section: Chapter 4, Non-Motion Control Commands
kind: command
impact: detail
requirements:
  stc.density.3600:
    statement: On a unit with 6250 bpi, Mode Set 2 selects 6250 bpi GCR with D3, and 1600 bpi PE with C3.
    evidence: manual
    on3420: inferred
    section: Table 2, Tape Unit Specifications; Table 3, Mode Set Commands
    impact: software
    witnesses:
      - program: ddr
        effect: Asked for 6250 bpi, it begins with command D3, and gets a tape of another density.
        known: deduced
      - program: mvs-open
        effect: It sets D3 or C3 for the density of the job, and the label then names a density that the tape is not in.
        known: deduced
  stc.density.accepted:
    statement: Mode Set 2 (C3, CB or D3) for a density that the subsystem has is accepted anywhere on the tape, and neither moves the tape nor alters the data.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: dmprs
        effect: It chains every read and write from a Mode Set 2, so no dump or restore can begin.
        known: deduced
  stc.density.nrzi:
    statement: On a dual-density unit whose control has Nine-Track NRZI, Mode Set 2 selects 800 bpi NRZI with CB, and 1600 bpi PE with C3.
    evidence: manual
    on3420: manual
    section: Chapter 1, Features; Table 3, Mode Set Commands
    impact: software
    witnesses:
      - program: ddr
        effect: Asked for 800 bpi, it begins with command CB, and gets a tape of another density.
        known: deduced
  stc.density.kept:
    statement: The control keeps a density until the next Mode Set 2.
    evidence: manual
    on3420: inferred
  stc.density.at-load-point-only:
    statement: The density of a Mode Set 2 takes effect only at load point.
    evidence: manual
    on3420: manual
    section: Chapter 2, Data Density Option
    impact: data
  stc.density.from-the-tape:
    statement: A tape is read in the density that it was written in, whatever mode is set.
    evidence: inferred
    basis: The manual speaks only of a tape whose format the unit lacks. GA32-0022-0 gives the rule for the 3410.
    on3420: inferred
    section: Table 5, Byte 1, Bit 7
    impact: data
  stc.density.default:
    statement: With no mode set since power-on or a reset, a 3600 unit writes at 6250 bpi and a 3400 at 1600.
    evidence: inferred
    basis: The manual gives these densities only for Loop Write-to-Read at load point.
  stc.density.lacking:
    statement: A mode set for a density that the subsystem lacks is accepted. A unit without that density writes in its usual one.
    evidence: inferred
    basis: The manual is silent. GA32-0022-0 has the 3410 accept such mode sets.
    on3420: inferred
