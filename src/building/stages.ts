// The order in which a building's members take their places.
import { sum } from '../common/lists.js';
import { standPiles } from './bases/piles.js';
import { standRetainers } from './bases/retainers.js';
import { fitBeams } from './beams/index.js';
import { finishFramework, standColumns } from './columns/index.js';
import { layFloors } from './floors/index.js';
import { slabSteelIn, type SlabSteel } from './floors/steel.js';
import type { Frame, Run } from './frame.js';
import { fitStairs, standStairs, withRoomForBends, withStairSteel } from './stairs/index.js';
import type { Standing } from './standing.js';
import { asBeams, standWalls } from './walls/index.js';
import type { Workshop } from './workshop.js';

/** Each member keeps clear of those before it. `show` is told of those whose bars are settled. */
export function detailFrame(
  frame: Frame,
  workshop: Workshop,
  show: (fitted: readonly Standing[]) => void = () => undefined,
): Standing[] {
  const { stage, step } = workshop.work;
  const uprights = stage(
    'Placing the bars of columns and footings',
    () => standColumns(frame, workshop),
    frame.pads.length + sum(frame.stacks, ({ lifts }) => lifts.length),
  );
  const stairs = step(() => standStairs(frame, workshop));
  const slabSteel = step(() => withStairSteel(slabSteelIn(frame, workshop), stairs));
  const fitUnder = (steel: ReadonlyMap<Run, SlabSteel>): Standing<Run>[] =>
    stage(
      'Fitting beams at their joints',
      () => fitBeams(frame, uprights, steel, workshop),
      frame.runs.length,
    );
  const firstFit = fitUnder(slabSteel);
  const roomier = step(() => withRoomForBends(slabSteel, stairs, firstFit, workshop));
  const fitted = roomier === slabSteel ? firstFit : fitUnder(roomier);
  const { columns, beams } = stage('Turning the ends of column bars', () =>
    finishFramework(
      frame,
      { columns: uprights, beams: fitted },
      (turned) => fitBeams(frame, turned, roomier, workshop),
      workshop,
    ),
  );
  step(() => show([...columns, ...beams]));
  const all = stage('Laying slabs, walls and stairs', () => {
    const walls = step(() => standWalls(frame, [...columns, ...beams], slabSteel, workshop));
    const floors = step(() => layFloors(frame, [...beams, ...asBeams(walls)], workshop));
    const flights = fitStairs(stairs, beams, workshop);
    const piles = standPiles(frame, columns, workshop);
    const built = [...piles, ...columns, ...walls, ...beams, ...floors, ...flights];
    return [...built, ...standRetainers(frame, built, workshop)];
  });
  step(() => show(all));
  return all;
}
