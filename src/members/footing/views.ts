import { ascending, first, largest, last, zip } from '../../common/lists.js';
import type { Pair } from '../../common/pairs.js';
import type { Vec2 } from '../../common/vectors.js';
import { rectangle, type DimensionChain, type Outline, type View } from '../../model/view.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { levelsOf, shaftOf, tipLevel, withRole } from '../column/place/measure.js';
import { lapChains, planOutline } from '../column/views.js';
import { isInMesh, isUpright, WAYS, type Layer, type Way } from '../common/pad/bars.js';
import { blindingNote, blindingOutline } from '../common/pad/blinding-view.js';
import { AXIS_OF, otherWay, spanOf } from '../common/pad/geometry.js';
import { facesAlong } from '../common/pad/verify/sides.js';
import { when } from '../common/verdict.js';
import { dutyOf } from './base.js';
import { reachOf } from './brief/form.js';
import { supportOf } from './brief/pedestal.js';
import {
  cornersOf,
  extentOf,
  isFlat,
  isSloping,
  slabOf,
  tiersWithPedestal,
  type Tier,
} from './concrete.js';
import { centreOf, heightOf, isOffCentre, type Footing } from './geometry.js';

/** How much of the column is drawn beyond its starters, in mm. */
const STUB = 100;

function facesOf(pad: Footing, way: Way, outline = pad.brief.column.outline): Pair<number> {
  const centre = centreOf(pad)[AXIS_OF[way]];
  const { from, to } = reachOf(outline, AXIS_OF[way]);
  return [centre + from, centre + to];
}

/** From edge to edge, through the faces of the column. */
function settingOut(pad: Footing, way: Way): number[] {
  return ascending([0, ...facesOf(pad, way), spanOf(pad, way)]);
}

/** A chain for the top of each slope, step and pedestal. */
function tierChains(pad: Footing, way: Way, side: DimensionChain['side']): DimensionChain[] {
  const chains = tiersWithPedestal(pad)
    .slice(1)
    .toReversed()
    .map(({ above }) => {
      const { from, to } = above[AXIS_OF[way]];
      return ascending([0, from, to, spanOf(pad, way)]);
    });
  return chains
    .filter((stops) => stops.join() !== settingOut(pad, way).join())
    .map((stops) => ({ side, stops }));
}

/** On plan: the top of each tier above the lowest, and the hips of a slope. */
function tierLines(pad: Footing): Outline[] {
  return tiersWithPedestal(pad)
    .slice(1)
    .flatMap((tier): Outline[] => {
      const top = cornersOf(tier.above);
      const hips = isSloping(tier) ? zip(cornersOf(tier.below), top) : [];
      return [
        { kind: 'adjoining', closed: true, points: top },
        ...hips.map((points): Outline => ({ kind: 'adjoining', points })),
      ];
    });
}

/** The concrete, cut through the column along one way. */
function profileOf(pad: Footing, way: Way): Outline {
  const side = (end: 'from' | 'to'): Vec2[] =>
    tiersWithPedestal(pad).flatMap(({ below, above, from, to }): Vec2[] => [
      [below[AXIS_OF[way]][end], from],
      [above[AXIS_OF[way]][end], to],
    ]);
  const corners = [...side('to'), ...side('from').toReversed()];
  const points = corners.filter((corner, i) => corner.join() !== corners[i - 1]?.join());
  return { kind: 'concrete', closed: true, points };
}

function levelChains(pad: Footing): DimensionChain[] {
  const levels = [0, ...tiersWithPedestal(pad).map(({ to }) => to)];
  const overall: DimensionChain[] = isFlat(pad) ? [] : [{ side: 'left', stops: [0, pad.depth] }];
  return [{ side: 'left', stops: levels }, ...overall];
}

/** The band is dimensioned if the short bars are in three zones. */
function bandChains(pad: Footing, short: Layer | undefined): DimensionChain[] {
  const { band } = dutyOf(pad, 'short');
  if (!band || short?.count || short?.zones.length !== 3) return [];
  const { from, to } = band;
  const labels = [undefined, `CENTRAL BAND ${pad.width}`, undefined];
  return [{ side: 'above', stops: [0, from, to, pad.length], labels }];
}

function meshNotes(mesh: readonly BarSet[]): string[] {
  const lapped = mesh.some(({ spliced }) => spliced);
  return [
    ...when(mesh.length > 0, 'The long bars are the lower layer.'),
    ...when(lapped, 'Laps are staggered: each call-out of a lapped layer is for every other bar.'),
  ];
}

function meshPlan(pad: Footing, mesh: readonly BarSet[], short: Layer | undefined): View {
  const { length, width } = pad;
  const top = withRole(mesh, 'top');
  return {
    name: 'plan',
    title: 'Plan',
    right: 0,
    up: 1,
    typical: true,
    bars: mesh,
    ...(top.length > 0 && { top }),
    outlines: [
      rectangle('concrete', [0, 0], [length, width]),
      ...tierLines(pad),
      planOutline('adjoining', pad.brief.column.outline, centreOf(pad)),
    ],
    dimensions: [
      { side: 'below', stops: settingOut(pad, 'long') },
      ...tierChains(pad, 'long', 'below'),
      { side: 'below', stops: [0, length] },
      { side: 'left', stops: settingOut(pad, 'short') },
      ...tierChains(pad, 'short', 'left'),
      { side: 'left', stops: [0, width] },
      ...bandChains(pad, short),
    ],
    notes: meshNotes(mesh).map((text) => ({ text })),
  };
}

/** The uprights of the two side faces that a section along one way cuts through. */
function endUprights(bars: readonly BarSet[], way: Way): BarSet[] {
  return withRole(bars, 'side').filter(
    (set) => isUpright(set) && set.offsets.every((offset) => offset[AXIS_OF[way]] === 0),
  );
}

function section(pad: Footing, way: Way, bars: readonly BarSet[], cage: readonly BarSet[]): View {
  const depth = heightOf(pad);
  const span = spanOf(pad, way);
  const [left, right] = facesOf(pad, way);
  const starters = cage.filter(({ role }) => role !== 'ties' && !role.startsWith('pedestal'));
  const top = largest(starters, tipLevel, depth + 2 * STUB) + STUB;
  return {
    name: `section-${way}`,
    title: way === 'long' ? 'Section along the length' : 'Section along the width',
    right: AXIS_OF[way],
    up: 2,
    cut: centreOf(pad)[AXIS_OF[otherWay(way)]],
    bars,
    beyond: [...cage, ...withRole(bars, 'chairs'), ...endUprights(bars, way)],
    outlines: [
      profileOf(pad, way),
      rectangle('adjoining', [left, depth], [right, top], 'top'),
      blindingOutline(span),
    ],
    dimensions: [
      { side: 'below', stops: [0, span] },
      ...levelChains(pad),
      ...lapChains(starters, depth),
    ],
    notes: [blindingNote(span)],
  };
}

/** The bars in one of the two like side faces that run one way. */
function sideFace(pad: Footing, way: Way, sides: readonly BarSet[]): View {
  const span = spanOf(pad, way);
  return {
    name: `side-${way}`,
    title: way === 'long' ? 'Each side along the length' : 'Each side along the width',
    right: AXIS_OF[way],
    up: 2,
    typical: true,
    bars: first(facesAlong(pad, sides, way)),
    outlines: [rectangle('concrete', [0, 0], [span, pad.depth])],
    dimensions: [
      { side: 'below', stops: [0, span] },
      { side: 'left', stops: [0, pad.depth] },
    ],
  };
}

/** It is cut at the top tie of the first zone, or with no ties at the top of the pad. */
function starterPlan(pad: Footing, cage: readonly BarSet[]): View {
  const [outerTie] = withRole(cage, 'ties');
  return {
    name: 'starters',
    title: 'Starters',
    right: 0,
    up: 1,
    cut: outerTie ? last(levelsOf(outerTie)) : heightOf(pad),
    bars: cage,
    outlines: [planOutline('adjoining', pad.brief.column.outline, centreOf(pad))],
    dimensions: [
      { side: 'below', stops: facesOf(pad, 'long') },
      { side: 'left', stops: facesOf(pad, 'short') },
    ],
  };
}

function pedestalPlan(pad: Footing, cage: readonly BarSet[]): View {
  const outline = supportOf(pad.brief);
  const tie = withRole(cage, 'pedestal_ties').at(-1);
  return {
    name: 'pedestal',
    title: 'Pedestal',
    right: 0,
    up: 1,
    cut: tie ? last(levelsOf(tie)) : pad.depth,
    bars: cage,
    outlines: [
      planOutline('concrete', outline, centreOf(pad)),
      planOutline('hidden', pad.brief.column.outline, centreOf(pad)),
    ],
    dimensions: [
      { side: 'below', stops: facesOf(pad, 'long', outline) },
      { side: 'left', stops: facesOf(pad, 'short', outline) },
    ],
  };
}

/** Where feet are turned from an edge or from each other, the fixer needs their ways. */
function feetPlan(pad: Footing, uprights: readonly BarSet[]): View {
  return {
    name: 'feet',
    title: 'Feet on the mesh',
    right: 0,
    up: 1,
    typical: true,
    bars: uprights,
    inFull: uprights,
    outlines: [
      rectangle('concrete', [0, 0], [pad.length, pad.width]),
      planOutline('hidden', pad.brief.column.outline, centreOf(pad)),
    ],
    dimensions: [
      { side: 'below', stops: settingOut(pad, 'long') },
      { side: 'left', stops: settingOut(pad, 'short') },
    ],
  };
}

function feetPlans(pad: Footing, bars: readonly BarSet[]): View[] {
  const uprights = [...withRole(bars, 'starters'), ...withRole(bars, 'pedestal')];
  const hasFeet = uprights.some((set) => shaftOf(set).index > 0);
  const mayBeTurned = isOffCentre(pad) || pad.brief.pedestal !== undefined;
  return hasFeet && mayBeTurned ? [feetPlan(pad, uprights)] : [];
}

/** The plan of the mesh, a section each way unless they are alike, any sides, and the starters. */
export function footingViews(
  pad: Footing,
  bars: readonly BarSet[],
  short: Layer | undefined,
): View[] {
  const { outline } = pad.brief.column;
  const mesh = bars.filter(isInMesh);
  const cage = bars.filter(({ role }) => role === 'starters' || role === 'ties');
  const pedestal = bars.filter(({ role }) => role.startsWith('pedestal'));
  const isSquare = ({ above: [x, y] }: Tier): boolean => extentOf(x) === extentOf(y);
  const alike =
    tiersWithPedestal(pad).every(isSquare) && outline.depth === outline.width && !isOffCentre(pad);
  const ways: readonly Way[] = alike ? ['long'] : WAYS;
  const views = [
    meshPlan(pad, mesh, short),
    ...ways.map((way) => section(pad, way, bars, [...cage, ...pedestal])),
  ];
  const sides = withRole(bars, 'side');
  if (sides.length > 0) views.push(...WAYS.map((way) => sideFace(slabOf(pad), way, sides)));
  if (cage.length > 0) views.push(starterPlan(pad, cage));
  if (pedestal.length > 0) views.push(pedestalPlan(pad, pedestal));
  return [...views, ...feetPlans(pad, bars)];
}
