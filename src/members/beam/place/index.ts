import { first, last } from '../../../common/lists.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import type { MainBars, SideBars, SpanLinks } from '../bars.js';
import type { Demand } from '../demand/index.js';
import type { Beam } from '../geometry/index.js';
import { bendRow, type BentRow } from './bend.js';
import type { Cage } from './cage.js';
import { finishEnds, type BothEndings } from './ends/index.js';
import { finishInJoint } from './joints/ends/index.js';
import { placeHangers } from './joints/hangers.js';
import { threadMain, threadSide } from './joints/thread.js';
import { cutFromStock, cutInBuilding, needsLaps } from './laps/index.js';
import { leanLegs } from './lean.js';
import { seatMain, setOut, type Line, type Seating } from './lines.js';
import { placeLinks } from './links.js';
import { reachOf, type Reach } from './reach.js';
import { arrivalsAt, rowsOf, type Row } from './rows.js';
import { isShared, sharedLines, sharedSets } from './shared.js';
import { placeSpacers } from './spacers.js';

/** The bars along a beam, as they are called out, and the stirrups that they must lie in. */
export interface MainCallout {
  readonly cage: Cage;
  readonly main: readonly MainBars[];
  readonly side: SideBars | undefined;
}

export interface PlacedMain {
  readonly sets: readonly BarSet[];
  readonly lines: readonly Line[];
}

/**
 * Places the bars along a beam: where each stops, where it lies in the section, how it ends, and
 * where it is lapped. The stirrups come after, as their spacing turns on these.
 */
export function placeMain(
  beam: Beam,
  demand: Demand | undefined,
  callout: MainCallout,
): PlacedMain {
  const { lines, rows } = bendMain(beam, demand, callout);
  if (!beam.brief.surroundings)
    return { lines, sets: leanLegs(beam, cutFromStock(beam, demand, rows)) };
  const own = [...cutInBuilding(beam, demand, rows).values()].flat();
  return { lines, sets: [...own, ...sharedSets(beam)] };
}

/** For a whole line of beams. Bars that lie side by side are each anchored, and are no lap. */
export function placeEntries(
  beam: Beam,
  callout: MainCallout,
): { lines: readonly Line[]; sets: ReadonlyMap<MainBars | SideBars, BarSet[]> } {
  const { lines, rows } = bendMain(beam, undefined, callout);
  const anchored = rows.map((row) => ({ ...row, set: { ...row.set, spliced: false } }));
  return { lines, sets: cutInBuilding(beam, undefined, anchored) };
}

/** All but those that are placed along its line. */
function bendMain(
  beam: Beam,
  demand: Demand | undefined,
  callout: MainCallout,
): { lines: Line[]; rows: BentRow[] } {
  const { cage, main } = callout;
  const own = main.filter((bars) => !isShared(beam, bars));
  const reaches = new Map(own.map((bars) => [bars, reachOf({ beam, cage, demand, main }, bars)]));
  return layOut(beam, demand, callout, reaches, surelyLapped(beam, reaches));
}

/** Threading is slow, so in a building those that outrun the stock have room from the start. */
function surelyLapped({ brief, spans }: Beam, reaches: ReadonlyMap<MainBars, Reach>): MainBars[] {
  if (!brief.surroundings) return [];
  const isTooLong = ({ from, to }: Reach): boolean =>
    Math.min(to, last(spans).to) - Math.max(from, first(spans).from) > brief.settings.stockLength;
  return [...reaches].flatMap(([bars, reach]) =>
    bars.role !== 'bent_up' && isTooLong(reach) ? [bars] : [],
  );
}

/** Every bar of a beam: the main bars, the stirrups of each span, and the spacers between them. */
export function completeCage(
  beam: Beam,
  cage: Cage,
  main: PlacedMain,
  links: readonly (SpanLinks | undefined)[],
): BarSet[] {
  const stirrups = placeLinks(beam, cage, links);
  const placed = { main: main.sets, stirrups };
  const spacers = beam.brief.given.alone ? [] : placeSpacers(beam, cage, main.lines, placed);
  return [
    ...main.sets,
    ...stirrups,
    ...placeHangers(beam, cage, links, [...stirrups, ...spacers]),
    ...spacers.map((set): BarSet => ({ ...set, origin: 'added' })),
  ];
}

/** Rows of bars in their places, and how each is to end. */
interface Arranged {
  readonly lines: Line[];
  readonly unbent: Row[];
  readonly endings: BothEndings;
}

function alone(
  beam: Beam,
  demand: Demand | undefined,
  { cage, side }: MainCallout,
  seating: Seating,
): Arranged {
  const lines = setOut(beam, cage, seating);
  const unbent = rowsOf(beam, cage, lines, side);
  const endings = finishEnds(beam, demand, arrivalsAt(unbent, 'left'), arrivalsAt(unbent, 'right'));
  return { lines, unbent, endings };
}

function amongJoints(
  beam: Beam,
  demand: Demand | undefined,
  { cage, side }: MainCallout,
  seating: Seating,
): Arranged {
  const lines = [...threadMain(beam, cage, seating), ...sharedLines(beam)];
  const unbent = rowsOf(beam, cage, lines, side)
    .filter(({ source }) => !isShared(beam, source))
    .flatMap((row) => (row.role === 'side' ? threadSide(beam, cage, row) : row));
  const left = finishInJoint(beam, cage, demand, unbent, 'left');
  const right = finishInJoint(beam, cage, demand, unbent, 'right');
  return { lines, unbent, endings: { left, right } };
}

/**
 * Sets the bars out across the section and bends their ends. Laps take room across the section,
 * which can change the layers and so the ends: it starts again until all that need room have it.
 */
function layOut(
  beam: Beam,
  demand: Demand | undefined,
  callout: MainCallout,
  reaches: ReadonlyMap<MainBars, Reach>,
  withLapRoom: readonly MainBars[],
): { lines: Line[]; rows: BentRow[] } {
  const seating = seatMain(beam, callout.cage, reaches, withLapRoom);
  const arrange = beam.brief.surroundings ? amongJoints : alone;
  const { lines, unbent, endings } = arrange(beam, demand, callout, seating);
  const rows = unbent.map((row) => bendRow(beam, row, endings));

  const lapped = rows.filter((row) => needsLaps(beam, row)).map(({ source }) => source);
  const lacking = callout.main.filter(
    (bars) => lapped.includes(bars) && !withLapRoom.includes(bars),
  );
  if (lacking.length === 0) return { lines, rows };
  return layOut(beam, demand, callout, reaches, [...withLapRoom, ...lacking]);
}
