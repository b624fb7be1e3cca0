import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import ts from 'typescript';
import { parseScripts } from '../../marks/scripts';
import { vueOptionsCode } from './vueOptions';

const typesFile = /\.d\.(vue|svelte)\.ts$/;

/** Ends one script's last statement, and gives the next script a new line, without which a comment there is no JSDoc. */
const separator = '\n;\n';

/** Shows each .vue and .svelte file to TypeScript as a module that holds only its scripts. */
export class SingleFiles {
  private readonly bySource = new Map<string, string>();
  private readonly byCodeFile = new Map<string, { source: string; code: string }>();

  codeFileOf(source: string): string {
    let file = this.bySource.get(source);
    if (file === undefined) {
      const { extension, code } = extractCode(source);
      // Plain `.svelte.ts` could be the name of a real module.
      file = `${source}.safetest${extension}`;
      this.bySource.set(source, file);
      this.byCodeFile.set(file, { source, code });
    }

    return file;
  }

  codeIn(file: string): string | undefined {
    return this.byCodeFile.get(file)?.code;
  }

  sourceOf(file: string): string {
    return this.byCodeFile.get(file)?.source ?? file;
  }

  /** For an import of `Card.vue` TypeScript looks for `Card.d.vue.ts`. This host says that it is there, and `redirect` gives the code. */
  resolutionHost(): ts.ModuleResolutionHost {
    return { ...ts.sys, fileExists: (file) => ts.sys.fileExists(standsFor(file) ?? file) };
  }

  redirect(module: ts.ResolvedModuleFull): ts.ResolvedModuleFull {
    const source = standsFor(module.resolvedFileName);
    if (source === undefined) {
      return module;
    }

    const file = this.codeFileOf(source);
    return { resolvedFileName: file, extension: extname(file) };
  }
}

/** Libraries ship real types for their components. */
function standsFor(file: string): string | undefined {
  return typesFile.test(file) && !file.includes('/node_modules/') ? file.replace(typesFile, '.$1') : undefined;
}

/** Spaces take the place of the markup, so that a mark's offset holds in the code too. */
function extractCode(source: string): { extension: string; code: string } {
  const scripts = parseScripts(source, readFileSync(source, 'utf8'));
  let code = '';
  for (const script of scripts) {
    code += separator + script.text.slice(code.length + separator.length);
  }

  const extensions = scripts.map((script) => extname(script.fileName));
  const extension = ['.tsx', '.ts', '.jsx'].find((each) => extensions.includes(each)) ?? '.js';
  if (source.endsWith('.vue')) {
    code += vueOptionsCode(ts.createSourceFile(source + extension, code, ts.ScriptTarget.ESNext));
  }

  return { extension, code };
}
