import {
  first,
  itemAt,
  largest,
  last,
  maxBy,
  smallest,
  sum,
  type NonEmpty,
} from '../../../common/lists.js';
import type { Pair } from '../../../common/pairs.js';
import { developmentLength } from '../../../is456/anchorage.js';
import type { Rating, Reinforcement, Section } from '../../../is456/section.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { FIT_TOLERANCE } from '../../../rebar/clashes.js';
import { anchorageBeyond } from '../../../rebar/development.js';
import type { Path } from '../../../rebar/path.js';
import { centreReach, outsideReach } from '../../../rebar/shape.js';
import type { Face } from '../bars.js';
import { sectionOf, soffitAt, type Beam, type Span } from '../geometry/index.js';

export interface Lap {
  readonly from: number;
  readonly to: number;
}

/**
 * One leg, running along the beam, of every bar in a set. It is read from the placed bars alone.
 */
export interface Run {
  readonly set: BarSet;
  readonly face: Face | 'side';
  readonly from: number;
  readonly to: number;
  readonly ys: readonly number[];
  readonly diameter: number;
  /** mm², as so much of the beam's main grade. */
  readonly area: number;
  /** The anchorage in tension, in mm, of what lies beyond each end. */
  readonly before: number;
  readonly after: number;
  /** The ends of its straight, where any bends begin. */
  readonly straight: Pair<number>;
  /** The ends of the whole bar: all that counts in compression (IS 456 cl. 26.2.2.2). */
  readonly extent: readonly [number, number];
  /** Ld in tension and in compression. */
  readonly development: number;
  readonly compressionDevelopment: number;
  /**
   * Its cut ends that lie within a span, other than at laps, and the way (±1) back along the bar.
   */
  readonly cuts: readonly { readonly x: number; readonly back: 1 | -1 }[];
  /** Where it overlaps, in contact, the bars before or after it. */
  readonly laps: readonly Lap[];
  levelAt(x: number): number;
  /** Where they are cranked sideways, this differs from `ys`. */
  ysAt(x: number): readonly number[];
}

/** A bar that stops this close to a free tip has not been curtailed. */
export const TIP_ZONE = 100;

function insideSpan({ spans, brief }: Beam, x: number): boolean {
  const tip = brief.materials.covers.end + TIP_ZONE;
  return spans.some(
    ({ from, to, left, right }) => x > from + (left ? 0 : tip) && x < to - (right ? 0 : tip),
  );
}

/** Bars that only pass each other within a support are not a lap. */
function lapBetween(beam: Beam, a: Run, b: Run): Lap[] {
  const from = b.from;
  const to = a.to;
  if (
    !(a.from < from && from < to && to < b.to) ||
    beam.supports.some((support) => support.from <= from && to <= support.to)
  )
    return [];
  const touching = (a.diameter + b.diameter) / 2 + FIT_TOLERANCE;
  return a
    .ysAt(to)
    .some((y) =>
      b
        .ysAt(from)
        .some((other) => Math.hypot(other - y, a.levelAt(to) - b.levelAt(from)) <= touching),
    )
    ? [{ from, to }]
    : [];
}

export function readRuns(beam: Beam, sets: readonly BarSet[]): Run[] {
  const runs = readLegs(beam, sets);
  const spliced = runs.filter((run) => run.set.spliced);
  return runs.map((run) => {
    if (!run.set.spliced) return run;
    const before = spliced.flatMap((other) => lapBetween(beam, other, run));
    const after = spliced.flatMap((other) => lapBetween(beam, run, other));
    return {
      ...run,
      laps: [...before.slice(0, 1), ...after.slice(0, 1)],
      cuts: run.cuts.filter(({ back }) => (back > 0 ? before : after).length === 0),
    };
  });
}

/** Degrees. A bend of this or more is a corner. */
const SQUARE_BEND = 89;

/** In mm: less than any crank. */
const SIDEWAYS = 0.1;

type Leg = Path[number];

/** Whether a part of a bar is a plain leg that runs along the beam more than up it. */
function runsAlong({ shape }: BarSet, { kind, index, from, to }: Leg): boolean {
  if (kind === 'arc' || itemAt(shape.legs, index).kind !== 'plain') return false;
  // Bars are bent from left to right, so a leg that turns back runs the other way.
  const length = to[0] - from[0];
  return length >= 1 && length >= Math.abs(to[2] - from[2]);
}

/** How far a leg goes on past its straight, into the bend at one end. */
function reachIntoBend({ shape, size }: BarSet, { index }: Leg, direction: -1 | 1): number {
  const bend = shape.bends[direction < 0 ? index - 1 : index];
  if (!bend || itemAt(shape.legs, index + direction).kind === 'crank') return 0;
  return Math.abs(bend.angle) < SQUARE_BEND
    ? centreReach(bend, size.diameter)
    : outsideReach(bend, size.diameter);
}

function levelOf({ from, to }: Leg, x: number): number {
  return from[2] + ((to[2] - from[2]) * (x - from[0])) / (to[0] - from[0]);
}

function faceAt(beam: Beam, set: BarSet, leg: Leg, x: number): Run['face'] {
  if (set.role === 'side') return 'side';
  return 2 * levelOf(leg, x) > beam.depth + soffitAt(beam, x) ? 'top' : 'bottom';
}

/** Legs along the beam that only sideways cranks part, and which so work as one. */
function stretchesOf(set: BarSet): NonEmpty<Leg>[] {
  const stretches: [Leg, ...Leg[]][] = [];
  for (const leg of set.path.filter((part) => runsAlong(set, part))) {
    const stretch = stretches.at(-1);
    if (stretch && Math.abs(leg.from[1] - last(stretch).to[1]) > SIDEWAYS) stretch.push(leg);
    else stretches.push([leg]);
  }
  return stretches;
}

function runsOfStretch(beam: Beam, set: BarSet, legs: NonEmpty<Leg>): Run[] {
  const [head, tail] = [first(legs), last(legs)];
  const part = maxBy(legs, ({ from, to }) => to[0] - from[0]);
  const { materials } = beam.brief;
  const { method } = beam.brief.settings;
  const { shape, steel } = set;
  const { diameter, area } = set.size;
  const extent = [
    smallest(set.path, (part) => part.from[0]),
    largest(set.path, (part) => part.to[0]),
  ] as const;
  const leftReach = reachIntoBend(set, head, -1);
  const rightReach = reachIntoBend(set, tail, 1);
  const from = head.from[0] - leftReach;
  const to = tail.to[0] + rightReach;
  const face = faceAt(beam, set, part, (from + to) / 2);
  const tips = [
    ...(head.index === 0 ? [{ x: from, back: 1 as const }] : []),
    ...(tail.index === shape.bends.length ? [{ x: to, back: -1 as const }] : []),
  ];
  const legAt = (x: number): Leg => legs.find((leg) => x <= leg.to[0]) ?? tail;
  // Side bars may be shifted upwards as well as across, so each level is a run of its own.
  return [...new Set(set.offsets.map((offset) => offset[2]))].map((lift) => {
    const ys = set.offsets.flatMap(([, y, z]) => (z === lift ? [part.from[1] + y] : []));
    return {
      set,
      face,
      from,
      to,
      ys,
      diameter,
      extent,
      straight: [head.from[0], tail.to[0]],
      laps: [],
      levelAt: (x) => levelOf(part, x) + lift,
      ysAt: (x) => ys.map((y) => y + legAt(x).from[1] - part.from[1]),
      area: ys.length * area * Math.min(1, steel.fy / materials.steel.fy),
      before: anchorageBeyond(shape, head.index, -1) - leftReach,
      after: anchorageBeyond(shape, tail.index, 1) - rightReach,
      development: developmentLength(method, diameter, steel, materials.concrete),
      compressionDevelopment: developmentLength(
        method,
        diameter,
        steel,
        materials.concrete,
        'compression',
      ),
      cuts: face === 'side' ? [] : tips.filter(({ x }) => insideSpan(beam, x)),
    };
  });
}

function readLegs(beam: Beam, sets: readonly BarSet[]): Run[] {
  return sets
    .filter((set) => set.legs === undefined)
    .flatMap((set) => stretchesOf(set).flatMap((legs) => runsOfStretch(beam, set, legs)));
}

/** Every lap in a beam, with the bars that end in it. The next beam in line judges its own. */
export function lapsOf(
  { length }: Beam,
  runs: readonly Run[],
): (Lap & { run: Run; centre: number })[] {
  return runs.flatMap((run) =>
    run.laps
      .filter(({ from, to }) => to === run.to && from + to > 0 && from + to < 2 * length)
      .map((lap) => ({ ...lap, run, centre: (lap.from + lap.to) / 2 })),
  );
}

export function runsAt(runs: readonly Run[], face: Run['face'], x: number): Run[] {
  return runs.filter((run) => run.face === face && run.from <= x && x < run.to);
}

/** The anchorage of a run to the left (−1) or right (+1) of x, in mm. */
export function anchorageFrom(run: Run, x: number, direction: -1 | 1): number {
  return direction < 0 ? x - run.from + run.before : run.to - x + run.after;
}

/** IS 456 cl. 26.2: a bar counts only as far as it is developed on both sides. */
export function developedArea(run: Run, x: number): number {
  return Math.min(
    presentArea(run, x),
    (run.area * Math.min(anchorageFrom(run, x, -1), anchorageFrom(run, x, 1))) / run.development,
  );
}

function compressionArea(run: Run, x: number): number {
  return Math.min(
    presentArea(run, x),
    (run.area * Math.max(0, Math.min(x - run.extent[0], run.extent[1] - x))) /
      run.compressionDevelopment,
  );
}

/** A section as its placed bars make it. */
export interface Reinforced {
  readonly section: Section;
  readonly steel: Reinforcement;
  /** The tension bars that are there, developed or not. */
  readonly runs: readonly Run[];
}

/** The section at x with tension on `face`. `areaOf` says how much of each tension bar counts. */
export function reinforcedAt(
  beam: Beam,
  all: readonly Run[],
  span: Span,
  face: Face,
  x: number,
  areaOf: (run: Run, x: number) => number = developedArea,
): Reinforced {
  const soffit = soffitAt(beam, x);
  const runs: Run[] = [];
  let thickest = 0;
  // Areas, and their moments about the compressed face.
  let tension = 0;
  let tensionMoment = 0;
  let compression = 0;
  let compressionMoment = 0;
  for (const run of all) {
    if (run.face === 'side' || x < run.from || x >= run.to) continue;
    const fromCompressed = face === 'top' ? run.levelAt(x) - soffit : beam.depth - run.levelAt(x);
    if (run.face === face) {
      const area = areaOf(run, x);
      tension += area;
      tensionMoment += area * fromCompressed;
      thickest = Math.max(thickest, run.diameter);
      runs.push(run);
    } else {
      const area = compressionArea(run, x);
      compression += area;
      compressionMoment += area * fromCompressed;
    }
  }
  const d = tension > 0 ? tensionMoment / tension : beam.nominalDepth - soffit;
  const cover = compression > 0 ? compressionMoment / compression : beam.depth - beam.nominalDepth;
  return {
    section: sectionOf(beam, span, face, d, cover, thickest),
    steel: { tension, compression },
    runs,
  };
}

/**
 * The bars that are there, with the two of a lap counted as one: each takes its share in a straight
 * line along the lap.
 */
export function presentArea(run: Run, x: number): number {
  let area = run.area;
  for (const { from, to } of run.laps)
    if (from <= x && x < to) area *= (from === run.from ? x - from : to - x) / (to - from);
  return area;
}

export function areaAt(runs: readonly Run[], x: number): number {
  return sum(runs, (run) => presentArea(run, x));
}

export interface Rated extends Reinforced {
  readonly rating: Rating;
}

function rateAlike(last: Reinforced, next: Reinforced): boolean {
  return (
    last.steel.tension === next.steel.tension &&
    last.steel.compression === next.steel.compression &&
    last.section.effectiveDepth === next.section.effectiveDepth &&
    last.section.compressionCover === next.section.compressionCover &&
    last.section.flange?.width === next.section.flange?.width &&
    last.section.barDiameter === next.section.barDiameter
  );
}

/** Rates sections along a beam. Most neighbours are alike, so the last answer is kept. */
export function rater({ brief }: Beam): (reinforced: Reinforced) => Rated {
  let previous: Rated | undefined;
  return (next) => {
    const { section, steel, runs } = next;
    const rating =
      previous && rateAlike(previous, next)
        ? previous.rating
        : brief.settings.method.rate(section, steel);
    previous = { section, steel, runs, rating };
    return previous;
  };
}
