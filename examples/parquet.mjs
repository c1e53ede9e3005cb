// Writes one column of a Parquet file as text in another base, and keeps all other columns.
//
//   npm install apache-arrow parquet-wasm
//   node parquet.mjs in.parquet out.parquet id 62
import { readFileSync, writeFileSync } from 'node:fs';

import { Table, tableFromIPC, tableToIPC } from 'apache-arrow';
import parquet from 'parquet-wasm/node';
import { convertVector } from 'radix-gmp/arrow';

const [input, output, name, base] = process.argv.slice(2);
const table = tableFromIPC(parquet.readParquet(readFileSync(input)).intoIPCStream());
const column = table.getChild(name);
if (!column) throw new Error(`There is no column ${name}`);

const result = table.assign(new Table({ [name]: convertVector(column, 10, Number(base)) }));
const written = parquet.Table.fromIPCStream(tableToIPC(result, 'stream'));
writeFileSync(output, parquet.writeParquet(written));
