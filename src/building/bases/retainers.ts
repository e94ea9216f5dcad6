// The retaining walls of a building. Each stands clear of the rest, so it is detailed as if alone.
import { leftOf, rectangle, step } from '../../common/plan.js';
import { areaOf, commonTo } from '../../common/regions.js';
import { retainingWall } from '../../members/retaining-wall/index.js';
import type { Element, Frame, Prism, Retainer } from '../frame.js';
import { NO_AREA } from '../layout/areas.js';
import { refuseAsTaken, TOUCHING } from '../layout/overlaps.js';
import { mm, withSettled } from '../settled.js';
import { poseAbout, type Standing } from '../standing.js';
import type { Workshop } from '../workshop.js';

const EARTH_ON_THE_LEFT =
  "The foot of a retaining wall's stem is centred on its run, with the earth on the left as it " +
  'is written.';

/** A wall where it stands, with its base and its stem. */
interface StandingWall extends Standing<Retainer> {
  readonly pieces: readonly Prism[];
}

/** Concrete that a wall must stand clear of. */
interface Rival {
  readonly element: Element;
  readonly pieces: readonly Prism[];
}

/** Its element is given the extent of its base, which is known only now. */
function stand(wall: Retainer, workshop: Workshop): StandingWall | undefined {
  const { origin, direction, length, bottom, top } = wall;
  const settled = { length: mm(length), height: mm(top - bottom) };
  const keys = withSettled(wall, settled, workshop.settings);
  const member = workshop.detail(retainingWall, wall, keys);
  if (!member) return undefined;
  const size = (key: string): number => Number(member.results[key] ?? 0);
  const stemLine = size('toe') + size('thickness') / 2;
  const strip = (aside: number, width: number): Prism['plan'] => {
    const middle = step(step(origin, direction, length / 2), leftOf(direction), aside);
    return [rectangle(middle, direction, length, width)];
  };
  const plan = strip(size('width') / 2 - stemLine, size('width'));
  const underside = bottom - size('depth');
  const lowest = underside - size('key_depth');
  return {
    element: { ...wall, plan, bottom: lowest },
    pose: poseAbout(origin, [0, stemLine], direction, lowest),
    member: { ...member, assumptions: [...member.assumptions, EARTH_ON_THE_LEFT] },
    pieces: [
      { plan, bottom: lowest, top: bottom },
      { plan: strip(0, size('thickness')), bottom, top },
    ],
  };
}

function overlap(one: Prism, other: Prism): boolean {
  const height = Math.min(one.top, other.top) - Math.max(one.bottom, other.bottom);
  return height > TOUCHING && areaOf(commonTo(one.plan, other.plan)) > NO_AREA;
}

function checkStandsClear(
  { element, pieces, member }: StandingWall,
  rivals: readonly Rival[],
): void {
  const rival = rivals.find((other) =>
    other.pieces.some((piece) => pieces.some((own) => overlap(own, piece))),
  );
  if (!rival) return;
  const { toe, heel } = member.results;
  const fix = `Its toe is ${toe} and its heel ${heel}: shorten or move it. For a wall that is part of the frame, write type: wall.`;
  refuseAsTaken(element, rival.element, fix);
}

export function standRetainers(
  { retainers }: Frame,
  others: readonly Standing[],
  workshop: Workshop,
): Standing<Retainer>[] {
  const walls = retainers.flatMap((wall) => stand(wall, workshop) ?? []);
  if (walls.length === 0) return [];
  const rivals: Rival[] = others.map(({ element }) => ({ element, pieces: [element] }));
  for (const wall of walls) {
    checkStandsClear(wall, rivals);
    rivals.push(wall);
  }
  return walls;
}
