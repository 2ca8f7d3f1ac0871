section: Principles of Operation (GA22-7000-4), HALT DEVICE
kind: status
impact: detail
requirements:
  guests.halt-device.transfer:
    statement: Halt Device ends the data transfer of the addressed device, and its channel program chains no further.
    evidence: manual
    on3420: manual
  guests.halt-device.other-device:
    statement: Halt Device does not disturb the data transfer of a device other than the one addressed.
    evidence: manual
    on3420: manual
  guests.halt.idle:
    statement: Halt I/O or Halt Device to an idle device sets condition code 1, and stores zeros for the status.
    evidence: manual
    on3420: manual
    section: Principles of Operation (GA22-7000-4), HALT DEVICE and HALT I/O
  guests.halt.motion:
    statement: Halt I/O or Halt Device has no effect on a rewind.
    evidence: manual
    on3420: manual
    section: Principles of Operation (GA22-7000-10), Termination by HALT I/O or HALT DEVICE
  guests.halt.control-busy:
    statement: Halt I/O or Halt Device to a busy control sets condition code 1, and stores busy with status modifier.
    evidence: manual
    on3420: manual
    section: Principles of Operation (GA22-7000-4), HALT DEVICE and Status Modifier
