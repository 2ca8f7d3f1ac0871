section: Table 5, Byte 13
kind: sense
impact: detail
requirements:
  stc.sense13.features:
    statement: Bits 13.0 and 13.1 are 00 with no NRZI feature, 10 with nine-track NRZI, and 01 with seven-track as well. They are never 11.
    evidence: manual
  stc.sense13.control-serial:
    statement: Bits 13.2 to 14.7 are the serial number of the control.
    evidence: manual
    section: Table 5, Bytes 13 and 14
  stc.sense15.unit-serial:
    statement: Bytes 15 and 16 are the serial number of the unit.
    evidence: manual
    section: Table 5, Bytes 15 and 16
  stc.sense15.zero-in-nrzi:
    statement: Bytes 15, 16 and 18 are zero in NRZI.
    evidence: inferred
    basis: Each entry ends in always zero. The mode column has slipped in our copy, and NRZI is the last mode that it names.
    section: Table 5, Bytes 15, 16 and 18
  stc.sense17.two-channel:
    statement: Bit 17.0 is on if the control has the Two-Channel Switch.
    evidence: manual
    section: Table 5, Byte 17, Bit 0
  stc.sense17.tape-switch:
    statement: Bits 17.1 to 17.3 are 000 with no Tape Switch and 100 in a remote control. Else bit 1 marks the high eight units, and bits 2 and 3 count the other controls.
    evidence: manual
    section: Table 5, Byte 17, Bits 1 to 3
  stc.sense17.ec-level:
    statement: Bits 17.4 to 17.7 are the diagnostic release level of the control.
    evidence: inferred
    basis: The table prints them under byte 18, whose bits 4 to 7 it then gives again for the unit.
    section: Table 5, Byte 17, Bits 4 to 7
  stc.sense18.ec-level:
    statement: Bits 18.4 to 18.7 are the engineering change level of the unit.
    evidence: manual
    section: Table 5, Byte 18, Bits 4 to 7
  stc.sense18.unit-id:
    statement: Bits 18.1 to 18.3 are available to identify the unit.
    evidence: manual
    section: Table 5, Byte 18, Bits 1 to 3
    untestable: No scenario could show it. The manual gives the bits no coding, so any value is right outside NRZI.
  stc.sense19.primed:
    statement: Bytes 19 and 20 have a bit for each unit that owes a device end to a selection that it refused, from address 7 down to 0 and from F down to 8.
    evidence: inferred
    basis: The manual defines neither primed nor the order of the bits. Table 4 says when such a device end is owed.
    section: Table 5, Bytes 19 and 20
  stc.sense22.fru:
    statement: Byte 22 and bits 23.1 to 23.7 are for the microprogram to point at a part to be replaced.
    evidence: manual
    section: Table 5, Bytes 22 and 23
    untestable: No scenario could show it. The manual gives the bits no coding, so any value is right.
  stc.sense23.model-iv:
    statement: Bit 23.0 marks the control as a 3800-IV.
    evidence: manual
    section: Table 5, Byte 23, Bit 0
