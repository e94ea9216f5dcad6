import { largest, maxBy } from '../../../common/lists.js';
import type { Check } from '../../../model/calculation.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { verifyFit } from '../../common/fit.js';
import { durabilityCheck } from '../../common/materials.js';
import { describeFailures, type Verdict } from '../../common/verdict.js';
import { isDuctile } from '../brief/index.js';
import type { Demand } from '../demand/index.js';
import type { Beam } from '../geometry/index.js';
import { cantileverReservations, columnReservation, verifyAnchorage } from './anchorage.js';
import { askedSteelChecks } from './asked-steel.js';
import { cornerReservations } from './cage.js';
import { cracking, verifyCracking, type Cracking } from './cracking.js';
import { verifyDeflection } from './deflection-limits.js';
import type { Deflection } from './deflection.js';
import { unloadedLinkChecks } from './ductile-links.js';
import { ductileChecks } from './ductile.js';
import { strengths, verifyFlexure } from './flexure.js';
import { hangerChecks } from './hangers.js';
import { meetInJoint, verifyJoints } from './joints.js';
import { verifyLaps } from './laps.js';
import {
  barCoverChecks,
  lateralStabilityChecks,
  sideFaceChecks,
  slendernessCheck,
} from './proportions.js';
import { shearStrengths, type ShearStrength } from './shear-strength.js';
import { unloadedSpacingChecks, verifyShear } from './shear.js';
import { readRuns, type Run } from './steel.js';
import { readStirrups } from './stirrups.js';
import type { Strength } from './strength.js';
import { torsionBarChecks } from './torsion.js';

/** The verdict, with the figures behind it that the results and the calculations report. */
export interface BeamVerdict extends Verdict {
  readonly runs: readonly Run[];
  readonly flexure: readonly Strength[];
  readonly shear: readonly ShearStrength[];
  /** Of the span that deflects most for its length, and the section that cracks widest. */
  readonly deflection?: Deflection | undefined;
  readonly crack?: Cracking | undefined;
}

/** What can be judged of placed bars with no knowledge of the loads. */
interface Detail {
  readonly runs: readonly Run[];
  readonly fit: readonly Check[];
  /** Of the exposure, and the cover to the thickest bars. */
  readonly cover: readonly Check[];
  readonly laps: readonly Check[];
  readonly ductile: readonly Check[];
  readonly reservations: readonly string[];
}

function verifyDetail(beam: Beam, demand: Demand | undefined, sets: readonly BarSet[]): Detail {
  const runs = readRuns(beam, sets);
  const solid = [...beam.solid, ...(beam.brief.surroundings?.shared?.solid ?? [])];
  const fit = verifyFit(sets, solid, beam.brief.settings, (pair) => meetInJoint(beam, pair));
  const joints = verifyJoints(beam, runs, sets);
  const laps = verifyLaps(beam, demand, runs);
  const thickest = largest(runs, (run) => run.diameter, 0);
  return {
    runs,
    fit: [...fit.checks, ...joints.checks, ...hangerChecks(beam, sets)],
    cover: [durabilityCheck(beam.brief.materials, thickest), ...barCoverChecks(beam, runs)],
    laps: laps.checks,
    ductile: isDuctile(beam.brief) ? ductileChecks(beam, runs, sets) : [],
    reservations: [
      ...fit.reservations,
      ...joints.reservations,
      ...laps.reservations,
      ...columnReservation(beam, runs),
      ...cantileverReservations(beam, runs),
      ...cornerReservations(beam, runs, sets),
    ],
  };
}

/** Only the fit can fail. Any other rule that is broken is a reservation. */
function verifyUnloaded(beam: Beam, sets: readonly BarSet[]): BeamVerdict {
  const { runs, fit, cover, laps, ductile, reservations } = verifyDetail(beam, undefined, sets);
  const stirrups = beam.spans.map((span) => readStirrups(beam, sets, span));
  const spacing = isDuctile(beam.brief)
    ? unloadedLinkChecks(beam, runs, stirrups)
    : unloadedSpacingChecks(beam, stirrups.flat());
  const broken = describeFailures([...cover, ...laps, ...ductile, ...spacing]);
  return { checks: fit, reservations: [...reservations, ...broken], runs, flexure: [], shear: [] };
}

function verifyLoaded(beam: Beam, demand: Demand, sets: readonly BarSet[]): BeamVerdict {
  const detail = verifyDetail(beam, demand, sets);
  const { runs } = detail;
  const flexure = strengths(beam, demand, runs);
  const shear = shearStrengths(beam, demand, sets, runs);
  const cracks = cracking(beam, demand, runs);
  const bending = verifyFlexure(beam, demand, runs, flexure);
  const anchorage = verifyAnchorage(beam, demand, runs);
  const stiffness = verifyDeflection(beam, demand, runs);
  const surface = verifyCracking(beam, cracks);
  return {
    checks: [
      ...bending.checks,
      ...askedSteelChecks(beam, runs),
      ...verifyShear(beam, demand, shear),
      ...anchorage.checks,
      ...torsionBarChecks(beam, demand, runs),
      ...stiffness.checks,
      ...surface.checks,
      slendernessCheck(beam),
      ...lateralStabilityChecks(beam),
      ...sideFaceChecks(beam, demand.torsion, runs),
      ...detail.ductile,
      ...detail.cover,
      ...detail.fit,
      ...detail.laps,
    ],
    reservations: [bending, anchorage, stiffness, surface, detail].flatMap(
      (each) => each.reservations,
    ),
    runs,
    flexure,
    shear,
    deflection: stiffness.worst,
    crack: maxBy(cracks, (each) => each.width),
  };
}

/**
 * Judges placed bars, knowing nothing of how they were chosen. With no demand, only their fit is
 * examined.
 */
export function verifyBeam(
  beam: Beam,
  demand: Demand | undefined,
  sets: readonly BarSet[],
): BeamVerdict {
  return demand ? verifyLoaded(beam, demand, sets) : verifyUnloaded(beam, sets);
}
