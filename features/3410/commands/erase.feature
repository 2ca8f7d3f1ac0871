@3410
Feature: Erase Gap (17) and Data Security Erase (97)
  Erase Gap erases a few inches, usually to step over a bad spot. Data Security Erase wipes the rest of the reel, and
  so that no program does that by accident, it is accepted only when chained from Erase Gap.

  Rule: Erase Gap

    Background:
      Given a 3410 with a blank reel

    @3410.erase-gap.leaves-no-block
    Scenario: An erased stretch is passed over in reading
      Given the host has issued Write (01) with block A
      When the host issues Erase Gap (17)
      Then the command ends normally
      When the host issues Write (01) with block B
      Then the tape begins with A, B

    @3410.erase-gap.leaves-no-block @case:at-load-point
    Scenario: A tape may begin with an erased stretch
      When the host issues Erase Gap (17)
      And the host issues Write (01) with block A
      Then the tape begins with A

    # The manual gives no status for reading into blank tape.
    @3410.erase-gap.erases @vouches-for:17
    Scenario: A block within its reach is gone
      Given a short reel holding A, B is mounted
      And the tape is positioned after A
      When the host issues Erase Gap (17)
      Then the tape begins with A
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read

    @3410.erase-gap.successive
    Scenario: Several erasures in a row are one gap
      Given the host has issued Write (01) with block A
      When the host issues Erase Gap (17) 3 times
      And the host issues Write (01) with block B
      Then the tape begins with A, B

  Rule: Data Security Erase

    Background:
      Given a 3410 with a short reel holding A, B (12,000 bytes), C, D
      And the tape is positioned after A

    # The Erase Gap alone would spoil B, and leave C for the second read.
    # Nothing is written afterwards, since that cuts off many a tape image.
    @3410.data-security-erase.erases
    Scenario: Nothing is left between the last block kept and the marker
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the command ends normally
      And the tape begins with A
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read

    @3410.data-security-erase.to-the-marker
    Scenario: The next write is at the end of the tape
      Given the host has issued Erase Gap (17), chained to Data Security Erase (97)
      When the host issues Write (01) with block X
      Then unit exception is presented

    @3410.data-security-erase.chained-only
    Scenario: Issued alone, it is rejected and erases nothing
      When the host issues Data Security Erase (97)
      Then unit check is presented
      And sense bit 0.0 (command reject) is on
      And the tape begins with A, B, C, D

    @3410.data-security-erase.chained-only @case:separate-program
    Scenario: An Erase Gap in the channel program before does not count
      Given the host has issued Erase Gap (17)
      When the host issues Data Security Erase (97)
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3410.data-security-erase.chained-only @case:chained-from
    Scenario Outline: Chained from <command>, it is rejected
      When the host issues <command>, chained to Data Security Erase (97)
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |

  Rule: Beyond the marker

    Background:
      Given a 3410 with a short blank reel
      And the tape has been written past the end-of-tape marker
      And the host has issued Write Tape Mark (1F)
      And unit exception may be presented
      And the host has issued Write (01) with block X
      And unit exception may be presented

    # What is left of the block that lay across the marker may give an error.
    @3410.data-security-erase.spares-the-rest
    Scenario: Data Security Erase stops short of what was written there
      When the host issues Rewind (07), chained to Erase Gap (17), chained to Data Security Erase (97)
      And the host issues Forward Space File (3F)
      Then unit check may be presented
      And the next record is X

    @3410.erase-gap.erases @case:beyond-the-marker
    Scenario: Erase Gap does remove it
      Given the host has issued Backspace Block (27)
      When the host issues Erase Gap (17)
      Then unit exception may be presented
      When the host issues Backspace File (2F), chained to Forward Space File (3F)
      And the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read
