// What the kit's published half takes from core: the contracts, and nothing of the runner or the container's library.

export * from './contracts/model.js';
export * from './contracts/structure.js';
export { isRecord } from './pipeline/plain.js';
export { contribution, defineBinding, defineService } from './plugins/binding.js';
export { CONTRACT_VERSION } from './plugins/plugin.js';
export { FUNCTION_MARK } from './plugins/schemas.js';
export { suggest } from './suggest.js';
