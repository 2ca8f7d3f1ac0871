import { EBCDIC } from '../../../media/code-pages';
import { commandReject, driveEquipmentCheck, loadDisplayCheck } from '../checks';
import { type Command, normalEnd } from '../command';

const AUTOMATIC_LOAD_REQUEST = 0x01;

export const loadDisplay: Command = {
  code: 0x9f,
  argumentLength: 17,
  needs: 'online',
  supervisor: true,
  deferredChecks: 'none',
  run({ drive, argument }) {
    const [control = 0] = argument;
    const { transport, display, loader } = drive;
    if (control & AUTOMATIC_LOAD_REQUEST && !loader) return commandReject;
    return () => {
      if (transport.cartridge === 'loading') return loadDisplayCheck;
      if (display.checkCode) return driveEquipmentCheck;
      const messages = [EBCDIC.decode(argument.subarray(1, 9)), EBCDIC.decode(argument.subarray(9))] as const;
      display.load(control, messages, transport.cartridge);
      return (control & AUTOMATIC_LOAD_REQUEST && loader?.requestLoad()) || normalEnd;
    };
  },
};
