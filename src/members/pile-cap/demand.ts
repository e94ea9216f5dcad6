// What the piles ask of their cap. Forces are in N, and lengths in mm.
import { first, itemAt, largest, maxBy, sum, zip } from '../../common/lists.js';
import { clamp, EPSILON, KN } from '../../common/numbers.js';
import { mapPair, SIDES, type Pair } from '../../common/pairs.js';
import { depthInside } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { check } from '../../model/calculation.js';
import type { Bending, MatDemand, Punched, Shearing, Tie } from '../common/mat/demand.js';
import { facesOf, loadedSides } from '../common/mat/geometry.js';
import { widened } from '../common/mesh/clip.js';
import { WAYS, type Way } from '../common/pad/bars.js';
import { AXIS_OF, otherWay, spanOf } from '../common/pad/geometry.js';
import { criticalPerimeters, punchingOn } from '../common/pad/perimeter.js';
import type { Loads } from '../common/starters/loads.js';
import type { Interval } from '../common/strip/axes.js';
import type { Verdict } from '../common/verdict.js';
import { designReactions, serviceReactions, type Cap, type Reactions } from './reactions.js';

/** One side of the column, along one way. */
interface Flank {
  readonly way: Way;
  readonly toward: 1 | -1;
  /** Where the column's face is. */
  readonly face: number;
  /** "left". */
  readonly name: string;
}

interface Loaded {
  readonly cap: Cap;
  readonly cases: readonly Reactions[];
}

const SIDE_NAMES: Readonly<Record<Way, Pair<string>>> = {
  long: ['left', 'right'],
  short: ['near', 'far'],
};

/** The bars within this many diameters of a pile's centre make its tie. */
const TIE_LANE = 1.5;

function flanksOf({ columns }: Cap, way: Way): Flank[] {
  return facesOf(first(columns), way).map((face, side) => ({
    way,
    face,
    toward: side === 0 ? -1 : 1,
    name: itemAt(SIDE_NAMES[way], side),
  }));
}

/** How far a pile's centre is out beyond a place on a flank. */
function beyond({ way, toward }: Flank, at: number, pile: Vec2): number {
  return toward * (pile[AXIS_OF[way]] - at);
}

/** The greatest sum of the reactions, each times a figure of its pile. */
function worstSum({ cap, cases }: Loaded, times: (pile: Vec2) => number): number {
  const factors = cap.brief.layout.piles.map(times);
  return largest(
    cases,
    (reactions) => sum(zip(reactions, factors), ([load, factor]) => load * factor),
    0,
  );
}

/** IS 456 cl. 34.2.4.2: the share of a pile's load that shears a section, by its centre's place. */
export function shareInShear(outside: number, diameter: number): number {
  return clamp(0.5 + outside / diameter, 0, 1);
}

/** On three piles, the short bars that reach the apex are in a band. */
function bandOf({ bands }: Cap, { way, toward }: Flank): number | undefined {
  return bands.length > 0 && way === 'short' && toward === 1 ? 0 : undefined;
}

function bendingAt(loaded: Loaded, flank: Flank): Bending {
  const { way, face, name } = flank;
  const moment = worstSum(loaded, (pile) => Math.max(beyond(flank, face, pile), 0));
  return {
    way,
    at: face,
    face: 'bottom',
    moment,
    critical: true,
    where: `at the ${name} face of the column`,
  };
}

/** The struts start a quarter of the column's side from its centre. */
function tieAt(loaded: Loaded, flank: Flank): Tie[] {
  const { way, toward, face, name } = flank;
  const { piles, column, diameter } = loaded.cap.brief.layout;
  const node = (column[AXIS_OF[way]] + face) / 2;
  const outer = piles.filter((pile) => beyond(flank, face, pile) > EPSILON);
  const furthest = maxBy(outer, (pile) => beyond(flank, face, pile));
  if (!furthest) return [];
  const lanes = outer.map((pile) => {
    const at = pile[AXIS_OF[otherWay(way)]];
    return widened([at, at], TIE_LANE * diameter);
  });
  const moment = worstSum(loaded, (pile) => (outer.includes(pile) ? beyond(flank, node, pile) : 0));
  const at = furthest[AXIS_OF[way]];
  return [
    {
      way,
      at,
      toward,
      lanes,
      moment,
      band: bandOf(loaded.cap, flank),
      where: `to the ${name} piles`,
    },
  ];
}

/** IS 456 cl. 34.2.4.1(a): on piles, the section is at d/2 from the face. */
function shearAt(loaded: Loaded, flank: Flank, d: number): Shearing[] {
  const { cap } = loaded;
  const { piles, diameter } = cap.brief.layout;
  const { way, toward, face, name } = flank;
  const at = face + (toward * d) / 2;
  const shear = worstSum(loaded, (pile) => shareInShear(beyond(flank, at, pile), diameter));
  const span = largest(piles, (pile) => beyond(flank, face, pile));
  if (shear <= 0 || span <= 0 || at <= 0 || at >= spanOf(cap, way)) return [];
  const atFace = worstSum(loaded, (pile) => shareInShear(beyond(flank, face, pile), diameter));
  return [
    {
      way,
      at,
      face: 'bottom',
      shear,
      where: `at d/2 from the ${name} face of the column`,
      from: 'the piles beyond the section, in part where it cuts them (cl. 34.2.4.2)',
      nearSupport: { shear: atFace, span },
    },
  ];
}

/** From a box about a centre, outwards. */
function outsideBox(centre: Vec2, half: Pair<number>, point: Vec2): number {
  const [x, y] = mapPair(half, (reach, axis) => Math.abs(point[axis] - centre[axis]) - reach);
  return x > 0 && y > 0 ? Math.hypot(x, y) : Math.max(x, y);
}

/** The piles' reactions hold the moments too, so those of the piles outside cross the section. */
function columnPunching({ cap, cases }: Loaded, d: number): Punched[] {
  const { piles, diameter } = cap.brief.layout;
  const column = first(cap.columns);
  const sides = loadedSides(column);
  const half = mapPair(sides, (side) => (side + d) / 2);
  const shares = piles.map((pile) => shareInShear(outsideBox(column.centre, half, pile), diameter));
  const perimeters = criticalPerimeters(cap.outline, column.centre, sides, d).slice(0, 1);
  return perimeters.flatMap((perimeter) =>
    cases.map((reactions) => {
      const crossing = zip(
        piles,
        zip(reactions, shares).map(([load, share]) => load * share),
      );
      const force = sum(crossing, ([, load]) => load);
      const moments = mapPair(SIDES, (axis) =>
        sum(crossing, ([pile, load]) => load * (pile[axis] - column.centre[axis])),
      );
      return { where: 'round the column', sides, shear: punchingOn(perimeter, d, force, moments) };
    }),
  );
}

/** Round the square inside each pile. A section that takes in the column's centre cannot form. */
function pilePunching({ cap, cases }: Loaded, d: number): Punched[] {
  const { piles, diameter, column } = cap.brief.layout;
  const sides: Pair<number> = [diameter * Math.SQRT1_2, diameter * Math.SQRT1_2];
  return piles.flatMap((pile, i) => {
    const force = largest(cases, (reactions) => itemAt(reactions, i));
    return criticalPerimeters(cap.outline, pile, sides, d)
      .filter(({ within }) => depthInside(within, column) < 0)
      .map((perimeter) => ({
        where: 'round a pile',
        sides,
        shear: punchingOn(perimeter, d, force, [0, 0]),
      }));
  });
}

/** The least and the greatest service load on a pile. */
export function pileLoads(cap: Cap, loads: Loads): Interval {
  const all = serviceReactions(cap, loads).flat();
  return [Math.min(...all), Math.max(...all)];
}

function verifyPiles(cap: Cap, loads: Loads): Verdict {
  const { capacity } = cap.brief;
  const [least, most] = pileLoads(cap, loads);
  const mean =
    sum(first(serviceReactions(cap, loads)), (load) => load) / cap.brief.layout.piles.length;
  const bearing =
    capacity &&
    check({
      name: 'pile load',
      clause: 'IS 456 cl. 34.1',
      unit: 'kN',
      demand: most / KN,
      capacity: capacity / KN,
      remedy: 'Use more piles, or stronger ones.',
    });
  const tension =
    least < most &&
    check({
      name: 'pile in tension',
      clause: 'IS 456 cl. 34.1',
      unit: 'kN',
      demand: (mean - least) / KN,
      capacity: mean / KN,
      where: 'of what the moments lift against what the load holds down',
      remedy: 'A cap whose piles pull is not designed. Set the piles further apart.',
    });
  const checks = [...(bearing ? [bearing] : []), ...(tension ? [tension] : [])];
  return { checks, reservations: [] };
}

export function capDemand(cap: Cap, loads: Loads): MatDemand {
  const loaded = { cap, cases: designReactions(cap, loads) };
  const flanks = WAYS.flatMap((way) => flanksOf(cap, way));
  return {
    support: verifyPiles(cap, loads),
    bendings: flanks.map((flank) => bendingAt(loaded, flank)),
    ties: flanks.flatMap((flank) => tieAt(loaded, flank)),
    shears: (way, d) => flanksOf(cap, way).flatMap((flank) => shearAt(loaded, flank, d)),
    punchings: (d) => [...columnPunching(loaded, d), ...pilePunching(loaded, d)],
  };
}
