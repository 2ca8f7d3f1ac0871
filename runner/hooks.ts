import { After, Before, setWorldConstructor } from '@cucumber/cucumber';
import { TapeWorld } from '../step_definitions/support/world';
import { conclude } from './conclude';
import { CONCLUSION_MEDIA_TYPE } from './conclusion-collector';

setWorldConstructor(TapeWorld);

Before(function (this: TapeWorld, { pickle }) {
  return this.attempt(() => this.begin(pickle));
});

After(function (this: TapeWorld) {
  try {
    return this.attempt(() => this.finish());
  } finally {
    this.attach(JSON.stringify(conclude(this)), CONCLUSION_MEDIA_TYPE);
  }
});
