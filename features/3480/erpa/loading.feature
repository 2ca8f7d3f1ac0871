@3480 @operator
Feature: ERPA codes for loading, unloading and the operator

  @3480.erpa.22-loader @faults
  Scenario: ERPA 22 reports a loader jam that leaves the cartridge within the operator's reach
    Given a cartridge-loader 3480 with no cartridge
    And the operator has set Loader Mode to System
    And the operator has set Input Stack to 1
    And the subsystem suffers a loader jam
    When the host issues Load Display (9F) with X'41' + 16 zero bytes, chained to No-Operation (03)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'22'

  @3480.erpa.35-loader @faults
  Scenario Outline: ERPA 35 reports <fault>
    Given a cartridge-loader 3480 with no cartridge
    And the operator has set Loader Mode to System
    And the operator has set Input Stack to 1
    And the subsystem suffers <fault>
    When the host issues Load Display (9F) with X'41' + 16 zero bytes, chained to No-Operation (03)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'35'

    Examples:
      | fault               |
      | a silent loader     |
      | a trapped cartridge |

  @3480.erpa.35-loader @case:unloading @faults
  Scenario: ERPA 35 reports a cartridge that the loader traps during Rewind Unload
    Given a cartridge-loader 3480 with a blank cartridge
    And the subsystem suffers a trapped cartridge
    When the host issues Rewind Unload (0F)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'35'

  @3480.erpa.35-loader @case:iml @faults
  Scenario: ERPA 35 reports a cartridge loader that fails its IML
    Given a cartridge-loader 3480 with no cartridge
    And the subsystem suffers a loader IML failure
    When the operator sets Drive Power to Off
    And the operator sets Drive Power to On
    And the host issues No-Operation (03)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'35'

  @3480.erpa.24-load-display @3480.sense0.equipment-check @sequencing
  Scenario: ERPA 24 reports Load Display while a cartridge is being loaded
    Given a 3480 with no cartridge
    When the operator inserts a cartridge
    And the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'24'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.33-load-failure @faults @sequencing
  Scenario Outline: ERPA 33 (load failure) reports <fault>
    Given a 3480 with no cartridge
    And the subsystem suffers <fault> once
    When the operator loads a cartridge
    And the host issues Write (01)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'33'
    When the operator removes the cartridge
    And the operator loads the cartridge
    And the host issues Write (01) with block A
    Then the tape begins with A

    Examples:
      | fault                   |
      | a misinserted cartridge |
      | a threading failure     |

  @3480.erpa.34-manual-unload @faults
  Scenario: ERPA 34 reports a loss of tension during Rewind Unload
    Given a 3480 with a blank cartridge
    And the subsystem suffers lost tension while unloading
    When the host issues Rewind Unload (0F)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'34'

  @3480.erpa.37-tape-length @faults @sequencing
  Scenario: ERPA 37 reports a cartridge whose leader has been trimmed
    Given a 3480 with no cartridge
    And the subsystem suffers a trimmed leader
    When the operator loads a cartridge
    And the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'37'

  @3480.erpa.3a-drive-reset @sequencing
  Scenario: ERPA 3A reports a drive that the operator's Reset key has made not ready
    Given a 3480 with a cartridge holding A
    When the operator presses Reset
    And the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'3A'
    And sense bit 0.1 (intervention required) is on
    When the operator sets Ready Switch to Ready
    And the host waits
    Then unit exception may be presented
    And the next record is A

  @3480.erpa.3b-volume-removed
  Scenario: ERPA 3B reports, as a deferred unit check, a cartridge that the operator has unloaded
    Given a 3480 with a cartridge holding A
    When the operator presses Rewind Unload
    And the operator removes the cartridge
    And the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'3B'
    And sense bit 0.6 (unit check timing) is on
    When the host issues Read (02)
    Then unit check is presented
    And sense bit 0.6 (unit check timing) is off

  @3480.erpa.46-not-online @3480.sense1.online
  Scenario Outline: With the <switch> control at <off>, Rewind gives ERPA 46 (drive not online)
    Given a 3480 with a blank cartridge
    When the operator sets <switch> to <off>
    And the host issues Rewind (07)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'46'
    # @3480.sense1.online
    And sense bit 1.1 (drive online) is off
    When the operator sets <switch> to <on>
    # @3480.sense1.online
    Then sense bit 1.1 (drive online) is on

    Examples:
      | switch        | off     | on     |
      | Online Switch | Offline | Online |
      | Drive Power   | Off     | On     |

  @3480.erpa.46-not-online @3480.sense0.intervention-required @case:no-drive
  Scenario: ERPA 46 (drive not online) reports an address that no drive has
    Given a 3480 with a blank cartridge
    When the host issues Rewind (07) to unit 1
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'46'
    # @3480.sense0.intervention-required
    And sense bit 0.1 (intervention required) is on

  @3480.cartridge.moved @sequencing
  Scenario: Locate Block finds a cartridge's blocks after it is moved to another drive
    Given a 2-unit 3480 with a blank cartridge
    And the host has issued Write (01) with block A, chained to Write (01) with block B, chained to Synchronize (43)
    When the operator moves the cartridge from unit 0 to unit 1
    And the host issues Locate Block (4F) with X'01000001', chained to Read (02) to unit 1
    Then the data read is block B
