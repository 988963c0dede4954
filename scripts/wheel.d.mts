export const PYTHON: string;
export function installedPython(): string;
