// Lines in MSBuild's canonical form. docs/diagnostics.md describes each code.
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { FrontEndError, MarkError, PackageError } from '../errors';

export function oldNodeLine(version: string): string | undefined {
  const [major, minor] = version.split('.').map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) {
    return undefined;
  }
  return format('SafeTest', 'error', 'SAFE241', `The node on PATH is ${version}. Install Node.js 20.19 or later.`);
}

export function errorLine(error: unknown, root: string): string {
  if (!(error instanceof FrontEndError)) {
    return format(path.join(root, 'package.json'), 'error', 'SAFE244', `The front end's test build failed: ${String(error)}`);
  }

  const file = path.resolve(root, error.file ?? 'package.json');
  return format(error.line ? `${file}(${error.line})` : file, 'error', codeOf(error), error.message);
}

export function proxyWarningLine(configFile: string, message: string): string {
  return format(configFile, 'warning', 'SAFE245', message);
}

function codeOf(error: FrontEndError): string {
  if (error instanceof PackageError) {
    return 'SAFE242';
  }
  return error instanceof MarkError ? 'SAFE243' : 'SAFE244';
}

function format(origin: string, severity: string, code: string, message: string): string {
  return `${origin}: ${severity} ${code}: ${stripVTControlCharacters(message).replace(/\s+/g, ' ').trim()}`;
}
