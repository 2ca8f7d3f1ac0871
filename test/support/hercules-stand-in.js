// Answers the console of Hercules 3 as on Windows, with CR LF. It has storage and tape files, and no CPU.
const { appendFileSync, readFileSync, writeFileSync } = require('node:fs');
const { createInterface } = require('node:readline');

const storage = Buffer.alloc(2 ** 20);
const say = (line) => process.stdout.write(`${line}\r\n`);
const tell = (fact) => appendFileSync(process.env.STAND_IN_LOG, `${JSON.stringify(fact)}\n`);

const COMMANDS = {
  loadcore: (file, from) => readFileSync(file).copy(storage, parseInt(from, 16)),
  savecore: (file, from, to) => writeFileSync(file, storage.subarray(parseInt(from, 16), parseInt(to, 16) + 1)),
  restart: () => say('HHCCP011I CPU0000: Disabled wait state'),
  devinit: (_device, file) => tell({ image: readFileSync(file, 'hex') }),
};

tell({ pid: process.pid, directory: process.cwd(), options: process.argv.slice(2) });
say('Hercules Version 3.13');
createInterface(process.stdin).on('line', (line) => {
  const [command, ...operands] = line.split(' ');
  say(line);
  COMMANDS[command]?.(...operands);
});
