declare module 'node-gyp-build' {
  /** Loads the best binary under `build/` or `prebuilds/` of a package folder. */
  function load(packageFolder: string): unknown;
  export = load;
}
