section: Linux, the 3480 driver
kind: sense
impact: software
requirements:
  guests.linux.end-of-data:
    statement: After a Read beyond the recorded data, sense byte 0 is 08, 10 or 12, and byte 1 is 40 or 0C.
    evidence: inferred
    basis:
      The driver (tape_34xx.c) compares both bytes whole with these values before it looks at the ERPA code. GA32-0042-4
      gives data check with ERPA 31, which on a writable cartridge makes 08 and 40.
    witnesses:
      - program: linux
        effect: Reading to the end of the data gives an error, and not a read of no bytes.
        known: deduced
