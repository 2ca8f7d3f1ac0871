section: Magnetic Tape Subsystem Specifications
kind: configuration
impact: detail
requirements:
  3410.installation.reels:
    statement: Reels of 6, 7, 8.5 and 10.5 inches fit, and the operator threads them by hand.
    evidence: manual
    untestable: 'Out of scope: the diameter of a reel and the threading of its leader are mechanical, and no target has either.'
  3410.installation.tape-stock:
    statement: Only tape that meets GA32-0006 is to be used.
    evidence: manual
    untestable: No scenario could show it. It tells the customer what to buy.
  3410.installation.environment:
    statement: The machine needs a room within limits of temperature and humidity.
    evidence: manual
    untestable: No scenario could show it. It is a duty of the site, and no behaviour is given for a room outside the limits.
  3410.installation.handling:
    statement: Reels are kept clean, handled by the hub, and stored upright with the end secured. The ring is taken out only after unloading.
    evidence: manual
    section: Tape Handling and Storage
    untestable: No scenario could show it. These are rules for the operator, and none for the machine.
