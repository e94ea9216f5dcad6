import type { BarSet } from '../../../rebar/bar-set.js';
import type { WallBars } from '../bars.js';
import type { Wall } from '../brief/index.js';
import { placeKeyBars, placeMat } from './base.js';
import { placeLayers, type Layer } from './lengthwise.js';
import { placeCurtailedBars, placeFrontBars, placeThroughBars, type Course } from './stem.js';

export interface StemBars {
  readonly through: Course;
  readonly curtailed: readonly BarSet[];
  readonly front: Course;
}

export interface PlacedWall extends StemBars {
  readonly toe: Course;
  readonly heel: Course;
  readonly key: Course;
  readonly layers: readonly Layer[];
}

export function placeStem(wall: Wall, bars: WallBars): StemBars {
  const through = placeThroughBars(wall, bars);
  const curtailed = placeCurtailedBars(wall, bars, through);
  return { through, curtailed, front: placeFrontBars(wall, bars) };
}

/** The bars that work in the earth face. */
export function mainCoursesOf({ through, curtailed }: StemBars): Course[] {
  return [through, ...curtailed.map((set) => [set])];
}

export function uprightsOf({ through, curtailed, front }: StemBars): BarSet[] {
  return [...through, ...curtailed, ...front];
}

/** The stem's bars are set out evenly, and the others are threaded between them. */
export function placeWall(wall: Wall, bars: WallBars): PlacedWall {
  const stem = placeStem(wall, bars);
  const uprights = uprightsOf(stem);
  const heel = placeMat(wall, 'heel', bars.heel, uprights);
  const key = placeKeyBars(wall, bars, [...uprights, ...heel]);
  const toe = placeMat(wall, 'toe', bars.toe, [...uprights, ...key, ...heel]);
  const layers = placeLayers(wall, bars, [...uprights, ...key, ...heel, ...toe]);
  return { ...stem, toe, heel, key, layers };
}

/** The rows that lie across the wall. */
export function rowsOf(placed: PlacedWall): BarSet[] {
  return [...uprightsOf(placed), ...placed.toe, ...placed.heel, ...placed.key];
}

export function setsOf(placed: PlacedWall): BarSet[] {
  return [...rowsOf(placed), ...placed.layers.flatMap(({ sets }) => sets)];
}
