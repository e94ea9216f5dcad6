import { last } from '../../common/lists.js';
import { Misread } from '../misread.js';
import { describePlace, type Place } from '../problems.js';
import { plainText } from '../spelling.js';
import { withoutDittos } from './dittos.js';
import type { Column } from './headings.js';
import { filledCells, placeIn, sheetTitle, textOf, type Findings, type Row } from './sheet.js';
import type { Table } from './table.js';

const BLANK = /^[-‐-―_ ]*((n[/.]?a|nil)\.?[-‐-― ]*)?$/i;
const FIGURE_WITH_UNIT = /^[\d.,]+ ?\p{L}+$/u;

/** A dash or NIL says as little as an empty cell. */
export function saysNothing(text: string): boolean {
  return BLANK.test(text);
}

/** A table's cells, read with the care that every kind of table needs. */
export class Cells {
  constructor(
    readonly table: Table,
    readonly findings: Findings,
  ) {}

  /** The rows, with their ditto marks filled in. Any that a stray comma has shifted is refused. */
  soundRows(): Row[] {
    const rows = withoutDittos(this.table.rows);
    const shifted = new Set(shiftedRows(this.table, rows));
    for (const row of shifted) {
      this.refuse(
        row,
        undefined,
        'This row has more cells than the header, so a comma may have split a number or a name.',
        'Write decimals with a point, or put the value in quotes.',
      );
    }
    return rows.filter((row) => !shifted.has(row));
  }

  /** A cell's text, or '' if it is blank or faulty. */
  peek(row: Row, column: Column | undefined): string {
    const cell = column && row.cells[column.index];
    return typeof cell !== 'string' || saysNothing(cell) ? '' : cell;
  }

  /** What a column holds in some rows, less the cells that are blank or faulty. */
  peekDown(rows: readonly Row[], column: Column): string[] {
    return rows.map((row) => this.peek(row, column)).filter(Boolean);
  }

  /** As `peek`, for a cell whose value is used: a faulty one is refused. */
  text(row: Row, column: Column | undefined): string {
    const cell = column && row.cells[column.index];
    if (cell instanceof Misread) this.refuse(row, column, cell.message, cell.fix);
    return this.peek(row, column);
  }

  /** A faulty cell is not blank. */
  isBlank(row: Row, column: Column | undefined): boolean {
    return !this.peek(row, column) && !(column && row.cells[column.index] instanceof Misread);
  }

  /** The row's text, if it is a heading or a note in one cell. */
  loneText(row: Row): string | undefined {
    const [only, another] = filledCells(row);
    if (typeof only !== 'string' || another !== undefined) return undefined;
    return /\p{L}/u.test(only) && !FIGURE_WITH_UNIT.test(plainText(only)) ? only : undefined;
  }

  place(row: Row, column?: Column): Place {
    return placeIn(this.table.sheet, row.number, column);
  }

  refuse(row: Row, column: Column | undefined, message: string, fix: string): void {
    this.findings.problems.push({ ...this.place(row, column), message, fix });
  }

  /** Refuses a column's heading, or the header as a whole. */
  refuseHeader(column: Column | undefined, message: string, fix: string): void {
    this.refuse(this.table.header, column, message, fix);
  }

  warn(row: Row, column: Column | undefined, sentence: string): void {
    this.findings.warnings.push(`${describePlace(this.place(row, column))}: ${sentence}`);
  }

  /** For a doubt that changes the steel, which must not be lost among the others. */
  warnFirst(row: Row, column: Column | undefined, sentence: string): void {
    this.findings.warnings.unshift(`${describePlace(this.place(row, column))}: ${sentence}`);
  }

  warnOfColumn(column: Column, sentence: string): void {
    this.warn(this.table.header, column, sentence);
  }

  warnOfSheet(sentence: string): void {
    this.findings.warnings.push(`${sheetTitle(this.table.sheet)}: ${sentence}`);
  }
}

/** The rows of figures, in a file parted by commas, that run past the end of the header. */
function shiftedRows({ sheet, header, columns }: Table, rows: readonly Row[]): Row[] {
  if (sheet.delimiter !== ',') return [];
  const width = Math.max(header.cells.length, last(columns).index + 1);
  const endsInNumber = (row: Row): boolean => /^\d+$/.test(textOf(row.cells[width - 1]));
  // If the extra cells are empty, the shift shows only as a number where other rows have none.
  const fitting = rows.filter((row) => row.cells.length <= width);
  const numberIsOutOfPlace = fitting.length > 0 && !fitting.some(endsInNumber);
  return rows
    .filter((row) => row.cells.length > width)
    .filter((row) => row.cells.some((cell) => /^\d/.test(textOf(cell))))
    .filter(
      (row) => row.cells.slice(width).some(Boolean) || (numberIsOutOfPlace && endsInNumber(row)),
    );
}
