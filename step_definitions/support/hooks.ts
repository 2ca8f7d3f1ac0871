import { After, AfterAll, Before, setWorldConstructor } from '@cucumber/cucumber';
import { Bench } from './bench';
import { CONCLUSION_MEDIA_TYPE } from './conclusion-collector';
import { closeSession } from './session';

setWorldConstructor(Bench);

Before({ timeout: -1 }, function (this: Bench, { pickle }) {
  return this.attempt(() => this.begin(pickle));
});

After(function (this: Bench) {
  try {
    return this.attempt(() => this.finish());
  } finally {
    this.attach(JSON.stringify(this.conclusion()), CONCLUSION_MEDIA_TYPE);
  }
});

// The runner closes a target that it opened itself; a parallel worker has its own.
if (process.env.CUCUMBER_WORKER_ID !== undefined) {
  AfterAll({ timeout: -1 }, closeSession);
  // If the runner is killed, the target would keep an idle worker alive for ever.
  process.once('disconnect', () => process.exit());
}
