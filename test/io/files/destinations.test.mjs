// Where output goes, and what is left when it cannot.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

import { convertFile } from '../../../lib/index.js';
import {
  CLI,
  cli,
  inChild,
  IS_LINUX,
  IS_POSIX,
  run,
  scratchFolder,
  scriptFor,
  SILENT_PIPES,
  start,
} from '../../support/process.mjs';

const isRoot = process.getuid?.() === 0;
const [OWNER, WRITER, GROUP] = [61001, 61002, 61003];

function scene() {
  const folder = scratchFolder();
  const at = (name) => join(folder, name);
  fs.writeFileSync(at('in'), '255\n');
  return {
    folder,
    at,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    write: (name, options) => convertFile(at('in'), `${folder}/${name}`, 10, 16, options),
    shell: (line) => run('sh', ['-c', line, process.execPath, CLI], { cwd: folder }),
  };
}

describe.runIf(IS_POSIX)('a link', () => {
  test.each(['current/out', 'current/../result.txt'])(
    'is followed as the system does: %s',
    async (name) => {
      const { at, read, write } = scene();
      fs.mkdirSync(at('releases/v1'), { recursive: true });
      fs.symlinkSync('releases/v1', at('current'));
      fs.symlinkSync('../result.txt', at('releases/v1/out'));
      fs.writeFileSync(at('result.txt'), 'unrelated');
      await write(name);
      expect([read('result.txt'), read('releases/result.txt')]).toEqual(['unrelated', 'FF\n']);
    },
  );

  // For a new name that ends in a slash, POSIX allows these two codes, and Linux has its own.
  const NO_FILE_NAME = IS_LINUX ? 'EISDIR' : expect.stringMatching(/^(ENOENT|ENOTDIR)$/);

  test.each([
    ['new/', NO_FILE_NAME],
    ['to-folder', NO_FILE_NAME],
    ['loop', 'ELOOP'],
    ['missing/../out', 'ENOENT'],
  ])('or a name that the system refuses is refused: %s', async (name, code) => {
    const { folder, at, write } = scene();
    fs.symlinkSync('new/', at('to-folder'));
    fs.symlinkSync('loop', at('loop'));
    await expect(write(name)).rejects.toMatchObject({ code });
    expect(fs.readdirSync(folder).sort()).toEqual(['in', 'loop', 'to-folder']);
  });

  test('that is hard keeps the old content under its other name', async () => {
    const { at, read, write } = scene();
    fs.linkSync(at('in'), at('out'));
    await write('out');
    expect([read('in'), read('out')]).toEqual(['255\n', 'FF\n']);
  });
});

describe.runIf(IS_POSIX)('an open descriptor', () => {
  test.each([
    'echo a > log; "$0" "$1" 255 --to 16 --output /dev/stdout >> log; echo b >> log',
    '{ echo a; "$0" "$1" 255 --to 16 --output /dev/stdout; echo b; } > log',
    '{ echo a >&3; "$0" "$1" 255 --to 16 --output /dev/fd/3; echo b >&3; } 3> log',
    '{ echo a; "$0" "$1" 255 --to 16 --output /dev/stdout; echo b; } | cat > log',
  ])('is written where it stands: %s', (line) => {
    const { read, shell } = scene();
    expect(shell(line).stderr).toBe('');
    expect(read('log')).toBe('a\nFF\nb\n');
  });

  test.each(['', '--output /dev/stdout'])('is never cut short in silence: %s', (flags) => {
    const line = `trap '' XFSZ; ulimit -f 2; "$0" "$1" 1e9999 ${flags} > log`;
    expect(scene().shell(line)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('EFBIG'),
    });
  });

  const LONG = `1${'0'.repeat(999_999)}\n`;

  test('may be a socket, and a slow one', () => {
    expect(cli(['1e999999', '--output', '/dev/stdout']).stdout === LONG).toBe(true);
  });

  test.each(['/dev/stdout', '/dev/stderr 2>&1', '/dev/fd/3 3>&1'])(
    'waits for a reader that comes late: %s',
    (output) => {
      const { stdout, stderr } = scene().shell(
        `"$0" "$1" 1e999999 --output ${output} | { sleep 0.3; cat; }`,
      );
      expect([stdout === LONG, stderr]).toEqual([true, '']);
    },
  );

  test('whose reader has left is an error of the call, and not of its host', () => {
    const { folder, at } = scene();
    fs.writeFileSync(at('in'), '1e999999');
    const main = (radix) =>
      radix.convertFile('in', '/dev/stdout', 10, 10).catch(({ code }) => {
        console.error(code);
        return new Promise(() => {});
      });
    const line = '"$0" -e "$1" | true';
    expect(run('sh', ['-c', line, process.execPath, scriptFor(main)], { cwd: folder }).stderr).toBe(
      'EPIPE\n',
    );
  });
});

describe.runIf(isRoot)("another user's file", () => {
  function replaced(folderMode, fileMode, groups) {
    const { folder, at, read } = scene();
    fs.writeFileSync(at('out'), 'old');
    fs.chownSync(at('out'), OWNER, GROUP);
    fs.chmodSync(at('out'), fileMode);
    fs.chmodSync(folder, folderMode);
    const main = async (radix, paths, user, memberships) => {
      // Loads the code for files, which the other user may have no right to read.
      await radix.convertFile(paths[0], '/dev/null', 10, 16);
      process.setgroups(memberships);
      process.setgid(user);
      process.setuid(user);
      return radix.convertFile(...paths, 10, 16).then(
        () => 'done',
        ({ message }) => message,
      );
    };
    const outcome = inChild(main, { parameters: [[at('in'), at('out')], WRITER, groups] });
    expect(fs.readdirSync(folder).sort()).toEqual(['in', 'out']);
    const { gid, mode } = fs.statSync(at('out'));
    return { outcome, text: read('out'), gid, mode: mode & 0o7777 };
  }

  test('keeps its group and mode', () => {
    expect(replaced(0o777, 0o660, [GROUP])).toEqual({
      outcome: 'done',
      text: 'FF\n',
      gid: GROUP,
      mode: 0o660,
    });
  });

  test('gives a new group no more than others had', () => {
    expect(replaced(0o777, 0o2772, [])).toMatchObject({ gid: WRITER, mode: 0o722 });
  });

  test.each([0o755, 0o1777])('in a folder that forbids replacing it gets a cure', (folderMode) => {
    expect(replaced(folderMode, 0o666, [])).toMatchObject({
      outcome: expect.stringMatching(
        /^E(ACCES|PERM): .*out' is replaced as a whole.*Write to a folder/,
      ),
      text: 'old',
    });
  });
});

describe.runIf(IS_POSIX)('where fsync, fchmod and fchown', () => {
  function replacedWith(failure) {
    const { at, read } = scene();
    fs.writeFileSync(at('out'), 'old', { mode: 0o640 });
    const main = async (radix, paths, fields) => {
      const file = await require('node:fs').promises.open(paths[0]);
      for (const name of ['sync', 'chmod', 'chown'])
        Object.getPrototypeOf(file)[name] = () =>
          Promise.reject(Object.assign(new Error('No'), fields));
      await file.close();
      return radix.convertFile(...paths, 10, 16).then(
        () => 'done',
        ({ code }) => code,
      );
    };
    const outcome = inChild(main, { parameters: [[at('in'), at('out')], failure] });
    return [outcome, read('out'), fs.statSync(at('out')).mode & 0o777];
  }

  test.each([{}, { code: 'ERR_ACCESS_DENIED' }, { code: 'ENOSYS', errno: -38 }])(
    'are not offered, the file is written: %j',
    (failure) => expect(replacedWith(failure)).toEqual(['done', 'FF\n', 0o640]),
  );

  test('find a fault of the disk, the old file stays', () => {
    expect(replacedWith({ code: 'EIO', errno: -5 })).toEqual(['EIO', 'old', 0o640]);
  });
});

describe.runIf(IS_POSIX)('a named pipe', () => {
  test('is read and written when its peers come late', async () => {
    const { at } = scene();
    execFileSync('mkfifo', [at('source'), at('sink')]);
    const call = convertFile(at('source'), at('sink'), 10, 10);
    const text = `${'7'.repeat(300_000)}\n`;
    const reading = fs.promises.readFile(at('sink'), 'utf8');
    await new Promise((resolve) => setTimeout(resolve, 50));
    await Promise.all([call, fs.promises.writeFile(at('source'), text)]);
    expect((await reading) === text).toBe(true);
  });

  const converting = (radix) => radix.convertFile('pipe', 'out', 10, 10);
  test.each([
    ['convertFile', '-e "$2"'],
    ['--input', '"$1" --input pipe --output out'],
    ['standard input', '"$1" --output out < pipe'],
  ])('ends for %s, also where the event loop does not report its end', async (_, words) => {
    const { folder, at, read } = scene();
    execFileSync('mkfifo', [at('pipe')]);
    const { ended } = start(
      'sh',
      ['-c', `exec "$0" ${words}`, process.execPath, CLI, scriptFor(converting)],
      { cwd: folder, env: SILENT_PIPES },
    );
    const [piece, writer] = ['1234567'.repeat(20_000), await fs.promises.open(at('pipe'), 'w')];
    // A pause is not the end.
    for (const text of [piece, piece, '\n']) {
      await new Promise((resolve) => setTimeout(resolve, 60));
      await writer.writeFile(text);
    }
    await writer.close();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
    expect(read('out') === `${piece}${piece}\n`).toBe(true);
  });
});

describe('the end', () => {
  test('a call that rejects has replaced nothing, even if its last report throws', async () => {
    const { at, read, write } = scene();
    fs.writeFileSync(at('out'), 'old');
    const onProgress = (fraction) => {
      if (fraction === 1) throw new Error('too late');
    };
    await expect(write('out', { onProgress })).rejects.toThrow('too late');
    expect(read('out')).toBe('old');
  });

  /** A process that stops for good at its first write, or at its first report of progress. */
  async function stoppedAt(stage, listens) {
    const { folder, at } = scene();
    fs.writeFileSync(at('in'), '7'.repeat(1e5));
    const main = async (radix, paths, where, isListening) => {
      const file = await require('node:fs').promises.open(paths[0]);
      const stop = () => new Promise(() => console.log('stopped'));
      const freeze = () => {
        require('node:fs').writeSync(1, 'stopped\n');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
      };
      Object.getPrototypeOf(file).writeFile = where === 'busy writing' ? freeze : stop;
      await file.close();
      setInterval(() => 0, 1000);
      if (isListening) process.on('SIGTERM', () => setImmediate(() => process.exit(7)));
      await radix.convertFile(...paths, 10, 16, {
        onProgress: where === 'work' ? freeze : undefined,
      });
    };
    const child = start(process.execPath, [
      '-e',
      scriptFor(main, [at('in'), at('out')], stage, listens),
    ]);
    await child.printed(/stopped/);
    return { folder, ...child };
  }

  test.runIf(IS_POSIX).each([
    ['SIGTERM', 'work', false, { signal: 'SIGTERM' }],
    ['SIGTERM', 'writing', true, { status: 7 }],
    ['SIGKILL', 'work', false, { signal: 'SIGKILL' }],
  ])('%s during the %s leaves no file (own listener: %s)', async (signal, stage, listens, end) => {
    const { folder, child, ended } = await stoppedAt(stage, listens);
    child.kill(signal);
    expect(await ended).toMatchObject(end);
    expect(fs.readdirSync(folder)).toEqual(['in']);
  });

  test.runIf(IS_POSIX).each(['SIGINT', 'SIGHUP', 'SIGTERM'])(
    '%s during the writing ends a host that is busy, and leaves only the temporary file',
    async (signal) => {
      const { folder, child, ended } = await stoppedAt('busy writing', false);
      child.kill(signal);
      expect(await ended).toMatchObject({ signal });
      expect(fs.readdirSync(folder).sort()).toEqual([
        expect.stringMatching(/^\.radix-gmp-.*\.tmp$/),
        'in',
      ]);
    },
  );

  test('the only listener is for the exit, and is taken off again', () => {
    const { at } = scene();
    const main = async (radix, paths) => {
      const events = new Set();
      const before = process.listenerCount('exit');
      process.on('newListener', (event) => events.add(event));
      await radix.convertFile(...paths, 10, 16);
      return [[...events], process.listenerCount('exit') - before];
    };
    expect(inChild(main, { parameters: [[at('in'), at('out')]] })).toEqual([['exit'], 0]);
  });

  test.runIf(IS_LINUX).each(['--help', '--version', '--info'])(
    '%s to a full disk has status 1',
    (flag) => {
      expect(scene().shell(`"$0" "$1" ${flag} > /dev/full`)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('ENOSPC'),
      });
    },
  );
});
