export interface UnitTest {
  readonly name: string;
  run(): Promise<void>;
}

type Body = (context: { skip(): void }) => unknown;
type Parameters = [name: string, body: Body] | [name: string, options: { skip?: unknown }, body: Body];

/** Stands in for as much of `node:test` as the model's unit tests use, and puts each test in `tests`. */
export function collectInto(tests: UnitTest[]): object {
  const context = { skip: () => undefined };
  const unlessSkipped =
    (take: (name: string, body: Body) => unknown) =>
    (...parameters: Parameters): void => {
      if (parameters.length === 2) take(...parameters);
      else if (!parameters[1].skip) take(parameters[0], parameters[2]);
    };
  const it = unlessSkipped((name, body) => tests.push({ name, run: async () => void (await body(context)) }));
  return { describe: unlessSkipped((_name, body) => body(context)), it, test: it };
}
