// What bars cost, in mm² of steel along the whole beam, with the trouble of fixing them.
import { groupBy, neighbours, sum, unique } from '../../../../common/lists.js';
import { remembered } from '../../../../common/memory.js';
import { roundDown } from '../../../../common/numbers.js';
import { developmentLength } from '../../../../is456/anchorage.js';
import { areaOf, type BarGroup } from '../../bars.js';
import type { Region, Station } from '../../demand/index.js';
import type { Beam } from '../../geometry/index.js';
import type { FaceTask } from './task.js';

/** What a beam's first, second, third and any further size of main bar add to its cost. */
const SIZE_TROUBLE = [0, 0.04, 0.2];
const FURTHER_SIZE_TROUBLE = 0.3;

/** Steel at a peak beyond this many times its need is charged for again. */
const FAIR_EXCESS = 1.1;
const EXCESS_CHARGE = 2;

/** This share more steel is spent to have a bar to bend up. */
const NONE_BENT_UP = 0.15;

/** A mark costs as much as this much steel, in mm³: about a kilogram. */
const MARK = 120_000;

/** The spacer bars under a layer weigh as much as this many mm² along it, for each mm of width. */
const SPACERS = 0.5;

/** The cost of the sizes that a face's bars bring into the beam, with `steel` in that face. */
export function costOfSizes(
  { settled }: FaceTask,
  groups: readonly BarGroup[],
  steel: number,
): number {
  const sizes = unique([...settled.sizes, ...groups.map(({ size }) => size)]);
  const shares = sizes.map((_, i) => SIZE_TROUBLE[i] ?? FURTHER_SIZE_TROUBLE);
  return (steel + settled.steel) * sum(shares.slice(settled.sizes.length), (share) => share);
}

/** Corner bars stay straight, so a pair has none to bend up if the user asks for that. */
export function costOfNoneToBendUp(
  { beam, face }: FaceTask,
  groups: readonly BarGroup[],
  steel: number,
): number {
  const isPair = sum(groups, ({ count }) => count) <= 2;
  return beam.brief.bendUp && face === 'bottom' && isPair ? NONE_BENT_UP * steel : 0;
}

/** The charge for much more steel at a region's peak than it needs. */
export function costOfExcess({ beam }: FaceTask, needed: number, provided: number): number {
  return (EXCESS_CHARGE * Math.max(provided - FAIR_EXCESS * needed, 0)) / beam.spans.length;
}

function developmentOf({ brief }: Beam, { size, steel }: BarGroup): number {
  return developmentLength(brief.settings.method, size.diameter, steel, brief.materials.concrete);
}

/** A through bar's length with its ends and laps, over the beam's. */
export function throughLength({ beam, face }: FaceTask, through: BarGroup): number {
  const anchored = beam.supports.filter(({ restrained }) => restrained && face === 'top').length;
  const laps = roundDown(beam.length / beam.brief.settings.stockLength);
  return 1 + ((anchored + laps) * developmentOf(beam, through)) / beam.length;
}

/** The cost of extra bars that are needed over a stretch, in mm, and run on past it both ways. */
export function costOfExtras(
  { beam }: FaceTask,
  extra: BarGroup,
  stretch: number,
  layers: number,
): number {
  const length = Math.max(2 * developmentOf(beam, extra), stretch + 2 * beam.nominalDepth);
  const spacers = (layers - 1) * SPACERS * beam.width;
  return ((areaOf([extra]) + spacers) * length + layers * MARK) / beam.length;
}

/** About how long a stretch of a region, in mm, has more than a share of its peak moment. */
export function stretchAbove(task: FaceTask, region: Region, share: number): number {
  const { face } = region;
  const resisted = share * region.peak[face];
  const lengths = neighbours(stationsOf(task, region)).map(([before, after]) =>
    before[face] + after[face] > 2 * resisted ? after.x - before.x : 0,
  );
  return sum(lengths, (length) => length);
}

const stationsBySupport = new WeakMap<object, ReadonlyMap<number | undefined, Station[]>>();

/** For the bottom, a span's; for the top, those of the half spans on each side of a support. */
function stationsOf({ demand }: FaceTask, { face, index }: Region): readonly Station[] {
  if (face === 'bottom') return demand.stations[index] ?? [];
  const nearestSupport = ({ span, x }: Station): number | undefined => {
    const [near, far] =
      2 * x < span.from + span.to ? [span.left, span.right] : [span.right, span.left];
    return (near ?? far)?.index;
  };
  const bySupport = remembered(stationsBySupport, demand.stations, () =>
    groupBy(demand.stations.flat(), nearestSupport),
  );
  return bySupport.get(index) ?? [];
}
