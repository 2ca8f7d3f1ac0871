import { plainText } from '../terminal/plain-text';

type Attributes = Readonly<Record<string, string | number>>;

/** Text for an element. What XML cannot carry at all, such as control characters, is shown as an escape. */
export function xmlText(text: string): string {
  return plainText(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The children are markup already. */
export function element(name: string, attributes: Attributes, ...children: readonly string[]): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${xmlText(`${value}`).replaceAll('\n', '&#10;')}"`,
  );
  const opening = `<${name}${written.join('')}`;
  return children.length === 0 ? `${opening}/>` : `${opening}>${children.join('\n')}</${name}>`;
}
