import { inWords } from '../../common/lists.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Misread } from '../misread.js';
import type { Place, Problem } from '../problems.js';

/**
 * A cell's text, trimmed; or why it has none that can be trusted, which matters only if its column
 * is used.
 */
export type Cell = string | Misread;

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
  readonly looks?: 'hidden' | 'struck through' | undefined;
}

/** A CSV file, or one sheet of a workbook. */
export interface Sheet {
  readonly file: string;
  /** Only a workbook's sheets have names. */
  readonly name?: string | undefined;
  /** Only a CSV file has one. */
  readonly delimiter?: string | undefined;
  readonly hidden?: boolean | undefined;
  /** Whether its rows are the records of a BVBS file, under a header of our own. */
  readonly isBvbs?: boolean | undefined;
  /** Whether its rows are the file's columns, as for a schedule with its marks across the page. */
  readonly turned?: boolean | undefined;
  /** Those that are not blank. */
  readonly rows: readonly Row[];
}

/** A CSV file or a workbook, with any doubts about how it was opened. */
export interface Spreadsheet {
  readonly file: string;
  readonly sheets: readonly Sheet[];
  readonly warnings: readonly string[];
}

/** What is gathered while tables are read. */
export interface Findings {
  readonly problems: Problem[];
  readonly warnings: string[];
  readonly readings: string[];
  /** Those of a table that is then refused are here too. */
  readonly meanings: ColumnMeaning[];
}

/** What a column was taken for. */
export interface ColumnMeaning {
  readonly sheet: string | undefined;
  /** The number of its header's row. */
  readonly header: number;
  /** From 0. */
  readonly index: number;
  readonly meaning: string;
  /** Of the table's first member. */
  readonly type: string | undefined;
}

/** A cell's text, for deciding what kind of row it is in. */
export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? '?' : (cell ?? '');
}

export function filledCells({ cells }: Row): Cell[] {
  return cells.filter(Boolean);
}

export function wordsInRow(row: Row): string {
  return filledCells(row).map(textOf).join(' ');
}

/** Digits, points and commas, and nothing else. */
export function isFigure(text: string): boolean {
  return /^[\d.,]+$/.test(text);
}

export function hasSeveralFigures({ cells }: Row): boolean {
  return cells.filter((cell) => isFigure(textOf(cell))).length > 1;
}

export function rowsAbove(sheet: Sheet, row: Row): Row[] {
  return sheet.rows.filter(({ number }) => number < row.number);
}

export function fromTheTop(rows: readonly Row[]): Row[] {
  return rows.toSorted(lowestFirst(({ number }) => number));
}

/** A whole row, or its cell in a column. */
export function placeIn(
  { file, name, turned }: Sheet,
  row: number,
  column?: {
    readonly index: number;
    readonly heading: string;
    readonly source?: number | undefined;
  },
): Place {
  const across = (column?.source ?? column?.index ?? 0) + 1;
  if (!turned)
    return { file, line: row, column: across, table: { sheet: name, heading: column?.heading } };
  return {
    file,
    line: across,
    column: row,
    table: { sheet: name, heading: column?.heading ?? '' },
  };
}

export function sheetTitle({ file, name }: Sheet): string {
  return name === undefined ? file : `${file}, sheet ${name}`;
}

const MOST_ROWS_LISTED = 8;
const ROWS_LISTED_OF_MANY = 6;

/** "row 4", "rows 4, 7 and 9", or the first few of many. */
export function rowList(rows: readonly Row[]): string {
  const numbers = rows.map(({ number }) => number);
  if (numbers.length > MOST_ROWS_LISTED) {
    const listed = numbers.slice(0, ROWS_LISTED_OF_MANY);
    return `rows ${listed.join(', ')} and ${numbers.length - listed.length} more`;
  }
  return `${numbers.length > 1 ? 'rows' : 'row'} ${inWords(numbers)}`;
}

/** "row 4 is", or "rows 4 and 7 are". */
export function rowsAre(rows: readonly Row[]): string {
  return `${rowList(rows)} ${rows.length > 1 ? 'are' : 'is'}`;
}
