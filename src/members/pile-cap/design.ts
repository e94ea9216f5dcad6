// What the designer of mats needs to know of a pile cap. Sizes are in mm.
import { first, last } from '../../common/lists.js';
import { KN, roundUp } from '../../common/numbers.js';
import type { Vec2 } from '../../common/vectors.js';
import { check, type Check } from '../../model/calculation.js';
import type { SizedMat } from '../common/mat/demand.js';
import type { MatDesign } from '../common/mat/design/attempt.js';
import { designMat } from '../common/mat/design/index.js';
import { widened } from '../common/mesh/clip.js';
import type { Layer } from '../common/pad/bars.js';
import { spacingWithin } from '../common/site.js';
import { when } from '../common/verdict.js';
import type { PileCapBrief } from './brief.js';
import { capDemand, pileLoads } from './demand.js';
import type { Cap } from './reactions.js';

/** IS 456 cl. 34.1.2: the least thickness above the heads of the piles. */
const THINNEST_ON_PILES = 300;

/** SP 34 cl. 6.9: the bars round the sides. */
const SIDE_BARS = { diameter: 12, spacing: 150 };

/** In the piles' diameters: the least depth that is chosen, so that the cap is rigid. */
const RIGID_DEPTH = 2;

/** A cap that would be this many times that depth without links is given them. */
const DEPTH_FOR_LINKS = 1.5;

function capRules({ depth, brief }: Cap): Check[] {
  return [
    check({
      name: 'thickness above the piles',
      clause: 'IS 456 cl. 34.1.2',
      unit: 'mm',
      demand: THINNEST_ON_PILES,
      capacity: depth - brief.embedment,
      remedy: 'Use a greater depth.',
    }),
  ];
}

function capOfDepth(brief: PileCapBrief, direction: Vec2, depth: number): SizedMat<Cap> {
  const { length, width, outline, column: centre, piles, diameter } = brief.layout;
  const column = { brief: first(brief.columns), name: 'the column', centre, direction };
  const overApex = widened([centre[0], centre[0]], diameter);
  const bands = piles.length === 3 ? [overApex] : [];
  const cap: Cap = { brief, length, width, depth, outline, columns: [column], bands };
  return {
    mat: cap,
    demand: brief.loads && capDemand(cap, first(brief.loads)),
    rules: capRules(cap),
  };
}

function sideBars({ brief: { settings, materials, barSizes } }: Cap): Layer {
  const size = barSizes.find(({ diameter }) => diameter >= SIDE_BARS.diameter) ?? last(barSizes);
  const spacing = spacingWithin(settings, SIDE_BARS.spacing) ?? SIDE_BARS.spacing;
  return { size, steel: materials.steel, zones: [{ spacing }], origin: 'designed' };
}

function advice(cap: Cap): string[] {
  const { loads, capacity } = cap.brief;
  const most = loads ? pileLoads(cap, first(loads))[1] : 0;
  return when(
    capacity && most > capacity,
    `Piles that each carry ${roundUp(most / KN, 10)} kN would work.`,
  );
}

/** `direction` is that of the column's depth. */
export function designCap(brief: PileCapBrief, direction: Vec2): MatDesign<Cap> {
  const { diameter, piles } = brief.layout;
  const leastDepth = roundUp(Math.max(RIGID_DEPTH * diameter, 500), 50);
  // Links help only along the length, which is no use where both ways are alike.
  const isOblong = piles.length === 2 || piles.length === 6;
  return designMat({
    brief,
    ofDepth: (depth) => capOfDepth(brief, direction, depth),
    sideBars,
    advice,
    leastDepth,
    deepestWithoutLinks: isOblong ? DEPTH_FOR_LINKS * leastDepth : undefined,
  });
}
