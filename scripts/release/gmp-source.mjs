// The source of the GMP that is shipped. 6.2.1 will not do: it uses x18, which Apple reserves.

/** Debian's copy of the release, which is GMP's own archive without the manual. */
export const GMP_SOURCE = {
  name: 'gmp',
  version: '6.3.0',
  file: 'gmp_6.3.0+dfsg.orig.tar.xz',
  sha256: 'bd2966e6d277f79328e894a5a9f3ba3fbf2ed2be81def5f48623e30c23fb1572',
  address: 'https://snapshot.debian.org/file/72323f8cf07aa5d338aff92ef42eea622569ed2c',
};
