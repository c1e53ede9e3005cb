// What a program can see of a built package.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';

const BUILT_IN = ['length', 'name', 'prototype', 'arguments', 'caller', 'constructor'];

const keysOf = (object) => Reflect.ownKeys(object).filter((key) => typeof key === 'string');

function membersOf(prototype) {
  if (!prototype || prototype === Object.prototype || prototype === Error.prototype) return [];
  return [
    ...keysOf(prototype).filter((key) => key !== 'constructor'),
    ...membersOf(Object.getPrototypeOf(prototype)),
  ];
}

/** Such as `convert`, `systems.hex`, `RadixNumber.from` and `RadixNumber#add`. */
export function namesIn(module) {
  return Object.entries(module)
    .flatMap(([name, value]) => [
      name,
      ...keysOf(value)
        .filter((key) => !BUILT_IN.includes(key))
        .map((key) => `${name}.${key}`),
      ...membersOf(value.prototype).map((key) => `${name}#${key}`),
    ])
    .sort();
}

/** The declared names, with the fields of each interface, which are the options. */
export function typesIn(folder) {
  const entry = join(folder, 'dist/types/index.d.ts');
  const program = ts.createProgram([entry], { types: [], lib: ['lib.es5.d.ts'] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker
    .getExportsOfModule(module)
    .flatMap((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const fields =
        symbol.flags & ts.SymbolFlags.Interface
          ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
          : [];
      return [exported.name, ...fields.map(({ name }) => `${exported.name}.${name}`)];
    })
    .sort();
}

/** Such as `--whole`, and `--from VALUE` for one that takes a value. */
export function flagsOf(folder) {
  const help = execFileSync(process.execPath, [join(folder, 'dist/cli.js'), '--help'], {
    encoding: 'utf8',
  });
  return [...help.matchAll(/^ {2}(--[\w-]+)( \S)?/gm)]
    .map(([, flag, value]) => (value ? `${flag} VALUE` : flag))
    .flatMap((flag) => (flag.startsWith('--from-') ? [flag, flag.replace('from', 'to')] : flag));
}
