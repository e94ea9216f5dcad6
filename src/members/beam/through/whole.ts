// One face of a line of beams is placed as that of one beam, whose section is what they all share.
import { first, largest, last, neighbours } from '../../../common/lists.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import type { Solid } from '../../../rebar/cover.js';
import { NO_BARS } from '../brief/given/index.js';
import type { Arrangement, BeamBrief } from '../brief/index.js';
import { shapeBeam, type Beam } from '../geometry/index.js';
import { cageOf } from '../place/cage.js';
import { placeEntries } from '../place/index.js';
import type { Line } from '../place/lines.js';
import type { Surroundings } from '../surroundings.js';
import { verifyBeam } from '../verify/index.js';
import { FITTING_CHECKS } from '../verify/joints.js';
import type { Lot } from './joining.js';
import type { Part } from './parts.js';
import type { Plan } from './plans.js';
import { isDesigned } from './resizing.js';

/** The concrete that runs the whole length of a line, in mm, and what is round it. */
export interface Whole {
  readonly length: number;
  readonly width: number;
  readonly depth: number;
  readonly surroundings: Surroundings;
}

export interface PlacedLot extends Lot {
  readonly lines: readonly Line[];
  readonly sets: readonly BarSet[];
}

/** In the axes of the line. */
export interface PlacedFace {
  readonly lots: readonly PlacedLot[];
  readonly solid: Solid;
}

/** In mm. A support that comes this near to an end is at it. */
const AT_END = 1;

function arrangementOf(
  lead: Arrangement,
  { length, surroundings: { joints } }: Whole,
): Arrangement {
  const overhang = (clear: number): number => (clear > AT_END ? clear : 0);
  return {
    ...lead,
    cantilever: false,
    measured: 'clear',
    spans: neighbours(joints).map(([one, next]) => next.from - one.to),
    supportWidths: joints.map(({ from, to }) => to - from),
    overhangs: [overhang(first(joints).from), overhang(length - last(joints).to)],
    fixed: [false, false],
    onward: undefined,
  };
}

/** Under IS 13920 laps keep 2d from the columns, so d is that of the deepest beam. */
function beamOf(parts: readonly Part[], whole: Whole, plan: Plan): Beam {
  const lead = first(parts).beam.brief;
  const main = plan.map(({ callout }) => callout).filter((callout) => !isDesigned(callout));
  const brief: BeamBrief = {
    ...lead,
    width: whole.width,
    surroundings: whole.surroundings,
    arrangement: arrangementOf(lead.arrangement, whole),
    given: { ...NO_BARS, main, wishes: lead.given.wishes, anchorage: lead.given.anchorage },
    ...{ endDepth: undefined, forces: undefined, framed: undefined, continuation: undefined },
  };
  const nominalDepth = largest(parts, ({ beam }) => beam.nominalDepth);
  return { ...shapeBeam(brief, whole.depth), nominalDepth };
}

/** Gives nothing if the bars cannot pass the joints of the line, or be anchored at its ends. */
export function placeFace(
  parts: readonly Part[],
  whole: Whole,
  plan: Plan,
): PlacedFace | undefined {
  const beam = beamOf(parts, whole, plan);
  const linkDiameter = largest(parts, ({ cage }) => cage.linkDiameter);
  const legs = largest(parts, ({ cage }) => cage.seats.length);
  const cage = cageOf(beam, linkDiameter, legs);
  const main = plan.map(({ callout }) => callout);
  const { lines, sets } = placeEntries(beam, { cage, main, side: undefined });
  const lots = plan.map((lot) => ({
    ...lot,
    lines: lines.filter(({ bars }) => bars === lot.callout),
    sets: sets.get(lot.callout) ?? [],
  }));
  // Each beam judges the gaps between the bars that it counts on.
  const { checks } = verifyBeam(beam, undefined, [...sets.values()].flat());
  const isStuck = checks.some(
    ({ name, ok }) => !ok && name !== 'bar gap' && FITTING_CHECKS.has(name),
  );
  return isStuck ? undefined : { lots, solid: beam.solid };
}
