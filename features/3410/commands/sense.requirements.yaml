section: Sense
kind: command
requirements:
  3410.sense.nine-bytes:
    statement: Sense (04) transfers nine bytes.
    evidence: manual
  3410.sense.selected-unit:
    statement: The sense data describes the unit that is addressed.
    evidence: manual
    section: Sense Data
  3410.sense.last-operation:
    statement: The error bits describe the last operation of the control, and not an earlier one.
    evidence: manual
    section: Sense Data
  3410.sense.what-counts-as-last:
    statement: A rejected command counts as the last operation, and so does an erase that fails after the control has turned to another unit.
    evidence: inferred
    basis: The manual does not say when sense data is reset. Each of these gives a unit check, which the sense data must explain.
    section: Sense Data
  3410.sense.kept:
    statement: Sense and No-Operation leave the error bits as they are.
    evidence: inferred
    basis: The manual does not say when sense data is reset. ET 050-0, Chapter 6, gives this rule for the compatible control.
    section: Sense Data
  3410.sense.outlasts-a-rewind:
    statement: A rewind that ends on one unit leaves the error bits of a later command to another.
    evidence: inferred
    basis: The sense data is that of the control's last operation, and the control takes no part in the rest of a rewind.
    section: Sense Data
  3410.sense.unused-bits:
    statement: The sense bits that are not used are off.
    evidence: inferred
    basis: Figure 5 gives them no meaning and no value. ET 050-0 has its own unused bits always zero.
    section: Figure 5, Unit Status and Sense Byte Summary
    kind: sense
