// What a user of the package might write. test/package.test.ts compiles and runs it against an installed copy.
import {
  certify,
  decodeFrames,
  decodeImage,
  encodeFrames,
  type Recording,
  ReferenceTarget,
  type RequestOf,
  type Target,
  Unsupported,
} from 'tapecert';

const model = new ReferenceTarget();
const target: Target = {
  greet: async () => ({ protocol: 1, name: 'Mine', version: '1', devices: ['3410'], capabilities: [] }),
  configure: (configuration) => model.configure(configuration),
  async mount(request: RequestOf<'mount'>) {
    if (request.medium.writeProtected) throw new Unsupported('no rings');
    return model.mount(request);
  },
  start: (request) => model.start(request),
};
const { summary } = await certify(target, { scenarios: ['3410.write.gap'] });

// @ts-expect-error Were the declarations missing, this would be allowed.
const wrong: Recording = { tracks: 8, density: 800 };
const pe: Recording = { ...wrong, tracks: 9, density: 1600 };
const { record } = decodeFrames(encodeFrames({ tapeMark: true }, pe), pe);
const [item] = decodeImage(Uint8Array.of(0, 0, 0, 0, 0x40, 0), 'aws');

console.log(JSON.stringify([summary.pass, record, item]));
