import { first, smallest, unique } from '../../../common/lists.js';

import type { Vec2 } from '../../../common/vectors.js';
import type { Neighbourhood } from '../../../model/neighbourhood.js';
import {
  rectangle,
  worded,
  type DimensionChain,
  type Note,
  type Outline,
  type View,
} from '../../../model/view.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { soffitAt, type Beam } from '../geometry/index.js';
import { isCrank } from '../place/bend.js';
import { LINK_INSET, linkPositions } from '../place/links.js';
import { curtailments, facesOf } from './curtailments.js';
import { asRun } from './run.js';
import { stubOver, tipLevels } from './stubs.js';

export function elevation(
  beam: Beam,
  bars: readonly BarSet[],
  round: Neighbourhood | undefined,
): View {
  const view: View = {
    name: 'elevation',
    title: 'Elevation',
    right: 0,
    up: 2,
    bars,
    faces: facesOf(bars),
    pulledOut: true,
    notes: [...firstStirrupNote(beam, bars), ...crankNote(bars)],
    outlines: [concreteOutline(beam)],
    dimensions: [
      ...curtailments(beam, bars, 'top'),
      ...curtailments(beam, bars, 'bottom'),
      spanDimensions(beam),
      ...tipDepth(beam),
    ],
  };
  if (round) return asRun(view, beam, round);
  return {
    ...view,
    outlines: [...view.outlines, ...slabSoffit(beam), ...supportStubs(beam, bars)],
    dimensions: [...view.dimensions, { side: 'left', stops: [0, beam.depth] }],
  };
}

/** A back span is broken off at its far end. */
function concreteOutline(beam: Beam): Outline {
  const { length, depth } = beam;
  const kink: Vec2[] = beam.slope ? [[first(beam.spans).from, 0]] : [];
  const points: Vec2[] = [
    [0, 0],
    ...kink,
    [length, soffitAt(beam, length)],
    [length, depth],
    [0, depth],
  ];
  const leftEdge = points.length - 1;
  const breaks = beam.brief.arrangement.backSpan ? [leftEdge] : [];
  return { kind: 'concrete', closed: true, points, breaks };
}

function slabSoffit({ brief: { flange }, depth, length }: Beam): Outline[] {
  if (!flange) return [];
  const z = depth - flange.thickness;
  return [{ kind: 'hidden', points: [0, length].map((x): Vec2 => [x, z]) }];
}

/** Stubs of the walls or columns, long enough to hold any bars that turn into them. */
function supportStubs(beam: Beam, bars: readonly BarSet[]): Outline[] {
  const { brief, depth, length, supports } = beam;
  const tips = tipLevels(bars, { from: 0, to: length });
  const { lowest, highest } = stubOver(beam, tips);
  const usual = stubOver(beam, []);
  const barsRise = tips.some((z) => z > depth - brief.materials.covers.top + 1);
  return supports.flatMap(({ from, to, outer }) => {
    const below = rectangle('support', [from, outer ? lowest : usual.lowest], [to, 0], 'bottom');
    const above = rectangle('support', [from, depth], [to, highest], 'top');
    return brief.arrangement.columnAbove || (outer && barsRise) ? [below, above] : [below];
  });
}

/** A crank on plan does not show from the side. */
function crankNote(bars: readonly BarSet[]): Note[] {
  const isSideways = (set: BarSet): boolean =>
    set.role !== 'bent_up' && set.path.some((part) => isCrank(set, part));
  if (!bars.some(isSideways)) return [];
  return [{ text: 'Some bars are cranked on plan to pass the joints: see the schedule.' }];
}

function spanDimensions({ brief, supports, length }: Beam): DimensionChain {
  const leftEnd = brief.arrangement.backSpan ? [] : [0];
  const faces = supports.flatMap(({ from, to }) => [from, to]);
  return { side: 'below', stops: unique([...leftEnd, ...faces, length]) };
}

function tipDepth(beam: Beam): DimensionChain[] {
  if (!beam.slope) return [];
  return [{ side: 'right', stops: [soffitAt(beam, beam.length), beam.depth] }];
}

/** Where the stirrups start, if short of the supports. Their zones are dimensioned from there. */
function firstStirrupNote({ supports }: Beam, bars: readonly BarSet[]): Note[] {
  const xs = linkPositions(bars.filter(({ legs }) => legs));
  const nearestToFace = smallest(supports, ({ from, to }) =>
    smallest(xs, (x) => Math.max(from - x, x - to)),
  );
  const atUsualInset = nearestToFace > 0 && nearestToFace < LINK_INSET + 1;
  if (!atUsualInset) return [];
  return [{ text: worded`Stirrups start ${LINK_INSET} from the face of a support.` }];
}
