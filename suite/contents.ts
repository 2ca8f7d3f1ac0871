/** The chapters and headings of each manual, in the manual's own order. */

import type { ManualName } from './manuals';

/** Its title, then any other names that the catalogue cites it by, such as a figure that lies in it. */
export type Names = string | readonly [title: string, ...others: string[]];

export interface ChapterContents {
  readonly names: Names;
  readonly headings: readonly Names[];
}

const chapter = (names: Names, ...headings: Names[]): ChapterContents => ({ names, headings });

const senseBytes = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => `Sense Byte ${first + index}`);

const IBM_3410 = [
  chapter(
    ['IBM 3410/3411 Magnetic Tape Subsystem', 'Introduction'],
    ['Feature Summary', 'Figure 1'],
    'Write',
    ['Command Byte Coding', 'Figure 2'],
    'Read Forward',
    'Read Backward',
    'Sense',
    'Request Track-in-Error',
    'Write Tape Mark',
    'Erase Gap',
    'Data Security Erase',
    'Rewind',
    'Rewind Unload',
    'Forward Space Block',
    'Forward Space File',
    'Backspace Block',
    'Backspace File',
    'Mode Set 1',
    'Mode Set 2',
  ),
  chapter(['Magnetic Tape Subsystem Specifications', 'Figure 3'], 'Tape Requirements', 'Machine Environment'),
  chapter(
    'Operating Procedures',
    'Tape Handling and Storage',
    ["Operator's Panel", 'Figure 4'],
    'Usage Meter',
    'Power On/Off Procedures',
  ),
  chapter(
    'Status Information and Sense Data',
    'Unit Status Byte',
    ['Sense Data', 'Figure 5'],
    'Status Byte',
    ...senseBytes(0, 8),
  ),
  chapter(
    'Error Recovery Procedures',
    'Messages',
    'Minimum Block Length',
    'Tape Cleaner Sequence',
    ['Operation of Error Recovery Procedures', 'Figure 6'],
    ...'I II III IV V VI VII VIII IX X XI XII XIII XIV'.split(' ').map((numeral) => `Action ${numeral}`),
  ),
];

const STC = [
  chapter('Introduction'),
  chapter(
    'Chapter 1. 3800-IV Tape Control Unit',
    ['General', 'Table 1'],
    'Features',
    'TCU Operator Panel',
    'TCU FE Panel',
  ),
  chapter(
    'Chapter 2. 3600 Tape Units',
    'General',
    ['Tape Unit Features', 'Table 2'],
    'Data Density Option',
    'Operator Panel',
    'Operating Procedures',
  ),
  chapter('Chapter 3. Diagnostics'),
  chapter('Chapter 4. Subsystem Commands', 'Burst Commands', 'Motion Control Commands', [
    'Non-Motion Control Commands',
    'Table 3',
  ]),
  chapter(['Chapter 5. Status Byte Data', 'Table 4']),
  chapter(['Chapter 6. Sense Byte Data', 'Table 5'], ...senseBytes(0, 23)),
  chapter('Chapter 7. Operator Maintenance'),
  chapter(
    'Chapter 8. Planning Considerations',
    'General',
    'Power Considerations',
    ['Cabling Criteria', 'Table 6'],
    'Programming Support',
  ),
];

const IBM_3480 = [
  chapter(
    'Chapter 1. Channel Commands',
    ['3480 Commands', 'Figure 1'],
    'Assign (B7)',
    'Backspace Block (27)',
    'Backspace File (2F)',
    'Control Access (E3)',
    'Data Security Erase (97)',
    'Erase Gap (17)',
    'Forward Space Block (37)',
    'Forward Space File (3F)',
    'Load Display (9F)',
    'Locate Block (4F)',
    'Mode Set (DB)',
    'No-Operation (03)',
    'Read (02)',
    'Read Backward (0C)',
    'Read Block ID (22)',
    'Read Buffer (12)',
    'Read Buffered Log (24)',
    'Rewind (07)',
    'Rewind Unload (0F)',
    'Sense (04)',
    'Sense ID (E4)',
    'Sense Path Group ID (34)',
    'Set Path Group ID (AF)',
    'Set Tape-Write-Immediate (C3)',
    'Suspend Multipath Reconnection (5B)',
    'Synchronize (43)',
    'Unassign (C7)',
    'Write (01)',
    'Write Tape Mark (1F)',
    'Test I/O (00)',
  ),
  chapter('Chapter 2. Resets', 'System Reset', 'Selective Reset', 'Power-On Reset', 'Interface Disconnect'),
  chapter('Chapter 3. Status and Sense Bytes', ['Status Byte', 'Figure 2'], ...senseBytes(0, 31)),
  chapter(
    'Chapter 4. Problem Determination and Error Recovery',
    'Error Recovery Procedures',
    ['Write Operations', 'Tape-Write-Immediate Operations'],
    'Read Operations',
    ['Error Recovery Procedure Codes', 'Figure 5'],
    'Dynamic Device Reconfiguration',
    'Permanent Error',
    'Operator Intervention',
    'Resume Processing',
    'Error Handling',
  ),
  chapter('Glossary'),
];

const FILE_KEYWORDS =
  'NAME UNIT REEL LABEL DATE RETAIN BLKL RECL RECFM END DENSITY ASCII DEFER CONVERT TRANSLATE PARITY SEQNUM';

const SYSTEM_3 = [
  chapter('Chapter 1. Introduction', 'Advantages of a Tape System'),
  chapter(
    'Chapter 2. Magnetic Tape Concepts',
    'Recording Data on Magnetic Tape',
    'File Protection',
    'Intersystem Tape Exchange',
    'Tape File Formats',
    'Tape Labels',
    'External Labels',
    'Internal Labels',
    'Fixed Length Records',
    'Variable Length Records',
    'Tape Blocking Factors',
    'Tape Character Codes',
    'ASCII Files',
    'EBCDIC Files',
  ),
  chapter(
    'Chapter 3. Magnetic Tape System Support',
    'Control Statement Requirements',
    'Keyword Parameters for the FILE Statement',
    ...FILE_KEYWORDS.split(' '),
    'Tape Data Management',
    'End of Volume Processing',
    'Dual Programming or Multiprogramming',
    'Magnetic Tape Utility Programs',
    'Tape Initialization Program',
    ['Control Statements', 'VOL Statement'],
  ),
  chapter(
    'Chapter 4. Magnetic Tape Program Product Support',
    'Card RPG II',
    'Disk RPG II',
    'Subset ANS COBOL',
    'FORTRAN IV',
    'Tape Sort Program',
    'Tape Sort Files',
    'Work Files',
    'Sort Functions',
    'Record Selection',
    'Field Selection',
    'Additional Features',
    'Basic Assembler',
    'Disk Sort Program',
    'Special Considerations for Variable Length Records',
    'Magnetic Tape Support Summary',
  ),
  chapter('Chapter 5. 3410/3411 Magnetic Tape Subsystem', 'Special Features', 'Seven-Track Tape Unit Feature'),
  chapter(
    'Appendix A. Tape Label Formats',
    'Volume Label Format',
    'Header Label 1 and Trailer Label 1 Format',
    'Header Label 2 and Trailer Label 2 Format',
  ),
  chapter('Glossary'),
];

/** A source that is no book has none. */
export const CONTENTS: Readonly<Partial<Record<ManualName, readonly ChapterContents[]>>> = {
  3410: IBM_3410,
  stc: STC,
  3803: [chapter('Loop Write-to-Read'), chapter('Error Recovery Procedures', 'Action IV', 'Action V', 'Action VI')],
  3480: IBM_3480,
  system3: SYSTEM_3,
};
