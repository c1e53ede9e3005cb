import { activeEngine } from './active.js';
import type { EngineInfo } from './engine.js';

/**
 * Says which engine is in use.
 *
 * @example
 * engineInfo(); // { name: 'native', gmp: '6.2.1', simd: 'avx2', threads: 2 }
 */
export function engineInfo(): EngineInfo {
  return { ...activeEngine().info };
}
