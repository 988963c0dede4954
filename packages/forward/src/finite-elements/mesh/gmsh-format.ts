// The MSH format of Gmsh, versions 2.2 and 4.1, as text or binary. Only nodes, elements and physical groups are read.
import { inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';

export interface FileElement {
  readonly tag: number;
  readonly dimension: number;
  /** The tags of its corners. The further nodes of an element of higher order are dropped. */
  readonly corners: readonly number[];
  readonly entity: number;
  readonly physicals: readonly number[];
  /** The byte at which it stands. */
  readonly offset: number;
}

export interface MeshFile {
  readonly nodes: Map<number, readonly number[]>;
  readonly elements: FileElement[];
  /** By dimension and physical tag, as in `2 7`. */
  readonly names: Map<string, string>;
  /** An error at some byte of the file. */
  fault(reason: string, offset?: number): Error;
}

/** The dimension and the number of nodes of each type of point, segment, triangle and tetrahedron, up to order 3. */
const TYPES = new Map([
  [15, [0, 1]],
  ...[
    [1, 2],
    [8, 3],
    [26, 4],
  ].map(([type, nodes]) => [type, [1, nodes]] as const),
  ...[
    [2, 3],
    [9, 6],
    [21, 10],
  ].map(([type, nodes]) => [type, [2, nodes]] as const),
  ...[
    [4, 4],
    [11, 10],
    [29, 20],
  ].map(([type, nodes]) => [type, [3, nodes]] as const),
] as [number, number[]][]);

const NEWLINE = 10;
const SPACE = 32;

/** Reads words, and numbers that are words or, once `binary` is set, bytes. */
function cursorOver(bytes: Uint8Array, path: string) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const decoder = new TextDecoder();
  const until = (isEnd: (byte: number) => boolean) => {
    while (bytes[cursor.at] <= SPACE) cursor.at++;
    const start = cursor.at;
    while (cursor.at < bytes.length && !isEnd(bytes[cursor.at])) cursor.at++;
    return decoder.decode(bytes.subarray(start, cursor.at++));
  };
  const number = (width: number, read: (at: number) => number) => (): number => {
    if (cursor.at + (cursor.binary ? width : 1) > bytes.length)
      throw cursor.fault('the file ends too early. Save it again.');
    if (!cursor.binary) return cursor.written();
    cursor.at += width;
    return read(cursor.at - width);
  };
  const cursor = {
    at: 0,
    binary: false,
    line: () => until((byte) => byte === NEWLINE).trim(),
    written(): number {
      const word = until((byte) => byte <= SPACE);
      if (word && Number.isFinite(Number(word))) return Number(word);
      throw cursor.fault(
        word
          ? `"${word.slice(0, 20)}" stands where a number should. Check the counts, or save the file again.`
          : 'the file ends too early. Save it again.',
        cursor.at - 2,
      );
    },
    int: number(4, (at) => view.getInt32(at, true)),
    size: number(8, (at) => Number(view.getBigUint64(at, true))),
    double: number(8, (at) => view.getFloat64(at, true)),
    many(count: number, read: () => number): number[] {
      const numbers: number[] = [];
      while (numbers.length < count) numbers.push(read());
      return numbers;
    },
    fault(reason: string, offset?: number): Error {
      const line = bytes
        .subarray(0, (offset ?? 0) + 1)
        .reduce((sum, byte) => sum + Number(byte === NEWLINE), 1);
      const place = cursor.binary || offset === undefined ? path : `${path}, line ${line}`;
      return inputError(reason, { place, code: 'malformed-mesh' });
    },
  };
  return cursor;
}

type Cursor = ReturnType<typeof cursorOver>;

function elementOf(cursor: Cursor, type: number, tag: number, node: () => number) {
  const offset = cursor.at - 1;
  const [dimension, nodes] = TYPES.get(type) ?? [];
  if (nodes) return { tag, dimension, offset, corners: cursor.many(nodes, node).slice(0, dimension + 1) };
  throw cursor.fault(
    `element ${tag} is of type ${type}, which is no segment, triangle or tetrahedron of order 1 to 3. Mesh without recombining.`,
    offset - 1,
  );
}

type Section = (cursor: Cursor, file: MeshFile, entities: Map<string, number[]>) => Steps<void>;

const VERSION_2: Record<string, Section> = {
  *$Nodes(cursor, { nodes }) {
    for (let left = cursor.written(); left > 0; left--) {
      nodes.set(cursor.int(), cursor.many(3, cursor.double));
      yield cursor.at;
    }
  },
  *$Elements(cursor, { elements }) {
    for (let left = cursor.written(); left > 0; ) {
      const block = cursor.binary ? cursor.many(3, cursor.int) : undefined;
      for (let own = Math.max(1, block?.[1] ?? 1); own > 0; own--, left--) {
        const tag = cursor.int();
        const [type, tags] = block ? [block[0], block[2]] : cursor.many(2, cursor.int);
        const [physical = 0, entity = 0] = cursor.many(tags, cursor.int);
        elements.push({
          ...elementOf(cursor, type, tag, cursor.int),
          entity,
          physicals: physical ? [physical] : [],
        });
        yield cursor.at;
      }
    }
  },
};

const VERSION_4: Record<string, Section> = {
  *$Entities(cursor, _, entities) {
    for (const [dimension, count] of cursor.many(4, cursor.size).entries()) {
      for (let left = count; left > 0; left--) {
        const tag = cursor.int();
        cursor.many(dimension ? 6 : 3, cursor.double);
        entities.set(`${dimension} ${tag}`, cursor.many(cursor.size(), cursor.int).map(Math.abs));
        if (dimension) cursor.many(cursor.size(), cursor.int);
        yield cursor.at;
      }
    }
  },
  *$Nodes(cursor, { nodes }) {
    for (let [blocks] = cursor.many(4, cursor.size); blocks > 0; blocks--) {
      const [dimension, , parametric] = cursor.many(3, cursor.int);
      for (const tag of cursor.many(cursor.size(), cursor.size)) {
        nodes.set(tag, cursor.many(parametric ? 3 + dimension : 3, cursor.double).slice(0, 3));
        yield cursor.at;
      }
    }
  },
  *$Elements(cursor, { elements }, entities) {
    for (let [blocks] = cursor.many(4, cursor.size); blocks > 0; blocks--) {
      const [dimension, entity, type] = cursor.many(3, cursor.int);
      const physicals = entities.get(`${dimension} ${entity}`) ?? [];
      for (let left = cursor.size(); left > 0; left--) {
        elements.push({ ...elementOf(cursor, type, cursor.size(), cursor.size), entity, physicals });
        yield cursor.at;
      }
    }
  },
};

export function* readMeshFile(bytes: Uint8Array, path: string): Steps<MeshFile> {
  const cursor = cursorOver(bytes, path);
  const file: MeshFile = { nodes: new Map(), elements: [], names: new Map(), fault: cursor.fault };
  let heading = cursor.line();
  while (heading !== '$MeshFormat' && cursor.at < Math.min(bytes.length, 4096)) heading = cursor.line();
  if (heading !== '$MeshFormat')
    throw cursor.fault(
      'this is no mesh of Gmsh, which starts with "$MeshFormat". Open it in Gmsh, and save it as .msh.',
    );
  const [version, kind, width] = cursor.line().split(/\s+/).map(Number);
  const sections = Math.floor(version) === 2 ? VERSION_2 : version === 4.1 ? VERSION_4 : undefined;
  if (!sections)
    throw cursor.fault(`the format has version ${version}. Save the mesh as version 4.1 or 2.2.`);
  cursor.binary = kind === 1;
  if (cursor.binary && (width !== 8 || cursor.int() !== 1))
    throw cursor.fault('this binary file comes from another kind of machine. Save the mesh as ASCII.');
  const entities = new Map<string, number[]>();
  while (cursor.at < bytes.length) {
    heading = cursor.line();
    if (heading === '$PartitionedEntities') throw cursor.fault('the mesh is partitioned. Save it whole.');
    for (let left = heading === '$PhysicalNames' ? cursor.written() : 0; left > 0; left--)
      file.names.set(`${cursor.written()} ${cursor.written()}`, cursor.line().replace(/^"|"$/g, ''));
    if (!heading.startsWith('$') || !Object.hasOwn(sections, heading)) continue;
    let count = 0;
    for (const at of sections[heading](cursor, file, entities))
      if (++count % 1024 === 0) yield at / bytes.length;
    if (cursor.line() !== `$End${heading.slice(1)}`)
      throw cursor.fault(
        `${heading} does not end where its counts say. Correct them, or save the file again.`,
        cursor.at - 2,
      );
  }
  return file;
}
