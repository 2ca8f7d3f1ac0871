section: Figure 5, Error Recovery Codes
kind: erp
impact: detail
requirements:
  3480.erpa.21-data-streaming:
    statement: When streaming transfers fail repeatedly, the control unit changes to interlock mode and reports ERPA 21.
    evidence: manual
  3480.erpa.21-interlock-lasts:
    statement: The interlock mode that comes with ERPA 21 lasts until a system reset, or until the volume is demounted.
    evidence: manual
  3480.erpa.21-release:
    statement: There is no ERPA 21 before Release 24 of the microprogram.
    evidence: manual
  3480.erpa.40-overrun:
    statement: A channel that cannot keep up with a block too large for the buffer gives ERPA 40 and overrun.
    evidence: manual
    section: Figure 5; Sense Byte 0, Bit 5
    impact: data
  3480.erpa.40-slow-channel-type:
    statement: Channels of 1.5 and 2 megabytes a second are too slow for a block that does not fit the buffer, and give ERPA 40.
    evidence: inferred
    section: Figure 5; Sense Byte 0, Bit 5
    basis: The manual calls an overrun likely on them, not certain.
  3480.erpa.40-only-large-blocks:
    statement: A block that fits the buffer never overruns.
    evidence: manual
    section: Sense Byte 0, Bit 5
  3480.erpa.40-recovery-first:
    statement: The subsystem tries a transfer again before it reports an overrun with ERPA 40.
    evidence: disputed
    section: Sense Byte 0, Bit 5
    basis: The description of the overrun bit says so; that of bit 2.6 allows no recovery in tape synchronous mode.
  3480.erpa.49-bus-out-parity:
    statement: Bad parity on a command or its argument gives ERPA 49 and bus out check.
    evidence: manual
    section: Figure 5; Sense Byte 0, Bit 2
    impact: data
  3480.erpa.49-write-data:
    statement: Bad parity on the data of a Write sets bus out check.
    evidence: manual
    section: Sense Byte 0, Bit 2
    impact: data
