section: Magnetic Tape Utility Programs
kind: utility
requirements:
  system3.dump.list:
    statement: The Card System's Tape Dump lists blocks in hexadecimal and as characters, until it reads a tape mark.
    evidence: manual
  system3.dump.move:
    statement: Tape Dump can space a block forward or backward, and rewind.
    evidence: manual
  system3.errors.card-system:
    statement: On the Card System, Error Logout punches the tape error counters, and Error Summary prints a report from those cards.
    evidence: manual
  system3.errors.disk-system:
    statement: On all models but the Card System, Tape Volume Error Summary prints the statistics that processing has accumulated.
    evidence: manual
  system3.errors.kept-on-disk:
    statement: The disk models keep their tape error statistics on F1.
    evidence: manual
    untestable: >-
      Out of scope: no disk is modelled. The statistics last as long as the system runs.
  system3.errors.counters:
    statement: >-
      Each volume on each unit has counters of reads and writes, of labels as of data, and of those with a temporary or a permanent error. A
      logout starts them again.
    evidence: inferred
    basis: The manual names no counters and shows no report. These are what the recovery procedures can tell apart.
