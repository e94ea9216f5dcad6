// The bars of one face of a line of beams, joined over the supports that the beams share.
import {
  first,
  groupBy,
  indices,
  itemAt,
  largest,
  maxBy,
  smallest,
  sum,
} from '../../../common/lists.js';
import { roundUp } from '../../../common/numbers.js';
import { highestFirst } from '../../../common/ranking.js';
import { faceOf, isExtra, type BarGroup, type MainBars } from '../bars.js';
import { anchorageInJoint, developmentOf } from '../brief/lengths.js';
import { faceMet, jointOf } from '../geometry/joints.js';
import { BACK_SPAN_RUN } from '../place/ends/ending.js';
import { reachOf, type Reach } from '../place/reach.js';
import { stretchIn } from './berth.js';
import { endOf, type Callout, type Part, type PartEnd } from './parts.js';
import { isDesigned } from './resizing.js';

/** One bar, as x along the line. An infinite end is at the end of the last beam that it serves. */
interface LineBar extends Reach {
  /** Its role, label and ends. */
  readonly like: MainBars;
  readonly kind: Omit<BarGroup, 'count'>;
  /** The beams that count on it, by index. */
  readonly serves: readonly number[];
}

/** Like bars, and the beams that count on them. */
export interface Lot {
  readonly callout: Callout;
  readonly serves: readonly number[];
}

/** The two beams that end in one support. */
interface Junction {
  readonly before: PartEnd;
  readonly after: PartEnd;
}

// In mm.
/** Bars stop at a multiple of this from the face of a support. */
const STEP = 25;
/** A cantilever's top bars run no further than this into the beam behind it, but for Ld. */
const LONGEST_BACK_RUN = 2000;

function barsOf({ callouts, berth }: Part, index: number): LineBar[] {
  return callouts.flatMap((like) =>
    like.groups.flatMap(({ count, ...kind }) =>
      indices(count).map(() => ({ like, kind, serves: [index], ...stretchIn(berth, like) })),
    ),
  );
}

/** The x along the line at which a bar that leaves a beam has its anchorage past the face. */
function anchoredAt({ part, outward, support, span }: PartEnd, { like, kind }: LineBar): number {
  const { beam, berth } = part;
  const { brief, width } = beam;
  const joint = jointOf(brief, support);
  const { side } = brief.materials.covers;
  const square = outward > 0 ? support.from : support.to;
  const face = joint ? faceMet(joint, [side, width - side], outward) : square;
  const isRoot = span.kind === 'cantilever' && faceOf(like.role) === 'top';
  const customary = isRoot ? BACK_SPAN_RUN * (span.to - span.from) : 0;
  const length = Math.max(
    developmentOf(brief, kind),
    joint ? anchorageInJoint(brief, joint, 'top', kind) : 0,
    customary < LONGEST_BACK_RUN ? customary : 0,
  );
  const x = square + outward * roundUp(Math.abs(face - square) + length, STEP);
  return berth.origin[0] + berth.way * x;
}

/** Where a beam's moments let some extra top bars stop, if they are over one of its ends. */
function neededIn({ part, support }: PartEnd, bars: readonly LineBar[]): Reach[] {
  const { beam, cage, demand, callouts, berth } = part;
  if (!demand || !bars.every(({ like }) => isDesigned(like))) return [];
  const groups = bars.map(({ kind }) => ({ ...kind, count: 1 }));
  const extra: MainBars = { role: 'extra_top', groups, support: support.index };
  const main = [...callouts.filter(({ role }) => !isExtra(role)), extra];
  return [stretchIn(berth, reachOf({ beam, cage, demand, main }, extra))];
}

function statesItsEnds({ like: { hooks, leg, anchorage }, kind }: LineBar): boolean {
  return (hooks ?? leg ?? anchorage) !== undefined || !kind.steel.deformed;
}

function endsOf({ like: { hooks, leg, anchorage } }: LineBar): string {
  return JSON.stringify([hooks, leg, anchorage]);
}

/** Bars that the drawing marks differently are different bars. */
function mayBeOne(one: LineBar, other: LineBar): boolean {
  const marks = [one, other].flatMap(({ like }) => like.mark?.text ?? []);
  return (
    one.kind.size === other.kind.size &&
    one.kind.steel.name === other.kind.steel.name &&
    endsOf(one) === endsOf(other) &&
    marks.every((mark) => mark === marks[0])
  );
}

/** The user's own words are kept. */
function asOne(one: LineBar, other: LineBar): LineBar {
  const isTheirs = other.like.mark ?? (isDesigned(one.like) && !isDesigned(other.like));
  const like = isTheirs ? other.like : one.like;
  return { ...one, like, to: other.to, serves: [...one.serves, ...other.serves] };
}

/** The bars at a support: those that are one from side to side, and those of each side alone. */
interface Met {
  readonly joined: readonly LineBar[];
  readonly leaving: readonly LineBar[];
  readonly arriving: readonly LineBar[];
}

/** Those that have come furthest are the first to go on. */
function meetMainBars(leaving: readonly LineBar[], arriving: readonly LineBar[]): Met {
  const waiting = arriving.toSorted(highestFirst(({ to }) => Math.min(to, Number.MAX_VALUE)));
  const joined: LineBar[] = [];
  const left: LineBar[] = [];
  for (const bar of leaving.toSorted(highestFirst(({ serves }) => serves.length))) {
    const index = waiting.findIndex((other) => mayBeOne(bar, other));
    if (index < 0) left.push(bar);
    else joined.push(asOne(bar, first(waiting.splice(index, 1))));
  }
  return { joined, leaving: left, arriving: waiting };
}

function areaOf(bars: readonly LineBar[]): number {
  return sum(bars, ({ kind }) => kind.size.area);
}

/** The heavier extra bars serve both beams, and run as far into each as its own did. */
function meetExtraBars(
  leaving: readonly LineBar[],
  arriving: readonly LineBar[],
  { before, after }: Junction,
): Met {
  const all = [...leaving, ...arriving];
  const areOnTop = all.every(({ like }) => like.role === 'extra_top');
  // More of a weaker steel may be less strong.
  const areOfOneSteel = all.every(({ kind }) => kind.steel.name === first(all).kind.steel.name);
  if (!areOnTop || !areOfOneSteel) return meetMainBars(leaving, arriving);
  if (leaving.length === 0 || arriving.length === 0) return { joined: [], leaving, arriving };
  const heavier = maxBy([leaving, arriving], areaOf);
  const isLeaving = heavier === leaving;
  const lighter = isLeaving ? arriving : leaving;
  const reaches = [...lighter, ...neededIn(isLeaving ? after : before, heavier)];
  const others = maxBy(lighter, ({ serves }) => serves.length)?.serves ?? [];
  const joined = heavier.map((bar) => ({
    ...bar,
    from: Math.min(
      isLeaving ? bar.from : smallest(reaches, ({ from }) => from),
      anchoredAt(after, bar),
    ),
    to: Math.max(isLeaving ? largest(reaches, ({ to }) => to) : bar.to, anchoredAt(before, bar)),
    serves: isLeaving ? [...bar.serves, ...others] : [...others, ...bar.serves],
  }));
  return { joined, leaving: [], arriving: [] };
}

function extrasIn(bars: readonly LineBar[], areExtra: boolean): LineBar[] {
  return bars.filter(({ like }) => isExtra(like.role) === areExtra);
}

/** Gives nothing if a bar that does not go through must end in a hook or a leg. */
function joinedAt(
  junction: Junction,
  earlier: readonly LineBar[],
  later: readonly LineBar[],
): LineBar[] | undefined {
  const leaving = earlier.filter(({ to }) => to === Infinity);
  const arriving = later.filter(({ from }) => from === -Infinity);
  const met = [
    meetMainBars(extrasIn(leaving, false), extrasIn(arriving, false)),
    meetExtraBars(extrasIn(leaving, true), extrasIn(arriving, true), junction),
  ];
  if (met.some((each) => [...each.leaving, ...each.arriving].some(statesItsEnds))) return undefined;
  return [
    ...earlier.filter((bar) => !leaving.includes(bar)),
    ...met.flatMap((each) => [
      ...each.joined,
      ...each.leaving.map((bar) => ({ ...bar, to: anchoredAt(junction.before, bar) })),
      ...each.arriving.map((bar) => ({ ...bar, from: anchoredAt(junction.after, bar) })),
    ]),
    ...later.filter((bar) => !arriving.includes(bar)),
  ];
}

function lotsOf(bars: readonly LineBar[]): Lot[] {
  const alike = groupBy(bars, (bar) => {
    const { like, from, to, serves } = bar;
    return [like.role, like.mark?.text, like.origin, endsOf(bar), from, to, ...serves].join();
  });
  return [...alike.values()].map((own) => {
    const [{ like, from, to, serves }] = own;
    const kinds = groupBy(own, ({ kind }) => `${kind.size.name} ${kind.steel.name}`);
    const groups = [...kinds.values()].map((same) => ({ ...same[0].kind, count: same.length }));
    const place = { from, to, span: undefined, support: undefined, extent: undefined };
    return { callout: { ...like, ...place, groups }, serves };
  });
}

/** The bars of a whole face; or nothing, if none would be common to two beams. */
export function joinBars(parts: readonly Part[]): Lot[] | undefined {
  let bars: LineBar[] | undefined = barsOf(first(parts), 0);
  for (const i of indices(parts.length).slice(1)) {
    const part = itemAt(parts, i);
    const junction = { before: endOf(itemAt(parts, i - 1), 1), after: endOf(part, -1) };
    bars &&= joinedAt(junction, bars, barsOf(part, i));
  }
  return bars?.some(({ serves }) => serves.length > 1) ? lotsOf(bars) : undefined;
}
