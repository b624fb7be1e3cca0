import ts from 'typescript';

export const tagName = '@overridable';

const tagInDocComment = /[\s*]@overridable(?![\w-])/;
const tagAlone = /^\/[/*]+\s*@overridable\s*(\*\/)?$/;

export interface Tag {
  line: number;
  isInDocComment: boolean;
  /** The largest piece of code that starts after the tag. */
  target: ts.Node;
}

/** Reads comments from the tree's tokens, since TypeScript drops a doc comment that stands before something it cannot document. */
export function findTags(script: ts.SourceFile): Tag[] {
  const tags: Tag[] = [];
  for (const token of tokensOf(script)) {
    for (const comment of commentsBefore(token, script.text)) {
      const text = script.text.slice(comment.pos, comment.end);
      const isInDocComment = text.startsWith('/**');
      const offset = text.search(isInDocComment ? tagInDocComment : tagAlone);
      if (offset >= 0) {
        const line = script.getLineAndCharacterOfPosition(comment.pos + offset + 1).line + 1;
        tags.push({ line, isInDocComment, target: largestStartingWith(token) });
      }
    }
  }
  return tags;
}

function tokensOf(node: ts.Node): ts.Node[] {
  if (ts.isJsxText(node) || !node.getFullText().includes(tagName)) {
    return [];
  }
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensOf);
}

function commentsBefore(token: ts.Node, text: string): ts.CommentRange[] {
  // TypeScript counts a comment on the line of the previous token as trailing.
  const onTheSameLine = token.pos === 0 ? [] : ts.getTrailingCommentRanges(text, token.pos);
  return [...(onTheSameLine ?? []), ...(ts.getLeadingCommentRanges(text, token.pos) ?? [])];
}

function largestStartingWith(token: ts.Node): ts.Node {
  let node = token;
  while (!ts.isSourceFile(node.parent) && node.parent.pos === token.pos) {
    node = node.parent;
  }

  // After a decorator or `export`, the tag stands inside the declaration that it means.
  const isInHead = ts.isModifier(node) || ts.isVariableDeclarationList(node) || node.kind === ts.SyntaxKind.FunctionKeyword;
  const isMemberName = ts.isClassElement(node.parent) && node.parent.name === node;
  return isInHead || isMemberName ? node.parent : node;
}
