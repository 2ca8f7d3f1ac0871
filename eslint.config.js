const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

const TESTS = ['**/*.test.ts', 'test/**/*.{ts,mts}', 'dev/bench/**/*.ts'];

/** Imports run one way: a folder may import only those of the layers below its own. */
const LAYERS = [
  ['dev', 'test'],
  ['api', 'cli', 'site'],
  ['runner'],
  ['reports', 'step_definitions'],
  ['analysis'],
  ['suite'],
  ['targets'],
  ['model', 'schemas'],
];
const notBelow = (folder) =>
  LAYERS.slice(0, LAYERS.findIndex((layer) => layer.includes(folder)) + 1)
    .flat()
    .filter((other) => other !== folder);

const OUTSIDE_THE_MODEL = [...notBelow('model'), '@cucumber'];
const FORBIDDEN = {
  ...Object.fromEntries(
    LAYERS.slice(1)
      .flat()
      .map((folder) => [folder, notBelow(folder)]),
  ),
  // A scenario reaches a device only through a target.
  step_definitions: [...notBelow('step_definitions'), 'devices'],
  suite: [...notBelow('suite'), 'devices'],
  model: OUTSIDE_THE_MODEL,
  'model/host': [...OUTSIDE_THE_MODEL, 'devices'],
  'model/devices': [...OUTSIDE_THE_MODEL, 'host'],
  'model/channel': [...OUTSIDE_THE_MODEL, 'host', 'devices', 'media'],
  'model/media': [...OUTSIDE_THE_MODEL, 'host', 'devices', 'channel'],
};
const FILES_AND_PROCESSES = { regex: '^(node:)?(fs|child_process|timers)', message: 'The model only simulates.' };

const importDirection = Object.entries(FORBIDDEN).map(([folder, forbidden]) => ({
  files: [`${folder}/**/*.{ts,tsx}`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)*(model/)?(${forbidden.join('|')})/`,
            message: 'See the import direction in docs/architecture.md.',
          },
          ...(folder.startsWith('model') ? [FILES_AND_PROCESSES] : []),
        ],
      },
    ],
  },
}));

module.exports = defineConfig(
  { ignores: ['dist', 'coverage', 'reports/out', '.stryker-tmp'] },
  js.configs.recommended,
  { files: ['**/*.js', 'bin/tapecert'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  { files: TESTS, extends: [typescript.configs.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      eqeqeq: 'error',
      // An activity that takes no simulated time is still a generator.
      'require-yield': 'off',
    },
  },
  {
    // These loops index typed arrays within their bounds, millions of times a second.
    files: ['model/media/codes/**/*.ts', 'model/media/{pickup,playback,tape}.ts'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  importDirection,
);
