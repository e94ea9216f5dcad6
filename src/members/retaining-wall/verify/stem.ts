// The cut-offs and laps of the stem's upright bars.
import { largest, neighbours, smallest } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { curtailmentExtension, tensionLap } from '../../../is456/anchorage.js';
import { check, utilisation, type Check } from '../../../model/calculation.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { HIGH_STRESS } from '../../../rebar/laps.js';
import { startLevel, tipLevel } from '../../column/place/measure.js';
import { describeSet } from '../../common/fit.js';
import { developmentOf } from '../../common/strip/ends.js';
import { governing, type Verdict } from '../../common/verdict.js';
import type { LoadedWall, Wall } from '../brief/index.js';
import { stemOf } from '../demand.js';
import { mainCoursesOf, type StemBars } from '../place/index.js';
import { leastLap } from '../place/stem-laps.js';
import type { Course } from '../place/stem.js';
import {
  flexureCheck,
  leastSteelCheck,
  shearCheck,
  verifyCantilever,
  type Reinforced,
} from './cantilever.js';
import { steelAt } from './steel.js';

/** IS 456 cl. 26.2.3.2(a) and (c): the share of the shear strength that a cut-off may use. */
const SHEAR_AT_CUT_OFF = { any: 2 / 3, withDoubleSteel: 3 / 4 };

/** IS 456 cl. 26.2.3, for bars that stop `tip` above the base. `rest` has the bars that run on. */
export function cutOffChecks(rest: Reinforced, diameter: number, tip: number): Check[] {
  const steel = steelAt(rest.wall, rest.part, rest.courses, tip);
  if (!steel) return [];
  // The depth is greater where they are no longer needed, and never more than at the root.
  const lower = Math.max(tip - curtailmentExtension(diameter, rest.part.thicknessAt(0)), 0);
  const d = steelAt(rest.wall, rest.part, rest.courses, lower)?.section.effectiveDepth ?? 0;
  const unneeded = Math.max(tip - curtailmentExtension(diameter, d), 0);
  const shear = shearCheck(rest, tip, steel);
  const isDoubled = utilisation(flexureCheck(rest, tip)) <= 0.5;
  const share = isDoubled ? SHEAR_AT_CUT_OFF.withDoubleSteel : SHEAR_AT_CUT_OFF.any;
  const remedy = 'Carry the curtailed bars higher.';
  return [
    { ...flexureCheck(rest, unneeded), name: 'curtailment', clause: 'IS 456 cl. 26.2.3.1', remedy },
    check({
      ...shear,
      name: 'shear at a cut-off',
      clause: 'IS 456 cl. 26.2.3.2',
      capacity: share * shear.capacity,
      remedy,
    }),
    { ...leastSteelCheck(rest, tip, steel), name: 'least steel at a cut-off' },
  ];
}

function curtailmentChecks(stem: Reinforced, { through, curtailed }: StemBars): Check[] {
  return curtailed.flatMap((set) => {
    const taller = curtailed.filter((other) => tipLevel(other) > tipLevel(set));
    const rest = { ...stem, courses: [through, ...taller.map((other) => [other])] };
    return cutOffChecks(rest, set.size.diameter, tipLevel(set) - stem.part.root);
  });
}

function thinnerOf(lower: BarSet, upper: BarSet): BarSet {
  return lower.size.diameter < upper.size.diameter ? lower : upper;
}

export function uprightLapChecks(wall: Wall, course: Course): Check[] {
  const checks = neighbours(course).map(([lower, upper]) => {
    const pitch = smallest(neighbours(lower.offsets), ([[near], [far]]) => far - near);
    const gap = pitch - lower.size.diameter - upper.size.diameter;
    return check({
      name: 'lap length',
      clause: 'IS 456 cl. 26.2.5.1(c)',
      unit: 'mm',
      demand: leastLap(wall, thinnerOf(lower, upper), gap),
      capacity: tipLevel(lower) - startLevel(upper),
      where: `for ${describeSet(upper)}`,
      remedy: 'Lengthen the lap.',
    });
  });
  return governing(checks);
}

/** IS 456 cl. 26.2.5. A lap of 1.4 times the least is precaution enough. */
function hardLapWarnings(stem: Reinforced, through: Course): string[] {
  const plain = neighbours(through).filter(([lower, upper]) => {
    const bar = thinnerOf(lower, upper);
    const longer = tensionLap(developmentOf(stem.wall, bar), bar.size.diameter, false, true);
    return bar.origin === 'given' && tipLevel(lower) - startLevel(upper) < longer;
  });
  const share = largest(plain, ([, upper]) =>
    utilisation(flexureCheck(stem, startLevel(upper) - stem.part.root)),
  );
  if (share <= HIGH_STRESS) return [];
  return [
    `The bars of the earth face are all lapped where the moment is ${figure(100 * share, 0)} % ` +
      'of their resistance. IS 456 cl. 26.2.5 asks for precautions there, such as 1.4 times the lap.',
  ];
}

export function verifyStem(wall: LoadedWall, bars: StemBars): Verdict {
  const stem = { wall, part: stemOf(wall), courses: mainCoursesOf(bars) };
  const { checks, reservations } = verifyCantilever(stem);
  return {
    checks: [...checks, ...curtailmentChecks(stem, bars)],
    reservations: [...reservations, ...hardLapWarnings(stem, bars.through)],
  };
}
