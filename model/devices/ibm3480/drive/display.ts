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

/** The eight characters and the attention lights on the front of a drive. */
export class Display {
  /** The drive shows a check code of its own, until it is next loaded. */
  checkCode = false;
  private messages: readonly Message[] = [];
  private control = 0;
  private sinceUs = 0;

  constructor(private readonly clock: Clock) {}

  get text(): string {
    const { control, messages } = this;
    if (this.checkCode) return 'CHK';
    const elapsedUs = this.clock.nowUs - this.sinceUs;
    if (control & (Control.alternate | Control.blink) && elapsedUs % TURN_US >= SHOWN_US) return '';
    const index =
      control & Control.alternate ? Math.floor(elapsedUs / TURN_US) : Number((control & Control.second) !== 0);
    // A message that is left alone shows in the place of both.
    return messages[index % messages.length]?.text ?? '';
  }

  get attention(): boolean {
    return this.messages.length > 0 && [Overlay.untilLoaded, Overlay.exchange].includes(this.control >> 5);
  }

  /** A message whose end has come already would show for a moment only, so it is not kept. */
  load(control: number, texts: readonly [string, string], cartridge: CartridgeState): void {
    const messages = messagesOf(control >> 5, texts, cartridge);
    if (!messages) return;
    this.messages = messages;
    this.control = control;
    this.sinceUs = this.clock.nowUs;
    if (cartridge === 'absent') this.notice('removal');
  }

  notice(event: DisplayEvent): void {
    this.messages = this.messages.filter(({ until }) => !until.includes(event));
    this.checkCode &&= event !== 'load';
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
      return cartridge === 'loaded' ? [] : [{ text: first, until: ['load'] }];
    case Overlay.exchange:
      return [untilRemoved, { text: second, until: ['load'] }];
    default:
      return undefined;
  }
}
