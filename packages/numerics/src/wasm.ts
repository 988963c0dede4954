const PAGE_BYTES = 65_536;

/** It takes arrays by their addresses. */
export type WasmFunction = (...given: number[]) => void;

/**
 * Makes instances of a module in base 64, each with a memory of its own of so many bytes, or in the memory of another.
 * It gives nothing where WebAssembly or its SIMD is absent or forbidden, or where no memory is to be had.
 */
export function instancesOf<Kernels>(
  binary: string,
): (room: number | WebAssembly.Memory) => [Kernels, ArrayBuffer, WebAssembly.Memory] | undefined {
  let compiled: WebAssembly.Module | false | undefined;
  const memoryOf = (pages: number) => new WebAssembly.Memory({ initial: pages, maximum: pages });
  return (room) => {
    try {
      compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0)));
      if (!compiled) return undefined;
      const memory = typeof room === 'number' ? memoryOf(Math.ceil(room / PAGE_BYTES)) : room;
      const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
      return [exports as Kernels, memory.buffer, memory];
    } catch {
      compiled ??= false;
      return undefined;
    }
  };
}
