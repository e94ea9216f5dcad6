import { counted, groupBy, sum, type NonEmpty } from '../../common/lists.js';
import type { Measure, Scene } from '../../drawing/scene.js';
import { sizeTitle, type Units } from '../../model/units.js';
import { bendingList, type YardBar } from '../../schedule/bending-list.js';
import type { Schedule } from '../../schedule/schedule.js';
import { rangeInWords, rangeOf } from '../../schedule/series.js';
import { BENDING_LIST, DO_NOT_CUT, mergingNote } from '../bending-words.js';
import type { Entry } from '../columns.js';
import { textMeasure } from '../measure.js';
import { alerts, conventionField, documentTitle, shortAlert, totalTitle } from '../notes.js';
import type { Writer } from '../writer.js';
import { destinationLines, inRows } from './bending-list-destinations.js';
import { bullets, gap, heading, notice, type Block, type Layout } from './blocks.js';
import { scenesToPdf } from './document.js';
import { box, SHADE, TYPE } from './items.js';
import { layoutOf, paginate } from './pages.js';
import { sketchCells } from './schedule-cells.js';
import { A4_PORTRAIT } from './stationery.js';
import type { Cell } from './table-cell.js';
import { table, type Column, type Table } from './table.js';

interface List extends Table {
  readonly units: Units;
  readonly measure: Measure;
  sketch(entry: Entry): Cell;
}

/** The columns before that of the bars, and after that of the weight. */
const SPAN = { before: 4, after: 2 };
const FAILED_SHADE = 0.8;
/** In mm. */
const TICK_BOX = 4.5;

function columnsOf({ length, weight }: Units): Column[] {
  return [
    { title: 'No.', width: 8, align: 'middle' },
    { title: 'Size', width: 12, align: 'middle' },
    { title: `Shape, ${length.printed} (not to scale)`, width: 49, align: 'middle' },
    { title: `Cut length, ${length.printed}`, width: 16, align: 'middle' },
    { title: 'Total bars', width: 14, align: 'middle' },
    { title: `Weight, ${weight.name}`, width: 14, align: 'end' },
    { title: 'Goes to: mark, member, pour and bars', width: 66 },
    { title: 'Done', width: 9, align: 'middle' },
  ];
}

function tickBox(width: number): Scene {
  const square = { left: (width - TICK_BOX) / 2, top: 0, width: TICK_BOX, height: TICK_BOX };
  return { width, height: TICK_BOX, items: [box(square, 'link', 1)] };
}

function kindOf({ typical: { size, steel } }: YardBar): string {
  return `${sizeTitle(size)} ${steel.name}`;
}

/** What the bender needs to make a bar. */
function makingCells(bar: YardBar, { units, sketch }: List): Cell[] {
  const { number, typical, destinations, count, couplers, weight, failed } = bar;
  return [
    String(number),
    { text: typical.size.name, bold: true, note: typical.steel.name },
    sketch({ serial: number, ...destinations[0] }),
    { text: units.length.text(typical.cutLength), bold: true },
    { text: String(count), bold: true, note: couplers ? counted(couplers, 'coupler') : undefined },
    { text: units.weight.text(weight), note: failed ? 'FAILED' : undefined },
  ];
}

/** One row, and more if the bar has very many marks. */
function barRows(bar: YardBar, under: readonly Block[], isLast: boolean, list: List): Block[] {
  const shade = bar.failed ? FAILED_SHADE : undefined;
  const rows = inRows(bar.destinations);
  return rows.map((destinations, i) => {
    const goesTo: Cell = {
      draw: (width) => destinationLines(destinations, width, list.measure),
      ...(bar.failed && { text: DO_NOT_CUT, bold: true }),
    };
    const more: Cell = { text: `More marks of no. ${bar.number}`, span: 6, align: 'end' };
    const cells = i === 0 ? [...makingCells(bar, list), goesTo, { draw: tickBox }] : [more, goesTo];
    return list.row(cells, { under, shade, keep: isLast && i === rows.length - 1 });
  });
}

function totalCells(title: string, bars: readonly YardBar[], { weight }: Units): Cell[] {
  return [
    { text: title, span: SPAN.before, align: 'end' },
    String(sum(bars, ({ count }) => count)),
    weight.text(sum(bars, (bar) => bar.weight)),
    { span: SPAN.after },
  ];
}

/** The bars of one size and grade, between a band that names them and their total. */
function kindRows(kind: string, bars: NonEmpty<YardBar>, isLast: boolean, list: List): Block[] {
  const band = (text: string): Block =>
    list.row([{ text, span: SPAN.before + 2 + SPAN.after, align: 'start' }], {
      bold: true,
      shade: SHADE.band,
      ruled: true,
      keep: true,
    });
  const under = [band(`${kind}, continued`)];
  return [
    band(kind),
    ...bars.flatMap((bar) => barRows(bar, under, bar === bars.at(-1), list)),
    list.row(totalCells(`Total of ${kind}`, bars, list.units), { bold: true, keep: isLast, under }),
  ];
}

function listBlocks(schedule: Schedule, layout: Layout): Block[] {
  const bars = bendingList(schedule);
  if (bars.length === 0) return heading('No bars are scheduled.', layout);
  const { units } = schedule.settings;
  const { measure } = layout;
  const sketch = sketchCells(units, measure);
  const list: List = { ...table(columnsOf(units), layout), units, measure, sketch };
  const kinds = [...groupBy(bars, kindOf)];
  const total = totalCells(totalTitle(schedule), bars, units);
  const reading =
    `Sketches are in ${units.length.printed}, outside to outside; at a crank, to the centre of ` +
    'the bend, with h the rise. An angle is the turn from straight on. Weights are net.';
  return [
    list.header,
    ...kinds.flatMap(([kind, own], i) => kindRows(kind, own, i === kinds.length - 1, list)),
    list.row(total, { bold: true, ruled: true, shade: SHADE.header }),
    gap(2),
    ...bullets(
      [mergingNote(bars), reading, ...rangeNotes(schedule), ...warningNotes(schedule)],
      layout,
      TYPE.body,
    ),
  ];
}

/** The list is by length, which parts the steps of a range. This says how to bundle them again. */
function rangeNotes({ members, settings }: Schedule): string[] {
  return members.flatMap((member) =>
    member.rows.flatMap((row) => {
      const range = rangeOf(row, member);
      if (range?.steps[0] !== row) return [];
      const { length } = settings.units;
      const steps = range.steps.map(
        (step) => `${member.count * step.count} of ${length.text(step.cutLength)}`,
      );
      const inAll = { ...range, count: member.count * range.count };
      return `${rangeInWords(inAll, length)}: ${steps.join(', ')}.`;
    }),
  );
}

function warningNotes({ members, warnings }: Schedule): string[] {
  const count = warnings.length + sum(members, (member) => member.warnings.length);
  return count ? [`The schedule has ${counted(count, 'warning')}, to read before cutting.`] : [];
}

export function bendingListPages(schedule: Schedule, measure: Measure): Scene[] {
  const layout = layoutOf(A4_PORTRAIT, measure);
  const blocks = [...notice(alerts(schedule), layout), ...listBlocks(schedule, layout)];
  const stationery = {
    paper: A4_PORTRAIT,
    title: BENDING_LIST,
    project: schedule.project,
    part: schedule.part,
    fields: [conventionField(schedule)],
    alert: shortAlert(schedule),
  };
  return paginate(blocks, stationery, measure);
}

export const writeBendingListPdf: Writer = async (schedule, { assets }) => {
  const pages = bendingListPages(schedule, textMeasure(assets));
  const content = await scenesToPdf(pages, documentTitle(schedule, BENDING_LIST), assets);
  return [{ name: 'bending-list.pdf', content }];
};
