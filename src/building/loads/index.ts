// Brings every load of a building on to its beams and columns.
import { stationOn } from '../../analysis/tributary.js';
import { first, last } from '../../common/lists.js';
import type { Framing } from '../analysis/input.js';
import type { Frame } from '../frame.js';
import type { Workshop } from '../workshop.js';
import { enterOwnWeights, enterTyped, typedRun } from './beams.js';
import { enterAreas, enterFloors } from './floors.js';
import { bearingsOn, enter, NATURES, type Ledger } from './ledger.js';
import { asPlaced, liftAt, linesNamed, pointsNamed, runAt } from './places.js';
import { enterStairs } from './stairs.js';
import { enterWalls } from './walls.js';

const source = 'Other loads';
const NOT_FROM_SLABS =
  'Slabs and stairs add no load to the frame: its other loads are taken to include theirs.';

function enterLines(frame: Frame, framing: Framing, ledger: Ledger): void {
  framing.loads.lines?.forEach((line, i) => {
    const named = linesNamed(asPlaced(line, framing, 'loads', 'lines', i), frame);
    for (const { edge, level, runs } of named) {
      for (const nature of NATURES) {
        const ends = line[nature];
        if (!ends) continue;
        const load = { from: 0, to: edge.length, start: first(ends), end: last(ends) };
        const total = (edge.length * (load.start + load.end)) / 2;
        const size = { dead: 0, live: 0, [nature]: 1 };
        enter(ledger, { source, level, ...size }, total, bearingsOn(runs, edge, [load]));
      }
    }
  });
}

function enterPoints(frame: Frame, framing: Framing, ledger: Ledger): void {
  framing.loads.points?.forEach(({ dead = 0, live = 0, ...placing }, i) => {
    const placed = asPlaced(placing, framing, 'loads', 'points', i);
    for (const named of pointsNamed(placed, frame)) {
      const { point, level, at } = named;
      const lift = liftAt(frame, named);
      const run = runAt(frame, named);
      const isOnLift = lift && (!run || lift.at === at);
      const on = isOnLift ? lift : run;
      if (on) {
        const load = { at: on.kind === 'run' ? stationOn(on, point) : 0, force: 1 };
        enter(ledger, { source, level, dead, live }, 1, [{ on, load }]);
      } else {
        const message = `No column or beam is at ${at}, ${level.name}.`;
        placed.entry.report(['at'], message, 'Name a point on one.');
      }
    }
  });
}

/** Faults are reported where they were written, and the ledger is then not to be used. */
export function takeDown(frame: Frame, framing: Framing, workshop: Workshop): Ledger {
  const { settings } = workshop;
  const ledger: Ledger = { entered: [], burdens: [], warnings: [], assumptions: new Set() };
  const typed = frame.runs.flatMap((run) => typedRun(run, settings) ?? []);
  const { from_slabs: fromSlabs = true, self_weight: isWeighed = true } = framing.loads;
  const loading = fromSlabs ? frame : { ...frame, floors: [], stairways: [] };
  if (!fromSlabs && frame.floors.length + frame.stairways.length > 0)
    ledger.assumptions.add(NOT_FROM_SLABS);
  enterFloors(loading, workshop, ledger);
  enterStairs(loading, workshop, ledger);
  if (isWeighed) enterOwnWeights(loading, settings, ledger);
  enterWalls(frame, framing, typed, ledger);
  for (const run of typed) enterTyped(run, ledger);
  enterAreas(frame, framing, ledger);
  enterLines(frame, framing, ledger);
  enterPoints(frame, framing, ledger);
  return ledger;
}
