// A member's concrete, by the corners that the page draws.
import { indices } from '../../../common/lists.js';
import { heading, step, type Polygon } from '../../../common/plan.js';
import { islandsOf } from '../../../common/regions.js';
import { inSpace, type Body, type Circle, type Extrusion } from '../../../model/body.js';
import type { Lump } from '../../solid/model.js';

const SIDES_OF_A_CIRCLE = 48;

function outlineOf({ centre, radius }: Circle): Polygon {
  return indices(SIDES_OF_A_CIRCLE).map((i) =>
    step(centre, heading((360 * i) / SIDES_OF_A_CIRCLE), radius),
  );
}

function lumpsOfPiece({ along, profile: shape, from, to, narrowsTo }: Extrusion): Lump[] {
  const region = 'radius' in shape ? [outlineOf(shape)] : shape;
  return islandsOf(region).map(({ outline, holes }) => {
    const profile = [outline, ...holes];
    const corners = profile.flat();
    const near = corners.map((corner) => inSpace(along, corner, from));
    const far = (narrowsTo ?? corners).map((corner) => inSpace(along, corner, to));
    return { profile, ends: [near, far] };
  });
}

export function lumpsOf(body: Body): Lump[] {
  return body.flatMap(lumpsOfPiece);
}
