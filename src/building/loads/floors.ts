// What slabs, and loads on areas with no slab, put on their beams.
import { groupBy, itemAt } from '../../common/lists.js';
import { areaOf, without, type Region } from '../../common/regions.js';
import { METRE } from '../../is456/slabs.js';
import type { Parts } from '../../members/beam/brief/load-items.js';
import { readFloorLoads } from '../../members/common/strip/brief.js';
import { FLOOR_LOADS } from '../../members/common/strip/input.js';
import { lineLoads, type FloorLoads } from '../../members/common/strip/loads.js';
import type { Settings } from '../../model/settings.js';
import type { Framing } from '../analysis/input.js';
import { wallsInFrame } from '../analysis/walls.js';
import type { Recall } from '../archive.js';
import { DEEPEST_DROP } from '../columns/joints.js';
import type { Floor, Frame, Run, Stairway } from '../frame.js';
import { areasOf } from '../layout/areas.js';
import { levelsOf } from '../layout/places.js';
import { bearersIn } from '../layout/walls/bearing.js';
import { reportAt, type Workshop } from '../workshop.js';
import { enter, type Bearing, type Ledger } from './ledger.js';
import { bearingsOf, isEnclosed, panelsOf, type LoadedArea } from './panels.js';
import { asPlaced, checkHasPlace } from './places.js';

const ONLY_ITS_WEIGHT =
  'It has no loads, so only its own weight comes down to the frame: no finishes, and no live load.';

export function floorLoadsOf(element: Floor | Stairway, settings: Settings): FloorLoads {
  const input = FLOOR_LOADS.parse(element.entry.values.loads ?? {});
  const loads = readFloorLoads(input, Infinity, settings, { assumptions: [], warnings: [] });
  return loads ?? { dead: 0, live: 0, selfWeight: true, layers: [] };
}

export function warnIfUnloaded(element: Floor | Stairway, { warnings }: Ledger): void {
  if (element.entry.values.loads === undefined)
    warnings.push({ of: element, text: ONLY_ITS_WEIGHT });
}

/** The service pressures, in N/mm², on concrete whose mean thickness on plan is `thickness`. */
export function pressuresOn(loads: FloorLoads, thickness: number, settings: Settings): Parts {
  const service = { ...settings, loadFactors: { dead: 1, live: 1 } };
  const { dead, live } = lineLoads(loads, thickness, service);
  return { dead: dead / METRE, live: live / METRE };
}

/** A slab is loaded as it is drawn, to its grid lines. */
export function loadedPlanOf({ drawn, openings }: Floor): Region {
  return without([drawn], openings);
}

/** The beams, and those walls that are part of the frame. */
function bearersOfLoad(frame: Frame): readonly Run[] {
  return bearersIn({ ...frame, walls: wallsInFrame(frame) });
}

function areaOfFloor(floor: Floor, beside: readonly Floor[], frame: Frame): LoadedArea {
  const { spanning } = floor.entry.values;
  return {
    outline: floor.drawn,
    openings: floor.openings,
    spanning: typeof spanning === 'string' ? spanning.toLowerCase().replace(' ', '-') : undefined,
    runs: bearersOfLoad(frame).filter(
      ({ top, bottom, level }) =>
        top >= floor.bottom && (level === floor.level || bottom < floor.top),
    ),
    slabs: beside.flatMap(loadedPlanOf),
  };
}

/** All of a run that the sharing of a slab's load turns on. */
function seatOf({ origin, direction, length, width, outline, meetings }: Run): unknown {
  const met = meetings.map(({ from, to, role }) => [from, to, role]);
  return [origin, direction, length, width, outline, met];
}

/** What a pressure of 1 on a slab puts on its beams. It is kept with each beam as a number. */
function bearingsUnder(area: LoadedArea, recall: Recall): Bearing[] {
  const { runs } = area;
  const job = `shares ${JSON.stringify({ ...area, runs: runs.map(seatOf) })}`;
  const shares = recall(job, () =>
    panelsOf(area)
      .flatMap((panel) => bearingsOf(panel, area))
      .map((bearing) => ({ ...bearing, on: runs.findIndex((run) => run === bearing.on) })),
  );
  return shares.map((share) => ({ ...share, on: itemAt(runs, share.on) }));
}

export function enterFloors(frame: Frame, { settings, work }: Workshop, ledger: Ledger): void {
  for (const beside of groupBy(frame.floors, ({ top }) => top).values()) {
    for (const floor of beside) {
      const area = areaOfFloor(floor, beside, frame);
      if (area.runs.length === 0)
        reportAt(floor)(['at'], 'No beam holds it.', 'The frame has no flat slabs: add beams.');
      const pressures = pressuresOn(floorLoadsOf(floor, settings), floor.depth, settings);
      const load = { source: 'Slabs and finishes', level: floor.level, ...pressures } as const;
      const bearings = bearingsUnder(area, work.recall);
      enter(ledger, load, areaOf(loadedPlanOf(floor)), bearings);
      warnIfUnloaded(floor, ledger);
    }
  }
}

export function enterAreas(frame: Frame, framing: Framing, ledger: Ledger): void {
  framing.loads.areas?.forEach(({ dead = 0, live = 0, spanning, enclosed, ...placing }, i) => {
    const placed = asPlaced(placing, framing, 'loads', 'areas', i);
    checkHasPlace(placed);
    const outlines = areasOf(placed, frame.grid);
    for (const level of levelsOf(placed, frame)) {
      const runs = bearersOfLoad(frame).filter(
        (run) => run.level === level && run.top >= level.top - DEEPEST_DROP,
      );
      for (const { at, polygon } of outlines) {
        const area = { outline: polygon, openings: [], spanning, runs };
        const panels = panelsOf(area).filter((panel) => !enclosed || isEnclosed(panel));
        if (!panels.some(({ sides }) => sides.some((side) => side.runs.length > 0))) {
          const message = `No beams hold the load on ${at}, ${level.name}.`;
          placed.entry.report(['at'], message, 'Check its corners and its levels.');
        }
        const extent = areaOf(enclosed ? panels.flatMap(({ loaded }) => loaded) : [polygon]);
        const bearings = panels.flatMap((panel) => bearingsOf(panel, area));
        enter(ledger, { source: 'Loads on areas', level, dead, live }, extent, bearings);
      }
    }
  });
}
