import type { Clock } from '../../../clock';
import type { CartridgeState } from './transport';

export type DisplayEvent = 'tape motion' | 'removal' | 'load';

interface Message {
  readonly text: string;
  readonly until: readonly DisplayEvent[];
}

const Control = { alternate: 0x10, blink: 0x08, second: 0x04 };
const Overlay = { untilMotion: 0b000, untilRemoved: 0b001, untilLoaded: 0b010, exchange: 0b111 };

const SHOWN_US = 2_000_000;
const TURN_US = SHOWN_US + 500_000;
/** How long a message shows that the drive does not keep. The manual says only "momentarily". */
const MOMENT_US = 1_000_000;

/** The eight characters and the attention lights on the front of a drive. */
export class Display {
  /** The drive shows a check code of its own, until it is next loaded. */
  checkCode = false;
  private messages: readonly Message[] = [];
  private control = 0;
  private sinceUs = 0;
  private endsUs = Infinity;

  constructor(private readonly clock: Clock) {}

  get text(): string {
    const { control, showing } = this;
    if (this.checkCode) return 'CHK';
    const elapsedUs = this.clock.nowUs - this.sinceUs;
    if (control & (Control.alternate | Control.blink) && elapsedUs % TURN_US >= SHOWN_US) return '';
    const index =
      control & Control.alternate ? Math.floor(elapsedUs / TURN_US) : Number((control & Control.second) !== 0);
    // If only one of the two messages is kept, it shows in the place of both.
    return showing[index % showing.length]?.text ?? '';
  }

  get attention(): boolean {
    return this.showing.length > 0 && [Overlay.untilLoaded, Overlay.exchange].includes(this.control >> 5);
  }

  /**
   * Load Display (9F). A message with overlay 001 lasts until the cartridge is out, and one with 010 until the drive is
   * loaded. Where that is so already, it shows for a moment only.
   */
  load(control: number, texts: readonly [string, string], cartridge: CartridgeState): void {
    const overlay = control >> 5;
    const messages = messagesOf(overlay, texts, cartridge);
    if (!messages) return;
    this.messages = messages;
    this.control = control;
    this.sinceUs = this.clock.nowUs;
    const momentary =
      (overlay === Overlay.untilRemoved && cartridge === 'absent') ||
      (overlay === Overlay.untilLoaded && cartridge === 'loaded');
    this.endsUs = momentary ? this.sinceUs + MOMENT_US : Infinity;
  }

  notice(event: DisplayEvent): void {
    this.messages = this.messages.filter(({ until }) => !until.includes(event));
    this.checkCode &&= event !== 'load';
  }

  private get showing(): readonly Message[] {
    return this.clock.nowUs < this.endsUs ? this.messages : [];
  }
}

/** Nothing for overlay 011, which leaves the display alone, or for one that is not defined. */
function messagesOf(
  overlay: number,
  [first, second]: readonly [string, string],
  cartridge: CartridgeState,
): Message[] | undefined {
  const untilRemoved: Message = { text: first, until: ['removal', 'load'] };
  switch (overlay) {
    case Overlay.untilMotion:
      return [first, second].map((text) => ({ text, until: ['tape motion'] }));
    case Overlay.untilRemoved:
      return [untilRemoved];
    case Overlay.untilLoaded:
      return [{ text: first, until: ['load'] }];
    case Overlay.exchange:
      return [...(cartridge === 'absent' ? [] : [untilRemoved]), { text: second, until: ['load'] }];
    default:
      return undefined;
  }
}
