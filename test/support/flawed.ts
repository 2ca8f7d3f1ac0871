import path from 'node:path';

export const flawed = (flaw) => ['--target', `exec:node "${path.join(__dirname, 'misbehaving-target.js')}" ${flaw}`];
export const only = (...ids) => ids.flatMap((id) => ['--scenario', id]);

/** Two scenarios, in the order in which they run. Only the first writes a tape mark, where each flaw lies. */
export const [MARK, NO_MARK] = ['3410.write-tape-mark.mark', '3410.write.gap'];
