import { join, resolve } from 'node:path';
import ts from 'typescript';

export interface Config {
  options: ts.CompilerOptions;
  files: Set<string>;
}

/** Vite resolves as a bundler and takes JavaScript whatever the app's settings say. Without strict checks, `null` would be lost. */
const overrides: ts.CompilerOptions = {
  allowJs: true,
  maxNodeModuleJsDepth: 0,
  module: ts.ModuleKind.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  noEmit: true,
  resolveJsonModule: true,
  strictNullChecks: true,
};

const defaults: ts.CompilerOptions = { jsx: ts.JsxEmit.ReactJSX, target: ts.ScriptTarget.ESNext };

const singleFileExtensions = ['vue', 'svelte'].map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

export const noConfig: Config = { options: { ...defaults, ...overrides }, files: new Set() };

/** The front end's tsconfig.json or jsconfig.json, and every one that it references. */
export function readConfigs(root: string): Config[] {
  const first = ['tsconfig.json', 'jsconfig.json'].map((name) => join(root, name)).find((file) => ts.sys.fileExists(file));
  const configs: Config[] = [];
  const files = new Set(first === undefined ? [] : [first]);
  for (const file of files) {
    const parsed = parse(file);
    if (parsed === undefined) {
      continue;
    }

    configs.push({ options: { ...defaults, ...parsed.options, ...overrides }, files: new Set(parsed.fileNames) });
    for (const reference of parsed.projectReferences ?? []) {
      files.add(resolve(ts.resolveProjectReferencePath(reference)));
    }
  }

  return configs;
}

/** Errors are left to the app's own build, since its TypeScript may know options that this one does not. */
function parse(file: string): ts.ParsedCommandLine | undefined {
  const host: ts.ParseConfigFileHost = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  return ts.getParsedCommandLineOfConfigFile(file, undefined, host, undefined, undefined, singleFileExtensions);
}
