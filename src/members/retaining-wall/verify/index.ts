import type { Approach } from '../../../rebar/clashes.js';
import { verifyFit } from '../../common/fit.js';
import { describeFailures, together, type Verdict } from '../../common/verdict.js';
import { isLoaded, type LoadedWall, type Wall } from '../brief/index.js';
import { heelOf, keyOf, toeOf } from '../demand.js';
import { solidOf } from '../geometry.js';
import { setsOf, type PlacedWall } from '../place/index.js';
import { reversedChecks, verifyCantilever } from './cantilever.js';
import { verifyRules } from './rules.js';
import { stabilityChecks } from './stability.js';
import { verifyStem } from './stem.js';

const IN_THE_BASE = ['toe', 'heel', 'key'];

/** Feet and legs in the base lie against the bars of other rows, as at a lap. */
function mayTouch({ sets: [one, other] }: Approach): boolean {
  const roles = [one.role, other.role];
  return one.role !== other.role && roles.some((role) => IN_THE_BASE.includes(role));
}

function verifyStrength(wall: LoadedWall, placed: PlacedWall): Verdict {
  const { key } = wall.profile;
  const toe = toeOf(wall);
  const heel = heelOf(wall);
  const reversed = [
    ...reversedChecks(wall, toe, placed.heel),
    ...reversedChecks(wall, heel, placed.toe),
  ];
  return together([
    { checks: stabilityChecks(wall), reservations: [] },
    verifyStem(wall, placed),
    verifyCantilever({ wall, part: toe, courses: [placed.toe] }),
    verifyCantilever({ wall, part: heel, courses: [placed.heel] }),
    { checks: reversed, reservations: [] },
    ...(key ? [verifyCantilever({ wall, part: keyOf(wall, key), courses: [placed.key] })] : []),
  ]);
}

/** With no soil only the fit can fail, and a broken rule of detailing is a warning. */
export function verifyWall(wall: Wall, placed: PlacedWall): Verdict {
  const solid = solidOf(wall.profile, wall.length, wall.materials.covers);
  const fit = verifyFit(setsOf(placed), solid, wall.settings, mayTouch);
  const rules = verifyRules(wall, placed);
  if (isLoaded(wall)) return together([verifyStrength(wall, placed), rules, fit]);
  const warnings = [...rules.reservations, ...describeFailures(rules.checks)];
  return together([fit, { checks: [], reservations: warnings }]);
}
