// A table that PostgreSQL exports, converted in one pass and loaded again, on a server of its own.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

import { cli, freePort, run, scratchFolder, start } from '../support/process.mjs';

const VERSIONS = '/usr/lib/postgresql';
const ROWS = 20_000;

/** The right results are worked out by the database. */
const SCHEMA = String.raw`
  CREATE FUNCTION base62(n numeric) RETURNS text IMMUTABLE STRICT LANGUAGE plpgsql AS $$ BEGIN
    RETURN CASE WHEN n < 0 THEN '-' || base62(-n) ELSE CASE WHEN n < 62 THEN '' ELSE base62(div(n, 62)) END
      || substr('0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', mod(n, 62)::int + 1, 1) END;
  END $$;
  CREATE FUNCTION of_hex(h text) RETURNS numeric IMMUTABLE STRICT LANGUAGE sql AS $$
    SELECT sum(get_byte(decode(h, 'hex'), i) * 256::numeric ^ (length(h) / 2 - 1 - i))::numeric(80)
    FROM generate_series(0, length(h) / 2 - 1) i $$;
  CREATE TABLE source AS SELECT n, pieces[1 + n % 13] || pieces[1 + n / 13 % 13] AS before,
    CASE WHEN n % 7 > 0 THEN ('x' || md5('i' || n))::bit(64)::bigint END AS id,
    CASE WHEN n % 5 > 0 THEN md5('k' || n)::uuid END AS key,
    CASE WHEN n % 3 > 0 THEN '0x' || left(md5('a' || n), 20) END AS amount,
    pieces[1 + n / 169 % 13] || pieces[1 + n % 11] || pieces[1 + n % 12] AS after
    FROM generate_series(1, ${ROWS}) n,
      (SELECT ARRAY['"', '"a', '3"', E'\t', '\', '\"', E'\n', E'\r\n', ',', '', '\N', 'é 7', NULL] AS pieces) _;
  CREATE TABLE expected AS SELECT n, before, base62(id) AS id,
    base62(of_hex(replace(key::text, '-', ''))) AS key,
    of_hex(substr(amount, 3)) * 1e-18 AS amount, after FROM source;`;

const CONVERSIONS = (id, key, amount) =>
  `--field ${id} --to 62 --next --field ${key} --from uuid --to 62 --next --field ${amount} --from 16 --decimal-shift -18`;

test('in its text and its CSV format, every row comes back right', async () => {
  const folder = scratchFolder();
  const bin = join(VERSIONS, readdirSync(VERSIONS).at(-1), 'bin');
  const [data, port] = [join(folder, 'data'), await freePort()];
  // The server does not run as root.
  const owner = { cwd: folder, ...(process.getuid() === 0 && { uid: 65534, gid: 65534 }) };
  chmodSync(folder, 0o777);
  const init = ['-D', data, '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  expect(run(join(bin, 'initdb'), init, owner)).toMatchObject({ status: 0 });
  const server = start(
    join(bin, 'postgres'),
    ['-D', data, '-h', '127.0.0.1', '-p', port, '-k', '', '-F'],
    owner,
  );
  await expect.poll(() => server.output.stderr, { timeout: 60_000 }).toMatch(/ready to accept/);
  const sql = (command, input) => {
    const flags = [
      '-XqtA',
      '-h',
      '127.0.0.1',
      '-p',
      port,
      '-U',
      'test',
      '-d',
      'postgres',
      '-c',
      command,
    ];
    const { stdout, ...rest } = run(join(bin, 'psql'), flags, { input });
    expect(rest).toEqual({ status: 0, stderr: '' });
    return stdout;
  };

  try {
    sql(SCHEMA);
    for (const [format, flags] of [
      ['FORMAT text', `${CONVERSIONS(3, 4, 5)} --null \\N`],
      ['FORMAT text, HEADER', `${CONVERSIONS('id', 'key', 'amount')} --null \\N`],
      ['FORMAT csv, HEADER', CONVERSIONS('id', 'key', 'amount')],
      [
        String.raw`FORMAT csv, HEADER, ESCAPE '\'`,
        `${CONVERSIONS('id', 'key', 'amount')} --escape \\`,
      ],
    ]) {
      const file = join(folder, 'export');
      writeFileSync(file, sql(`COPY source TO STDOUT (${format})`));
      const outcome = cli(['-i', file, '-o', file, '--no-as-text', ...flags.split(' ')]);
      expect(outcome).toEqual({ status: 0, stdout: '', stderr: '' });
      sql(
        'SET client_min_messages = error; DROP TABLE IF EXISTS loaded; CREATE TABLE loaded (LIKE expected)',
      );
      sql(`COPY loaded FROM STDIN (${format})`, readFileSync(file));
      const same = 'SELECT count(*) FROM (TABLE loaded INTERSECT ALL TABLE expected) _';
      expect(sql(`SELECT (${same}), count(*) FROM loaded`), format).toBe(`${ROWS}|${ROWS}\n`);
    }
  } finally {
    server.child.kill('SIGINT');
    await server.ended;
  }
});
