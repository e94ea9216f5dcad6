// Where a raft's columns stand. Lengths are in mm.
import { minBy } from '../../common/lists.js';
import type { Polygon } from '../../common/plan.js';
import { planAbout } from '../column/limbs.js';
import { areaRound, overlapOf } from '../common/mesh/clip.js';
import { depthTaken } from '../common/plate/layers.js';
import { circleAbout } from '../common/plate/plate.js';
import type { Base } from '../common/starters/base.js';
import { otherAxis, type PlanAxis } from '../common/strip/axes.js';
import type { Area } from '../common/strip/chairs.js';
import type { Raft, RaftColumn } from './brief/types.js';

export function footprintOf({ brief, centre, direction }: RaftColumn): Polygon {
  const { outline } = brief.column;
  return outline.round ? circleAbout(centre, outline.depth) : planAbout(outline, centre, direction);
}

export function areaOfColumn(column: RaftColumn): Area {
  return areaRound(footprintOf(column));
}

export function baseOf(raft: Raft, column: RaftColumn): Base {
  const taken = depthTaken(raft, raft, 'top');
  const underTopMesh = taken > raft.brief.materials.covers.top ? raft.depth - taken : undefined;
  return { ...column, outline: raft.outline, depth: raft.depth, underTopMesh };
}

/** Two columns in a line along an axis, with none between them. */
export interface Bay {
  readonly near: Area;
  readonly far: Area;
  readonly clear: number;
}

/** Columns that are out of line by no more than this share of their span are in line. */
const OUT_OF_LINE = 0.1;

export function baysAlong({ columns }: Pick<Raft, 'columns'>, axis: PlanAxis): Bay[] {
  const areas = columns.map(areaOfColumn);
  const aside = otherAxis(axis);
  return areas.flatMap((near) => {
    const ahead = areas
      .map((far) => ({ near, far, clear: far[axis][0] - near[axis][1] }))
      .filter(
        ({ far, clear }) => clear > 0 && overlapOf(near[aside], far[aside]) > -OUT_OF_LINE * clear,
      );
    return minBy(ahead, ({ clear }) => clear) ?? [];
  });
}
