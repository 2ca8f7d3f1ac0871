section: Tape Data Management
kind: data-management
requirements:
  system3.process.consecutive:
    statement: Consecutive output writes records in order from the first, and consecutive input returns them so. A tape mark ends the input.
    evidence: manual
    section: Tape Data Management; End of Volume Processing
  system3.process.trailer-checked:
    statement: At the end of a labeled input file, its trailer labels are read and checked.
    evidence: manual
    section: End of Volume Processing
  system3.process.trailer-fields:
    statement: At the end of a labeled input file, the trailer labels' name, block count and record format are checked. The operator may continue after a difference.
    evidence: inferred
    basis: The manual names no fields and no choices. These are the fields that can show a file to be short or mixed up.
    section: End of Volume Processing
  system3.process.end:
    statement: After a file is processed, END-REWIND, the default, rewinds the tape; END-LEAVE leaves it; END-UNLOAD unloads it when the job ends.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, END
  system3.process.leave-position:
    statement: END-LEAVE leaves a whole file just where the next would begin, before the volume's last tape mark.
    evidence: inferred
    basis: The manual says only that the tape stays where it is. SEQNUM-X needs it to be here.
    section: Keyword Parameters for the FILE Statement, END
  system3.process.recovery:
    statement: Reads and writes go through the 3410's error recovery procedures. A permanent error halts the job.
    evidence: inferred
    basis: The manual has error counters and no procedures. GA32-0022-0 requires these of any host.
  system3.multifile.position:
    statement: On the Model 15 a volume may hold several files, and SEQNUM with a number positions the tape to one of them.
    evidence: manual
    section: Tape File Formats; SEQNUM
  system3.multifile.layout:
    statement: Two tape marks end the last file of a volume, labeled or not. Label 1 has each file's place on the volume.
    evidence: manual
    section: Tape File Formats, Figures 2 and 4; Header Label 1 and Trailer Label 1 Format
  system3.multifile.no-gaps:
    statement: With a number in SEQNUM, input needs that file to exist, and output the one before it. Without SEQNUM, the file is the first on the volume.
    evidence: inferred
    basis: The details are in the Model 15's reference manual. Beyond the last file there is nothing to position by.
    section: Keyword Parameters for the FILE Statement, SEQNUM
  system3.multifile.no-positioning:
    statement: SEQNUM-X processes a file where the tape stands.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, SEQNUM
  system3.multifile.bypass:
    statement: With REEL-BLP, SEQNUM searches for the HDR1 that has the file number, and passes over the rest of its group to the data.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, SEQNUM
