// Plates, which only bring load.
import { groupBy, unique } from '../../../common/lists.js';
import { depthInside, type Polygon } from '../../../common/plan.js';
import { anticlockwise, signedArea } from '../../../common/regions.js';
import { SAME, type Member, type Model, type Plate } from '../model.js';

export function planOf({ corners }: Plate): Polygon {
  return corners.map(({ point }) => point);
}

/** In mm². A smaller plate is one of a mesh. */
const LARGE_PLATE = 2e6;

/** Those that pass over a joint of the beams without being joined to it. */
export function unmeshedPlates({ plates }: Model, beams: readonly Member[]): Plate[] {
  const joints = groupBy(
    unique(beams.flatMap(({ start, end }) => [start, end])),
    ({ height }) => height,
  );
  return [...plates.values()].filter(({ corners }) => {
    const plan = corners.map(({ point }) => point);
    if (Math.abs(signedArea(plan)) < LARGE_PLATE) return false;
    const outline = anticlockwise(plan);
    const level = joints.get(corners[0]?.height ?? 0) ?? [];
    return level.some(
      (joint) => !corners.includes(joint) && depthInside(outline, joint.point) > -SAME,
    );
  });
}
