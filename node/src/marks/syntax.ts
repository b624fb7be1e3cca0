import ts from 'typescript';

/** The expression without the parentheses and type assertions around it. */
export function unwrap(expression: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(expression) ||
    ts.isAssertionExpression(expression) ||
    ts.isSatisfiesExpression(expression) ||
    ts.isNonNullExpression(expression);
  return isWrapper ? unwrap(expression.expression) : expression;
}

/** Whether a node or one inside it matches. The search does not enter the nodes that `skip` names. */
export function contains(node: ts.Node, matches: (node: ts.Node) => boolean, skip?: (node: ts.Node) => boolean): boolean {
  if (matches(node)) {
    return true;
  }
  return !skip?.(node) && ts.forEachChild(node, (child) => contains(child, matches, skip)) === true;
}
