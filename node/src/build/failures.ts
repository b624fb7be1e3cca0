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
  const line = file ? (lineOfImport(fullText, file) ?? place?.line) : undefined;
  return missingPackageIn(fullText, root) ?? new FrontEndError(message, file, line);
}

/** Some errors have their place only in their text: above a code frame, or as the file whose import was not found. */
function placeIn(text: string): Place | undefined {
  const frame = /╭─\[ ?(.+?):(\d+):\d+ ?\]/.exec(text);
  return frame ? { file: frame[1], line: Number(frame[2]) } : { file: /resolve .+ from "(.+?)"/.exec(text)?.[1] };
}

/** For a broken import, Rollup may give no line, and Rolldown gives that of the compiled code. */
function lineOfImport(text: string, file: string): number | undefined {
  const specifier = /resolve (?:import )?["'](.+?)["']/.exec(text)?.[1];
  const name = /"(.+?)" is not exported by/.exec(text)?.[1];
  const isImport = (line: string) => {
    if (specifier) {
      return line.split(/["']/).includes(specifier);
    }
    return name !== undefined && line.split(/[\s{},]/).includes(name);
  };

  const index = fs.readFileSync(file, 'utf8').split('\n').findIndex(isImport);
  return index < 0 ? undefined : index + 1;
}
