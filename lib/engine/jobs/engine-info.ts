import { activeEngine } from '#active-engine';
import type { EngineInfo } from '../engine.js';

/**
 * Says which engine is in use.
 *
 * @example
 * engineInfo(); // { name: 'native', gmp: '6.3.0', simd: 'avx2', threads: 2 }
 */
export function engineInfo(): EngineInfo {
  return { ...activeEngine().info };
}
