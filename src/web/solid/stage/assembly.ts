// A solid's bars and concrete, as things to draw. Bars that are alike share one shape.
import {
  EdgesGeometry,
  Group,
  InstancedMesh,
  LineSegments,
  Matrix4,
  Mesh,
  Plane,
  Vector3,
  type BufferGeometry,
} from 'three';
import { remembered } from '../../../common/memory.js';
import type { Vec3 } from '../../../common/vectors.js';
import { toBuilding, type Pose } from '../../../model/place.js';
import { boundsOf, swept } from '../../../rebar/bounds.js';
import { colouring, HIGHLIGHT, isChosen, showsMember, showsStrand, type Look } from '../look.js';
import { pointsIn, type Box, type Cage, type Solid, type Strand } from '../model.js';
import type { Bars } from '../picking.js';
import type { Paints } from './paints.js';
import { barShape, concreteShape } from './shapes.js';

/** The flat sides that stand for a round bar. Past `MANY` cages, each bar is small. */
const SIDES = { few: 14, many: 6 };
const MANY = 12;
/** In degrees. Faces that meet at less, as round a circular column, show no edge. */
const SHARP_EDGE = 20;

function matrixOf({ origin, direction: [x, y] }: Pose): Matrix4 {
  return new Matrix4().makeRotationZ(Math.atan2(y, x)).setPosition(...origin);
}

/** Of the box round all its bars. */
function cornersRound({ points, offsets }: Strand): Vec3[] {
  const { x0, y0, z0, x1, y1, z1 } = swept(boundsOf(pointsIn(points)), boundsOf(pointsIn(offsets)));
  return [x0, x1].flatMap((x) => [y0, y1].flatMap((y) => [z0, z1].map((z): Vec3 => [x, y, z])));
}

/** Each faces inwards. */
function sidesOf({ pose, bounds: { x0, y0, z0, x1, y1, z1 } }: Box): Plane[] {
  const [min, max] = [new Vector3(x0, y0, z0), new Vector3(x1, y1, z1)];
  const axes = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];
  return axes
    .flatMap((axis) => [
      new Plane(axis.clone(), -axis.dot(min)),
      new Plane(axis.clone().negate(), axis.dot(max)),
    ])
    .map((side) => side.applyMatrix4(matrixOf(pose)));
}

export class Assembly {
  readonly group = new Group();
  private readonly shapes = new Map<object, BufferGeometry>();
  private readonly bars: (Bars & { readonly mesh: InstancedMesh })[] = [];
  private readonly ghosts: { readonly cage: Cage; readonly ghost: Group }[] = [];

  constructor(
    readonly solid: Solid,
    private readonly paints: Paints,
  ) {
    paints.cutConcreteAt(solid.window ? sidesOf(solid.window) : []);
    for (const cage of solid.cages) {
      const placed = new Group();
      placed.applyMatrix4(matrixOf(cage.pose));
      placed.add(this.ghostOf(cage), ...cage.strands.map((strand) => this.meshOf(cage, strand)));
      this.group.add(placed);
    }
  }

  private ghostOf(cage: Cage): Group {
    const faces = remembered(this.shapes, cage, () => concreteShape(cage.concrete));
    const edges = remembered(this.shapes, faces, () => new EdgesGeometry(faces, SHARP_EDGE));
    const ghost = new Group().add(
      new Mesh(faces, this.paints.concrete),
      new LineSegments(edges, this.paints.edges),
    );
    this.ghosts.push({ cage, ghost });
    return ghost;
  }

  private meshOf(cage: Cage, strand: Strand): InstancedMesh {
    const sides = this.solid.cages.length > MANY ? SIDES.many : SIDES.few;
    const shape = remembered(this.shapes, strand.points, () => barShape(strand, sides));
    const offsets = pointsIn(strand.offsets);
    const mesh = new InstancedMesh(shape, this.paints.steel(HIGHLIGHT, false), offsets.length);
    const shift = new Matrix4();
    offsets.forEach((offset, i) => mesh.setMatrixAt(i, shift.makeTranslation(...offset)));
    this.bars.push({ cage, strand, mesh });
    return mesh;
  }

  /** Points that it lies among. A joint's concrete runs on out of sight, and is left out. */
  outskirts(): Vec3[] {
    const { window, cages } = this.solid;
    return cages.flatMap(({ pose, strands, concrete, label }) => {
      const ofConcrete = window ? [] : concrete.flatMap(({ ends }) => ends.flat());
      const own = [...strands.flatMap(cornersRound), ...ofConcrete];
      return [...own.map((point) => toBuilding(pose, point)), ...(label ? [label] : [])];
    });
  }

  paint(look: Look): void {
    const colourOf = colouring(this.solid, look.colourBy);
    for (const { cage, strand, mesh } of this.bars) {
      const bars = { member: cage.member, row: strand.row };
      mesh.visible = showsStrand(this.solid, look, cage.member, strand);
      mesh.material = isChosen(look, bars)
        ? this.paints.steel(HIGHLIGHT, false)
        : this.paints.steel(colourOf(bars), look.chosen !== undefined);
    }
    for (const { cage, ghost } of this.ghosts)
      ghost.visible = look.concrete && showsMember(this.solid, look, cage.member);
  }

  shownBars(): Bars[] {
    return this.bars.filter(({ mesh }) => mesh.visible);
  }

  /** Frees the memory that it has in the graphics card. */
  dispose(): void {
    this.group.removeFromParent();
    for (const { mesh } of this.bars) mesh.dispose();
    for (const shape of this.shapes.values()) shape.dispose();
  }
}
