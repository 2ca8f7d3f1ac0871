section: Chapter 8, Cabling Criteria
kind: configuration
impact: detail
requirements:
  stc.planning.power:
    statement: The standard 60 amp supply feeds only the mixes of 3670, 3650 and 3630 that the table lists. Any other needs the 100 amp feature.
    evidence: manual
    section: Chapter 8, Power Considerations
  stc.planning.power-3480:
    statement: For power, an STC 3480 counts as a 3670.
    evidence: manual
    section: Chapter 8, Power Considerations
  stc.planning.channel-cable:
    statement: The channel cable may be 200 feet long. With a 3670 it may be 119, 103 or 72 feet, by system and channel.
    evidence: manual
    section: Table 6, Interface Cabling Requirements
  stc.planning.model-50:
    statement: A System/360 Model 50 takes the 3630 only.
    evidence: manual
    section: Table 6, Interface Cabling Requirements
  stc.planning.deductions:
    statement: Each control unit nearer the channel takes 20 feet off the limit with a 3670, or 15 with a 3650. A 2914 switch takes off 40.
    evidence: manual
  stc.planning.2860:
    statement: A 2860 channel needs IBM feature 7850 for 6250 bpi units.
    evidence: manual
  stc.planning.signal-cables:
    statement: A tape unit cable may be 100 feet long, a communicator cable 85, and the two together 120.
    evidence: manual
