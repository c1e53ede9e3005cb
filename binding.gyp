# The package leaves this file out: npm, pnpm and Yarn would all take it for an install script.
{'includes': ['native/addon.gypi']}
