// The piles of a building, whose bars rise into their caps and miss the starters there.
import { first, groupBy, largest } from '../../common/lists.js';
import { toPlaces } from '../../common/numbers.js';
import {
  across,
  along,
  directionTo,
  gapBetween,
  leftOf,
  minus,
  reversed,
  sidesOf,
} from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { pile as pileType } from '../../members/pile/index.js';
import type { PileSurroundings } from '../../members/pile/surroundings.js';
import type { Pose } from '../../model/place.js';
import type { Settings } from '../../model/settings.js';
import type { Face } from '../../rebar/cover.js';
import { clearOf, type Rod } from '../../rebar/rods.js';
import type { Frame, Pad, Pile } from '../frame.js';
import { materialsOf } from '../materials.js';
import { mm, withSettled } from '../settled.js';
import { poseAbout, rodsWhere, seenFrom, toOwnPlan, type Standing } from '../standing.js';
import type { Workshop } from '../workshop.js';

/** In mm: no leg of a pile's bar goes further than this beyond the pile. */
const LEG_REACH = 1200;

const LAYERS_OF_A_MESH = 2;

/** Each faces the middle of its cap, so that like piles have like surroundings. */
function poseOf({ centre, diameter, bottom, cap }: Pile): Pose {
  const middle = cap.piles.length > 0 ? first(cap.feet).centre : centre;
  const direction = gapBetween(centre, middle) > 1 ? directionTo(centre, middle) : cap.direction;
  return poseAbout(centre, [diameter / 2, diameter / 2], direction, bottom);
}

/** The faces of the cap that a leg could reach, in an order that does not depend on the cap's. */
function sidesNear({ centre, diameter, cap }: Pile, pose: Pose, cover: number): Face[] {
  const reach = diameter / 2 + LEG_REACH;
  const isNear = ([from, to]: readonly [Vec2, Vec2]): boolean => {
    const [direction, offset] = [directionTo(from, to), minus(centre, from)];
    const [inside, lengthwise] = [across(direction, offset), along(direction, offset)];
    const isBeside = lengthwise > -reach && lengthwise < gapBetween(from, to) + reach;
    return isBeside && inside >= diameter / 2 - 1 && inside < reach;
  };
  const faces = cap.plan
    .flatMap(sidesOf)
    .filter(isNear)
    .map(([from, to]): Face => {
      const start = toOwnPlan(pose, from);
      const [x, y] = reversed(leftOf(directionTo(start, toOwnPlan(pose, to))));
      const offset = Math.round(along([x, y], start));
      return { name: 'side', normal: [toPlaces(x, 4), toPlaces(y, 4), 0], offset, cover };
    });
  return faces.sort((one, other) => String(one.normal).localeCompare(String(other.normal)));
}

function surroundingsOf(
  pile: Pile,
  cap: Standing<Pad>,
  starters: readonly Rod[],
  settings: Settings,
): PileSurroundings {
  const { centre, diameter, top } = pile;
  const pose = poseOf(pile);
  const { covers } = materialsOf(cap.element, settings);
  const topBars = cap.member.bars.filter(({ role }) => role === 'top');
  const topMesh = LAYERS_OF_A_MESH * largest(topBars, ({ size }) => size.diameter, 0);
  const core: Rod = { from: [...centre, top], to: [...centre, cap.element.top], diameter };
  const near = starters.filter((rod) => clearOf(core, rod).clear < LEG_REACH);
  return {
    capDepth: Number(cap.member.results.edge_depth ?? cap.member.results.depth),
    topCover: covers.top + topMesh,
    sides: sidesNear(pile, pose, covers.side),
    rods: seenFrom(pose, near),
  };
}

/** One is left out if its keys, or those of its cap, are refused. */
export function standPiles(
  { piles }: Frame,
  uprights: readonly Standing[],
  workshop: Workshop,
): Standing<Pile>[] {
  const { settings } = workshop;
  const byCap = groupBy(piles, ({ cap }) => cap);
  const caps = uprights.filter((each): each is Standing<Pad> => each.element.kind === 'pad');
  return caps.flatMap((cap) => {
    const own = byCap.get(cap.element);
    if (!own) return [];
    const starters = rodsWhere(cap, ({ role }) => role === 'starters' || role === 'dowels');
    return own.flatMap((pile) => {
      const settled = cap.element.piles.length > 0 ? { diameter: mm(pile.diameter) } : {};
      const keys = withSettled(pile, settled, settings);
      const surroundings = surroundingsOf(pile, cap, starters, settings);
      const member = workshop.detail(pileType, pile, keys, surroundings);
      return member ? [{ element: pile, pose: poseOf(pile), member }] : [];
    });
  });
}
