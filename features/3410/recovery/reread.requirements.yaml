section: Action V, Steps 2 to 5
kind: erp
requirements:
  3410.erp.v.reread:
    statement: Data check is eighth in recovery's checking order. After one on a read, the tape is repositioned and the same read is reissued.
    evidence: manual
  3410.erp.v.mode-set:
    statement: On a seven-track unit, read recovery sets the correct mode before each repositioning and each read.
    evidence: manual
    section: Action V, Steps 2, 3, 8, 9, 14, 15, 18 and 19
  3410.erp.v.track-in-error:
    statement: In nine-track NRZI, sense byte 2 goes back to the control by Request TIE before the reread, which it lets correct one track.
    evidence: manual
  3410.erp.v.track-in-error.adjacent:
    statement: Nothing but a TIC comes between Request TIE and the reread, since another command may destroy what it sent.
    evidence: manual
  3410.erp.v.track-in-error.own-block:
    statement: Recovery corrects an NRZI block only with that block's own track-in-error byte.
    evidence: manual
  3410.erp.v.optional-commands:
    statement: Recovery may issue the mode set and Request TIE where they are not needed.
    evidence: manual
    untestable: No scenario could show it. It is a permission. Recovery that uses it and recovery that does not both conform.
  3410.erp.v.forty-rereads:
    statement: A block with a data check is reread until it is good or there have been 40 retries, which makes 41 reads.
    evidence: manual
  3410.erp.v.new-error:
    statement: When recovery's own retry or repositioning fails in another way, that error is checked anew. If it is permanent, it is posted for the user's command.
    evidence: inferred
    basis: Figure 6 applies to every error interruption, and the actions do not exempt their own commands.
  3410.erp.cleaner.every-fourth:
    statement: After every fourth reread the block is taken past the tape cleaner blade.
    evidence: manual
  3410.erp.cleaner.sequence:
    statement: The tape cleaner sequence is five backspaces and four forward spaces for a forward read, and four and five for a backward read.
    evidence: manual
    section: Tape Cleaner Sequence; Action V, Step 5
  3410.erp.cleaner.repositions:
    statement: The tape cleaner sequence takes the place of repositioning, and does not follow the last reread.
    evidence: disputed
    basis: Read literally, step 2 comes as well, but the sequence has already moved the tape one block, so that both would reread the wrong one.
    section: Tape Cleaner Sequence; Action V, Step 5
  3410.erp.cleaner.load-point:
    statement: If the tape cleaner sequence reaches load point in n backspaces, it goes on with n minus 2 forward spaces for a forward read, and n for a backward read.
    evidence: manual
    section: Tape Cleaner Sequence; Action V, Step 5
  3410.erp.cleaner.tape-marks:
    statement: The tape cleaner sequence counts a tape mark as a block, and ignores its unit exception.
    evidence: manual
    section: Tape Cleaner Sequence; Action V, Step 5
