// For `node --require`: the event loop reports the data of a pipe but never its end, as on macOS.
const { Socket } = require('node:net');

const { push } = Socket.prototype;

Socket.prototype.push = function (chunk) {
  const isEventLoops = chunk === null && new Error().stack.includes('onStreamRead');
  if (!isEventLoops) return push.call(this, chunk);
  const waiting = setInterval(() => 0, 1000);
  this.once('close', () => clearInterval(waiting));
  return false;
};
