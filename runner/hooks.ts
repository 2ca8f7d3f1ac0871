import { After, Before, setDefaultTimeout, setWorldConstructor } from '@cucumber/cucumber';
import { TapeWorld } from '../step_definitions/support/world';
import { Concluded, CONCLUSION_MEDIA_TYPE } from './conclusion-collector';
import { rawConclusion } from './raw-conclusion';

setWorldConstructor(TapeWorld);
// The target keeps the time limit.
setDefaultTimeout(-1);

Before(function (this: TapeWorld, { pickle }) {
  return this.attempt(() => this.begin(pickle));
});

After(async function (this: TapeWorld) {
  await this.attempt(() => this.finish());
  const conclusion = rawConclusion(this);
  this.attach(JSON.stringify(conclusion), CONCLUSION_MEDIA_TYPE);
  // For a plain `cucumber-js`, which knows nothing of the attachment.
  const { verdict, problem } = conclusion;
  if (verdict === 'fail' || verdict === 'error')
    throw new Concluded(`${problem?.message}${problem?.step ? `, at "${problem.step}"` : ''}`);
});
