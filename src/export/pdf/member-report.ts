import { groupBy, sum, unique, type NonEmpty } from '../../common/lists.js';
import { clamp } from '../../common/numbers.js';
import type { Scene } from '../../drawing/scene.js';
import { utilisation, type Check, type Step } from '../../model/calculation.js';
import { memberTitle } from '../../model/member.js';
import type { FrameAnalysis } from '../../model/place.js';
import { sizeTitle, UNITS } from '../../model/units.js';
import { ORIGIN_LABELS } from '../../schedule/origins.js';
import type { Row, ScheduledMember } from '../../schedule/schedule.js';
import { lengthsInWords, rangeOf, seriesInWords } from '../../schedule/series.js';
import { zonesInWords } from '../bar-words.js';
import { spoken } from '../display.js';
import { notCheckedOf, stamp } from '../notes.js';
import { bullets, gap, heading, notice, type Block, type Layout } from './blocks.js';
import { amount, checkTitle, utilisationText, verdict } from './check-words.js';
import { graph } from './graph.js';
import { box, SHADE, TYPE } from './items.js';
import type { Cell } from './table-cell.js';
import { table, type Column, type Table } from './table.js';

/** Font sizes, in mm. */
const SIZE = 2.5;
const SECTION_SIZE = 3;

const TITLE_COLUMNS: readonly Column[] = [
  { title: '', width: 4 },
  { title: '', width: 1, align: 'middle' },
];

const INPUT_COLUMNS: readonly Column[] = [
  { title: 'Input', width: 40 },
  { title: 'Value', width: 148 },
];

const BAR_COLUMNS: readonly Column[] = [
  { title: 'Bar mark', width: 28 },
  { title: 'Role', width: 24 },
  { title: 'Bars in one member', width: 58 },
  { title: 'Origin', width: 32 },
  { title: 'Description', width: 46 },
];

const STEP_COLUMNS: readonly Column[] = [
  { title: 'Step', width: 40 },
  { title: 'Formula and figures', width: 90 },
  { title: 'Result', width: 36 },
  { title: 'Clause', width: 22 },
];

/** The frame's results are of dead and live load together, and need more room. */
const FRAME_COLUMNS: readonly Column[] = [
  { title: 'Step', width: 32 },
  { title: 'Formula and figures', width: 80 },
  { title: 'Result', width: 60 },
  { title: 'Clause', width: 16 },
];
const CHECK_COLUMNS: readonly Column[] = [
  { title: 'Check', width: 56 },
  { title: 'Clause', width: 36 },
  { title: 'Demand', width: 23, align: 'end' },
  { title: 'Capacity or limit', width: 26, align: 'end' },
  { title: 'Utilisation', width: 18, align: 'end' },
  { title: '', width: 17 },
  { title: 'Result', width: 12, align: 'middle' },
];

/** The tables that every member's calculations use, laid out once. */
export interface ReportTables {
  readonly layout: Layout;
  readonly title: Table;
  readonly inputs: Table;
  readonly bars: Table;
  readonly steps: Table;
  readonly checks: Table;
}

export function reportTables(layout: Layout): ReportTables {
  const style = { size: SIZE, open: true };
  return {
    layout,
    title: table(TITLE_COLUMNS, layout, { size: TYPE.heading }),
    inputs: table(INPUT_COLUMNS, layout, style),
    bars: table(BAR_COLUMNS, layout, style),
    steps: table(STEP_COLUMNS, layout, style),
    checks: table(CHECK_COLUMNS, layout, style),
  };
}

/** The steps of a range of lengths share a line. */
function barCells(rows: NonEmpty<Row>): Cell[] {
  const [row] = rows;
  const { mark, role, size, steel, origin, description } = row;
  const range = rangeOf(row, { rows });
  const zones = zonesInWords(row, UNITS.metric).join(', ');
  const note = range ? `cut ${lengthsInWords(range, UNITS.metric.length)}` : zones;
  return [
    { text: range ? seriesInWords(rows.map((each) => each.mark)) : mark, bold: true },
    spoken(role),
    { text: `${sum(rows, ({ count }) => count)} × ${sizeTitle(size)} ${steel.name}`, note },
    origin ? ORIGIN_LABELS[origin] : '',
    description ?? '',
  ];
}

function barLines(member: ScheduledMember): Cell[][] {
  const lines = groupBy(member.rows, (row) => (rangeOf(row, member) ? row.seriesMark : row));
  return [...lines.values()].map(barCells);
}

/** What the frame assumes is said once, in its own report. */
function ownAssumptions({ assumptions }: ScheduledMember, ofFrame: readonly string[]): string[] {
  const own = unique(assumptions).filter((each) => !ofFrame.includes(each));
  const sharesSome = assumptions.some((each) => ofFrame.includes(each));
  return sharesSome ? ['Those of the frame, which come before the members.', ...own] : own;
}

/** A step's figures are either its formula filled in, or values for it: "pt = 0.88 %". */
function substituted(numbers: string): string {
  return `${numbers.includes('=') ? 'with' : '='} ${numbers}`;
}

function stepCells({ name, formula, numbers, result, clause }: Step): Cell[] {
  const sum = formula
    ? { text: formula, note: numbers && substituted(numbers) }
    : { text: numbers };
  return [name, sum, { text: result, bold: true }, clause ?? ''];
}

/** A titled run of steps. */
function working(
  title: string,
  steps: readonly Step[],
  { row }: Table,
  conclusion?: readonly Cell[],
): Block[] {
  const band = (text: string): Block =>
    row([{ text, span: STEP_COLUMNS.length }], { bold: true, shade: SHADE.band, keep: true });
  const under = [band(`${title}, continued`)];
  const rows = steps.map((step, i) => {
    const leadsToConclusion = conclusion !== undefined && i === steps.length - 1;
    return row(stepCells(step), { under, keep: leadsToConclusion });
  });
  if (conclusion) rows.push(row(conclusion, { under }));
  return [band(title), ...rows];
}

function checkWorking(check: Check, steps: Table): Block[] {
  const own = check.working?.() ?? [];
  if (own.length === 0) return [];
  const { demand, capacity, unit, ok, clause } = check;
  const comparison = `${amount(demand, unit)} ${ok ? '≤' : '>'} ${amount(capacity, unit)}`;
  const conclusion = [
    'Demand against capacity',
    comparison,
    { text: `${verdict(check)}, ${utilisationText(check)}`, bold: true },
    clause.replace('IS 456 ', ''),
  ];
  return working(checkTitle(check), own, steps, conclusion);
}

/** A bar that is filled as far as a check's utilisation: grey, or black if it fails. */
function gauge(check: Check, width: number): Scene {
  const whole = { left: 0, top: 0.6, width, height: 1.9 };
  const used = { ...whole, width: width * clamp(utilisation(check), 0, 1) };
  return { width, height: 3.1, items: [box(whole), box(used, 'thin', check.ok ? 0.6 : 0)] };
}

function checkRow(check: Check, { row }: Table): Block {
  const { clause, demand, capacity, unit, ok } = check;
  const cells: Cell[] = [
    checkTitle(check),
    clause,
    amount(demand, unit),
    amount(capacity, unit),
    utilisationText(check),
    { draw: (width) => gauge(check, width) },
    verdict(check),
  ];
  return row(cells, ok ? {} : { bold: true, shade: SHADE.header });
}

/** A section with nothing in it is left out, as it is in `listSection`. */
function tableSection(
  name: string,
  { header }: Table,
  rows: readonly Block[],
  layout: Layout,
): Block[] {
  return rows.length ? [...heading(name, layout, SECTION_SIZE), header, ...rows] : [];
}

function listSection(name: string, texts: readonly string[], layout: Layout): Block[] {
  if (texts.length === 0) return [];
  return [...heading(name, layout, SECTION_SIZE), ...bullets(texts, layout, SIZE)];
}

function reportBody(
  member: ScheduledMember,
  { layout, inputs, bars, steps, checks }: ReportTables,
  ofFrame: readonly string[],
): Block[] {
  const calculation = member.calculation();
  const inputRows = calculation.inputs.map((cells) => inputs.row(cells));
  const barRows = barLines(member).map((cells) => bars.row(cells));
  const workingRows = calculation.parts.flatMap((part) => working(part.title, part.steps, steps));
  const detailRows = member.checks.flatMap((check) => checkWorking(check, steps));
  const checkRows = member.checks.map((check) => checkRow(check, checks));
  return [
    ...notice(member.failures, layout),
    ...tableSection('Inputs', inputs, inputRows, layout),
    ...listSection('Assumptions', ownAssumptions(member, ofFrame), layout),
    ...tableSection('Bars', bars, barRows, layout),
    ...tableSection('Working', steps, workingRows, layout),
    ...calculation.diagrams.flatMap((diagram) => [gap(3), graph(diagram, layout)]),
    ...tableSection('Checks in detail', steps, detailRows, layout),
    ...tableSection('Utilisations', checks, checkRows, layout),
    ...listSection('Warnings', member.warnings, layout),
    ...listSection('Not checked', notCheckedOf(member), layout),
  ];
}

/** A report from a new page, whose name and standing head each later page too. */
function underTitle(
  { title }: ReportTables,
  name: { readonly text: string; readonly note?: string },
  standing: Cell,
  body: readonly Block[],
): Block[] {
  const titled = (cell: Cell): Block =>
    title.row([cell, standing], { bold: true, shade: SHADE.header, keep: true });
  const runningHead = [titled(`${name.text}, continued`), gap(2.5)];
  return [
    { ...titled(name), newPage: true, repeat: [] },
    ...body.map((block) => ({ ...block, repeat: [...runningHead, ...(block.repeat ?? [])] })),
  ];
}

/** The working of a building's frame. */
export function frameReport(
  { calculation, assumptions }: FrameAnalysis,
  tables: ReportTables,
): Block[] {
  const { layout, inputs } = tables;
  const steps = table(FRAME_COLUMNS, layout, { size: SIZE, open: true });
  const inputRows = calculation.inputs.map((cells) => inputs.row(cells));
  const workingRows = calculation.parts.flatMap((part) => working(part.title, part.steps, steps));
  return underTitle(tables, { text: 'The frame' }, 'Gravity', [
    ...tableSection('Inputs', inputs, inputRows, layout),
    ...listSection('Assumptions', assumptions, layout),
    ...tableSection('Working', steps, workingRows, layout),
  ]);
}

/** One member's calculations. `ofFrame` is what the frame's own report assumes. */
export function memberReport(
  member: ScheduledMember,
  tables: ReportTables,
  ofFrame: readonly string[],
): Block[] {
  const name = { text: memberTitle(member), note: member.description };
  const aboveFailures = member.failures.length ? [gap(2.5)] : [];
  const body = [...aboveFailures, ...reportBody(member, tables, ofFrame)];
  return underTitle(tables, name, stamp(member), body);
}
