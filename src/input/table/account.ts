import { groupBy, largest } from '../../common/lists.js';
import { quote } from '../misread.js';
import { columnLetter } from '../problems.js';
import type { Cells } from './cells.js';
import type { Column } from './headings.js';
import { rowsAre, sheetTitle, textOf, type Row, type Sheet } from './sheet.js';

/** How a table was understood, for its author to check. */
export interface Account {
  /** Such as "a table of 4 members". */
  readonly what: string;
  /** Those that were read. */
  readonly rows: readonly Row[];
  /** Of the columns that were used. */
  readonly meanings: ReadonlyMap<Column, string>;
  readonly notes: readonly string[];
}

const WIDEST_PADDING = 40;
const STRAY_CELLS_LISTED = 3;

/** Says how the columns were understood, and which rows that were read need a second look. */
export function giveAccount(cells: Cells, { what, rows, meanings, notes }: Account): void {
  const { sheet, header, columns, ignored = [] } = cells.table;
  const details = [
    ...columnLines(sheet, [...columns, ...ignored], meanings),
    ...strayCellsLine(columns, rows),
    ...notes,
  ];
  const layout = sheet.turned ? 'its marks across the page' : `its header in row ${header.number}`;
  cells.findings.readings.push(
    `${sheetTitle(sheet)}: ${what}, with ${layout}.`,
    ...details.map((line) => `  ${line}`),
  );
  for (const [looks, alike] of groupBy(rows, (row) => row.looks)) {
    if (looks)
      cells.warnOfSheet(`${rowsAre(alike)} ${looks}, but counted. Delete any that should not be.`);
  }
}

/** Keeps each column's meaning, for a user who may correct it. */
export function noteMeanings(
  { table, findings }: Cells,
  meanings: Account['meanings'],
  type?: string,
): void {
  const { sheet, header } = table;
  for (const [{ index, source }, meaning] of meanings)
    findings.meanings.push({
      sheet: sheet.name,
      header: header.number,
      index: source ?? index,
      meaning,
      type,
    });
}

/** With the headings over it. */
export function fullHeading({ heading, tiers = [] }: Column): string {
  return tiers.length > 1 && tiers.includes(heading) ? tiers.join(' ') : heading;
}

function columnLines(
  sheet: Sheet,
  columns: readonly Column[],
  meanings: Account['meanings'],
): string[] {
  const longest = largest(columns, (column) => fullHeading(column).length);
  const width = Math.min(longest, WIDEST_PADDING);
  return columns.map((column) => {
    const number = (column.source ?? column.index) + 1;
    const label = (sheet.turned ? String(number) : columnLetter(number)).padEnd(2);
    const meaning = (meanings.get(column) ?? 'not used') + (column.told ? ' (as told)' : '');
    return `${label} ${fullHeading(column).padEnd(width)}  ${meaning}`;
  });
}

function strayCellsLine(columns: readonly Column[], rows: readonly Row[]): string[] {
  const headed = new Set(columns.map(({ index }) => index));
  const stray = rows.flatMap((row) =>
    row.cells.flatMap((cell, i) =>
      cell && !headed.has(i) ? [`${columnLetter(i + 1)}${row.number} ${quote(textOf(cell))}`] : [],
    ),
  );
  if (stray.length === 0) return [];
  const listed = stray.slice(0, STRAY_CELLS_LISTED);
  const more = stray.length > listed.length ? ` and ${stray.length - listed.length} more` : '';
  return [`Under no heading, and not used: ${listed.join(', ')}${more}.`];
}
