// A member's value as the text of a cell, and a cell's text as edits of the member.
import { isMapping, type Raw, type RawMapping } from '../../input/structure.js';
import { MERGED_KEYS } from '../../project/defaults.js';
import { editsBetween, type KeyEdit } from '../document/edits.js';
import { asList, asMapping, asText } from '../document/values.js';
import type { TableColumn } from './columns.js';

/** A member's own keys, and those with its defaults filled in. */
export interface RowValues {
  readonly own: RawMapping;
  readonly all: RawMapping;
}

export interface Cell {
  readonly text: string;
  /** It comes from the defaults. */
  readonly isDefault: boolean;
  /** It says more than can be typed in a cell, and so is changed only in the form. */
  readonly isRich: boolean;
}

const BETWEEN_ITEMS = '; ';
/** The L/4 of "2-12 (L/4)". After a spacing, brackets belong to the call-out. */
const EXTENT_LAST = /^([^@()]*\d[^@()]*?) ?\(([^()]+)\)$/;
const EXTENT_AFTER_SPACING = /^([^()]*\d[^()]*?) ?\(([^()]+)\)$/;
const ZONED_ROLES = ['stirrups', 'ties', 'pedestal_ties'];

/** A value on one line, as YAML would have it. */
export function inFlow(value: Raw | undefined): string {
  if (typeof value !== 'object') return value ?? '';
  if (!isMapping(value)) return `[${value.map(inFlow).join(', ')}]`;
  const pairs = Object.entries(value).map(([key, inner]) => `${key}: ${inFlow(inner)}`);
  return `{ ${pairs.join(', ')} }`;
}

function valueAt(values: RawMapping, path: readonly string[]): Raw | undefined {
  return path.reduce<Raw | undefined>((value, key) => asMapping(value)?.[key], values);
}

function isInPlace({ places, place }: TableColumn, entry: Raw): boolean {
  const stated = places && asMapping(entry)?.[places.key];
  return places?.all.find((each) => each === stated) === place;
}

/** What a column has of a member: nothing, one value, or the items of a list. */
function itemsIn(column: TableColumn, values: RawMapping): readonly Raw[] {
  const above = valueAt(values, column.path.slice(0, -1));
  if (typeof above === 'string') return column.shortKey === column.path.at(-1) ? [above] : [];
  const value = valueAt(values, column.path);
  if (value === undefined) return [];
  if (column.holds === 'value') return [value];
  return asList(value).filter((entry) => isInPlace(column, entry));
}

/** A mapping above it is written as one value, which a key of its own would wipe out. */
function isBarred({ path, shortKey }: TableColumn, values: RawMapping): boolean {
  return path.slice(0, -1).some((_, depth) => {
    const above = valueAt(values, path.slice(0, depth + 1));
    if (above === undefined || isMapping(above)) return false;
    const canBeSpeltOut = typeof above === 'string' && shortKey && depth === path.length - 2;
    return !canBeSpeltOut;
  });
}

function extentPattern({ schema, path }: TableColumn): RegExp | undefined {
  if (!(schema.items ?? schema).properties?.extent) return undefined;
  return ZONED_ROLES.includes(String(path.at(-1))) ? EXTENT_LAST : EXTENT_AFTER_SPACING;
}

/** One item of a cell, as it is kept in the file. */
function itemOf(column: TableColumn, text: string): Raw {
  if (column.holds !== 'bars') return text;
  const { places, place } = column;
  const [, bars = text, extent] = extentPattern(column)?.exec(text) ?? [];
  const more = { ...(extent && { extent }), ...(places && place && { [places.key]: place }) };
  return extent || place ? { bars, ...more } : bars;
}

function textOfItem(column: TableColumn, item: Raw): string {
  if (column.holds !== 'bars' || !isMapping(item)) return asText(item);
  const extent = asText(item.extent);
  return asText(item.bars) + (extent && ` (${extent})`);
}

function itemsTyped(column: TableColumn, text: string): Raw[] {
  const isFigures = column.holds === 'list' && column.unit !== undefined;
  const separator = isFigures ? /[;\n]|, / : /[;\n]/;
  const isList = column.holds !== 'value' && column.schema.items !== undefined;
  const pieces = (isList ? text.split(separator) : [text]).map((piece) => piece.trim());
  return pieces.filter(Boolean).map((piece) => itemOf(column, piece.replace(/\s*\n\s*/g, ' ')));
}

/** Whether typing the text would give these items again, with nothing lost. */
function saysAll(column: TableColumn, text: string, items: readonly Raw[]): boolean {
  const inFull = (item: Raw): Raw =>
    column.holds === 'bars' && !isMapping(item) ? { bars: item } : item;
  return editsBetween(items.map(inFull), itemsTyped(column, text).map(inFull)).length === 0;
}

export function isFilled(column: TableColumn, values: RawMapping): boolean {
  return itemsIn(column, values).length > 0;
}

export function cellOf(column: TableColumn, { own, all }: RowValues): Cell {
  const isOwn = isFilled(column, own);
  const items = itemsIn(column, isOwn ? own : all);
  const text = items.map((item) => textOfItem(column, item)).join(BETWEEN_ITEMS);
  const isRich = column.holds === 'form' || isBarred(column, all) || !saysAll(column, text, items);
  return {
    text: isRich ? items.map(inFlow).join(BETWEEN_ITEMS) : text,
    isDefault: !isOwn && items.length > 0,
    isRich,
  };
}

/** The column's items take the places of those that it had, among those of other columns. */
function withItems(column: TableColumn, list: readonly Raw[], items: readonly Raw[]): Raw[] {
  const waiting = [...items];
  const kept = list.flatMap((old) => (isInPlace(column, old) ? waiting.splice(0, 1) : [old]));
  return [...kept, ...waiting];
}

/** Item by item, so that each keeps its comments. */
function editsOfList(path: readonly string[], from: readonly Raw[], to: readonly Raw[]): KeyEdit[] {
  const spare = from.slice(to.length).map((_, i) => from.length - 1 - i);
  return [
    ...to.flatMap((item, i) => editsBetween(from[i], item, [...path, i])),
    ...spare.map((i) => ({ path: [...path, i], value: undefined })),
  ];
}

/** A member's own mapping hides the whole of a default one, so that is first written out. */
function takeOver([top = '', ...inner]: readonly string[], { own, all }: RowValues): KeyEdit[] {
  const isHidden = inner.length > 0 && !MERGED_KEYS.has(top) && own[top] === undefined;
  return isHidden && all[top] !== undefined ? [{ path: [top], value: all[top] }] : [];
}

/** What typing in a cell does. A rich cell is never changed, and a default is never cleared. */
export function editsOfCell(column: TableColumn, row: RowValues, typed: string): KeyEdit[] {
  const { path } = column;
  const cell = cellOf(column, row);
  const items = itemsTyped(column, typed);
  const isIdle = typed.trim() === cell.text || (items.length === 0 && cell.isDefault);
  if (cell.isRich || isIdle) return [];
  if (column.holds === 'value') return [...takeOver(path, row), { path, value: items[0] }];

  const written = valueAt(row.own, path);
  const list = withItems(column, asList(written ?? valueAt(row.all, path)), items);
  if (Array.isArray(written) && list.length > 0) return editsOfList(path, written, list);
  const value = list.length > 1 ? list : list[0];
  return [...takeOver(path, row), ...editsBetween(written, value, path)];
}

/** Whether the value at a path within a member is in this column, or lacks it. */
export function isAtPath(
  column: TableColumn,
  own: RawMapping,
  path: readonly (string | number)[],
): boolean {
  const shared = Math.min(path.length, column.path.length);
  if (shared === 0 || column.path.slice(0, shared).some((key, i) => key !== path[i])) return false;
  if (!column.places) return true;
  const step = path[column.path.length];
  const entry = asList(valueAt(own, column.path))[typeof step === 'number' ? step : 0];
  return isInPlace(column, entry ?? '');
}
