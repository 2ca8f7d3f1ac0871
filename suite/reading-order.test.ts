import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inManualOrder, OTHER_SECTIONS } from './reading-order';
import { loadSuite } from './suite';

const ordered = (manual, ...sections) =>
  inManualOrder(sections.map((section, index) => ({ id: `${manual}.${index}`, manual, section })));
const sectionsOf = (placed) => placed.map(([{ section }]) => section);

describe('the reading order', () => {
  it("is the manual's, and not the alphabet's", () => {
    const inTheManual = [
      'Write',
      'Read Forward; Write',
      'Backspace Block',
      'Sense Byte 1',
      'Sense Byte 1, Bit 2',
      'Sense Byte 1, Bits 4 and 5',
      'Error Recovery Procedures, Figure 6',
      'Action V, Steps 2 to 5',
      'Action V, Step 12',
      'Action IX (Not Capable)',
    ];
    assert.deepEqual(sectionsOf(ordered('3410', ...inTheManual.toReversed())), inTheManual);
  });

  it('finds a heading by its chapter, by a table that lies in it, or by its first byte', () => {
    const placed = ordered('stc', 'Table 5, Bytes 15, 16 and 18', 'Table 4, Bit 3', 'Chapter 2, General', 'Table 1');
    assert.deepEqual(
      placed.map(([, { chapter, heading }]) => `${chapter.split('.')[0]}: ${heading}`),
      [
        'Chapter 1: General',
        'Chapter 2: General',
        'Chapter 5: Chapter 5. Status Byte Data',
        'Chapter 6: Sense Byte 15',
      ],
    );
  });

  it('keeps a section that the contents lack, after the rest', () => {
    const placed = ordered('3480', 'Afterword, Note 1', 'Glossary', 'Colophon', 'Afterword');
    assert.deepEqual(sectionsOf(placed), ['Glossary', 'Afterword, Note 1', 'Afterword', 'Colophon']);
    assert.deepEqual(placed[1][1], { chapter: OTHER_SECTIONS, heading: 'Afterword' });
  });

  it('has a place for nearly all of the catalogue', () => {
    const placed = inManualOrder([...loadSuite().catalogue.values()]);
    const lost = sectionsOf(placed.filter(([, { chapter }]) => chapter === OTHER_SECTIONS));
    assert.ok(lost.length <= placed.length / 100, `suite/contents.ts lacks: ${[...new Set(lost)].join(' | ')}`);
  });
});
