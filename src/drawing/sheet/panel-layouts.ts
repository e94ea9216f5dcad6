import { first, groupBy, largest, unique } from '../../common/lists.js';
import { minus } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import type { BarList } from './bar-list.js';
import { sizeAlong, type Size } from '../boxes.js';
import { group } from '../lettering.js';
import type { DrawnView } from '../view/member-views.js';
import { fitsIn, paginate, unbeaten, type Layouts } from '../packing.js';
import { X, Y, type PageAxis } from '../plane.js';
import type { Scene } from '../scene.js';

// In mm on paper.
/** Between the views and tables of a panel. */
export const GAP = 4;
/** A schedule taller than this may be set as two tables side by side. */
const TALL_LIST = 110;
/** What each of those two may have beyond half its height, for a title and an uneven parting. */
const HALF_LIST_SLACK = 35;

/** The shapes that one thing in a panel may take. */
type Block = readonly Scene[];

/** Gives a member with nothing to draw a page for its heading. */
const BLANK: Block = [{ width: 1, height: 1, items: [] }];

/** Where the member's own origin lies in a view; the top left corner of anything else. */
function originOf({ items: [whole] }: Scene): Vec2 {
  if (whole?.kind === 'group' && whole.shift) return whole.shift;
  return [0, 0];
}

/** A scene in a grid, and where its origin has been put. */
interface Tile {
  readonly scene: Scene;
  readonly row: number;
  readonly column: number;
  readonly origin: [x: number, y: number];
}

/** Puts the origins of each column (along x) or row (along y) in line. Gives where they end. */
function lineUp(tiles: readonly Tile[], axis: PageAxis): number {
  const lines = groupBy(tiles, ({ row, column }) => (axis === X ? column : row));
  let end = -GAP;
  for (const inLine of lines.values()) {
    const before = largest(inLine, ({ scene }) => originOf(scene)[axis]);
    const after = largest(inLine, ({ scene }) => sizeAlong(scene, axis) - originOf(scene)[axis]);
    const origin = end + GAP + before;
    for (const tile of inLine) tile.origin[axis] = origin;
    end = origin + after;
  }
  return end;
}

/**
 * Scenes in rows of `across`, left to right, with their origins in line both ways: so a beam's
 * sections stand on one level.
 */
function grid(scenes: readonly Scene[], across: number): Scene {
  if (scenes.length === 1) return first(scenes);
  const tiles = scenes.map((scene, i): Tile => ({
    scene,
    row: Math.floor(i / across),
    column: i % across,
    origin: [0, 0],
  }));
  const width = lineUp(tiles, X);
  const height = lineUp(tiles, Y);
  const items = tiles.map(({ scene, origin }) =>
    group('block', scene.items, minus(origin, originOf(scene))),
  );
  return { width, height, items };
}

function canFit(block: Block, room: Size): boolean {
  return block.some((shape) => fitsIn(shape, room));
}

/** One block, in any number of rows. If none fits, each view is a block of its own. */
export function inLine(scenes: readonly Scene[], room: Size): Block[] {
  const rowLengths = unique(scenes.map((_, i) => Math.ceil(scenes.length / (i + 1))));
  const grids = rowLengths.map((across) => grid(scenes, across));
  return canFit(grids, room) ? [grids] : scenes.map((scene) => [scene]);
}

function blocksOfViews(views: readonly DrawnView[], room: Size): Block[] {
  const families: DrawnView[][] = [];
  for (const view of views) {
    const open = families.at(-1);
    if (open && first(open).family === view.family) open.push(view);
    else families.push([view]);
  }
  return families.flatMap((family) =>
    inLine(
      family.map(({ scene }) => scene),
      room,
    ),
  );
}

function blocksOfList(list: BarList, room: Size): Block[] {
  const tables = list(room.height);
  if (tables.length !== 1 || first(tables).height <= TALL_LIST)
    return tables.map((table) => [table]);
  const whole = first(tables);
  const halves = list(whole.height / 2 + HALF_LIST_SLACK);
  return [[whole, grid(halves, halves.length)]];
}

/**
 * The layouts of each page that a member needs. The schedule comes last, or ahead of the details
 * where that is tighter. Undefined if a view or a table is too large for a page.
 */
export function pagesOf(
  views: readonly DrawnView[],
  list: BarList,
  room: Size,
): Layouts<Scene>[] | undefined {
  const pictures = blocksOfViews(views, room);
  const tables = blocksOfList(list, room);
  const blocks = [...pictures, ...tables];
  if (!blocks.every((block) => canFit(block, room))) return undefined;
  const listLast = paginate(blocks.length ? blocks : [BLANK], room, GAP);

  const endsInDetails = pictures.length > 1 && views.at(-1)?.family === 'details';
  if (tables.length !== 1 || !endsInDetails) return listLast;
  const detailsLast = paginate(pictures.toSpliced(-1, 0, first(tables)), room, GAP);
  if (detailsLast.length > 1) return listLast;
  const onOnePage = [listLast, detailsLast].filter((pages) => pages.length === 1);
  return [unbeaten(onOnePage.flat(2), room)];
}
