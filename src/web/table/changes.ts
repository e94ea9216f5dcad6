// What a spreadsheet's commands do to the project's text.
import { first, groupBy, indices, itemAt, largest } from '../../common/lists.js';
import type { RawMapping } from '../../input/structure.js';
import { MERGED_KEYS } from '../../project/defaults.js';
import { contentsOf } from '../document/contents.js';
import { withEdits, type MemberEdit } from '../document/edits.js';
import { freeId, withoutMember, withTable } from '../document/members.js';
import { joined, memberTexts, split } from '../document/split.js';
import { asText } from '../document/values.js';
import { cellOf, editsOfCell } from './cells.js';
import type { TableColumn } from './columns.js';
import type { MemberTable, TableRow } from './schedule.js';

/** A cell of the table, from 0. */
export interface Spot {
  readonly row: number;
  readonly column: number;
}

/** Some rows and columns of the table, from the first to the last. */
export interface Block {
  readonly from: Spot;
  readonly to: Spot;
}

export interface Filled {
  readonly text: string;
  /** How many cells were too rich to be changed, or to be copied from. */
  readonly passedOver: number;
}

/** A new row is on the floor of the one above, and has its materials. */
const CARRIED_DOWN = ['group', 'concrete', 'steel', 'cover', 'pour'];

export function blockBetween(one: Spot, other: Spot): Block {
  return {
    from: { row: Math.min(one.row, other.row), column: Math.min(one.column, other.column) },
    to: { row: Math.max(one.row, other.row), column: Math.max(one.column, other.column) },
  };
}

/** The rows and columns of a block, as a table of their own. */
export function partOf(table: MemberTable, { from, to }: Block): MemberTable {
  return {
    ...table,
    rows: table.rows.slice(from.row, to.row + 1),
    columns: table.columns.slice(from.column, to.column + 1),
  };
}

/** Columns that share a list, or a default mapping, must each find it as the last has left it. */
function sharedKey({ path }: TableColumn): string {
  return MERGED_KEYS.has(first(path)) ? path.join() : first(path);
}

/** Types in each cell of a table that `typed` has a text for. */
function withEachCell(
  text: string,
  { rows, columns, schema, rowIn }: MemberTable,
  typed: (spot: Spot) => string | undefined,
): Filled {
  const sharing = [...groupBy([...columns.entries()], ([, own]) => sharedKey(own)).values()];
  let edited = text;
  let passedOver = 0;
  for (const turn of indices(largest(sharing, ({ length }) => length, 0))) {
    const contents = edited === text ? undefined : contentsOf(edited);
    const current = rows.map((row) => (contents ? rowIn(contents, row.member) : row));
    const edits: MemberEdit[] = [];
    for (const [column, own] of sharing.flatMap((alike) => alike.slice(turn, turn + 1))) {
      for (const [row, { member, ...values }] of current.entries()) {
        const entry = typed({ row, column });
        if (entry === undefined) continue;
        const cell = cellOf(own, values);
        if (cell.isRich && entry !== cell.text) passedOver++;
        edits.push(...editsOfCell(own, values, entry).map((edit) => ({ ...edit, member, schema })));
      }
    }
    edited = withEdits(edited, edits);
  }
  return { text: edited, passedOver };
}

/** Puts one text in every cell of a block. A blank clears them. */
export function withTyped(text: string, table: MemberTable, block: Block, typed: string): Filled {
  return withEachCell(text, partOf(table, block), () => typed);
}

/** Copies the top row of a block into the rest. */
export function withFilledDown(text: string, table: MemberTable, block: Block): Filled {
  const part = partOf(table, block);
  const top = part.columns.map((column) => cellOf(column, itemAt(part.rows, 0)));
  const filled = withEachCell(text, part, ({ row, column }) => {
    const source = itemAt(top, column);
    return row === 0 || source.isRich ? undefined : source.text;
  });
  const rich = top.filter(({ isRich }) => isRich).length;
  return { ...filled, passedOver: filled.passedOver + rich };
}

/** Fills cells from a spot. The table must have the rows and columns for them. */
export function withBlock(
  text: string,
  table: MemberTable,
  from: Spot,
  cells: readonly (readonly string[])[],
): Filled {
  const width = cells[0]?.length ?? 0;
  const to = { row: from.row + cells.length - 1, column: from.column + width - 1 };
  return withEachCell(text, partOf(table, { from, to }), ({ row, column }) => cells[row]?.[column]);
}

/** "B1" for a beam, and "PC1" for a pile cap. */
function firstMark(type: string): string {
  return `${type.replace(/(\w)\w*-?/g, '$1').toUpperCase()}1`;
}

/** Adds rows at the end, each with the next mark that is free. */
export function withNewRows(text: string, { type, rows }: MemberTable, count: number): string {
  if (count <= 0) return text;
  const above = rows.at(-1)?.own ?? {};
  const carried = Object.entries(above).filter(([key]) => CARRIED_DOWN.includes(key));
  const members = [...contentsOf(text).members];
  let id = asText(above.id) || firstMark(type);
  const added = indices(count).map((): RawMapping => {
    id = freeId(id, { members });
    members.push({ id });
    return { id, type, ...Object.fromEntries(carried) };
  });
  return withTable(text, added, {}, []);
}

export function withoutRows(text: string, rows: readonly TableRow[]): string {
  const gone = rows.map(({ member }) => member);
  const parts = split(text);
  if (!parts) return gone.reduceRight(withoutMember, text);
  const kept = memberTexts(parts).filter((_, member) => !gone.includes(member));
  return joined(parts, kept);
}
