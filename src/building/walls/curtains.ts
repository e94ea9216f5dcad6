// What a beam must know of the walls round it, whose bars come after its own. Lengths are in mm.
import { largest } from '../../common/lists.js';
import { leftOf, shadowOf } from '../../common/plan.js';
import { commonPart } from '../../members/common/mesh/clip.js';
import { widthOf, type Interval } from '../../members/common/strip/axes.js';
import { diameterOf } from '../../members/common/strip/bars.js';
import { laneOf } from '../../members/wall/grids.js';
import { toBuilding } from '../../model/place.js';
import type { Settings } from '../../model/settings.js';
import type { Rod } from '../../rebar/rods.js';
import { atSpacing } from '../../rebar/spacing.js';
import type { Run, Wall } from '../frame.js';
import { isAlong } from '../layout/walls/bearing.js';
import { materialsOf } from '../materials.js';
import { briefOf, poseOfWall } from './keys.js';

/** Close enough for a beam's bars to keep one line past them all. */
const STAND_IN_SPACING = 400;
/** They keep out of the columns at its ends. */
const FROM_A_COLUMN = 300;
const FROM_AN_END = 50;

/** From a face to the inside of both layers. One grid in the middle leaves only the cover. */
export function toCoreOfWall(wall: Wall, settings: Settings): number {
  const grids = briefOf(wall, settings)?.grids.filter(({ face }) => face !== 'middle') ?? [];
  return largest(grids, ({ core }) => core, materialsOf(wall, settings).covers.side);
}

/**
 * Bars that stand in for a wall's verticals, along some of it and between two levels. Each real one
 * can be slid along its line, but not out of it.
 */
export function curtainsOf(
  wall: Wall,
  stretch: Interval,
  levels: Interval,
  settings: Settings,
): Rod[] {
  if (widthOf(stretch) < 0) return [];
  const pose = poseOfWall(wall);
  const [low, high] = [levels[0] - wall.bottom, levels[1] - wall.bottom];
  return (briefOf(wall, settings)?.grids ?? []).flatMap((grid) =>
    atSpacing(...stretch, STAND_IN_SPACING).map((x) => ({
      from: toBuilding(pose, [x, laneOf(grid, 'vertical'), low]),
      to: toBuilding(pose, [x, laneOf(grid, 'vertical'), high]),
      diameter: diameterOf(grid.vertical),
    })),
  );
}

export function liesAlong(run: Run, wall: Wall): boolean {
  const aside = shadowOf(run.outline, wall.origin, leftOf(wall.direction));
  return isAlong(run, wall) && aside.from < wall.thickness / 2 && aside.to > -wall.thickness / 2;
}

/** Of the walls that a run lies along, in their height or under them. In the building's axes. */
export function curtainsIn(run: Run, walls: readonly Wall[], settings: Settings): Rod[] {
  return walls
    .filter((wall) => wall.bottom <= run.top && wall.top > run.bottom && liesAlong(run, wall))
    .flatMap((wall) => {
      const { from, to } = shadowOf(run.outline, wall.origin, wall.direction);
      const inset = (side: number): number =>
        wall.ends[side]?.form === 'column' ? FROM_A_COLUMN : FROM_AN_END;
      const stretch = commonPart([from, to], [inset(0), wall.length - inset(1)]);
      return curtainsOf(wall, stretch, [run.bottom, run.top], settings);
    });
}
