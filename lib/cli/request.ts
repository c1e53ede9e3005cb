// The systems and options that the flags ask for.

import type { Conversion } from '../convert/prepared/conversion.js';
import { conversionOf } from '../convert/prepared/prepare.js';
import { argument as check, type Fields } from '../foundation/errors/arguments.js';
import type { Side } from '../foundation/errors/phrase.js';
import {
  columnSettingsFrom,
  fieldSettingsFrom,
  type TableSettings,
} from '../io/tables/settings.js';
import { systemNamed } from '../system/names.js';
import type { Notation } from '../system/notation.js';
import { PRESET_SPECS } from '../system/preset-specs.js';
import { resolveSystem } from '../system/resolve.js';
import { settingsFrom } from '../system/settings.js';
import type { SystemSpec } from '../system/spec.js';
import type { CommandLine, Flags } from './arguments.js';
import { camelCase, OPTION_FLAGS } from './flags.js';

function namedSystem(line: Flags, side: Side): SystemSpec | undefined {
  const text = line.text(side);
  if (text === undefined) return undefined;
  const named = systemNamed(text, `--${side}`, side, ` (--${side}-digits gives an alphabet)`);
  return typeof named === 'number' ? { base: named } : PRESET_SPECS[named];
}

function aliasesOf(list: string | undefined, side: Side): Fields | undefined {
  if (list === undefined) return undefined;
  const pairs = list.split(',').map((pair): [string, string] => {
    const [, alias, digit] = /^(.+?)=(.+)$/su.exec(pair) ?? [];
    if (alias !== undefined && digit !== undefined) return [alias, digit];
    throw check.mismatch(`--${side}-aliases`, 'pairs such as O=0,I=1', list);
  });
  return Object.fromEntries(pairs);
}

function layoutOf(text: string | undefined, side: Side): Fields | undefined {
  if (text === undefined) return undefined;
  const [isLayout, symbol] = /^\d+(?:(\D)\d+(?:\1\d+)*)?$/.exec(text) ?? [];
  if (isLayout) return { groups: text.split(/\D/).map(Number), symbol };
  throw check.mismatch(
    `--${side}-layout`,
    'the sizes of groups with one mark between, such as 8-4-4-4-12',
    text,
  );
}

function systemOf(line: Flags, side: Side): Fields {
  const text = (name: string): string | undefined => line.text(`${side}-${name}`);
  const value = (name: string): unknown => line.value(`${side}-${name}`);
  const mark = (name: string): string | null | undefined => (text(name) === '' ? null : text(name));

  const affixes = (name: string): string[] | undefined =>
    line.has(`${side}-${name}`) ? line.texts(`${side}-${name}`) : undefined;

  const named = namedSystem(line, side);
  const padding = text('padding');
  const digits = text('digit-list')?.split(',') ?? text('digits');
  const kind = text('kind');
  const hasGroup = text('group') !== undefined || value('group-size') !== undefined;
  const changes = {
    digits,
    sign: mark('sign'),
    plus: mark('plus'),
    separator: mark('separator'),
    delimiter: text('delimiter'),
    group: hasGroup ? { size: value('group-size') ?? 3, symbol: text('group') } : undefined,
    lowercase: value('lowercase'),
    ignoreCase: value('ignore-case'),
    aliases: aliasesOf(text('aliases'), side),
    ignore: text('ignore'),
    kind: kind && camelCase(kind),
    width: value('width'),
    layout: layoutOf(text('layout'), side),
    prefix: affixes('prefix'),
    suffix: affixes('suffix'),
    packed:
      padding === undefined
        ? (named?.packed ?? value('packed'))
        : { padding: padding || undefined },
  };
  return {
    ...(named ?? (digits === undefined ? { base: 10 } : {})),
    ...Object.fromEntries(Object.entries(changes).filter(([, change]) => change !== undefined)),
  };
}

/** Resolves a side's system. Refuses a bare base, such as 100, with control codes for digits. */
function notationOf(line: Flags, side: Side): Notation {
  const notation = resolveSystem(systemOf(line, side));
  const { isBare, digits } = notation.definition;
  if (!isBare || !digits?.includes('\n')) return notation;
  throw check.error(
    `The digits of the bare base ${notation.base} include control characters. For decimal values ` +
      `such as 10:00, use --${side}-delimiter ":"; for an alphabet, --${side}-digits`,
  );
}

export function conversionFrom(line: CommandLine, part: Flags = line): Conversion {
  const options = Object.fromEntries(
    OPTION_FLAGS.map(({ name }) => [camelCase(name), part.value(name)]),
  );
  const rounding = part.text('rounding');
  const fields = { ...options, rounding: rounding && camelCase(rounding) };
  const settings = settingsFrom(fields, {
    refusesRoundedIds: line.values.length === 0 && !line.has('whole'),
  });
  return conversionOf(notationOf(part, 'from'), notationOf(part, 'to'), settings);
}

/** The settings for reading a table, or `undefined` if the flags ask for none. */
export function tableOf(line: CommandLine): TableSettings | undefined {
  const csv = {
    columnSeparator: line.text('column-separator')?.replace('\\t', '\t'),
    quote: line.value('quote'),
    escape: line.text('escape'),
  };
  if (!line.has('field')) return columnSettingsFrom({ ...csv, column: line.value('column') });
  const format = line.text('format');
  // With `--format json`, a field such as `0` stays a path: the first element of a record.
  const isNumber = (field: string): boolean => format !== 'json' && /^\d+$/.test(field);
  const given = line.parts.flatMap((part) => part.texts('field').map((field) => ({ field, part })));
  const fields = given.map(({ field }) => (isNumber(field) ? Number(field) : field));
  const options = {
    ...csv,
    fields,
    format,
    optional: line.value('optional'),
    asText: line.value('as-text'),
  };
  return fieldSettingsFrom(options, (index) => {
    const part = given[index]?.part ?? line;
    return { conversion: conversionFrom(line, part), choosesBase: !part.hasSource };
  });
}
