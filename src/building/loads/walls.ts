// The masonry that `building: loads: walls` stands on beams. A span carries one wall.
import { asideOf, stationOn } from '../../analysis/tributary.js';
import { largest, last } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import { leftOf, passageThrough, reversed, step, type Stretch } from '../../common/plan.js';
import { MASONRY_DENSITY } from '../../members/beam/brief/loads.js';
import type { Framing, LoadsInput } from '../analysis/input.js';
import { DEEPEST_DROP } from '../columns/joints.js';
import type { Frame, Level, Run } from '../frame.js';
import { levelsOf, type Placed } from '../layout/places.js';
import type { TypedRun } from './beams.js';
import { enter, evenly, type Ledger } from './ledger.js';
import { asPlaced, edgeBetween, endOf, linesNamed, runsAlong } from './places.js';

type Wall = NonNullable<LoadsInput['walls']>[number];

/** A stretch of a run's own x. */
interface Seat extends Stretch {
  readonly run: Run;
}

const ON_BOTH =
  'An outer wall is put on this beam, and also on the one beyond it, which rests on no column. ' +
  'If either has none, name the runs of the walls.';

/** Whether none of `others` lies to one side of a span. */
function isOutermost({ run, from, to }: Seat, others: readonly Run[]): boolean {
  const middle = step(run.origin, run.direction, (from + to) / 2);
  return [leftOf(run.direction), reversed(leftOf(run.direction))].some((way) =>
    others.every(({ outline }) => (passageThrough(outline, middle, way)?.from ?? 0) <= 0),
  );
}

function othersAtLevel({ run }: Seat, { runs }: Frame): Run[] {
  return runs.filter((other) => other !== run && other.level === run.level);
}

function isOnColumns({ meetings }: Run): boolean {
  return meetings.some(({ role, other }) => role === 'support' && other.kind === 'lift');
}

/** Whether all that is beyond it hangs out from the frame, as the edge of a balcony does. */
function isBehindOverhang(seat: Seat, frame: Frame): boolean {
  const others = othersAtLevel(seat, frame);
  const isLastOnColumns = isOnColumns(seat.run) && isOutermost(seat, others.filter(isOnColumns));
  return isLastOnColumns && !isOutermost(seat, others);
}

/** The beams of the next level that lie over it. */
function beamsOver({ run, from, to }: Seat, { levels, runs }: Frame): Run[] {
  const next = levels[levels.indexOf(run.level) + 1];
  const edge = edgeBetween(
    step(run.origin, run.direction, from),
    step(run.origin, run.direction, to),
  );
  const isInLine = (other: Run): boolean => Math.abs(asideOf(run, other.origin)) < run.width;
  return runsAlong(edge, runs).filter((other) => other.level === next && isInLine(other));
}

/** At the edge of its own floor, behind a balcony, or under the edge of a floor that is set back. */
function isOuter(seat: Seat, frame: Frame): boolean {
  const over = beamsOver(seat, frame);
  const restAbove = frame.runs.filter((run) => run.level === over[0]?.level && !over.includes(run));
  return (
    isOutermost(seat, othersAtLevel(seat, frame)) ||
    isBehindOverhang(seat, frame) ||
    (over.length > 0 && isOutermost(seat, restAbove))
  );
}

function whichOf({ placing }: Placed): string {
  return (placing.at ?? ['all']).join().trim().toLowerCase();
}

function levelsOfWall(placed: Placed, frame: Frame): readonly Level[] {
  return placed.placing.levels ? levelsOf(placed, frame) : frame.levels.slice(0, -1);
}

function seatsOf(placed: Placed, frame: Frame, typed: readonly TypedRun[]): Seat[] {
  const levels = levelsOfWall(placed, frame);
  const which = whichOf(placed);
  if (['all', 'outer', 'inner'].includes(which)) {
    return typed
      .filter(({ run }) => levels.includes(run.level) && run.top >= run.level.top - DEEPEST_DROP)
      .flatMap(({ run, beam }) => beam.spans.map(({ from, to }) => ({ run, from, to })))
      .filter((seat) => which === 'all' || isOuter(seat, frame) === (which === 'outer'));
  }
  const beamed = levels.filter((level) => frame.runs.some((run) => run.level === level));
  const names = placed.placing.levels ?? beamed.map(({ name }) => name);
  const named = { ...placed, placing: { ...placed.placing, levels: names } };
  return linesNamed(named, frame).flatMap(({ edge, runs }) =>
    runs.map((run) => {
      const ends = [edge.origin, endOf(edge)].map((end) => stationOn(run, end));
      return { run, from: Math.min(...ends), to: Math.max(...ends) };
    }),
  );
}

/** Up to the beam over it, or else to the next level. Nothing, at the highest. */
function heightOver(seat: Seat, frame: Frame): number | undefined {
  const { run } = seat;
  const next = frame.levels[frame.levels.indexOf(run.level) + 1];
  if (!next) return undefined;
  const over = beamsOver(seat, frame);
  return (over.length > 0 ? largest(over, ({ bottom }) => bottom) : next.top) - run.top;
}

/** What is left of a seat, clear of those that are taken. */
function freeParts(seat: Seat, taken: readonly Seat[]): Seat[] {
  return taken
    .filter(({ run }) => run === seat.run)
    .reduce(
      (parts, { from, to }) =>
        parts
          .flatMap((part) => [
            { ...part, to: Math.min(part.to, from) },
            { ...part, from: Math.max(part.from, to) },
          ])
          .filter((part) => part.to > part.from),
      [seat],
    );
}

/** Where a run has no room for another wall: in its columns, and under the walls that it lists. */
function takenOn({ run, beam, items }: TypedRun): Seat[] {
  const walled = beam.spans.filter(({ index }) =>
    items.some((item) => item.kind === 'wall' && (item.spans?.includes(index) ?? true)),
  );
  const beyond = [
    { from: -Infinity, to: 0 },
    { from: run.length, to: Infinity },
  ];
  const supports = run.meetings.filter(({ role }) => role === 'support');
  return [...walled, ...supports, ...beyond].map(({ from, to }) => ({ run, from, to }));
}

function enterWall(wall: Wall, placed: Placed, seat: Seat, frame: Frame, ledger: Ledger): void {
  const { thickness, density = MASONRY_DENSITY } = wall;
  const height = wall.height ?? heightOver(seat, frame);
  if (height === undefined) {
    const message = `height is missing, for the wall on ${last(frame.levels).name}.`;
    placed.entry.report([], message, 'Nothing is above it: add its height, such as 900.');
    return;
  }
  const { run, from, to } = seat;
  const weight = { dead: density * thickness * height, live: 0 };
  const bearings = [{ on: run, load: evenly(from, to) }];
  enter(ledger, { source: 'Walls', level: run.level, ...weight }, to - from, bearings);
  if (!wall.height)
    ledger.assumptions.add('A wall with no height reaches the beam over it, with no openings.');
  if (!wall.density)
    ledger.assumptions.add(`Masonry weighs ${figure(MASONRY_DENSITY * 1e6)} kN/m³.`);
}

/** A beam's own wall comes first, and then a later item before an earlier. */
export function enterWalls(
  frame: Frame,
  framing: Framing,
  typed: readonly TypedRun[],
  ledger: Ledger,
): void {
  const taken = typed.flatMap(takenOn);
  for (const [i, wall] of [...(framing.loads.walls ?? []).entries()].reverse()) {
    const placed = asPlaced(wall, framing, 'loads', 'walls', i);
    const seats = seatsOf(placed, frame, typed);
    if (seats.length === 0)
      placed.entry.report([], 'No beam is under this wall.', 'Check its at and its levels.');
    for (const seat of seats) {
      const parts = freeParts(seat, taken);
      for (const part of parts) enterWall(wall, placed, part, frame, ledger);
      if (parts.length > 0 && whichOf(placed) === 'outer' && isBehindOverhang(seat, frame))
        ledger.warnings.push({ of: seat.run, text: ON_BOTH });
      taken.push(seat);
    }
  }
}
