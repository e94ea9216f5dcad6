// Finds the views and figures of a sheet, and lifts them out as scenes of their own.
import type { Vec2 } from '../common/vectors.js';
import { boxAround, boxOf, corners, grown, sizeOfBox, type Box } from './boxes.js';
import { boxOfText } from './lettering.js';
import { plus } from './plane.js';
import type { Group, Item, Measure, Scene } from './scene.js';
import { outlineOf } from './view/lens.js';

/** The clear paper round a group that is lifted out, in mm. */
const MARGIN = 2;

/** A group of a scene, and where its parent's origin lies on the paper. */
export interface Found {
  readonly group: Group;
  readonly origin: Vec2;
}

/** The outermost groups that are wanted, in the order of drawing. */
export function groupsIn(
  items: readonly Item[],
  isWanted: (group: Group) => boolean,
  origin: Vec2 = [0, 0],
): Found[] {
  return items.flatMap((item) => {
    if (item.kind !== 'group') return [];
    if (isWanted(item)) return [{ group: item, origin }];
    return groupsIn(item.items, isWanted, plus(origin, item.shift ?? [0, 0]));
  });
}

/** Points that bound all that an item draws. */
export function inkOf(item: Item, measure: Measure): readonly Vec2[] {
  switch (item.kind) {
    case 'line':
      return outlineOf(item);
    case 'dot':
      return corners(boxAround(item.centre, item.radius));
    case 'text':
      return corners(boxOfText(item, measure));
    case 'group':
      return item.items
        .flatMap((each) => inkOf(each, measure))
        .map((point) => plus(point, item.shift ?? [0, 0]));
  }
}

/** A group as a scene that just holds it, and the paper that this takes in the group's parent. */
export function liftedOut(group: Group, measure: Measure): { scene: Scene; box: Box } {
  const box = grown(boxOf(inkOf(group, measure)), MARGIN);
  const shift = plus(group.shift ?? [0, 0], [-box.left, -box.top]);
  return { scene: { ...sizeOfBox(box), items: [{ ...group, shift }] }, box };
}
