'use strict';

const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

exports.root = join(__dirname, '..');

/** The folder with the running Node's own headers, if it has them. They spare a download. */
exports.nodeHeaders = () => {
  const prefix = dirname(dirname(process.execPath));
  return existsSync(join(prefix, 'include/node/node_api.h')) ? prefix : undefined;
};
