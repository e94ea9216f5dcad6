// The bars of a floor that still meet each other, or the spacers of its beams.
import { first, groupBy, maxBy, unique } from '../../../../common/lists.js';
import { figure } from '../../../../common/numbers.js';
import { boundsOf } from '../../../../rebar/bounds.js';
import { approaches, FIT_TOLERANCE } from '../../../../rebar/clashes.js';
import { clearOf, rodsOf, type Rod } from '../../../../rebar/rods.js';
import { describeSet } from '../../../common/fit.js';
import { coursesMayCross } from './past-beams.js';
import { laidNear, type Site } from './site.js';

/** A fixer mends these by sliding or springing one bar, so they are warned of, once for a panel. */
export function warnOfOverlaps(site: Site): void {
  if (!coursesMayCross(site)) return;
  const owners = new Map(site.laid.map(({ set, owner }) => [set, owner]));
  const { aggregate } = first(site.designed.floors).shared.settings;
  const met = approaches([...owners.keys()], aggregate).filter(
    ({ clear }) => clear < -FIT_TOLERANCE,
  );
  for (const [owner, here] of groupBy(met, ({ sets }) => owners.get(sets[0]))) {
    if (!owner) continue;
    const { sets, clear } = maxBy(here, (each) => -each.clear);
    site.warnings.push({
      owner,
      text:
        `In the panel ${owner.panel.name}, ${sets.map(describeSet).join(' meet ')}, by up to ` +
        `${figure(-clear, 0)} mm. Slide one past the other when fixing.`,
    });
  }
}

/** A spacer is loose, so one that no bar can be slid past is not a clash. But the fixer must know. */
export function warnOfSpacers(site: Site, spacers: readonly Rod[]): void {
  const met = spacers.flatMap((spacer) => {
    const box = boundsOf([spacer.from, spacer.to]);
    const meetsIt = (rod: Rod): boolean => clearOf(rod, spacer).clear < -FIT_TOLERANCE;
    return laidNear(site, box, 2 * spacer.diameter).filter(({ set }) => rodsOf(set).some(meetsIt));
  });
  for (const owner of unique(met.map((each) => each.owner))) {
    site.warnings.push({
      owner,
      text:
        `Some bars of the panel ${owner.panel.name} meet a spacer of a beam. ` +
        'Slide or turn the spacer, to lie between two of them.',
    });
  }
}
