// What is drawn of a wall: each face, a section and a plan. Lengths are in mm.
import { ascending, first, largest, maxBy, neighbours, smallest } from '../../common/lists.js';
import { SIDES, type Side } from '../../common/pairs.js';
import { step } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import {
  rectangle,
  worded,
  type DimensionChain,
  type Outline,
  type View,
} from '../../model/view.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { shapeKey } from '../../rebar/shape.js';
import { lessStretch } from '../common/mesh/clip.js';
import { outward, widthOf, type Interval } from '../common/strip/axes.js';
import { when } from '../common/verdict.js';
import { elevationOf, longestLap, xOnLine, type Wall } from './geometry.js';
import type { Grid } from './grids.js';
import { tipsOf } from './place/verticals.js';

/** How much is drawn of what is next to it, beyond the bars. */
const STUB = 150;

/** The middle of the longest stretch that has the fewest openings across it. */
function clearCut({ openings }: Wall, axis: 0 | 1, extent: number): number {
  const stops = ascending([0, extent, ...openings.flatMap((opening) => opening[axis])]);
  const crossings = ([from, to]: Interval): number =>
    openings.filter((opening) => opening[axis][0] < to && opening[axis][1] > from).length;
  const [from, to] = maxBy(
    neighbours(stops),
    (each) => widthOf(each) - extent * crossings(each),
  ) ?? [0, extent];
  return (from + to) / 2;
}

function isOnFace({ thickness, grids }: Wall, grid: Grid, set: BarSet): boolean {
  if (set.role === 'links') return false;
  if (grids.length === 1 || set.role === 'end_bars') return true;
  const straights = set.path.filter(({ from, to }) => Math.abs(from[1] - to[1]) < 0.01);
  const body = maxBy(straights, ({ from, to }) => Math.hypot(to[0] - from[0], to[2] - from[2]));
  return (body ?? first(set.path)).from[1] < thickness / 2 === (grid.face === 'near');
}

function chainsOf(
  side: 'below' | 'left',
  stops: readonly number[],
  size: number,
): DimensionChain[] {
  const all = ascending([0, ...stops, size]);
  return [...(all.length > 2 ? [{ side, stops: all }] : []), { side, stops: [0, size] }];
}

function elevation(wall: Wall, name: string, title: string, bars: readonly BarSet[]): View {
  const { openings, length, height } = wall;
  const jambs = openings.flatMap(([x]) => x);
  const sillsAndHeads = openings.flatMap(([, z]) => z);
  return {
    ...{ name, title, right: 0, up: 2, typical: true, bars },
    notes: when(
      bars.some(({ shape }) => shape.bends.length > 0),
      'Legs that go across the wall are drawn turned into view.',
    ).map((text) => ({ text })),
    inFull: bars.filter(({ spacing }) => spacing === undefined),
    outlines: elevationOf(wall).map((points) => ({ kind: 'concrete', closed: true, points })),
    dimensions: [...chainsOf('below', jambs, length), ...chainsOf('left', sillsAndHeads, height)],
  };
}

/** Faces that have the same bars are drawn once. Both are seen from the near side. */
function elevations(wall: Wall, sets: readonly BarSet[]): View[] {
  const faces = wall.grids.map((grid) => sets.filter((set) => isOnFace(wall, grid, set)));
  const [near = [], far] = faces;
  const listed = (bars: readonly BarSet[]): string =>
    bars
      .map(({ role, shape, offsets, mark }) => [role, shapeKey(shape), offsets.length, mark?.text])
      .sort()
      .join();
  if (!far) return [elevation(wall, 'elevation', 'Elevation', near)];
  if (listed(near) === listed(far)) return [elevation(wall, 'elevation', 'Each face', near)];
  return [
    elevation(wall, 'near-face', 'Near face', near),
    { ...elevation(wall, 'far-face', 'Far face', far), subtitle: 'Seen through the near face' },
  ];
}

/** The concrete that a cut passes through, along the other axis of the elevation. */
function cutThrough({ openings }: Wall, axis: 0 | 1, cut: number, whole: Interval): Interval[] {
  let solid = [whole];
  for (const opening of openings)
    if (opening[axis][0] < cut && cut < opening[axis][1])
      solid = lessStretch(solid, opening[axis === 0 ? 1 : 0]);
  return solid;
}

function lapChain(from: number, to: number): DimensionChain[] {
  return to > from
    ? [{ side: 'right', stops: [from, to], labels: [worded`LAP ${to - from}`] }]
    : [];
}

function baseOutline({ thickness }: Wall, starters: readonly BarSet[]): Outline[] {
  const points = starters.flatMap(({ path }) => path.flatMap(({ from, to }) => [from, to]));
  if (points.length === 0) return [];
  const left = smallest(points, ([, y]) => y, 0) - STUB;
  const right = largest(points, ([, y]) => y, thickness) + STUB;
  const bottom = smallest(points, ([, , z]) => z) - STUB / 2;
  return [rectangle('adjoining', [left, bottom], [right, 0], 'left', 'right')];
}

function section(wall: Wall, sets: readonly BarSet[], height = wall.height): View {
  const { thickness, length } = wall;
  const cut = clearCut(wall, 0, length);
  const starters = sets.filter(({ role }) => role === 'starters');
  const topOf = (bars: readonly BarSet[]): number => largest(bars, (set) => tipsOf(set)[1], 0);
  const top = topOf(sets.filter(({ role }) => role === 'vertical'));
  const own = cutThrough(wall, 0, cut, [0, height]).map(([from, to]) =>
    height < wall.height
      ? rectangle('adjoining', [0, from], [thickness, to], 'top')
      : rectangle('concrete', [0, from], [thickness, to]),
  );
  const above =
    top > height ? [rectangle('adjoining', [0, height], [thickness, top + STUB], 'top')] : [];
  return {
    ...{ name: 'section', title: 'Section', right: 1, up: 2, cut, bars: sets },
    outlines: [...own, ...above, ...baseOutline(wall, starters)],
    dimensions: [
      { side: 'below', stops: [0, thickness] },
      ...(height < wall.height ? [] : [{ side: 'left', stops: [0, height] } as const]),
      ...lapChain(0, topOf(starters)),
      ...lapChain(height, top),
    ],
  };
}

/** As much of the wall or column at an end as its bars reach into. */
function outlineAt(wall: Wall, side: Side): Outline[] {
  const end = wall.ends[side];
  if (!end) return [];
  if (end.kind === 'abutment') {
    const far = end.core && outward(side) * largest(end.core, ([x]) => outward(side) * x);
    const [left, right] = ascending([end.face, far ?? end.face + outward(side) * STUB]);
    const ys = end.core?.map(([, y]) => y) ?? [];
    const [low, high] = [Math.min(0, ...ys), Math.max(wall.thickness, ...ys)];
    return [rectangle('adjoining', [left ?? 0, low], [right ?? 0, high])];
  }
  const y = end.direction[1] > 0 ? 0 : wall.thickness;
  const [near, far] = [end.nearFace, end.farFace].map((face): Vec2 => [xOnLine(end, face, y), y]);
  const beyond = (point: Vec2): Vec2 =>
    step(point, end.direction, wall.thickness + longestLap(wall));
  const points = near && far ? [near, beyond(near), beyond(far), far] : [];
  return [{ kind: 'adjoining', closed: true, points, breaks: [1] }];
}

/** A skew end is cut on the far face of the wall that it meets. */
function planOutline({ ends, thickness }: Wall, stretch: Interval): Outline {
  const corner = (side: Side, y: number): Vec2 => {
    const end = ends[side];
    const face = end?.kind === 'wall' ? xOnLine(end, end.farFace, y) : stretch[side];
    return [side === 0 ? Math.max(face, stretch[0]) : Math.min(face, stretch[1]), y];
  };
  const points = [corner(0, 0), corner(1, 0), corner(1, thickness), corner(0, thickness)];
  return { kind: 'concrete', closed: true, points };
}

function plan(wall: Wall, sets: readonly BarSet[]): View {
  const { thickness, length, height } = wall;
  const cut = clearCut(wall, 1, wall.soffit ?? height);
  const own = cutThrough(wall, 1, cut, [0, length]);
  return {
    ...{
      name: 'plan',
      title: 'Plan',
      right: 0,
      up: 1,
      cut,
      bars: sets.filter(({ spacing }) => spacing),
    },
    outlines: [
      ...own.map((stretch) => planOutline(wall, stretch)),
      ...SIDES.flatMap((side) => outlineAt(wall, side)),
    ],
    dimensions: [
      { side: 'below', stops: [0, length] },
      { side: 'left', stops: [0, thickness] },
    ],
    notes: wall.grids.length > 1 ? [{ text: 'The near face is at the bottom.' }] : [],
  };
}

export function wallViews(wall: Wall, sets: readonly BarSet[]): View[] {
  return [...elevations(wall, sets), section(wall, sets), plan(wall, sets)];
}

/** The foot of the wall that is to come, with the starters that wait for it. */
export function starterViews(wall: Wall, starters: readonly BarSet[]): View[] {
  const top = Math.min(largest(starters, (set) => tipsOf(set)[1]) + STUB, wall.height - 1);
  const stub = [rectangle('adjoining', [0, 0], [wall.length, top], 'top')];
  const along = elevations(wall, starters).map((view) => ({
    ...view,
    outlines: stub,
    dimensions: view.dimensions.filter(({ side }) => side === 'below'),
  }));
  return [...along, section(wall, starters, top)];
}
