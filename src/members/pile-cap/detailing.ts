import { first } from '../../common/lists.js';
import { KN, KNM } from '../../common/numbers.js';
import { mapPair } from '../../common/pairs.js';
import { along } from '../../common/plan.js';
import type { Detailing } from '../../model/member.js';
import { describeOutline } from '../column/geometry.js';
import { matUnder } from '../common/mat/brief.js';
import type { MatDesign } from '../common/mat/design/attempt.js';
import { governingBending, matDetailing, shearResults } from '../common/mat/detailing.js';
import { describeMat } from '../common/mat/geometry.js';
import { describeMaterials } from '../common/materials.js';
import { WAYS } from '../common/pad/bars.js';
import { leastSteel } from '../common/pad/geometry.js';
import { ALONG_X } from '../common/starters/base.js';
import { momentsOf } from '../common/starters/loads.js';
import type { BaseSurroundings } from '../common/starters/surroundings.js';
import { when } from '../common/verdict.js';
import type { PileCapBrief } from './brief.js';
import { capCalculation, describePiles } from './calculation.js';
import { pileLoads } from './demand.js';
import { designCap } from './design.js';
import type { Cap } from './reactions.js';
import { capViews } from './views.js';

function capResults(design: MatDesign<Cap>): Record<string, number> {
  const cap = design.mat;
  if (!cap.brief.loads) return {};
  const [least, most] = pileLoads(cap, first(cap.brief.loads));
  const ofWays = WAYS.flatMap((way) => {
    const governing = governingBending(design, 'bottom', way);
    const steel = Math.max(governing?.steel ?? 0, leastSteel(cap, way, cap.brief.materials.steel));
    return [
      [`${way}_moment`, (governing?.bending.moment ?? 0) / KNM],
      [`${way}_steel_required`, steel],
    ] as const;
  });
  return {
    pile_load: most / KN,
    least_pile_load: least / KN,
    ...Object.fromEntries(ofWays),
    ...shearResults(design),
  };
}

function notChecked({ loads, capacity }: PileCapBrief): string[] {
  if (!loads) return ['Strength, anchorage and the piles: no loads or forces are given.'];
  return [
    ...when(!capacity, 'The load on the piles: no capacity is given.'),
    'The piles themselves, their bars in the cap, piles out of place, and horizontal loads.',
  ];
}

/** Two piles cannot hold a moment about the line that joins them. */
function unheldMoment({ brief: { layout, loads }, columns }: Cap): string[] {
  const [alongX, alongY] = mapPair(first(columns).direction, (part) => Math.abs(part));
  const tips = loads?.some(({ service }) => along([alongY, alongX], momentsOf(service)) !== 0);
  return when(
    tips && layout.piles.length === 2,
    'A moment across a row of two piles is not checked: it is left to tie beams, or to the piles in bending.',
  );
}

/** Designs a pile cap, and presents it as every member type does. */
export function detailPileCap(lone: PileCapBrief, surroundings?: BaseSurroundings): Detailing {
  const brief = matUnder(lone, surroundings);
  const design = designCap(brief, surroundings?.columns[0]?.direction ?? ALONG_X);
  const cap = design.mat;
  const column = describeOutline(first(brief.columns).column.outline);
  return matDetailing(design, {
    description:
      `Pile cap, ${describeMat(cap)}, on ${describePiles(brief.layout)}, ` +
      `column ${column}, ${describeMaterials(brief.materials)}`,
    results: capResults(design),
    warnings: unheldMoment(cap),
    assumptions: when(
      !brief.depth,
      "A cap's depth was left out, and is the least that works, from twice the piles' diameter.",
    ),
    notChecked: [...notChecked(brief), ...unheldMoment(cap)],
    views: () => capViews(design),
    calculation: () => capCalculation(design),
  });
}
