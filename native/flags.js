// How the addon is compiled, by node-gyp and for a release alike.
'use strict';

module.exports = [
  ...['-std=c++20', '-O3', '-fexceptions', '-frtti', '-fvisibility=hidden'],
  // The transform's error bounds assume that each operation rounds as written.
  '-ffp-contract=off',
  ...['-DNDEBUG', '-DNAPI_VERSION=8', '-DNAPI_CPP_EXCEPTIONS'],
  '-DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS',
];
