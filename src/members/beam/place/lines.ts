import { groupBy, largest, type NonEmpty } from '../../../common/lists.js';
import { overlap } from '../../../common/plan.js';
import { highestFirst } from '../../../common/ranking.js';
import type { Steel } from '../../../is456/materials.js';
import type { BarSize } from '../../../rebar/tables.js';
import { faceOf, type Face, type MainBars } from '../bars.js';
import type { Beam } from '../geometry/index.js';
import { insideLinks, spacerSize, type Cage } from './cage.js';
import type { Course } from './course.js';
import { insetOf } from './layers/index.js';
import { centreOf, strandsOf } from './layers/strand.js';
import type { Reach } from './reach.js';
import { isBentUp, passInContact, seatFace, type BarStrand, type SeatedBar } from './seating.js';

/** Bars of one entry and size, side by side at one level. */
export interface Line extends Reach {
  readonly bars: MainBars;
  readonly size: BarSize;
  readonly steel: Steel;
  readonly face: Face;
  readonly layer: number;
  /** From the concrete's face to the bars' centres. */
  readonly inset: number;
  /** Ascending. For bars with room for laps, the outer of their two lanes. */
  readonly ys: readonly number[];
  /** Whether it lies in contact with the bars that take over from it. */
  readonly abuts: boolean;
  /** In a building, where each bar is a line of its own. */
  readonly course?: Course | undefined;
}

/** The seats that the main bars have if nothing is in their way. */
export interface Seating extends Readonly<Record<Face, readonly SeatedBar[]>> {
  /** The bent-up bars, where they are at the top. */
  readonly risen: readonly SeatedBar[];
}

/** Seats every main bar across the section, bottom face first. */
export function seatMain(
  beam: Beam,
  cage: Cage,
  reaches: ReadonlyMap<MainBars, Reach>,
  withLapRoom: readonly MainBars[],
): Seating {
  const strandsOn = (face: Face): BarStrand[] =>
    [...reaches]
      .filter(([bars]) => faceOf(bars.role) === face)
      .flatMap(([bars, reach]) => singleBars(beam, bars, reach, withLapRoom.includes(bars)));
  const bottom = seatFace(beam, cage, strandsOn('bottom'), []);
  // A bent-up bar takes the same place in the top layer at its ends.
  const risen = bottom
    .filter(({ strand }) => isBentUp(strand))
    .map((bar) => ({ ...bar, layer: 0 }));
  return { bottom, risen, top: seatFace(beam, cage, strandsOn('top'), risen) };
}

export function setOut(beam: Beam, cage: Cage, { bottom, risen, top }: Seating): Line[] {
  return [...linesOf(beam, cage, 'bottom', bottom, []), ...linesOf(beam, cage, 'top', top, risen)];
}

/** The level of a line's centre where the soffit is at z = 0. */
export function levelOf(beam: Beam, { face, inset }: Pick<Line, 'face' | 'inset'>): number {
  return face === 'top' ? beam.depth - inset : inset;
}

/**
 * The single bars of an entry, thickest first. The user's own all have an equal claim to a seat.
 */
function singleBars(beam: Beam, bars: MainBars, { from, to }: Reach, lapped: boolean): BarStrand[] {
  const leads = bars.role === faceOf(bars.role) && !beam.brief.given.main.includes(bars);
  const thickestFirst = bars.groups.toSorted(highestFirst(({ size }) => size.diameter));
  // Entries may share a group, but their bars must not be paired with each other's.
  const strands = thickestFirst.flatMap((group) => strandsOf({ ...group }, { lapped, leads }));
  return strands.map((strand) => ({ bars, from, to, ...strand }));
}

function linesOf(
  beam: Beam,
  cage: Cage,
  face: Face,
  seated: readonly SeatedBar[],
  visitors: readonly SeatedBar[],
): Line[] {
  const thickest = largest(seated, ({ strand }) => strand.diameter, 0);
  const spacer = spacerSize(beam, thickest).diameter;
  return byKindAndLayer(seated).map((alike): Line => {
    const [bar] = alike;
    const { bars, kind, from, to } = bar.strand;
    const alongside = [...seated, ...visitors].filter(({ strand }) => overlap(strand, bar.strand));
    return {
      bars,
      size: kind.size,
      steel: kind.steel,
      face,
      layer: bar.layer,
      from,
      to,
      inset: insideLinks(beam, cage, face) + insetOf(bar, alongside, spacer),
      ys: alike.map((each) => outerLane(beam, each)).sort((a, b) => a - b),
      abuts: alongside.some(({ strand }) => passInContact(strand, bar.strand)),
    };
  });
}

function byKindAndLayer(seated: readonly SeatedBar[]): NonEmpty<SeatedBar>[] {
  const kinds = [...groupBy(seated, ({ strand }) => strand.kind).values()];
  return kinds.flatMap((alike) => [...groupBy(alike, ({ layer }) => layer).values()]);
}

/** The y of a bar, which keeps to the outside of any room that it has for a lap. */
function outerLane(beam: Beam, bar: SeatedBar): number {
  const y = centreOf(bar);
  const shift = (bar.strand.width - bar.strand.diameter) / 2;
  return y > beam.width / 2 ? y + shift : y - shift;
}
