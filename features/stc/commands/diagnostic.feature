@stc3800
Feature: The diagnostic commands
  Loop Write-to-Read tries the circuits without the tape, Diagnostic Mode Set gives them something bad to find, and Set
  Diagnose hands the control to the field engineer's buffer.

  Rule: Loop Write-to-Read (8B)

    @stc.loop.no-motion @3420 @vouches-for:8B
    Scenario: Loop Write-to-Read takes its block from the channel, and ends normally
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A
      When the host issues Loop Write-to-Read (8B) with block X
      Then 80 bytes are transferred
      And the next record is B

    # MVS goes on whatever the status of the command, so a control that rejects it does no harm.
    @stc.loop.spares-the-tape @3420
    Scenario: Loop Write-to-Read neither moves nor writes the tape
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A
      When the host issues Loop Write-to-Read (8B) with block X
      Then unit check may be presented
      And the next record is B

    @stc.loop.needs-only-ready @case:not-ready @3420
    Scenario: Loop Write-to-Read gets intervention required from a unit with no reel
      Given a subsystem with no reel
      When the host issues Loop Write-to-Read (8B) with block X
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

    @stc.loop.needs-only-ready @3420
    Scenario: Loop Write-to-Read is accepted on a protected reel
      Given a subsystem with a protected reel holding A
      When the host issues Loop Write-to-Read (8B) with block X
      Then the command ends normally
      And the next record is A

    @stc.loop.mode @media
    Scenario Outline: Loop Write-to-Read on a <feature> unit runs in the tape's mode, but at load point in the unit's usual one
      Given a <feature> 3800 with <reel> holding A
      And the tape is positioned after A
      When the host issues Loop Write-to-Read (8B) with block X
      Then sense bit 3.5 (1600 in TU) is <away>
      When the host issues Rewind (07), chained to Mode Set 2 (<code>), chained to Loop Write-to-Read (8B) with block X
      Then sense bit 3.5 (1600 in TU) is <at load point>

      Examples:
        | feature      | reel            | code | away | at load point |
        | 6250-bpi     | a 1600-bpi reel | C3   | on   | off           |
        | dual-density | an 800-bpi reel | CB   | off  | on            |

    @stc.loop.checks @3420 @faults
    Scenario Outline: Loop Write-to-Read on <reel> finds <cause>
      Given a <feature> subsystem with <reel> holding A
      And the tape is positioned after A
      And the subsystem suffers <cause>
      When the host issues Loop Write-to-Read (8B) with block X
      Then unit check may be presented
      And sense bit <bit> is on

      Examples:
        | case                  | feature      | reel            | cause                               | bit                     |
        | GCR checks the block  | 6250-bpi     | a 6250-bpi reel | a dead track in the diagnostic loop | 3.4 (ENV/ECC)           |
        | PE checks the block   | 6250-bpi     | a 1600-bpi reel | a dead track in the diagnostic loop | 3.4 (ENV/ECC)           |
        | NRZI checks the write | dual-density | an 800-bpi reel | a write trigger parity error        | 4.3 (write trigger VRC) |

    # At load point the command runs in PE, which shows that the track is dead.
    @stc.loop.nrzi-unread @faults
    Scenario: Loop Write-to-Read in NRZI does not notice a dead track
      Given a dual-density 3800 with an 800-bpi reel holding A
      And the subsystem suffers a dead track in the diagnostic loop
      And the host has issued Loop Write-to-Read (8B) with block X
      And unit check is presented
      And the tape is positioned after A
      When the host issues Loop Write-to-Read (8B) with block X
      Then the command ends normally

  @media
  Rule: Diagnostic Mode Set (0B)

    @stc.diagnostic-mode-set.bad-blocks @vouches-for:0B
    Scenario Outline: A block written after Diagnostic Mode Set and Mode Set 2 (<code>) gives a data check when it is read
      Given a <feature> 3800 with a blank reel
      When the host issues Mode Set 2 (<code>), chained to Diagnostic Mode Set (0B), chained to Write (01) with block A (2,000 bytes)
      Then unit check may be presented
      When the host issues Rewind (07), chained to Read Forward (02)
      Then unit check is presented
      And sense bit 0.4 (data check) is on

      Examples:
        | code | feature      |
        | D3   | 6250-bpi     |
        | C3   | 6250-bpi     |
        | CB   | dual-density |

    @stc.diagnostic-mode-set.own-chain @case:later-in-the-chain @relies-on:0B
    Scenario: Diagnostic Mode Set spoils a Write that comes later in its chain
      Given a 3800 with a blank reel
      When the host issues Diagnostic Mode Set (0B), chained to No-Operation (03), chained to Write (01) with block A (2,000 bytes)
      Then unit check may be presented
      When the host issues Rewind (07), chained to Read Forward (02)
      Then unit check is presented

    @stc.diagnostic-mode-set.own-chain @case:after-a-bad-block @relies-on:0B
    Scenario: The channel program after one that wrote a diagnostic block writes a good block
      Given a 3800 with a blank reel
      And the host has issued Diagnostic Mode Set (0B), chained to Write (01) with block A (2,000 bytes)
      And unit check may be presented
      When the host issues Write (01) with block B
      Then the command ends normally
      When the host issues Read Backward (0C)
      Then the data read is block B

    @stc.diagnostic-mode-set.own-chain @relies-on:0B
    Scenario: Diagnostic Mode Set does not spoil a Write in the next channel program
      Given a 3800 with a blank reel
      And the host has issued Diagnostic Mode Set (0B)
      When the host issues Write (01) with block A
      Then the tape begins with A

    @stc.control.no-data @case:diagnostic-mode-set @relies-on:0B
    Scenario: Diagnostic Mode Set takes none of the 80 bytes that its CCW offers
      Given a 3800 with a blank reel
      When the host issues No-Operation (03), chained to Diagnostic Mode Set (0B) with block X
      Then the residual count is 80

  @sequencing
  Rule: Set Diagnose (4B)

    @stc.set-diagnose.busy
    Scenario: After Set Diagnose the control is busy until Test I/O
      Given a 3800 with a reel holding A
      And the host has issued Set Diagnose (4B) with 4 zero bytes
      When the host issues Read Forward (02)
      Then busy is presented
      And control unit end is not presented
      When the host waits
      And the host issues Sense (04)
      Then busy is presented
      When the host issues Test I/O
      And the host waits
      Then the next record is A
