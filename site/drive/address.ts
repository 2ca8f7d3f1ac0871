/** The drive page's addresses, for other pages to link to without loading the model. */

import type { SuiteScenario } from '../../reports/site/site-data';
import { href } from '../route';
import { commandText, setUps } from './menu';

/** Host software, recording codes and configuration checks may work on something other than a subsystem. */
export function opensOnTheDrive({ device, level, steps }: SuiteScenario): boolean {
  return steps.length > 0 && device !== 'system3' && level !== 'recording' && level !== 'configuration';
}

export function addressOpening({ id }: SuiteScenario): string {
  return href('drive', '', { scenario: id });
}

export function addressTrying(device: string, code: number): string {
  return href('drive', '', {
    device,
    steps: `Given ${setUps(device)[0]}\nWhen the host issues ${commandText(code, device, 'W')}`,
  });
}
