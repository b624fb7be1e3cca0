import { readFileSync, realpathSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { isComponentFile } from '../../marks/scripts';
import { readAliases } from './aliases';
import { noConfig, readConfigs, type Config } from './configs';
import { SingleFiles } from './singleFiles';

/** Where something is declared: in the app, in a library, or in what the browser and the framework give every page. */
export type Origin = 'app' | 'library' | 'platform';

export interface Project {
  checker: ts.TypeChecker;
  /** The app's names for types that are derived from others. */
  aliases: Map<ts.Type, ts.TypeAliasDeclaration>;
  /** The code of a source. For a .vue or .svelte file that is its scripts, at the offsets that they have there. */
  codeOf(path: string): ts.SourceFile | undefined;
  textOf(path: string): string;
  pathOf(node: ts.Node): string;
  originOf(node: ts.Node): Origin;
}

const platformFiles = /\/node_modules\/(@types\/(react|react-dom|node)\/|csstype\/|@vue\/runtime-(core|dom)\/|svelte\/elements)/;

export function openProject(folder: string, paths: string[]): Project {
  // TypeScript gives imported files their real paths, with forward slashes.
  const root = realpathSync(folder).replaceAll('\\', '/');
  const singleFiles = new SingleFiles();
  const fileOf = (path: string) => `${root}/${path}`;
  const codeFileOf = (path: string) => (isComponentFile(path) ? singleFiles.codeFileOf(fileOf(path)) : fileOf(path));

  const configs = readConfigs(root);
  const main = mainConfig(configs, paths.map(fileOf));
  const ambient = [...main.files].filter((file) => file.endsWith('.d.ts'));
  const host = createHost(main, configs, singleFiles);
  const program = ts.createProgram([...paths.map(codeFileOf), ...ambient], main.options, host);
  const checker = program.getTypeChecker();
  const codeOf = (path: string) => program.getSourceFile(codeFileOf(path));

  return {
    checker,
    aliases: readAliases(checker, paths.flatMap((path) => codeOf(path) ?? [])),
    codeOf,
    textOf: (path) => ts.sys.readFile(fileOf(path)) ?? '',
    pathOf: (node) => shortPath(root, singleFiles.sourceOf(node.getSourceFile().fileName)),
    originOf: (node) => originOf(program, node.getSourceFile()),
  };
}

/** Vite's templates keep the app's settings in a referenced file, beside one for the build scripts. */
function mainConfig(configs: Config[], files: string[]): Config {
  const count = (config: Config) => files.filter((file) => config.files.has(file)).length;
  return configs.toSorted((a, b) => count(b) - count(a))[0] ?? noConfig;
}

function createHost(main: Config, configs: Config[], singleFiles: SingleFiles): ts.CompilerHost {
  const host = ts.createCompilerHost(main.options);
  const caches = new Map<Config, ts.ModuleResolutionCache>();
  const resolutionHost = singleFiles.resolutionHost();

  host.getSourceFile = (file, options) => {
    const text = singleFiles.codeIn(file) ?? readText(file);
    return text === undefined ? undefined : ts.createSourceFile(file, text, parseOptions(file, options));
  };
  host.resolveModuleNameLiterals = (literals, importer) => {
    const source = singleFiles.sourceOf(importer);
    const config = [main, ...configs].find((each) => each.files.has(source)) ?? main;
    const cache = caches.get(config) ?? ts.createModuleResolutionCache(host.getCurrentDirectory(), (file) => file, config.options);
    caches.set(config, cache);
    return literals.map((literal) => {
      const { resolvedModule } = ts.resolveModuleName(literal.text, importer, config.options, resolutionHost, cache);
      return { resolvedModule: resolvedModule && singleFiles.redirect(resolvedModule) };
    });
  };
  return host;
}

/** Comments are most of the platform's declarations, and no summary is taken from there. */
function parseOptions(file: string, given: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.CreateSourceFileOptions {
  const options = typeof given === 'object' ? given : { languageVersion: given };
  const isPlatform = /\/lib\.[\w.]+\.d\.ts$/.test(file) || platformFiles.test(file);
  return isPlatform ? { ...options, jsDocParsingMode: ts.JSDocParsingMode.ParseNone } : options;
}

/** TypeScript's own reading drops a byte order mark, which would move every mark's offset by one. */
function readText(file: string): string | undefined {
  return ts.sys.fileExists(file) ? readFileSync(file, 'utf8') : undefined;
}

function originOf(program: ts.Program, file: ts.SourceFile): Origin {
  if (program.isSourceFileDefaultLibrary(file) || platformFiles.test(file.fileName)) {
    return 'platform';
  }

  return file.fileName.includes('/node_modules/') ? 'library' : 'app';
}

/** A path that is the same on every machine. */
function shortPath(root: string, file: string): string {
  const inPackage = /.*\/node_modules\/(.*)/.exec(file)?.[1];
  return inPackage ?? posix.relative(root, file);
}
