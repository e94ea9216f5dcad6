// The U bars that close a raft's edges, and those of its pits. Lengths are in mm.
import { counted, groupBy, indices } from '../../../common/lists.js';
import { roundDown, roundUp } from '../../../common/numbers.js';
import type { Pair } from '../../../common/pairs.js';
import { directionTo, gapBetween, leftOf, sidesOf, step } from '../../../common/plan.js';
import { scale, type Vec2, type Vec3 } from '../../../common/vectors.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { FIT_TOLERANCE } from '../../../rebar/clashes.js';
import { atSpacing } from '../../../rebar/spacing.js';
import { LEVEL } from '../../common/mesh/plane.js';
import { edgeCover } from '../../common/mesh/verify.js';
import { roomAmong } from '../../common/plate/fitting.js';
import { depthTaken } from '../../common/plate/layers.js';
import { isSmall } from '../../common/plate/opening-rules.js';
import { concreteOf } from '../../common/plate/plate.js';
import type { SpacedBars } from '../../common/strip/bars.js';
import { developmentOf, lengthFor, rulesFor } from '../../common/strip/ends.js';
import { wholeSet } from '../../common/strip/runs.js';
import type { Raft } from '../brief/types.js';

const SLIDE_STEP = 5;

export function armOf({ brief }: Raft, bars: SpacedBars): number {
  return bars.leg ? lengthFor(brief, bars, bars.leg) : roundUp(developmentOf(brief, bars), 50);
}

export function edgeCoverOf({ brief }: Raft): number {
  return Math.max(brief.materials.covers.side, brief.materials.covers.end);
}

/**
 * One U bar at the start of a side, with its arms against the meshes. Where the arms of two sides
 * cross, those of one are `nested` a diameter further in.
 */
function uBar(raft: Raft, bars: SpacedBars, [from, to]: Pair<Vec2>, nested: boolean): BarSet {
  const { diameter } = bars.size;
  const direction = directionTo(from, to);
  const inset = diameter / 2 + (nested ? diameter : 0);
  const low = depthTaken(raft, raft, 'bottom') + inset;
  const high = low + roundDown(raft.depth - depthTaken(raft, raft, 'top') - inset - low);
  const back = step(from, leftOf(direction), edgeCoverOf(raft) + diameter / 2);
  const tip = step(from, leftOf(direction), edgeCoverOf(raft) + armOf(raft, bars));
  const points: Vec3[] = [
    [...tip, low],
    [...back, low],
    [...back, high],
    [...tip, high],
  ];
  const plain = { ...bars, leg: undefined };
  return wholeSet(raft.brief, {
    points,
    role: 'edge',
    bars: plain,
    across: [...direction, 0],
    positions: [0],
  });
}

/** From a corner to the first U bar, which stands inside the bends along the other side. */
function cornerMargin(raft: Raft, bars: SpacedBars): number {
  const { radius, diameter } = rulesFor(raft.brief, bars);
  return edgeCoverOf(raft) + radius + 2 * diameter;
}

function alongSide(
  raft: Raft,
  bars: SpacedBars,
  side: Pair<Vec2>,
  fits: (set: BarSet) => boolean,
): { sets: BarSet[]; missed: number } {
  const [x, y] = directionTo(...side);
  const margin = cornerMargin(raft, bars);
  const length = gapBetween(...side);
  const ideals =
    length > 2 * margin + bars.spacing / 2
      ? atSpacing(margin, length - margin, bars.spacing)
      : [length / 2];
  const isNested = Math.abs(x) > Math.abs(y);
  const shapes = [isNested, !isNested].map((nested) => uBar(raft, bars, side, nested));
  const slides = indices(Math.floor(bars.spacing / 3 / SLIDE_STEP)).flatMap((i) => [
    i * SLIDE_STEP,
    -(i + 1) * SLIDE_STEP,
  ]);
  const stood = ideals.flatMap((ideal) => {
    const options = shapes.flatMap((shape) =>
      slides.map((slide) => ({ shape, offset: scale([x, y, 0], ideal + slide) })),
    );
    return options.find(({ shape, offset }) => fits({ ...shape, offsets: [offset] })) ?? [];
  });
  const sets = [...groupBy(stood, ({ shape }) => shape)].map(([shape, like]) => ({
    ...shape,
    offsets: like.map(({ offset }) => offset),
  }));
  return { sets, missed: ideals.length - stood.length };
}

/** Whether a set has its cover at the edges, and room among some bars. */
export function fitsAmong(raft: Raft, placed: readonly BarSet[]): (set: BarSet) => boolean {
  const hasRoom = roomAmong(placed, raft.brief.settings.aggregate);
  const concrete = concreteOf(raft);
  const cover = edgeCoverOf(raft);
  return (set) => hasRoom(set) && edgeCover(set, concrete, LEVEL, cover) > cover - FIT_TOLERANCE;
}

/** Each is slid along its edge to miss the other bars. One that has no room is left out. */
export function placeEdgeBars(raft: Raft, placed: readonly BarSet[], warnings: string[]): BarSet[] {
  const { edge: bars, outline, holes } = raft;
  if (!bars) return [];
  const pits = holes.filter(({ area }) => !isSmall(area));
  const sets: BarSet[] = [];
  let missed = 0;
  for (const side of concreteOf({ outline, holes: pits }).flatMap(sidesOf)) {
    const row = alongSide(raft, bars, side, fitsAmong(raft, [...placed, ...sets]));
    sets.push(...row.sets);
    missed += row.missed;
  }
  if (missed > 0)
    warnings.push(
      `There is no room for ${counted(missed, 'edge bar')}, at corners, columns or narrow places: they are not scheduled.`,
    );
  return sets;
}
