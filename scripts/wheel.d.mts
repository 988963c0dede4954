export const PYTHON: string;
export function installWheel(folder: string): string;
