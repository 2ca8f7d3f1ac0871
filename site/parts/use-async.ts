import { type Inputs, useLayoutEffect, useState } from 'preact/hooks';

/** The result of the latest work to have ended. It stays while further work is under way, so that nothing flickers. */
export function useAsync<Result>(work: () => Promise<Result>, inputs: Inputs): { result?: Result; error?: Error } {
  const [state, setState] = useState<{ result?: Result; error?: Error }>({});
  useLayoutEffect(() => {
    let wanted = true;
    work().then(
      (result) => wanted && setState({ result }),
      (error: Error) => wanted && setState({ error }),
    );
    return () => (wanted = false);
  }, inputs);
  return state;
}
