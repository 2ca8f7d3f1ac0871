section: Error Recovery Procedures
kind: erp
requirements:
  3410.erp.operating-systems:
    statement: The error recovery procedures are the least that OS and System/370 DOS must do. Other systems keep the recovery they have for half-inch tape.
    evidence: manual
    untestable: >-
      Out of scope: it says which of IBM's operating systems follow the procedures, and nothing about what the procedures are.
  3410.erp.volume-statistics:
    statement: OS release 21 and DOS release 27 keep extended error statistics for each volume.
    evidence: manual
    untestable: >-
      Out of scope: it names releases of IBM's operating systems, and does not describe the statistics.
  3410.erp.message-content:
    statement: Each error message has a code, the channel, subsystem and device address, the command, the condition, and all the status and sense data.
    evidence: manual
    section: Error Recovery Procedures, Messages
  3410.erp.ia.operator-first:
    statement: Terminal Action Ia may offer operator control, programmed recovery or both. With both, the operator comes first, and may pass the error on.
    evidence: manual
    section: Action I, Terminal Action Ia
  3410.erp.ia.retry:
    statement: Under Terminal Action Ia the operator may have the recovery procedure gone through again.
    evidence: manual
    section: Action I, Terminal Action Ia
  3410.erp.ia.actions:
    statement: Actions III, IV, V, VI, VII, VIII, X and XI leave by Terminal Action Ia when they give up.
    evidence: manual
    section: Actions III to XI
  3410.erp.ia.design-choice:
    statement: The choice between Terminal Actions Ia and Ib need not be made inside the recovery module.
    evidence: manual
    section: Action I, Terminal Action Ia
    untestable: No scenario could show it. It leaves a designer free to divide the code either way, which changes no command, message or completion.
  3410.erp.ib:
    statement: Terminal Action Ib exits to programmed recovery if the system has it, and gives the operator no option.
    evidence: manual
    section: Action I, Terminal Action Ib
