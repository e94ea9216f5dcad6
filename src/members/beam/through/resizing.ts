// Designed bars of the beams in a line, made to agree in size so that they can go through.
import { first, maxBy, unique } from '../../../common/lists.js';
import { roundUp } from '../../../common/numbers.js';
import type { BarSize } from '../../../rebar/tables.js';
import { areaOf, groupsOf, isExtra, type BarGroup } from '../bars.js';
import type { Callout, Part } from './parts.js';

export function isDesigned({ origin }: Pick<Callout, 'origin'>): boolean {
  return origin !== 'given';
}

function runsThrough({ role, from, to }: Callout): boolean {
  return !isExtra(role) && from === -Infinity && to === Infinity;
}

/** The sizes that might run through a whole line. */
export function throughSizes(parts: readonly Part[]): BarSize[] {
  const through = parts.flatMap(({ callouts }) => callouts.filter(runsThrough));
  return unique(groupsOf(through).map(({ size }) => size));
}

/** Enough bars like a group's for an area in mm², if any are needed. */
function toMakeUp(like: BarGroup, area: number): BarGroup[] {
  const count = roundUp(area / like.size.area);
  return count > 0 ? [{ ...like, count }] : [];
}

/** Bars of `size` take the corners, and its own make up the area: as extra bars, if on top. */
function withCornersOf(size: BarSize, through: Callout, corners: number): Callout[] {
  const { groups, role } = through;
  const own = maxBy(groups, (group) => group.size.diameter) ?? first(groups);
  const atCorners = { ...own, size, count: corners };
  const lacking = areaOf(groups) - areaOf([atCorners]);
  const rest = toMakeUp(own.size.diameter < size.diameter ? atCorners : own, lacking);
  const others: Callout = { ...through, role: role === 'top' ? 'extra_top' : role, groups: rest };
  return [{ ...through, groups: [atCorners] }, ...(rest.length > 0 ? [others] : [])];
}

/** Designed extra bars, less an area that the through bars have gained. */
function lightenedBy(gain: number, extra: Callout): Callout[] {
  if (!isExtra(extra.role) || !isDesigned(extra)) return [extra];
  const groups = toMakeUp(first(extra.groups), areaOf(extra.groups) - gain);
  return groups.length > 0 ? [{ ...extra, groups }] : [];
}

/** The user's own bars and sizes stay as they are. With `lean`, extra bars are cut down to suit. */
export function withThroughSize(part: Part, size: BarSize, lean: boolean): Part {
  const through = part.callouts.find((each) => runsThrough(each) && isDesigned(each));
  const corners = part.cage.seats.length;
  const { given, barSizes } = part.beam.brief;
  const wished = through && given.wishes[through.role === 'top' ? 'top' : 'bottom']?.size;
  const agrees = through?.groups.some((group) => group.size === size && group.count >= corners);
  if (!through || wished || agrees || !barSizes.includes(size)) return part;
  const resized = withCornersOf(size, through, corners);
  const gain = lean ? areaOf(groupsOf(resized)) - areaOf(through.groups) : 0;
  const others = part.callouts.filter((each) => each !== through);
  return { ...part, callouts: [...resized, ...others.flatMap((each) => lightenedBy(gain, each))] };
}
