// Traces a picture as solid patches of its few inks, for a format that cannot hold pixels.
import { groupBy, indices, minBy, sum } from '../common/lists.js';
import { highestFirst } from '../common/ranking.js';
import type { Box } from '../drawing/boxes.js';

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly [number, number, number];

/** From the top row down. */
export type Pixels = readonly (readonly Colour[])[];

/** A rectangle of one ink, in pixels. */
export interface Patch extends Box {
  readonly ink: Colour;
}

const PAPER: Colour = [255, 255, 255];
/** Colours are sorted into so many shades of red, of green and of blue. */
const SHADES = 4;
const MOST_INKS = 8;
/** A shade with less than this share of the inked pixels is only the blur along an edge. */
const LEAST_SHARE = 0.04;
/** A colour within this of the paper's is not inked. */
const FAINTEST = 30;

function unlikeness(one: Colour, other: Colour): number {
  return Math.hypot(one[0] - other[0], one[1] - other[1], one[2] - other[2]);
}

function shadeOf(colour: Colour): string {
  return colour.map((part) => Math.floor((part * SHADES) / 256)).join();
}

function meanOf(colours: readonly Colour[]): Colour {
  const mean = (part: 0 | 1 | 2): number =>
    Math.round(sum(colours, (colour) => colour[part]) / colours.length);
  return [mean(0), mean(1), mean(2)];
}

function inksOf(pixels: Pixels): Colour[] {
  const inked = pixels.flat().filter((colour) => unlikeness(colour, PAPER) > FAINTEST);
  return [...groupBy(inked, shadeOf).values()]
    .sort(highestFirst(({ length }) => length))
    .filter(({ length }, rank) => rank === 0 || length >= LEAST_SHARE * inked.length)
    .slice(0, MOST_INKS)
    .map(meanOf);
}

function patchesInRow(row: readonly Colour[], top: number): Patch[] {
  const starts = indices(row.length).filter((x) => row[x] !== row[x - 1]);
  return starts.flatMap((left, i) => {
    const ink = row[left] ?? PAPER;
    const right = starts[i + 1] ?? row.length;
    return ink === PAPER ? [] : { ink, left, right, top, bottom: top + 1 };
  });
}

/** Those that lie one under another, and are as wide, become one. */
function joinedDownwards(patches: readonly Patch[]): Patch[] {
  const columns = groupBy(patches, ({ ink, left, right }) => [ink, left, right].join());
  return [...columns.values()].flatMap((column) => {
    const joined: Patch[] = [];
    for (const patch of column) {
      const above = joined.at(-1)?.bottom === patch.top ? joined.pop() : undefined;
      joined.push({ ...patch, top: above?.top ?? patch.top });
    }
    return joined;
  });
}

export function traced(pixels: Pixels): Patch[] {
  const inks = inksOf(pixels);
  const nearest = (colour: Colour): Colour =>
    minBy([PAPER, ...inks], (ink) => unlikeness(ink, colour));
  return joinedDownwards(pixels.flatMap((row, top) => patchesInRow(row.map(nearest), top)));
}
