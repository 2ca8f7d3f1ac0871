import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { href } from '../route';

interface Container {
  readonly children?: ComponentChildren;
}

export function PageHead({
  above,
  title,
  children,
}: Container & { above?: ComponentChildren; title: string }): JSX.Element {
  return (
    <div class="page-head">
      {above && <p class="eyebrow">{above}</p>}
      <h1>{title}</h1>
      {children && <p class="lead">{children}</p>}
    </div>
  );
}

export function Section({
  title,
  note,
  children,
}: Container & { title: string; note?: ComponentChildren }): JSX.Element {
  return (
    <section>
      <h2>{title}</h2>
      {note && <p class="note">{note}</p>}
      {children}
    </section>
  );
}

export function Tabs(props: {
  label: string;
  links: readonly (readonly [string, string])[];
  current: string;
}): JSX.Element {
  return (
    <nav class="tabs" aria-label={props.label}>
      {props.links.map(([target, title]) => (
        <a href={target} aria-current={target === props.current && 'true'}>
          {title}
        </a>
      ))}
    </nav>
  );
}

/** A table that may be wider than a telephone. The keyboard can scroll it. */
export function Table({
  label,
  columns,
  children,
}: Container & { label: string; columns: readonly string[] }): JSX.Element {
  return (
    <div class="scroller" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

/** The beginning of a long list, and a button for the rest. */
export function Some<Item>(props: {
  items: readonly Item[];
  first: number;
  children: (shown: readonly Item[]) => ComponentChildren;
}): JSX.Element {
  const [all, setAll] = useState(false);
  const { items, first, children } = props;
  return (
    <>
      {children(all ? items : items.slice(0, first))}
      {items.length > first && (
        <button class="more" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? `Show only the first ${first}` : `Show all ${items.length}`}
        </button>
      )}
    </>
  );
}

export function Select(props: {
  label: string;
  value?: string;
  grow?: boolean;
  options: readonly (readonly [value: string, title: string])[];
  onChange: (value: string) => void;
}): JSX.Element {
  return (
    <label class={props.grow ? 'grow' : undefined}>
      <span>{props.label}</span>
      <select value={props.value ?? ''} onChange={(event) => props.onChange(event.currentTarget.value)}>
        {props.options.map(([value, title]) => (
          <option value={value}>{title}</option>
        ))}
      </select>
    </label>
  );
}

export function NotFound(): JSX.Element {
  return (
    <PageHead title="Not in this report">
      Nothing here has that address. <a href={href('manual')}>Search the manuals</a> for it.
    </PageHead>
  );
}
