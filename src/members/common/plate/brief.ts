// Reads a plate's outline and openings, and refuses those that cannot be. Lengths are in mm.
import { itemAt } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { mapPair, type Pair } from '../../../common/pairs.js';
import {
  across,
  along,
  directionTo,
  gapBetween,
  minus,
  sidesOf,
  type Polygon,
} from '../../../common/plan.js';
import {
  anticlockwise,
  areaOf,
  signedArea,
  without,
  type Region,
} from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { Misread } from '../../../input/misread.js';
import type { Report } from '../../../input/problems.js';
import { areaRound, areNear, cornersOf } from '../mesh/clip.js';
import { gapBetweenSides } from '../mesh/verify.js';
import { widthOf } from '../strip/axes.js';
import type { Area } from '../strip/chairs.js';
import { sizeOf, type Hole } from './plate.js';
import { itemsIn, readCorners, readPoint } from './points.js';

/** Corners or sides that are closer than this touch. */
const TOUCHING = 1;
/** An outline or an opening that is narrower was typed in metres, or has its corners in a line. */
const NARROWEST = { outline: 400, opening: 20 };
const WIDEST_OUTLINE = 150_000;
const IN_METRES = 'Figures are in mm, unless they have a unit: 3.5 m.';
/** In mm²: the rounding of corners. */
const NO_AREA = 50;
/** The sine of a turn that is none. */
const STRAIGHT_ON = 1e-6;

/** An outline from the corner of the rectangle round it, and where that corner was as typed. */
export interface Shape {
  readonly outline: Polygon;
  readonly corner: Vec2;
}

export function nameOfPoint(point: Vec2): string {
  return point.map((each) => figure(each, 0)).join(', ');
}

interface Item<T> {
  readonly value: T;
  readonly index: number;
}

function readEach<T>(
  key: string,
  typed: readonly string[],
  read: (words: string) => T | Misread,
  report: Report,
): Item<T>[] | undefined {
  const all = typed.flatMap((text, index) =>
    itemsIn(text).map((words) => ({ value: read(words), index })),
  );
  for (const { value, index } of all)
    if (value instanceof Misread) report([key, index], `${key}: ${value.message}`, value.fix);
  const good = all.filter((item): item is Item<T> => !(item.value instanceof Misread));
  return good.length === all.length ? good : undefined;
}

/** Without a corner that is given twice, as the first often is, or one that is no turn. */
function trueCorners(points: readonly Vec2[]): Polygon {
  const distinct = sidesOf(points).flatMap(([from, to]) =>
    gapBetween(from, to) > TOUCHING ? [from] : [],
  );
  return sidesOf(distinct).flatMap(([corner, next], i) => {
    const [before, after] = [
      directionTo(itemAt(distinct, i - 1), corner),
      directionTo(corner, next),
    ];
    const goesOn = Math.abs(across(before, after)) < STRAIGHT_ON && along(before, after) > 0;
    return goesOn ? [] : [corner];
  });
}

/** Two sides that meet, and are not neighbours. */
function crossingOf(polygon: Polygon): Pair<Pair<Vec2>> | undefined {
  const sides = sidesOf(polygon);
  for (const [i, side] of sides.entries()) {
    const others = sides.slice(i + 2, i === 0 ? -1 : undefined);
    const met = others.find((other) => gapBetweenSides(side, other) < TOUCHING);
    if (met) return [side, met];
  }
  return undefined;
}

function faultOfOutline(typed: readonly Vec2[], corners: Polygon): Misread | undefined {
  const inOrder = 'List three or more corners, in order round the edge.';
  const size = sizeOf({ outline: typed });
  const described = size.map((side) => figure(side, 2)).join(' × ');
  if (typed.length < 3) return new Misread('It has fewer than three corners.', inOrder);
  if (Math.min(...size) < NARROWEST.outline)
    return new Misread(`It is only ${described} mm.`, IN_METRES);
  if (Math.max(...size) > WIDEST_OUTLINE)
    return new Misread(`It is ${described} mm.`, 'Part it at its joints.');
  const crossing = crossingOf(corners)?.map((side) => side.map(nameOfPoint).join(' to '));
  if (crossing)
    return new Misread(
      `It crosses itself: the side ${crossing.join(' meets the side ')}.`,
      inOrder,
    );
  if (corners.length < 3 || Math.abs(signedArea(corners)) < NARROWEST.outline ** 2 / 2)
    return new Misread('It encloses next to nothing.', inOrder);
  return undefined;
}

/** Nothing, once a fault has been reported. */
export function readOutline(typed: readonly string[], report: Report): Shape | undefined {
  const points = readEach('outline', typed, readPoint, report)?.map(({ value }) => value);
  if (!points) return undefined;
  const corners = trueCorners(points);
  const fault = faultOfOutline(points, corners);
  if (fault) {
    report(['outline'], `outline: ${fault.message}`, fault.fix);
    return undefined;
  }
  const corner = mapPair(areaRound(corners), ([least]) => least);
  return { outline: anticlockwise(corners).map((point) => minus(point, corner)), corner };
}

export function liesWithin(polygon: Polygon, region: Region): boolean {
  return areaOf(without([polygon], region)) < NO_AREA;
}

/** Where openings may lie. */
export interface Field {
  readonly region: Region;
  /** "the slab". */
  readonly name: string;
  /** How its points are measured, and what they run from and to. */
  readonly hint: string;
  /** A point as it is typed, in the member's axes. */
  toOwn(point: Vec2): Vec2;
}

/** That of a plate. */
export function fieldOf({ outline, corner }: Shape, name: string): Field {
  const [x, y] = mapPair(
    sizeOf({ outline }),
    (side, axis) => `${figure(corner[axis], 0)} to ${figure(corner[axis] + side, 0)}`,
  );
  const hint = `The rectangle round ${name} runs from ${x} in x, and from ${y} in y.`;
  return { region: [outline], name, hint, toOwn: (point) => minus(point, corner) };
}

function faultOfHole(
  { name, area }: Hole,
  others: readonly Hole[],
  field: Field,
): Misread | undefined {
  if (Math.min(...area.map(widthOf)) < NARROWEST.opening)
    return new Misread(
      `The opening ${name} has next to no width.`,
      `Give opposite corners. ${IN_METRES}`,
    );
  if (!liesWithin(cornersOf(area), field.region))
    return new Misread(
      `The opening ${name} is not within ${field.name}.`,
      `Check its corners. ${field.hint}`,
    );
  if (field.region.some((part) => liesWithin(part, [cornersOf(area)])))
    return new Misread(`The opening ${name} leaves nothing round it.`, 'Check its corners.');
  const met = others.find((other) => areNear(other.area, area));
  return (
    met &&
    new Misread(
      `The openings ${met.name} and ${name} overlap.`,
      'Keep them apart, or make them one.',
    )
  );
}

export function areaBetween(corners: Pair<Vec2>, { toOwn }: Field): Area {
  return areaRound(corners.map(toOwn));
}

export function readHoles(
  typed: readonly string[] | undefined,
  field: Field,
  report: Report,
): Hole[] {
  const holes: Hole[] = [];
  for (const { value, index } of readEach('openings', typed ?? [], readCorners, report) ?? []) {
    const hole = { name: value.map(nameOfPoint).join(' to '), area: areaBetween(value, field) };
    const fault = faultOfHole(hole, holes, field);
    if (fault) report(['openings', index], fault.message, fault.fix);
    else holes.push(hole);
  }
  return holes;
}
