// The table's commands. Each is one step for Undo.
import { counted } from '../../common/lists.js';
import { InputError } from '../../input/problems.js';
import type { ProjectSchema } from '../../project/json-schema.js';
import { focusSoon } from '../client/page.js';
import { quickWorker } from '../client/use-engine.js';
import { contentsOf } from '../document/contents.js';
import { withCopy } from '../document/members.js';
import type { Page } from '../state/use-page.js';
import { nameOf } from '../ui/words.js';
import { partOf, withBlock, withFilledDown, withNewRows } from './changes.js';
import { withoutRows, withTyped, type Block, type Filled } from './changes.js';
import { pastedBlock, pastedSheet, scheduleTexts, type Pasted } from './clipboard.js';
import { tableOf, type MemberTable } from './schedule.js';
import { copyTexts } from './transfer.js';
import type { Cursor } from './use-cursor.js';

/** The table as it is on the page. */
export interface Desk {
  readonly page: Page;
  readonly schema: ProjectSchema;
  readonly table: MemberTable;
  readonly cursor: Cursor;
}

/** The table of a text that may have changed since the page was drawn, by a cell just typed in. */
function tableIn(text: string, { schema, table, page }: Desk): MemberTable {
  if (text === page.project.draft.text) return table;
  return { ...table, rows: tableOf(contentsOf(text), schema, table.type).rows };
}

function fill(desk: Desk, work: (text: string, table: MemberTable) => Filled): void {
  const { project, messenger } = desk.page;
  const before = project.latest().text;
  const { text, passedOver } = work(before, tableIn(before, desk));
  if (text !== before) project.change(() => ({ text }));
  if (passedOver)
    messenger.say(`Passed over: ${counted(passedOver, 'value')} that only the form can change.`);
}

export function typeIn(desk: Desk, block: Block, typed: string): void {
  fill(desk, (text, table) => withTyped(text, table, block, typed));
}

/** As in Excel, a block of one row is filled from the row above. */
export function fillDown(desk: Desk): void {
  const { from, to } = desk.cursor.block;
  const row = from.row === to.row ? from.row - 1 : from.row;
  if (row < 0) return;
  fill(desk, (text, table) => withFilledDown(text, table, { from: { ...from, row }, to }));
}

/** For a finger, which can choose no block: each tap carries the cell one row further. */
export function fillNext(desk: Desk): void {
  const { block, spot, moveTo } = desk.cursor;
  if (block.from.row < block.to.row) return fillDown(desk);
  const below = { ...block, to: { ...block.to, row: spot.row + 1 } };
  fill(desk, (text, table) => withFilledDown(text, table, below));
  moveTo({ ...spot, row: spot.row + 1 });
}

export function addRow(desk: Desk): void {
  const { project } = desk.page;
  const member = project.contents.members.length;
  desk.cursor.moveTo({ ...desk.cursor.spot, column: 0 });
  project.change(({ text }) => ({ text: withNewRows(text, tableIn(text, desk), 1), member }));
}

export function copyRow({ page, table, cursor }: Desk): void {
  const member = table.rows[cursor.spot.row]?.member;
  if (member === undefined) return;
  page.project.change(({ text }) => ({ text: withCopy(text, member), member: member + 1 }));
}

export function removeRows({ page, table, cursor }: Desk): void {
  const { from, to } = cursor.block;
  const { rows } = partOf(table, cursor.block);
  const below = table.rows[to.row + 1];
  const member = below ? below.member - rows.length : table.rows[from.row - 1]?.member;
  page.project.change(({ text }) => ({ text: withoutRows(text, rows), member }));
  const [only, another] = rows;
  const what = only && !another ? `${nameOf(only.own, only.member)} is` : `${rows.length} rows are`;
  page.messenger.say(`${what} removed. Undo brings ${another ? 'them' : 'it'} back.`);
}

export async function copyTable({ page, table }: Desk): Promise<void> {
  const { say, failed } = page.messenger;
  const isCopied = await copyTexts(scheduleTexts(table));
  if (isCopied) say(`Copied ${counted(table.rows.length, 'row')}, to be pasted into Excel.`);
  else failed('The browser does not allow this. Choose the cells, and press Ctrl+C.');
}

/** One cell fills all that are chosen. A block adds the rows that it needs. */
function pasteCells(desk: Desk, cells: readonly (readonly string[])[]): void {
  const { block } = desk.cursor;
  const [only, ...others] = cells.flat();
  if (others.length === 0) return typeIn(desk, block, only ?? '');
  fill(desk, (text, table) => {
    const grown = withNewRows(text, table, block.from.row + cells.length - table.rows.length);
    return withBlock(grown, tableIn(grown, desk), block.from, cells);
  });
}

/** Rows with headings, or too wide to fit, are read as a file is. Any others fill cells. */
export async function paste(desk: Desk, pasted: Pasted): Promise<void> {
  const { page, table, cursor } = desk;
  try {
    const cells = pastedBlock(pasted);
    const fits = cursor.block.from.column + (cells[0]?.length ?? 0) <= table.columns.length;
    const isHeaded =
      cells.length > 1 && (await (await quickWorker()).call('isHeaded', pastedSheet(pasted, true)));
    if (fits && !isHeaded) pasteCells(desk, cells);
    else page.opening.paste(pasted, table.type);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    page.messenger.failed(error.message);
  }
}

/** Leads to the member's form, and to the cell's own box if the form shows it. */
export function openForm({ page, table, cursor }: Desk): void {
  const member = table.rows[cursor.spot.row]?.member;
  const name = CSS.escape(
    ['members', member, ...(table.columns[cursor.spot.column]?.path ?? [])].join('.'),
  );
  page.navigation.pick(member ?? 0);
  page.navigation.chooseEditorTab('form');
  focusSoon(() => document.querySelector(`[name="${name}"], [name^="${name}."]`));
}
