// Cells on their way to and from a spreadsheet program.
import { indices, largest } from '../../common/lists.js';
import { saysNothing } from '../../input/table/cells.js';
import { readCsv } from '../../input/table/csv.js';
import { withoutDittos } from '../../input/table/dittos.js';
import { textOf, type Row, type Sheet } from '../../input/table/sheet.js';
import { cellOf } from './cells.js';
import type { TableColumn } from './columns.js';
import type { MemberTable } from './schedule.js';

export const PASTED = 'the pasted rows';

/** A cell that is merged down over several rows. Its row counts from 1, and its column from 0. */
export interface Merge {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
}

export interface Pasted {
  readonly text: string;
  readonly merges: readonly Merge[];
}

/** Excel does not put quotes round a ditto mark, as it does in a file. */
const DITTO_MARK = /(?<=^|\t) *" *(?=\t|\r?$)/gm;

/** As in a workbook, a merged cell holds for each of its rows. */
function withMergesFilled(rows: readonly Row[], merges: readonly Merge[]): Row[] {
  const cells = new Map(rows.map((row) => [row.number, [...row.cells]]));
  for (const merge of merges) {
    const top = cells.get(merge.row)?.[merge.column] ?? '';
    for (const step of indices(merge.rows)) {
      const below = cells.get(merge.row + step);
      if (below) below[merge.column] ||= top;
    }
  }
  return rows.map((row) => ({
    ...row,
    cells: Array.from(cells.get(row.number) ?? [], (cell) => cell ?? ''),
  }));
}

/** Text with no tabs is read as a CSV file is. Throws an InputError if it is no table. */
export function pastedSheet({ text, merges }: Pasted, isCells = text.includes('\t')): Sheet {
  const plain = text.replace(/^\uFEFF/, '');
  if (!isCells) return readCsv(PASTED, plain);
  const sheet = readCsv(PASTED, plain.replace(DITTO_MARK, '""""'), '\t');
  return { ...sheet, rows: withMergesFilled(sheet.rows, merges) };
}

/** The texts of a block of cells, with its blank rows, and with dittos and dashes spelt out. */
export function pastedBlock(pasted: Pasted): string[][] {
  const rows = withoutDittos(pastedSheet(pasted, true).rows);
  const numbered = new Map(rows.map(({ number, cells }) => [number, cells]));
  const width = largest(rows, ({ cells }) => cells.length, 1);
  const blankAtEnd = /[\t\r\n]*$/.exec(pasted.text.replace(/\r?\n$/, ''))?.[0].split('\n') ?? [''];
  const height = (rows.at(-1)?.number ?? 1) + blankAtEnd.length - 1;
  return indices(height).map((row) =>
    indices(width).map((column) => {
      const text = textOf(numbered.get(row + 1)?.[column]);
      return saysNothing(text) ? '' : text;
    }),
  );
}

export function textsOf({ rows, columns }: MemberTable): string[][] {
  return rows.map((row) => columns.map((column) => cellOf(column, row).text));
}

function headingWithUnit({ heading, unit }: TableColumn): string {
  return unit ? `${heading} (${unit})` : heading;
}

/** The whole table under headings that the reader of files knows, with each member's type. */
export function scheduleTexts(table: MemberTable): string[][] {
  const withType = ([mark = '', ...rest]: string[], type: string): string[] => [
    mark,
    type,
    ...rest,
  ];
  return [
    withType(table.columns.map(headingWithUnit), 'Type'),
    ...textsOf(table).map((texts) => withType(texts, table.type)),
  ];
}

/** What would be taken for a formula is marked as text, in the way that the reader undoes. */
function field(text: string): string {
  const safe = /^([=+@]|-\D)/.test(text) ? `'${text}` : text;
  return /^"|[\t\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function tabbed(rows: readonly (readonly string[])[]): string {
  return rows.map((texts) => texts.map(field).join('\t')).join('\n');
}

/** How Excel, LibreOffice and Google Sheets are each told that "2-12" is no date. */
const AS_TEXT = String.raw` style='mso-number-format:"\@"' sdnum="1033;0;@" data-sheets-numberformat='{"1":1}'`;

export function asHtml(rows: readonly (readonly string[])[]): string {
  const cell = (text: string): string => {
    const isNumber = /^(0|[1-9]\d*)(\.\d+)?$/.test(text);
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return `<td${isNumber ? '' : AS_TEXT}>${escaped}</td>`;
  };
  const lines = rows.map((texts) => `<tr>${texts.map(cell).join('')}</tr>`);
  return `<meta charset="utf-8"><table>${lines.join('')}</table>`;
}
