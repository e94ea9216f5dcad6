import { unique } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import type { Detailing } from '../../model/member.js';
import { describeMaterials } from '../common/materials.js';
import { statusOf, when } from '../common/verdict.js';
import type { Wall, WallBrief } from './brief/index.js';
import { wallCalculation } from './calculation.js';
import { describeProfile, designWall, failuresOf, type WallDesign } from './design/index.js';
import { blockedFacesOf, outlineOf, quantitiesOf } from './geometry.js';
import { setsOf } from './place/index.js';
import { USUAL_LIFT } from './place/stem-laps.js';
import { wallResults } from './results.js';
import { wallViews } from './views.js';

function description({ length, height, profile, materials }: Wall): string {
  const size = `length ${figure(length)}, height ${figure(height)}`;
  return `Retaining wall, ${size}, ${describeProfile(profile)}, ${describeMaterials(materials)}`;
}

function soilAssumptions({ soil, sizes, profile }: Wall): string[] {
  if (!soil) return [];
  const isSized = [sizes.thickness, sizes.toe, sizes.heel, sizes.depth].includes(undefined);
  return [
    "The fill is level with the top of the stem, and drained. Its pressure is Rankine's.",
    'Soil over the toe is not counted, nor is a surcharge where it would help. ' +
      'The bearing capacity is compared with the whole pressure under the base.',
    ...when(
      isSized,
      "A retaining wall's sizes that were left out are those with the least concrete that stand.",
    ),
    ...when(profile.key && !sizes.key, 'A key is added, as friction alone does not stop sliding.'),
    ...when(
      profile.key && soil.frontDepth === undefined,
      'The ground in front, which the key pushes, is level with the top of the base.',
    ),
  ];
}

function assumptions({ wall, bars, placed }: WallDesign): string[] {
  const { notes, sizes, profile, given } = wall;
  const footed = [bars.starters ?? bars.earthFace, ...bars.curtailed];
  return [
    ...notes.assumptions,
    ...soilAssumptions(wall),
    ...when(profile.top < profile.thickness && !sizes.batter, 'The front face has the batter.'),
    ...when(sizes.thickness && !sizes.top, 'With no top_thickness, the stem does not taper.'),
    ...when(profile.key && sizes.key?.at === undefined, 'The key is under the stem.'),
    'The upright bars of a stem lie at the cover, outside its horizontal bars.',
    ...when(
      footed.some((row) => row && !row.leg),
      'The bars of the earth face have feet on the bottom mat, long enough for their Ld.',
    ),
    ...when(
      [given.toe, given.heel].some((row) => row?.spacing && !row.extent),
      'Toe and heel bars that are given with no extent cross the whole base.',
    ),
    ...when(
      bars.earthFace?.designed && placed.through.length > 1 && !wall.lift,
      `A stem over ${USUAL_LIFT} tall has starters, with 1.4 times the usual lap.`,
    ),
    'Chairs for the top mat, spacers between the faces and weep holes are not scheduled.',
  ];
}

function notChecked({ soil }: Wall): string[] {
  if (!soil) return ['Stability, strength and anchorage: no soil is given.'];
  return [
    'Water behind the wall, sloping fill, compaction and earthquake.',
    'The overall stability of the slope, and settlement.',
    ...when(!soil.bearingCapacity, 'The pressure on the soil: no bearing capacity is given.'),
    "The stem's deflection, crack widths, and the spacing of movement joints.",
  ];
}

/** Designs a retaining wall, and presents it as every member type does. */
export function detailRetainingWall(brief: WallBrief): Detailing {
  const design = designWall(brief);
  const { wall, placed, verdict } = design;
  const { profile, length, materials } = wall;
  const failures = failuresOf(design);
  const exists = failures.length === 0 || wall.hasGivenBars;
  return {
    status: statusOf(failures, wall.soil !== undefined),
    description: description(wall),
    bars: exists ? setsOf(placed) : [],
    complete: exists,
    results: wallResults(design),
    checks: verdict.checks,
    failures,
    warnings: unique([...wall.notes.warnings, ...(exists ? verdict.reservations : [])]),
    assumptions: assumptions(design),
    notChecked: notChecked(wall),
    quantities: {
      ...quantitiesOf(profile, length),
      grade: materials.concrete.name,
      blockedFaces: blockedFacesOf(profile, length, materials.covers),
    },
    body: [{ along: 'x', profile: [outlineOf(profile)], from: 0, to: length }],
    views: () => (exists ? wallViews(wall, placed) : []),
    calculation: () => wallCalculation(design),
  };
}
