// Says why there is no addon, and what to do about it.

import { RadixError } from '../../../foundation/errors/radix-error.js';
import { hasCode, isError } from '../../../foundation/errors/realms.js';
import { installedRoot } from './binaries.js';

const COMPILE =
  'install a C++20 compiler, make, Python and the headers of GMP ' +
  '(apt install g++ make python3 libgmp-dev, or brew install gmp), then run: npm run compile --prefix node_modules/radix-gmp';
const REINSTALL = 'Delete node_modules/radix-gmp, and install it again';

/** The addon does not compile with Microsoft's compiler, nor for a 32-bit processor. */
const isCompilable = (): boolean => process.platform !== 'win32' && /64|s390x/.test(process.arch);

function failure(reason: string, cure: string, cause?: unknown): RadixError {
  return new RadixError('NATIVE_UNAVAILABLE', `The native addon did not load: ${reason}. ${cure}`, {
    cause,
  });
}

function isDenial(cause: unknown): boolean {
  return (
    hasCode(cause, 'ERR_ACCESS_DENIED', 'ERR_DLOPEN_DISABLED') ||
    (isError(cause) && /^Requires \w+ access/.test(cause.message))
  );
}

function cureFor(cause: unknown, reason: string): string {
  if (isDenial(cause)) {
    return 'deno' in process.versions
      ? 'Run Deno with --allow-read and --allow-ffi'
      : 'Run Node without --no-addons, and under its permission model with --allow-addons and --allow-fs-read for node_modules';
  }
  if (hasCode(cause, 'EACCES', 'EPERM')) return 'Let this user read node_modules/radix-gmp';
  if (/failed to map segment|Operation not permitted/.test(reason))
    return 'Install it on a file system that is not mounted noexec';
  const cure = isCompilable() ? `${REINSTALL}. If that does not help, ${COMPILE}` : REINSTALL;
  return reason.includes('wrong answer')
    ? `In an emulator, set RADIX_GMP_SIMD=none. Otherwise: ${cure}`
    : cure;
}

/** For an error in finding, loading or checking a binary. */
export function failedWith(cause: unknown): RadixError {
  const [line = ''] = (isError(cause) ? cause.message : String(cause)).split('\n');
  const reason = line.trim().replace(/\.$/, '');
  return failure(reason, cureFor(cause, reason), cause);
}

export function foundNoBinary(): RadixError {
  if (installedRoot() === undefined) {
    return failure(
      'the package was bundled without its binaries',
      "Mark radix-gmp as external, and install it where the bundle runs. In Next.js, that is serverExternalPackages: ['radix-gmp']",
    );
  }
  return failure(
    `this copy of the package has no binary for ${process.platform}-${process.arch}`,
    isCompilable()
      ? `To make one, ${COMPILE}`
      : 'Use a 64-bit Node, and on Windows the one for x64',
  );
}
