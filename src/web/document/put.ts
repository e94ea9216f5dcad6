import { isAlias, isMap, isNode, isScalar, isSeq, Pair, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import type { Document, Node } from 'yaml';
import type { KeyPath } from '../../input/problems.js';
import type { Raw } from '../../input/structure.js';
import type { JsonSchema } from '../../project/json-schema.js';
import { spellOutMerge, unshared } from './aliases.js';
import { drop, inPlaceOf } from './comments.js';
import { indexOfKey, nodeOf } from './nodes.js';

/** A value on its way down to its place. */
export interface Change {
  readonly document: Document;
  /** The steps that are still to be taken. */
  readonly path: KeyPath;
  /** With none, what is there is removed. */
  readonly value: Raw | undefined;
}

type Schema = JsonSchema | undefined;

function isBlank(node: Node): boolean {
  return isScalar(node) && !node.value;
}

function unlessBlank(node: Node | undefined): Node | undefined {
  return node && !isBlank(node) ? node : undefined;
}

function unlessEmpty(collection: YAMLMap | YAMLSeq): Node | undefined {
  return collection.items.length ? collection : undefined;
}

/** The list for which a single item stands. */
function spelledOutList(single: Node | undefined): YAMLSeq {
  const list = new YAMLSeq();
  if (unlessBlank(single)) list.items.push(single);
  return list;
}

/** The mapping for which a single value stands. */
function spelledOutMapping(single: Node | undefined, schema: Schema): YAMLMap {
  const shortKey = schema?.['x-short'];
  const mapping = inPlaceOf(single, new YAMLMap());
  mapping.flow = !!shortKey || !!schema?.['x-required'];
  if (shortKey && unlessBlank(single)) mapping.items.push(new Pair(new Scalar(shortKey), single));
  return mapping;
}

/** `size` stands where its first side would. A key that the schema lacks has -1. */
function rankOf(key: string, schema: Schema): number {
  const properties = schema?.properties ?? {};
  return Object.keys(properties).indexOf(properties[key]?.['x-stands-for']?.[0] ?? key);
}

/** Where a new key goes: after those that the schema lists before it, or else at the end. */
function placeForKey(mapping: YAMLMap, name: string, schema: Schema): number {
  const rank = rankOf(name, schema);
  if (rank < 0) return mapping.items.length;
  return mapping.items.findLastIndex(({ key }) => rankOf(String(key), schema) < rank) + 1;
}

function putInItem(list: YAMLSeq, index: number, itemSchema: Schema, change: Change): void {
  const at = Math.min(index, list.items.length);
  const item = put(list.items[at], itemSchema, change);
  const isOnlyEmptied = change.path.length > 0;
  const isFollowed = at < list.items.length - 1;
  if (item) {
    list.items[at] = item;
  } else if (isOnlyEmptied && isFollowed) {
    // It keeps its place, so that the fields below it do not move while they are typed in.
    const blank = nodeOf(change.document, itemSchema?.properties ? {} : '');
    list.items[at] = inPlaceOf(list.items[at], blank);
  } else {
    drop(list, at);
  }
}

function putAtKey(mapping: YAMLMap, key: string, schema: Schema, change: Change): void {
  // A key that is merged in can be emptied, or changed in part, only once it is written out.
  const changesInheritedPart = change.path.length > 0 && indexOfKey(mapping, key) < 0;
  if (change.value === undefined || changesInheritedPart) spellOutMerge(change.document, mapping);

  const index = indexOfKey(mapping, key);
  const pair = mapping.items[index];
  const value = put(pair?.value, schema?.properties?.[key], change);
  if (pair && value) pair.value = value;
  else if (pair) drop(mapping, index);
  else if (value)
    mapping.items.splice(placeForKey(mapping, key, schema), 0, new Pair(new Scalar(key), value));
}

function putInList(
  node: Node | undefined,
  index: number,
  schema: Schema,
  change: Change,
): Node | undefined {
  const itemSchema = schema?.items;
  const staysShort = !isSeq(node) && index === 0 && !itemSchema?.items;
  if (staysShort) return put(node, itemSchema, change);
  const list = isSeq(node) ? node : spelledOutList(node);
  putInItem(list, index, itemSchema, change);
  return unlessEmpty(list);
}

function putInMapping(
  node: Node | undefined,
  key: string,
  schema: Schema,
  change: Change,
): Node | undefined {
  if (!isMap(node)) {
    const staysShort = key === schema?.['x-short'];
    if (staysShort) return put(node, schema.properties?.[key], change);
    if (change.value === undefined) return unlessBlank(node);
  }
  const mapping = isMap(node) ? node : spelledOutMapping(node, schema);
  putAtKey(mapping, key, schema, change);
  return unlessEmpty(mapping);
}

/** What other members share by an alias stays as it is for them, so a copy is changed. */
function editable(document: Document, written: unknown): Node | undefined {
  if (isAlias(written)) return unshared(document, written);
  return isNode(written) ? written : undefined;
}

/**
 * The node with a value put at a path, or nothing if that leaves it empty.
 * A list or mapping written in short is spelt out only when it must be.
 */
export function put(written: unknown, schema: Schema, change: Change): Node | undefined {
  const { document, path, value } = change;
  const [step, ...rest] = path;
  if (step === undefined)
    return value === undefined ? undefined : inPlaceOf(written, nodeOf(document, value));
  const node = editable(document, written);
  const onward = { ...change, path: rest };
  return typeof step === 'number'
    ? putInList(node, step, schema, onward)
    : putInMapping(node, step, schema, onward);
}
