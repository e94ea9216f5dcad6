// Concrete as extrusions, and bars as discs swept along their centre lines.
import { first, indices, itemAt, last } from '../../common/lists.js';
import { radians } from '../../common/numbers.js';
import type { Polygon } from '../../common/plan.js';
import { islandsOf, type Region } from '../../common/regions.js';
import { distance, type Vec3 } from '../../common/vectors.js';
import type { Body, Circle, Extrusion } from '../../model/body.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { chords, pointOnArc, stepsIn, type Arc, type Path } from '../../rebar/path.js';
import { coordinates, type Model } from './model.js';
import { enumerated, integer, list, real, text, typed, UNSET, type Value } from './step.js';

/** Red, green and blue; and how far it can be seen through, so that bars show in their concrete. */
const FINISHES = {
  Concrete: { colour: [0.75, 0.75, 0.72], transparency: 0.6 },
  'Failing concrete': { colour: [1, 0, 0], transparency: 0.4 },
  Bar: { colour: [0.15, 0.25, 0.55], transparency: 0 },
  Link: { colour: [0.1, 0.5, 0.25], transparency: 0 },
  'Failing bar': { colour: [0.8, 0, 0], transparency: 0 },
};

export type Finish = keyof typeof FINISHES;

function painted(model: Model, solid: Value, finish: Finish): Value {
  const { colour, transparency } = FINISHES[finish];
  const rgb = model.share('IfcColourRgb', UNSET, ...colour.map((each) => real(each)));
  const shading = model.share('IfcSurfaceStyleShading', rgb, real(transparency));
  const style = model.share('IfcSurfaceStyle', text(finish), enumerated('BOTH'), list([shading]));
  model.add('IfcStyledItem', solid, list([style]), UNSET);
  return solid;
}

const AREA = enumerated('AREA');
function closedCurve(model: Model, polygon: Polygon): Value {
  const points = [...polygon, first(polygon)].map((corner) => model.point(corner));
  return model.share('IfcPolyline', list(points));
}

/** One for each outline, with the holes that are in it. */
function regionProfiles(model: Model, region: Region): Value[] {
  return islandsOf(region).map(({ outline, holes }) => {
    const outer = closedCurve(model, outline);
    if (holes.length === 0) return model.share('IfcArbitraryClosedProfileDef', AREA, UNSET, outer);
    const inner = list(holes.map((hole) => closedCurve(model, hole)));
    return model.share('IfcArbitraryProfileDefWithVoids', AREA, UNSET, outer, inner);
  });
}

function circleProfile(model: Model, { centre, radius }: Circle): Value {
  const position = model.share('IfcAxis2Placement2D', model.point(centre), UNSET);
  return model.share('IfcCircleProfileDef', AREA, UNSET, position, real(radius));
}

/** Right-handed axes in which the profile lies. They face back along y. */
function axesOf(model: Model, { along, from, to }: Extrusion): Value {
  if (along === 'x') return model.axes([from, 0, 0], [1, 0, 0], [0, 1, 0]);
  if (along === 'y') return model.axes([0, to, 0], [0, -1, 0], [1, 0, 0]);
  return model.axes([0, 0, from]);
}

/** By its faces, which every reader can draw. Each runs anticlockwise, seen from outside. */
function frustum(model: Model, { from, to }: Extrusion, below: Polygon, above: Polygon): Value {
  const low = below.map((corner) => model.point([...corner, from]));
  const high = above.map((corner) => model.point([...corner, to]));
  const sides = low.map((corner, i) => {
    const next = (i + 1) % low.length;
    return [corner, itemAt(low, next), itemAt(high, next), itemAt(high, i)];
  });
  const faces = [low.toReversed(), high, ...sides].map((corners) => {
    const loop = model.add('IfcPolyLoop', list(corners));
    return model.add('IfcFace', list([model.add('IfcFaceOuterBound', loop, enumerated('T'))]));
  });
  return model.add('IfcFacetedBrep', model.add('IfcClosedShell', list(faces)));
}

/** What IFC calls a shape that is made of `concreteSolids`. */
export function representationOf(body: Body): string {
  return body.some(({ narrowsTo }) => narrowsTo) ? 'SolidModel' : 'SweptSolid';
}

export function concreteSolids(model: Model, body: Body, finish: Finish): Value[] {
  return body.flatMap((extrusion) => {
    const { profile, from, to, narrowsTo } = extrusion;
    if (narrowsTo && !('radius' in profile)) {
      return [painted(model, frustum(model, extrusion, first(profile), narrowsTo), finish)];
    }
    const profiles =
      'radius' in profile ? [circleProfile(model, profile)] : regionProfiles(model, profile);
    const sweep = [axesOf(model, extrusion), model.direction([0, 0, 1]), real(to - from)];
    return profiles.map((each) =>
      painted(model, model.add('IfcExtrudedAreaSolid', each, ...sweep), finish),
    );
  });
}

/** A stretch of a centre line, by the points after its start: one, or two for an arc. */
type Reach = readonly Vec3[];

/** In mm. A shorter part is left out: its ends are one point to a reader. */
const SHORTEST_PART = 0.1;
/** In mm. An arc that bows less than this is a straight line to a reader. */
const FLATTEST_ARC = 0.05;
/** In degrees: the most that one arc turns, and that a chord of a helix does. */
const WIDEST_ARC = 135;
const HELIX_STEP = 10;

function reachesOfArc(arc: Arc): Reach[] {
  if (arc.rise) return chords(arc, HELIX_STEP).map((point) => [point]);
  const count = Math.max(1, stepsIn(arc.sweep / radians(WIDEST_ARC)));
  const bow = arc.radius * (1 - Math.cos(arc.sweep / count / 2));
  if (bow < FLATTEST_ARC) return [[arc.to]];
  return indices(count).map((i) => [0.5, 1].map((share) => pointOnArc(arc, (i + share) / count)));
}

function centreLine(model: Model, path: Path): Value {
  const points = [first(path).from];
  const segments: Value[] = [];
  for (const reach of path.flatMap((part) =>
    part.kind === 'arc' ? reachesOfArc(part) : [[part.to]],
  )) {
    if (distance(last(points), last(reach)) < SHORTEST_PART) continue;
    const corners = indices(reach.length + 1).map((i) => integer(points.length + i));
    segments.push(typed(reach.length === 1 ? 'IfcLineIndex' : 'IfcArcIndex', list(corners)));
    points.push(...reach);
  }
  const pointList = model.add('IfcCartesianPointList3D', list(points.map(coordinates)));
  return model.add('IfcIndexedPolyCurve', pointList, list(segments), enumerated('F'));
}

/** One solid for a set, and an item that maps it to each of its bars. */
export function mappedBars(
  model: Model,
  set: BarSet,
  finish: Finish,
): { map: Value; items: Value[] } {
  const radius = real(set.size.diameter / 2);
  const solid = model.add(
    'IfcSweptDiskSolid',
    centreLine(model, set.path),
    radius,
    UNSET,
    UNSET,
    UNSET,
  );
  const source = model.representation('Body', 'AdvancedSweptSolid', [
    painted(model, solid, finish),
  ]);
  const map = model.add('IfcRepresentationMap', model.axes([0, 0, 0]), source);
  const shiftBy = (offset: Vec3): Value =>
    model.share(
      'IfcCartesianTransformationOperator3D',
      UNSET,
      UNSET,
      model.point(offset),
      UNSET,
      UNSET,
    );
  return {
    map,
    items: set.offsets.map((offset) => model.add('IfcMappedItem', map, shiftBy(offset))),
  };
}
