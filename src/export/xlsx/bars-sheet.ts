import type { Workbook, Worksheet } from 'exceljs';
import { groupBy, sum } from '../../common/lists.js';
import { cellValue, columnTitle, type BarColumn, type Entry } from '../columns.js';
import { totalTitle } from '../notes.js';
import { stockOf } from '../order.js';
import type { Assets } from '../writer.js';
import { MOST_FROM_A_BAR } from './bar-columns.js';
import { heightFor, put, type Column, type Content } from './cells.js';
import { allInView, cellsAbove, letterOf, sumInView, type Formula } from './formulas.js';
import { barLetter, memberLetter, unitWeightOf, type Plan } from './plan.js';
import { TOTALLED } from './printed-columns.js';
import { addFilter, addTableSheet, addUnprintedColumns } from './sheet.js';
import { addSketches, heightForSketch } from './sketches.js';
import { TEXT, type Look } from './styles.js';

/** Columns, by their keys. */
const INPUTS = ['each', 'length', 'lap'];
const SHOW_FAILURE = ['mark', 'status'];
const SHOW_CHANGE = ['mark', 'change'];

/** The wastage that the Summary sheet has for the diameter in a cell, or else the master one. */
function wastageFormula({ schedule, diameterHeader, wastageRow }: Plan, diameter: string): string {
  const lastRow = diameterHeader + schedule.summary.byDiameter.length;
  const diameters = `Summary!$A$${diameterHeader}:$A$${lastRow}`;
  const wastages = `Summary!$E$${diameterHeader}:$E$${lastRow}`;
  return `IFERROR(INDEX(${wastages},MATCH(${diameter},${diameters},0)),Summary!$B$${wastageRow})`;
}

/** The pieces that a stock bar yields, of the cut length in a cell. */
function yieldFormula({ schedule, units }: Plan, cutLength: string): string {
  const { length, kerf } = stockOf(schedule.settings);
  const mmInAUnit = Number((1 / units.length.value(1)).toPrecision(12));
  const piece = `ROUND(${cutLength}*${mmInAUnit},3)+${kerf}`;
  return `IFERROR(MIN(INT(${length + kerf}/(${piece})),${MOST_FROM_A_BAR}),0)`;
}

/** An entry, with its row on this sheet and its member's on the Members sheet. */
interface Line {
  readonly entry: Entry;
  readonly row: number;
  readonly memberRow: number;
}

function linesOf({ schedule, entries, header }: Plan): Line[] {
  const byMember = groupBy(entries, ({ member }) => member);
  return schedule.members.flatMap((member, i) => {
    const own = byMember.get(member) ?? [];
    return own.map((entry) => ({ entry, row: header + entry.serial, memberRow: header + 1 + i }));
  });
}

/** The formula of each column that has one, by its key. */
function formulasOf(plan: Plan, { entry, row, memberRow }: Line): Partial<Record<string, string>> {
  const { length, run } = plan.units;
  const cell = (key: string): string => `${barLetter(plan, key)}${row}`;
  const lengthsInARun = Number((length.value(1) / run.value(1)).toPrecision(12));
  const couplersOnABar = entry.row.couplers / entry.row.count;
  return {
    members: `Members!$${memberLetter('count')}$${memberRow}`,
    bars: `${cell('members')}*${cell('each')}`,
    couplers: `${cell('bars')}*${couplersOnABar}`,
    run: `${cell('bars')}*${cell('length')}/${lengthsInARun}`,
    mass: unitWeightOf(cell('diameter')),
    weight: `${cell('run')}*${cell('mass')}`,
    order: `${cell('weight')}*(1+${wastageFormula(plan, cell('diameter'))})`,
    laps: `${cell('bars')}*${cell('lap')}/${lengthsInARun}*${cell('mass')}`,
    yield: yieldFormula(plan, cell('length')),
  };
}

function textKind(key: string, { member, row }: Entry): Look['kind'] {
  if (member.status === 'failed') return SHOW_FAILURE.includes(key) ? 'failed' : 'body';
  return row.change && SHOW_CHANGE.includes(key) ? 'changed' : 'body';
}

function numberLook({ unit }: BarColumn): Look {
  return { format: unit?.format, align: unit ? 'right' : 'center' };
}

function lookOf(column: BarColumn, content: string | number, entry: Entry): Look {
  if (typeof content === 'string') return { format: TEXT, kind: textKind(column.key, entry) };
  return { ...numberLook(column), kind: INPUTS.includes(column.key) ? 'input' : 'body' };
}

/** A row of the table, with a blank cell that is tall enough for its sketch. */
function putLine(sheet: Worksheet, plan: Plan, line: Line): void {
  const { columns } = plan;
  const { entry, row } = line;
  const formulas = formulasOf(plan, line);
  const values: (string | number)[] = [];
  for (const [i, column] of columns.entries()) {
    const value = cellValue(column, entry);
    const formula = formulas[column.key];
    const content = formula ? { formula, result: value } : value;
    put(sheet, row, i + 1, content, lookOf(column, value, entry));
    values.push(value);
  }
  const printed = values.slice(0, plan.printedColumns);
  const forSketch = heightForSketch(entry.row.shape);
  sheet.getRow(row).height = Math.max(forSketch, heightFor(printed, columns));
}

/** The total of the rows that a filter leaves in view: under the table, and above its header. */
function putColumnTotals(sheet: Worksheet, plan: Plan, column: BarColumn, number: number): void {
  const { entries, header, totalRow } = plan;
  const letter = letterOf(number);
  const result = sum(entries, (entry) => Number(cellValue(column, entry)));
  const foot = sumInView(cellsAbove(letter, header), result);
  const look = numberLook(column);
  put(sheet, totalRow, number, foot, { ...look, kind: 'total' });
  put(sheet, header - 1, number, { formula: `${letter}${totalRow}`, result }, look);
}

/** The number of columns that a total's label takes, before the first that is totalled. */
const LABEL_SPAN = 4;

function putTotalsLabel(
  sheet: Worksheet,
  { columns }: Plan,
  row: number,
  label: Content,
  kind: Look['kind'],
): void {
  const end = columns.findIndex(({ key }) => TOTALLED.includes(key));
  const start = end - LABEL_SPAN + 1;
  sheet.mergeCells(row, start, row, end);
  put(sheet, row, start, label, { kind, align: 'right' });
}

/** A print of some of the rows says so, as it shows no sign of the filter. */
function footLabel(plan: Plan): Formula {
  const title = totalTitle(plan.schedule);
  const weights = cellsAbove(barLetter(plan, 'weight'), plan.header);
  return {
    formula: `IF(${allInView(weights)},"${title}","${title}, FILTERED rows only")`,
    result: title,
  };
}

function putTotals(sheet: Worksheet, plan: Plan): void {
  const { columns, header, totalRow } = plan;
  // A blank row keeps the totals out of the filter's reach.
  sheet.getRow(totalRow - 1).height = 4;
  sheet.getRow(totalRow).height = 26;
  columns.forEach((column, i) => {
    put(sheet, totalRow, i + 1, undefined, { kind: 'total' });
    if (TOTALLED.includes(column.key)) putColumnTotals(sheet, plan, column, i + 1);
  });
  putTotalsLabel(sheet, plan, totalRow, footLabel(plan), 'total');
  putTotalsLabel(sheet, plan, header - 1, 'Totals in view', 'note');
}

function titled(column: BarColumn): Column {
  return { title: columnTitle(column), width: column.width };
}

/** The Schedule sheet: a row for each bar mark. */
export async function addBarsSheet(workbook: Workbook, plan: Plan, assets: Assets): Promise<void> {
  const columns = plan.columns.slice(0, plan.printedColumns).map(titled);
  const unprinted = plan.columns.slice(plan.printedColumns).map(titled);
  const frozen = plan.columns.findIndex(({ key }) => key === 'mark') + 1;
  const sheet = addTableSheet(
    workbook,
    { name: 'Schedule', title: 'bar bending schedule', columns, frozen },
    plan.letterhead,
  );
  addUnprintedColumns(sheet, unprinted, plan.header, plan.totalRow);
  const lines = linesOf(plan);
  addFilter(sheet, plan.header, lines.length);
  for (const line of lines) putLine(sheet, plan, line);
  const sketched = lines.map(({ row, entry }) => ({ row, shape: entry.row.shape }));
  await addSketches(sheet, plan.printedColumns, sketched, plan, assets);
  putTotals(sheet, plan);
}
