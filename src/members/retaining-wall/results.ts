import { smallest } from '../../common/lists.js';
import { KN, KNM, KPA } from '../../common/numbers.js';
import { isLoaded, type LoadedWall } from './brief/index.js';
import { partsOf, type Cantilever } from './demand.js';
import type { WallDesign } from './design/index.js';
import { baseWidth, type Profile } from './geometry.js';
import { mainCoursesOf, type PlacedWall } from './place/index.js';
import {
  basePressure,
  deadWeights,
  forceOf,
  momentOf,
  restoringMoment,
  slidingResistance,
  wholeThrust,
} from './stability.js';
import { loadingsOf, soilPressure } from './verify/stability.js';
import { steelAt, type SteelAt } from './verify/steel.js';

/** In the units of schedule.json. Forces and steel are for a metre of wall. */
type Results = Record<string, number>;

function sizeResults(profile: Profile): Results {
  const { height, depth, thickness, top, toe, heel, key } = profile;
  return {
    width: baseWidth(profile),
    depth,
    height,
    thickness,
    top_thickness: top,
    toe,
    heel,
    ...(key && { key_depth: key.depth, key_width: key.width, key_at: key.at }),
  };
}

function stabilityResults(wall: LoadedWall): Results {
  const thrust = wholeThrust(wall);
  const pressures = loadingsOf(wall).map((loading) => basePressure(wall, loading));
  const least = smallest(pressures, ({ toe, heel }) => Math.min(toe, heel));
  return {
    thrust: forceOf(thrust) / KN,
    dead_weight: forceOf(deadWeights(wall)) / KN,
    overturning_factor: restoringMoment(wall) / momentOf(thrust),
    sliding_factor: slidingResistance(wall) / forceOf(thrust),
    soil_pressure: soilPressure(wall) * KPA,
    ...(wall.soil.bearingCapacity && { bearing_capacity: wall.soil.bearingCapacity * KPA }),
    least_soil_pressure: Math.max(least, 0) * KPA,
  };
}

/** The placed steel at the root of a part. */
export function steelAtRoot(
  wall: LoadedWall,
  part: Cantilever,
  placed: PlacedWall,
): SteelAt | undefined {
  const courses = part.name === 'stem' ? mainCoursesOf(placed) : [placed[part.name]];
  return steelAt(wall, part, courses, 0);
}

/** The steel required is left out where none will serve. */
function partResults(wall: LoadedWall, part: Cantilever, placed: PlacedWall): Results {
  const { method } = wall.settings;
  const { moment, shear } = part.actionsAt(0);
  const section = steelAtRoot(wall, part, placed)?.section;
  const serves = section && moment <= method.limitingMoment(section);
  return {
    [`${part.name}_moment`]: moment / KNM,
    [`${part.name}_shear`]: shear / KN,
    ...(serves && {
      [`${part.name}_steel_required`]: method.steelRequired(section, moment).tension,
    }),
  };
}

export function wallResults({ wall, placed }: WallDesign): Results {
  const sizes = { length: wall.length, ...sizeResults(wall.profile) };
  if (!isLoaded(wall)) return sizes;
  const parts = partsOf(wall).flatMap((part) => Object.entries(partResults(wall, part, placed)));
  return { ...sizes, ...stabilityResults(wall), ...Object.fromEntries(parts) };
}
