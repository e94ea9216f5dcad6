import { first, indices } from '../../../common/lists.js';
import { remembered } from '../../../common/memory.js';
import { roundUp } from '../../../common/numbers.js';
import type { Vec2, Vec3 } from '../../../common/vectors.js';
import { CHAIR_SPACING } from '../../../is456/detailing.js';
import type { Steel } from '../../../is456/materials.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { openBar } from '../../../rebar/bending.js';
import type { BendingRules } from '../../../rebar/conventions/convention.js';
import type { BarSize } from '../../../rebar/tables.js';
import { designSizes } from '../site.js';
import { FAR, NEAR, type Interval } from './axes.js';
import { givenRow, type Given, type GivenRow } from './bars.js';
import type { StripBrief } from './brief.js';
import { loopHeight } from './ends.js';
import { obstacles, type Obstacle } from './obstacles.js';
import { nearestFree } from './rows.js';

/**
 * Between bar centres, in mm. The seat is longer than the widest spacing of the bars that it
 * carries, and the two feet together are too.
 */
const SEAT = 350;
const FOOT = 200;
/** In mm: how far a chair may be moved to clear the bars, and the least gap between two chairs. */
const PLAY = 250;
const CHAIR_GAP = 50;
/** In mm: the thinnest bar that a chair is made of. */
const THINNEST_CHAIR = 6;

export type Area = readonly [x: Interval, y: Interval];

/** Concrete of one thickness, in its own axes: x along the outer bars, and z out of its top. */
export interface Deck {
  readonly brief: StripBrief;
  readonly given: Given;
  readonly thickness: number;
  /** From the bars that the feet stand on to those that the seat carries. */
  readonly headroom: Interval;
  readonly placed: readonly Obstacle[];
  /** Where there is top steel to hold up. */
  readonly areas: readonly Area[];
  /** Where the centre line of a chair of some diameter may lie. */
  bounds(diameter: number): Area;
  /** A direction in those axes as one in the member's, about the same origin. */
  turned(vector: Vec3): Vec3;
}

interface ChairBar {
  readonly size: BarSize;
  readonly steel: Steel;
  readonly rules: BendingRules;
}

/** The levels of the centre of a chair's feet and of its seat. */
type Levels = readonly [low: number, high: number];

/** Where a chair's first leg may stand, and what is in its way. */
interface Floor {
  readonly limits: Area;
  /** The stretches of x that the feet rule out, for a chair near some y. */
  blockedX(y: number): Interval[];
  /** The stretches of y that the legs and seat rule out, for a chair at some x. */
  blockedY(x: number): Interval[];
}

/** The middles of the fewest equal parts that are no longer than `spacing`. */
function centres([from, to]: Interval, spacing: number): number[] {
  const count = Math.max(1, roundUp((to - from) / spacing));
  return indices(count).map((i) => from + ((to - from) * (i + 0.5)) / count);
}

/** Thinnest first, up to what the depth calls for. */
function chairSizes({ brief: { settings, barSizes }, thickness }: Deck): readonly BarSize[] {
  const stoutest = thickness <= 150 ? 10 : 12.8;
  const suits = ({ diameter }: BarSize): boolean =>
    diameter >= THINNEST_CHAIR && diameter <= stoutest;
  return (
    barSizes?.filter(suits) ?? designSizes(settings, settings.barTable.sizes.filter(suits), suits)
  );
}

/** The stoutest bar that can be bent to the headroom; of a size that is in use, if one can. */
function chairBar(deck: Deck, own: GivenRow | undefined): ChairBar | undefined {
  const { materials, settings } = deck.brief;
  const height = deck.headroom[FAR] - deck.headroom[NEAR];
  const steel = own?.steel ?? materials.steel;
  const options = (own?.size ? [own.size] : chairSizes(deck)).map((size) => ({
    size,
    steel,
    rules: settings.convention.bending(size, steel, 'link'),
  }));
  const inUse = options.filter(({ size }) => deck.placed.some(({ set }) => set.size === size));
  const straightOfLeg = ({ rules }: ChairBar): number => height - loopHeight(rules);
  const bendsWell = (option: ChairBar): boolean => straightOfLeg(option) >= option.size.diameter;
  const bends = (option: ChairBar): boolean => straightOfLeg(option) >= 0;
  const bendable = inUse.findLast(bendsWell) ?? inUse.findLast(bends) ?? options.findLast(bends);
  if (bendable) return bendable;
  // The user's own size stands even if it cannot be bent, for the verifier to say so.
  return own?.size && height > 2 * own.size.diameter ? first(options) : undefined;
}

function floorOf({ brief, placed, bounds }: Deck, diameter: number, [low, high]: Levels): Floor {
  const { aggregate } = brief.settings;
  const [xs, ys] = bounds(diameter);
  const underFeet = (y: number): Interval[] => {
    const run: Interval = [y - FOOT - PLAY, y + FOOT + PLAY];
    const blocked = obstacles(placed, { axis: 1, run, levels: [low, low], diameter }, aggregate);
    // The second foot stands a seat further on.
    return blocked.flatMap(([from, to]): Interval[] => [
      [from, to],
      [from - SEAT, to - SEAT],
    ]);
  };
  // The legs rise between the bottom bars' layers and the top ones, in the seat's plane.
  const aboveFeet = Math.min(low + 2.5 * diameter + 10, high);
  const levels: Interval = [aboveFeet, high];
  const acrossSeat = (x: number): Interval[] =>
    obstacles(placed, { axis: 0, run: [x, x + SEAT], levels, diameter }, aggregate);

  // Chairs stand in rows, so most ask what is in the way at a place that another has asked about.
  const byY = new Map<number, Interval[]>();
  const byX = new Map<number, Interval[]>();
  return {
    limits: [
      [xs[NEAR], xs[FAR] - SEAT],
      [ys[NEAR] + FOOT, ys[FAR] - FOOT],
    ],
    blockedX: (y) => remembered(byY, y, () => underFeet(y)),
    blockedY: (x) => remembered(byX, x, () => acrossSeat(x)),
  };
}

function freeWithinPlay(
  ideal: number,
  [least, most]: Interval,
  blocked: readonly Interval[],
): number | undefined {
  const from = Math.max(ideal - PLAY, least);
  const to = Math.min(ideal + PLAY, most);
  return from <= to ? nearestFree(ideal, [from, to], blocked) : undefined;
}

/** The place nearest to the ideal one where a chair's first leg clears the meshes. */
function settle({ limits, blockedX, blockedY }: Floor, [idealX, idealY]: Vec2): Vec2 | undefined {
  const x = freeWithinPlay(idealX, limits[0], blockedX(idealY));
  if (x === undefined) return undefined;
  const y = freeWithinPlay(idealY, limits[1], blockedY(x));
  return y === undefined ? undefined : [x, y];
}

function isCrowded([x, y]: Vec2, chairs: readonly Vec2[]): boolean {
  return chairs.some(
    (other) =>
      Math.abs(other[0] - x) < SEAT + CHAIR_GAP && Math.abs(other[1] - y) < 2 * FOOT + CHAIR_GAP,
  );
}

/** Where each chair's first leg stands. */
function chairPlaces(areas: readonly Area[], floor: Floor, spacing: number): Vec2[] {
  const grid = areas.flatMap(([alongX, alongY]) =>
    centres(alongX, spacing).flatMap((x) =>
      centres(alongY, spacing).map((y): Vec2 => [x - SEAT / 2, y]),
    ),
  );
  const places: Vec2[] = [];
  for (const ideal of grid) {
    if (isCrowded(ideal, places)) continue;
    const place = settle(floor, ideal);
    if (place && !isCrowded(place, places)) places.push(place);
  }
  return places;
}

/** The seat runs along x from the first leg, and the feet turn opposite ways along y. */
function chairCorners([low, high]: Levels): Vec3[] {
  return [
    [0, -FOOT, low],
    [0, 0, low],
    [0, 0, high],
    [SEAT, 0, high],
    [SEAT, 0, low],
    [SEAT, FOOT, low],
  ];
}

/** Whether a member has chairs: those that the user gave, or ours under the bars that we design. */
export function takesChairs({ addsBars }: StripBrief, given: Given, loaded: boolean): boolean {
  return given ? given !== 'none' : loaded && addsBars;
}

/**
 * Chairs of BS 8666 shape 98 under a deck's top steel, each moved as little as clears it of the
 * meshes. None if the deck is too thin to bend one.
 */
export function chairsOn(deck: Deck): BarSet[] {
  const own = givenRow(deck.given);
  const bar = chairBar(deck, own);
  if (!bar) return [];

  const { size, steel, rules } = bar;
  const [bottom, top] = deck.headroom;
  const levels: Levels = [bottom + size.diameter / 2, top - size.diameter / 2];
  const floor = floorOf(deck, size.diameter, levels);
  const places = chairPlaces(deck.areas, floor, own?.spacing ?? CHAIR_SPACING);
  if (places.length === 0) return [];

  const corners = chairCorners(levels);
  return [
    {
      // The shape is read in the deck's axes, so that it is the same however the chair stands.
      shape: openBar({ points: corners }, rules).shape,
      path: openBar({ points: corners.map(deck.turned) }, rules).path,
      role: 'chairs',
      size,
      steel,
      mark: own?.mark,
      description: own?.description,
      origin: own ? 'given' : 'added',
      offsets: places.map(([x, y]) => deck.turned([x, y, 0])),
    },
  ];
}
