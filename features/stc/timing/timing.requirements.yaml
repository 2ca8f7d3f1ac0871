section: Table 2, Tape Unit Specifications
kind: timing
impact: detail
requirements:
  stc.timing.data-rate:
    statement: The 3630, 3650 and 3670 move tape at 75, 125 and 200 inches a second, within 3 percent. That is 470, 780 and 1,250 KB a second in GCR, and 120, 200 and 320 in PE.
    evidence: manual
  stc.timing.read-access:
    statement: Read access takes 2.3, 1.6 or 1.1 ms in GCR, and 4.0, 2.6 or 1.65 ms in PE, by model.
    evidence: manual
  stc.timing.write-access:
    statement: Write access takes 2.1, 1.5 or 0.95 ms in GCR, and 3.0, 2.0 or 1.28 ms in PE, by model.
    evidence: manual
  stc.timing.first-request:
    statement: A Write asks for its first byte only when the tape is up to speed.
    evidence: inferred
    basis: The manual gives the access time, but does not say when the channel is first asked for data.
    on3420: inferred
  stc.timing.rewind:
    statement: A rewind takes 55 seconds on the 3630 and 3650, and 45 on the 3670.
    evidence: inferred
    basis: The table does not say how much tape is rewound. A full reel of 2,400 feet is the usual measure.
  stc.timing.load:
    statement: Loading takes 9 seconds, and so does unloading.
    evidence: manual
  stc.timing.converter:
    statement: Data convert lowers the data rate by a quarter.
    evidence: inferred
    basis: The manual gives the ratio, but not the speeds of the 3400 units that a scenario must time it by. Their model codes put them with the 3600s.
    section: Chapter 1, Features
