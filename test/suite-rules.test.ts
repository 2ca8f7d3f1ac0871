// The rules of docs/scenarios.md that make a failure accuse the right requirement.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { Vouchers } from '../runner/attribution/vouchers';
import type { RawConclusion } from '../runner/raw-conclusion';
import { runScenarios } from '../runner/run-scenarios';
import { commandName, UNNAMED_COMMAND } from '../suite/command-names';
import { isOwnLevel, isPlain } from '../suite/levels';
import type { Scenario } from '../suite/scenarios';
import { ReferenceTarget } from '../targets/reference/reference-target';
import { suite } from './strength/run';

const certifying = suite.scenarios.filter(({ level }) => !isOwnLevel(level));
const vouchers = new Vouchers(suite.scenarios);

function assertNone(complaintsOf: (scenario: Scenario) => string[]) {
  const complaints = certifying.flatMap((scenario) =>
    complaintsOf(scenario).map((text) => `${scenario.file}: ${text}`),
  );
  assert.deepEqual([...new Set(complaints)], []);
}

describe('in a scenario that certifies', () => {
  let raws: Map<Scenario, RawConclusion>;
  before(async () => {
    const target = new ReferenceTarget();
    const scenarios = certifying.filter(({ tags, vouchesFor }) => isPlain(tags) || vouchesFor.length > 0);
    raws = await runScenarios({ scenarios, target, greeting: await target.greet() });
  });

  it('each further requirement is named by the comment above a step', () => {
    assertNone(({ requirements: [first, ...further], subjects }) =>
      further.filter((id) => !subjects.flat().includes(id)).map((id) => `no step of ${first} checks ${id}`),
    );
  });

  it('whatever it relies on by name has a voucher on that device', () => {
    assertNone((scenario) =>
      [...scenario.reliesOn, ...(raws.get(scenario)?.means?.named ?? [])]
        .filter((means) => vouchers.of(scenario.device, means).length === 0)
        .map((means) => `nothing vouches for ${means} on the ${scenario.device}`),
    );
  });

  it('each command that a plain one is set up with has a voucher on that device', () => {
    assertNone((scenario) =>
      (isPlain(scenario.tags) ? (raws.get(scenario)?.means?.setUp ?? []) : [])
        // A code that is no command is issued only to be rejected.
        .filter((command) => commandName(parseInt(command, 16), scenario.device) !== UNNAMED_COMMAND)
        .filter((command) => vouchers.of(scenario.device, command).length === 0)
        .map((command) => `nothing vouches for command ${command} on the ${scenario.device}`),
    );
  });

  it('a voucher does not lean on itself through other vouchers', () => {
    // Were its last check to fail, everything that it has issued might account for that.
    const leansOn = (scenario: Scenario) => {
      const raw = raws.get(scenario);
      const objections = [{ earlier: raw.means.earlier }];
      return vouchers
        .bearingOn({ scenario, raw: { ...raw, verdict: 'fail', objections } })
        .map(({ voucher }) => voucher);
    };
    assertNone((scenario) => {
      if (scenario.vouchesFor.length === 0) return [];
      const routes = new Map(leansOn(scenario).map((voucher) => [voucher, [scenario.id, voucher.id]]));
      for (const [voucher, route] of routes)
        for (const next of leansOn(voucher)) if (!routes.has(next)) routes.set(next, [...route, next.id]);
      return routes.has(scenario) ? [routes.get(scenario).join(' leans on ')] : [];
    });
  });
});
