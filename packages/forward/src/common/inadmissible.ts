import { isWellposedError } from '@wellposed/kit';

export const isInadmissible = (error: unknown) => isWellposedError(error) && error.code === 'inadmissible';
