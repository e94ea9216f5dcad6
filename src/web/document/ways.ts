// Whether a member's bars are read off a drawing or designed. The file itself says which.
import type { Raw, RawMapping } from '../../input/structure.js';
import { contentsOf } from './contents.js';
import { withValue, withValues, type Assignment } from './edit.js';
import { asList, asMapping, asText, ownValue } from './values.js';

export type Way = 'drawn' | 'designed';

/** The types that have only one way. */
const ONLY_WAYS: Readonly<Record<string, Way>> = {
  bars: 'drawn',
  pile: 'drawn',
  raft: 'drawn',
  wall: 'drawn',
  section: 'designed',
};

const LOAD_KEYS = ['loads', 'forces'];
/** What else a type is designed for. */
const OTHER_LOAD_KEYS: Readonly<Record<string, readonly string[]>> = {
  lintel: ['wall'],
  'retaining-wall': ['soil', 'surcharge'],
};

const NO = /^(false|no|n|off)$/i;

export function typeOf(member: RawMapping | undefined, head: RawMapping | undefined): string {
  const written = member?.type ?? asMapping(head?.defaults)?.type;
  return asText(written).trim().toLowerCase().replace(/[ _]/, '-');
}

export function onlyWayOf(type: string): Way | undefined {
  return ownValue(ONLY_WAYS, type) ?? ownValue(ONLY_WAYS, type.replace(/s$/, ''));
}

function isNo(value: Raw | undefined): boolean {
  return NO.test(asText(value));
}

/** A project that is read off a drawing has no bars but the drawing's. */
export function projectWay(head: RawMapping | undefined): Way {
  const addsBars = asMapping(head?.defaults)?.add_bars ?? asMapping(head?.settings)?.add_bars;
  return isNo(addsBars) ? 'drawn' : 'designed';
}

/** Whether it stands in a building. A lone slab's outline has no levels, and no grid to be on. */
export function isPlaced({ at, outline, levels }: RawMapping): boolean {
  const isOnGrid = /^[A-Z]+\d/.test(asText(asList(outline)[0]));
  return at !== undefined || levels !== undefined || isOnGrid;
}

function loadKeysOf(type: string): string[] {
  return [...LOAD_KEYS, ...(ownValue(OTHER_LOAD_KEYS, type) ?? [])];
}

/** A combined footing's columns have loads and bars of their own. */
function columnsOf(member: RawMapping): RawMapping[] {
  return asList(member.columns).map((column) => asMapping(column) ?? {});
}

function isLoaded(member: RawMapping, head: RawMapping | undefined): boolean {
  const keys = loadKeysOf(typeOf(member, head));
  const holders = [member, asMapping(head?.defaults) ?? {}, ...columnsOf(member)];
  const isInLoadedFrame = isPlaced(member) && asMapping(head?.building)?.loads !== undefined;
  return isInLoadedFrame || holders.some((each) => keys.some((key) => each[key] !== undefined));
}

export function wayOf(member: RawMapping, head: RawMapping | undefined): Way {
  const only = onlyWayOf(typeOf(member, head));
  if (only) return only;
  if (isNo(member.add_bars)) return 'drawn';
  const stated = member.add_bars === undefined ? projectWay(head) : 'designed';
  const hasBars = (member.bars ?? asMapping(head?.defaults)?.bars) !== undefined;
  if (isLoaded(member, head)) return hasBars ? stated : 'designed';
  return hasBars ? 'drawn' : stated;
}

/** Has a member say its way, where that is not the project's. */
export function withStatedWay(text: string, index: number, way: Way): string {
  const { head, members } = contentsOf(text);
  const member = members[index] ?? {};
  if (['bars', 'section'].includes(typeOf(member, head))) return text;
  const unstated = withValue(text, ['members', index, 'add_bars'], undefined);
  const isImplied =
    projectWay(head) === way && wayOf({ ...member, add_bars: undefined }, head) === way;
  if (isImplied) return unstated;
  return withValue(unstated, ['members', index, 'add_bars'], String(way === 'designed'));
}

/** A member that changes its way loses its loads, or its bars: they would still be worked to. */
export function withWay(text: string, index: number, way: Way): string {
  const { head, members } = contentsOf(text);
  const member = members[index] ?? {};
  const keys = way === 'drawn' ? loadKeysOf(typeOf(member, head)) : ['bars'];
  const holders = [[], ...columnsOf(member).map((_, i) => ['columns', i])];
  const removals = holders.flatMap((holder) =>
    keys.map((key): Assignment => [['members', index, ...holder, key], undefined]),
  );
  return withStatedWay(withValues(text, removals), index, way);
}
