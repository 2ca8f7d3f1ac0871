// For editors, and for `npx cucumber-js`: the features on the reference model, straight from the source.
module.exports = {
  default: {
    requireModule: ['ts-node/register'],
    require: ['runner/hooks.ts', 'step_definitions/**/*.steps.ts'],
  },
};
