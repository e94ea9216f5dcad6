import { smallest, sum } from '../../../common/lists.js';
import { clamp } from '../../../common/numbers.js';
import {
  compressionLap,
  gapBetweenLaps,
  LAP_STAGGER,
  tensionLap,
} from '../../../is456/anchorage.js';
import { check, type Check } from '../../../model/calculation.js';
import { FIT_TOLERANCE } from '../../../rebar/clashes.js';
import { governing, type Verdict } from '../../common/verdict.js';
import { isDuctile } from '../brief/index.js';
import type { Demand } from '../demand/index.js';
import { describePlace, spanAt, type Beam } from '../geometry/index.js';
import { gapToNextLap, splicesIn, type Splice } from './lap-spacing.js';
import { lapsOf, runsAt, type Run } from './steel.js';

type LappedEnd = ReturnType<typeof lapsOf>[number];

/** Side bars, and all the bars of a beam with no loads, are taken to be in tension. */
function inTension(beam: Beam, demand: Demand | undefined, lap: LappedEnd): boolean {
  const { face } = lap.run;
  if (!demand || face === 'side') return true;
  const span = spanAt(beam, lap.centre);
  return [lap.from, lap.centre, lap.to].some(
    (x) => demand.at(span, clamp(x, span.from, span.to))[face] > 0,
  );
}

/** In mm. `nearAnother` says whether the next lap is within max(75, 6φ). */
function lengthNeeded(
  beam: Beam,
  demand: Demand | undefined,
  lap: LappedEnd,
  nearAnother: boolean,
): number {
  const { method } = beam.brief.settings;
  const { diameter, development, compressionDevelopment, ys, levelAt } = lap.run;
  if (!inTension(beam, demand, lap)) {
    // IS 13920 cl. 6.2.6.1: an earthquake may put either face in tension.
    const least = isDuctile(beam.brief)
      ? tensionLap(development, diameter, false, false, method)
      : 0;
    return Math.max(compressionLap(compressionDevelopment, diameter, method), least);
  }
  const topCover = beam.depth - levelAt(lap.from) - diameter / 2;
  const sideCover = smallest(ys, (y) => Math.min(y, beam.width - y)) - diameter / 2;
  const crowded = sideCover < 2 * diameter || nearAnother;
  return tensionLap(development, diameter, topCover < 2 * diameter, crowded, method);
}

function lengthCheck(
  beam: Beam,
  demand: Demand | undefined,
  splices: readonly Splice[],
  lap: LappedEnd,
): Check {
  const { run, from, to } = lap;
  const gap = gapBetweenLaps(run.diameter);
  const nearAnother = gapToNextLap(splices, run) < gap - FIT_TOLERANCE;
  return check({
    name: 'lap length',
    clause: 'IS 456 cl. 26.2.5.1(c)',
    unit: 'mm',
    capacity: to - from,
    where: describePlace(spanAt(beam, from), from),
    remedy: nearAnother
      ? `Lengthen the lap, or stagger it: it is within ${gap} of the next.`
      : 'Lengthen the lap.',
    demand: lengthNeeded(beam, demand, lap, nearAnother),
  });
}

function staggerCheck(
  beam: Beam,
  runs: readonly Run[],
  laps: readonly LappedEnd[],
  { run, from, to, centre }: LappedEnd,
): Check {
  const together = laps.filter(
    (other) =>
      other.run.face === run.face &&
      Math.abs(other.centre - centre) < LAP_STAGGER * (to - from) - 1,
  );
  const doubled = laps.filter(
    (other) => other.run.face === run.face && other.from <= centre && centre < other.to,
  );
  const bars =
    sum(runsAt(runs, run.face, centre), (each) => each.ys.length) -
    sum(doubled, (each) => each.run.ys.length);
  return check({
    name: 'bars lapped together',
    clause: 'IS 456 cl. 26.2.5',
    unit: '',
    demand: sum(together, (each) => each.run.ys.length),
    capacity: Math.max(bars / 2, 1),
    where: describePlace(spanAt(beam, centre), centre),
    remedy: 'Stagger the laps, or use longer stock or fewer bars.',
  });
}

/** IS 456 cl. 26.2.5. */
export function verifyLaps(beam: Beam, demand: Demand | undefined, runs: readonly Run[]): Verdict {
  const laps = lapsOf(beam, runs);
  const splices = laps.flatMap((lap) => splicesIn(runs, lap));
  const lengths = laps.map((lap) => lengthCheck(beam, demand, splices, lap));
  const shares = laps
    .filter(({ run }) => run.face !== 'side')
    .map((lap) => staggerCheck(beam, runs, laps, lap));
  // IS 456 recommends lapping no more than half the bars together; IS 13920 requires it.
  const crowded = isDuctile(beam.brief) ? [] : governing(shares).filter(({ ok }) => !ok);
  return {
    checks: [...governing(lengths), ...(crowded.length ? [] : governing(shares))],
    reservations: crowded.map(
      ({ where }) =>
        `More than half the bars are lapped together ${where}. IS 456 cl. 26.2.5 then asks ` +
        'for longer laps or closer stirrups round them.',
    ),
  };
}
