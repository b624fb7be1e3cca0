import MagicString from 'magic-string';
import type { AST, parse } from 'svelte/compiler';
import { wayToPage, type Outline } from './browser/outline';

type Node = AST.Fragment['nodes'][number];

export const pageModuleId = 'virtual:safetest/svelte-page';

const importOfPage = `import * as SafeTest__ from '${pageModuleId}';`;
const scriptOrStyle = /(<(script|style)(?:\s(?:"[^"]*"|'[^']*'|[^'">])*)?>)([^]*?)(?=<\/\2\s*>)/g;

// These declare something, or are allowed only where they are, so they cannot go into an {#if}.
const fixedTypes = /^(Comment|SnippetBlock|ConstTag|DeclarationTag|Svelte(Head|Window|Body|Document|Options|Fragment))$/;

/** Makes a root component show the test's mount in place of its page. Each line stays where it is. */
export function addStage(code: string, parseSvelte: typeof parse) {
  const tree = tryParse(code, parseSvelte);
  if (!tree) {
    return undefined;
  }

  const { fragment, instance } = tree;
  const text = new MagicString(code);
  const page = pageIn(fragment.nodes);
  for (const node of page) {
    const source = code.slice(node.start, node.end);
    text.appendRight(node.end - source.trimStart().length, '{#if !SafeTest__.showsMount()}');
    text.appendLeft(node.start + source.trimEnd().length, node === page[0] ? '{:else}<SafeTest__.Stage />{/if}' : '{/if}');
  }

  if (instance) {
    text.appendLeft((instance.content as unknown as Node).start, importOfPage);
  } else {
    text.append(`<script>${importOfPage}</script>`);
  }

  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
}

/** The app's own plugin reports a syntax error, and may have a preprocessor for markup that is no error. */
function tryParse(code: string, parseSvelte: typeof parse): AST.Root | undefined {
  try {
    return parseSvelte(markupOf(code), { modern: true });
  } catch {
    return undefined;
  }
}

/** Scripts and styles may need a preprocessor, which has not run yet. */
function markupOf(code: string): string {
  return code.replace(scriptOrStyle, (_, tag: string, __, content: string) => tag + ' '.repeat(content.length));
}

function pageIn(nodes: Node[]): Node[] {
  const shown = nodes.filter(isShown);
  const way = wayToPage(shown, describe);
  const inner = way ? pageIn(childrenOf(way)) : [];
  return inner.length > 0 ? inner : shown;
}

function isShown(node: Node): boolean {
  const isBlank = node.type === 'Text' && node.data.trim() === '';
  const fillsSlot = 'attributes' in node && node.attributes.some((each) => each.type === 'Attribute' && each.name === 'slot');
  return !isBlank && !fillsSlot && !fixedTypes.test(node.type);
}

function describe(node: Node): Outline<Node> {
  const children = childrenOf(node).filter(isShown);
  const name = 'name' in node ? node.name : '';
  if (node.type === 'Component' || node.type === 'SvelteBoundary') {
    return { kind: 'component', name, children, hasContent: children.length > 0 };
  }

  return { kind: node.type === 'RegularElement' ? 'element' : 'branch', name, children, hasContent: children.length > 0 };
}

/** Of a block's branches, this takes the one that shows once the app has started. */
function childrenOf(node: Node): Node[] {
  switch (node.type) {
    case 'IfBlock': {
      const otherwise = node.alternate?.nodes ?? [];
      return otherwise.some((each) => each.type === 'Component' && each.fragment.nodes.length > 0) ? otherwise : node.consequent.nodes;
    }
    case 'AwaitBlock':
      return node.then?.nodes ?? [];
    default:
      return 'fragment' in node ? node.fragment.nodes : [];
  }
}
