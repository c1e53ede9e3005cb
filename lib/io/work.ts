export { convertWholeFile } from './file.js';
export { streamOfLines, streamOfTable } from './stream.js';
