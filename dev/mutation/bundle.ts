import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { parse, type Statement } from 'acorn';
import { simple } from 'acorn-walk';
import { build, type Plugin, transform } from 'esbuild';
import * as schemaPackage from '../../schemas/package';
import * as schemaValidation from '../../schemas/validate';
import type { Folder } from './folders';
import { sourcesUnder, unitTestsUnder } from './sources';

/** What the bundled code shares with the runner. */
export interface Meter {
  covering: boolean;
  /** Called on each turn of a loop. */
  turn(): void;
}

export interface Exports {
  /** Gives the steps a new reference target, and returns its greeting. */
  readonly openModel: () => Promise<unknown>;
}

/** Runs the top level of the model, the steps and the unit tests anew, in a few milliseconds. */
export type Bundle = (standIns: Record<string, object>, meter: Meter) => Exports;

/** The loops that a mutant can keep turning. Those of the media are hot, so they count only if they are mutated. */
const METERED = ['model/devices', 'model/host', 'model/channel', 'targets/reference'];

/** Compiles the steps and the instrumented model under `root` into one function. */
export async function bundle(folder: Folder, root: string): Promise<Bundle> {
  const steps = sourcesUnder('step_definitions', root).filter((file) => file.endsWith('.steps.ts'));
  const unitTests = folder.unitTests ? unitTestsUnder(folder.unitTests, root) : [];
  const contents = `
    import './runner/hooks';
    ${[...steps, ...unitTests].map((file) => `import './${file}';`).join('\n')}
    import { adoptTarget } from './step_definitions/support/session';
    import { ReferenceTarget } from './targets/reference/reference-target';
    // The steps look inside the sound model, to see that a fault struck. That must kill no mutant.
    class Mutant extends ReferenceTarget {}
    export function openModel() {
      const target = new Mutant();
      adoptTarget(target);
      return target.greet();
    }`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'es2022',
    write: false,
    logLevel: 'silent',
    plugins: [plugin([...METERED, folder.path].map((place) => path.join(root, place, path.sep)))],
  });
  const code = `'use strict';${outputFiles.map(({ text }) => text).join('')}`;
  const run = compileFunction(code, ['module', 'require', '__meter']) as (...parameters: unknown[]) => void;
  return (standIns, meter) => {
    const provided: Record<string, object> = {
      ...standIns,
      'schemas/package': schemaPackage,
      'schemas/validate': schemaValidation,
    };
    const loaded = { exports: {}, require: (name: string) => provided[name] ?? (module.require(name) as object) };
    run(loaded, loaded.require, meter);
    return loaded.exports as Exports;
  };
}

const plugin = (metered: readonly string[]): Plugin => ({
  name: 'meter',
  setup(bundler) {
    // The schemas know nothing of the model, so they need not be read and compiled again with it.
    bundler.onResolve({ filter: /\/schemas\/(package|validate)$/ }, ({ path: name }) => ({
      path: name.replace(/^[./]+/, ''),
      external: true,
    }));
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path: file }) => {
      if (!metered.some((place) => file.startsWith(place))) return undefined;
      const define = { __dirname: JSON.stringify(path.dirname(file)) };
      const { code } = await transform(await readFile(file, 'utf8'), { loader: 'ts', target: 'es2022', define });
      // Stryker's code counts coverage in every run, though only the first needs it.
      return { contents: meterLoops(code).replace(/\bstryCov_\w+\("/g, '__meter.covering && $&') };
    });
  },
});

/** Stryker's hit limit misses an endless loop that the mutant causes but is no part of. */
function meterLoops(code: string): string {
  const insertions: [number, string][] = [];
  const meter = ({ body }: { body: Statement }): void => {
    insertions.push([body.start, '{ __meter.turn(); '], [body.end, '}']);
  };
  for (const statement of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (statement.type === 'FunctionDeclaration' && statement.id.name.startsWith('stryCov_')) continue;
    simple(statement, { WhileStatement: meter, DoWhileStatement: meter, ForStatement: meter, ForOfStatement: meter });
  }
  return insertions
    .sort(([one], [other]) => other - one)
    .reduce((text, [at, insertion]) => text.slice(0, at) + insertion + text.slice(at), code);
}
