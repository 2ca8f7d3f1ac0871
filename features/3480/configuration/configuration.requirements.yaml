section: Sense Bytes 8 through 31
kind: configuration
impact: detail
requirements:
  3480.configuration.models:
    statement: The control unit is a Model A11 or A22.
    evidence: manual
    section: Sense ID (E4); Read (02)
  3480.configuration.buffers:
    statement: The A22 has a buffer of 512K or one of 1MB, and the A11 has no such choice.
    evidence: manual
    section: Read (02)
  3480.configuration.features:
    statement:
      Apart from the size of the buffer, the only features of a 3480 are the dual control unit coupler and the cartridge
      loader.
    evidence: inferred
    section: Sense Byte 25
    basis: The byte that lists the installed features has bits for these two alone.
  3480.configuration.drives-alike:
    statement: Every drive has the model and the features of its subsystem.
    evidence: inferred
    section: Sense Byte 25; Sense Byte 27
    basis: One bit says which drive model the control unit supports, and the loader is listed among its features.
  3480.configuration.drives:
    statement: A subsystem has up to 16 drives, and answers to no address beyond them.
    evidence: inferred
    section: Sense Byte 30
    basis: The manual gives no limit, but a drive address has four bits.
  3480.configuration.adapters:
    statement: A control unit has up to four channel adapters, so that more paths need a second control unit.
    evidence: manual
    section: Sense Byte 2
  3480.configuration.channel-types:
    statement: A channel adapter is set to 1.5, 2 or 3 megabytes a second.
    evidence: manual
    section: Sense Byte 24
  3480.configuration.serial-number:
    statement: The serial number of a control unit has five decimal digits.
    evidence: manual
    section: Sense Byte 27; Sense Bytes 28 and 29
  3480.configuration.threshold:
    statement: The value at which an error counter of the log is full lies between 1 and 255.
    evidence: inferred
    section: Chapter 3, Status and Sense Bytes
    basis: The manual calls the value predetermined and does not give it. Each such counter has one byte.
