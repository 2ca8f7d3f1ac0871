import type { Injected } from '../../model/faults';
import type { Fault } from '../../targets/target';
import { sessionModel } from './session';
import type { TapeWorld } from './world';

/** The faults and defects that a scenario has injected. Only the model can tell whether they struck. */
export class Injections {
  /** What the scenario says of them. Unless it says otherwise, every one must strike. */
  expectation: 'all strike' | 'one does not strike' | 'need not strike' = 'all strike';
  private readonly made: { readonly step: string; readonly injected: Injected }[] = [];

  async inject(world: TapeWorld, fault: Fault, action: string): Promise<void> {
    await world.ask('inject', fault, action);
    const injected = sessionModel()?.injected.at(-1);
    if (injected) this.add(world.trace.step, injected);
  }

  add(step: string, injected: Injected): void {
    this.made.push({ step, injected });
  }

  /** How what came of them differs from what the scenario says, and at which step. */
  get mistake(): { message: string; step: string } | undefined {
    const [idle, alsoIdle] = this.made.filter(({ injected }) => !injected.struck);
    const [first] = this.made;
    if (!first || this.expectation === 'need not strike') return undefined;
    if (this.expectation === 'one does not strike' && !idle)
      return { message: 'the fault struck, though the scenario says that it does not', step: first.step };
    const unexcused = this.expectation === 'all strike' ? idle : alsoIdle;
    const message = 'the fault never struck; if that is the point of the scenario, add "the fault does not strike"';
    return unexcused && { message, step: unexcused.step };
  }
}
