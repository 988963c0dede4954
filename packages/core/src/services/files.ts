import type { SparseMatrix } from '@wellposed/numerics';

/** How to read a file where its content leaves a doubt. */
export interface ReadOptions {
  /** The character between columns. */
  readonly delimiter?: string;
  /** The decimal mark. */
  readonly decimal?: '.' | ',';
  /** Which of several: a sheet, a titled table, a variable, a struct's field or a data set. */
  readonly sheet?: string;
  /** The order in a date such as `01/02/2025`. */
  readonly dates?: 'day-first' | 'month-first';
  /** Whether a first row of numbers, such as `0,1,2`, is a header. */
  readonly header?: boolean;
  /** The names of the columns that will be asked for. They pick the table, where a file has several. */
  readonly wanted?: { readonly axes?: readonly string[]; readonly values?: readonly string[] };
  /** Lets an array hold NaN where a sample is missing. */
  readonly keepMissing?: boolean;
  /** Readers to try before the built-in ones. In a plugin they are those that were loaded. */
  readonly formats?: readonly Format[];
  /** Reads the first cell as 0 whatever it holds, for an array with coordinates in its first row and column. */
  readonly skipCorner?: boolean;
  /** Lets the reading of a long table be cancelled. In a plugin it is that of the task. */
  readonly checkpoint?: () => Promise<void> | undefined;
  /** Told of a row that was passed over and may have been data. In a plugin it is that of the task. */
  readonly warn?: (code: string, message: string) => void;
}

/** What a file says beside its numbers, and how it was read. */
export interface FileNotes {
  /** What the format calls such a file: `a text table`. */
  readonly format?: string;
  /** The settings that its header states, by their names there. */
  readonly settings?: Readonly<Record<string, string | number>>;
  /** The `sheet` that was read, and all that it could be. */
  readonly sheet?: string;
  readonly sheets?: readonly string[];
  /** The runs of lines that were not read as samples. */
  readonly skipped?: readonly { readonly from: number; readonly to: number; readonly as: string }[];
}

/** What a file says that a column is. A `label` numbers or names the rows, and is used only if asked for. */
export type ColumnRole = 'axis' | 'value' | 'label';

/** Columns of numbers. A column that is never asked for may hold text. */
export interface Table {
  /** The header's names; `1`, `2`, … where the file has no header. */
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  readonly rows: number;
  /** Whether the two columns are the parts of a complex vector. */
  readonly complex: boolean;
  /** What the first cell holds, if it is not a number. */
  readonly corner?: string;
  /** The position from 1 of a column, found as `column` finds it. */
  position(key: string | number): number;
  /** Whether a column holds words and no numbers, as one of remarks does. */
  holdsWords(position: number): boolean;
  /**
   * A column by name (in any case) or by position from 1. An unknown name, a hole, a word or a value that is
   * not finite is an input error that names the file, line and column.
   */
  column(key: string | number): Float64Array;
  /** As `column`, but with NaN where a sample is missing. */
  samples?(key: string | number): Float64Array;
  /** Where a row, counted from 0, stands: `data.csv, line 12`. */
  locate(row: number): string;
  /** The unit and the role of each column, where the file states them. */
  readonly units?: readonly (string | undefined)[];
  readonly roles?: readonly (ColumnRole | undefined)[];
  /** Whether the order of the columns means nothing, as with the variables of a workspace. */
  readonly unordered?: boolean;
  readonly notes?: FileNotes;
}

/** A block of finite numbers, last axis fastest. */
export interface NumericArray {
  readonly shape: readonly number[];
  readonly values: Float64Array;
  readonly imag?: Float64Array;
  /** Whether the format says that no row or column holds coordinates, as in a picture. */
  readonly field?: boolean;
  readonly unit?: string;
  readonly notes?: FileNotes;
  /** Where a row, counted from 0, stands. */
  locate?(row: number): string;
}

/** Reads the user's files. Paths are relative to the pipeline file. */
export interface Files {
  bytes(path: string): Promise<Uint8Array>;
  text(path: string): Promise<string>;
  table(path: string, options?: ReadOptions): Promise<Table>;
  array(path: string, options?: ReadOptions): Promise<NumericArray>;
  /** A real matrix that the file stores as sparse, without its zeros. For any other, `array` is the way. */
  sparse?(path: string, options?: ReadOptions): Promise<SparseMatrix | undefined>;
  /** The other files that the format of this one opens beside it. */
  companions?(path: string, options?: ReadOptions): Promise<string[]>;
}

/** A file as a format is given it, with the options of the reading. */
export interface FormatFile extends ReadOptions {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The first few thousand characters, to recognize the file by. */
  readonly opening: string;
  /** What the caller will make of the contents. */
  readonly as: 'table' | 'array';
  /** The whole file, decoded. */
  text(): string;
  /** The file of this name in the same folder, if there is one. */
  beside(name: string): Promise<FormatFile | undefined>;
}

/** A named vector in a file. NaN marks a missing sample. */
export interface FileColumn {
  readonly name: string;
  readonly values: ArrayLike<number>;
  readonly imag?: ArrayLike<number>;
  readonly unit?: string;
  readonly role?: ColumnRole;
}

/** What a format finds: columns of one length, or an array, last axis fastest, that may have an axis for each side. */
export type FileContents = (
  | { readonly columns: readonly FileColumn[] }
  | (Omit<FileColumn, 'name' | 'role'> & {
      readonly shape: readonly number[];
      readonly name?: string;
      readonly axes?: readonly FileColumn[];
    })
) & {
  readonly notes?: FileNotes;
  /** Where a row, counted from 0, stands: `scan.xy, line 12`. */
  locate?(row: number): string;
};

/** A reader of one kind of file. Make one with `defineFormat`. */
export interface Format {
  readonly id: string;
  /** What to call such a file in a sentence: `a Bruker trace`. */
  readonly summary: string;
  /** The options that it heeds. The others are refused. */
  readonly options?: readonly ('delimiter' | 'decimal' | 'sheet' | 'dates')[];
  /** Whether the file is of this kind. It is asked of every file, so it should be quick. */
  detect(file: FormatFile): boolean | Promise<boolean>;
  read(file: FormatFile): FileContents | Promise<FileContents>;
}
