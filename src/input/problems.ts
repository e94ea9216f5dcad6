/** The keys and list positions that lead to a value in the input. */
export type KeyPath = readonly (string | number)[];

/**
 * Where something was written. Lines and columns count from 1; an option, which has neither, has 0.
 */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /**
   * In a table, where `line` is the row: the sheet of a workbook, and the column's heading if one
   * cell is meant.
   */
  readonly table?: { readonly sheet?: string | undefined; readonly heading?: string | undefined };
}

/** A place in a building, in the words of its grid and levels. */
export interface Spot {
  /** A point, the two ends of a run, or the corners of an area. */
  readonly at: string;
  readonly level: string;
}

/** One fault in the input. */
export interface Problem extends Place {
  readonly message: string;
  /** The likely remedy. */
  readonly fix: string;
  /** Where it is in a building, if it is at one place. */
  readonly spot?: Spot;
}

/** Notes a fault at a path, and lets reading go on so that every fault is found at once. */
export type Report = (path: KeyPath, message: string, fix: string, spot?: Spot) => void;

/** A, B, … for the columns 1, 2, … */
export function columnLetter(column: number): string {
  const leading = column > 26 ? columnLetter(Math.floor((column - 1) / 26)) : '';
  return leading + String.fromCharCode('A'.charCodeAt(0) + ((column - 1) % 26));
}

/** "beams.yaml:4:9", or "bars.xlsx: sheet Slab, row 4, column C (Length)". */
export function describePlace({ file, line, column, table }: Place): string {
  if (!table) return line ? `${file}:${line}:${column}` : file;
  const sheet = table.sheet === undefined ? '' : `sheet ${table.sheet}, `;
  const row = `${file}: ${sheet}row ${line}`;
  if (table.heading === undefined) return row;
  const heading = table.heading ? ` (${table.heading})` : '';
  return `${row}, column ${columnLetter(column)}${heading}`;
}

export function describeProblem(problem: Problem): string {
  return `${describePlace(problem)}: ${problem.message} ${problem.fix}`;
}

/** The input was refused. It carries every fault that was found. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}
