section: IBM 3410/3411 Magnetic Tape Subsystem
kind: configuration
impact: detail
requirements:
  3410.configuration.models:
    statement: The subsystem is built as Model 1, Model 2 or Model 3.
    evidence: manual
  3410.configuration.units:
    statement: Counting the one in the 3411, a Model 1 has from one to four tape units, and a Model 2 or 3 up to six.
    evidence: manual
  3410.configuration.same-model:
    statement: All the units of a subsystem are of its own model.
    evidence: manual
  3410.configuration.one-feature:
    statement: A tape unit has just one of the features single density, dual density and seven-track.
    evidence: manual
  3410.configuration.control-feature:
    statement: Single density is standard, and any control takes single-density units. A dual-density or seven-track unit needs the control with that feature, and a control has at most one of the two.
    evidence: manual
    section: Figure 1, IBM 3410/3411 Feature Summary
  3410.configuration.one-channel:
    statement: The control attaches to one channel.
    evidence: inferred
    basis: The manual lists no two-channel switch among the features.
  3410.configuration.units-alike:
    statement: The unit inside the 3411 works as the 3410s do. Each has an address of its own, and a command reaches only the unit addressed.
    evidence: manual
    impact: data
  3410.configuration.mixed-units:
    statement: Single-density units keep to 1600 bpi beside dual-density or seven-track units on the same control.
    evidence: manual
  3410.configuration.radial:
    statement: A unit can be disconnected while the others go on working.
    evidence: manual
  3410.configuration.hosts:
    statement: The subsystem attaches to System/360 Models 22, 25, 30, 40 and 50, and to System/370 Models 125, 135, 145, 155 and 158.
    evidence: manual
    untestable: >-
      Out of scope: it lists the processors that the subsystem was sold for. The channel interface is the same on each, and a target names no processor.
  3410.configuration.like-2400:
    statement: Sense bytes 0 to 2, and byte 3 up to bit 6, are the same as on the 2400 series and the 3420/3803.
    evidence: manual
    section: Sense
    untestable: No scenario could show it. It compares this subsystem with others, and asks nothing of a 3410 beyond the entries for those bytes. The 3420 profile rests on it.
  3410.configuration.addresses:
    statement: The control answers to eight addresses, and to none beyond them.
    evidence: inferred
    basis: The manual gives no range. Control units take their addresses in groups of eight or sixteen.
