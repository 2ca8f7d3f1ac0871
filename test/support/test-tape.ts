import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { itemsOf } from '../../model/media/images/item';
import { encodeImage } from '../../model/media/images/writer';
import { DISABLED_WAIT } from '../../targets/hercules/messages';
import { Child } from '../../targets/process/child';
import { Janitor } from '../../targets/process/janitor';

export const ARCHITECTURES = ['S/370', 'ESA/390'];

/** The image of a tape with one block. */
export const holding = (data) => encodeImage(itemsOf([{ data }]), 'aws');
export const LABEL = Buffer.concat([Buffer.from('e5d6d3f1', 'hex'), Buffer.alloc(76, 0xf1)]);

/** What Hercules' devices say that they are, and as many further units as they could want. */
export function optionsForHercules(device) {
  const [model, features] = {
    3410: ['3', ['dual-density']],
    3420: ['3', ['one-channel']],
    3480: ['31', ['single-control-unit', 'no-loader']],
  }[device];
  const range = (first, last) => Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  return {
    ...{ device, model, features, name: 'Hercules', patience: 120, hercules: 0x180, changer: 0x183, absent: 0x187 },
    ...{ empty: range(0x188, 0x19f), protected: range(0x1a0, 0x1cf), short: range(0x1d0, 0x1df) },
    spare: range(0x200, 0x2ff),
  };
}

/** Starts Hercules on the configuration file in a folder, types `ipl`, and returns the wait code in hexadecimal. */
export async function ipl(
  folder,
  architecture,
  { edit = (text) => text, executable = 'hercules', timeoutSeconds = 300 } = {},
) {
  const file = path.join(folder, 'hercules.cnf');
  writeFileSync(file, edit(readFileSync(file, 'utf8').replace(/^ARCHMODE .*/m, `ARCHMODE ${architecture}`)));
  const janitor = await Janitor.hire();
  const options = { name: 'Hercules', cwd: folder, janitor, timeoutSeconds, keepsStandardError: false };
  const hercules = new Child([executable, '-d', '-f', 'hercules.cnf', 'EXTERNALGUI'], options);
  try {
    let stopped = false;
    const outcome = (line) => {
      // Its CPU takes a moment to stop after start-up.
      if (/ipl rejected/.test(line)) return 'again';
      stopped ||= DISABLED_WAIT.test(line);
      return stopped ? /000A0000 ?00([\dA-F]{6})/.exec(line)?.[1] : undefined;
    };
    for (;;) {
      const code = await hercules.ask('ipl 180\n', 'disabled wait', outcome);
      if (code !== 'again') return code;
    }
  } finally {
    await hercules.kill();
    await janitor.dismiss();
  }
}

export function folderWith(parent, files) {
  mkdirSync(parent, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(path.join(parent, name), content as Buffer);
  return parent;
}
