import { counted, type NonEmpty } from '../../../common/lists.js';
import { quote } from '../../../input/misread.js';
import { giveAccount, noteMeanings } from '../../../input/table/account.js';
import { Cells } from '../../../input/table/cells.js';
import { filledCells, rowList, textOf, type Row } from '../../../input/table/sheet.js';
import { StatedUnits } from '../../../input/table/stated-units.js';
import type { Settings } from '../../../model/settings.js';
import { warnOfHeadedCounts } from '../counts/names.js';
import { warnOfUnusedCounts } from '../counts/unused-columns.js';
import type { TableContext, TableMember, TablePart } from '../part.js';
import { isTotalWord, mayNameTotal } from '../total-labels.js';
import { accountForColumns, assumptionsMade } from './account.js';
import { tablesAcross } from './across.js';
import { columnsFilledIn, countShown, planColumns, targetsFilled } from './columns.js';
import type { PlannedRow, PlannedTable } from './columns.js';
import { isHarmless } from './headings.js';
import { withLabelledRowsJoined } from './labelled-rows.js';
import { withLinesParted } from './lines.js';
import { isCallOut } from './looks.js';
import { columnFor, withNamesCarried } from './names.js';
import { membersIn } from './row.js';
import { withSameAsAboveSpread } from './same-as-above.js';
import { withStaadForces } from './staad.js';
import { combinationRows, isByStation, rowsByMember } from './stations.js';
import { checkTotals, isWeight } from './totals.js';
import { holdsBars, noteTypesOfMarks, typesOf, type RowTypes } from './types.js';
import { checkUnreadRows } from './unused-bars.js';
import { readerOf } from './values.js';

/**
 * A table with one member on each row. A schedule that is laid out otherwise is first made into
 * such tables (`staad.ts`, `across.ts`, `labelled-rows.ts`, `lines.ts`). Each row's type is
 * settled next (`types.ts`), since a column means a key of a type (`meanings.ts`). The columns are
 * then planned for each type (`columns.ts`).
 */
export function readMemberTable(whole: Cells, context: TableContext): TablePart {
  const { findings } = whole;
  const spread = new Cells(withSameAsAboveSpread(whole), findings);
  const readers = tablesAcross(new Cells(withStaadForces(spread), findings))
    .map((table) => withLabelledRowsJoined(new Cells(table, findings)))
    .map((table) => withLinesParted(new Cells(table, findings)))
    .map((table) => tableReader(new Cells(table, findings), context));
  return { members: (settings) => readers.flatMap((read) => read(settings)) };
}

interface SortedRows {
  readonly rows: Row[];
  /** Headings, notes and totals. */
  readonly passedOver: Row[];
}

/** A table of spans or forces takes its types from the schedules, and so waits for them all. */
function tableReader(cells: Cells, context: TableContext): (settings: Settings) => TableMember[] {
  const sorted = sortRows(cells);
  const types = (): RowTypes => typesOf(cells, sorted.rows, context);
  const own = holdsBars(cells) ? types() : undefined;
  if (own) noteTypesOfMarks(cells, own.typed, context);
  return (settings) => membersOf(cells, sorted, own ?? types(), context, settings);
}

function membersOf(
  cells: Cells,
  { rows, passedOver }: SortedRows,
  { typed, guessed }: RowTypes,
  context: TableContext,
  settings: Settings,
): TableMember[] {
  const problemsBefore = cells.findings.problems.length;
  const units = new StatedUnits(cells, context.unit);
  const table = planColumns(cells, typed, countShown(cells, rows));
  const meanings = accountForColumns(table, columnsFilledIn(cells, rows), units);
  noteMeanings(cells, meanings, typed[0]?.type.type);
  if (typed.length < rows.length || cells.findings.problems.length > problemsBefore) return [];
  const headedNo = cells.table.columns.filter((each) => each.words === 'no' && !meanings.has(each));
  warnOfUnusedCounts(cells, rows, headedNo);

  const reader = readerOf(table, units, settings.barTable);
  const members = rowsOfEachMember(table).flatMap((own) => membersIn(reader, own));
  const counting = cells.table.columns.filter((column) => meanings.get(column) === 'count');
  if (counting.length === 0) warnOfHeadedCounts(cells, passedOver);
  const totals = passedOver.filter((row) => !cells.loneText(row));
  checkTotals(reader, rows, totals, [...counting, ...cells.table.columns.filter(isWeight)]);
  const skipped = passedOver.length && !cells.table.sheet.turned;
  giveAccount(cells, {
    what: `a table of ${counted(members.length, 'member')}`,
    rows,
    meanings,
    notes: [
      ...assumptionsMade(table, reader, guessed),
      ...(skipped ? [`No members in ${rowList(passedOver)}.`] : []),
    ],
  });
  for (const row of passedOver) warnIfOnlyAMark(cells, row);
  if (skipped) checkUnreadRows(cells.table.sheet, passedOver, cells.findings);
  return members;
}

/** One row for each, unless the table has forces by station or load case. */
function rowsOfEachMember(table: PlannedTable): NonEmpty<PlannedRow>[] {
  const { cells } = table;
  const rows = withNamesCarried(cells, table.rows);
  const hasForces = cells.table.columns.some((column) =>
    targetsFilled(table, column).some(({ path }) => path[0] === 'forces'),
  );
  if (!hasForces || !isByStation(cells)) return rows.map((row) => [row]);
  const byMember = (some: readonly PlannedRow[]): NonEmpty<PlannedRow>[] =>
    rowsByMember(cells, some, (each) =>
      ['id', 'group'].flatMap((key) => columnFor(each, key) ?? []),
    );
  if (byMember(rows).length === rows.length) return byMember(rows);
  const combined = new Set(
    combinationRows(
      cells,
      rows.map(({ row }) => row),
    ),
  );
  return byMember(rows.filter(({ row }) => combined.has(row)));
}

/** A row of mere remarks is neither a member nor a note. */
function sortRows(cells: Cells): SortedRows {
  const telling = cells.table.columns.filter((column) => !isHarmless(column));
  const rows: Row[] = [];
  const passedOver: Row[] = [];
  for (const row of cells.soundRows()) {
    const lone = cells.loneText(row);
    if ((lone && !isCallOut(lone)) || isTotal(cells, row)) passedOver.push(row);
    else if (telling.some((column) => !cells.isBlank(row, column))) rows.push(row);
    else checkUnreadRows(cells.table.sheet, [row], cells.findings);
  }
  return { rows, passedOver };
}

const FEW_CELLS = 3;

/** Words that only may name a total are believed if much of the row is empty. */
function isTotal({ table }: Cells, row: Row): boolean {
  // A serial number may come before the words.
  const label = row.cells.map(textOf).find((text) => /[^\d.]/.test(text)) ?? '';
  const isSparse = filledCells(row).length <= Math.max(FEW_CELLS, table.columns.length / 2);
  return isTotalWord(label) || (isSparse && mayNameTotal(label));
}

/** "B7" by itself is more likely a member that was never filled in than a heading. */
function warnIfOnlyAMark(cells: Cells, row: Row): void {
  const text = cells.loneText(row);
  if (text && /^\S{1,8}$/.test(text) && /\d/.test(text))
    cells.warn(row, undefined, `${quote(text)} has no figures, and is left out.`);
}
