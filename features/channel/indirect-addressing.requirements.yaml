section: Principles of Operation (GA22-7000-4), Channel Indirect Data Addressing
kind: command
impact: data
requirements:
  guests.indirect.output:
    statement: With indirect data addressing, a write or control command takes its bytes upward from each IDAW's address to the end of that 2K block, and then from the next IDAW's.
    evidence: manual
    on3420: manual
  guests.indirect.input:
    statement: With indirect data addressing, a read or sense command stores upward from each IDAW's address to the end of that 2K block, and then at the next IDAW's.
    evidence: manual
    on3420: manual
  guests.indirect.backward:
    statement: With indirect data addressing, Read Backward stores downward from each IDAW's address to the start of that 2K block, and then at the next IDAW's.
    evidence: manual
    on3420: manual
  guests.indirect.misplaced:
    statement: A second or later IDAW that is not at the edge of its 2K block gives program check when the transfer reaches it, and no sooner.
    evidence: inferred
    basis: The section demands the edge, and defers any error until the IDAW takes control. It names program check only for an IDAW's reserved bits.
    on3420: inferred
    impact: detail
