import '../notation/parameter-types';
import type { Attempted, TapeWorld } from './world';

/**
 * It gets the world, then what the pattern captured, then any table or doc string. It must declare each, because
 * Cucumber counts them. An optional part that the step leaves out is null.
 */
type Body<Parameters extends unknown[]> = (world: TapeWorld, ...parameters: Parameters) => void | Promise<void>;
type Code<Parameters extends unknown[]> = (this: TapeWorld, ...parameters: Parameters) => Attempted;

/** The code of a step that sets something up or does something. Whatever it throws becomes the scenario's verdict. */
export function step<Parameters extends unknown[]>(body: Body<Parameters>): Code<Parameters> {
  return codeOf(body, false);
}

/** The code of a step that a device can fail. Every scenario needs one. */
export function check<Parameters extends unknown[]>(body: Body<Parameters>): Code<Parameters> {
  return codeOf(body, true);
}

function codeOf<Parameters extends unknown[]>(body: Body<Parameters>, isCheck: boolean): Code<Parameters> {
  function code(this: TapeWorld, ...parameters: Parameters): Attempted {
    return this.runStep(() => body(this, ...parameters), isCheck);
  }
  return Object.defineProperty(code, 'length', { value: body.length - 1 });
}
