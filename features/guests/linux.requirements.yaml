section: Linux, the 3480 driver
kind: sense
impact: software
requirements:
  guests.linux.end-of-data:
    statement:
      After a Read beyond the recorded data, sense byte 0 has data check or equipment check and no other condition, and
      byte 1 has only drive online.
    evidence: inferred
    basis:
      The driver (tape_34xx.c) compares both bytes whole before it looks at the ERPA code. It takes 08, 10 or 12 in byte
      0, with 40 in byte 1, for the end of the data. GA32-0042-4 gives data check with ERPA 31.
    witnesses:
      - program: linux
        effect: Reading to the end of the data gives an error, and not a read of no bytes.
        known: deduced
