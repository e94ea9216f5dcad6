import { holds } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import type { Neighbourhood } from '../../../model/neighbourhood.js';
import type { DimensionChain, Outline, View } from '../../../model/view.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { soffitAt, type Beam } from '../geometry/index.js';
import { facesOf } from './curtailments.js';
import { borrowedInSection } from './in-line.js';

/** What a section is called, and the x at which it is cut. */
export interface Cut extends Pick<View, 'name' | 'title' | 'notes'> {
  readonly cut: number;
}

/** A slab at one side of the web, as z. */
interface Ledge {
  readonly bottom: number;
  readonly top: number;
}

type Ledges = Readonly<Record<'left' | 'right', Ledge | undefined>>;

// In mm.
/** How much of a slab a section shows beyond the web. */
const SLAB_SHOWN = 200;
/** A slab is sought this far from the web. */
const BESIDE = 20;

/** An L-beam has its flange on the right. */
function flangesOf({ brief: { flange }, depth }: Beam, soffit: number): Ledges {
  const ledge = flange && { bottom: Math.max(depth - flange.thickness, soffit), top: depth };
  return { left: flange?.shape === 'T' ? ledge : undefined, right: ledge };
}

function slabsAt(x: number, { width }: Beam, { slabs }: Neighbourhood): Ledges {
  const at = (y: number): Ledge | undefined => slabs.find(({ plan }) => holds(plan, [x, y]));
  return { left: at(-BESIDE), right: at(width + BESIDE) };
}

/** From the web out along a slab's soffit, up its broken edge, and back along its top. */
function roundLedge(ledge: Ledge | undefined, web: number, edge: number): Vec2[] {
  if (!ledge) return [];
  return [
    [web, ledge.bottom],
    [edge, ledge.bottom],
    [edge, ledge.top],
    [web, ledge.top],
  ];
}

function outlineOf({ width, depth }: Beam, soffit: number, { left, right }: Ledges): Outline {
  const corners: Vec2[] = [
    [0, soffit],
    [width, soffit],
    ...roundLedge(right, width, width + SLAB_SHOWN),
    [width, depth],
    [0, depth],
    ...roundLedge(left, 0, -SLAB_SHOWN).reverse(),
  ];
  const points = corners.filter((corner, i) => corner.join() !== corners[i - 1]?.join());
  const breaks = points.flatMap(([y], i) => {
    const isBeyondWeb = y < 0 || y > width;
    return isBeyondWeb && points[i + 1]?.[0] === y ? i : [];
  });
  return { kind: 'concrete', closed: true, points, breaks };
}

/** A slab's thickness, and how far it is sunk. */
function slabChain(side: 'left' | 'right', { bottom, top }: Ledge, depth: number): DimensionChain {
  return { side, stops: top < depth ? [bottom, top, depth] : [bottom, top] };
}

/** Of two slabs that are alike, one is dimensioned. */
function slabDimensions({ left, right }: Ledges, depth: number): DimensionChain[] {
  const alike = left?.bottom === right?.bottom && left?.top === right?.top;
  return [
    ...(left && !alike ? [slabChain('left', left, depth)] : []),
    ...(right ? [slabChain('right', right, depth)] : []),
  ];
}

export function section(
  beam: Beam,
  bars: readonly BarSet[],
  cut: Cut,
  round: Neighbourhood | undefined,
): View {
  const { width, depth } = beam;
  const soffit = soffitAt(beam, cut.cut);
  const ledges = round ? slabsAt(cut.cut, beam, round) : flangesOf(beam, soffit);
  return {
    ...cut,
    notes: [...(cut.notes ?? []), ...borrowedInSection(beam, cut.cut)],
    right: 1,
    up: 2,
    bars: bars.filter(({ hanger }) => !hanger),
    faces: facesOf(bars),
    outlines: [outlineOf(beam, soffit, ledges)],
    dimensions: [
      { side: 'below', stops: [0, width] },
      ...slabDimensions(ledges, depth),
      { side: 'left', stops: [soffit, depth] },
    ],
  };
}
