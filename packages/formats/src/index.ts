export { toRowMajor } from './binary.js';
export { createFiles, type FileSource, memoryFiles } from './files.js';
