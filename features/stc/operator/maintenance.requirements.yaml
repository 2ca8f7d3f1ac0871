section: Chapter 3, Diagnostics
kind: panel
impact: detail
requirements:
  stc.meter.control:
    statement: The usage meter runs while the channel signals that the system is running.
    evidence: manual
    section: Chapter 1, TCU Operator Panel
  stc.offline.unit:
    statement: A unit can be switched off line for testing while the others go on working.
    evidence: manual
  stc.offline.field-tester:
    statement: A field tester, cabled to an off-line unit in place of the control, exercises that unit.
    evidence: manual
    untestable: 'Out of scope: the field tester is not modelled, and the manual does not say what it does to the unit.'
  stc.offline.control:
    statement: With the control switched off line, no unit is available to the channel.
    evidence: manual
  stc.spar.busy:
    statement: While a SPAR routine loads or runs, the channel gets control unit busy. It is served when the routine is over.
    evidence: manual
  stc.spar.waits:
    statement: A SPAR routine waits for the channel's command to end, and a little longer, so that the channel can go on.
    evidence: manual
  stc.spar.scope:
    statement: SPAR runs on line or off, and can test any unit from any control.
    evidence: manual
    untestable: No scenario could show it. The routines come from the maker's diagnostic tape, and the manual says neither what they do nor how they report.
  stc.fe-panel.commands:
    statement: From the FE panel and its buffer, an engineer can run any command on any off-line unit, or write tape marks and rewind, between channel programs or with the control off line, at speed or step by step.
    evidence: manual
    section: Chapter 1, TCU FE Panel; Chapter 3, Diagnostics
    untestable: 'Out of scope: the FE panel is not modelled. The manual does not say how a command is entered there, or its result shown.'
  stc.diagnostics.programs:
    statement: Online tests run under OLTEP beside other work. Standalone diagnostics are loaded from tape, and need the whole system.
    evidence: manual
    untestable: 'Out of scope: these are host programs, which the manual names but does not specify.'
