import type { Tape } from '../../media/tape';
import { type Indicators, NoSuchPart, type OperatorAction, type Panel } from '../subsystem';
import { driveReset } from './checks';
import { controlUnitOf } from './design';
import type { Drive } from './drive/drive';
import { endForcedLogging } from './drive/hardware';
import type { Loader } from './drive/loader';
import { blankTape, insert, noticeReady, powerOff, powerOn, remove, unloadByHand } from './drive/loading';
import type { Ibm3480 } from './ibm3480';

/** What each key, or each position of a switch, does. */
type Actions = Readonly<Record<string, () => void>>;

const INPUT_STACK_CARTRIDGES = 6;

/** The keys, switches and indicators of the control units and the drives, and the operator's hands. */
export class OperatorPanel implements Panel {
  /** Each switch that is at Disable, Offline or Off, with the paths that it cuts off. */
  private readonly cutOff = new Map<string, readonly string[]>();
  private inHand: Tape | undefined;

  constructor(private readonly subsystem: Ibm3480) {}

  enables(path: string): boolean {
    return ![...this.cutOff.values()].flat().includes(path);
  }

  operate({ unit, control, position }: OperatorAction): void {
    const drive = this.subsystem.installed(unit);
    const name = position === undefined ? control : `${control}: ${position}`;
    const actions = { ...this.ofDrive(drive), ...(drive.loader && ofLoader(drive.loader)), ...this.ofControlUnits() };
    if (!Object.hasOwn(actions, name)) throw new NoSuchPart(`this 3480 has no "${name}"`);
    actions[name]?.();
    noticeReady(drive);
  }

  observe(unit: number): Indicators {
    const { display, transport } = this.subsystem.installed(unit);
    return {
      Display: display.text,
      Attention: display.attention,
      'Door Open': transport.cartridge === 'absent' || transport.cartridge === 'unloaded',
    };
  }

  private ofDrive(drive: Drive): Actions {
    const { transport } = drive;
    return {
      'Ready Switch: Ready': () => {
        transport.switchedReady = true;
        if (transport.stoppedBy === driveReset) transport.stoppedBy = undefined;
      },
      'Ready Switch: Not Ready': () => (transport.switchedReady = false),
      'Online Switch: Online': () => (transport.switchedOnline = true),
      'Online Switch: Offline': () => (transport.switchedOnline = false),
      'Drive Power: On': () => {
        powerOn(drive);
        this.subsystem.traffic.powerRestored(drive.address);
      },
      'Drive Power: Off': () => powerOff(drive),
      Reset: () => (transport.stoppedBy = driveReset),
      'Rewind Unload': () => unloadByHand(drive),
      'Cartridge: Removed': () => {
        if (transport.cartridge === 'absent') throw new NoSuchPart(`drive ${drive.address} holds no cartridge`);
        remove(drive);
        this.inHand = transport.head.tape;
      },
      'Cartridge: Inserted': () => {
        requireEmpty(drive);
        insert(drive, this.inHand ?? blankTape());
        this.inHand = undefined;
      },
      // The drive cleans itself and gives the cartridge back. That is no load, so no message ends.
      'Cartridge: Cleaning': () => requireEmpty(drive),
    };
  }

  private ofControlUnits(): Actions {
    const { design, drives } = this.subsystem;
    const actions: Record<string, () => void> = {};
    const addSwitch = (name: string, on: string, off: string, paths: string[], reset: () => void): void => {
      actions[`${name}: ${on}`] = () => this.cutOff.delete(name);
      actions[`${name}: ${off}`] = () => {
        this.cutOff.set(name, paths);
        reset();
      };
    };
    for (const path of design.paths) {
      addSwitch(`Channel ${path}`, 'Enable', 'Disable', [path], () => this.subsystem.systemReset(path));
    }
    for (const number of design.dualControlUnit ? [0, 1] : [0]) {
      const paths = design.paths.filter((path) => controlUnitOf(path) === number);
      const served = drives.filter(({ user }) => controlUnitOf(user) === number);
      const initialize = (): void => {
        for (const path of paths) this.subsystem.systemReset(path);
        endForcedLogging(drives);
      };
      actions[`CU ${number} IML`] = initialize;
      addSwitch(`CU ${number} Switch`, 'Online', 'Offline', paths, initialize);
      addSwitch(`CU ${number} Power`, 'On', 'Off', paths, () => {
        for (const drive of served) drive.writeBuffer.clear();
        initialize();
        for (const drive of served) drive.allegiance.forgetDeferred();
      });
    }
    return actions;
  }
}

function ofLoader(loader: Loader): Actions {
  const stacks = Array.from(
    { length: INPUT_STACK_CARTRIDGES + 1 },
    (_, count) => [`Input Stack: ${count}`, () => (loader.inputStack = count)] as const,
  );
  return {
    ...Object.fromEntries(stacks),
    'Loader Mode: System': () => (loader.systemMode = true),
    'Loader Mode: Manual': () => (loader.systemMode = false),
    'Output Stack: Full': () => (loader.outputStackFull = true),
    'Output Stack: Empty': () => (loader.outputStackFull = false),
  };
}

function requireEmpty({ transport, address }: Drive): void {
  if (transport.cartridge !== 'absent') throw new NoSuchPart(`drive ${address} holds a cartridge already`);
}
