import { Halt } from '../halt';

export interface Card {
  readonly line: number;
  readonly text: string;
}

/** A card of 80 or 96 columns, whose last eight are its place in the deck. */
const NUMBERED = /^(.{72}|.{88})[\w$#@]{4}\d{4}$/;
const IGNORED = /^(\*.*|\/[*&](\s.*)?|\d*)$/;
const STATEMENT = /^\/\/\s+(\S+)\s*(.*)/;
/** The operands end at the first blank outside quotes, unless it only sets off the next keyword after a comma. */
const OPERANDS = /^(?:'[^']*'?|,\s+(?=[A-Z]+-)|[^\s'])*/i;

/** The cards that hold statements, without comments, blank cards, job delimiters and sequence numbers. */
export function cardsOf(deck: string): Card[] {
  // Word processors curl quotes, and CP/M and DOS end a file with SUB.
  const typed = deck.replace(/[‘’]/g, "'").replaceAll('\x1a', '');
  const lines = typed.split(/\r\n?|\n/).map((line) => line.trimEnd());
  // One card alone may just happen to end in digits at that column.
  const numbered = lines.filter((line) => NUMBERED.test(line)).length > 1;
  return lines
    .map((text) => (numbered ? text.replace(NUMBERED, '$1') : text).trim().replace(/^\d+\s*(?=[/*])/, ''))
    .map((text, index) => ({ line: index + 1, text }))
    .filter(({ text }) => !IGNORED.test(text));
}

/** One control statement: a card, and those that continue it after a final comma. */
export class Statement {
  readonly cards: Card[];
  /** Empty, if the card is no statement. */
  readonly verb: string;
  readonly operands: string;
  /** What follows the operands on the last card. */
  readonly comment: string;

  /** Takes its cards from the front of the deck. */
  constructor(first: Card, deck: Card[]) {
    const [, verb = '', rest = ''] = STATEMENT.exec(first.text) ?? [];
    this.cards = [first];
    this.verb = verb.toUpperCase();
    let [operands, comment] = split(rest);
    while (/^(FILE|VOL)$/.test(this.verb) && operands.endsWith(',') && deck[0] && continues(deck[0], operands)) {
      const [next] = deck.splice(0, 1) as [Card];
      this.cards.push(next);
      [operands, comment] = split(operands + next.text.slice(2).trim());
    }
    this.operands = operands;
    this.comment = comment;
  }

  /** Names the card that the keyword stands on. */
  error(keyword: string, rule: string): Halt {
    const card = this.cards.find(({ text }) => text.toUpperCase().includes(`${keyword}-`)) ?? this.cards[0];
    return new Halt(`line ${card?.line}: ${keyword}: ${rule}`);
  }
}

function split(text: string): [operands: string, comment: string] {
  const operands = OPERANDS.exec(text)?.[0] ?? '';
  return [operands, text.slice(operands.length).trim()];
}

/** A card goes on with a keyword, or with the rest of a quoted list. */
function continues({ text }: Card, operands: string): boolean {
  const inQuotes = operands.split("'").length % 2 === 0;
  return (inQuotes ? /^\/\/\s/ : /^\/\/\s+[A-Z]+-/i).test(text);
}
