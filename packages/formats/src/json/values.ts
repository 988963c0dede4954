/** Whether a parsed value is a list. */
export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);

/** Whether a parsed value holds no others. */
export const isScalar = (value: unknown) => !isList(value) && !isRecord(value);

/** The members of an object, and none of anything else. */
export const membersOf = (value: unknown) =>
  isRecord(value) ? Object.entries(value).map(([name, member]) => ({ name, value: member })) : [];
