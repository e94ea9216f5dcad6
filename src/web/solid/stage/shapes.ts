// The surfaces of bars and of concrete.
import {
  BufferGeometry,
  CircleGeometry,
  Curve,
  Float32BufferAttribute,
  ShapeUtils,
  TubeGeometry,
  Vector2,
  Vector3,
} from 'three';
import { mergeGeometries } from 'three/examples/jsm/utils/BufferGeometryUtils.js';
import { indices, itemAt } from '../../../common/lists.js';
import { clamp } from '../../../common/numbers.js';
import type { Vec3 } from '../../../common/vectors.js';
import { pointsIn, type Lump, type Strand } from '../model.js';

/** A line that is stepped along by its corners, so that a straight leg takes only one step. */
class CentreLine extends Curve<Vector3> {
  readonly steps: number;

  constructor(private readonly corners: readonly Vec3[]) {
    super();
    this.steps = corners.length - 1;
  }

  private corner(share: number, further = 0): Vec3 {
    return itemAt(this.corners, clamp(Math.round(share * this.steps) + further, 0, this.steps));
  }

  override getPointAt(share: number, point = new Vector3()): Vector3 {
    return point.set(...this.corner(share));
  }

  /** Where a long leg meets the first chord of a bend, this is nearly the way of the leg. */
  override getTangentAt(share: number, way = new Vector3()): Vector3 {
    const before = new Vector3(...this.corner(share, -1));
    return way
      .set(...this.corner(share, 1))
      .sub(before)
      .normalize();
  }
}

/** One bar of a strand, at its true diameter, with its cut ends. */
export function barShape({ points, diameter }: Strand, sides: number): BufferGeometry {
  const line = new CentreLine(pointsIn(points));
  const radius = diameter / 2;
  const end = (share: number, outward: number): BufferGeometry =>
    new CircleGeometry(radius, sides)
      .lookAt(line.getTangentAt(share).multiplyScalar(outward))
      .translate(...line.getPointAt(share).toArray());
  const tube = new TubeGeometry(line, line.steps, radius, sides);
  const shape = mergeGeometries([tube, end(0, -1), end(1, 1)]).deleteAttribute('uv');
  const radii = new Float32Array(shape.getAttribute('position').count).fill(radius);
  return shape.setAttribute('radius', new Float32BufferAttribute(radii, 1));
}

/** The corners of its triangles, three by three. */
function facesOf({ profile, ends: [near, far] }: Lump): Vec3[] {
  const [outline = [], ...holes] = profile.map((ring) => ring.map((at) => new Vector2(...at)));
  const end = ShapeUtils.triangulateShape(outline, holes).flat();
  const faces = [
    ...end.toReversed().map((i) => itemAt(near, i)),
    ...end.map((i) => itemAt(far, i)),
  ];
  let start = 0;
  for (const { length } of profile) {
    for (const i of indices(length)) {
      const [here, next] = [start + i, start + ((i + 1) % length)];
      faces.push(itemAt(near, here), itemAt(near, next), itemAt(far, next));
      faces.push(itemAt(near, here), itemAt(far, next), itemAt(far, here));
    }
    start += length;
  }
  return faces;
}

export function concreteShape(lumps: readonly Lump[]): BufferGeometry {
  const corners = new Float32BufferAttribute(lumps.flatMap(facesOf).flat(), 3);
  return new BufferGeometry().setAttribute('position', corners);
}
