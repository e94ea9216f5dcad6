// An entry's `at` and `levels`, read against the grid.
import type * as z from 'zod';
import { inWords, unique } from '../../common/lists.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Vec2 } from '../../common/vectors.js';
import { Misread, quote } from '../../input/misread.js';
import { plainText, suggestion } from '../../input/spelling.js';
import type { LimbForm } from '../../members/column/limbs.js';
import type { PLACE_KEYS } from '../../members/common/place-keys.js';
import type { Entry, Level } from '../frame.js';
import type { Grid } from '../grid.js';
import type { Site } from '../input.js';
import { readPoint } from '../points.js';

export type Placing = z.output<z.ZodObject<typeof PLACE_KEYS>>;

/** The sizes of a member's concrete, in mm, where they are known. */
export interface Sizes {
  readonly width?: number | undefined;
  readonly depth?: number | undefined;
  readonly length?: number | undefined;
  readonly diameter?: number | undefined;
}

/** An entry, with what it says of its place and its size. */
export interface Placed {
  readonly entry: Entry;
  readonly placing: Placing;
  readonly sizes: Sizes;
  /** Of a column that is an L or a T. */
  readonly form?: LimbForm | undefined;
  /** If it is one row of a schedule by storeys: those of its levels that the row is for. */
  readonly only?: readonly Level[];
}

/** One item of a list, and its position there. */
interface Item {
  readonly words: string;
  readonly index: number;
}

type ListKey = 'at' | 'levels' | 'outline' | 'openings';

/** A cell of a table lists its places with commas or semicolons. */
export function itemsOf({ placing }: Placed, key: ListKey): Item[] {
  return (placing[key] ?? []).flatMap((typed, index) =>
    plainText(typed)
      .split(/ ?; ?|,(?!\d) ?/)
      .filter(Boolean)
      .map((words) => ({ words, index })),
  );
}

function readEach<T>(placed: Placed, key: ListKey, read: (words: string) => T | Misread): T[] {
  return itemsOf(placed, key).flatMap(({ words, index }) => {
    const value = read(words);
    if (!(value instanceof Misread)) return [value];
    placed.entry.report([key, index], `${key}: ${value.message}`, value.fix);
    return [];
  });
}

export function isEverywhere(placed: Placed): boolean {
  const [item, ...others] = itemsOf(placed, 'at');
  return item?.words.toLowerCase() === 'all' && others.length === 0;
}

export function pointsOf(placed: Placed, key: 'at' | 'outline', grid: Grid): Vec2[] {
  return readEach(placed, key, (words) => readPoint(grid, words));
}

const TO = / to /i;

/** Whether its `at` is of runs, and not of points. */
export function hasRuns(placed: Placed): boolean {
  return itemsOf(placed, 'at').some(({ words }) => TO.test(words));
}

function readPair(grid: Grid, words: string): readonly [Vec2, Vec2] | Misread {
  const [start = '', end, ...more] = words.split(TO);
  if (end === undefined || more.length > 0)
    return new Misread(`${quote(words)} is not two points.`, 'Write them as A1 to A4.');
  const from = readPoint(grid, start);
  if (from instanceof Misread) return from;
  const to = readPoint(grid, end);
  return to instanceof Misread ? to : [from, to];
}

/** The ends of runs, or the opposite corners of rectangles. */
export function pairsOf(
  placed: Placed,
  key: 'at' | 'openings',
  grid: Grid,
): (readonly [Vec2, Vec2])[] {
  return readEach(placed, key, (words) => readPair(grid, words));
}

export function moved([x, y]: Vec2, { placing: { offset } }: Placed): Vec2 {
  return [x + (offset?.x ?? 0), y + (offset?.y ?? 0)];
}

function readLevel(levels: readonly Level[], words: string): Level | Misread {
  const level = levels.find(({ name }) => name.toLowerCase() === words.toLowerCase());
  if (level) return level;
  const names = levels.map(({ name }) => name);
  return new Misread(
    `${quote(words)} is not a level.`,
    `${suggestion(words, names)}The levels are ${inWords(names)}.`,
  );
}

function readLevelRange(levels: readonly Level[], words: string): Level[] | Misread {
  const whole = readLevel(levels, words);
  if (!(whole instanceof Misread)) return [whole];
  const [start = '', end, ...more] = words.split(TO);
  if (end === undefined || more.length > 0) return whole;
  const from = readLevel(levels, start);
  if (from instanceof Misread) return from;
  const to = readLevel(levels, end);
  if (to instanceof Misread) return to;
  const [lowest, highest] = [Math.min(from.top, to.top), Math.max(from.top, to.top)];
  return levels.filter(({ top }) => top >= lowest && top <= highest);
}

function isOwn({ only }: Placed, level: Level): boolean {
  return only?.includes(level) ?? true;
}

function levelsWritten(placed: Placed, { levels }: Site): Level[] {
  if (!placed.placing.levels) {
    const example = `levels: ${levels[0].name} to ${levels.at(-1)?.name}`;
    placed.entry.report([], 'levels is missing.', `Add one level, a list, or ${example}.`);
  }
  const named = readEach(placed, 'levels', (words) => readLevelRange(levels, words));
  return unique(named.flat()).sort(lowestFirst(({ top }) => top));
}

/** From the lowest up. */
export function levelsOf(placed: Placed, site: Site): Level[] {
  return levelsWritten(placed, site).filter((level) => isOwn(placed, level));
}

export interface Storey {
  readonly floor: Level;
  /** The level at its top, which it belongs to. */
  readonly level: Level;
}

/** Those from an entry's first level to its last. One level alone is the storey under it. */
export function storeysOf(placed: Placed, site: Site): Storey[] {
  const [lowest, ...above] = levelsWritten(placed, site);
  if (!lowest) return [];
  const all = site.levels.flatMap((level, i) => {
    const floor = site.levels[i - 1];
    return floor && isOwn(placed, level) ? [{ floor, level }] : [];
  });
  const highest = above.at(-1);
  if (highest)
    return all.filter(({ floor, level }) => floor.top >= lowest.top && level.top <= highest.top);
  if (lowest === site.levels[0]) {
    placed.entry.report(
      ['levels'],
      `${lowest.name} is the lowest level, so nothing rises to it.`,
      `Write where it starts and ends, as ${lowest.name} to ${site.levels.at(-1)?.name}.`,
    );
  }
  return all.filter(({ level }) => level === lowest);
}
