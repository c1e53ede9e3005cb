// For `node --require`: the event loop reports the data of a pipe but never its end, as on macOS,
// which the process is told that it runs on.
const { Socket } = require('node:net');

Object.defineProperty(process, 'platform', { value: 'darwin' });

const { push } = Socket.prototype;

Socket.prototype.push = function (chunk) {
  const isEventLoops = chunk === null && new Error().stack.includes('onStreamRead');
  if (!isEventLoops) return push.call(this, chunk);
  const waiting = setInterval(() => 0, 1000);
  this.once('close', () => clearInterval(waiting));
  return false;
};
