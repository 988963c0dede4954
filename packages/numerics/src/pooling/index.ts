export { gainNodes, levelOf } from './pooling.js';
