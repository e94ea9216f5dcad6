import { first, sum, unique } from '../../common/lists.js';
import { KNM, KPA } from '../../common/numbers.js';
import type { Detailing } from '../../model/member.js';
import type { View } from '../../model/view.js';
import { matUnder } from '../common/mat/brief.js';
import type { MatDesign } from '../common/mat/design/attempt.js';
import { governingBending, matDetailing, shearResults } from '../common/mat/detailing.js';
import { describeMat } from '../common/mat/geometry.js';
import { matViews } from '../common/mat/views.js';
import { describeMaterials } from '../common/materials.js';
import { blindingNote, blindingOutline } from '../common/pad/blinding-view.js';
import { AXIS_OF, leastSteel, spanOf } from '../common/pad/geometry.js';
import type { BaseSurroundings } from '../common/starters/surroundings.js';
import { when } from '../common/verdict.js';
import { floats, type CombinedBrief, type Stand } from './brief.js';
import { combinedCalculation } from './calculation.js';
import { designCombined } from './design/index.js';
import type { Combined } from './geometry.js';
import { soilPressures, weightAllowed } from './soil.js';

/** In a building, the lifts say which way they face; and where they stand, on a plan that is given. */
function standingUnder(brief: CombinedBrief, { columns }: BaseSurroundings): CombinedBrief {
  const { length, width } = brief;
  const stands = brief.stands.map((stand, i): Stand => {
    const lift = columns[i];
    if (!lift) return stand;
    const { centre, direction } = lift;
    return length && width
      ? { at: centre[0], offset: centre[1] - width / 2, direction }
      : { ...stand, direction };
  });
  return { ...brief, stands };
}

function combinedResults(design: MatDesign<Combined>): Record<string, number> {
  const footing = design.mat;
  const { brief } = footing;
  const { loads, bearingCapacity, materials } = brief;
  const placed = { first_column: first(footing.columns).centre[0] };
  if (!loads)
    return { ...placed, ...(bearingCapacity && { bearing_capacity: bearingCapacity * KPA }) };
  const [least, most] = soilPressures(footing, weightAllowed(brief));
  const load = sum(loads, ({ service }) => service.axial) + weightAllowed(brief);
  const hogging = governingBending(design, 'top', 'long');
  const sagging = governingBending(design, 'bottom', 'long');
  const across = governingBending(design, 'bottom', 'short');
  const leastLong = leastSteel(footing, 'long', materials.steel);
  return {
    ...placed,
    ...(bearingCapacity && {
      area_required: load / bearingCapacity / 1e6,
      bearing_capacity: bearingCapacity * KPA,
    }),
    soil_pressure: most * KPA,
    least_soil_pressure: least * KPA,
    hogging_moment: (hogging?.bending.moment ?? 0) / KNM,
    sagging_moment: (sagging?.bending.moment ?? 0) / KNM,
    band_moment: (across?.bending.moment ?? 0) / KNM,
    top_steel_required: hogging ? Math.max(hogging.steel, leastLong) : 0,
    long_steel_required: Math.max(sagging?.steel ?? 0, leastLong),
    ...shearResults(design),
  };
}

function assumptions({ mat: { brief }, bars }: MatDesign<Combined>): string[] {
  const { loads, length, width, depth, bandWidth } = brief;
  return [
    'A combined footing is rigid. Unless a column is turned, its depth and its moment lie along the length.',
    ...when(
      weightAllowed(brief) > 0,
      "A footing's own weight is taken as 10 % of its load, and the bearing capacity as net of the soil above it.",
    ),
    ...when(
      !length || !width,
      "A combined footing's plan was left out, and is the least that bears within the capacity, " +
        'centred on the resultant where its ends allow.',
    ),
    ...when(
      floats(brief),
      `With its first column at 0, a combined footing is set out about ${loads ? 'their resultant' : 'its columns'}.`,
    ),
    ...when(
      !depth,
      "A combined footing's depth was left out. It has stirrups only if it would be over 1 m deep without.",
    ),
    ...when(
      !bandWidth && bars.bands.some(Boolean),
      'A band is as wide as its column and 0.75 d each side.',
    ),
  ];
}

function notChecked({ loads, bearingCapacity, stands }: CombinedBrief): string[] {
  if (!loads) return ['Strength, anchorage and the soil: no loads or forces are given.'];
  const twists =
    unique(stands.map(({ offset }) => offset)).length > 1 ||
    loads.some(({ service }) => service.minorMoment);
  return [
    `${bearingCapacity ? 'Settlement' : 'The pressure on the soil, settlement'}, sliding, and whether the footing is stiff enough to be rigid.`,
    ...when(twists, 'Torsion between columns that bear unequally off the centre line.'),
  ];
}

function combinedViews(design: MatDesign<Combined>): View[] {
  const footing = design.mat;
  return matViews(design, {
    plan: [],
    stops: (way) => footing.columns.map(({ centre }) => centre[AXIS_OF[way]]),
    section: (way) => [blindingOutline(spanOf(footing, way))],
    sectionNotes: (way) => [blindingNote(spanOf(footing, way))],
  });
}

/** Designs a combined footing, and presents it as every member type does. */
export function detailCombinedFooting(
  lone: CombinedBrief,
  surroundings?: BaseSurroundings,
): Detailing {
  const brief = surroundings ? standingUnder(matUnder(lone, surroundings), surroundings) : lone;
  const design = designCombined(brief);
  return matDetailing(design, {
    description: `Combined footing, ${describeMat(design.mat)}, under ${brief.columns.length} columns, ${describeMaterials(brief.materials)}`,
    results: combinedResults(design),
    warnings: [],
    assumptions: assumptions(design),
    notChecked: notChecked(brief),
    views: () => combinedViews(design),
    calculation: () => combinedCalculation(design),
  });
}
