import { setImmediate } from 'node:timers/promises';
import { After, Before, setWorldConstructor } from '@cucumber/cucumber';
import { Bench } from './bench';
import { CONCLUSION_MEDIA_TYPE } from './conclusion-collector';

/** Often enough that another worker hardly waits for its next batch. */
const SCENARIOS_PER_PAUSE = 16;
let begun = 0;

setWorldConstructor(Bench);

Before({ timeout: -1 }, function (this: Bench, { pickle }) {
  return this.attempt(() => {
    this.begin(pickle);
    return this.parameters.pauses && begun++ % SCENARIOS_PER_PAUSE === 0 ? setImmediate() : undefined;
  });
});

After(function (this: Bench) {
  try {
    return this.attempt(() => this.finish());
  } finally {
    this.attach(JSON.stringify(this.conclusion()), CONCLUSION_MEDIA_TYPE);
  }
});
