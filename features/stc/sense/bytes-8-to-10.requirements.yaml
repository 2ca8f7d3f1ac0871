section: Table 5, Byte 9
kind: sense
impact: detail
requirements:
  stc.sense8.ibg-detected:
    statement: In GCR and PE, a gap in the readback while data is being written sets IBG detected.
    evidence: manual
    section: Table 5, Byte 8, Bit 0
    on3420: inferred
  stc.sense9.correction:
    statement: A GCR read corrects one or two tracks in flight, and sets 6250 correction only then.
    evidence: manual
    section: Chapter 1, General; Table 5, Byte 9, Bit 0
    impact: data
    on3420: inferred
  stc.sense9.velocity-change:
    statement: Too great a change of speed during a write sets velocity change.
    evidence: manual
    section: Table 5, Byte 9, Bit 1
    on3420: inferred
  stc.sense9.channel-buffer:
    statement: Write data that leaves the channel buffer other than it went in sets channel buffer check. Reads are not checked.
    evidence: manual
    section: Table 5, Byte 9, Bit 2
    on3420: inferred
  stc.sense9.crc-iii:
    statement: A CRC error in GCR sets CRC III.
    evidence: manual
    section: Table 5, Byte 9, Bit 3
    on3420: inferred
  stc.sense9.6250:
    statement: Bit 9.4 says that the control can read and write 6250 bpi.
    evidence: manual
    section: Table 5, Byte 9, Bit 4
  stc.sense9.reserved:
    statement: TCU reserved is on from Sense Reserve until the reservation ends.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 9, Bit 7
  stc.sense10.command-status-reject:
    statement: In GCR and PE, bit 10.0 is set if the unit does not take the status that a command needs, or is selected with erase only on.
    evidence: manual
    section: Table 5, Byte 10, Bit 0
    on3420: inferred
  stc.sense10.record-not-detected:
    statement: In GCR and PE, bit 10.3 is set if the readback sees no block begin in a write or tape mark. That record cannot be spaced over.
    evidence: manual
    section: Table 5, Byte 10, Bit 3
    on3420: inferred
  stc.sense10.not-in-nrzi:
    statement: Sense bits 10.0 (command status reject) and 10.3 (record not detected) stay off in NRZI.
    evidence: disputed
    basis: Their own entries exclude NRZI, but the entry for equipment check lists them for it.
    section: Table 5, Byte 10
  stc.sense10.tach-start:
    statement: Tach start failure is set when the tachometer stands still for 35 ms in any write, or in a read from load point.
    evidence: manual
    section: Table 5, Byte 10, Bit 5
    on3420: inferred
  stc.sense10.velocity-check:
    statement: Velocity check is set if the tape does not reach its speed, or write inhibit does not drop in time.
    evidence: manual
    section: Table 5, Byte 10, Bit 7
    on3420: inferred
