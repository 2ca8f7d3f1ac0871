section: Read (02); Read Backward (0C); Write (01)
kind: status
requirements:
  3480.channel.data-chaining:
    statement: Data chaining spreads one block over several areas, and the CSW shows the CCW and the count where it ended.
    evidence: inferred
    basis: The manual leaves the channel's part to the Principles of Operation, GA22-7000.
