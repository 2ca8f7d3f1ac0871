@3480
Feature: Control Access (E3)
  Byte 0 is a mode of use. The other eleven are a password, by which a host lets another use its drive.

  Background:
    Given a 3480 with a cartridge holding A, B
    And path A has assigned the drive

  @3480.control-access.modes
  Scenario Outline: <mode> is no mode of use
    When the host issues Control Access (E3) with X'<mode>' + C'OPEN SESAME'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | mode |
      | 03   |
      | 20   |
      | C0   |

  @3480.control-access.zero-password
  Scenario Outline: Mode <mode> takes no password of zeros
    When the host issues Control Access (E3) with X'<mode>' + 11 zero bytes
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | mode |
      | 00   |
      | 80   |

  @3480.control-access.set-password
  Scenario: The password that was set is accepted, if only one byte of it is not zero
    When the host issues Control Access (E3) with X'00' + 10 zero bytes + X'01'
    And the host issues Control Access (E3) with X'80' + 10 zero bytes + X'01', chained to Read (02)
    Then the data read is block A

  @3480.control-access.wrong-password
  Scenario Outline: Mode <mode> is rejected with another password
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
  Scenario: A second password does not replace the first
    Given the host has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When the host issues Control Access (E3) with X'00' + C'SECOND WORD'
    Then unit check may be presented
    When the host issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02)
    Then the data read is block A

  @3480.control-access.password-lasts @case:cleared
  Scenario: The password goes with the last assignment
    Given the host has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    And the host has issued Unassign (C7) with 11 zero bytes
    And the host has assigned the drive
    When the host issues Control Access (E3) with X'40' + C'WRONG GUESS'
    Then the command ends normally

  @3480.control-access.password-lasts @case:shared @multipath
  Scenario: It stays while any host has the drive
    Given path A is grouped as C'FIRST GROUP'
    And path B is grouped as C'OTHER GROUP'
    And path A has issued Control Access (E3) with X'00' + C'OPEN SESAME', chained to Assign (B7) with C'OTHER GROUP'
    And path A has issued Unassign (C7) with 11 zero bytes
    When path A issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02)
    Then the data read is block A

  @3480.control-access.set-refused @case:second-password
  Scenario: A different password is rejected, and the same one is not
    Given the host has issued Control Access (E3) with X'00' + C'OPEN SESAME' 2 times
    When the host issues Control Access (E3) with X'00' + C'SECOND WORD'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

  @3480.control-access.set-refused @multipath
  Scenario Outline: A host without the assignment has mode <mode> rejected while there is no password
    When path B issues Control Access (E3) with X'<mode>' + C'OPEN SESAME'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | mode |
      | 00   |
      | 80   |

  @3480.control-access.set-needs-assignment @multipath
  Scenario: A host cannot let itself in with a password of its own
    When path B issues Control Access (E3) with X'00' + C'OPEN SESAME'
    Then unit check may be presented
    When path B issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02)
    Then unit check is presented
    And no data is read

  @3480.control-access.temporary @3480.control-access.set-password @multipath
  Scenario: The password opens the drive for one channel program
    Given path A has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When path B issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Read (02), chained to Read (02)
    Then the data read is block B
    And the drive refuses path B

  @3480.control-access.join @multipath
  Scenario: With the password a host can add itself to the assignment
    Given path A has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When path B issues Control Access (E3) with X'80' + C'OPEN SESAME', chained to Assign (B7) with 11 zero bytes
    Then the drive accepts paths A and B
    And the assignment status of path B is B'11'

  @3480.control-access.generalized-unassign
  Scenario Outline: Without a password, mode 40 ignores <kind>
    Then the assignment status of the host is B'11'
    When the host issues Control Access (E3) with X'40' + <bytes>
    Then the command ends normally
    And the assignment status of the host is B'00'

    Examples:
      | kind  | bytes          |
      | zeros | 11 zero bytes  |
      | text  | C'WRONG GUESS' |

  @3480.control-access.generalized-unassign @case:all-paths @multipath
  Scenario: With the password, mode 40 clears every host's assignment
    Given path A is grouped as C'FIRST GROUP'
    And path B is grouped as C'OTHER GROUP'
    And path A has issued Control Access (E3) with X'00' + C'OPEN SESAME', chained to Assign (B7) with C'OTHER GROUP'
    When path B issues Control Access (E3) with X'40' + C'OPEN SESAME'
    Then the assignment status of path A is B'00'
    And the assignment status of path B is B'00'

  @3480.control-access.generalized-needs-assignment @multipath
  Scenario: The password alone is not enough for mode 40
    Given path A has issued Control Access (E3) with X'00' + C'OPEN SESAME'
    When path B issues Control Access (E3) with X'40' + C'OPEN SESAME'
    Then unit check is presented
    And sense bit 0.0 (command reject) is on
    And the drive refuses path B

  @3480.control-access.logging-argument @case:valid
  Scenario Outline: <parameters> turns forced logging on or off, whatever follows it
    When the host issues Control Access (E3) with X'<parameters>' + C'ANYTHING'
    Then the command ends normally
    And 12 bytes are transferred

    Examples:
      | parameters |
      | 01 01 0200 |
      | 02 02 0200 |

  @3480.control-access.logging-argument @case:invalid
  Scenario Outline: <parameters> is rejected
    When the host issues Control Access (E3) with X'<parameters>' + 8 zero bytes
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | parameters |
      | 01 03 0200 |
      | 01 01 0201 |
      | 02 00 0200 |
      | 02 02 0100 |
