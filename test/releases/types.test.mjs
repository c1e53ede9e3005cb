// The built declarations, as a user's compiler sees them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

import { ROOT } from '../support/process.mjs';
import { typesIn } from './surface.mjs';

const consumer = (name) => join(ROOT, 'test/releases/consumers', name);

function errorsIn(name, options) {
  const { options: converted } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      skipDefaultLibCheck: true,
      types: [],
      ...options,
    },
    ROOT,
  );
  return ts
    .getPreEmitDiagnostics(ts.createProgram([consumer(name)], converted))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

// The engines share them.
describe('the declarations', () => {
  test('serve a consumer of every public name', () => {
    const source = readFileSync(consumer('everything.mts'), 'utf8');
    const names = typesIn(ROOT).filter((name) => !name.includes('.'));
    expect(names.filter((name) => !new RegExp(`radix\\.${name}\\b`).test(source))).toEqual([]);
    expect(errorsIn('everything.mts', { lib: ['es2023', 'dom'], types: ['node'] })).toEqual([]);
  });

  test("need neither Node's types nor the DOM's", () => {
    expect(errorsIn('bare.mts', { lib: ['es2022'] })).toEqual([]);
  });
});
