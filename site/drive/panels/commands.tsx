import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { commandName } from '../../../suite/command-names';
import { hexByte } from '../../../suite/hex';
import { commandText, EVERYDAY_COMMANDS, otherCommands } from '../menu';
import type { Session } from '../session';
import { useAttempt } from './attempt';

/** Buttons that issue a command or chain it to others, and a box for the notation. A refused text stays in the box. */
export function Commands({ session }: { session: Session }): JSX.Element {
  const { device, steps } = session;
  const [draft, setDraft] = useState('');
  const [chaining, setChaining] = useState(false);
  const [submit, slip] = useAttempt();
  const issueDraft = (): void => void (draft.trim() && submit(draft).then((added) => added && setDraft('')));

  const button = (code: number): JSX.Element => {
    const press = (): void => {
      const text = commandText(code, device, unusedName([...steps.map((step) => step.text), draft]));
      if (chaining) setDraft(draft.trim() ? `${draft.trim()}, chained to ${text}` : text);
      else void submit(text);
    };
    return (
      <button type="button" onClick={press}>
        {commandName(code, device)} <code>{hexByte(code)}</code>
      </button>
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    issueDraft();
  };

  return (
    <section>
      <h2>Issue a command</h2>
      <div class="keys">{EVERYDAY_COMMANDS.map(button)}</div>
      <details>
        <summary>More commands</summary>
        <div class="keys">
          {otherCommands(device).map(button)}
          <button type="button" onClick={() => void submit('the host issues Test I/O')}>
            Test I/O
          </button>
          <button type="button" onClick={() => void submit('the host waits')}>
            Wait
          </button>
        </div>
      </details>
      <label class="choice">
        <input type="checkbox" checked={chaining} onChange={() => setChaining(!chaining)} /> Chain the commands that I
        click, in the box below
      </label>
      <div class="filters">
        <label class="grow">
          <span>Commands, or any step of the suite</span>
          <textarea
            rows={2}
            spellcheck={false}
            autocapitalize="off"
            placeholder="write with C'HELLO', chained to read backward"
            value={draft}
            onInput={(event) => setDraft(event.currentTarget.value)}
            onKeyDown={onKeyDown}
          />
        </label>
        <button type="button" class="primary" onClick={issueDraft}>
          Issue
        </button>
      </div>
      {slip}
      <Notation />
    </section>
  );
}

/** A name for a new block: the first that no step has. */
function unusedName(texts: readonly string[]): string {
  const words = new Set(texts.join(' ').split(/[^\w']+/));
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return letters.find((letter) => !words.has(letter)) ?? `N${words.size}`;
}

const EXAMPLES = [
  "Write (01) with block X (4,000 bytes) + X'FF'",
  'Read Backward (0C) for 10 bytes without SLI',
  'Erase Gap (17), chained to Data Security Erase (97)',
  'the host starts Rewind (07)',
  'the host writes blocks until unit exception',
  'track P is dead over block B for 3 passes',
  'a job runs Write (01) with block Y',
  'sense bit 1.4 (load point) is on',
];

function Notation(): JSX.Element {
  return (
    <details>
      <summary>What can be typed</summary>
      <p class="note">
        A command goes by its name or its code. Enter issues it, and Shift+Enter begins a new line, for several steps or
        a table of CCWs. For example:
      </p>
      <pre class="theirs">{EXAMPLES.join('\n')}</pre>
    </details>
  );
}
