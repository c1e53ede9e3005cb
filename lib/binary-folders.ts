// The one file that tells file tracers and ncc to take the binaries along. They all recognise this
// form: CommonJS, with a function that returns `path.join` on `__dirname`. Its build is a file of its
// own, because ncc gives up on the rest of the package's code. The source and the build both lie one
// level below the package's root.

type Path = typeof import('node:path');

function compiled(): string {
  const path = require('node:path') as Path;
  return path.join(__dirname, '../build');
}

function prebuilt(): string {
  const path = require('node:path') as Path;
  return path.join(__dirname, '../prebuilds');
}

/**
 * The folders that may hold a compiled and a prebuilt addon. After a bundler that does not trace
 * files, the paths are wrong or missing.
 */
export function binaryFolders(): string[] {
  return [compiled, prebuilt].flatMap((locate) => {
    try {
      return [locate()];
    } catch {
      // In an ES module bundle, `locate` throws unless the bundler took that folder along.
      return [];
    }
  });
}
