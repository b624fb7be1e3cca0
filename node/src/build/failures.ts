import fs from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { FrontEndError } from '../errors';
import { missingPackageIn } from './packages';

/** The fields in which Rollup, Rolldown, esbuild and their plugins describe an error. */
interface BundlerError {
  message?: string;
  text?: string;
  id?: string;
  loc?: Place;
  location?: Place;
  errors?: BundlerError[];
}

interface Place {
  file?: string;
  line?: number;
}

// Where a code frame or a stack trace starts. The build's log has them at normal verbosity.
const details = /\n\s*(╭|at\s|>?\s*\d+\s*[|:│])/;

/** Turns what Vite has thrown into one error, with the file and line of the first problem. */
export function explainFailure(thrown: unknown, root: string): FrontEndError {
  const outer: BundlerError = thrown instanceof Object ? thrown : { message: String(thrown) };
  const first = outer.errors?.[0] ?? outer;
  const fullText = stripVTControlCharacters(first.message ?? first.text ?? '');
  const message = `Vite could not build the front end: ${fullText.split(details)[0]}`;

  const place = first.loc ?? first.location ?? placeIn(fullText);
  const files = [first.id, place?.file].map((id) => id?.split('?')[0]);
  const file = files.find((each) => each && fs.existsSync(each));
  return missingPackageIn(fullText, root) ?? new FrontEndError(message, file, file ? place?.line : undefined);
}

/** Some errors have their place only in their text: above a code frame, or as the file with an import that was not found. */
function placeIn(text: string): Place | undefined {
  const frame = /╭─\[ ?(.+?):(\d+):\d+ ?\]/.exec(text);
  if (frame) {
    return { file: frame[1], line: Number(frame[2]) };
  }

  const [, specifier, file] = /resolve (?:import )?"(.+?)" from "(.+?)"/.exec(text) ?? [];
  if (!file || !fs.existsSync(file)) {
    return undefined;
  }

  const lines = fs.readFileSync(file, 'utf8').split('\n');
  return { file, line: lines.findIndex((line) => line.includes(`'${specifier}'`) || line.includes(`"${specifier}"`)) + 1 };
}
