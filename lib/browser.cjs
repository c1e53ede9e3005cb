// What `require` gives under the `browser` condition. Test runners such as Jest with jsdom set that
// condition in Node, where the addon runs. Bundlers must not see the `require` of index.js.
'use strict';

const requireInNode =
  globalThis.process?.release?.name === 'node' && Reflect.get(module, 'require');

module.exports = requireInNode ? requireInNode.call(module, './index.js') : require('./js.js');
