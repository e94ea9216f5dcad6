import { counted, groupBy, inWords, minBy, unique } from '../../common/lists.js';
import { gapBetween } from '../../common/plan.js';
import type { Vec2, Vec3 } from '../../common/vectors.js';
import { describeSet } from '../../members/common/fit.js';
import type { BarSet } from '../../rebar/bar-set.js';
import type { Element, Frame } from '../frame.js';
import { nameOf, nearestLine } from '../grid.js';

/** Something that the verifier finds wrong at one place. */
export interface Fault {
  /** Those that fail by it. */
  readonly elements: readonly Element[];
  readonly place: { readonly at: string; readonly level: string };
  readonly message: string;
  /** What would fit. */
  readonly remedy: string;
  /** If the user's own words made it so, it is only warned of. */
  readonly isDictated?: boolean;
  /** Of a clash: each overlap that it stands for. */
  readonly points?: readonly Vec3[];
}

export function fails({ isDictated }: Fault): boolean {
  return !isDictated;
}

/** In mm. A point this near to a crossing is in its joint. */
const JOINT = 450;
/** In mm. Other points are named in steps of this. */
const NAMING_STEP = 100;

/** The grid point and level nearest to a point of the building. */
export function placeNear({ grid, levels }: Frame, [x, y, z]: Vec3): Fault['place'] {
  const crossing: Vec2 = [nearestLine(grid.x, x).at, nearestLine(grid.y, y).at];
  const stepped = (at: number, line: number): number =>
    Math.abs(at - line) <= JOINT / 2
      ? line
      : line + Math.round((at - line) / NAMING_STEP) * NAMING_STEP;
  const isInJoint = gapBetween(crossing, [x, y]) <= JOINT;
  const point: Vec2 = isInJoint ? crossing : [stepped(x, crossing[0]), stepped(y, crossing[1])];
  return { at: nameOf(grid, point), level: minBy(levels, ({ top }) => Math.abs(top - z)).name };
}

/** "the top 16 mm bars of B1". */
export function barsOf(set: BarSet, { entry }: Element): string {
  return `${describeSet(set)} of ${entry.id}`;
}

const MOST_PLACES = 6;
const MOST_SENTENCES = 6;

function placesInWords(faults: readonly Fault[]): string {
  const places = unique(faults.map(({ place }) => place.at));
  const others = places.length - MOST_PLACES;
  const rest = others > 0 ? [counted(others, 'other place')] : [];
  return inWords([...places.slice(0, MOST_PLACES), ...rest]);
}

/** Faults that read alike are one sentence, and a long list is cut short. */
export function faultsInWords(faults: readonly Fault[]): string[] {
  const kinds = [...groupBy(faults, ({ place, message }) => `${place.level} ${message}`).values()];
  const sentences = kinds.slice(0, MOST_SENTENCES).map((alike) => {
    const [{ place, message, remedy }] = alike;
    return `At ${placesInWords(alike)}, ${place.level}: ${message} ${remedy}`;
  });
  const rest = kinds.slice(MOST_SENTENCES).flat();
  return rest.length > 0 ? [...sentences, `There are more at ${placesInWords(rest)}.`] : sentences;
}
