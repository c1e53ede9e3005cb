// Measures one part of a suite. A measurement gives a row, or several that share its name.
import { report, request } from './spawn.mjs';

const { suite, index, only = '' } = request();
const { parts } = await import(`../suites/${suite}.mjs`);
for (const [work, measure] of parts[index].rows()) {
  if (!new RegExp(only).test(work)) continue;
  for (const row of [await measure()].flat()) report({ work, ...row });
}
