// The depth of a slab that leaves it out.
import { indices, largest } from '../../common/lists.js';
import { DEPTH_STEP } from '../../members/common/strip/search.js';
import type { PanelShape } from '../../members/slab/floor/brief.js';
import { designShape, shapesOf } from '../../members/slab/floor/design.js';
import { THINNEST_DESIGNED } from '../../members/slab/geometry/index.js';
import type { Floor, Frame } from '../frame.js';
import { openWorkshop, type Workshop } from '../workshop.js';
import { decksOf, type DeckedStorey } from './decks.js';
import { laidSlabs } from './laying.js';

/** So many deeper slabs are tried, if the bars of the first fail where they lie in the floor. */
const MOST_STEPS_DEEPER = 6;

/** The frame with only one storey, in which a floor has another depth, and tells of no faults. */
function withDepth(frame: Frame, floor: Floor, depth: number): Frame {
  const floors = frame.floors
    .filter(({ level }) => level.top === floor.level.top)
    .map((each) => {
      const quiet = { ...each, entry: { ...each.entry, report: () => undefined } };
      return each === floor ? { ...quiet, depth, bottom: floor.top - depth } : quiet;
    });
  return { ...frame, floors };
}

/**
 * The depth, in mm, that the worst panel of a floor needs. The floor has a trial depth in `frame`,
 * which comes back if the floor is refused or has no loads. No faults are reported.
 */
export function depthNeeded(frame: Frame, floor: Floor, outer: Workshop): number {
  const slab = frame.floors.filter(({ level }) => level.top === floor.level.top).indexOf(floor);
  // A workshop of its own keeps the trials, and their silence, from the real thing.
  const workshop = openWorkshop(outer.settings);
  const storeyAt = (depth: number): DeckedStorey | undefined =>
    decksOf(withDepth(frame, floor, depth), workshop)[0];
  const trial = storeyAt(floor.depth)?.designed;
  const brief = trial?.floors[slab];
  if (!trial || !brief?.loaded) return floor.depth;
  const shapes = trial.deck.panels
    .filter((panel) => panel.slab === slab)
    .flatMap((panel) => Object.values(shapesOf(trial.deck, panel, brief)));
  const depthOf = (shape: PanelShape): number =>
    designShape(brief, { ...shape, depth: undefined }).strip.depth;
  const least = largest(shapes, depthOf, THINNEST_DESIGNED);
  const works = (depth: number): boolean => {
    const { storey, designed } = storeyAt(depth) ?? {};
    if (!storey || !designed) return false;
    return (
      laidSlabs(storey.floors, designed, { rods: [], spacers: [] }, outer)[slab]?.status === 'ok'
    );
  };
  return (
    indices(MOST_STEPS_DEEPER)
      .map((i) => least + i * DEPTH_STEP)
      .find(works) ?? least
  );
}
