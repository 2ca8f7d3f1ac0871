import type { JSX } from 'preact';
import { PageHead } from '../parts/layout';
import { useAsync } from '../parts/use-async';
import type { Route } from '../route';

export function DrivePage(route: Route): JSX.Element {
  // The model and the steps are in this same file, but are set going only by a page that needs them.
  const { result } = useAsync(() => import('../drive/workbench.js'), []);
  return (
    <>
      <PageHead above="The reference model, running in this page" title="Try a drive" />
      {result && <result.Workbench {...route} />}
    </>
  );
}
