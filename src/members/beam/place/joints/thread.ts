// Moves a beam's bars from the seats that they would have alone, to pass its joints.
import { first, indices, largest, last, minBy } from '../../../../common/lists.js';
import { overlap, shadowOf, type Stretch } from '../../../../common/plan.js';
import { best, firstIf, inOrder, lowestFirst } from '../../../../common/ranking.js';
import { gapAcross } from '../../../../is456/detailing.js';
import { isExtra, type Face } from '../../bars.js';
import { isDuctile } from '../../brief/index.js';
import type { Beam } from '../../geometry/index.js';
import { layerInset, type Cage } from '../cage.js';
import { centreOf } from '../layers/strand.js';
import { freeLevelNear } from '../levels.js';
import { levelOf, type Line, type Seating } from '../lines.js';
import type { Row } from '../rows.js';
import { batches, isBentUp, passInContact, type SeatedBar } from '../seating.js';
import { sharedLines } from '../shared.js';
import { isEndGate, nearHalfOf, outsideTies, takenByRods, type Gate } from './gates.js';
import {
  lanesFor,
  lanesIn,
  type Laned,
  type Layer,
  type Passing,
  type Traveller,
} from './lanes.js';

interface MainBar extends Traveller {
  readonly seated: SeatedBar;
  readonly layer: number;
}

type Threaded = Laned<MainBar>;

/** One face, as its bars find their lanes. */
interface Threading {
  readonly beam: Beam;
  readonly cage: Cage;
  readonly face: Face;
  /** In mm. */
  readonly thickest: number;
  /** The other face's bars, whose legs must pass this one's. */
  readonly passing: readonly Passing[];
  /** Whether the bars need to pass only the near half of an end support. */
  readonly stopShort?: boolean;
}

/**
 * Bars that find no lane by this layer stay where they would be alone, for the verifier to find.
 */
const LAST_LAYER = 4;

function roomIn({ seats }: Cage): Stretch {
  return { from: first(seats).y, to: last(seats).y };
}

function insetOf(
  { beam, cage, face, thickest }: Threading,
  layer: number,
  diameter: number,
): number {
  return layerInset(beam, cage, face, layer, thickest) + diameter / 2;
}

/** A bent-up bar meets the joints in the outer layer at the top. */
function levelInGates(threading: Threading, { strand }: SeatedBar, layer: number): number {
  const { beam, cage, face } = threading;
  const { diameter } = strand;
  if (!isBentUp(strand)) return levelOf(beam, { face, inset: insetOf(threading, layer, diameter) });
  return beam.depth - layerInset(beam, cage, 'top', 0, diameter) - diameter / 2;
}

/** `turning` keeps it within the ties of an end column, for its leg to go into that. */
function travellerOf(
  threading: Threading,
  seated: SeatedBar,
  layer: number,
  turning: boolean,
): MainBar {
  const { beam, passing, stopShort } = threading;
  const { strand } = seated;
  const { from, to, diameter, width } = strand;
  const z = levelInGates(threading, seated, layer);
  const barred = (gate: Gate): Stretch[] => [
    ...takenByRods(stopShort ? nearHalfOf(beam, gate) : gate, z, diameter),
    ...outsideTies(beam, gate, diameter, turning && isEndGate(gate)),
  ];
  return {
    seated,
    layer,
    from,
    to,
    diameter,
    width,
    barred,
    wish: centreOf(seated),
    mayCrank: !isBentUp(strand),
    shunned: (gate) => (isEndGate(gate) ? lanesIn(gate, passing, diameter) : []),
    lapsOnTo: ({ bar }) => isMain(bar) && passInContact(strand, bar.seated.strand),
  };
}

function isMain(bar: Traveller): bar is MainBar {
  return 'seated' in bar;
}

/** IS 456 cl. 26.3.2(c): a further layer lies in line with the outer one, where it can. */
function inLineWith(outer: readonly Threaded[], bar: MainBar): MainBar {
  const beside = outer.filter((each) => each.bar.layer < bar.layer && overlap(each.bar, bar));
  const nearest = minBy(beside, (each) => Math.abs(each.bar.wish - bar.wish));
  return nearest ? { ...bar, wish: nearest.y } : bar;
}

/**
 * There the web stops short of the far face, so bars outside the column would have no anchorage.
 */
function hasSkewEnd({ brief, length }: Beam): boolean {
  const { from, to } = shadowOf(brief.surroundings?.outline ?? [], [0, 0], [1, 0]);
  return Math.round(to - from) < Math.round(length) - 1;
}

function lanesInLayer(
  threading: Threading,
  wanting: readonly SeatedBar[],
  layer: number,
  placed: readonly Threaded[],
): readonly Threaded[] | undefined {
  const { beam, cage, face, thickest } = threading;
  const own: Layer = {
    beam,
    room: roomIn(cage),
    gap: gapAcross(thickest, beam.brief.settings.aggregate),
    present: placed.filter(({ bar }) => bar.layer === layer),
  };
  const lanes = (turning: boolean): readonly Threaded[] | undefined => {
    const bars = wanting.map((each) => travellerOf(threading, each, layer, turning));
    return lanesFor(
      own,
      bars.map((bar) => inLineWith(placed, bar)),
    );
  };
  const turnsIntoColumn = face === 'top' || isDuctile(beam.brief) || hasSkewEnd(beam);
  const usual = (turnsIntoColumn ? lanes(true) : undefined) ?? lanes(false);
  if (usual || face === 'top' || isDuctile(beam.brief) || threading.stopShort) return usual;
  // Bottom bars need little anchorage, and had better stop short than leave their layer.
  return lanesInLayer({ ...threading, stopShort: true }, wanting, layer, placed);
}

/** As many as can pass in a layer. Extra bars give way first, then the thinner, then the middle. */
function fillLayer(
  threading: Threading,
  wanting: readonly SeatedBar[],
  layer: number,
  placed: readonly Threaded[],
): readonly Threaded[] {
  if (wanting.length === 0) return [];
  const lanes = lanesInLayer(threading, wanting, layer, placed);
  if (lanes) return lanes;
  const givesWay = best(
    wanting,
    inOrder<SeatedBar>(
      firstIf(({ strand }) => isExtra(strand.bars.role)),
      lowestFirst(({ strand }) => strand.diameter),
      lowestFirst((each) => Math.abs(centreOf(each) - threading.beam.width / 2)),
    ),
  );
  const rest = wanting.filter((each) => each !== givesWay);
  return fillLayer(threading, rest, layer, placed);
}

function leftAlone(threading: Threading, seated: SeatedBar): Threaded {
  const bar = travellerOf(threading, seated, seated.layer, false);
  const aside = bar.wish > threading.beam.width / 2 ? -1 : 1;
  return { bar, aside, y: bar.wish - (aside * (bar.width - bar.diameter)) / 2, detours: [] };
}

function threadFace(
  threading: Threading,
  seated: readonly SeatedBar[],
  visitors: readonly Threaded[],
): Threaded[] {
  const placed = [...visitors];
  for (const batch of batches(seated.map(({ strand }) => strand))) {
    let waiting = seated.filter(({ strand }) => batch.includes(strand));
    for (const stopShort of [false, true])
      for (const layer of indices(LAST_LAYER + 1)) {
        const wanting = waiting.filter((each) => each.layer <= layer);
        const added = fillLayer({ ...threading, stopShort }, wanting, layer, placed);
        placed.push(...added);
        waiting = waiting.filter((each) => !added.some(({ bar }) => bar.seated === each));
      }
    placed.push(...waiting.map((each) => leftAlone(threading, each)));
  }
  return placed.slice(visitors.length);
}

function lineOf(threading: Threading, own: Threaded, all: readonly Threaded[]): Line {
  const { bar, y, detours, aside } = own;
  const { bars, kind, from, to } = bar.seated.strand;
  return {
    ...{ bars, from, to },
    size: kind.size,
    steel: kind.steel,
    face: threading.face,
    layer: bar.layer,
    inset: insetOf(threading, bar.layer, bar.diameter),
    ys: [y],
    abuts: all.some((other) => bar.lapsOnTo(other)),
    course: { detours, aside },
  };
}

function sharedLanes(beam: Beam): Passing[] {
  return sharedLines(beam).map(({ from, to, size: { diameter }, ys }) => ({
    bar: { from, to, diameter },
    y: first(ys),
    detours: [],
  }));
}

/** A line for each main bar, bottom face first. */
export function threadMain(beam: Beam, cage: Cage, seating: Seating): Line[] {
  const threadingOf = (face: Face, others: readonly Passing[]): Threading => {
    const thickest = largest(seating[face], ({ strand }) => strand.diameter, 0);
    const passing = isDuctile(beam.brief) ? [...others, ...sharedLanes(beam)] : [];
    return { beam, cage, face, thickest, passing };
  };
  const below = threadingOf('bottom', []);
  const bottom = threadFace(below, seating.bottom, []);
  const risen = bottom
    .filter(({ bar }) => isBentUp(bar.seated.strand))
    .map((each) => ({ ...each, bar: { ...each.bar, layer: 0 } }));
  const above = threadingOf('top', bottom);
  const top = threadFace(above, seating.top, risen);
  return [
    ...bottom.map((each) => lineOf(below, each, bottom)),
    ...top.map((each) => lineOf(above, each, top)),
  ];
}

/** A pair of side bars, at a level and in lanes where they pass: a row for each. */
export function threadSide(beam: Beam, cage: Cage, row: Row): Row[] {
  const { from, to, left } = row;
  const { diameter } = left.size;
  const z = freeLevelNear(beam, left.z, diameter);
  const bars = left.ys.map((wish): Traveller => ({
    ...{ from, to, diameter, wish },
    width: diameter,
    mayCrank: true,
    barred: (gate) => takenByRods(gate, z, diameter),
    shunned: () => [],
    lapsOnTo: () => false,
  }));
  const gap = gapAcross(diameter, beam.brief.settings.aggregate);
  const lanes = lanesFor({ beam, room: roomIn(cage), gap, present: [] }, bars);
  return left.ys.map((wish, i) => {
    const { y, detours } = lanes?.[i] ?? { y: wish, detours: [] };
    const arrival = { ...left, ys: [y], z };
    const course = { detours, aside: i === 0 ? 1 : -1 } as const;
    return { ...row, course, left: arrival, right: arrival, levelAt: () => z };
  });
}
