// The helpers that run most often count through their lists: `for…of` is slower to run and to compile.

/** A list that has at least one item. */
export type NonEmpty<T> = readonly [T, ...T[]];

export function isNonEmpty<T>(items: readonly T[]): items is NonEmpty<T> {
  return items.length > 0;
}

/** For a list that cannot be empty, though its type does not say so. */
export function nonEmpty<T>(items: readonly T[]): NonEmpty<T> {
  if (isNonEmpty(items)) return items;
  throw new RangeError('A list that should have items is empty.');
}

/** As `map`, keeping the knowledge that there is an item. */
export function mapNonEmpty<T, Result>(
  items: NonEmpty<T>,
  change: (item: T, index: number) => Result,
): NonEmpty<Result> {
  return nonEmpty(items.map(change));
}

function outOfRange(items: readonly unknown[], index: number): never {
  throw new RangeError(`A list of ${items.length} has no item ${index}.`);
}

/** For an index that cannot be out of range. Below 0, it counts from the end. */
export function itemAt<T>(items: readonly T[], index: number): T {
  const item = items[index < 0 ? items.length + index : index];
  return item === undefined ? outOfRange(items, index) : item;
}

/** Of a list that cannot be empty. */
export function first<T>(items: readonly T[]): T {
  return itemAt(items, 0);
}

/** Of a list that cannot be empty. */
export function last<T>(items: readonly T[]): T {
  return itemAt(items, -1);
}

/** Each item with the one after it. */
export function neighbours<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, before) => [items[before] as T, item]);
}

/** The items of two lists, side by side, as far as the shorter goes. */
export function zip<A, B>(these: readonly A[], those: readonly B[]): [A, B][] {
  return these.slice(0, those.length).map((item, index) => [item, those[index] as B]);
}

export function sum<T>(items: readonly T[], value: (item: T) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += value(items[i] as T);
  return total;
}

/** The largest value, or `floor` if none is larger. */
export function largest<T>(
  items: readonly T[],
  value: (item: T) => number,
  floor = -Infinity,
): number {
  let most = floor;
  for (let i = 0; i < items.length; i++) most = Math.max(most, value(items[i] as T));
  return most;
}

/** The smallest value, or `ceiling` if none is smaller. */
export function smallest<T>(
  items: readonly T[],
  value: (item: T) => number,
  ceiling = Infinity,
): number {
  let least = ceiling;
  for (let i = 0; i < items.length; i++) least = Math.min(least, value(items[i] as T));
  return least;
}

/** The first item with the largest value. */
export function maxBy<T>(items: NonEmpty<T>, value: (item: T) => number): T;
export function maxBy<T>(items: readonly T[], value: (item: T) => number): T | undefined;
export function maxBy<T>(items: readonly T[], value: (item: T) => number): T | undefined {
  let leader: T | undefined;
  let most: number | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = items[i] as T;
    const next = value(item);
    if (most === undefined || next > most) {
      leader = item;
      most = next;
    }
  }
  return leader;
}

/** The first item with the smallest value. */
export function minBy<T>(items: NonEmpty<T>, value: (item: T) => number): T;
export function minBy<T>(items: readonly T[], value: (item: T) => number): T | undefined;
export function minBy<T>(items: readonly T[], value: (item: T) => number): T | undefined {
  return maxBy(items, (item) => -value(item));
}

/** Groups in order of first appearance. */
export function groupBy<T, Key>(items: readonly T[], key: (item: T) => Key): Map<Key, [T, ...T[]]> {
  const groups = new Map<Key, [T, ...T[]]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

export function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

/** 0, 1, … count − 1. */
export function indices(count: number): number[] {
  const all: number[] = [];
  for (let i = 0; i < count; i++) all.push(i);
  return all;
}

/** "a, b and c". */
export function inWords(items: readonly (string | number)[], conjunction = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "1 drawing", "3 drawings". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Each value once, from the least. */
export function ascending(values: readonly number[]): number[] {
  return unique(values).sort((a, b) => a - b);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
