import { counted, groupBy, sum, unique } from '../../common/lists.js';
import { clamp, figure } from '../../common/numbers.js';
import { memberTitle } from '../../model/member.js';
import type { Units } from '../../model/units.js';
import { placesInWords } from '../../model/place.js';
import { describedWithOrigin } from '../../schedule/origins.js';
import { pourTitle } from '../../schedule/pours.js';
import type { Schedule, ScheduledMember, SizeTotal, Summary } from '../../schedule/schedule.js';
import { rangeInWords, rangeOf } from '../../schedule/series.js';
import { entriesOf, type Entry } from '../columns.js';
import { percent } from '../display.js';
import { stamp } from '../notes.js';
import type { Block, Layout } from './blocks.js';
import { SHADE } from './items.js';
import { wordsUnder } from './schedule-cells.js';
import type { ScheduleColumn } from './schedule-columns.js';
import type { Cell, RichCell } from './table-cell.js';
import { naturalWidth, table, type Column, type RowStyle, type Table } from './table.js';

interface ScheduleTable extends Table {
  readonly columns: readonly ScheduleColumn[];
  readonly units: Units;
}

const FAILED_SHADE = 0.8;

function standingWords(member: ScheduledMember): string {
  if (member.status === 'unchecked') return 'Unchecked for strength';
  if (member.status !== 'failed') return '';
  return member.complete ? `${stamp(member)}: DO NOT CUT` : stamp(member);
}

/** A row with a member's name, and in the last column its standing if there is anything to say. */
function band(
  member: ScheduledMember,
  name: RichCell,
  warning: string | undefined,
  { row, columns }: ScheduleTable,
): Block {
  const failed = member.status === 'failed';
  const standing = { text: standingWords(member), note: warning, bold: failed };
  const heading: RichCell = { ...name, bold: true, align: 'start' };
  const cells =
    standing.text || standing.note
      ? [{ ...heading, span: columns.length - 1 }, standing]
      : [{ ...heading, span: columns.length }];
  return row(cells, {
    shade: failed ? FAILED_SHADE : SHADE.band,
    ruled: true,
    keep: member.rows.length + member.failures.length > 0,
  });
}

/** The band that opens a member, and the one that heads any later page of it. */
function memberBands(
  member: ScheduledMember,
  grid: ScheduleTable,
): { opening: Block; continued: Block } {
  const { count, warnings } = member;
  const title = count > 1 ? `${memberTitle(member)}, ${count} alike` : memberTitle(member);
  const warning = warnings.length
    ? `See ${counted(warnings.length, 'warning')} below the totals`
    : undefined;
  const pour = member.pour ? `Pour: ${pourTitle(member.pour)}. ` : '';
  const places = member.places ? `${placesInWords(member.places)}. ` : '';
  const note = places + pour + describedWithOrigin(member);
  return {
    opening: band(member, { text: title, note }, warning, grid),
    continued: band(member, { text: `${title}, continued` }, undefined, grid),
  };
}

/** A mark's row, and any line of words that stays under it. */
function entryRows(entry: Entry, style: RowStyle, { row, columns, units }: ScheduleTable): Block[] {
  const cells = columns.map(({ cell }) => cell(entry));
  const words = wordsUnder(entry, units);
  if (!words) return [row(cells, style)];
  const line: Cell[] = ['', { text: words, span: columns.length - 1, align: 'start' }];
  return [row(cells, { ...style, keep: true }), row(line, style)];
}

/** The line over the first step of a range. */
function rangeHeading(entry: Entry, under: readonly Block[], grid: ScheduleTable): Block[] {
  const range = rangeOf(entry.row, entry.member);
  if (range?.steps[0] !== entry.row) return [];
  const inEach = entry.member.count > 1 ? ', in each member' : '';
  const text = rangeInWords(range, grid.units.length) + inEach;
  const words: Cell = { text, span: grid.columns.length - 1, align: 'start', bold: true };
  return [grid.row(['', words], { under, keep: true })];
}

/** The schedule's very last entry stays with the totals. */
function memberRows(
  member: ScheduledMember,
  entries: readonly Entry[],
  lastEntry: Entry | undefined,
  grid: ScheduleTable,
): Block[] {
  const { row, columns } = grid;
  const { opening, continued } = memberBands(member, grid);
  const under = [continued];
  const failures = member.failures.map((text, i) => {
    const moreFollows = entries.length > 0 || i < member.failures.length - 1;
    return row([{ text, span: columns.length, align: 'start' }], { under, keep: moreFollows });
  });
  const bars = entries.flatMap((entry) => {
    const shade = entry.row.change ? SHADE.header : undefined;
    const rows = entryRows(entry, { under, keep: entry === lastEntry, shade }, grid);
    return [...rangeHeading(entry, under, grid), ...rows];
  });
  return [opening, ...failures, ...bars];
}

/** The sizes that have a column of weights to themselves. */
function sizesOf({ columns }: ScheduleTable): SizeTotal[] {
  return columns.flatMap(({ total }) => (total && total !== 'all' ? [total] : []));
}

function columnsBeforeWeights({ columns }: ScheduleTable): number {
  return columns.findIndex(({ total }) => total);
}

/** A title, a cell under each size's weights, and words in what is left of the row. */
function sizeTotalCells(
  grid: ScheduleTable,
  title: string,
  bySize: readonly Cell[],
  words = '',
): Cell[] {
  const before = columnsBeforeWeights(grid);
  const after = grid.columns.length - before - bySize.length;
  return [
    { text: title, span: before, align: 'end' },
    ...bySize,
    { text: words, span: after, align: 'start' },
  ];
}

/** The wastage, if every size has the same. */
function commonWastage({ byDiameter }: Summary): number | undefined {
  const shares = unique(byDiameter.map(({ wastage }) => wastage));
  return shares.length === 1 ? shares[0] : undefined;
}

function sumRow({ summary, settings }: Schedule, grid: ScheduleTable): Block {
  const { weight } = settings.units;
  const bySize = sizesOf(grid).map((size) => weight.text(size.weight));
  const cells = sizeTotalCells(grid, 'Σ', bySize, weight.words(summary.weight));
  return grid.row(cells, { ruled: true, keep: true, bold: true });
}

function wastageRow({ summary, settings }: Schedule, grid: ScheduleTable): Block {
  const wastage = commonWastage(summary);
  const title =
    wastage === undefined
      ? 'With wastage'
      : `With ${percent(wastage)} wastage, ${figure(1 + wastage, 4)} Σ`;
  const bySize = sizesOf(grid).map((size) => ({
    text: settings.units.weight.text(size.weightWithWastage),
    note: wastage === undefined ? percent(size.wastage) : undefined,
  }));
  return grid.row(sizeTotalCells(grid, title, bySize), { keep: true, bold: true });
}

/** It gives the wastage only if no row above it does. */
function grandTotalRow({ summary, settings }: Schedule, grid: ScheduleTable): Block {
  const sizes = sizesOf(grid);
  const wastage = sizes.length === 0 ? commonWastage(summary) : undefined;
  const title =
    wastage === undefined
      ? 'Grand total, with wastage'
      : `Grand total, with ${percent(wastage)} wastage`;
  const weight = settings.units.weight.words(summary.weightWithWastage);
  const total = summary.complete ? weight : `${weight}, INCOMPLETE`;
  const before = columnsBeforeWeights(grid) + sizes.length;
  const cells: Cell[] = [
    { text: title, span: before, align: 'end' },
    { text: total, span: grid.columns.length - before, align: 'start' },
  ];
  return grid.row(cells, { ruled: true, bold: true, shade: SHADE.header });
}

function totalRows(schedule: Schedule, grid: ScheduleTable): Block[] {
  const withWastage = sizesOf(grid).length ? [wastageRow(schedule, grid)] : [];
  return [sumRow(schedule, grid), ...withWastage, grandTotalRow(schedule, grid)];
}

/** Gives the page's spare width first to the columns that ask for it. */
function widened(columns: readonly ScheduleColumn[], room: number): Column[] {
  const lack = ({ width, ideal = 0 }: ScheduleColumn): number => Math.max(ideal - width, 0);
  const share = clamp((room - naturalWidth(columns)) / (sum(columns, lack) || 1), 0, 1);
  return columns.map((column) => ({ ...column, width: column.width + share * lack(column) }));
}

/** Every member that has bars or should have, and the totals. */
export function scheduleTable(
  schedule: Schedule,
  columns: readonly ScheduleColumn[],
  layout: Layout,
): Block[] {
  const members = schedule.members.filter(({ rows, status }) => rows.length || status === 'failed');
  if (members.length === 0) return [];
  const { units } = schedule.settings;
  const grid = { ...table(widened(columns, layout.width), layout), columns, units };
  const entries = entriesOf(schedule);
  const byMember = groupBy(entries, ({ member }) => member);
  const body = members.flatMap((member) =>
    memberRows(member, byMember.get(member) ?? [], entries.at(-1), grid),
  );
  const totals = entries.length ? totalRows(schedule, grid) : [];
  return [grid.header, ...body, ...totals];
}
