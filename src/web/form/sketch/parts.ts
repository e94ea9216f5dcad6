// The parts of a sketch. It is not to scale, and is drawn from whatever has been typed so far.
import { sum } from '../../../common/lists.js';
import { multipleIn } from '../../../input/drawn-length.js';
import { Misread } from '../../../input/misread.js';
import { readNotation } from '../../../input/notation.js';
import type { Raw, RawMapping } from '../../../input/structure.js';
import { DIMENSIONS, readQuantity } from '../../../input/units.js';
import { BAR_TABLES } from '../../../rebar/tables.js';
import { asList, asMapping, asText } from '../../document/values.js';

/** In the sketch's own units, with y downwards. */
export type Point = readonly [x: number, y: number];
export const [WIDTH, HEIGHT] = [360, 132];

export interface Part {
  /** The dotted names of the boxes that it shows. The first that is typed gives its label. */
  readonly names: readonly string[];
  readonly kind: 'bar' | 'link' | 'length';
  /** SVG path data. */
  readonly path: string;
  /** Where its label is, and the point of it that a leader from there touches. */
  readonly label?: Point | undefined;
  readonly tip?: Point | undefined;
  /** A `usual` part is faint until it is given. A `detail` is there only while it is typed. */
  readonly showing: 'usual' | 'given' | 'detail';
}

export interface Drawing {
  /** SVG path data. */
  readonly concrete: string;
  readonly parts: readonly Part[];
}

/** What is typed at a dotted name, in the first entry of any list of bars. */
export type Typed = (name: string) => string;

function valueAt(value: Raw | undefined, [step, ...rest]: readonly string[]): Raw | undefined {
  if (step === undefined) return value;
  const [entry] = asList(value);
  return valueAt(asMapping(entry)?.[step], rest);
}

/** Links that are in zones have names for each: the `ends`, and the `middle`. */
export function typedIn(member: RawMapping): Typed {
  return (name) => {
    const [, role = name, zone] = /^(bars\.\w+)\.(ends|middle)$/.exec(name) ?? [];
    const items = asList(valueAt(member, role.split('.')));
    const words = items.map((item) => asText(asMapping(item)?.bars ?? item));
    return role.startsWith('bars.') ? (words[zone === 'middle' ? 1 : 0] ?? '') : words.join(', ');
  };
}

/** `names` are parted by spaces. */
export function bar(names: string, path: string, tip?: Point, label?: Point): Part {
  return { names: names.split(' '), kind: 'bar', path, tip, label, showing: 'given' };
}

export function link(names: string, path: string, tip?: Point, label?: Point): Part {
  return { ...bar(names, path, tip, label), kind: 'link' };
}

/** A dimension, level or upright. Its label is above it, or to its left. */
export function length(names: string, [x1, y1]: Point, [x2, y2]: Point, label?: Point): Part {
  const ticks = [`M${x1 - 2} ${y1 + 2}l4-4`, `M${x2 - 2} ${y2 + 2}l4-4`].join('');
  const beside: Point = y1 === y2 ? [(x1 + x2) / 2, y1 - 4] : [x1 - 18, (y1 + y2) / 2 + 4];
  const path = `M${x1} ${y1}L${x2} ${y2}${ticks}`;
  return { ...bar(names, path, undefined, label ?? beside), kind: 'length' };
}

/** The edge of a section or plan, for its size. */
export function outline(names: string, path: string, label: Point): Part {
  return { names: names.split(' '), kind: 'length', path, label, showing: 'usual' };
}

export function usual(part: Part): Part {
  return { ...part, showing: 'usual' };
}

export function detail(part: Part): Part {
  return { ...part, showing: 'detail' };
}

export function uprights(xs: readonly number[], top: number, bottom: number): string {
  return xs.map((x) => `M${x} ${top}V${bottom}`).join('');
}

export function levels(ys: readonly number[], left: number, right: number): string {
  return ys.map((y) => `M${left} ${y}H${right}`).join('');
}

/** A bar seen end on. */
export function dot([x, y]: Point): string {
  return `M${x - 1} ${y}a1 1 0 1 0 2 0a1 1 0 1 0-2 0`;
}

export function dots(xs: readonly number[], y: number): string {
  return xs.map((x) => dot([x, y])).join('');
}

/** How many bars a call-out has, up to the `most` that there is room to draw. */
export function countIn(typed: string, otherwise: number, most: number): number {
  const read = readNotation(typed, BAR_TABLES.is1786);
  const count = read instanceof Misread ? 0 : sum(read.groups, (group) => group.count ?? 0);
  return Math.min(count || otherwise, most);
}

function millimetres(typed: string): number {
  const read = readQuantity(typed, DIMENSIONS.length);
  return read instanceof Misread ? NaN : read.value;
}

/** A length as a share of a span, if it is between a twentieth and `most`. */
export function shareOf(typed: string, span: string, otherwise: number, most = 0.5): number {
  const multiple = multipleIn(typed);
  const share = multiple?.of === 'span' ? multiple.times : millimetres(typed) / millimetres(span);
  return share >= 0.05 && share <= most ? share : otherwise;
}
