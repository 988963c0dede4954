/** Whether a value is an object, and no list or typed array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

function isPlain(value: object): boolean {
  return [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function mapEntries(value: Record<string, unknown>, map: (inner: unknown, key: string) => unknown) {
  const defined = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(defined.map(([key, inner]) => [key, map(inner, key)]));
}

/** A deep copy that later changes to the original cannot reach. Functions and class instances are shared. */
export function frozenCopy<Value>(value: Value): Value {
  if (ArrayBuffer.isView(value)) return Float64Array.from(value as unknown as ArrayLike<number>) as Value;
  if (Array.isArray(value)) return Object.freeze(endToEnd(value) ?? value.map(frozenCopy)) as Value;
  return isRecord(value) && isPlain(value) ? (Object.freeze(mapEntries(value, frozenCopy)) as Value) : value;
}

/** Copies of several arrays of doubles in one buffer, where the channels of a dataset need no second copy to be joined. */
function endToEnd(list: unknown[]): Float64Array[] | undefined {
  if (!list.every((each) => each instanceof Float64Array)) return undefined;
  const whole = new Float64Array(list.reduce((length, each) => length + each.length, 0));
  let end = 0;
  return list.map((each) => {
    whole.set(each, end);
    end += each.length;
    return whole.subarray(end - each.length, end);
  });
}

/** `Array.from` goes through an iterator, which boxes every number. */
function listOf(values: ArrayLike<number>): number[] {
  const list = new Array<number>(values.length);
  for (let index = 0; index < list.length; index++) list[index] = values[index];
  return list;
}

/** A deep copy that JSON and YAML can hold: typed arrays become lists, and `onFunction` stands in for each function. */
export function toPlain(
  value: unknown,
  onFunction: (place: string) => unknown = () => undefined,
  place = '',
): unknown {
  if (typeof value === 'function') return onFunction(place);
  if (ArrayBuffer.isView(value)) return listOf(value as unknown as ArrayLike<number>);
  if (Array.isArray(value)) {
    return value.map((inner, index) =>
      typeof inner === 'number' ? inner : toPlain(inner, onFunction, `${place}[${index}]`),
    );
  }
  if (!isRecord(value)) return value;
  if (!isPlain(value) && typeof value.toJSON === 'function')
    return toPlain(value.toJSON(), onFunction, place);
  return mapEntries(value, (inner, key) => toPlain(inner, onFunction, place ? `${place}.${key}` : key));
}

/** Every text in a pipeline file. The path of any file that it names is among them. */
export function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** The values in a list, or in its rows. Steps and other records in it count for nothing, since they are shortened one by one. */
function countOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return (value as Float64Array).length;
  if (!Array.isArray(value)) return Number(!isRecord(value));
  return typeof value[0] === 'number' ? value.length : value.reduce((sum, inner) => sum + countOf(inner), 0);
}

/** A pipeline or a study, with a note in the place of each list of more than `most` values. */
export function withoutLongLists(value: unknown, most: number): unknown {
  const shortened = (inner: unknown) => withoutLongLists(inner, most);
  if (isRecord(value)) return isPlain(value) ? mapEntries(value, shortened) : value;
  const count = countOf(value);
  if (count > most) return `(${count} values left out)`;
  return Array.isArray(value) ? value.map(shortened) : value;
}
