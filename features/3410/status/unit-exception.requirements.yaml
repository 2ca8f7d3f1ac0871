section: Status Byte, Bit 7
kind: status
requirements:
  3410.unit-exception.tape-mark:
    statement: A read or a block space that meets a tape mark passes it and presents unit exception.
    evidence: manual
  3410.unit-exception.not-repeated:
    statement: The unit exception for a tape mark is presented once; the next read or space does not repeat it.
    evidence: manual
  3410.unit-exception.end-of-tape:
    statement: The Write during which the end-of-tape marker passes is completed, with unit exception.
    evidence: manual
  3410.unit-exception.past-end-of-tape:
    statement: Beyond the marker, every Write, Write Tape Mark and Erase Gap presents unit exception.
    evidence: manual
  3410.unit-exception.writing-only:
    statement: Reading and spacing beyond the end-of-tape marker present no unit exception.
    evidence: manual
  3410.unit-exception.ends-before-the-marker:
    statement: Once the marker has been passed backward, writing presents no unit exception.
    evidence: manual
  3410.unit-exception.not-for-security-erase:
    statement: Data Security Erase reaches the end-of-tape marker without unit exception.
    evidence: manual
