import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Command, CopyButton } from '../../parts/copy';
import { useAsync } from '../../parts/use-async';
import { exported } from '../export';
import type { Session } from '../session';

const FILE = 'tried.feature';

/** Two ways to take a session along: its address, and a scenario. */
export function Keep({ session }: { session: Session }): JSX.Element {
  const [wanted, setWanted] = useState(false);
  const { result } = useAsync(async () => (wanted ? exported(session) : undefined), [session, wanted]);
  return (
    <>
      <div class="keys keep">
        <CopyButton label="Copy the address" text={() => location.href} />
        <button aria-expanded={wanted} onClick={() => setWanted(!wanted)}>
          Give it as a scenario
        </button>
      </div>
      {result && (
        <section aria-label="As a scenario">
          <pre class="feature theirs">{result.feature}</pre>
          {result.problem && <p class="slip theirs">As it stands, even the model does not pass it: {result.problem}</p>}
          <p class="note">
            Its checks are the model's answers; take out any that the manual leaves open.{' '}
            <a download={FILE} href={`data:text/plain;charset=utf-8,${encodeURIComponent(result.feature)}`}>
              Save it as {FILE}
            </a>
            , and add <code>--target</code> to run it on an emulator.
          </p>
          <Command text={`npx tapecert run --features ${FILE}`} />
        </section>
      )}
    </>
  );
}
