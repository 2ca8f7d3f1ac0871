import { encode, resultBreach, withBytes } from '../exec/messages';
import { type Target, TargetError } from '../target';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

type Method = (request: object) => Promise<object | undefined>;

/**
 * Holds someone else's target to the protocol, as if it were another process: it has a time limit, its results are
 * checked, and it shares no bytes with the scenario that judges it.
 */
export function guarded(target: Target, timeoutSeconds: number): Target {
  async function exchange(op: string, method: Method, request: object = {}): Promise<unknown> {
    const answer = method(withBytes(asJson(request)) as object);
    const result = asJson((await inTime(answer, op, timeoutSeconds)) ?? {});
    const fault = resultBreach(op, request, result);
    if (fault) throw new TargetError(`the target ${fault}`);
    return withBytes(result);
  }

  return new Proxy({} as Target, {
    get(_, op: keyof Target) {
      const method = target[op]?.bind(target) as Method | undefined;
      if (op === 'close') return method;
      return method && ((request?: object) => exchange(op, method, request));
    },
  });
}

function asJson(message: object): unknown {
  return JSON.parse(encode(message));
}

function inTime<Result>(answer: Promise<Result>, op: string, seconds: number): Promise<Result> {
  // A timer that is set for longer goes off at once.
  if (seconds * 1000 > LONGEST_TIMER_MS) return answer;
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    const giveUp = (): void => reject(new TargetError(`the target gave no answer to "${op}" within ${seconds} s`));
    timer = setTimeout(giveUp, seconds * 1000);
  });
  return Promise.race([answer, late]).finally(() => clearTimeout(timer));
}
