section: Read (02); Read Backward (0C); Write (01)
kind: status
impact: detail
requirements:
  3480.channel.data-chaining:
    statement: After a data-chained read or Write, the CSW shows the CCW and the count at which the block ended.
    evidence: inferred
    basis: The manual leaves the channel's part to the Principles of Operation, GA22-7000.
