// A member that is written in parts: its bars in a schedule, and its span in a second file.
import { hasPlace } from '../building/entries.js';
import { groupBy } from '../common/lists.js';
import { lowestFirst } from '../common/ranking.js';
import { quote } from '../input/misread.js';
import { outlineOf } from '../input/outline.js';
import { describePlace, type KeyPath, type Problem } from '../input/problems.js';
import { isMapping, type Raw, type RawMapping } from '../input/structure.js';
import type { MemberType } from '../members/member-type.js';
import { BAR_TABLES } from '../rebar/tables.js';
import { typeNamed, withSizesInFull, type Layer } from './members.js';
import { isSameValue } from './same-value.js';
import { sizeKeys } from './size.js';
import { markKey } from './tables/member-table/marks.js';
import { storeyKey } from './tables/member-table/storey-names.js';

/** A member as one file or table has it. */
export interface Part {
  readonly own: Layer;
  readonly defaults: readonly Layer[];
  /** The same for the rows of one table. A YAML file's members have none, but in a building. */
  readonly table: object | undefined;
}

export type Parts = readonly [Part, ...Part[]];

export const NAME_KEYS = ['id', 'type', 'group'];
/** What a member's steel comes from. */
const STEEL_KEYS = ['bars', 'loads', 'forces'];

export function givesSteel(values: RawMapping): boolean {
  return STEEL_KEYS.some((key) => values[key] !== undefined);
}

export function hasKeysNeeded(type: MemberType, keys: readonly (string | number)[]): boolean {
  const outline = outlineOf(type.schema(BAR_TABLES.is1786));
  const all = keys.includes('size') ? [...keys, ...sizeKeys(outline)] : keys;
  const has = (key: string): boolean => all.includes(key);
  const needed = type.alternatives.filter(({ required }) => required);
  return outline.required.every(has) && needed.every((choice) => choice.keys.some(has));
}

/** Whether some keys, with their defaults among them, make a member with no other part. */
export function isWhole(values: RawMapping): boolean {
  const type = typeNamed(String(values.type));
  return !type || (givesSteel(values) && hasKeysNeeded(type, Object.keys(values)));
}

/** Two accounts of one member, where neither is there to complete the other. */
export function areDuplicates(one: RawMapping, other: RawMapping): boolean {
  const roles = ({ bars }: RawMapping): string[] => Object.keys(isMapping(bars) ? bars : {});
  const keys = (values: RawMapping): string => Object.keys(values).sort().join();
  const types = [one.type, other.type].flatMap((type) => (type ? [typeNamed(String(type))] : []));
  return (
    types.some((type) => type !== types[0] || type?.type === 'bars') ||
    roles(one).some((role) => roles(other).includes(role)) ||
    ['loads', 'forces'].some((key) => one[key] !== undefined && other[key] !== undefined) ||
    (keys(one) === keys(other) && one.bars === undefined)
  );
}

function mayJoin(these: Parts, those: Parts): boolean {
  const fromTable = [...these, ...those].some(({ table }) => table);
  const isApart = (one: Part, other: Part): boolean =>
    one.table !== other.table && !areDuplicates(one.own.values, other.own.values);
  return fromTable && these.every((one) => those.every((other) => isApart(one, other)));
}

function makesMember(parts: Parts): boolean {
  const layers = [...parts.flatMap(({ defaults }) => defaults), ...parts.map(({ own }) => own)];
  return isWhole(Object.assign({}, ...layers.map(({ values }) => values)) as RawMapping);
}

/** The parts of one mark in one group, gathered into as few members as they can be. */
function gathered(parts: readonly Part[]): Parts[] {
  const members: Parts[] = [];
  for (const part of parts) {
    const at = members.findIndex((member) => mayJoin(member, [part]));
    const member = members[at];
    if (member) members[at] = [...member, part];
    else members.push([part]);
  }
  return members;
}

/** A part with no group serves its mark in every group, unless both are members already. */
function membersOfMark(parts: readonly Part[]): Parts[] {
  const byGroup = groupBy(parts, ({ own }) => storeyKey(String(own.values.group ?? '')));
  const general = gathered(byGroup.get('') ?? []);
  const grouped = [...byGroup].flatMap(([group, own]) => (group ? gathered(own) : []));
  const serves = (shared: Parts, member: Parts): boolean =>
    mayJoin(shared, member) && !(makesMember(shared) && makesMember(member));
  // Two that would serve alike are duplicates, and are left to be refused.
  const [shared, ...duplicates] = general;
  if (!shared || duplicates.length || !grouped.some((member) => serves(shared, member)))
    return [...general, ...grouped];
  return grouped.map((member) => (serves(shared, member) ? [...member, ...shared] : member));
}

function isPlaced({ own }: Part): boolean {
  return hasPlace(own.values);
}

/** In a building, what a schedule says of a mark serves every entry that places that mark. */
function membersInPlaces(parts: readonly Part[]): Parts[] {
  const places = membersOfMark(parts.filter(isPlaced));
  const others = membersOfMark(parts.filter((part) => !isPlaced(part)));
  const serves = (other: Parts, place: Parts): boolean =>
    mayJoin(place, other) &&
    !(makesMember(other) && place.some(({ own }) => givesSteel(own.values)));
  const placed = places.flatMap((place): Parts[] => {
    const rows = others.filter((other) => serves(other, place));
    return rows.length > 0 ? rows.map((row) => [...place, ...row]) : [place];
  });
  return [...placed, ...others.filter((other) => !places.some((place) => serves(other, place)))];
}

/** The parts of each of the project's members, in the order in which each is first named. */
export function partsOfMembers(parts: readonly Part[]): Parts[] {
  if (parts.every(({ table }) => table === parts[0]?.table)) return parts.map((part) => [part]);
  const order = new Map(parts.map((part, i) => [part, i]));
  const inOrder = lowestFirst<Part>((part) => order.get(part) ?? 0);
  const byMark = groupBy(parts, (part) => {
    const { id } = part.own.values;
    return typeof id === 'string' ? markKey(id) : part;
  });
  return [...byMark.values()]
    .flatMap(membersInPlaces)
    .sort(([one], [other]) => inOrder(one, other));
}

export function joinedParts(parts: readonly Part[], problems: Problem[]): Part[] {
  return partsOfMembers(parts).flatMap((member) => joined(member, problems) ?? []);
}

/** Nothing, once a disagreement has been refused. */
export function joined(parts: Parts, problems: Problem[]): Part | undefined {
  const [lead] = parts;
  const type = parts.map(({ own }) => typeNamed(String(own.values.type))).find(Boolean);
  if (parts.length === 1 || !type) return lead;
  const problemsBefore = problems.length;
  const outline = outlineOf(type.schema(BAR_TABLES.is1786));
  const own = parts
    .map((part) => withSizesInFull(part.own, outline, problems))
    .reduce((earlier, later) => bothLayers(earlier, later, problems));
  // A YAML file's own defaults come before those that the project shares.
  const defaults = parts
    .toSorted(lowestFirst(({ table }) => (table ? 1 : 0)))
    .flatMap((part) => part.defaults);
  return problems.length > problemsBefore ? undefined : { own, defaults, table: lead.table };
}

function valueAt(values: Raw | undefined, [key, ...rest]: KeyPath): Raw | undefined {
  return key === undefined || !isMapping(values) ? values : valueAt(values[key], rest);
}

function shown(value: Raw): string {
  return quote(typeof value === 'string' ? value : JSON.stringify(value));
}

function bothLayers(earlier: Layer, later: Layer, problems: Problem[]): Layer {
  const both = (one: Raw | undefined, other: Raw | undefined, path: KeyPath): Raw | undefined => {
    if (one === undefined || other === undefined) return one ?? other;
    if (isMapping(one) && isMapping(other)) return bothMappings(one, other, path);
    if (NAME_KEYS.includes(path.join()) || isSameValue(one, other)) return one;
    const here = `${path.join('.')} ${shown(other)} here`;
    const there = `${shown(one)} at ${describePlace(earlier.locate(path))}`;
    problems.push({
      ...later.locate(path),
      message: `${String(earlier.values.id)} has ${here}, but ${there}.`,
      fix: 'Make them agree; or, if they are two members, rename one.',
    });
    return one;
  };
  const bothMappings = (one: RawMapping, other: RawMapping, path: KeyPath): RawMapping =>
    Object.fromEntries(
      Object.keys({ ...one, ...other }).map((key) => [
        key,
        both(one[key], other[key], [...path, key]),
      ]),
    );
  const isLater = (path: KeyPath): boolean =>
    valueAt(earlier.values, path) === undefined && valueAt(later.values, path) !== undefined;
  const one = earlier.hints;
  const other = later.hints;
  return {
    values: bothMappings(earlier.values, later.values, []),
    locate: (path) => (isLater(path) ? later : earlier).locate(path),
    hints: {
      fallback: { ...other?.fallback, ...one?.fallback },
      settle: (later.values.bars ? other?.settle : undefined) ?? one?.settle,
      leastAxial: one?.leastAxial ?? other?.leastAxial,
      weight: one?.weight ?? other?.weight,
    },
  };
}
