import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { IdGenerator } from '@cucumber/messages';
import { PACKAGE_ROOT } from '../schemas/package';
import { parseStatus } from '../step_definitions/notation/status';
import { deviceNamed } from '../suite/devices';
import { readFeatureFiles } from '../suite/feature-files';
import { senseSchema } from '../suite/sense-schema';
import { UNIT_STATUS_NAMES } from '../suite/status-names';

/** Every step of the scenarios for a device, with its examples filled in. */
function stepsOf(folder) {
  const newId = IdGenerator.incrementing();
  return readFeatureFiles(PACKAGE_ROOT, '.feature')
    .filter(({ file }) => file.startsWith(`features/${folder}/`))
    .flatMap(({ file, text }) =>
      compile(new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text), file, newId),
    )
    .flatMap(({ steps }) => steps.map(({ text }) => text));
}

describe('the scenarios of a device', () => {
  for (const [device, folder, constant] of [
    ['3410', '3410', ['5.0 on', '5.1 off']],
    ['stc3800', 'stc', ['4.7 on', '5.1 off', '5.4 on', '23.0 off']],
    ['3480', '3480', []],
  ]) {
    it(`see each sense bit of the ${device} on and off, but for those that never change`, () => {
      const seen = stepsOf(folder).map((text) => text.replace(/^sense bit (\S+) \(.+\) is (on|off)$/, '$1 $2'));
      const unseen = deviceNamed(device)
        .senseSchemas.flatMap((schema) => Object.entries(senseSchema(schema).properties.fields.properties))
        .filter(([, { type, title }]) => type === 'boolean' && title !== 'not used')
        .flatMap(([position]) => [`${position} on`, `${position} off`])
        .filter((state) => !seen.includes(state));
      assert.deepEqual(unseen, constant);
    });
  }
});

it('the status sequences of the 3480 have each status bit on and off', () => {
  const statuses = stepsOf('3480')
    .flatMap((text) => /^the status sequence is (.+)$/.exec(text)?.[1].split(', then ') ?? [])
    .map((text) => parseStatus(text).unitStatus);
  const constant = UNIT_STATUS_NAMES.filter(
    (_, bit) => new Set(statuses.map((status) => status & (0x80 >> bit))).size < 2,
  );
  assert.deepEqual(constant, []);
});
