// Views, members and plans as pictures that stand alone, drawn to fit the width of a page.
import { largest, sum, unique } from '../common/lists.js';
import type { Units } from '../model/units.js';
import type { Schedule, ScheduledMember } from '../schedule/schedule.js';
import type { Size } from './boxes.js';
import { groupsIn, liftedOut } from './groups.js';
import { group } from './lettering.js';
import { withScaleBar } from './scale-bar.js';
import type { Figure, Group, Measure, Scene } from './scene.js';
import { columnBlocks } from './set/columns.js';
import { footingBlocks } from './set/footings.js';
import { foundationPlanBlocks } from './set/foundation-plan.js';
import { framingBlocks } from './set/framing.js';
import { noteBlocks } from './set/notes.js';
import { buildingOf, standingOf } from './set/office.js';
import { slabBlocks } from './set/slabs.js';
import type { MemberDrawing } from './sheet/index.js';
import { drawHeading } from './sheet/panels.js';
import { drawView } from './view/index.js';
import type { DrawnView } from './view/member-views.js';
import { bulkOf, SCALES } from './view/scales.js';
import { subjectsOf } from './view/subjects.js';

/** What pictures are drawn with. `width` is the most that one should take, in mm. */
export interface Page {
  readonly width: number;
  readonly units: Units;
  readonly measure: Measure;
}

// In mm on paper.
const MARGIN = 2;
const GAP = 4;
/** A heading is not wrapped to less than this. */
const NARROWEST = 96;
/** A page's height, against its width: that of A4 inside its margins. */
const PAGE_ASPECT = 1.48;

/** A scale rule has three more than the sheets use, which save halving a view that nearly fits. */
const FITTING_SCALES = [...SCALES, 75, 125, 150].sort((a, b) => a - b);

/** At the first scale after the sheet's at which it fits. It stays as it is if there is none. */
function narrowed(
  view: DrawnView,
  member: ScheduledMember,
  { width, units, measure }: Page,
): DrawnView {
  const subjects = subjectsOf(member, member.views(), units.length);
  const subject = subjects.find((each) => each.view.name === view.name);
  if (!subject) return view;
  const realWidth = bulkOf(subject).size.width;
  const scales = FITTING_SCALES.filter((each) => each > view.scale && realWidth / each < width);
  // Labels are kept between its ends only as a last resort.
  for (const narrow of [false, true]) {
    for (const scale of scales) {
      const scene = drawView({ ...subject, narrow }, scale, measure);
      if (scene.width <= width) return { ...view, scale, scene };
    }
  }
  return view;
}

/** Each of a member's views, with a scale bar. */
export function fittedViews({ member, views }: MemberDrawing, page: Page): DrawnView[] {
  return views
    .map((view) => (view.scene.width <= page.width ? view : narrowed(view, member, page)))
    .map((view) => ({ ...view, scene: withScaleBar(view.scene, view.scale, page.units) }));
}

function widthOfRow(row: readonly Scene[]): number {
  return sum(row, ({ width }) => width + GAP) - GAP;
}

/** In order, as many to a row as fit. */
function inRows(scenes: readonly Scene[], width: number): Scene[][] {
  const rows: Scene[][] = [];
  for (const scene of scenes) {
    const row = rows.at(-1);
    if (row && widthOfRow([...row, scene]) <= width) row.push(scene);
    else rows.push([scene]);
  }
  return rows;
}

/** A member's heading, its views, and its bar table. */
export function memberPicture(
  { member, list }: MemberDrawing,
  views: readonly DrawnView[],
  page: Page,
): Scene {
  const rows = [
    ...inRows(
      views.map(({ scene }) => scene),
      page.width,
    ),
    ...list(Infinity).map((table) => [table]),
  ];
  const width = Math.ceil(largest(rows, widthOfRow, NARROWEST));
  const heading = drawHeading(member, width - 2 * MARGIN, page.measure);
  const items = [group('member', heading.items, [MARGIN, MARGIN])];
  let y = MARGIN + heading.height;
  for (const row of rows) {
    let x = (width - widthOfRow(row)) / 2;
    for (const scene of row) {
      items.push(group('block', scene.items, [x, y]));
      x += scene.width + GAP;
    }
    y += largest(row, ({ height }) => height) + GAP;
  }
  return { width, height: Math.ceil(y), items };
}

/** A plan or a schedule of a building. */
export interface FigurePicture extends Figure {
  readonly scene: Scene;
}

/** The chapters of a set that have plans or schedules. */
const CHAPTERS = [
  noteBlocks,
  foundationPlanBlocks,
  footingBlocks,
  columnBlocks,
  framingBlocks,
  slabBlocks,
];

/** A schedule has a scale bar if its sections are all at one scale. */
function figureScene(figure: Group, { units, measure }: Page): Scene {
  const { scene } = liftedOut(figure, measure);
  const views = groupsIn([figure], ({ scale }) => scale !== undefined);
  const [scale, ...others] = unique(views.map((view) => view.group.scale));
  return scale && others.length === 0 ? withScaleBar(scene, scale, units) : scene;
}

/** The set's plans and schedules, parted as they would be for sheets the size of the page. */
export function figurePictures(schedule: Schedule, page: Page): FigurePicture[] {
  const building = buildingOf(schedule);
  if (!building) return [];
  const room: Size = { width: page.width, height: PAGE_ASPECT * page.width };
  const office = {
    schedule,
    building,
    standing: standingOf(schedule),
    measure: page.measure,
    room,
  };
  return CHAPTERS.flatMap((blocksFor) => blocksFor(office).flat())
    .flatMap(({ shapes }) => groupsIn(shapes[0]?.items ?? [], ({ figure }) => figure !== undefined))
    .flatMap(({ group: found }) =>
      found.figure ? { ...found.figure, scene: figureScene(found, page) } : [],
    );
}
