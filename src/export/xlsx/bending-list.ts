import type { Workbook, Worksheet } from 'exceljs';
import { counted, sum } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { memberTitle } from '../../model/member.js';
import { bendingList, type Destination, type YardBar } from '../../schedule/bending-list.js';
import type { Row } from '../../schedule/schedule.js';
import { BENDING_LIST, DO_NOT_CUT, mergingNote } from '../bending-words.js';
import { barCount, sizeValue } from '../columns.js';
import { totalTitle } from '../notes.js';
import type { Assets } from '../writer.js';
import { heightFor, put, putRow, widthFor, type Column, type Content } from './cells.js';
import { sumAbove, type Formula } from './formulas.js';
import { barRange, barTotal, unitWeightOf, type Plan } from './plan.js';
import { keepTogether, type Block } from './print.js';
import { addTableSheet, banner } from './sheet.js';
import { addSketches, heightForSketch } from './sketches.js';
import { TEXT, type Look } from './styles.js';

/** The formulas name these by their letters, from A to M. */
function columnsOf({ schedule, entries, units: { length, weight } }: Plan): Column[] {
  const forBars = widthFor(String(sum(entries, barCount)), 7);
  const forWeight = widthFor(weight.text(schedule.summary.weight), 9);
  return [
    { title: 'No.', width: 6, align: 'center' },
    { title: 'Steel', width: 9, format: TEXT },
    { title: 'Diameter', width: 9, align: 'center' },
    { title: `Shape (${length.printed}, not to scale)`, width: 35 },
    { title: `Cut length (${length.name})`, width: 8, format: length.format, align: 'center' },
    { title: 'Total bars', width: forBars, align: 'center' },
    { title: `Weight (${weight.name})`, width: forWeight, format: weight.format },
    { title: 'Bar mark', width: 14, format: TEXT },
    { title: 'Member', width: 32 - forBars - forWeight, format: TEXT },
    { title: 'Pour', width: 13, format: TEXT },
    { title: 'Bars of this mark', width: 7, align: 'center' },
    { title: 'Note', width: 11 },
    { title: 'Done', width: 6, align: 'center' },
  ];
}

const COLUMN = { sketch: 4, bars: 6, weight: 7, mark: 8 };
const TICK_BOX = '☐';

const EDITS_NOTE =
  'The counts follow the sheets Schedule and Members. A row that is added there, or given another ' +
  'steel, diameter or cut length, has no sketch here: it is counted among the other bars.';

/** A bar, with the first of its rows on the sheet. It has one for each mark. */
interface Line {
  readonly bar: YardBar;
  readonly top: number;
}

function linesOf(bars: readonly YardBar[], header: number): Line[] {
  let next = header + 1;
  return bars.map((bar) => {
    const top = next;
    next += bar.destinations.length;
    return { bar, top };
  });
}

function rowsOf({ bar, top }: Line): Block {
  return [top, top + bar.destinations.length - 1];
}

const serials = new WeakMap<Plan, Map<Row, number>>();

/** Found by its number, so that it is still found once the Schedule sheet is sorted. */
function markCount({ row, count }: Destination, { top }: Line, plan: Plan): Formula {
  const serialOf = remembered(
    serials,
    plan,
    () => new Map(plan.entries.map((entry) => [entry.row, entry.serial])),
  );
  const terms = [
    barRange(plan, 'bars'),
    `${barRange(plan, 'serial')},${serialOf.get(row)}`,
    `${barRange(plan, 'steel')},B${top}`,
    `${barRange(plan, 'diameter')},C${top}`,
    `${barRange(plan, 'length')},E${top}`,
  ];
  return { formula: `SUMIFS(${terms.join()})`, result: count };
}

/** The cells from No. to the weight, which only a bar's first row has. */
function makingCells(line: Line, { units: { length, run, weight } }: Plan): Content[] {
  const { number, typical, count } = line.bar;
  const [top, bottom] = rowsOf(line);
  const lengthsInARun = Number((length.value(1) / run.value(1)).toPrecision(12));
  const weighed = `F${top}*E${top}/${lengthsInARun}*${unitWeightOf(`C${top}`)}`;
  return [
    number,
    typical.steel.name,
    sizeValue(typical.size),
    undefined,
    length.value(typical.cutLength),
    { formula: `SUM(K${top}:K${bottom})`, result: count },
    { formula: weighed, result: weight.value(line.bar.weight) },
  ];
}

function noteOn({ member, row }: Destination, { failed }: YardBar): string {
  const couplers = row.couplers && counted(member.count * row.couplers, 'coupler');
  return [failed && DO_NOT_CUT, couplers].filter(Boolean).join('; ');
}

function putLine(sheet: Worksheet, line: Line, columns: readonly Column[], plan: Plan): void {
  const { bar, top } = line;
  const failing = (look: Look, i: number): Look =>
    bar.failed && i + 1 >= COLUMN.mark ? { ...look, kind: 'failed' } : look;
  const looks = columns.map(failing);
  const unruled = looks.map((look, i): Look => (i + 1 < COLUMN.mark ? { kind: 'note' } : look));
  bar.destinations.forEach((destination, i) => {
    const { member, row, pour } = destination;
    const isFirst = i === 0;
    const making = makingCells(line, plan);
    const cells = [
      ...(isFirst ? making : making.map(() => undefined)),
      row.mark,
      member.group === pour ? member.id : memberTitle(member),
      pour,
      markCount(destination, line, plan),
      noteOn(destination, bar),
      TICK_BOX,
    ];
    putRow(sheet, top + i, cells, isFirst ? looks : unruled);
    const forSketch = isFirst ? heightForSketch(bar.typical.shape) : 0;
    sheet.getRow(top + i).height = Math.max(heightFor(cells, columns), forSketch);
    if (!isFirst) put(sheet, top + i, 1, `(${bar.number})`, { kind: 'note', align: 'center' });
  });
}

/** A row with a title, and the bars and weight that go with it. */
function putFigures(
  sheet: Worksheet,
  row: number,
  [title, bars, weight]: readonly [string, Formula, Formula],
  looks: readonly Look[],
): void {
  putRow(sheet, row, [], looks);
  sheet.mergeCells(row, 1, row, COLUMN.bars - 1);
  put(sheet, row, 1, title, { kind: looks[0]?.kind });
  put(sheet, row, COLUMN.bars, bars, looks[COLUMN.bars - 1]);
  put(sheet, row, COLUMN.weight, weight, looks[COLUMN.weight - 1]);
  sheet.getRow(row).height = 18;
}

/** What the Schedule sheet has beyond the list, and under that the total of both. */
function putTotals(
  sheet: Worksheet,
  row: number,
  bars: readonly YardBar[],
  columns: readonly Column[],
  plan: Plan,
): void {
  const { header, schedule, units } = plan;
  const beyond = (key: string, letter: string): Formula => ({
    formula: `ROUND(${barTotal(plan, key)}-SUM(${letter}${header}:${letter}${row - 1}),6)`,
    result: 0,
  });
  const others = 'Other bars, added or changed on the sheet Schedule';
  putFigures(sheet, row, [others, beyond('bars', 'F'), beyond('weight', 'G')], columns);
  const count = sumAbove(
    'F',
    header,
    sum(bars, (bar) => bar.count),
  );
  const weight = sumAbove('G', header, units.weight.value(sum(bars, (bar) => bar.weight)));
  const looks = columns.map((column): Look => ({ ...column, kind: 'total' }));
  putFigures(sheet, row + 1, [totalTitle(schedule), count, weight], looks);
}

/** The Bending list sheet: each different bar once, with a row for each of its marks. */
export async function addBendingListSheet(
  workbook: Workbook,
  plan: Plan,
  assets: Assets,
): Promise<void> {
  const columns = columnsOf(plan);
  const sheetPlan = { name: BENDING_LIST, title: BENDING_LIST.toLowerCase(), columns };
  const sheet = addTableSheet(workbook, sheetPlan, plan.letterhead);
  const bars = bendingList(plan.schedule);
  const lines = linesOf(bars, plan.header);
  for (const line of lines) putLine(sheet, line, columns, plan);

  const under = plan.header + plan.entries.length + 1;
  putTotals(sheet, under, bars, columns, plan);
  [mergingNote(bars), EDITS_NOTE].forEach((note, i) => banner(sheet, under + 2 + i, note, 'note'));
  keepTogether(sheet, [...lines.map(rowsOf), [under, under + 3]]);

  const sketched = lines.map(({ bar, top }) => ({ row: top, shape: bar.typical.shape }));
  await addSketches(sheet, COLUMN.sketch, sketched, plan, assets);
}
