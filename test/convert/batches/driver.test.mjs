import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';

import { runBatch } from '../../../lib/convert/batches/driver.ts';
import { controlFrom } from '../../../lib/foundation/runtime/async-control.ts';
import { finishAsync } from '../../../lib/foundation/runtime/event-loop.ts';
import { OutputBuffer } from '../../../lib/io/output/output-buffer.ts';

test('a native step may finish later, and is run again if it had too little room', async () => {
  const converted = Buffer.from(`${'A'.repeat(200_000)}\n\nC\n`);
  const output = new OutputBuffer();
  let steps = 0;
  const batch = {
    output,
    async nativeStep(room) {
      steps++;
      await setImmediate();
      if (room.length >= converted.length) room.set(converted);
      return { items: 3, bytes: converted.length, declined: [1, 0, 0, 200_001] };
    },
    valueAt: ({ item }) => item,
    convert: async (item) => `<${item}>`,
    put: (_, result) => void output.append(result),
  };
  const control = controlFrom();
  await finishAsync(runBatch(batch, control), control);
  expect(Array.from(output.take(), String).join('')).toBe(`${'A'.repeat(200_000)}\n<1>\nC\n`);
  expect(steps).toBe(2);
});
