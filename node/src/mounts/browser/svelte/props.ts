import { isContent, partsOf, propsWithContent, type Part } from '../content';

/** Parts a component's props into plain values and content, of which each becomes a snippet. */
export function splitProps(props: Record<string, unknown>): { values: object; snippets: [string, Part[]][] } {
  const entries = Object.entries(props);
  const values = Object.fromEntries(entries.filter(([, value]) => !isContent(value)));
  const snippets = entries.filter(([, value]) => isContent(value));
  return { values: propsWithContent(values, refuse), snippets: snippets.map(([name, value]) => [name, partsOf(value)]) };
}

function refuse(): never {
  throw new Error('In Svelte, content can only be a prop of its own. Take it out of the object, list or lambda that holds it.');
}
