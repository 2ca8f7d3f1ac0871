section: End of Volume Processing
kind: data-management
requirements:
  system3.multivolume.labeled:
    statement: >-
      At the end-of-reel marker, a labeled output file gets a tape mark, EOV labels and one more tape mark, and the reel is
      unloaded. Writing goes on after header labels on the next volume. Only the last has EOF labels.
    evidence: manual
    section: End of Volume Processing; Tape File Formats
  system3.multivolume.sequence:
    statement: >-
      Every label of a multivolume file has the first volume's identifier and the same file sequence number. The volume
      sequence number is the same throughout a volume, and one more on the next.
    evidence: manual
    section: Header Label 1 and Trailer Label 1 Format
  system3.multivolume.block-count:
    statement: In a multivolume file, the block count of each trailer label is that of its own volume.
    evidence: inferred
    basis: It counts the blocks between the header labels and the trailer, and each volume has both.
  system3.multivolume.unlabeled:
    statement: Each volume of an unlabeled file ends with one tape mark, and the last with two, whatever files come before it.
    evidence: manual
    section: Tape File Formats, Figures 3 and 4
  system3.multivolume.last-block:
    statement: If the short last block of an output file is what reaches the end-of-reel marker, the file ends on that volume.
    evidence: inferred
    basis: The manual does not cover it. There is tape for the trailer beyond the marker, and nothing for another volume.
  system3.multivolume.input:
    statement: At the end of a volume, input goes on with the next that REEL names, in the order that it names them.
    evidence: manual
    section: End of Volume Processing; REEL
  system3.multivolume.count:
    statement: With NL, NS or BLP, a number in REEL gives the count of input volumes. It is 1 by default.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, REEL
  system3.multivolume.units:
    statement: The volumes of a multivolume file take the units of UNIT in turn, and begin again with the first. One unit needs no quotes.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, UNIT
  system3.multivolume.end:
    statement: The END parameter of a multivolume file applies to its last volume only.
    evidence: manual
  system3.multivolume.consistent:
    statement: The volumes of a file are all labeled, or all unlabeled.
    evidence: manual
    section: Tape File Formats
  system3.multivolume.checks:
    statement: >-
      Input halts at a volume that is out of order, belongs to another set or has another format, and where the file goes on beyond the volumes
      that REEL names.
    evidence: inferred
    basis: The manual says only that the next volume is opened. The labels hold these numbers so that they can be checked.
  system3.multivolume.unload:
    statement: Each volume of a multivolume input file but the last is unloaded.
    evidence: inferred
    basis: The manual says so only of output. A unit could not take its next volume otherwise.
  system3.multivolume.bypassed-limit:
    statement: With REEL-BLP, input may have as many volumes as with standard labels.
    evidence: inferred
    basis: The limits are given for labeled, unlabeled and nonstandard tapes. Those of REEL-BLP are labeled.
    section: Disk RPG II
  system3.multivolume.extra-volume:
    statement: Output halts for each volume that it needs beyond those in REEL. The operator mounts a labeled tape and continues.
    evidence: manual
    section: Magnetic Tape Support Summary, note 3
  system3.multivolume.limits:
    statement: >-
      Input may have 40 labeled volumes, or 192 on the Model 15D, or 99 unlabeled or nonstandard ones. Output may name 40
      and have 255 labeled volumes, or any number unlabeled.
    evidence: manual
    section: Disk RPG II; Magnetic Tape Support Summary
