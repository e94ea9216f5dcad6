import { first, itemAt, largest } from '../../../common/lists.js';
import { gapBetween } from '../../../common/plan.js';
import { lowestFirst } from '../../../common/ranking.js';
import type { Vec2 } from '../../../common/vectors.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import type { BarType } from '../bars.js';
import { angleOf } from '../geometry.js';
import { startLevel } from '../place/measure.js';

// What the verifier reads off placed upright bars. Nothing here knows how they were chosen.

/** An upright bar where a level cuts it. */
export interface CutBar extends BarType {
  /** From the column's centre. */
  readonly at: Vec2;
}

function cutSet({ path, offsets, size, steel }: BarSet, centre: Vec2, level: number): CutBar[] {
  const part = path.find(({ from, to }) => from[2] <= level && level < to[2]) ?? first(path);
  return offsets.map(([x, y]) => ({
    at: [part.from[0] + x - centre[0], part.from[1] + y - centre[1]],
    size,
    steel,
  }));
}

/** Upright bars at a level, in order round the column. */
export function cutBars(sets: readonly BarSet[], centre: Vec2, level: number): CutBar[] {
  const bars = sets.flatMap((set) => cutSet(set, centre, level));
  return bars.sort(lowestFirst(({ at }) => angleOf(at)));
}

/** The lowest level at which all of a column's own bars have started. */
export function fullLevel(main: readonly BarSet[]): number {
  return largest(main, startLevel, 0) + 1;
}

/** From each bar to the next round the column. */
export function pitchesOf(bars: readonly CutBar[]): number[] {
  return bars.map(({ at }, i) => gapBetween(at, itemAt(bars, (i + 1) % bars.length).at));
}
