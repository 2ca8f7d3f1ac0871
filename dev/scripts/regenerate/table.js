// The table of Hercules' deviations: its known causes, with the versions whose baselines give each as a reason.
const { readdirSync } = require('node:fs');
const { harmsOf, mostHarmfulFirst } = require('../../../dist/reports/causes/cause');
const { worstOf } = require('../../../dist/suite/impact');
const { PROGRAMS } = require('../../../dist/suite/witnesses');
const { readJson } = require('./files');

const PAGE = 'docs/hercules.md';
const [BEGIN, END] = [
  '<!-- Made by "npm run regenerate" from reports/known-causes.yaml -->',
  '<!-- End of the table -->',
];

const HEADINGS = {
  data: 'Data is at risk',
  software: 'A known program misbehaves',
  detail: 'Details',
};

function baselineName({ version, imageFormat }, device) {
  return `hercules-${/\d+\.\d+/.exec(version)[0]}-${imageFormat === 'het' ? 'het-' : ''}${device}.json`;
}

function committedBaselines() {
  return readdirSync('reports/snapshots').flatMap((file) => {
    const [, version, het] = /^hercules-([\d.]+)-(het-)?/.exec(file) ?? [];
    return version ? [{ file, version, het: Boolean(het), ...readJson(`reports/snapshots/${file}`) }] : [];
  });
}

/** As in "3.13 (HET), 4.9". */
function seenOn({ title }, baselines) {
  const listing = baselines.filter(({ failures }) => failures.some(({ reason }) => reason === title));
  return [...new Set(listing.map(({ version }) => version))]
    .map((version) => (listing.some((each) => each.version === version && !each.het) ? version : `${version} (HET)`))
    .join(', ');
}

const unseenCauses = (causes, baselines) =>
  causes.filter((cause) => !seenOn(cause, baselines)).map(({ title }) => title);

function withTable(page, causes, baselines, catalogue) {
  const [begin, end] = [page.indexOf(BEGIN), page.indexOf(END)];
  if (begin < 0 || end < begin) throw new Error(`${PAGE} must have the lines ${BEGIN} and ${END}`);
  const ranked = causes.map((cause) => weighed(cause, catalogue)).sort(mostHarmfulFirst);
  const tables = Object.entries(HEADINGS).flatMap(([impact, heading]) => {
    const rows = ranked.filter((cause) => cause.impact === impact).map((cause) => cellsOf(cause, baselines));
    const columns = ['Deviation', 'Seen on', 'Hercules', 'The manual', 'Section', 'Requirements', 'Programs hurt'];
    const lines = [columns, columns.map(() => '---'), ...rows].map(
      (cells) => `| ${(impact === 'detail' ? cells.slice(0, -1) : cells).join(' | ')} |`,
    );
    return rows.length > 0 ? [`### ${heading}`, ['<!-- prettier-ignore -->', ...lines].join('\n')] : [];
  });
  return page.slice(0, begin) + [BEGIN, ...tables, page.slice(end)].join('\n\n');
}

function weighed(cause, catalogue) {
  const all = cause.requirements.map((id) => {
    if (!catalogue.has(id)) throw new Error(`the known cause "${cause.title}" names ${id}, which is no requirement`);
    return catalogue.get(id);
  });
  // As in a report, a rule that sense dumps break counts only where no scenario shows the cause.
  const ofScenarios = all.filter(({ id }) => !cause.symptoms?.some((symptom) => symptom.endsWith(`:${id}`)));
  const requirements = ofScenarios.length > 0 ? ofScenarios : all;
  return {
    ...cause,
    impact: worstOf(requirements.map(({ impact }) => impact)),
    decides: requirements.some(({ evidence, witnesses }) => evidence === 'manual' || witnesses),
    harms: harmsOf(requirements),
  };
}

function cellsOf(cause, baselines) {
  const { title, decides, does, manual, section, requirements, harms } = cause;
  const wasRun = (program) => harms.some((harm) => harm.program === program && harm.known === 'run');
  const programs = [...new Set(harms.map(({ program }) => program))];
  return [
    `**${title}**${decides ? '' : ' _(advice)_'}`,
    seenOn(cause, baselines),
    does,
    manual,
    section,
    requirements.map((id) => `\`${id}\``).join(', '),
    programs.map((program) => `${PROGRAMS[program]} _(${wasRun(program) ? 'run' : 'deduced'})_`).join('; '),
  ].map((cell) => cell.replaceAll('|', '\\|'));
}

module.exports = { baselineName, committedBaselines, PAGE, unseenCauses, withTable };
