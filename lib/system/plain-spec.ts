import type { Alphabet } from './alphabet.js';
import { define } from './definition.js';
import type { SystemSpec } from './spec.js';

/** The system as plain data that JSON keeps, without the fields that have their defaults. */
export function plainSpecOf({ definition }: Alphabet): SystemSpec {
  const { base, digits, sign, plus, separator, group, delimiter, ignoreCase, aliases, ignore } =
    definition;
  const bare = define({ base, delimiter });
  const isStandard = JSON.stringify(bare.digits) === JSON.stringify(digits);
  const spec: SystemSpec = {
    ...(isStandard ? { base } : { digits: digits?.slice() }),
    sign,
    plus,
    separator,
    group: group && { ...group },
    delimiter,
    ignoreCase: ignoreCase === (isStandard && bare.ignoreCase) ? undefined : ignoreCase,
    aliases: aliases.length > 0 ? Object.fromEntries(aliases) : undefined,
    ignore: ignore.length > 0 ? [...ignore] : undefined,
  };
  return Object.fromEntries(Object.entries(spec).filter(([, value]) => value !== undefined));
}
