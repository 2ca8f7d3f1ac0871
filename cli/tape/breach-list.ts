import { type Breach, describeBreach } from '../../analysis/volumes/checker';
import { type Rule, RULES } from '../../analysis/volumes/rules';
import { PagedList } from '../paged-list';

/** One wrong field in HDR2 can put every block of a file in breach. */
const SHOWN_OF_A_KIND = 10;

/** The breaches of a volume in words, by data set and then by rule. */
export class BreachList {
  count = 0;
  private readonly finished = new PagedList<string>();
  private readonly kinds = new Map<Rule, { readonly shown: string[]; more: number }>();
  private section: Breach['section'];

  add(breach: Breach): void {
    if (breach.section !== this.section) this.finishSection();
    this.section = breach.section;
    this.count++;
    const kind = this.kinds.get(breach.rule) ?? { shown: [], more: 0 };
    this.kinds.set(breach.rule, kind);
    if (kind.shown.length < SHOWN_OF_A_KIND) kind.shown.push(describeBreach(breach));
    else kind.more++;
  }

  lines(): Iterable<string> {
    this.finishSection();
    return this.finished;
  }

  private finishSection(): void {
    for (const [rule, { shown, more }] of this.kinds) {
      const lines = [...shown, ...(more > 0 ? [`and ${more} more like these`] : []), `  rule ${rule}: ${RULES[rule]}`];
      for (const line of lines) this.finished.push(line);
    }
    this.kinds.clear();
  }
}
