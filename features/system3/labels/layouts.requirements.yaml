section: Tape File Formats
kind: label
requirements:
  system3.layout.labeled:
    statement: >-
      A labeled file on one volume has the volume label first, header labels before its data, and end-of-file trailer
      labels after it. Two tape marks end the last file on the reel.
    evidence: manual
    section: Tape File Formats; Internal Labels
  system3.layout.tape-marks:
    statement: One tape mark follows the header labels, one the data, and one the trailer labels, even in a file with no data.
    evidence: inferred
    basis: Figures 1 and 2 are lost from our copy. The glossary has tape marks set labels off from data, as the IBM standard does.
  system3.layout.volume-label-kept:
    statement: Data management checks the volume label and never changes it. It ignores further volume labels.
    evidence: manual
    section: Internal Labels
  system3.layout.user-labels:
    statement: User-standard labels among the header and trailer labels are not checked, and none are written.
    evidence: manual
    section: Internal Labels
  system3.layout.labels-only:
    statement: Data among the labels, or no trailer label after the data, halts the job.
    evidence: inferred
    basis: The manual says that labels are checked, and leaves the halts to the halt guide.
  system3.layout.unlabeled:
    statement: REEL-NL names a tape with no labels. A file on one such volume is its data and two tape marks.
    evidence: manual
    section: Tape File Formats, Figure 3; REEL
  system3.layout.leading-mark:
    statement: An unlabeled volume may begin with a tape mark, which is ignored, whether it holds one file or several.
    evidence: inferred
    basis: Figures 3 and 4 are lost from our copy, but for a footnote about something optional and ignored. IBM's other systems allow this mark.
  system3.layout.no-volume-label:
    statement: The first record of an unlabeled or nonstandard tape cannot be 80 bytes that begin with VOL1.
    evidence: manual
    section: Internal Labels; REEL
  system3.layout.long-ascii-label:
    statement: In ASCII, a first record of more than 80 bytes that begins with VOL1 is a volume label too.
    evidence: disputed
    basis: One passage bans ASCII records longer than 80 bytes, others a first record of exactly 80. ANSI lets a label run on, so we take both.
    section: Internal Labels
  system3.layout.nonstandard:
    statement: REEL-NS names an input file whose labels have any length and form. They are bypassed unchecked, and cannot be written.
    evidence: manual
    section: Internal Labels; REEL; Magnetic Tape Support Summary
  system3.layout.bypass:
    statement: REEL-BLP reads an input file on a volume with standard labels, and does not process the labels.
    evidence: manual
    section: REEL
  system3.layout.first-mark:
    statement: Nonstandard or bypassed labels are taken to end at the first tape mark.
    evidence: inferred
    basis: The manual does not say how the data is found. It has tape marks set labels off from data.
    section: REEL; Glossary
  system3.layout.consistent:
    statement: The files on one volume are all labeled, or all unlabeled.
    evidence: manual
  system3.layout.interchange:
    statement: A tape that another system wrote at the same density can be read as it is.
    evidence: manual
    section: Intersystem Tape Exchange
  system3.layout.interchange-out:
    statement: Any other IBM half-inch unit of the same density, on another system, can read a tape that System/3 wrote.
    evidence: manual
    section: Intersystem Tape Exchange
    untestable: >-
      Out of scope: a scenario has one subsystem, and no other system's data management is modelled. The frames and labels
      that the exchange rests on have scenarios of their own.
