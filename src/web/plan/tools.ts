// The plan's tools: what each places, and at which levels it may.
import { first, last } from '../../common/lists.js';
import type { Mark, Plan } from './types.js';

export type ToolName =
  'pick' | 'column' | 'beam' | 'slab' | 'balcony' | 'footing' | 'stair' | 'opening';

export interface Tool {
  readonly label: string;
  /** SVG path data, in a square of 24. */
  readonly glyph: string;
  /** What to tap; and for a tool that takes two points, what to tap next. */
  readonly hints: readonly [string, string?];
  /** Of a tool that places a member. */
  readonly member?: {
    readonly type: string;
    readonly firstMark: string;
    /** The label of the box for a new mark's size. */
    readonly size: string;
  };
  /** The words of the button that places it wherever it can go. */
  readonly everywhere?: string;
}

export const CORNERS: Tool['hints'] = ['Tap one corner.', 'Tap the opposite corner.'];
const SLAB = { type: 'slab', firstMark: 'S1', size: 'Thickness' };

export const TOOLS: Readonly<Record<ToolName, Tool>> = {
  pick: {
    label: 'Pick',
    glyph: 'M6 3v16l4.5-4 3 6 2.5-1-3-6h6z',
    hints: ['Tap a member to edit it.'],
  },
  column: {
    label: 'Column',
    glyph: 'M8 8h8v8H8zM12 2v6M12 16v6M2 12h6M16 12h6M8 8l8 8M16 8l-8 8',
    hints: ['Tap a crossing.'],
    member: { type: 'column', firstMark: 'C1', size: 'Width x depth' },
    everywhere: 'All crossings',
  },
  beam: {
    label: 'Beam',
    glyph: 'M2 8h5v8H2zM17 8h5v8h-5zM7 10h10M7 14h10',
    hints: ['Tap one end.', 'Tap the other end.'],
    member: { type: 'beam', firstMark: 'B1', size: 'Width x depth' },
    everywhere: 'Every grid line',
  },
  slab: {
    label: 'Slab',
    glyph: 'M3 4h18v16H3zM8 12h8M12 8v8',
    hints: ['Tap a bay.'],
    member: SLAB,
    everywhere: 'All bays',
  },
  balcony: {
    label: 'Balcony',
    glyph: 'M2 6h20M2 9h20M5 9v9h14V9',
    hints: ['Tap outside the beam that it stands out from.'],
    member: SLAB,
  },
  footing: {
    label: 'Footing',
    glyph: 'M3 3h18v18H3zM9.5 9.5h5v5h-5z',
    hints: ['Tap a column.'],
    member: { type: 'footing', firstMark: 'F1', size: 'Length x width x depth' },
    everywhere: 'Under all',
  },
  stair: {
    label: 'Stair',
    glyph: 'M3 20h5v-5h5v-5h4V5h4',
    hints: ['Tap the corner that it climbs from.', 'Tap the opposite corner.'],
    member: { type: 'stair', firstMark: 'ST1', size: 'Riser x tread x waist' },
  },
  opening: { label: 'Opening', glyph: 'M4 5h16v14H4zM4 5l16 14M20 5L4 19', hints: CORNERS },
};

/** Levels at which to place a member, or to change one. The level that is shown is the first. */
export interface Reach {
  readonly label: string;
  readonly levels: readonly string[];
}

function distinct(reaches: readonly Reach[], shown: string): Reach[] {
  const isFirstOfItsKind = ({ levels }: Reach, i: number): boolean =>
    reaches.findIndex((other) => String(other.levels) === String(levels)) === i;
  return reaches.filter(isFirstOfItsKind).map(({ label, levels }) => ({
    label,
    levels: [shown, ...levels.filter((level) => level !== shown)],
  }));
}

/** A storey is named by the level at its top, so nothing rises to the lowest level. */
function risings(names: readonly string[], level: string, type: string): Reach[] {
  const at = Math.max(names.indexOf(level), 1);
  const own = names[at];
  if (own === undefined) return [];
  const storeys = (from: number, to: number): Reach => ({
    label: `${names[from - 1]} to ${names[to]}`,
    levels: names.slice(from, to + 1),
  });
  const top = names.length - 1;
  if (type === 'stair') return distinct([storeys(at, at), storeys(at, top)], own);
  return distinct([storeys(1, top), storeys(1, at), storeys(at, at), storeys(at, top)], own);
}

/** The likeliest first. */
export function reachesFor(
  plan: Plan,
  level: string,
  type: string,
  mark: Mark | undefined,
): Reach[] {
  const names = plan.levels.map(({ name }) => name);
  if (type === 'footing') return [{ label: first(names), levels: [first(names)] }];
  if (type === 'column' || type === 'stair') return risings(names, level, type);
  const upwards = names.slice(names.indexOf(level));
  const own = mark?.levels.includes(level)
    ? [{ label: `Each level of ${mark.id}`, levels: mark.levels }]
    : [];
  const here = { label: `${level} only`, levels: [level] };
  return distinct([here, { label: `${level} to ${last(names)}`, levels: upwards }, ...own], level);
}
