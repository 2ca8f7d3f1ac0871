import { type FunctionComponent, type JSX, render } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CausePage } from './pages/cause';
import { CertificatePage } from './pages/certificate';
import { ComparePage } from './pages/compare';
import { ContradictionsPage } from './pages/contradictions';
import { CoveragePage } from './pages/coverage';
import { DecoderPage } from './pages/decoder';
import { DrivePage } from './pages/drive';
import { LevelPage } from './pages/level';
import { LookupPage } from './pages/lookup';
import { ManualPage } from './pages/manual';
import { ProgramPage } from './pages/program';
import { RequirementPage } from './pages/requirement';
import { ScenarioPage } from './pages/scenario';
import { TopicPage } from './pages/topic';
import { NotFound } from './parts/layout';
import { Targets } from './parts/targets';
import { report, reports } from './report';
import { href, type Route, useRoute } from './route';

const SEVERAL = reports.length > 1;

const TABS = {
  ...(SEVERAL && { compare: 'Compare' }),
  certificate: 'Certificate',
  drive: 'Try a drive',
  manual: 'Manual',
  lookup: 'Look up',
  program: 'Programs',
  contradictions: 'Contradictions',
  coverage: 'Coverage',
  decoder: 'Sense decoder',
};

/** Each page, with the tab that it lies under. */
const PAGES = new Map<string, readonly [FunctionComponent<Route>, keyof typeof TABS]>([
  ['', SEVERAL ? [ComparePage, 'compare'] : [CertificatePage, 'certificate']],
  ['compare', [ComparePage, 'compare']],
  ['certificate', [CertificatePage, 'certificate']],
  ['level', [LevelPage, 'certificate']],
  ['cause', [CausePage, 'certificate']],
  ['drive', [DrivePage, 'drive']],
  ['program', [ProgramPage, 'program']],
  ['manual', [ManualPage, 'manual']],
  ['requirement', [RequirementPage, 'manual']],
  ['scenario', [ScenarioPage, 'manual']],
  ['lookup', [LookupPage, 'lookup']],
  ['topic', [TopicPage, 'lookup']],
  ['contradictions', [ContradictionsPage, 'contradictions']],
  ['coverage', [CoveragePage, 'coverage']],
  ['decoder', [DecoderPage, 'decoder']],
]);

/** The tabs whose pages are the same whichever target is chosen. */
const OF_NO_TARGET: readonly unknown[] = ['compare', 'drive', 'decoder'];

function Site(): JSX.Element {
  const route = useRoute();
  const [Page, tab] = PAGES.get(route.page) ?? [NotFound];
  const place = [
    route.page,
    route.subject,
    route.query.title,
    route.query.cause,
    route.query.chapter,
    route.query.section,
  ].join('/');
  const main = useRef<HTMLElement>(null);
  const arrived = useRef(false);

  // A change of fragment loads no page, so do what loading one would.
  useLayoutEffect(() => {
    document.title = `${main.current?.querySelector('h1')?.textContent} · tapecert`;
    if (arrived.current) {
      main.current?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    arrived.current = true;
  }, [place]);

  return (
    <>
      <header class="masthead">
        <button class="skip" onClick={() => main.current?.focus()}>
          Skip to the content
        </button>
        <a class="brand" href={href('')}>
          <Reel /> tapecert
        </a>
        <nav aria-label="Report">
          {Object.entries(TABS).map(([page, title]) => (
            <a href={href(page)} aria-current={page === tab && 'page'}>
              {title}
            </a>
          ))}
        </nav>
      </header>
      <main ref={main} tabIndex={-1}>
        {SEVERAL && !OF_NO_TARGET.includes(tab) && <Targets {...route} />}
        <Page key={place} {...route} />
      </main>
      <footer>
        tapecert {report.run.suite.version} on <bdi>{reports.map(({ label }) => label).join('; ')}</bdi>. The statements
        are in our own words, model-labelled from OCR text of the manuals.
      </footer>
    </>
  );
}

function Reel(): JSX.Element {
  return (
    <svg viewBox="0 0 32 28" width="32" height="28" fill="none" stroke="currentColor" aria-hidden="true">
      <path d="M14 26.500A12.5 12.5 0 1 1 14.01 26.500H32" stroke-width="2" />
      <circle cx="14" cy="14" r="7" stroke-width="4.5" stroke-dasharray="9 5.66" />
      <circle cx="14" cy="14" r="2" fill="currentColor" stroke="none" />
    </svg>
  );
}

render(<Site />, document.getElementById('site') as HTMLElement);
