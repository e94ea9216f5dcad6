// Walls as the user drew them, storey by storey, and parted at their columns. Lengths are in mm.
import { maxBy, minBy, neighbours } from '../../../common/lists.js';
import { mapPair, type Pair } from '../../../common/pairs.js';
import { across, along, directionTo, gapBetween, rectangle, step } from '../../../common/plan.js';
import type { Polygon, Stretch } from '../../../common/plan.js';
import { holds } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import type { Report } from '../../../input/problems.js';
import type { Opening, WallInput } from '../../../members/wall/input.js';
import { checkOpenings } from '../../../members/wall/openings.js';
import type { Entry, Level, Lift, Pad, Prism } from '../../frame.js';
import { nameOf } from '../../grid.js';
import type { Site } from '../../input.js';
import { SNAP } from '../contacts.js';
import { SHORTEST_SPAN } from '../holding.js';
import { passageThroughLimbs } from '../limbs.js';
import { alongTheLine, IN_LINE } from '../lines.js';
import { checkRoomFor, TOUCHING } from '../overlaps.js';
import { levelsOf, moved, pairsOf, storeysOf, type Placed, type Storey } from '../places.js';

/** One storey of a wall, on its centre line. Its ends are not yet fitted to what they meet. */
export interface Panel extends Prism, Storey {
  readonly entry: Entry;
  readonly names: Pair<string>;
  readonly start: Vec2;
  readonly direction: Vec2;
  readonly length: number;
  readonly thickness: number;
  readonly outline: Polygon;
  /** From its start. */
  readonly openings: readonly Opening[];
  /** It goes to the middle of these. */
  readonly columns: Pair<Lift | undefined>;
  /** Of the run that the user wrote. */
  readonly drawnLength: number;
}

type Course = Pick<Panel, 'names' | 'start' | 'direction' | 'length' | 'openings'>;

/** Before it is parted, with the runs that it was written as. */
export interface DrawnWall extends Panel {
  readonly written: readonly Course[];
}

/** The least height of a storey. */
const LOWEST = 300;

export function reportOn(panel: Pick<Panel, 'entry' | 'names' | 'level'>): Report {
  const { entry, names, level } = panel;
  const spot = { at: names.join(' to '), level: level.name };
  return (path, message, fix) =>
    entry.report(path, `${entry.id} at ${spot.at}, ${spot.level}: ${message}`, fix, spot);
}

function inputOf({ placing }: Placed): Partial<WallInput> {
  return placing as unknown as Partial<WallInput>;
}

function coursesOf(placed: Placed, { grid }: Site): Course[] {
  const { openings = [] } = inputOf(placed);
  return pairsOf(placed, 'at', grid).flatMap((points) => {
    const names = mapPair(points, (point) => nameOf(grid, point));
    const length = gapBetween(...points);
    if (length >= SHORTEST_SPAN) {
      const direction = directionTo(...points);
      return { names, start: moved(points[0], placed), direction, length, openings };
    }
    const message = `${placed.entry.id} at ${names.join(' to ')}: It is under ${SHORTEST_SPAN} mm long.`;
    placed.entry.report(['at'], message, 'Name the points at its two ends.');
    return [];
  });
}

/** Runs of a list that follow one another in a line are one wall. */
function joined(courses: readonly Course[]): Course[] {
  const all: Course[] = [];
  for (const next of courses) {
    const earlier = all.at(-1);
    const carriesOn =
      earlier &&
      gapBetween(step(earlier.start, earlier.direction, earlier.length), next.start) <= TOUCHING &&
      Math.abs(across(earlier.direction, next.direction)) < IN_LINE &&
      along(earlier.direction, next.direction) > 0;
    if (!carriesOn) all.push(next);
    else
      all[all.length - 1] = {
        ...earlier,
        names: [earlier.names[0], next.names[1]],
        length: earlier.length + next.length,
        openings: [...earlier.openings, ...movedBy(next.openings, earlier.length)],
      };
  }
  return all;
}

export function movedBy(openings: readonly Opening[], by: number): Opening[] {
  return openings.map((opening) => ({ ...opening, at: opening.at + by }));
}

function middleOf({ start, direction, length }: Course): Vec2 {
  return step(start, direction, length / 2);
}

function shaped<Own extends Course & Pick<Panel, 'thickness'>>(
  own: Own,
): Own & Pick<Panel, 'plan' | 'outline'> {
  const outline = rectangle(middleOf(own), own.direction, own.length, own.thickness);
  return { ...own, outline, plan: [outline] };
}

/** A wall that names only the lowest level lies all below it, as round a pit. */
function storeysOfWall(placed: Placed, site: Site): Storey[] {
  const [lowest] = site.levels;
  const levels = placed.placing.levels ? levelsOf(placed, site) : [];
  const isAPit = levels.length === 1 && levels[0] === lowest && !placed.only;
  return isAPit ? [{ floor: lowest, level: lowest }] : storeysOf(placed, site);
}

/** `drop` lowers the top of the highest storey. */
export function wallsDrawn(placed: Placed, site: Site): DrawnWall[] {
  const { entry, placing } = placed;
  const { thickness } = inputOf(placed);
  if (!thickness) entry.report([], 'thickness is missing.', 'Add a line "thickness: 200".');
  const written = coursesOf(placed, site);
  const storeys = storeysOfWall(placed, site);
  if (!thickness || !checkRoomFor(written.length * storeys.length, entry)) return [];
  const highest = maxBy(storeys, ({ level }) => level.top);
  return storeys.flatMap((storey) =>
    joined(written).map((course) =>
      shaped({
        ...{ ...course, ...storey, entry, thickness, written },
        bottom: storey.floor.top,
        top: storey.level.top - (storey === highest ? (placing.drop ?? 0) : 0),
        columns: [undefined, undefined],
        drawnLength: course.length,
      }),
    ),
  );
}

/** From the lowest level, a wall goes down to a raft that is dropped, unless another is there. */
function footOf(panel: Panel, all: readonly Panel[], pads: readonly Pad[], lowest: Level): number {
  if (panel.floor !== lowest) return panel.bottom;
  const isUnder = ({ plan }: Prism): boolean => holds(plan, middleOf(panel));
  const isOnAPit =
    panel.level !== lowest && all.some((each) => each.level === lowest && isUnder(each));
  const raft = minBy(pads.filter(isUnder), ({ top }) => top);
  return isOnAPit || !raft ? panel.bottom : Math.min(raft.top, panel.bottom);
}

function hasHeight(panel: Panel): boolean {
  if (panel.top - panel.bottom >= LOWEST) return true;
  if (panel.floor === panel.level)
    reportOn(panel)(
      ['levels'],
      `${panel.level.name} is the lowest level, and no raft lies below it here for the wall to rise from.`,
      'Write the levels that it starts and ends at, or put a raft with a drop under it.',
    );
  else
    reportOn(panel)(['levels'], `It is under ${LOWEST} mm high.`, 'Check its levels and its drop.');
  return false;
}

interface Stop extends Stretch {
  readonly column?: Lift;
  readonly name: string;
}

/** The columns that its centre line passes through, and its ends where they have none. */
function stopsOf(panel: Panel, lifts: readonly Lift[]): Stop[] {
  const { start, direction, length, names } = panel;
  const columns = lifts
    .filter(({ level }) => level === panel.level)
    .flatMap((column): Stop[] => {
      const passage = passageThroughLimbs(column, start, direction);
      const isMet = passage && passage.to >= -SNAP && passage.from <= length + SNAP;
      return isMet ? [{ ...passage, column, name: column.at }] : [];
    });
  const ends = mapPair([0, length], (at, side) => ({ from: at, to: at, name: names[side] }));
  const isFree = ({ from: at }: Stop): boolean =>
    columns.every(({ from, to }) => at < from - SNAP || at > to + SNAP);
  return [...columns, ...ends.filter(isFree)].sort(alongTheLine);
}

function checkMissesColumns(panel: Panel, stops: readonly Stop[]): void {
  for (const { at, width } of panel.openings) {
    const met = stops.find(({ column, from, to }) => column && from < at + width && to > at);
    if (met)
      reportOn(panel)(
        ['openings'],
        `An opening runs into the column at ${met.name}.`,
        'Move it along.',
      );
  }
}

function partedAtColumns(panel: Panel, lifts: readonly Lift[]): Panel[] {
  const stops = stopsOf(panel, lifts);
  checkMissesColumns(panel, stops);
  const bays = neighbours(stops);
  if (bays.length === 0 || bays.some(([one, next]) => next.from - one.to < SHORTEST_SPAN)) {
    const message = `It has under ${SHORTEST_SPAN} mm clear beside a column.`;
    reportOn(panel)(['at'], message, 'End it at the column, or make the column longer.');
    return [];
  }
  return bays.map((ends) => {
    const [from, to] = mapPair(ends, (stop) => (stop.from + stop.to) / 2);
    const own = panel.openings.filter(({ at }) => at >= from && at < to);
    return shaped({
      ...panel,
      names: mapPair(ends, ({ name }) => name),
      start: step(panel.start, panel.direction, from),
      length: to - from,
      openings: movedBy(own, -from),
      columns: mapPair(ends, ({ column }) => column),
    });
  });
}

export function panelsOf(
  drawn: readonly DrawnWall[],
  lifts: readonly Lift[],
  pads: readonly Pad[],
  site: Site,
): Panel[] {
  return drawn
    .map((panel) => ({ ...panel, bottom: footOf(panel, drawn, pads, site.levels[0]) }))
    .filter(hasHeight)
    .flatMap((panel) => {
      for (const { names, length, openings } of panel.written) {
        const size = { length, height: panel.top - panel.bottom };
        checkOpenings(openings, size, reportOn({ ...panel, names }));
      }
      return partedAtColumns(panel, lifts);
    });
}
