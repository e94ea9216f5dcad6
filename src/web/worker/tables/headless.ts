// Rows that come with no headings are given the ones that the user picks, and then read as any are.
import { groupBy, indices, largest, maxBy } from '../../../common/lists.js';
import { columnLetter, type Problem } from '../../../input/problems.js';
import { saysNothing } from '../../../input/table/cells.js';
import { isDitto } from '../../../input/table/dittos.js';
import { hasAnyFigure } from '../../../input/table/header.js';
import { headingsOf } from '../../../input/table/headings.js';
import { filledCells, placeIn, textOf, type Row, type Sheet } from '../../../input/table/sheet.js';
import { findTables } from '../../../input/table/table.js';
import { IGNORE, ToldColumns } from '../../../input/table/told-columns.js';
import { VOCABULARY } from '../../../project/tables/kinds.js';
import { lookOfText, type Look } from '../../../project/tables/member-table/looks.js';
import { looksLikeMarks } from '../../../project/tables/member-table/marks.js';
import { turnedTables } from '../../../project/tables/turned.js';
import type { ToldColumn } from '../../table/reading.js';

const ROWS_SEARCHED = 20;
const TYPES_BY_LETTER: Readonly<Record<string, string>> = {
  B: 'beam',
  S: 'slab',
  C: 'column',
  F: 'footing',
  L: 'lintel',
  W: 'wall',
};

/** The row that is likeliest to be a header, understood or not: words above the first figures. */
export function likelyHeader({ rows }: Sheet): Row | undefined {
  const wide = rows.slice(0, ROWS_SEARCHED).filter((row) => filledCells(row).length > 1);
  const isData = (row: Row): boolean =>
    hasAnyFigure(row) || row.cells.some((cell) => looksLikeMarks(textOf(cell)));
  const knownIn = (row: Row): number => headingsOf(row).filter(VOCABULARY.knows).length;
  const end = wide.findIndex(isData);
  const above = end < 0 ? wide : wide.slice(0, end);
  return above[0] ?? wide.find((row) => knownIn(row) > filledCells(row).length / 2);
}

function hasTable(sheet: Sheet): boolean {
  const upright = findTables(sheet, VOCABULARY).tables;
  return upright.length + turnedTables(sheet, new ToldColumns()).tables.length > 0;
}

export function isHeadless(sheet: Sheet): boolean {
  return sheet.rows.length > 0 && !likelyHeader(sheet) && !hasTable(sheet);
}

/** Cells such as "M25" and "Fe500" are words too, so two of them must be known as headings. */
export function isHeaded(sheet: Sheet): boolean {
  const header = likelyHeader(sheet);
  return hasTable(sheet) || (!!header && headingsOf(header).filter(VOCABULARY.knows).length > 1);
}

/** The cells of a column that say something of their own. */
export function textsDown(rows: readonly Row[], index: number): string[] {
  return rows
    .filter((row) => filledCells(row).length > 1)
    .map(({ cells }) => textOf(cells[index]))
    .filter((text) => !saysNothing(text) && !isDitto(text));
}

function lookOfAll(texts: readonly string[]): Look | undefined {
  const alike = [...groupBy(texts.slice(0, ROWS_SEARCHED), lookOfText)];
  return maxBy(alike, ([, own]) => own.length)?.[0];
}

function columnsDown({ rows }: Sheet): string[][] {
  return indices(largest(rows, ({ cells }) => cells.length, 0)).map((i) => textsDown(rows, i));
}

/** By the last letter of the first mark: RB1 is a beam. */
export function typeByMarks(sheet: Sheet): string | undefined {
  const [mark = ''] = columnsDown(sheet).find((texts) => lookOfAll(texts) === 'marks') ?? [];
  return TYPES_BY_LETTER[/([a-z])[- ]?\d/i.exec(mark)?.[1]?.toUpperCase() ?? ''];
}

/** Only what its cells leave in no doubt: "2-16" could be top or bottom, and "3000" anything. */
function plainMeanings(columns: readonly string[][], type: string | undefined): string[] {
  const looks = columns.map(lookOfAll);
  const byLook: Partial<Record<Look, string>> = {
    size: 'size',
    ...((type === 'beam' || type === 'lintel') && { spaced: 'bars.stirrups' }),
    ...(type === 'column' && { spaced: 'bars.ties', counted: 'bars.main' }),
  };
  return columns.map((texts, i) => {
    const look = looks[i];
    if (!look) return '';
    if (texts.every((text) => /^m ?[1-9][05]$/i.test(text))) return 'concrete';
    if (texts.every((text) => /^fe ?\d{3}/i.test(text))) return 'steel';
    if (i === looks.indexOf('marks')) return type === 'bars' ? 'Bar mark' : 'id';
    const isAlone = looks.indexOf(look) === looks.lastIndexOf(look);
    return (isAlone && byLook[look]) || '';
  });
}

/** The number of a header that is ours. */
export const ADDED_HEADER = 0;

export interface Headed {
  readonly sheet: Sheet;
  /** One for each column of which nothing has been said. */
  readonly problems: readonly Problem[];
}

export function withHeader(
  sheet: Sheet,
  told: readonly ToldColumn[],
  type: string | undefined,
): Headed {
  const columns = columnsDown(sheet);
  const meanings = plainMeanings(columns, type).map(
    (plain, i) => told.find(({ index }) => index === i)?.meaning ?? plain,
  );
  const kept = ({ cells, ...row }: Row): Row => ({
    ...row,
    cells: cells.map((cell, i) => (meanings[i] === IGNORE ? '' : cell)),
  });
  const rows = [{ number: ADDED_HEADER, cells: meanings }, ...sheet.rows].map(kept);
  const unsaid = indices(columns.length).filter((i) => columns[i]?.length && !meanings[i]);
  const problems = unsaid.map((index) => ({
    ...placeIn(sheet, ADDED_HEADER, { index, heading: '' }),
    message: `Column ${columnLetter(index + 1)} has no heading.`,
    fix: 'Choose what it is, or have it ignored.',
  }));
  return { sheet: { ...sheet, rows }, problems };
}
