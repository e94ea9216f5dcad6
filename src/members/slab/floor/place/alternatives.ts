// Other ways to lay one bar that meets another. Lengths are in mm.
import { indices, minBy, sum } from '../../../../common/lists.js';
import { mapPair, type Pair } from '../../../../common/pairs.js';
import { FIT_TOLERANCE } from '../../../../rebar/clashes.js';
import { otherSide, outward, widthOf } from '../../../common/strip/axes.js';
import { keptInConcrete, type Site } from './site.js';
import { runOf, type Course, type Strand, type Tip } from './strands.js';

/** To either side, the least first. */
export const SLIDES = indices(8).flatMap((i) => [5 * (i + 1), -5 * (i + 1)]);
/** A last resort, to pass what lies aslant, as a spacer in a skew beam does. */
const LONG_SLIDES = [50, -50, 60, -60, 70, -70, 80, -80, 90, -90];
export function hasTurnedEnd({ tips }: Strand): boolean {
  return tips.some(({ end }) => end);
}

/** The bar with its legs laid out straight, if there is concrete for all of that. */
function unbent(site: Site, course: Course, { at, tips }: Strand): Strand[] {
  const longer = mapPair(tips, ({ end, ...tip }, side): Tip => {
    const turned = end && 'leg' in end ? end.leg + (end.back ?? 0) : 0;
    return { ...tip, at: tip.at + outward(side) * turned };
  });
  const isWhole = (kept: Strand): boolean =>
    widthOf(runOf(kept.tips)) >= widthOf(runOf(longer)) - FIT_TOLERANCE;
  return keptInConcrete(site, course, { at, tips: longer }).filter(isWhole);
}

function withPlainEnds({ at, tips }: Strand): Strand {
  return { at, tips: mapPair(tips, (tip) => ({ ...tip, end: undefined })) };
}

export function slidBy(
  site: Site,
  course: Course,
  { at, tips }: Strand,
  slides: readonly number[],
): Strand[] {
  const middleOf = (ends: Pair<Tip>): number => sum(ends, (tip) => tip.at) / 2;
  return slides.flatMap((by) => {
    const moved = minBy(course.tipsAt(at + by), (each) =>
      Math.abs(middleOf(each) - middleOf(tips)),
    );
    return moved ? keptInConcrete(site, course, { at: at + by, tips: moved }) : [];
  });
}

/** A cantilever has no other way to stand, so its bars keep their anchorage. */
function mustStayAnchored({ role, face }: Course, strand: Strand): boolean {
  return role === 'main' && face === 'top' && hasTurnedEnd(strand);
}

/** Other ways to lay a bar near its place, the least change first. */
export function nearAlternatives(site: Site, course: Course, strand: Strand): Strand[] {
  const { at, tips } = strand;
  const slid = slidBy(site, course, strand, SLIDES);
  if (mustStayAnchored(course, strand))
    return [...slid, ...[strand, ...slid].flatMap((each) => unbent(site, course, each))];
  const shortened = mapPair(tips, (tip, side) => ({
    at: tip.play?.[otherSide(side)] ?? tip.at,
    rise: tip.rise,
  }));
  return [...slid, withPlainEnds(strand), { at, tips: shortened }, ...slid.map(withPlainEnds)];
}

/** Up to halfway to the next bar. */
export function farAlternatives(site: Site, course: Course, strand: Strand): Strand[] {
  const slides = LONG_SLIDES.filter((by) => Math.abs(by) <= course.bars.spacing / 2);
  return slidBy(site, course, strand, slides);
}
