import type { Address } from '../../channel/control-unit';
import type { Command } from './command';
import { isAt } from './status-stack';

/** The commands so far of each channel program that is under way. */
export class Chains {
  private chains: (Address & { readonly commands: readonly Command[] })[] = [];

  get any(): boolean {
    return this.chains.length > 0;
  }

  of({ path, unit }: Address): readonly Command[] {
    return this.chains.find((chain) => isAt(chain, path, unit))?.commands ?? [];
  }

  /** A chain may loop for ever, so each command is kept once, in its latest place. */
  extend({ path, unit }: Address, command: Command): void {
    const commands = [...this.of({ path, unit }).filter((earlier) => earlier !== command), command];
    this.end(path, unit);
    this.chains.push({ path, unit, commands });
  }

  end(path: string, unit?: number): void {
    this.chains = this.chains.filter((chain) => !isAt(chain, path, unit));
  }
}
