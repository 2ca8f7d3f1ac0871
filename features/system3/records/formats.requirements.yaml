section: Keyword Parameters for the FILE Statement, RECFM
kind: data-management
requirements:
  system3.records.fixed:
    statement: With RECFM-F, each record is one block of the same length, in EBCDIC or in ASCII.
    evidence: manual
  system3.records.fixed-blocked:
    statement: With RECFM-FB, the system gathers records of equal length into blocks of equal length, and takes them apart again.
    evidence: manual
    section: Tape Blocking Factors; RECFM
  system3.records.short-last-block:
    statement: The last block of a fixed blocked file holds only the records that are left.
    evidence: disputed
    basis: All such blocks are called equal, but a file need not fill its last, and no padding is described for it.
  system3.records.blocking-factor:
    statement: Thirty records at a blocking factor of 10 take three writes.
    evidence: manual
    section: Tape Blocking Factors
  system3.records.capacity:
    statement: At 1600 bpi, 2400 feet hold about 40,000 cards of 96 columns unblocked, and about 224,000 at a factor of 10.
    evidence: manual
    section: Tape Blocking Factors
  system3.records.variable:
    statement: >-
      A variable record begins with four bytes that hold its length. With RECFM-V each block has one, and with RECFM-VB as
      many as fit; a block begins with a four-byte descriptor of its own.
    evidence: manual
    section: Variable Length Records; BLKL; RECFM
  system3.records.decimal:
    statement: Variable ASCII records are RECFM-D, one to a block, or RECFM-DB. A block has a descriptor for each record, and none of its own.
    evidence: manual
    section: Tape Character Codes; BLKL; RECFM
  system3.records.descriptors:
    statement: >-
      A V descriptor is a binary length of two bytes and two zero bytes; a D descriptor is four ASCII digits. Each counts
      itself and no padding. A block that breaks this halts the job.
    evidence: inferred
    basis: The manual gives only their size. The form is that of the IBM and ANSI standards that it claims to follow.
  system3.records.padding:
    statement: A variable block of fewer than 18 bytes is padded to 18, with X'00' in EBCDIC and X'5E' in ASCII.
    evidence: manual
    section: BLKL; RECL
  system3.records.buffer-offset:
    statement: The block length of an ASCII file includes its buffer offset, a prefix to every block.
    evidence: manual
    section: BLKL
  system3.records.ascii-fill:
    statement: The program gives an ASCII file's buffer offset, which is written as blanks. Circumflexes after the last record of an ASCII block are no record.
    evidence: inferred
    basis: No keyword sets the offset. ANSI X3.27 lets any block be filled out with circumflexes.
  system3.records.translation:
    statement: With ASCII-YES, whole records are translated to ASCII on output and to EBCDIC on input, whatever their fields. Otherwise a file is EBCDIC.
    evidence: manual
    section: ASCII Files; ASCII
  system3.records.seven-bits:
    statement: A byte that has no counterpart among the 128 characters of ASCII halts the job.
    evidence: inferred
    basis: The manual gives no table, and no fate for such a byte. We use code page 037, and lose nothing silently.
    section: ASCII Files
  system3.records.wrong-length:
    statement: A record that does not have the fixed length, or that exceeds the variable one, halts the job.
    evidence: inferred
    basis: RECL is the length of a record; the halts are in the halt guide.
    section: RECL
  system3.records.undefined:
    statement: Records of format U are not supported.
    evidence: manual
  system3.records.other-systems:
    statement: >-
      Label 2 can also describe records that are blocked and spanned (attribute R), ANSI's spanned format S, format U,
      and blocks of more than 32,767 bytes. No System/3 program reads them.
    evidence: inferred
    basis: Only attribute R is in the manual. The segment codes and the long forms are those of IBM's larger systems and of ANSI X3.27.
    section: Header Label 2 and Trailer Label 2 Format
