const { readFileSync } = require('node:fs');
const { parseDocument } = require('yaml');
const { faultOf } = require('../../../dist/reports/causes/faults');
const known = require('../../../dist/reports/causes/known-causes');
const { failuresOf } = require('../../../dist/reports/results');
const { update } = require('./files');

/**
 * A person says which requirements a cause breaks, and this records how. If only one cause names a requirement, a new
 * symptom of it goes to that cause. Symptoms that no run shows are dropped, if `complete` says that all runs are here.
 * Returns a note for each cause whose words were written for other symptoms.
 */
async function recordSymptoms(runs, catalogue, complete) {
  const causes = known.knownCausesOf('Hercules');
  const shown = new Map(causes.map((cause) => [cause, new Set(complete ? [] : cause.symptoms)]));
  for (const fault of runs.flatMap(failuresOf).map((failure) => faultOf(failure, catalogue))) {
    const naming = causes.filter(({ requirements }) => requirements.includes(fault.requirement.id));
    const cause = naming.length === 1 ? naming[0] : naming.find((each) => known.accountsFor(each, fault));
    shown.get(cause)?.add(known.symptomOf(fault));
  }

  const document = parseDocument(readFileSync(known.KNOWN_CAUSES_FILE, 'utf8'));
  for (const [index, cause] of causes.entries()) {
    const symptoms = document.createNode([...shown.get(cause)].sort(), { flow: true });
    document.setIn(['Hercules', index, 'symptoms'], symptoms);
  }
  await update(known.KNOWN_CAUSES_FILE, document.toString({ lineWidth: 0 }));

  return causes.flatMap((cause) => {
    const added = [...shown.get(cause)].filter((symptom) => !cause.symptoms?.includes(symptom));
    if (added.length === 0 || !cause.symptoms?.length) return [];
    return [[`See that the words of "${cause.title}" hold for its new symptoms:`, ...added].join('\n  ')];
  });
}

module.exports = { recordSymptoms };
