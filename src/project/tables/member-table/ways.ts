// Which way a mesh's bars run, which is known only once the member has its sides.
import { isMapping, type Raw, type RawMapping } from '../../../input/structure.js';
import { millimetres } from '../../../input/table/figures.js';
import { isSameValue } from '../../same-value.js';

interface Reading {
  /** The bars were headed X and Y, and so follow the sides in the order that they are typed. */
  readonly byAxis: boolean;
  /** Only one way is said to be bent up. */
  readonly isPartlyCranked: boolean;
  warn(sentence: string): void;
}

/** IS 456 D-1.11. */
const LONGEST_TWO_WAY = 2;
const SPAN_KEYS = ['span', 'spans', 'centres', 'effective_span', 'effective_spans'];

function sideOf(values: RawMapping, ...keys: readonly string[]): number {
  const typed = keys.map((key) => values[key]).find(Boolean);
  return (typeof typed === 'string' ? millimetres(typed) : undefined) ?? NaN;
}

function renamed(bars: RawMapping, names: Readonly<Record<string, string>>): RawMapping {
  return Object.fromEntries(
    Object.entries(bars).map(([role, each]) => [names[role] ?? role, each]),
  );
}

const OTHER_SIDE: Readonly<Record<string, string>> = { long: 'short', short: 'long' };

function overOtherEdge(top: Raw): Raw {
  if (typeof top === 'string') return top;
  if (!isMapping(top)) return top.map(overOtherEdge);
  return typeof top.edge === 'string' ? { ...top, edge: OTHER_SIDE[top.edge] } : top;
}

function slabBars(values: RawMapping, bars: RawMapping, reading: Reading): RawMapping {
  const { byAxis, isPartlyCranked, warn } = reading;
  const span = sideOf(values, 'span', 'effective_span', 'centres');
  const length = sideOf(values, 'length', 'effective_length', 'centre_length');
  const stated = typeof values.spanning === 'string' ? values.spanning : undefined;
  const isPanel = !stated || /two/i.test(stated);
  const isTurned = byAxis && isPanel && span > length;
  const turned = isTurned
    ? {
        ...renamed(bars, { main: 'cross', cross: 'main' }),
        ...(bars.top && { top: overOtherEdge(bars.top) }),
      }
    : bars;
  const ratio = Math.max(span / length, length / span);
  // Its outline, or its place in a building, decides for each of its panels.
  const hasNoSides = SPAN_KEYS.every((key) => values[key] === undefined);
  if (hasNoSides && byAxis) warn('Its X bars are taken to run the short way of each panel.');
  const isTwoWay = stated ? isPanel : hasNoSides || ratio <= LONGEST_TWO_WAY;
  if (isTwoWay && isPartlyCranked)
    warn('Only one way is said to be bent up, but a two-way slab is cranked both ways.');
  return isTwoWay ? turned : asOneWay(turned, warn);
}

/** The long bars of a one-way slab are its distribution bars. */
function asOneWay({ cross, ...bars }: RawMapping, warn: Reading['warn']): RawMapping {
  if (cross === undefined) return bars;
  if (bars.distribution !== undefined && !isSameValue(cross, bars.distribution))
    warn('This slab spans one way, so its long bars are taken for all its distribution bars.');
  return { ...bars, distribution: cross };
}

export function withWaysSettled(values: RawMapping, reading: Reading): RawMapping {
  const { type, bars } = values;
  if (!isMapping(bars)) return values;
  if (type === 'slab') return { ...values, bars: slabBars(values, bars, reading) };
  const isTurned = reading.byAxis && sideOf(values, 'length') < sideOf(values, 'width');
  return type === 'footing' && isTurned ? { ...values, bars: renamed(bars, OTHER_SIDE) } : values;
}
