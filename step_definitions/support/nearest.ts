const MOST_STEPS = 3;

/** The name that a slip was most likely meant for. */
export function nearestName(slip: string, names: readonly string[]): string | undefined {
  return bestFirst(names, (name) => likeness(slip.toLowerCase(), name.toLowerCase()))[0];
}

/** The patterns that an undefined step comes closest to, written to be read. */
export function nearestSteps(text: string, patterns: readonly (string | RegExp)[]): string[] {
  const forms = patterns.map((pattern) => (typeof pattern === 'string' ? pattern : readable(pattern)));
  const vocabularies = new Map(forms.map((form) => [form, wordsOf(form)]));
  // A word that few steps have says most about which one was meant.
  const weight = (word: string): number =>
    Math.log(1 + forms.length / [...vocabularies.values()].filter((words) => words.includes(word)).length);
  // The name of a command, as in `Read Forward (02)`, is no word of a pattern.
  const typed = wordsOf(text.replace(/\b[A-Z][\w-]*(?: [A-Z\d][\w-]*)* \([0-9A-F]{2}\)/g, 'program'));
  const score = (form: string): number => {
    const words = vocabularies.get(form) ?? [];
    const met = words.map((word) => weight(word) * Math.max(0, ...typed.map((each) => likeness(each, word))) ** 2);
    return sum(met) / Math.sqrt(sum(words.map(weight)));
  };
  return bestFirst(forms, score).slice(0, MOST_STEPS);
}

/** `/^the head is (at|off) (\d+)(?: inches)?$/` becomes `the head is (at|off) N[ inches]`. */
function readable({ source }: RegExp): string {
  let form = source
    .replace(/^\^|\$$/g, '')
    .replace(/\((?:\\d|\[\\d[^\]]*\])\+\)|\\d\+/g, 'N')
    .replace(/\((?:\.|\\w)[+*]\??\)|\.[+*]\??/g, '...')
    .replaceAll('(?:', '(');
  const optional = /(?<!\\)\(((?:[^()]|\([^()]*\))*)\)\?/;
  while (optional.test(form)) form = form.replace(optional, '[$1]');
  return form.replace(/([a-z])\?/g, '[$1]').replace(/\\([^\w])/g, '$1');
}

function wordsOf(text: string): string[] {
  return [...new Set(text.match(/[A-Z]?[a-z]+|[A-Z]{2,}/g)?.map((word) => word.toLowerCase()))];
}

/** From 0 to 1: the share of their pairs of letters that two texts have in common. */
function likeness(one: string, other: string): number {
  const pairsOf = (text: string): Set<string> => new Set([...` ${text}`].map((each, at) => each + (text[at] ?? ' ')));
  const [ours, theirs] = [pairsOf(one), pairsOf(other)];
  return (2 * [...ours].filter((pair) => theirs.has(pair)).length) / (ours.size + theirs.size);
}

function bestFirst(candidates: readonly string[], score: (candidate: string) => number): string[] {
  const scored = candidates.map((candidate) => ({ candidate, score: score(candidate) }));
  return scored
    .filter((each) => each.score > 0)
    .sort((one, other) => other.score - one.score)
    .map(({ candidate }) => candidate);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
