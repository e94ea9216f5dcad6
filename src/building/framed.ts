// A building whose frame is analysed. If bars do not fit a size that was chosen, it is tried again
// with a larger one.
import type { Report } from '../input/problems.js';
import { analyseBuilding } from './analysis/index.js';
import type { Framing } from './analysis/input.js';
import { nextSection, sizesOpen } from './analysis/sizes.js';
import { openTrials } from './analysis/trials.js';
import type { Gathered } from './gather.js';
import { detailBuilding, type Commission, type DetailedBuilding } from './index.js';
import type { Site } from './input.js';
import type { Placed, Sizes } from './layout/places.js';
import { openWorkshop } from './workshop.js';

const MOST_RETRIES = 2;

/** Whatever its storeys or groups, an entry is known by where it was written. */
type Least = ReadonlyMap<Report, Sizes>;

function failuresIn({ members }: DetailedBuilding): DetailedBuilding['members'] {
  return members.filter(({ member }) => member.status === 'failed');
}

function mayBeTooSmall({ member }: Gathered): boolean {
  return !member.checks.some(({ name, ok }) => name === 'ordinary beam' && !ok);
}

/** A step up for each entry that failed at a chosen size: a column's section, or else the depth. */
function raised(written: readonly Placed[], built: DetailedBuilding, before: Least): Least {
  const least = new Map(before);
  for (const entry of failuresIn(built)
    .filter(mayBeTooSmall)
    .flatMap(({ entries }) => entries)) {
    const placed = written.find((each) => each.entry.report === entry.report);
    if (!placed || entry.type.type === 'slab') continue;
    const open = sizesOpen(placed).filter((key) => entry.type.type === 'column' || key === 'depth');
    const sizes = Object.fromEntries(open.map((key) => [key, Number(entry.values[key])]));
    if (open.length > 0) least.set(entry.report, nextSection(sizes));
  }
  return least;
}

/** Nothing, once a fault has been reported. */
export function detailFramed(
  site: Site,
  framing: Framing,
  written: readonly Placed[],
  commission: Commission,
): DetailedBuilding | undefined {
  const { settings, work, isFaulty } = commission;
  const attempt = (least: Least): DetailedBuilding | undefined =>
    work.step(() => {
      const leastOf = ({ entry }: Placed): Sizes => least.get(entry.report) ?? {};
      const workshop = openWorkshop(settings, work);
      const job = { site, framing, workshop, trials: openTrials(workshop), leastOf, isFaulty };
      const analysis = work.step(() => analyseBuilding(written, job));
      return analysis && detailBuilding(analysis.solution.frame, commission, analysis);
    });
  let least: Least = new Map();
  let latest = attempt(least);
  let best = latest;
  for (let retry = 0; latest && best && retry < MOST_RETRIES && !isFaulty(); retry++) {
    const next = raised(written, latest, least);
    if ([...next].every(([report, sizes]) => least.get(report) === sizes)) break;
    least = next;
    latest = attempt(least);
    if (!latest || failuresIn(latest).length > failuresIn(best).length) break;
    if (failuresIn(latest).length < failuresIn(best).length) best = latest;
  }
  return best;
}
