// The keys of a footing, cap or raft, with those that its place and its columns settle.
import { first, itemAt, sum } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import { signedArea } from '../../common/regions.js';
import type { Vec2 } from '../../common/vectors.js';
import { isMapping, type Raw, type RawMapping } from '../../input/structure.js';
import { describeGroups, type BarGroup } from '../../members/column/bars.js';
import type { LiftCage } from '../../members/column/lift.js';
import { starterKeys } from '../../members/common/starters/keys.js';
import type { Pose } from '../../model/place.js';
import type { Settings } from '../../model/settings.js';
import { asHeight, barsOf, entriesOf, sectionKeys } from '../columns/keys.js';
import type { Lift, Pad } from '../frame.js';
import { NO_AREA } from '../layout/areas.js';
import { checkSettled, mm, withSettled } from '../settled.js';
import { directionIn, poseAbout, toOwnPlan } from '../standing.js';
import { reportAt } from '../workshop.js';

function countOfSize(groups: readonly Partial<BarGroup>[], name: string): number {
  return sum(groups, ({ size, count = 0 }) => (size?.name === name ? count : 0));
}

/** Starters that are typed by number, by size alone or by area must be met by the column's bars. */
function checkStarters(
  pad: Pad,
  starters: Raw,
  bars: readonly BarGroup[],
  { barTable }: Settings,
): void {
  const entries = starterKeys(barTable).starters.safeParse(starters).data ?? [];
  const typed = entries.flatMap((entry) => ('area' in entry.bars ? [] : entry.bars.groups));
  const area = sum(entries, (entry) => ('area' in entry.bars ? entry.bars.area : 0));
  const isCounted = typed.some(({ count }) => count);
  const agrees = ({ size: { name } }: Pick<BarGroup, 'size'>): boolean =>
    isCounted
      ? countOfSize(typed as Partial<BarGroup>[], name) === countOfSize(bars, name)
      : typed.every(({ size }) => size.name === name);
  const hasArea = area <= sum(bars, ({ count, size }) => count * size.area);
  if (hasArea && [...bars, ...typed].every(agrees)) return;
  reportAt(pad)(
    ['bars', 'starters'],
    `The starters are not the column's own bars, which are ${describeGroups(bars)}.`,
    'Leave starters out, or correct the column.',
  );
}

/** The column's own entry may give the foot of its bars. */
function startersFor(lift: Lift, { proposal }: LiftCage): Raw {
  const bars = describeGroups(proposal.groups);
  const entries = entriesOf(barsOf(lift.entry.values).main).filter(isMapping);
  const foot = entries.find((entry) => entry.foot !== undefined)?.foot;
  return foot === undefined ? bars : { bars, foot };
}

function columnOn(lift: Lift, cage?: LiftCage): RawMapping {
  const section = sectionKeys(lift.section);
  if (!cage) return section;
  const { concrete, clearHeight } = cage.storey;
  const clear = asHeight(clearHeight);
  return { ...section, cover: mm(cage.cover), concrete: concrete.name, clear_height: clear };
}

/** The cage of a lift, unless it has no design or is not yet detailed. */
type Cages = (lift: Lift) => LiftCage | undefined;

export function poseOfPad({ centre, length, width, direction, bottom }: Pad): Pose {
  return poseAbout(centre, [length / 2, width / 2], direction, bottom);
}

function rotationOn(pad: Pad, lift: Lift): string {
  const [x, y] = directionIn(pad.direction, lift.direction);
  return figure((Math.atan2(y, x) * 180) / Math.PI, 6);
}

/** `bars`, with the column's own as the starters. Those that are typed must agree. */
function withStarters(
  bars: RawMapping,
  pad: Pad,
  lift: Lift,
  cages: Cages,
  settings: Settings,
): RawMapping {
  const cage = cages(lift);
  const typed = bars.starters ?? barsOf(pad.entry.values).starters;
  if (!cage) return bars;
  if (typed !== undefined) checkStarters(pad, typed, cage.proposal.groups, settings);
  return { ...bars, starters: typed ?? startersFor(lift, cage) };
}

function keysUnderOne(pad: Pad, cages: Cages, settings: Settings): RawMapping {
  const lift = first(pad.feet);
  const [x, y] = pad.columnOffset?.map(mm) ?? [];
  const settled = {
    column: columnOn(lift, cages(lift)),
    ...(pad.columnOffset && { column_offset: { x, y }, edge_distance: undefined }),
  };
  const keys = withSettled(pad, settled, settings);
  return cages(lift)
    ? { ...keys, bars: withStarters(barsOf(keys), pad, lift, cages, settings) }
    : keys;
}

/** Each of `columns` keeps what is typed for it, such as its loads. They go in the order of `at`. */
function columnsOn(
  pad: Pad,
  placeOf: (lift: Lift) => RawMapping,
  cages: Cages,
  settings: Settings,
): RawMapping[] {
  const typed = entriesOf(pad.entry.values.columns).filter(isMapping);
  const settled = pad.feet.map((lift): RawMapping => ({
    ...placeOf(lift),
    ...columnOn(lift, cages(lift)),
    rotation: rotationOn(pad, lift),
  }));
  if (typed.length > 0 && typed.length !== settled.length) {
    const message = `columns lists ${typed.length}, but ${settled.length} stand on it.`;
    reportAt(pad)(
      ['columns'],
      message,
      'List each, in the order of the run; or leave columns out.',
    );
  } else {
    // With the first at 0, the others are typed from that one, and not from the end.
    const start = Number(typed[0]?.at) === 0 ? Number(settled[0]?.at) : 0;
    const asTyped = settled.map((each) =>
      start ? { ...each, at: mm(Number(each.at) - start) } : each,
    );
    checkSettled(pad, { columns: asTyped }, settings);
  }
  return pad.feet.map((lift, i) => {
    const own = typed[i] ?? {};
    return { ...own, ...settled[i], bars: withStarters(barsOf(own), pad, lift, cages, settings) };
  });
}

/** Until its length has been chosen, its first column is at 0, or where it is typed. */
function combinedKeys(pad: Pad, cages: Cages, settings: Settings): RawMapping {
  const placeOf = ({ centre }: Lift): RawMapping => {
    const [x, y] = toOwnPlan(poseOfPad(pad), centre);
    return { at: mm(x), offset: mm(y - pad.width / 2) };
  };
  return { ...pad.entry.values, columns: columnsOn(pad, placeOf, cages, settings) };
}

function raftKeys(pad: Pad, cages: Cages, settings: Settings): RawMapping {
  const { outline, openings = [], length, width, feet } = pad;
  const inFigures = (point: Vec2): string => toOwnPlan(poseOfPad(pad), point).map(mm).join(', ');
  const keys = withSettled(pad, { length: mm(length), width: mm(width) }, settings);
  const isOblong = Math.abs(signedArea(outline) - length * width) < NO_AREA;
  const shape = isOblong
    ? {}
    : { length: undefined, width: undefined, outline: outline.map(inFigures) };
  const holes = openings.map((hole) => [0, 2].map((i) => inFigures(itemAt(hole, i))).join(' to '));
  const columns = columnsOn(pad, ({ centre }) => ({ at: inFigures(centre) }), cages, settings);
  return {
    ...keys,
    ...shape,
    ...(holes.length > 0 && { openings: holes }),
    ...(feet.length > 0 && { columns }),
  };
}

export function padKeys(pad: Pad, settings: Settings, cages: Cages = () => undefined): RawMapping {
  const { type } = pad.entry.type;
  if (type === 'raft') return raftKeys(pad, cages, settings);
  if (type === 'combined-footing') return combinedKeys(pad, cages, settings);
  return keysUnderOne(pad, cages, settings);
}
