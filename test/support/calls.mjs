// One conversion through every kind of call.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

import {
  convert,
  convertFile,
  createConverter,
  createConvertStream,
  createTableStream,
} from '../../lib/index.js';
import { scratchFolder } from './process.mjs';
import { outcomeOf } from './streams.mjs';

export function columnOf(values) {
  const parts = values.map((value) => Buffer.from(value ?? 'under a null'));
  const offsets = new Int32Array(values.length + 1);
  const validity = new Uint8Array(Math.ceil(values.length / 8));
  values.forEach((value, item) => {
    offsets[item + 1] = offsets[item] + parts[item].length;
    if (value !== null) validity[item >> 3] |= 1 << (item % 8);
  });
  return { data: Buffer.concat(parts), offsets, ...(values.includes(null) && { validity }) };
}

export const textsOf = ({ data, offsets }) =>
  Array.from(offsets.subarray(1), (end, item) =>
    Buffer.from(data.subarray(offsets[item], end)).toString(),
  );

async function through(stream, input) {
  const { output, ...rest } = await outcomeOf([Buffer.from(input)], stream);
  expect(rest.error).toBeUndefined();
  return Buffer.from(output, 'latin1').toString();
}

/** Each pair is a value and its result. */
export async function expectInEveryCall(pairs, from, to, options) {
  const folder = scratchFolder();
  const converter = createConverter(from, to, options);
  for (const [value, result] of pairs) {
    expect(convert(value, from, to, options)).toBe(result);
    expect(await converter.convertAsync(value)).toBe(result);
    expect(Buffer.from(converter.convertUtf8(Buffer.from(value))).toString()).toBe(result);
    const [input, output] = [join(folder, 'in'), join(folder, 'out')];
    writeFileSync(input, `${value}\n`);
    await convertFile(input, output, from, to, options);
    expect(readFileSync(output, 'utf8')).toBe(`${result}\n`);
  }
  // So many go to the addon in one batch.
  const many = Array.from({ length: 20 }, () => pairs).flat();
  const [values, results] = [0, 1].map((side) => many.map((pair) => pair[side]));
  expect(converter.convertMany(values)).toEqual(results);
  expect(textsOf(converter.convertColumn(columnOf(values)))).toEqual(results);
  const formats = [
    [createConvertStream, {}, (texts) => `${texts.join('\n')}\n`],
    [
      createTableStream,
      { asText: false, fields: ['id'] },
      (texts) => `n;id\n${texts.map((text) => `1;${text}\n`).join('')}`,
    ],
    [createTableStream, { fields: ['*'] }, (texts) => JSON.stringify(texts)],
  ];
  for (const [open, own, spell] of formats)
    expect(await through(open(from, to, { ...options, ...own }), spell(values))).toBe(
      spell(results),
    );
}

export const isValid = (validity, item) => !validity || (validity[item >> 3] >> (item % 8)) & 1;

/** The inverse of `columnOf`. */
export const valuesOf = (column) =>
  textsOf(column).map((text, item) => (isValid(column.validity, item) ? text : null));
