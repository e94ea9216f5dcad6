import { groupBy, last, unique } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { lowestFirst } from '../../common/ranking.js';
import { memberTitle } from '../../model/member.js';
import type { Schedule } from '../../schedule/schedule.js';
import { boxOfSize, sizeOfBox, type Size } from '../boxes.js';
import { group, textAt } from '../lettering.js';
import { cellsOf, evenest, paginate, type Layouts, type Placed } from '../packing.js';
import type { Measure, Scene } from '../scene.js';
import { drawSet } from '../set/index.js';
import { buildingOf } from '../set/office.js';
import { drawMembers, type MemberDrawing } from './member-drawings.js';
import type { Panel } from './panels.js';
import { stationery, type Stationery } from './stationery.js';

export type { MemberDrawing };

const laidOut = new WeakMap<Schedule, MemberDrawing[]>();

/** Every member with something to draw. A schedule is laid out once, however many formats ask. */
export function drawingsOf(schedule: Schedule, measure: Measure): readonly MemberDrawing[] {
  return remembered(laidOut, schedule, () => drawMembers(schedule, measure));
}

/** The last sheet's panels keep to the top if they need less than this share of its height. */
const PART_SHEET = 0.55;
/** The frames of a sheet touch. */
const NO_GAP = 0;

/** One of the sizes that a panel may take. */
interface Frame extends Size {
  readonly panel: Panel;
  readonly drawing: MemberDrawing;
}

interface Page {
  readonly stationery: Stationery;
  readonly frames: readonly Placed<Frame>[];
}

/** For each of a member's panels, its sizes. */
function framesOf(drawing: MemberDrawing): Frame[][] {
  return drawing.panels.map((panel) => panel.sizes.map((size) => ({ ...size, panel, drawing })));
}

function placeFrames(layouts: Layouts<Frame>, room: Size, isLastOfMany: boolean): Placed<Frame>[] {
  const lowest = last(layouts);
  if (isLastOfMany && lowest.height < PART_SHEET * room.height)
    return cellsOf(lowest, boxOfSize({ width: room.width, height: lowest.height }), NO_GAP);
  return cellsOf(evenest(layouts, room), boxOfSize(room), NO_GAP);
}

function pagesOn(paper: Stationery, drawings: readonly MemberDrawing[]): Page[] {
  const pages = paginate(drawings.flatMap(framesOf), paper.room, NO_GAP);
  return pages.map((layouts, i) => {
    const isLastOfMany = i > 0 && i === pages.length - 1;
    return { stationery: paper, frames: placeFrames(layouts, paper.room, isLastOfMany) };
  });
}

function drawPage(page: Page, number: number, count: number): Scene {
  const panels = page.frames.map(({ block, cell }) =>
    group('panel', block.panel.draw(sizeOfBox(cell)), [cell.left, cell.top]),
  );
  const shown = unique(page.frames.map(({ block }) => block.drawing));
  const names = shown.map(({ member }) => memberTitle(member));
  const scales = shown.flatMap(({ views }) => views.map(({ scale }) => scale));
  return page.stationery.sheet(panels, { names, scales, number, count });
}

function blankSheet(schedule: Schedule, measure: Measure): Scene {
  const paper = stationery(schedule, schedule.settings.sheets.paper ?? 'A4', measure);
  const notice = textAt('This project has no bars to draw.', [5, 8]);
  return paper.sheet([notice], { names: [], scales: [], number: 1, count: 1 });
}

/**
 * The drawing sheets. A building has its set. Lone members come in their order, as many to a sheet
 * as fit, in frames that fill it. Any on larger paper come last.
 */
export function drawSheets(schedule: Schedule, measure: Measure): Scene[] {
  const building = buildingOf(schedule);
  if (building) return drawSet(schedule, building, measure);
  const drawings = drawingsOf(schedule, measure);
  if (drawings.length === 0) return [blankSheet(schedule, measure)];
  const pages = [...groupBy(drawings, (drawing) => drawing.stationery)]
    .sort(lowestFirst(([paper]) => paper.room.width))
    .flatMap(([paper, own]) => pagesOn(paper, own));
  return pages.map((page, i) => drawPage(page, i + 1, pages.length));
}
