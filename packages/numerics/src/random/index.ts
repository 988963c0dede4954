export { createRandom, deriveSeed, type Random, randomVector } from './random.js';
