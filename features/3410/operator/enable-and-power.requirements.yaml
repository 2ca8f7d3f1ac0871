section: Operator's Panel
kind: panel
impact: detail
requirements:
  3410.enable.switch:
    statement: With the ENABLE/DISABLE switch at DISABLE, the subsystem is not there for the program. At ENABLE, it is back.
    evidence: manual
  3410.enable.at-wait:
    statement: The ENABLE/DISABLE switch takes effect only when the system waits or is stopped. STOP and START at the console bring that about.
    evidence: manual
  3410.enable.pending-status:
    statement: After DISABLE, the subsystem stays on line until the program has taken its pending status.
    evidence: manual
  3410.enable.ready-device-end:
    statement: After DISABLE, the device end of a unit that was found not ready, and has become ready, does not keep the subsystem on line.
    evidence: manual
  3410.meter.control:
    statement: The meter of the 3411 runs while the subsystem is enabled and the system is running.
    evidence: manual
    section: Usage Meter
  3410.meter.unit:
    statement: The meter of a tape unit runs while the subsystem is enabled, the system is running, and the unit's tape is off load point.
    evidence: manual
    section: Usage Meter
  3410.power.procedure:
    statement: Power can be dropped once the subsystem is off line, and raised with the switch at DISABLE, without disturbing the system. ENABLE then brings it back, when the system next waits.
    evidence: manual
    section: Power On/Off Procedures
  3410.power.loses-state:
    statement: After power has been off, the units are unloaded and the control has forgotten its mode.
    evidence: inferred
    basis: The manual is silent. Vacuum holds the tape in the columns, and the mode lasts only until a reset.
    section: Power On/Off Procedures
  3410.power.interlock:
    statement: Ordinarily the system's power interlock switches the subsystem on and off.
    evidence: manual
    section: Power On/Off Procedures
    untestable: 'Out of scope: a target has no processor whose power could be switched.'
  3410.power.transients:
    statement: Switching power while the subsystem is on line may cause false interruptions.
    evidence: manual
    section: Power On/Off Procedures
    untestable: No scenario could show it. It is a warning of what may happen. A subsystem that causes none is as right as one that does.
  3410.enable.work-under-way:
    statement: After DISABLE, the subsystem stays on line while a unit is still carrying out a command.
    evidence: inferred
    basis: The manual speaks of pending status only. A command under way will have some, which would otherwise be lost.
  3410.power.preparation:
    statement: Before power is dropped, the channel must be idle with no interruption pending, and the subsystem varied off line.
    evidence: manual
    section: Power On/Off Procedures
    untestable: No scenario could show it. These are duties of the operator and the operating system, which the subsystem does not enforce.
