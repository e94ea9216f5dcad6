// A member's keys, apart from its places.
import type { RawMapping } from '../../../input/structure.js';

/** Those that follow from a member's places are left out once the places change. */
export const COUNTING_KEYS = ['count', 'group'];
const PLACE_KEYS = ['at', 'outline', 'levels', 'openings', ...COUNTING_KEYS];

interface Written {
  readonly typed: RawMapping;
}

/** All that a member says but where it stands. */
export function keysBesidesPlace({ typed }: Written): RawMapping {
  const isWall = typed.thickness !== undefined;
  const isOfPlace = (key: string): boolean =>
    PLACE_KEYS.includes(key) && !(isWall && key === 'openings');
  return Object.fromEntries(Object.entries(typed).filter(([key]) => !isOfPlace(key)));
}

/** The same for members that differ only in where they stand. */
export function likenessOf(entry: Written): string {
  const keys = Object.entries(keysBesidesPlace(entry));
  return String(keys.map((pair) => JSON.stringify(pair)).sort());
}
