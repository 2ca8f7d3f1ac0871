// With INSTALL_FROM=git (`npm run test:git`), the same checks follow an install from this repository's last commit.
// PACKAGE_NODES lists Node executables, as PATH lists folders. The last checks then run on each of those instead.
import assert from 'node:assert/strict';
import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { sync as spawnSync } from 'cross-spawn';
import { needs, readJson, ROOT, scratch } from './support/tapecert';

const fromGit = process.env.INSTALL_FROM === 'git';
const nodes = (process.env.PACKAGE_NODES || process.execPath).split(path.delimiter);
const folder = scratch();
const installed = path.join(folder, 'node_modules', 'tapecert');
/** `npm test` would point an inner npm at this project. */
const env = { ...process.env, npm_config_local_prefix: undefined, NODE_TEST_CONTEXT: undefined };

function succeed([program, ...args], options = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8', env, ...options });
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

/** On Windows our own batch file, since Wine's cmd passes over the last line of the one that npm makes. */
const command =
  process.platform === 'win32'
    ? path.join(installed, 'bin', 'tapecert.cmd')
    : path.join(folder, 'node_modules', '.bin', 'tapecert');
const tapecert = (args, options?) => succeed([command, ...args], options);

/** Packs a copy without its scripts: they would rebuild dist/ under the other tests. */
function tarball() {
  const copy = scratch();
  const filter = (file) => !/^(\.|node_modules|coverage)/.test(path.relative(ROOT, file));
  cpSync(ROOT, copy, { recursive: true, filter });
  writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...readJson(ROOT, 'package.json'), scripts: {} }));
  succeed(['npm', 'pack', '--silent'], { cwd: copy });
  return path.join(
    copy,
    readdirSync(copy).find((name) => name.endsWith('.tgz')),
  );
}

describe(`installed from ${fromGit ? 'a git URL' : 'npm pack'} in an empty folder, the package`, () => {
  before(() => {
    const source = fromGit ? ['--allow-git=root', `git+${pathToFileURL(ROOT)}`] : [tarball()];
    succeed(['npm', 'install', '--prefix', folder, '--prefer-offline', '--no-audit', '--no-fund', ...source]);
  });

  it('has the example and the docs, and no tests', () => {
    const files = readdirSync(installed, { recursive: true }).filter((file) => !file.startsWith('node_modules'));
    assert.ok(files.includes(path.join('examples', 'python', 'adapter.py')) && files.includes('docs'));
    assert.deepEqual(
      files.filter((file) => /\.(test|bench)\.|^(dist.)?(test|bench)\b|^reports.out|sha256/.test(file)),
      [],
    );
  });

  it('runs the suite on the model', () => {
    tapecert(['run', '--shard', '1/100']);
    assert.ok(existsSync(path.join(folder, 'reports', 'out', 'index.html')));
  });

  it('runs it on Hercules, against the baseline that it ships', needs('hercules'), () => {
    const baseline = path.join(installed, 'reports', 'snapshots', 'hercules-3.13-3410.json');
    const some = ['--shard', '1/60'];
    const args = ['run', '--target', 'hercules', '--device', '3410', ...some, '--baseline', baseline, '--out', 'h'];
    assert.match(tapecert(args), /Hercules 3\.13/);
  });

  it('loads nothing by a native import(), which Jest cannot run', () => {
    const dist = path.join(installed, 'dist');
    const modules = readdirSync(dist, { recursive: true }).filter((file) => /^(?!site).*\.js$/.test(file));
    assert.ok(modules.includes(path.join('api', 'certify.js')));
    assert.deepEqual(
      modules.filter((file) => /\bimport\(/.test(readFileSync(path.join(dist, file), 'utf8'))),
      [],
    );
  });

  it('has declarations that a TypeScript program is checked against', () => {
    copyFileSync(path.join(__dirname, 'support', 'consumer.mts'), path.join(folder, 'consumer.mts'));
    succeed([
      ...[process.execPath, require.resolve('typescript/bin/tsc'), 'consumer.mts', '--strict'],
      ...['--module', 'node16', '--target', 'es2022', '--lib', 'es2022', '--skipDefaultLibCheck'],
      ...['--typeRoots', path.join(require.resolve('@types/node/package.json'), '..', '..'), '--types', 'node'],
    ]);
  });

  for (const node of nodes)
    describe(`on Node ${succeed([node, '--version']).trim()}`, () => {
      // The command, and any that it starts, take the first Node on PATH.
      const PATH = `${path.dirname(node)}${path.delimiter}${process.env.PATH}`;
      const here = { cwd: scratch(), env: { ...env, PATH } };

      it('serves that program', () => {
        const printed = JSON.parse(succeed([node, 'consumer.mjs']));
        assert.deepEqual(printed, [1, { tapeMark: true }, { kind: 'tapeMark' }]);
      });

      it('runs a scenario through serve, and compares runs', () => {
        tapecert(['run', '--scenario', '3410.write.gap', '--target', 'exec:tapecert serve', '--out', 'served'], here);
        assert.match(tapecert(['diff', path.join(folder, 'reports', 'out'), 'served'], here), /reference model/);
      });

      it('has sense, ocl and tape', () => {
        assert.match(tapecert(['sense', '--device', '3410', '804A00000040020000'], here), /command reject/i);
        const job = ['// LOAD $TINIT,F1', '// RUN', '// VOL UNIT-T1,REEL-ABC123,TYPE-CLEAR', '// END', ''];
        writeFileSync(path.join(here.cwd, 'job.ocl'), job.join('\n'));
        writeFileSync(path.join(here.cwd, 'reel.aws'), '');
        tapecert(['ocl', 'job.ocl', '--mount', 'T1=reel.aws'], here);
        tapecert(['tape', 'convert', 'reel.aws', 'reel.het'], here);
        assert.match(tapecert(['tape', 'map', 'reel.het'], here), /ABC123/);
      });
    });
});
