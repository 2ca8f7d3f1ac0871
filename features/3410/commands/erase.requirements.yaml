section: Data Security Erase
kind: command
impact: data
requirements:
  3410.erase-gap.leaves-no-block:
    statement: Erase Gap (17) is accepted, and leaves nothing on the tape that a later read takes for a record.
    evidence: manual
    section: Erase Gap
    witnesses:
      - program: mvs-erp
        effect: It erases a gap before it writes a failed block again, and the retry fails or leaves a false block.
        known: deduced
  3410.erase-gap.erases:
    statement: Erase Gap (17) removes what was recorded on the stretch that it passes, beyond the end-of-tape marker too.
    evidence: manual
    section: Erase Gap; Data Security Erase
  3410.erase-gap.distance:
    statement: Erase Gap (17) erases a few inches of tape, and what is recorded beyond them stays.
    evidence: manual
    section: Erase Gap
    impact: detail
  3410.erase-gap.successive:
    statement: Erase Gap may be repeated to make a longer gap.
    evidence: manual
    section: Erase Gap
    impact: detail
  3410.data-security-erase.erases:
    statement: Data Security Erase (97), chained from Erase Gap, erases what lies ahead and leaves what lies behind.
    evidence: manual
  3410.data-security-erase.to-the-marker:
    statement: Data Security Erase takes the tape as far as the end-of-tape marker.
    evidence: manual
    impact: detail
  3410.data-security-erase.chained-only:
    statement: Data Security Erase that is not chained from Erase Gap gets unit check and command reject.
    evidence: manual
    section: Data Security Erase; Sense Byte 0, Bit 0
  3410.data-security-erase.spares-the-rest:
    statement: What lies beyond the end-of-tape marker survives Data Security Erase.
    evidence: manual
    impact: detail
