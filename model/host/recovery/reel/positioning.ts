import { BACKSPACE_BLOCK, FORWARD_SPACE_BLOCK, READ_BACKWARD } from '../commands';
import type { Incident } from './incident';

const REREADS_BETWEEN_CLEANINGS = 4;

/** Goes back over the block that a command has just passed. */
export async function reposition(incident: Incident, command: number): Promise<void> {
  await incident.move(command === READ_BACKWARD ? FORWARD_SPACE_BLOCK : BACKSPACE_BLOCK);
}

/** The tape cleaner sequence ends where repositioning would, so it takes its place after every fourth reread. */
export function repositionToReread(incident: Incident, read: number, rereads: number): Promise<void> {
  const due = rereads > 0 && rereads % REREADS_BETWEEN_CLEANINGS === 0;
  return due ? passTapeCleaner(incident, read) : reposition(incident, read);
}

async function passTapeCleaner(incident: Incident, read: number): Promise<void> {
  const [backspaces, extraForwardSpaces] = read === READ_BACKWARD ? [4, 1] : [5, -1];
  // The backspace that meets load point passes no block. So if that is the nth, a forward read needs n - 2 forward
  // spaces, and a backward read n (Action V, Step 5).
  let passed = 0;
  while (passed < backspaces && (await incident.move(BACKSPACE_BLOCK))) passed++;
  for (let spaces = 0; spaces < passed + extraForwardSpaces; spaces++) await incident.move(FORWARD_SPACE_BLOCK);
}
