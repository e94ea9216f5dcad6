// The level bars round a raft's edge: straight along each side, with an L bar at each corner. In mm.
import { indices, itemAt } from '../../../common/lists.js';
import { roundDown, roundUp } from '../../../common/numbers.js';
import {
  along,
  directionTo,
  drawnIn,
  gapBetween,
  sidesOf,
  step,
  type Polygon,
} from '../../../common/plan.js';
import { UP, type Vec2, type Vec3 } from '../../../common/vectors.js';
import { tensionLap } from '../../../is456/anchorage.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { evenly } from '../../../rebar/spacing.js';
import { SHORTEST_BAR } from '../../common/mesh/sets.js';
import { depthTaken } from '../../common/plate/layers.js';
import type { SpacedBars } from '../../common/strip/bars.js';
import { developmentOf } from '../../common/strip/ends.js';
import { runSets } from '../../common/strip/runs.js';
import type { Raft, SideBars } from '../brief/types.js';
import { edgeCoverOf, fitsAmong } from './edges.js';

/** The ring is drawn in from the cover, and then raised or lowered, until it clears the others. */
const INSETS = indices(60).map((i) => 4 * i);
const LIFTS = [0, 30, -30];

/** Evenly between the two meshes. */
function levelsOf(raft: Raft, { bars, count }: SideBars): number[] {
  const low = depthTaken(raft, raft, 'bottom');
  const high = raft.depth - depthTaken(raft, raft, 'top');
  const number = count ?? Math.max(roundUp((high - low) / bars.spacing) - 1, 1);
  return evenly(low, high, number + 2).slice(1, -1);
}

/** How far short of a corner its two straight bars stop, to miss each other. */
function setBackAt(ring: Polygon, i: number, diameter: number): number {
  const cornerAt = (index: number): Vec2 => itemAt(ring, index % ring.length);
  const corner = cornerAt(i);
  const cosine = along(directionTo(corner, cornerAt(i - 1)), directionTo(corner, cornerAt(i + 1)));
  return diameter * (1 + Math.sqrt((1 + cosine) / (1 - cosine)));
}

function ringOf(raft: Raft, bars: SpacedBars, ring: Polygon, levels: readonly number[]): BarSet[] {
  const { brief } = raft;
  const { diameter } = bars.size;
  const lap = tensionLap(developmentOf(brief, bars), diameter, false, false, brief.settings.method);
  const row = (points: readonly Vec2[], z: number): BarSet[] =>
    runSets(brief, {
      points: points.map((point): Vec3 => [...point, z]),
      role: 'side',
      bars,
      across: UP,
      positions: levels,
      aside: 1,
    });
  const straights = sidesOf(ring).flatMap(([from, to], i) => {
    const setBack = setBackAt(ring, i, diameter);
    const length = roundDown(gapBetween(from, to) - setBack - setBackAt(ring, i + 1, diameter), 10);
    const way = directionTo(from, to);
    return length < SHORTEST_BAR
      ? []
      : row([step(from, way, setBack), step(from, way, setBack + length)], 0);
  });
  const corners = sidesOf(ring).flatMap(([corner, next], i) => {
    const wanted = roundUp(lap + setBackAt(ring, i, diameter) + diameter / 2, 50) - diameter / 2;
    const tipTowards = (other: Vec2): Vec2 =>
      step(
        corner,
        directionTo(corner, other),
        Math.min(wanted, roundDown(gapBetween(corner, other) / 2 - 1, 10)),
      );
    // It hangs under the straight bars, whose own laps lie on top.
    return row([tipTowards(itemAt(ring, i - 1)), corner, tipTowards(next)], -diameter);
  });
  const canBeBent = ({ shape }: BarSet): boolean =>
    shape.legs.every(({ straight }) => straight > 0);
  return [...straights, ...corners.filter(canBeBent)];
}

/** They lie inside the legs and the U bars. If nothing is clear, the verifier says where. */
export function placeSideBars(raft: Raft, placed: readonly BarSet[]): BarSet[] {
  const { side, outline } = raft;
  if (!side) return [];
  const { bars, count } = side;
  const levels = levelsOf(raft, side);
  const cover = edgeCoverOf(raft);
  const fits = fitsAmong(raft, placed);
  const ringAt = (inset: number, lift: number): BarSet[] =>
    ringOf(
      raft,
      bars,
      drawnIn(outline, cover + bars.size.diameter / 2 + inset),
      levels.map((level) => level + lift),
    );
  const calledOut = (sets: BarSet[]): BarSet[] =>
    count ? sets.map((set) => ({ ...set, spacing: undefined })) : sets;
  for (const inset of INSETS) {
    const clear = LIFTS.map((lift) => ringAt(inset, lift)).find((ring) => ring.every(fits));
    if (clear) return calledOut(clear);
  }
  return calledOut(ringAt(0, 0));
}
