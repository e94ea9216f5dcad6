// The concrete and formwork of each piece of a building, with every joint counted once.
import { neighbours, sum, unique } from '../common/lists.js';
import { remembered } from '../common/memory.js';
import { directionTo, leftOf, sidesOf, step, type Polygon } from '../common/plan.js';
import { areaOf, without, type Region } from '../common/regions.js';
import { solidsOf } from '../model/place.js';
import type { Element, Prism } from './frame.js';
import { prismDescriber } from './likeness.js';
import { neighboursOf } from './nearness.js';
import { startWork } from './work.js';

export const QUANTITY_RULE =
  'In the building each joint is counted once: a slab runs over its beams and columns, a column ' +
  'or wall from its floor to the underside of the slab, and a beam between the faces of its ' +
  'supports and below the slab. ' +
  'Formwork is the sides and soffits that touch no other concrete.';

/** In m³ and m². */
export interface Measure {
  readonly concrete: number;
  readonly formwork: number;
}

export interface Share extends Measure {
  /** The pieces beside it that have the concrete wherever they overlap it. */
  readonly seniors: readonly Prism[];
}

/** Where two overlap, the earlier kind has the concrete; and of two beams, the one that holds. */
const PRECEDENCE: readonly Element['kind'][] = ['floor', 'lift', 'wall', 'run', 'pad'];

/** In mm: the thickness of the skin by which an open face is found and measured. */
const SKIN = 1;

interface Company {
  readonly near: readonly Prism[];
  /** Those of them that have the concrete where they overlap it. */
  readonly seniors: readonly Prism[];
}

function plansAt(prisms: readonly Prism[], z: number): Region {
  return prisms.filter(({ bottom, top }) => bottom < z && z < top).flatMap(({ plan }) => plan);
}

/** The length of a region's edges that has no concrete against it, in mm. */
function openEdges(region: Region, concrete: Region): number {
  const skin = region.flatMap(sidesOf).map(([from, to]): Polygon => {
    const inwards = leftOf(directionTo(from, to));
    return [from, step(from, inwards, -SKIN), step(to, inwards, -SKIN), to];
  });
  return areaOf(without(skin, concrete)) / SKIN;
}

/** Slice by slice, between the heights at which any concrete near it starts or stops. */
function measure(piece: Prism, { near, seniors }: Company, ground: number): Measure {
  const all = [piece, ...near].flatMap(solidsOf);
  const [solids, senior] = [solidsOf(piece), seniors.flatMap(solidsOf)];
  const heights = unique(all.flatMap(({ bottom, top }) => [bottom, top]))
    .filter((z) => z >= piece.bottom && z <= piece.top)
    .sort((a, b) => a - b);
  const slices = neighbours(heights).map(([low, high]) => {
    const middle = (low + high) / 2;
    const own = without(plansAt(solids, middle), plansAt(senior, middle));
    const sides = openEdges(own, plansAt(all, middle)) * (high - low);
    const soffit = low > ground ? areaOf(without(own, plansAt(all, low - SKIN / 2))) : 0;
    return { volume: areaOf(own) * (high - low), faces: sides + soffit };
  });
  return {
    concrete: sum(slices, ({ volume }) => volume) / 1e9,
    formwork: sum(slices, ({ faces }) => faces) / 1e6,
  };
}

/** Stairs, piles and retaining walls measure themselves. Nothing at or below the height `ground` has a soffit. */
export function measureAll(
  elements: readonly Element[],
  ground: number,
  recall = startWork().recall,
): Map<Element, Share> {
  const pieces = PRECEDENCE.flatMap((kind) => elements.filter((piece) => piece.kind === kind));
  const ranks = new Map(pieces.map((piece, rank) => [piece, rank]));
  const describe = prismDescriber();
  const known = new Map<string, Measure>();
  const measures = new Map<Element, Share>();
  for (const [piece, near] of neighboursOf(pieces, SKIN)) {
    const seniors = near.filter((other) => (ranks.get(other) ?? 0) < (ranks.get(piece) ?? 0));
    const described = [[piece], near, seniors].map((some) =>
      some.map((each) => describe(each, piece.top)),
    );
    const likeness = `${piece.bottom > ground} ${described.join(';')}`;
    const own = remembered(known, likeness, () =>
      recall(`measure ${piece.top} ${ground} ${likeness}`, () =>
        measure(piece, { near, seniors }, ground),
      ),
    );
    measures.set(piece, { ...own, seniors });
  }
  return measures;
}
