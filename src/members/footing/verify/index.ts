import { sum } from '../../../common/lists.js';
import type { Check } from '../../../model/calculation.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { thickest } from '../../column/bars.js';
import { NOTHING_TO_JUDGE } from '../../column/verify/index.js';
import { USUAL_MESH_BAR, WAYS } from '../../common/pad/bars.js';
import { padRules, verifyBaseFit } from '../../common/pad/verify/index.js';
import { verifyMeshLaps } from '../../common/pad/verify/laps.js';
import { layerRules } from '../../common/pad/verify/layer-rules.js';
import {
  placedLayers,
  placedTopLayers,
  type PlacedLayer,
} from '../../common/pad/verify/placed-layer.js';
import { sideRules } from '../../common/pad/verify/sides.js';
import { topMeshRules } from '../../common/pad/verify/top-mesh.js';
import { columnSolid } from '../../common/starters/base.js';
import { runThrough } from '../../common/starters/brief.js';
import { placedCage, type PlacedCage } from '../../common/starters/verify/placed-cage.js';
import { shallowConfinement, starterRules } from '../../common/starters/verify/rules.js';
import { verifyTransfer } from '../../common/starters/verify/transfer.js';
import { describeFailures, passes, together, type Verdict } from '../../common/verdict.js';
import { baseOf } from '../base.js';
import { isFlat, slabOf, solidOf } from '../concrete.js';
import { isLoaded, type Footing, type LoadedFooting } from '../geometry.js';
import { grossSection } from '../sections.js';
import { stressAt, unreinforcedCheck } from './flexure.js';
import { layerStrength } from './layers.js';
import { pedestalBearing, pedestalRules } from './pedestal.js';
import { punchingChecks } from './punching.js';
import { verifySoil } from './soil.js';

export interface FootingVerdict extends Verdict {
  /** How many of the reservations a deeper pad might remove. */
  readonly shallow: number;
  /** Whether the starters, their ties or a pedestal break a rule that no depth can mend. */
  readonly badCage: boolean;
}

/** What can be said of a pad with no bars. Punching is taken at the mean depth of a usual mesh. */
export function concreteChecks(pad: LoadedFooting): Check[] {
  const level = pad.brief.materials.covers.bottom + USUAL_MESH_BAR;
  return [
    ...verifySoil(pad).checks,
    ...punchingChecks(pad, level),
    ...pedestalBearing(pad),
    ...padRules(slabOf(pad), Infinity),
  ];
}

function verifyStrength(
  pad: LoadedFooting,
  layers: readonly PlacedLayer[],
  cage: PlacedCage | undefined,
): Verdict {
  const verdicts = layers.map((layer) => layerStrength(pad, layer));
  if (layers.length > 0) {
    const meanDepth = sum(layers, ({ d }) => d) / layers.length;
    verdicts.push({ checks: punchingChecks(pad, pad.depth - meanDepth), reservations: [] });
  }
  const bare = WAYS.filter((way) => !layers.some((layer) => layer.way === way));
  verdicts.push({ checks: bare.map((way) => unreinforcedCheck(pad, way)), reservations: [] });
  verdicts.push({ checks: pedestalBearing(pad), reservations: [] });
  if (cage) verdicts.push(verifyTransfer(baseOf(pad), cage));
  return together(verdicts);
}

/**
 * Judges a footing's placed bars. With no loads only their fit can fail, and a broken rule of
 * detailing is a warning.
 */
export function verifyFooting(pad: Footing, sets: readonly BarSet[]): FootingVerdict {
  const base = baseOf(pad);
  const slab = slabOf(pad);
  const layers = placedLayers(pad, sets);
  const top = placedTopLayers(pad, sets);
  const cage = placedCage(base, sets);

  const fit = verifyBaseFit(
    sets,
    [...solidOf(pad), ...columnSolid(base)],
    pad.brief.settings,
    runThrough(pad.brief),
  );
  const starters = cage ? starterRules(base, cage) : NOTHING_TO_JUDGE;
  const confinement = cage ? shallowConfinement(base, cage) : [];
  const pedestal = pedestalRules(pad, sets);
  const laps = [...layers, ...top].map((layer) =>
    verifyMeshLaps(slab, layer, (along) => stressAt(pad, layer, along)),
  );
  const rules = [
    ...layers.flatMap((layer) =>
      layerRules(pad, layer, isFlat(pad) ? undefined : grossSection(pad, layer.way)),
    ),
    ...topMeshRules(slab, top),
    ...sideRules(slab, sets),
    ...pedestal,
    ...laps.flatMap(({ checks }) => checks),
    ...starters.checks,
    ...padRules(slab, thickest(sets)),
  ];
  const reservations = [
    ...starters.reservations,
    ...confinement,
    ...laps.flatMap((each) => each.reservations),
    ...fit.reservations,
  ];
  if (!isLoaded(pad)) {
    return {
      checks: fit.checks,
      reservations: [...reservations, ...describeFailures(rules)],
      shallow: 0,
      badCage: false,
    };
  }

  const soil = verifySoil(pad);
  const strength = verifyStrength(pad, layers, cage);
  return {
    checks: [...soil.checks, ...strength.checks, ...rules, ...fit.checks],
    reservations: [...soil.reservations, ...strength.reservations, ...reservations],
    shallow: strength.reservations.length + confinement.length,
    badCage: !passes(starters) || !passes({ checks: pedestal }),
  };
}
