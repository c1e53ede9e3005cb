// The active engine of the builds that may import nothing of Node.

import type { Engine } from '../engine.js';
import { JsEngine } from '../js/js-engine.js';

let active: Engine | undefined;

export function activeEngine(): Engine {
  return (active ??= new JsEngine(() => Infinity));
}
