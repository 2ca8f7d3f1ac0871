// The 3420 has no manual of its own here, so this holds what it is asked to what the 3410 is asked.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { parse } from 'yaml';
import { isOwnLevel } from '../suite/levels';
import { loadSuite } from '../suite/suite';

const { counterparts, exceptions } = parse(readFileSync(path.join(__dirname, '3420-counterparts.yaml'), 'utf8'));
const certifying = loadSuite().scenarios.filter(({ level }) => !isOwnLevel(level));

const askedOf = (device: string, scenarios = certifying) =>
  new Set(scenarios.filter((scenario) => scenario.device === device).flatMap(({ requirements }) => requirements));

const names = (name: string, id: string) =>
  name.endsWith('*') ? id.startsWith(`3410.${name.slice(0, -1)}`) : id === `3410.${name}`;

const excepted: string[] = Object.values(exceptions).flat();
const isExcepted = (id: string) => excepted.some((name) => names(name, id));

function counterpartOf(id: string): string {
  const listed = Object.keys(counterparts).find((other) => counterparts[other].some((name) => names(name, id)));
  return listed ?? id.replace(/^3410/, 'stc');
}

function unmatched(of3410: Set<string>, of3420: Set<string>) {
  return [...of3410].filter((id) => !of3420.has(id) && !of3420.has(counterpartOf(id)) && !isExcepted(id));
}

describe('the 3420', () => {
  it('is asked all that the 3410 is asked, but for the exceptions that are listed', (test) => {
    for (const [reason, ids] of Object.entries(exceptions)) test.diagnostic(`${reason}: ${ids.join(', ')}`);
    assert.deepEqual(unmatched(askedOf('3410'), askedOf('3420')), []);
  });

  it('is asked for Essential all that the 3410 is, with no exception', () => {
    const essential = certifying.filter((scenario) => scenario.essential);
    assert.deepEqual(unmatched(askedOf('3410', essential), askedOf('3420', essential)), []);
    assert.deepEqual([...askedOf('3410', essential)].filter(isExcepted), []);
  });

  it('has no counterpart or exception for what the 3410 is not asked', () => {
    const asked = [...askedOf('3410')];
    const listed = [...Object.values(counterparts).flat(), ...excepted];
    assert.deepEqual(
      listed.filter((name) => !asked.some((id) => names(name, id))),
      [],
    );
  });
});
