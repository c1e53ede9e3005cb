import { define } from './definition/definition.js';
import { namedKind, nominalBase } from './definition/kind.js';
import type { Notation } from './notation.js';
import type { SystemSpec } from './spec.js';

/** The system as plain data that JSON keeps, without the fields that have their defaults. */
export function specOf({ definition }: Notation): SystemSpec {
  const base = nominalBase(definition);
  const kind = namedKind(definition.kind);
  const width = definition.width || undefined;
  const { digits, sign, plus, separator, group, delimiter, ignoreCase, aliases, ignore, layout } =
    definition;
  const { prefix, suffix, packed, isBare } = definition;
  const defaults = define({ base, delimiter, kind, width });
  const lowercase = digits?.join() === defaults.digits?.join() ? undefined : true;
  const spec: SystemSpec = {
    ...(isBare
      ? { base, lowercase }
      : { base: base > 1 ? undefined : base, digits: digits?.slice() }),
    kind,
    width,
    sign,
    plus,
    separator,
    group: group && { ...group },
    delimiter,
    ignoreCase: ignoreCase === (isBare && defaults.ignoreCase) ? undefined : ignoreCase,
    aliases: aliases.length > 0 ? Object.fromEntries(aliases) : undefined,
    ignore: ignore.length > 0 ? [...ignore] : undefined,
    layout: layout && { ...layout, groups: [...layout.groups], symbol: [...layout.symbol] },
    prefix: prefix?.slice(),
    suffix: suffix?.slice(),
    packed: packed && (packed.padding === undefined || { ...packed }),
  };
  return Object.fromEntries(Object.entries(spec).filter(([, value]) => value !== undefined));
}
