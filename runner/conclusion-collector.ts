import {
  type Envelope,
  type Pickle,
  type StepDefinitionPattern,
  StepDefinitionPatternType,
  type TestCase,
  type TestCaseStarted,
  type TestStepResult,
  TestStepResultStatus,
} from '@cucumber/messages';
import { nearestSteps } from '../step_definitions/support/nearest';
import type { Problem } from '../suite/conclusion';
import type { Scenario } from '../suite/scenarios';
import type { RawConclusion } from './raw-conclusion';

export const CONCLUSION_MEDIA_TYPE = 'application/vnd.tapecert.conclusion+json';

const { PASSED, SKIPPED, UNDEFINED } = TestStepResultStatus;

/** Fails a scenario for Cucumber, once its conclusion has been attached. */
export class Concluded extends Error {}

interface Running {
  readonly testCase: TestCase | undefined;
  readonly pickle: Pickle | undefined;
  conclusion?: RawConclusion;
  /** The first step that Cucumber itself did not see through. */
  broken?: Problem;
}

/** Picks each scenario's conclusion out of Cucumber's message stream. */
export class ConclusionCollector {
  private readonly scenarios: ReadonlyMap<string, Scenario>;
  private readonly pickles = new Map<string, Pickle>();
  private readonly testCases = new Map<string, TestCase>();
  private readonly patterns: StepDefinitionPattern[] = [];
  private readonly running = new Map<string, Running>();

  constructor(
    scenarios: readonly Scenario[],
    private readonly conclude: (scenario: Scenario, conclusion: RawConclusion) => void,
    private readonly begin: (scenario: Scenario) => void,
  ) {
    this.scenarios = new Map(scenarios.map((scenario) => [`${scenario.file}:${scenario.line}`, scenario]));
  }

  hear(envelope: Envelope): void {
    const { stepDefinition, pickle, testCase, testCaseStarted, attachment, testStepFinished, testCaseFinished } =
      envelope;
    if (stepDefinition) this.patterns.push(stepDefinition.pattern);
    if (pickle) this.pickles.set(pickle.id, pickle);
    if (testCase) this.testCases.set(testCase.id, testCase);
    if (testCaseStarted) this.start(testCaseStarted);

    const running = this.running.get((attachment ?? testStepFinished ?? testCaseFinished)?.testCaseStartedId ?? '');
    if (!running) return;
    if (attachment?.mediaType === CONCLUSION_MEDIA_TYPE)
      running.conclusion = JSON.parse(attachment.body) as RawConclusion;
    if (testStepFinished && escapedTheWorld(testStepFinished.testStepResult)) {
      const { status, message } = testStepFinished.testStepResult;
      const stepId = running.testCase?.testSteps.find(({ id }) => id === testStepFinished.testStepId)?.pickleStepId;
      const step = running.pickle?.steps.find(({ id }) => id === stepId)?.text;
      running.broken ??= {
        message:
          status === UNDEFINED ? this.undefinedStep(step ?? '') : (message ?? `the step is ${status.toLowerCase()}`),
        step,
      };
    }
    if (testCaseFinished) this.finish(running);
  }

  private undefinedStep(text: string): string {
    const patterns = this.patterns.map(({ type, source }) =>
      type === StepDefinitionPatternType.REGULAR_EXPRESSION ? new RegExp(source) : source,
    );
    const nearest = nearestSteps(text, patterns).map((form) => `"${form}"`);
    return `the step is undefined${nearest.length > 0 ? `; the nearest defined steps are ${nearest.join(', ')}` : ''}`;
  }

  private start({ id, testCaseId }: TestCaseStarted): void {
    const testCase = this.testCases.get(testCaseId);
    const pickle = this.pickles.get(testCase?.pickleId ?? '');
    this.running.set(id, { testCase, pickle });
    const scenario = this.scenarioOf(pickle);
    if (scenario) this.begin(scenario);
  }

  private finish(running: Running): void {
    const scenario = this.scenarioOf(running.pickle);
    if (scenario) this.conclude(scenario, finalConclusion(running));
  }

  private scenarioOf(pickle: Pickle | undefined): Scenario | undefined {
    return this.scenarios.get(`${pickle?.uri.replaceAll('\\', '/')}:${pickle?.location?.line}`);
  }
}

function escapedTheWorld({ status, exception }: TestStepResult): boolean {
  return status !== PASSED && status !== SKIPPED && exception?.type !== Concluded.name;
}

/** A step that is undefined or ambiguous never reaches the world, and must not leave a verdict on the device. */
function finalConclusion({ conclusion, broken }: Running): RawConclusion {
  return broken || !conclusion
    ? { verdict: 'error', problem: broken ?? { message: 'the scenario came to no conclusion' } }
    : conclusion;
}
