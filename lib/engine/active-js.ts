// Takes the place of active.ts in the pure-JS entry, where nothing of Node may be imported.

import type { Engine } from './engine.js';
import { JsEngine } from './js/js-engine.js';

let active: Engine | undefined;

export function activeEngine(): Engine {
  return (active ??= new JsEngine(() => Infinity));
}
