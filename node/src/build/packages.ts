import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Vite from 'vite';
import { PackageError } from '../errors';

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** Loads the app's own Vite. */
export async function loadVite(root: string): Promise<typeof Vite> {
  const manifest = path.join(root, 'package.json');
  const folder = findPackage(root, 'vite');
  if (!folder && declaredPackages(root).includes('vite')) {
    throw notInstalled(root, 'vite');
  }
  if (!folder) {
    throw new PackageError('This front end does not use Vite. SafeTest makes its test build with Vite 6 or later.', manifest);
  }

  const { version } = readManifest(folder);
  if (parseInt(version) < 6) {
    throw new PackageError(`This front end has Vite ${version}. Update it to 6 or later.`, manifest);
  }
  return (await import(pathToFileURL(path.join(folder, 'dist/node/index.js')).href)) as typeof Vite;
}

/** Explains a failed build whose message names a package that package.json has and node_modules lacks. */
export function missingPackageIn(message: string, root: string): PackageError | undefined {
  const named = declaredPackages(root).filter((name) => ['"', "'"].some((quote) => isQuoted(name, quote, message)));
  const missing = named.find((name) => !findPackage(root, name));
  return missing ? notInstalled(root, missing) : undefined;
}

/** The folder and all that are above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

function isQuoted(name: string, quote: string, message: string): boolean {
  return message.includes(`${quote}${name}${quote}`) || message.includes(`${quote}${name}/`);
}

function notInstalled(root: string, name: string): PackageError {
  const message = `The front end's package ${name} is not in node_modules. Run "npm install", or its equivalent, in ${root}.`;
  return new PackageError(message, path.join(root, 'package.json'));
}

function findPackage(root: string, name: string): string | undefined {
  const candidates = foldersUpFrom(root).map((folder) => path.join(folder, 'node_modules', name));
  return candidates.find((folder) => fs.existsSync(path.join(folder, 'package.json')));
}

function declaredPackages(root: string): string[] {
  const { dependencies, devDependencies } = readManifest(root);
  return Object.keys({ ...dependencies, ...devDependencies });
}

function readManifest(folder: string): Manifest {
  // Visual Studio writes a byte order mark, which trim removes.
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8').trim()) as Manifest;
}
