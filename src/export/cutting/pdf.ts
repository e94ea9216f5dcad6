import { counted, groupBy, indices, sum, type NonEmpty } from '../../common/lists.js';
import {
  weighed,
  type Account,
  type CuttingPlan,
  type Order,
  type Plan,
} from '../../cutting/plan.js';
import type { Measure, Scene } from '../../drawing/scene.js';
import type { Settings } from '../../model/settings.js';
import type { Units } from '../../model/units.js';
import { pourTitle } from '../../schedule/pours.js';
import { textMeasure } from '../measure.js';
import { alerts, conventionField, documentTitle, shortAlert, totalTitle } from '../notes.js';
import {
  bullets,
  gap,
  heading,
  notice,
  paragraph,
  type Block,
  type Layout,
} from '../pdf/blocks.js';
import { scenesToPdf } from '../pdf/document.js';
import { SHADE, TYPE } from '../pdf/items.js';
import { layoutOf, paginate } from '../pdf/pages.js';
import { A4_PORTRAIT } from '../pdf/stationery.js';
import type { Cell } from '../pdf/table-cell.js';
import { simpleTable, table, type Column } from '../pdf/table.js';
import type { Assets, OutputFile } from '../writer.js';
import { patternScenes } from './pattern-scenes.js';
import {
  ACCOUNT_PARTS,
  basis,
  cutWords,
  orderWords,
  lotStanding,
  planTitle,
  sourceWords,
  titleWithPour,
  purchaseWords,
  standing,
  stockWords,
  TITLE,
  wasteWords,
} from './words.js';

type AccountPart = (typeof ACCOUNT_PARTS)[number];

function accountColumns(parts: readonly AccountPart[], { weight }: Units): Column[] {
  const figures = { width: 16, align: 'end' } as const;
  return [
    ...parts.map(({ title }) => ({ ...figures, title, over: `Weight, ${weight.name}` })),
    { title: 'True waste', width: 14, align: 'end' },
    { ...figures, title: 'Share', over: 'Flat allowance' },
    { ...figures, title: `Order, ${weight.name}`, over: 'Flat allowance' },
  ];
}

function accountCells(kg: Account, parts: readonly AccountPart[], { weight }: Units): Cell[] {
  const [waste, allowance] = wasteWords(kg);
  return [
    ...parts.map(({ part }) => weight.text(kg[part])),
    { text: waste, bold: true },
    allowance,
    weight.text(kg.allowed),
  ];
}

function steelToBuy({ schedule, totals, weights }: CuttingPlan, layout: Layout): Block[] {
  if (totals.length === 0) return heading('There are no bars to cut.', layout);
  const { units } = schedule.settings;
  const parts = ACCOUNT_PARTS.filter(({ part }) => part !== 'inHand' || weights.inHand > 0);
  const columns = [
    { title: 'Bar', width: 21 },
    { title: 'Bars to buy', width: 32 },
    ...accountColumns(parts, units),
  ];
  const rows = totals.map((lot) => [
    { text: planTitle(lot), bold: true },
    { text: purchaseWords(lot, units), bold: true, note: lotStanding(lot) },
    ...accountCells(weighed(lot.account, lot.size), parts, units),
  ]);
  const bars = sum(totals, ({ stockBars }) => stockBars);
  const total = [
    totalTitle(schedule),
    counted(bars, 'bar'),
    ...accountCells(weights, parts, units),
  ];
  return [...heading('Steel to buy', layout), ...simpleTable({ columns, rows, total }, layout)];
}

/** What each pour buys, and what it takes from the offcuts and adds to them. */
function steelByPour({ schedule, plans, byPour }: CuttingPlan, layout: Layout): Block[] {
  if (!byPour || plans.length === 0) return [];
  const { units } = schedule.settings;
  const over = `Weight, ${units.weight.name}`;
  const columns: Column[] = [
    { title: 'Pour', width: 36 },
    { title: 'Bar', width: 22 },
    { title: 'Bars to buy', width: 36 },
    ...ACCOUNT_PARTS.map(({ title }): Column => ({ title, over, width: 17, align: 'end' })),
  ];
  const rows = plans.map((plan) => {
    const kg = weighed(plan.account, plan.size);
    return [
      plan.pour ? pourTitle(plan.pour) : '',
      planTitle(plan),
      { text: purchaseWords(plan, units), bold: true, note: plan.optimal ? '' : standing(plan) },
      ...ACCOUNT_PARTS.map(({ part }) => units.weight.text(kg[part])),
    ];
  });
  return [...heading('Pour by pour', layout), ...simpleTable({ columns, rows }, layout)];
}

function patternColumns({ length }: Units): Column[] {
  return [
    { title: 'No.', width: 8, align: 'middle' },
    { title: 'Bars', width: 12, align: 'middle' },
    { title: 'From', width: 17, align: 'middle' },
    { title: `Cut each bar into, ${length.printed}`, width: 135 },
    { title: `Left, ${length.printed}`, width: 16, align: 'end' },
  ];
}

function patternTable(plan: Plan, settings: Settings, layout: Layout): Block[] {
  const { units } = settings;
  const columns = patternColumns(units);
  const { header, row } = table(columns, layout);
  const sceneOf = patternScenes(plan, settings, layout.measure);
  const continued: Cell = {
    text: `${titleWithPour(plan)}, continued`,
    span: columns.length,
    align: 'start',
  };
  const under = [row([continued], { bold: true, shade: SHADE.band })];
  const rows = plan.patterns.map((pattern, i) => {
    const { times, stockLength, inHand, offcut, reusable } = pattern;
    const cells: Cell[] = [
      String(i + 1),
      { text: String(times), bold: true },
      { text: stockWords(stockLength, units), note: sourceWords(pattern), bold: inHand },
      { draw: (width) => sceneOf(pattern, width), text: cutWords(pattern, units) },
      { text: units.length.text(offcut), note: reusable ? 'keep' : undefined },
    ];
    return row(cells, { under });
  });
  return [header, ...rows];
}

/** No row of the table of pieces names more marks than this, so that each fits on a page. */
const MARKS_IN_A_ROW = 40;

/** The marks of one cut length, each with its number of pieces if there are several. */
function pieceRows(cutLength: number, orders: readonly Order[], { length }: Units): Cell[][] {
  const pieces = sum(orders, ({ count }) => count);
  const marks = orders.map((order) =>
    orders.length > 1 ? `${orderWords(order)}:\u00a0${order.count}` : orderWords(order),
  );
  return indices(Math.ceil(marks.length / MARKS_IN_A_ROW)).map((row) => [
    { text: length.text(cutLength), bold: true },
    row === 0 ? String(pieces) : '',
    marks.slice(row * MARKS_IN_A_ROW, (row + 1) * MARKS_IN_A_ROW).join(';  '),
  ]);
}

/** Which marks the pieces of each length go to, once they are cut. */
function pieceTable(plan: Plan, units: Units, layout: Layout): Block[] {
  const columns: Column[] = [
    { title: `Length, ${units.length.printed}`, width: 20, align: 'end' },
    { title: 'Pieces', width: 17, align: 'middle' },
    { title: `Marks of ${titleWithPour(plan)}`, width: 151 },
  ];
  const byLength = groupBy(plan.orders, ({ row }) => row.cutLength);
  const rows = [...byLength].flatMap(([cutLength, orders]) => pieceRows(cutLength, orders, units));
  return simpleTable({ columns, rows }, layout, { size: 2.5 });
}

function planSection(plan: Plan, settings: Settings, layout: Layout): Block[] {
  const purchase = plan.stockBars ? `buy ${purchaseWords(plan, settings.units)}` : 'nothing to buy';
  return [
    ...heading(`${titleWithPour(plan)}: ${purchase}`, layout),
    ...patternTable(plan, settings, layout),
    gap(2.5),
    ...pieceTable(plan, settings.units, layout),
  ];
}

/** A pour starts a page, so that its own can be handed to the yard. */
function pourSections(plans: NonEmpty<Plan>, settings: Settings, layout: Layout): Block[] {
  const [{ pour }] = plans;
  const title = pour ? paragraph(pourTitle(pour), layout, { size: TYPE.title, bold: true }) : [];
  return [
    ...title.map((line, i) => ({ ...line, newPage: i === 0 })),
    ...plans.flatMap((plan) => planSection(plan, settings, layout)),
  ];
}

export function cuttingPages(cutting: CuttingPlan, measure: Measure): Scene[] {
  const { schedule, plans, warnings } = cutting;
  const layout = layoutOf(A4_PORTRAIT, measure);
  const blocks = [
    ...notice([...alerts(schedule), ...warnings], layout),
    ...steelToBuy(cutting, layout),
    ...steelByPour(cutting, layout),
    gap(2),
    ...bullets([...basis(cutting), ...schedule.warnings], layout, TYPE.small),
    ...[...groupBy(plans, ({ pour }) => pour).values()].flatMap((own) =>
      pourSections(own, schedule.settings, layout),
    ),
  ];
  const stationery = {
    paper: A4_PORTRAIT,
    title: TITLE,
    project: schedule.project,
    part: schedule.part,
    fields: [conventionField(schedule)],
    alert: shortAlert(schedule),
  };
  return paginate(blocks, stationery, measure);
}

export async function writeCuttingPdf(cutting: CuttingPlan, assets: Assets): Promise<OutputFile> {
  const pages = cuttingPages(cutting, textMeasure(assets));
  const content = await scenesToPdf(pages, documentTitle(cutting.schedule, TITLE), assets);
  return { name: 'cutting.pdf', content };
}
