import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

const SAID_MS = 2000;

export function CopyButton({ label, text }: { label: string; text: () => string }): JSX.Element {
  const [said, setSaid] = useState<string>();
  // There is no clipboard on a page served without TLS.
  const copy = (): void =>
    void Promise.resolve()
      .then(() => navigator.clipboard.writeText(text()))
      .then(
        () => setSaid('Copied'),
        () => setSaid('Select it to copy'),
      )
      .then(() => setTimeout(() => setSaid(undefined), SAID_MS));
  return (
    <button onClick={copy} aria-live="polite">
      {said ?? label}
    </button>
  );
}

export function Command({ text }: { text: string }): JSX.Element {
  return (
    <div class="command">
      <code>{text}</code>
      <CopyButton label="Copy" text={() => text} />
    </div>
  );
}
