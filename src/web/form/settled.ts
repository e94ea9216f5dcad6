// The keys that a member is not asked for, as they follow from others.
import type { RawMapping } from '../../input/structure.js';
import type { JsonSchema } from '../../project/json-schema.js';
import { ownValue } from '../document/values.js';
import { isPlaced } from '../document/ways.js';

const SPANS = ['span', 'spans', 'centres', 'effective_span', 'effective_spans'];
const SUPPORTS = ['support_width', 'back_span'];
const LENGTHS = ['length', 'centre_length', 'effective_length'];
const COLUMN_SIZES = [
  'width',
  'depth',
  'diameter',
  'shape',
  'limb_thickness',
  'faces',
  'bar_count',
];
const STARTERS = 'bars.starters';

/** What a place in a building settles, besides the count and the group. */
export const SETTLED_BY_PLACE: Readonly<Record<string, readonly string[]>> = {
  beam: [...SPANS, ...SUPPORTS, 'support', 'overhangs'],
  slab: [
    ...SPANS,
    ...SUPPORTS,
    ...LENGTHS,
    'side_support_width',
    'continuous_edges',
    'shared_bars',
  ],
  stair: ['floor_height', 'support_width'],
  column: ['height', 'floor_depth', 'top', 'clear_height_above', 'footing_depth'],
  footing: ['column', 'column_offset', 'edge_distance', STARTERS],
  'pile-cap': ['column', STARTERS],
  'combined-footing': [...COLUMN_SIZES.map((key) => `columns.${key}`), STARTERS],
  raft: ['length', 'width', 'columns', STARTERS],
  'retaining-wall': ['length'],
  wall: ['length', 'height', 'ends', 'top'],
};

/** By their dotted names. */
export function settledKeys(member: RawMapping, type: string, schema: JsonSchema): Set<string> {
  const ofPlace = ['count', 'group', ...(ownValue(SETTLED_BY_PLACE, type) ?? [])];
  const ofSize = schema.properties?.size?.['x-stands-for'] ?? [];
  return new Set([...(isPlaced(member) ? ofPlace : []), ...(member.size ? ofSize : [])]);
}
