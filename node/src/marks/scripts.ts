import ts from 'typescript';

// Comments are matched too, so that a script inside one is passed over. A quoted attribute, such as generics, can hold a `>`.
const commentOrScript = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^'">])*)?>)([^]*?)<\/script\s*>/g;

export function isComponentFile(path: string): boolean {
  return /\.(vue|svelte)$/.test(path);
}

/** Parses a module, or each script of a .vue or .svelte file. Offsets and lines in the trees are those of the file. */
export function parseScripts(path: string, text: string): ts.SourceFile[] {
  if (!isComponentFile(path)) {
    return [parse(path, text)];
  }

  const scripts = [...text.matchAll(commentOrScript)].filter((match) => match[1] !== undefined);
  return scripts.map(({ index, 1: openingTag, 2: code }) => {
    const language = /\slang\s*=\s*["']?(tsx?|jsx)\b/.exec(openingTag)?.[1] ?? 'js';
    const padding = text.slice(0, index + openingTag.length).replace(/[^\r\n]/g, ' ');
    return parse(`${path}.${language}`, padding + code);
  });
}

function parse(name: string, code: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(name, code, options, true);
}
