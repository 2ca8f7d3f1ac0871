import { isDeepStrictEqual } from 'node:util';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import type { Ccw } from '../../targets/target';
import { Command } from './commands';
import type { Needs } from './needs';

const PATH = 'A';

/**
 * A 3480 keeps a channel path's group ID, for all its drives, until a system reset, which no program can give. So a
 * scenario may follow others that set one only if, on the model, that makes no difference to its answers.
 */
export class PathGroups {
  private readonly setting: (readonly Ccw[])[] = [];

  async admits(needs: Needs): Promise<boolean> {
    if (!setsPathGroup(needs) || this.setting.length === 0) return true;
    return isDeepStrictEqual(await answersTo(needs, []), await answersTo(needs, this.setting));
  }

  add({ requests }: Needs): void {
    for (const request of requests)
      if (request.name === 'start' && request.program.some(({ command }) => command === Command.setPathGroupId))
        this.setting.push(request.program);
  }
}

export function setsPathGroup({ commands }: Needs): boolean {
  return commands.has(Command.setPathGroupId);
}

/** What the model answers to a scenario, after the `earlier` programs have been issued to a further drive. */
async function answersTo({ requests }: Needs, earlier: readonly (readonly Ccw[])[]): Promise<unknown[]> {
  const model = new ReferenceTarget();
  const answers: unknown[] = [];
  for (const request of requests) {
    if (request.name === 'configure') {
      const { units } = request.configuration;
      await model.configure({ ...request.configuration, units: [...units, {}] });
      for (const program of earlier)
        for (const each of [program, [{ command: Command.sense, count: 32 }]])
          await model.start({ path: PATH, unit: units.length, program: each });
    } else if (request.name === 'mount') await model.mount(request);
    else {
      const { conditionCode, csws, storage } = await model.start({ path: PATH, ...request });
      answers.push([conditionCode, csws.map((csw) => ({ ...csw, microseconds: 0 })), storage]);
    }
  }
  return answers;
}
