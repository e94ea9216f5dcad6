import { first, largest, last, smallest, sum } from '../../common/lists.js';
import { gapBetween } from '../../common/plan.js';
import { DOWN, UP } from '../../common/vectors.js';
import { developmentLength, tensionLap } from '../../is456/anchorage.js';
import {
  CLOSEST_PILE_LINKS,
  FEWEST_PILE_BARS,
  LEAST_PILE_STEEL,
  PILE_COVER,
  pileBarGap,
  SMALLEST_PILE_BAR,
  SMALLEST_PILE_LINK,
} from '../../is456/piles.js';
import { check, type Check } from '../../model/calculation.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { FIT_TOLERANCE } from '../../rebar/clashes.js';
import type { Face, Solid } from '../../rebar/cover.js';
import { clearOf, rodsOf } from '../../rebar/rods.js';
import { thickest, thinnest } from '../column/bars.js';
import { circle, grossArea, sideFaces } from '../column/geometry.js';
import { describeSet, verifyFit } from '../common/fit.js';
import { durabilityCheck } from '../common/materials.js';
import { developmentOf } from '../common/strip/ends.js';
import { describeFailures, governing, type Verdict } from '../common/verdict.js';
import type { Pile } from './brief.js';
import { centreOf } from './geometry.js';
import { anchorageAbove, lapsOf } from './measure.js';
import { setsOf, type PlacedCage } from './place/index.js';
import type { PileSurroundings } from './surroundings.js';

const SP_34 = 'SP 34 cl. 6.9';
const IS_2911 = 'IS 2911-1-2 cl. 6.11.4';

/** The shaft, and the cap above it. A lone pile's cap is taken to be large enough. */
function solidOf(pile: Pile, cap: PileSurroundings | undefined): Solid {
  const { covers } = pile.materials;
  const toe: Face = { name: 'toe', normal: DOWN, offset: 0, cover: covers.end };
  const soffit: Face = { name: 'soffit', normal: DOWN, offset: -pile.length, cover: 0 };
  const shaft = [...sideFaces(circle(pile.diameter), centreOf(pile), covers.side), toe];
  if (!cap) return [shaft, [soffit]];
  const offset = pile.length + cap.capDepth;
  const top: Face = { name: "cap's top", normal: UP, offset, cover: cap.topCover };
  return [
    [...shaft, top],
    [soffit, top, ...cap.sides],
  ];
}

function capClashCheck(heads: readonly BarSet[], { rods }: PileSurroundings): Check {
  const clashing = heads.filter((bar) =>
    rodsOf(bar).some((own) => rods.some((rod) => clearOf(own, rod).clear < -FIT_TOLERANCE)),
  );
  return check({
    name: 'clashes in the cap',
    clause: 'IS 456 cl. 12.3',
    unit: '',
    demand: clashing.length,
    capacity: 0,
    remedy: "No turn of the cage clears the bars there. Use fewer bars, or move the cap's.",
  });
}

/** Between bars at the head, where they all are. */
function closestGap(heads: readonly BarSet[]): number {
  const gap = (one: BarSet, other: BarSet): number => {
    const [x, y] = last(one.path).to;
    const [otherX, otherY] = last(other.path).to;
    return gapBetween([x, y], [otherX, otherY]) - (one.size.diameter + other.size.diameter) / 2;
  };
  return smallest(heads, (one) =>
    smallest(heads, (other) => (one === other ? Infinity : gap(one, other))),
  );
}

function mainBarRules(pile: Pile, heads: readonly BarSet[]): Check[] {
  return [
    check({
      name: 'least steel',
      clause: SP_34,
      unit: 'mm²',
      demand: LEAST_PILE_STEEL * grossArea(circle(pile.diameter)),
      capacity: sum(heads, ({ size }) => size.area),
      where: 'at the head',
    }),
    check({
      name: 'number of bars',
      clause: IS_2911,
      unit: '',
      demand: FEWEST_PILE_BARS,
      capacity: heads.length,
    }),
    check({
      name: 'size of bars',
      clause: IS_2911,
      unit: 'mm',
      demand: SMALLEST_PILE_BAR,
      capacity: thinnest(heads),
    }),
    check({
      name: 'room for the concrete',
      clause: IS_2911,
      unit: 'mm',
      demand: pileBarGap(pile.settings.aggregate),
      capacity: closestGap(heads),
      where: 'between the main bars',
    }),
    check({
      name: 'cover to the main bars',
      clause: SP_34,
      unit: 'mm',
      demand: PILE_COVER,
      capacity: pile.materials.covers.side + Math.max(thickest(pile.zones), 0),
    }),
    durabilityCheck(pile.materials, thickest(heads)),
  ];
}

function tieRules(ties: readonly BarSet[]): Check[] {
  if (ties.length === 0) return [];
  return [
    check({
      name: 'size of ties',
      clause: IS_2911,
      unit: 'mm',
      demand: SMALLEST_PILE_LINK,
      capacity: thinnest(ties),
    }),
    check({
      name: 'room for the concrete between ties',
      clause: SP_34,
      unit: 'mm',
      demand: CLOSEST_PILE_LINKS,
      capacity: smallest(ties, ({ spacing }) => spacing ?? Infinity),
    }),
  ];
}

/** A pile's bars are in compression, unless the designer says otherwise. */
function anchorageRule(pile: Pile, bar: BarSet): Check {
  const { settings, materials } = pile;
  const { size, steel } = bar;
  return check({
    name: 'anchorage in the cap',
    clause: 'IS 456 cl. 26.2.1',
    unit: 'mm',
    demand: developmentLength(
      settings.method,
      size.diameter,
      steel,
      materials.concrete,
      'compression',
    ),
    capacity: anchorageAbove(bar, pile.length),
    where: `for ${describeSet(bar)}, in compression`,
  });
}

function lapRules(pile: Pile, { main }: PlacedCage): Check[] {
  const { method } = pile.settings;
  return main.flatMap(lapsOf).map(({ bar, from, to }) =>
    check({
      name: 'lap length',
      clause: 'IS 456 cl. 26.2.5.1(c)',
      unit: 'mm',
      demand: tensionLap(developmentOf(pile, bar), bar.size.diameter, false, false, method),
      capacity: to - from,
      where: `for ${describeSet(bar)}`,
    }),
  );
}

/** Of an odd number of bars, the larger half may be lapped together; and so in each group. */
function staggerWarnings({ main: groups }: Pile, { main }: PlacedCage): string[] {
  const laps = main.flatMap(lapsOf);
  const together = largest(
    laps,
    (lap) => laps.filter(({ from, to }) => from <= lap.from && to > lap.from).length,
  );
  if (together <= sum(groups, ({ count }) => Math.ceil(count / 2))) return [];
  return [
    'More than half of the main bars are lapped together, against the advice of ' +
      'IS 456 cl. 26.2.5. Use longer stock.',
  ];
}

/** The bars are the drawing's, so only their fit can fail. A broken rule is a warning. */
export function verifyPile(
  pile: Pile,
  cage: PlacedCage,
  cap: PileSurroundings | undefined,
): Verdict {
  const heads = cage.main.map(first);
  const fit = verifyFit(setsOf(cage), solidOf(pile, cap), pile.settings);
  const rules = [
    ...mainBarRules(pile, heads),
    ...tieRules(cage.ties),
    ...governing(heads.map((bar) => anchorageRule(pile, bar))),
    ...governing(lapRules(pile, cage)),
  ];
  return {
    checks: [
      ...fit.checks,
      ...(cap ? [capClashCheck(heads, cap)] : []),
      ...rules.filter(({ ok }) => ok),
    ],
    reservations: [...fit.reservations, ...describeFailures(rules), ...staggerWarnings(pile, cage)],
  };
}
