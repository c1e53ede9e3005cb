// For `node --require`: answers each message of its parent with how this process has fared.
let longestStall = 0;
let last = performance.now();

setInterval(() => {
  const now = performance.now();
  longestStall = Math.max(longestStall, now - last);
  last = now;
}, 1);

process.on('message', () => {
  process.send({ longestStall, resident: process.memoryUsage.rss() });
  longestStall = 0;
});
