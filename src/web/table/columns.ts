// The columns of the table, which come from the schema of its type.
import { groupBy } from '../../common/lists.js';
import { isMapping, type Raw, type RawMapping } from '../../input/structure.js';
import type { JsonSchema } from '../../project/json-schema.js';
import { ownValue } from '../document/values.js';
import { HEADINGS, PLACES_OF_BARS } from './usual-columns.js';

/** One value; a list of values; bars as they are called out; or what only a form can hold. */
export type Holding = 'value' | 'list' | 'bars' | 'form';

export interface TableColumn {
  /** "bars.extra_top:left". */
  readonly name: string;
  readonly heading: string;
  readonly path: readonly string[];
  readonly schema: JsonSchema;
  readonly holds: Holding;
  /** The unit of a bare number. */
  readonly unit: string | undefined;
  /** The key that the mapping above it stands for, where that is written as a single value. */
  readonly shortKey: string | undefined;
  /** Of bars that have a column for each place: the key that tells it, and the places. */
  readonly places?: { readonly key: string; readonly all: readonly string[] };
  /** Which of those it is for. With none, it has the bars of no such place. */
  readonly place?: string;
}

function holdingOf(schema: JsonSchema): Holding {
  const item = schema.items ?? schema;
  if (item['x-short'] === 'bars') return 'bars';
  if (item.properties || item.items) return 'form';
  return schema.items ? 'list' : 'value';
}

/** "Live load", "Flange width", "Extra top". */
function wordsOf(path: readonly string[]): string {
  const [top, ...inner] = path;
  if (top === 'bars' && inner.length) return inner.join(' ');
  if (top === 'loads' && /^(dead|live|axial)$/.test(inner.join())) return `${inner.join()} load`;
  if (top === 'forces' && inner.length) return `design ${inner.join(' ')}`;
  return path.join(' ');
}

export function capitalisedWords(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).replace(/[_-]/g, ' ');
}

function headingOf(type: string, name: string, words: string): string {
  const own = ownValue(HEADINGS, `${type} ${name}`) ?? ownValue(HEADINGS, name);
  return own ?? capitalisedWords(words);
}

function columnAt(
  type: string,
  path: readonly string[],
  schema: JsonSchema,
  shortKey?: string,
): TableColumn {
  const isShort = path.at(-1) === shortKey;
  const name = path.join('.');
  const heading = headingOf(type, name, wordsOf(isShort ? path.slice(0, -1) : path));
  const unit = (schema.items ?? schema)['x-unit'];
  return { name, heading, path, schema, holds: holdingOf(schema), unit, shortKey };
}

function withPlaces(type: string, column: TableColumn): TableColumn[] {
  const [key = '', ...all] = ownValue(PLACES_OF_BARS, column.name) ?? [];
  if (!column.schema.items?.properties?.[key]) return [column];
  const anywhere = { ...column, places: { key, all } };
  const placed = all.map((place) => {
    const name = `${column.name}:${place}`;
    const heading = headingOf(type, name, `${column.heading} ${place}`);
    return { ...anywhere, name, heading, place };
  });
  return [anywhere, ...placed];
}

/** A mapping has a column for each of its keys. */
function columnsIn(type: string, path: readonly string[], mapping: JsonSchema): TableColumn[] {
  return Object.entries(mapping.properties ?? {}).flatMap(([key, schema]) => {
    const inner = [...path, key];
    if (schema.properties && holdingOf(schema) !== 'bars') return columnsIn(type, inner, schema);
    return withPlaces(type, columnAt(type, inner, schema, mapping['x-short']));
  });
}

/** Every column that a type can have. */
export function allColumns(type: string, schema: JsonSchema): TableColumn[] {
  return columnsIn(type, [], schema).filter(({ name }) => name !== 'type');
}

function strayPaths(value: Raw | undefined, schema: JsonSchema, path: string[]): string[][] {
  const { properties } = schema;
  if (!properties || value === undefined || holdingOf(schema) === 'bars') return [];
  if (!isMapping(value)) return schema['x-short'] && typeof value === 'string' ? [] : [path];
  return Object.entries(value).flatMap(([key, inner]) => {
    const known = ownValue(properties, key);
    return known ? strayPaths(inner, known, [...path, key]) : [[...path, key]];
  });
}

/** Columns for what no other can show: a key that is not known, or "column: 230 x 450". */
export function strayColumns(
  type: string,
  schema: JsonSchema,
  members: readonly RawMapping[],
): TableColumn[] {
  const paths = members.flatMap((member) => strayPaths(member, schema, []));
  return [...groupBy(paths, (path) => path.join('.')).values()].map(([path]) =>
    columnAt(type, path, {}),
  );
}
