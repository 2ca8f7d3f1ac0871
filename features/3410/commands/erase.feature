@3410
Feature: Erase Gap (17) and Data Security Erase (97)
  Erase Gap erases a few inches, usually to step over a bad spot. Data Security Erase wipes the rest of the reel, and
  so that no program does that by accident, it is accepted only when chained from Erase Gap.

  Rule: Erase Gap

    Background:
      Given a 3410 with a blank reel

    @3410.erase-gap.leaves-no-block @vouches-for:17
    Scenario: Read Forward passes over the stretch that Erase Gap has erased
      Given the host has issued Write (01) with block A
      When the host issues Erase Gap (17)
      Then the command ends normally
      When the host issues Write (01) with block B
      Then the tape begins with A, B

    @3410.erase-gap.leaves-no-block @case:at-load-point
    Scenario: A block written after Erase Gap at load point is the first on the tape
      When the host issues Erase Gap (17)
      And the host issues Write (01) with block A
      Then the tape begins with A

    # The manual gives no status for reading into blank tape.
    @3410.erase-gap.erases @vouches-for:erasing
    Scenario: Erase Gap removes a block that lies within its reach
      Given a reel holding A, B is mounted
      And the tape is positioned after A
      When the host issues Erase Gap (17)
      Then the tape begins with A
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read

    # B is 7.5 inches long, and Erase Gap erases 3.6. What is left of B may give an error.
    @3410.erase-gap.distance @media @vouches-for:erasing-takes-room @relies-on:erasing
    Scenario: Erase Gap leaves the records that lie beyond its reach
      Given a reel holding A, B (12,000 bytes), tape mark, C is mounted
      And the tape is positioned after A
      When the host issues Erase Gap (17)
      And the host issues Forward Space File (3F)
      Then unit check may be presented
      And the next record is C

    @3410.erase-gap.successive
    Scenario: Three Erase Gaps in a row leave one gap, and no record
      Given the host has issued Write (01) with block A
      When the host issues Erase Gap (17) 3 times
      And the host issues Write (01) with block B
      Then the tape begins with A, B

  Rule: Data Security Erase

    Background:
      Given a 3410 with a reel holding A, B (12,000 bytes), C, D
      And the tape is positioned after A

    # Erase Gap alone would spoil only B, so the second read shows whether C is gone.
    # Nothing is written afterwards, since a Write cuts an image file short and would hide an erase that did nothing.
    @3410.data-security-erase.erases @vouches-for:97
    Scenario: Data Security Erase removes every block ahead, and keeps the block behind
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the command ends normally
      And the tape begins with A
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read

    @3410.data-security-erase.to-the-marker @vouches-for:erasing-to-the-marker @media @relies-on:end-of-tape
    Scenario: Write after Data Security Erase is at the end-of-tape marker
      Given a short reel holding A, B, C, D is mounted
      And the tape is positioned after A
      And the host has issued Erase Gap (17), chained to Data Security Erase (97)
      When the host issues Write (01) with block X
      Then unit exception is presented

    # The first tape mark lies within two blocks of the marker. What is left of the block across it may give an error.
    @3410.data-security-erase.to-the-marker @case:erases-all-the-way @media @relies-on:erasing-spares-the-rest
    Scenario: Data Security Erase removes a tape mark that lies just short of the end-of-tape marker
      Given a short blank reel is mounted
      And the tape has been written past the end-of-tape marker
      And the host has issued Backspace Block (27) 2 times
      And the host has issued Write Tape Mark (1F)
      And the tape has been written past the end-of-tape marker
      And the host has issued Write Tape Mark (1F)
      And unit exception may be presented
      And the host has issued Write (01) with block X
      And unit exception may be presented
      When the host issues Rewind (07), chained to Erase Gap (17), chained to Data Security Erase (97)
      And the host issues Forward Space File (3F)
      Then unit check may be presented
      And the next record is X

    @3410.data-security-erase.chained-only @vouches-for:unchained-erase-refused
    Scenario: Data Security Erase issued alone is rejected, and erases nothing
      When the host issues Data Security Erase (97)
      Then unit check is presented
      And sense bit 0.0 (command reject) is on
      And the tape begins with A, B, C, D

    @3410.data-security-erase.chained-only @case:separate-program
    Scenario: Data Security Erase is rejected if its Erase Gap was in an earlier channel program
      Given the host has issued Erase Gap (17)
      When the host issues Data Security Erase (97)
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3410.data-security-erase.chained-only @case:not-directly
    Scenario: Data Security Erase is rejected if a Write comes between it and its Erase Gap
      When the host issues Erase Gap (17), chained to Write (01), chained to Data Security Erase (97)
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

    @3410.data-security-erase.chained-only @case:chained-from
    Scenario Outline: Data Security Erase is rejected when chained from <command>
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
    @3410.data-security-erase.spares-the-rest @vouches-for:erasing-spares-the-rest @media @relies-on:97
    Scenario: Data Security Erase spares what was written beyond the end-of-tape marker
      When the host issues Rewind (07), chained to Erase Gap (17), chained to Data Security Erase (97)
      And the host issues Forward Space File (3F)
      Then unit check may be presented
      And the next record is X

    @3410.erase-gap.erases @case:beyond-the-marker
    Scenario: Erase Gap removes a block that lies beyond the end-of-tape marker
      Given the host has issued Backspace Block (27)
      When the host issues Erase Gap (17)
      Then unit exception may be presented
      When the host issues Backspace File (2F), chained to Forward Space File (3F)
      And the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read

    # Y is 4 inches long, so Z is out of reach of the first Erase Gap.
    @3410.erase-gap.successive @case:beyond-the-marker @relies-on:erasing
    Scenario: A second Erase Gap beyond the end-of-tape marker removes a block that the first does not reach
      Given the host has issued Write (01) with block Y (6,400 bytes)
      And unit exception may be presented
      And the host has issued Write (01) with block Z
      And unit exception may be presented
      And the host has issued Backspace Block (27) 2 times
      When the host issues Erase Gap (17)
      Then unit exception may be presented
      When the host issues Erase Gap (17)
      Then unit exception may be presented
      When the host issues Backspace File (2F), chained to Forward Space File (3F)
      Then the next record is X
      When the host issues Read Forward (02)
      Then unit check and unit exception may be presented
      And no data is read
