section: Chapter 2, General
kind: configuration
impact: detail
requirements:
  stc.configuration.units:
    statement: A control has from one to eight tape units. Through the Tape Switch it reaches up to sixteen.
    evidence: manual
    section: Introduction; Chapter 2, General
  stc.configuration.product:
    statement: What is sold as a 3600/3800 is a 3800-IV with at least one unit of the 3600 series.
    evidence: manual
    section: Introduction
    untestable: No scenario could show it. It defines a name, and the control also runs units of the 3400 series.
  stc.configuration.models:
    statement: The control runs the 3630, 3650 and 3670, and units of the 3400 series.
    evidence: manual
    section: Chapter 1, General; Chapter 2, General
  stc.configuration.mixed:
    statement: Models and series may be mixed on one control. Each unit answers at its own address, in its own mode.
    evidence: manual
    impact: data
  stc.configuration.nrzi-units:
    statement: Only a 3430, 3450 or 3470 can be dual-density (800 and 1600 bpi) or seven-track.
    evidence: manual
    section: Chapter 1, Features
  stc.configuration.seven-track-control:
    statement: A seven-track unit needs the control's Seven-Track NRZI feature, which needs Nine-Track NRZI in turn.
    evidence: manual
    section: Chapter 1, Features; Table 5, Byte 13
  stc.configuration.channels:
    statement: A control has one channel, or two with the Two-Channel Switch. The Tape Switch joins two to four controls.
    evidence: manual
    section: Chapter 1, Features
  stc.configuration.processors:
    statement: The two channels of a Two-Channel Switch may belong to one processor or to two.
    evidence: manual
    section: Chapter 1, Features
    untestable: No scenario could show it. A control sees only channels, and cannot tell whose they are.
  stc.configuration.equivalents:
    statement: The 3630, 3650 and 3670 stand in for the IBM 3420 Models 4, 6 and 8.
    evidence: manual
    untestable: No scenario could show it. It compares the units with IBM's, and asks nothing of them beyond the other entries. The 3420's certificate rests on it.
