import path from 'node:path';
import { expect, test } from 'vitest';
import { FrontEndError, MarkError } from '../errors';
import { errorLine, oldNodeLine } from './diagnostics';

const root = path.resolve('app');

test.each([
  [new MarkError('No.', 'src/a.ts', 3), 'src/a.ts(3)', 'SAFE243: No.'],
  [new FrontEndError('\u001b[31mTwo\u001b[0m\r\n  lines.', path.join(root, 'a.vue')), 'a.vue', 'SAFE244: Two lines.'],
  [new TypeError('Odd.'), 'package.json', "SAFE244: The front end's test build failed: TypeError: Odd."],
])("an error is one line in MSBuild's form: %s", (error, place, text) => {
  expect(errorLine(error, root)).toBe(`${path.join(root, place)}: error ${text}`);
});

test('Node is too old before 20.19', () => {
  expect(['18.20.4', '20.18.3', '20.19.0', '22.0.0'].filter(oldNodeLine)).toEqual(['18.20.4', '20.18.3']);
});
