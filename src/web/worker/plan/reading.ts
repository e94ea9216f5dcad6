// Reads a project's members as far as the plan needs, passing over what the engine would refuse.
import * as z from 'zod';
import { hasPlace } from '../../../building/entries.js';
import { readSite, type Site } from '../../../building/input.js';
import { hasRuns, itemsOf, pairsOf, pointsOf } from '../../../building/layout/places.js';
import type { Placed, Placing, Sizes } from '../../../building/layout/places.js';
import { outlineOf } from '../../../input/outline.js';
import type { Report } from '../../../input/problems.js';
import { toSettings } from '../../../input/settings.js';
import { isMapping, type Raw, type RawMapping } from '../../../input/structure.js';
import { checkedForm, type ShapeKeys } from '../../../members/column/brief/limbs.js';
import { withDefaults } from '../../../project/defaults.js';
import { typeNamed } from '../../../project/members.js';
import { withSizes } from '../../../project/size.js';
import { asMapping, asText } from '../../document/values.js';
import type { Place } from '../../plan/types.js';

const unheeded: Report = () => {};
/** No place or size depends on a project's settings. */
const { settings: SETTINGS } = toSettings();

/** Its loads play no part, and may be half typed. */
export function siteIn(building: Raw | undefined, report = unheeded): Site | undefined {
  if (!isMapping(building)) return undefined;
  return readSite({ grid: building.grid ?? {}, levels: building.levels }, report);
}

/** As the engine reads them. Bars and loads do not show on plan, and are the slowest to read. */
function soundKeysOf(values: RawMapping, shape: z.ZodRawShape): Record<string, unknown> {
  const read = Object.entries(shape)
    .filter(([key]) => values[key] !== undefined && !['bars', 'loads', 'forces'].includes(key))
    .map(([key, field]) => [key, z.safeParse(field, values[key]).data] as const);
  return Object.fromEntries(read);
}

/** With its defaults and its sound keys. Nothing, if its type cannot stand in a building. */
export function readLoosely(typed: RawMapping, head: RawMapping): Placed | undefined {
  const defaults = asMapping(head.defaults) ?? {};
  const type = typeNamed(asText(typed.type ?? defaults.type));
  const schema = type?.schema(SETTINGS.barTable);
  if (!type || !schema || !('at' in schema.shape)) return undefined;

  const inFull = (keys: RawMapping): RawMapping => withSizes(keys, outlineOf(schema), unheeded);
  const layers = [{ values: inFull(defaults) }];
  const { values } = withDefaults(inFull(typed), layers, type, SETTINGS.barTable);
  const input = soundKeysOf(values, schema.shape);
  const id = typeof input.id === 'string' ? input.id : '?';
  return {
    entry: { id, type, values, typed, report: unheeded },
    // A lone slab's outline is in figures, and is no place.
    placing: hasPlace(values) ? (input as Placing) : {},
    sizes: input as Sizes,
    form: type.type === 'column' ? checkedForm(input as ShapeKeys, false, unheeded) : undefined,
  };
}

type ListKey = 'at' | 'openings';

/** The same member, with only one of its places or openings. */
export function withOnly(placed: Placed, key: ListKey, words: string): Placed {
  return { ...placed, entry: { ...placed.entry }, placing: { ...placed.placing, [key]: [words] } };
}

function itemsIn(placed: Placed, key: ListKey, { grid }: Site): Place[] {
  return itemsOf(placed, key).map(({ words }) => {
    const alone = withOnly(placed, key, words);
    const [pair] = pairsOf(alone, key, grid);
    return { words, points: pair ?? (key === 'at' ? pointsOf(alone, key, grid) : []) };
  });
}

/** A list of points that is all one place. */
function wholeList(placed: Placed, key: 'at' | 'outline', { grid }: Site): Place {
  const words = itemsOf(placed, key).map((item) => item.words);
  const points = pointsOf(placed, key, grid);
  return { words: words.join(', '), points, isOutline: key === 'outline' };
}

export function placesOf(placed: Placed, site: Site): Place[] {
  const { at, outline } = placed.placing;
  if (outline && !at) return [wholeList(placed, 'outline', site)];
  const isRowOfColumns = placed.entry.type.type === 'combined-footing' && at && !hasRuns(placed);
  return isRowOfColumns ? [wholeList(placed, 'at', site)] : itemsIn(placed, 'at', site);
}

/** A wall's openings are of another kind, and do not show on plan. */
export function openingsIn(placed: Placed, site: Site): Place[] {
  return /slab|raft/.test(placed.entry.type.type) ? itemsIn(placed, 'openings', site) : [];
}
