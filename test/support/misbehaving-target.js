// The reference model behind the protocol, with the one flaw that the first argument names.
const { createInterface } = require('node:readline');
const { encode, withBytes } = require('../../dist/targets/exec/messages');
const { ReferenceTarget } = require('../../dist/targets/reference/reference-target');

const [SENSE, WRITE_TAPE_MARK] = [0x04, 0x1f];
const model = new ReferenceTarget();
const flaw = process.argv[2];

const flood = (stream) => {
  const chunk = 'x'.repeat(2 ** 16);
  const more = () => stream.write(chunk, more);
  more();
};

/** Each takes the place of the reply to Write Tape Mark, and to a request for a certain model. */
const FLAWS = {
  exits() {
    console.error('segmentation fault in \u001b[31mtape.c');
    process.exit(3);
  },
  hangs: () => setInterval(() => {}, 1000),
  floods: () => flood(process.stdout),
  'floods-stderr': () => flood(process.stderr),
  babbles: () => console.log('Writing a tape mark...'),
  'wrong-id': (id, result) => process.stdout.write(encode({ id: id + 1, result })),
  'wrong-status': (id, result) =>
    process.stdout.write(encode({ id, result: { ...result, csws: [{ ...result.csws[0], unitStatus: 300 }] } })),
  'no-storage': (id, result) => process.stdout.write(encode({ id, result: { ...result, storage: [] } })),
  'unit-check': (id, result) =>
    process.stdout.write(encode({ id, result: { ...result, csws: [{ ...result.csws[0], unitStatus: 0x0e }] } })),
  unsupported: (id) => process.stdout.write(encode({ id, unsupported: 'no tape marks here' })),
  'not-applicable': (id) => process.stdout.write(encode({ id, notApplicable: 'no such feature' })),
};

(async () => {
  for await (const line of createInterface(process.stdin)) {
    const { id, op, ...request } = withBytes(JSON.parse(line));
    const result = (await model[op](request)) ?? {};
    if (op === 'greet') Object.assign(result, { name: 'Flawed', devices: ['3410'], capabilities: [] });
    if (flaw === 'old-subsystem' && request.program?.[0].command === SENSE) result.storage[0].data[5] = 0;
    if (request.program?.[0].command === WRITE_TAPE_MARK || request.model) FLAWS[flaw](id, result);
    else process.stdout.write(encode({ id, result }));
  }
})();
