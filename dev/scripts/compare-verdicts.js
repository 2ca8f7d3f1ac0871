// Lists each scenario that two runs of one subsystem conclude differently, such as the adapter's and a test tape's.
// Exits with 1 if both judged a scenario, and disagree.
const { readFileSync } = require('node:fs');
const path = require('node:path');

const directories = process.argv.slice(2);
if (directories.length !== 2) {
  console.error('Give two directories, each with a results.json.');
  process.exit(2);
}
const [first, second] = directories.map(
  (directory) => JSON.parse(readFileSync(path.join(directory, 'results.json'), 'utf8')).scenarios,
);
const judged = ({ verdict }) => verdict === 'pass' || verdict === 'fail';
const conclusionOf = ({ verdict, broken, problem }) =>
  verdict === 'pass' ? verdict : `${verdict} (${broken?.toSorted().join(', ') ?? problem?.message})`;

const byId = new Map(first.map((scenario) => [scenario.id, scenario]));
const pairs = second.filter(({ id }) => byId.has(id)).map((scenario) => [byId.get(scenario.id), scenario]);
for (const [one, other] of pairs)
  if (one.verdict !== other.verdict || (judged(one) && conclusionOf(one) !== conclusionOf(other)))
    console.log(`${one.id}\n  ${conclusionOf(one)}\n  ${conclusionOf(other)}`);

const both = pairs.filter((pair) => pair.every(judged));
const disagreements = both.filter(([one, other]) => one.verdict !== other.verdict).length;
console.log(`Both judged ${both.length} of the ${pairs.length} that both ran, and disagree on ${disagreements}.`);
process.exitCode = disagreements > 0 || both.length === 0 ? 1 : 0;
