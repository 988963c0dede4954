// Compiles the AssemblyScript kernels into a TypeScript module, which is committed so that every tool can load the
// sources as they are. With `--check` it writes nothing, and fails if that module is not what the source gives.

import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const at = (path) => new URL(`../packages/numerics/${path}`, import.meta.url);
const MODULES = [
  ['assembly/kernels.ts', 'src/linalg/simd-binary.ts', 'the dense kernels'],
  ['assembly/fourier.ts', 'src/transforms/simd-binary.ts', 'the FFT'],
  ['assembly/moments.ts', 'src/pooling/simd-binary.ts', 'the pooling of modes'],
  ['assembly/proximal.ts', 'src/proximal/simd-binary.ts', 'the proximal steps and sparse products'],
];

for (const [source, target, contents] of MODULES) {
  const { error, stderr, binary } = await asc.compileString(readFileSync(at(source), 'utf8'), {
    optimizeLevel: 3,
    runtime: 'stub',
    enable: ['simd'],
    importMemory: true,
    noExportMemory: true,
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr}`);

  const text = `// Generated from ${source} by \`npm run build:kernels\`. Do not edit.

/** The WebAssembly module of ${contents}, in base 64. */
export const SIMD_BINARY: string =
  '${Buffer.from(binary).toString('base64')}';
`;
  if (readFileSync(at(target), 'utf8').replaceAll('\r', '') === text) continue;
  if (process.argv.includes('--check'))
    throw new Error('The kernels are out of date. Run `npm run build:kernels`.');
  writeFileSync(at(target), text);
}
