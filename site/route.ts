/** Every view has an address in the fragment, so that links work from a file and can be kept. */

import { useEffect, useState } from 'preact/hooks';
import { chooseReport, report, reports } from './report';

export type Query = Readonly<Partial<Record<string, string>>>;

export interface Route {
  readonly page: string;
  /** The rest of the path: an ID, or whatever else the page is about. */
  readonly subject: string;
  readonly query: Query;
  /** Changes the query without a new entry in the history. */
  readonly refine: (changes: Query) => void;
}

/** Among several targets, a link stays with the one being shown, unless its query names another in `on`. */
export function href(page: string, subject = '', query: Query = {}): string {
  const on = report === reports[0] ? undefined : `${report.number}`;
  const search = new URLSearchParams(
    Object.entries({ on, ...query }).flatMap(([key, value]) => (value ? [[key, value]] : [])),
  ).toString();
  return `#/${encodeURI([page, subject].filter(Boolean).join('/'))}${search && `?${search}`}`;
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, []);

  const { page, subject, query } = parseAddress(hash);
  chooseReport(query.on);
  const refine = (changes: Query): void => {
    const refined = href(page, subject, { ...query, ...changes });
    history.replaceState(history.state, '', refined);
    setHash(refined);
  };
  return { page, subject, query, refine };
}

export function parseAddress(hash: string): Omit<Route, 'refine'> {
  const [, path = '', search] = /^#?\/?([^?]*)\??(.*)/s.exec(hash) ?? [];
  const [page = '', ...rest] = decoded(path).split('/');
  return { page, subject: rest.join('/'), query: Object.fromEntries(new URLSearchParams(search)) };
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
