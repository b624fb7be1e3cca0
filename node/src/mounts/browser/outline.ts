/** What matters about a node of the root component's markup, in any framework. */
export interface Outline<Node> {
  /** A `branch` shows only under a condition. A fragment counts as a component with no name. */
  kind: 'element' | 'component' | 'branch';
  name: string;
  /** Those that can be seen without rendering the node. */
  children: Node[];
  hasContent: boolean;
}

const wrapperName = /(Providers?|Layout|Router|Shell|App)$/;

/**
 * Finds the page in an app whose router is unknown. Gives the sibling that has the page in it,
 * or undefined if the siblings are the page.
 */
export function wayToPage<Node>(siblings: Node[], describe: (node: Node) => Outline<Node>): Node | undefined {
  const leadsToPage = (node: Node, countsMain: boolean): boolean => {
    const { kind, name, children, hasContent } = describe(node);
    const isMain = kind === 'element' && name === 'main' && countsMain;
    const isWrapper = kind === 'component' && (name === 'App' || (hasContent && wrapperName.test(name)));

    // A <main> in one branch is that of a single page.
    return isMain || isWrapper || children.some((child) => leadsToPage(child, countsMain && kind !== 'branch'));
  };

  const wrapsAll = (node: Node) => {
    const { kind, hasContent } = describe(node);
    return siblings.length === 1 && kind === 'component' && hasContent;
  };

  return siblings.find((node) => leadsToPage(node, true) || wrapsAll(node));
}
