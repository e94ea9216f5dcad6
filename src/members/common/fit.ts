import {
  first,
  isNonEmpty,
  itemAt,
  mapNonEmpty,
  maxBy,
  minBy,
  unique,
  type NonEmpty,
} from '../../common/lists.js';
import { figure, roundDown } from '../../common/numbers.js';
import { LARGEST_LAPPED_BAR } from '../../is456/anchorage.js';
import { check, type Check } from '../../model/calculation.js';
import type { Detailing } from '../../model/member.js';
import type { Clash } from '../../model/place.js';
import type { Settings } from '../../model/settings.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { approaches, FIT_TOLERANCE, type Approach } from '../../rebar/clashes.js';
import { clearances, type Clearance, type Solid } from '../../rebar/cover.js';
import type { Arc, Straight } from '../../rebar/path.js';
import { legDimension } from '../../rebar/shape.js';
import type { Verdict } from './verdict.js';

/** "the bottom 20 mm bars (M-1)". */
export function describeSet({ role, size, mark }: BarSet): string {
  const noun = /[^s]s$/.test(role)
    ? `${size.diameter} mm ${role}`
    : `${role.replace('_', ' ')} ${size.diameter} mm bars`;
  return `the ${noun}${mark ? ` (${mark.text})` : ''}`;
}

/** Whether a straight or a bend belongs to a hook or leg that the user dictated. */
function dictated({ dictatedLegs = [] }: BarSet, part: Straight | Arc): boolean {
  if (dictatedLegs.includes(part.index)) return true;
  return part.kind === 'arc' && dictatedLegs.includes(part.index + 1);
}

/** Within the tolerance of the geometry, a shortfall is none. */
function measured(value: number, needed: number): number {
  return value < needed && value >= needed - FIT_TOLERANCE ? needed : value;
}

function legWarning({ set, part, face, cover }: Clearance): string {
  const { dictatedLegs = [], shape } = set;
  const leg = dictatedLegs.includes(part.index) ? part.index : first(dictatedLegs);
  const noun = itemAt(shape.legs, leg).kind === 'hook' ? 'hook' : 'leg';
  const length = legDimension(shape, leg);
  const room = Math.max(roundDown(length - (face.cover - cover), 5), 0);
  const fault =
    cover < 0
      ? `stands ${figure(-cover, 0)} mm out of the concrete`
      : `leaves ${figure(cover, 0)} mm of the ${face.cover} mm ${face.name} cover`;
  return (
    `The ${figure(length, 0)} mm ${noun} of ${describeSet(set)} does not fit upright: ` +
    `it ${fault}. Tilt it, shorten it (leg: ${room}), ` +
    'or leave hooks out to have the ends detailed.'
  );
}

function spareCover({ cover, face }: Clearance): number {
  return cover - face.cover;
}

function coverCheck({ set, face, cover }: Clearance): Check {
  return check({
    name: 'cover',
    clause: 'IS 456 cl. 26.4.1',
    unit: 'mm',
    demand: face.cover,
    capacity: measured(cover, face.cover),
    where: `from ${describeSet(set)} to the ${face.name} face`,
    remedy: 'Use a larger section, or fewer or smaller bars.',
  });
}

/** Of one set: the worst of its dictated legs, if any lacks its cover. */
function dictatedLegWarnings(own: readonly Clearance[]): string[] {
  const short = own.filter(
    (each) => dictated(each.set, each.part) && spareCover(each) < -FIT_TOLERANCE,
  );
  const worst = minBy(short, spareCover);
  return worst ? [legWarning(worst)] : [];
}

function coverVerdict(sets: readonly BarSet[], solid: Solid): Verdict {
  const bySet = sets.map((set) => clearances(set, solid));
  const judged = bySet.flat().filter(({ set, part }) => !dictated(set, part));
  const worst = minBy(judged, spareCover);
  return {
    checks: worst ? [coverCheck(worst)] : [],
    reservations: bySet.flatMap(dictatedLegWarnings),
  };
}

function pairName({ sets: [a, b] }: Approach): string {
  return describeSet(a) === describeSet(b)
    ? describeSet(a)
    : `${describeSet(a)} and ${describeSet(b)}`;
}

function isClash({ clear }: Approach): boolean {
  return clear < -FIT_TOLERANCE;
}

function involvesDictatedLeg({ sets, parts }: Approach): boolean {
  return dictated(sets[0], parts[0]) || dictated(sets[1], parts[1]);
}

function gapChecks(judged: readonly Approach[]): Check[] {
  const sideBySide = judged.filter((each) => each.needed > 0);
  const tightest = minBy(sideBySide, (each) => each.clear - each.needed);
  if (!tightest) return [];
  return [
    check({
      name: 'bar gap',
      clause: 'IS 456 cl. 26.3.2',
      unit: 'mm',
      demand: tightest.needed,
      capacity: measured(tightest.clear, tightest.needed),
      where: `between ${pairName(tightest)}`,
      remedy: 'The bars do not fit. Use a wider section, or fewer or smaller bars.',
    }),
  ];
}

function placeOfClash(clash: Approach): string {
  const point = clash.at.map((value) => figure(value, 0)).join(', ');
  return `between ${pairName(clash)}, at ${point}`;
}

function clashCheck(clashes: readonly Approach[]): Check {
  return check({
    name: 'clashes',
    clause: 'IS 456 cl. 12.3',
    unit: '',
    demand: clashes.length,
    capacity: 0,
    where: clashes[0] && placeOfClash(clashes[0]),
    remedy: 'Two bars are in the same place. Use a larger section, or fewer bars.',
  });
}

/**
 * Where the bars of a member overlap, if it fails for that or is warned of its hooks. In any other
 * member, bars meet only where the fixer slides a link aside.
 */
export function clashesWithin({ bars, checks }: Detailing, aggregate: number): Clash[] {
  const hasFailed = checks.some(({ name, ok }) => name === 'clashes' && !ok);
  if (!hasFailed && !bars.some(({ dictatedLegs }) => dictatedLegs?.length)) return [];
  return approaches(bars, aggregate)
    .filter((each) => isClash(each) && (hasFailed || involvesDictatedLeg(each)))
    .map((each) => ({ at: each.at, words: `${pairName(each)} overlap.` }));
}

function hookWarning(meeting: Approach): string {
  return (
    `The hooks of ${pairName(meeting)} meet other bars. ` +
    'Turn them aside when fixing, or leave out hooks, leg and anchorage to have the ends detailed.'
  );
}

/** Whether two bars that run side by side need no gap. */
type MayTouch = (pair: Approach) => boolean;

/** Whether one of two bars that meet is a link that the fixer slides aside. */
type MaySlide = (pair: Approach) => boolean;

function spacingVerdict(all: readonly Approach[], mayTouch: MayTouch): Verdict {
  const judged = all.filter((each) => !involvesDictatedLeg(each));
  const spaced = judged.filter((each) => !mayTouch(each));
  return {
    checks: [...gapChecks(spaced), clashCheck(judged.filter(isClash))],
    reservations: all.filter(isClash).filter(involvesDictatedLeg).map(hookWarning),
  };
}

export function stockLengthCheck(
  sets: NonEmpty<BarSet>,
  { convention, stockLength }: Settings,
): Check {
  const cut = mapNonEmpty(sets, (set) => ({
    set,
    length: convention.cutLength(set.shape, set.steel).length,
  }));
  const longest = maxBy(cut, ({ length }) => length);
  return check({
    name: 'stock length',
    clause: 'IS 456 cl. 26.2.5',
    unit: 'mm',
    demand: longest.length,
    capacity: stockLength,
    where: `for ${describeSet(longest.set)}`,
    remedy:
      longest.set.size.diameter > LARGEST_LAPPED_BAR
        ? `Bars over ${LARGEST_LAPPED_BAR} mm may not be lapped: use smaller bars or longer stock.`
        : 'There is no place to lap them: use longer stock, or smaller or straight bars.',
  });
}

export function bendsCheck(sets: readonly BarSet[]): Check {
  const cramped = sets.filter((set) => set.shape.legs.some((leg) => leg.straight < -FIT_TOLERANCE));
  return check({
    name: 'bends',
    clause: 'IS 456 cl. 12.2',
    unit: '',
    demand: cramped.length,
    capacity: 0,
    where: cramped[0] && `for ${describeSet(cramped[0])}`,
    remedy: 'A leg is too short for its bends. Use a smaller bar or a larger section.',
  });
}

/** Whether bars can be cut, bent and fixed in their concrete, whatever the member. */
export function verifyFit(
  sets: readonly BarSet[],
  solid: Solid,
  settings: Settings,
  mayTouch: MayTouch = () => false,
  maySlide: MaySlide = () => false,
): Verdict {
  if (!isNonEmpty(sets)) return { checks: [], reservations: [] };
  const cover = coverVerdict(sets, solid);
  const fixed = approaches(sets, settings.aggregate).filter((each) => !maySlide(each));
  const spacing = spacingVerdict(fixed, mayTouch);
  return {
    checks: [
      ...cover.checks,
      ...spacing.checks,
      stockLengthCheck(sets, settings),
      bendsCheck(sets),
    ],
    reservations: unique([...cover.reservations, ...spacing.reservations]),
  };
}
