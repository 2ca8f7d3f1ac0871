@3480
Feature: Control Access (E3)
  Byte 0 is a mode of use. The other eleven are a password, by which a host lets another use its drive. Later models
  have other modes of use (GA32-0127), so modes 01, 02 and 40 are asked only of an A11 or A22.

  Background:
    Given a 3480 with a cartridge holding A, B
    And path A has assigned the drive

  @3480.control-access.modes
  Scenario Outline: Control Access with mode of use <mode> gets command reject
    When the host issues Control Access (E3) with X'<mode>' + C'OPEN SESAME'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | mode |
      | 03   |
      | 20   |
      | C0   |

  @3480.control-access.zero-password
  Scenario Outline: Control Access mode <mode> with a password of zeros gets command reject
    When the host issues Control Access (E3) with X'<mode>' + 11 zero bytes
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | mode |
      | 00   |
      | 80   |

  @3480.control-access.set-password @vouches-for:E3
  Scenario: Control Access mode 80 accepts the password that mode 00 set, though only its last byte is not zero
    When the host issues Control Access (E3) with X'00' + 10 zero bytes + X'01'
    And the host issues Control Access (E3) with X'80' + 10 zero bytes + X'01', chained to Read (02)
    Then the data read is block A

  @3480.control-access.wrong-password
  Scenario Outline: Control Access mode <mode> with the wrong password gets command reject
    Given the host has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When the host issues Control Access (E3) with X'<mode>' + C'OPEN SESAMY'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on
    And the assignment status of the host is B'11'

    Examples:
      | mode |
      | 40   |
      | 80   |

  @3480.control-access.password-lasts @case:second-password
  Scenario: A second Control Access mode 00 does not replace the password
    Given the host has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When the host issues Control Access (E3) with X'00' + C'SECOND WORD'
    Then unit check may be presented
    When the host issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02)
    Then the data read is block A

  @3480.control-access.password-lasts @case:cleared
  Scenario: The Control Access password is cleared with the drive's last assignment
    Given the 3480 calls itself a Model A11 or A22
    And the host has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    And the host has issued Unassign (C7) with 11 zero bytes
    And the host has assigned the drive
    When the host issues Control Access (E3) with X'40' + C'WRONG GUESS'
    Then the command ends normally

  @3480.control-access.password-lasts @case:shared @multipath
  Scenario: The Control Access password stays while any host has the drive assigned
    Given path A is grouped as C'FIRST GROUP'
    And path B is grouped as C'OTHER GROUP'
    And path A has issued Control Access (E3) with X'00' + C'OPEN SESAME', chained to Assign (B7) with C'OTHER GROUP'
    And path A has issued Unassign (C7) with 11 zero bytes
    When path A issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02)
    Then the data read is block A

  @3480.control-access.set-refused @case:second-password
  Scenario: Control Access mode 00 accepts the same password again, and rejects a different one
    Given the host has issued Control Access (E3) with X'00' + C'OPEN SESAME' 2 times
    When the host issues Control Access (E3) with X'00' + C'SECOND WORD'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

  @3480.control-access.set-refused @multipath
  Scenario Outline: Control Access mode <mode> from a host without the assignment is rejected while there is no password
    When path B issues Control Access (E3) with X'<mode>' + C'OPEN SESAME'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | mode |
      | 00   |
      | 80   |

  @3480.control-access.set-needs-assignment @multipath
  Scenario: A host without the assignment cannot let itself in by setting a Control Access password
    When path B issues Control Access (E3) with X'00' + C'OPEN SESAME'
    Then unit check may be presented
    When path B issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02)
    Then unit check is presented
    And no data is read

  @3480.control-access.temporary @3480.control-access.set-password @multipath
  Scenario: Control Access mode 80 opens another host's drive for one channel program
    # @3480.control-access.set-password
    Given path A has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When path B issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02), chained to Read (02)
    Then the data read is block B
    And the drive refuses path B

  @3480.control-access.join @multipath
  Scenario: Assign chained to Control Access mode 80 adds the issuing host to the assignment
    Given path A has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When path B issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Assign (B7) with 11 zero bytes
    Then the drive accepts paths A and B
    And the assignment status of path B is B'11'

  @3480.control-access.generalized-unassign @relies-on:assignment-status
  Scenario Outline: Control Access mode 40 clears the assignment, and ignores <kind> in bytes 1 to 11 if there is no password
    Given the 3480 calls itself a Model A11 or A22
    When the host issues Control Access (E3) with X'40' + <bytes>
    Then the command ends normally
    And the assignment status of the host is B'00'

    Examples:
      | kind  | bytes          |
      | zeros | 11 zero bytes  |
      | text  | C'WRONG GUESS' |

  @3480.control-access.generalized-unassign @case:all-paths @multipath
  Scenario: Control Access mode 40 with the password clears every host's assignment
    Given the 3480 calls itself a Model A11 or A22
    And path A is grouped as C'FIRST GROUP'
    And path B is grouped as C'OTHER GROUP'
    And path A has issued Control Access (E3) with X'00' + C'OPEN SESAME', chained to Assign (B7) with C'OTHER GROUP'
    When path B issues Control Access (E3) with X'40' + C'OPEN SESAME'
    Then the assignment status of path A is B'00'
    And the assignment status of path B is B'00'

  @3480.control-access.generalized-needs-assignment @multipath
  Scenario: Control Access mode 40 from a host without the assignment gets command reject, even with the password
    Given the 3480 calls itself a Model A11 or A22
    And path A has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When path B issues Control Access (E3) with X'40' + C'OPEN SESAME'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on
    And the drive refuses path B

  @3480.control-access.logging-argument @case:valid
  Scenario Outline: Control Access accepts the forced logging argument <parameters>, whatever follows it
    Given the 3480 calls itself a Model A11 or A22
    When the host issues Control Access (E3) with X'<parameters>' + C'ANYTHING'
    Then the command ends normally
    And 12 bytes are transferred

    Examples:
      | parameters |
      | 01 01 0200 |
      | 02 02 0200 |
      | 01 02 0200 |
      | 02 01 0200 |

  @3480.control-access.logging-argument @case:invalid
  Scenario Outline: Control Access rejects the forced logging argument <parameters>
    Given the 3480 calls itself a Model A11 or A22
    When the host issues Control Access (E3) with X'<parameters>' + 8 zero bytes
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | parameters |
      | 01 03 0200 |
      | 01 01 0201 |
      | 02 00 0200 |
      | 02 02 0100 |
      | 01 00 0000 |
      | 01 02 0100 |
      | 02 00 0000 |
      | 02 01 0201 |
      | 02 03 0200 |
