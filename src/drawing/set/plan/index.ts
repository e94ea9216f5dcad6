// A plan on the building's grid, parted at match lines if it is too large for a sheet.
import { indices, last, minBy, neighbours } from '../../../common/lists.js';
import { commonTo, type Region } from '../../../common/regions.js';
import {
  boxOf,
  centreOf,
  corners,
  extent,
  grown,
  heightOf,
  sizeOfBox,
  widthOf,
} from '../../boxes.js';
import type { Box, Size } from '../../boxes.js';
import { line, words } from '../../lettering.js';
import { fitsIn } from '../../packing.js';
import {
  lengthOfSpan,
  middleOf,
  X,
  Y,
  type PageAxis,
  type Segment,
  type Span,
} from '../../plane.js';
import type { Scene } from '../../scene.js';
import { sceneOf } from '../../view/index.js';
import { toPaper } from '../../view/lens.js';
import { isUpright, onSide, outermost, SIDES, type Side } from '../../view/sides.js';
import { drawTitle } from '../../view/title.js';
import { isWithin } from '../clip.js';
import { blocksOf, enlargeable, isLow, type Block, type Office } from '../office.js';
import { partTitle } from '../table.js';
import { Canvas, SPARING } from './canvas.js';
import { drawGrid, type SettingOut } from './grid.js';

export interface Plan {
  readonly title: string;
  readonly level?: string | undefined;
  readonly notes: readonly string[];
  /** What each part says besides, if the plan is parted. */
  readonly partNote?: string;
  readonly stamp?: string | undefined;
  /** What it must show, in the building's mm. */
  readonly region: Region;
  /** The finest first. It is parted only at the last. */
  readonly scales: readonly number[];
  readonly settingOut: SettingOut;
  /** Whether its labels keep within its width, so that two plans may share a sheet. */
  readonly narrow?: boolean;
  draw(canvas: Canvas): void;
}

// In mm on paper.
/** Round the concrete, for bars that are laid on their sides. */
export const BORDER = 2;
/** The least that a grid, a title and labels add to a plan. */
const LEAST_SURROUND = { width: 24, height: 36 };

const SMALLEST_PART = 40;
/** A match line keeps this far from a grid line, where the beams and columns are. */
const OFF_GRID = 10;
const MATCH_LABEL_GAP = 1;
/** With less to spare than a label is wide, one that stood out would cost the plan more parts. */
const LABEL_WIDTH = 25;
const NO_ROOM_BESIDE = 10 * SPARING;

function gridPlaces({ building: { grid } }: Office, axis: PageAxis, scale: number): number[] {
  return axis === X ? grid.x.map(({ at }) => at / scale) : grid.y.map(({ at }) => -at / scale);
}

function gridLinesIn(office: Office, { left, top, right, bottom }: Box, scale: number): Segment[] {
  return [
    ...gridPlaces(office, X, scale).map((x): Segment => [
      [x, top],
      [x, bottom],
    ]),
    ...gridPlaces(office, Y, scale).map((y): Segment => [
      [left, y],
      [right, y],
    ]),
  ];
}

function offGrid(cut: number, lines: readonly number[]): number {
  const nearest = minBy(lines, (at) => Math.abs(at - cut)) ?? Infinity;
  if (Math.abs(nearest - cut) >= OFF_GRID) return cut;
  return cut < nearest ? nearest - OFF_GRID : nearest + OFF_GRID;
}

/** A span in about equal parts. */
function parted(span: Span, count: number, lines: readonly number[]): Span[] {
  const cuts = indices(count - 1).map((i) => span[0] + (lengthOfSpan(span) * (i + 1)) / count);
  return neighbours([span[0], ...cuts.map((cut) => offGrid(cut, lines)), span[1]]);
}

/** A plan at one scale, in so many parts across and down. */
interface Parting {
  readonly scale: number;
  readonly across: number;
  readonly down: number;
}

function outlinesOf({ region }: Plan, scale: number): Region {
  return region.map((polygon) => polygon.map((corner) => toPaper(corner, scale)));
}

function paperOf(plan: Plan, scale: number): Box {
  return grown(boxOf(outlinesOf(plan, scale).flat()), BORDER);
}

/** In reading order. Those with nothing in them, as in the crook of an L, are left out. */
function windowsOf(office: Office, plan: Plan, { scale, across, down }: Parting): Box[] {
  const whole = paperOf(plan, scale);
  const outlines = outlinesOf(plan, scale);
  const columns = parted(extent(whole, X), across, gridPlaces(office, X, scale));
  const rows = parted(extent(whole, Y), down, gridPlaces(office, Y, scale));
  return rows
    .flatMap(([top, bottom]) => columns.map(([left, right]) => ({ left, top, right, bottom })))
    .filter((window) => commonTo(outlines, [corners(window)]).length > 0);
}

interface MatchLine {
  readonly side: Side;
  /** The number of the part that is beyond it. */
  readonly part: number;
}

function matchLinesOf(window: Box, windows: readonly Box[]): MatchLine[] {
  return Object.values(SIDES).flatMap((side) => {
    const beyond = onSide(side, middleOf(extent(window, side.along)), outermost(window, side) + 1);
    const index = windows.findIndex((other) => isWithin(other, beyond));
    return index < 0 ? [] : [{ side, part: index + 1 }];
  });
}

function drawMatchLine(canvas: Canvas, { side, part }: MatchLine): void {
  const { board, window } = canvas;
  const out = outermost(window, side);
  const span = extent(window, side.along);
  const ends = span.map((along) => onSide(side, along, out));
  board.addLine(ends);

  const style = { bold: true, upright: isUpright(side) };
  const label = words(`MATCH LINE: SEE PART ${part}`, board.measure, style);
  const standOff = MATCH_LABEL_GAP + Math.min(label.width, label.height) / 2;
  const { centre } = board.place((step) => {
    const at = onSide(side, middleOf(span), out + standOff + step);
    return [{ centre: at, box: label.boxAt(at), cost: step }];
  });
  canvas.add('match-lines', line('match', ...ends), label.centredOn(centre).text);
}

/** What it costs a label to stand out beside a plan, for each mm. */
function wideningCost({ room }: Office, plan: Plan, window: Box, parts: number): number {
  if (!plan.narrow) return 0;
  const spare = room.width - LEAST_SURROUND.width - widthOf(window);
  if (spare < LABEL_WIDTH) return NO_ROOM_BESIDE;
  // A part that is half a sheet wide has more paper to spare beside it than above it.
  return parts === 1 || widthOf(window) > room.width / 2 ? SPARING : 0;
}

function drawPart(office: Office, plan: Plan, scale: number, window: Box, all: Box[]): Scene {
  const widening = wideningCost(office, plan, window, all.length);
  const canvas = new Canvas(scale, window, office.measure, widening);
  const { board } = canvas;
  board.addLine([[window.left, window.top]]);
  board.addLine([[window.right, window.bottom]]);
  for (const match of matchLinesOf(window, all)) drawMatchLine(canvas, match);
  // A plan of steel is too crowded to keep its labels off the grid.
  if (!plan.narrow) canvas.gridLines.push(...gridLinesIn(office, window, scale));
  plan.draw(canvas);
  const overall = plan.settingOut.overall && !isLow(office);
  drawGrid(office, canvas, window, { ...plan.settingOut, overall, isPart: all.length > 1 });

  const title = partTitle(plan.title, all.indexOf(window), all.length);
  const legend = canvas.legend().join('; ');
  const whole = all.length > 1 && plan.partNote ? [plan.partNote] : [];
  const notes = [
    [`Scale 1:${scale}`, ...plan.notes, ...whole].join('. '),
    ...(legend ? [legend] : []),
  ];
  const caption = drawTitle(board, centreOf(window)[X], { title, notes, stamp: plan.stamp });
  const scene = sceneOf(board, 'plan', [...canvas.groups(), caption], scale);
  const figure = { title, level: plan.level };
  return { ...scene, items: scene.items.map((whole) => ({ ...whole, figure })) };
}

function drawParts(office: Office, plan: Plan, parting: Parting): Scene[] {
  const windows = windowsOf(office, plan, parting);
  return windows.map((window) => drawPart(office, plan, parting.scale, window, windows));
}

function fewestParts({ room }: Office, plan: Plan, scale: number): Parting {
  const { width, height } = sizeOfBox(paperOf(plan, scale));
  const count = (length: number, most: number): number =>
    Math.ceil(length / Math.max(most, SMALLEST_PART));
  return {
    scale,
    across: count(width, room.width - LEAST_SURROUND.width),
    down: count(height, room.height - LEAST_SURROUND.height),
  };
}

/** With one more part a way in which the parts are too large, while they can be made smaller. */
function drawParted(office: Office, plan: Plan, parting: Parting): Scene[] {
  const scenes = drawParts(office, plan, parting);
  const whole = sizeOfBox(paperOf(plan, parting.scale));
  const needed = (side: keyof Size, count: number): number => {
    const overflows = scenes.some((scene) => scene[side] > office.room[side]);
    return overflows && whole[side] / (count + 1) >= SMALLEST_PART ? count + 1 : count;
  };
  const [across, down] = [needed('width', parting.across), needed('height', parting.down)];
  if (across === parting.across && down === parting.down) return scenes;
  // More parts down often thin the labels out enough to mend the width too.
  return drawParted(
    office,
    plan,
    down > parting.down ? { ...parting, down } : { ...parting, across },
  );
}

/** At the finest of its scales at which it fits a sheet whole; or else in the fewest parts. */
export function drawPlan(office: Office, plan: Plan): Scene[] {
  for (const scale of plan.scales.slice(0, -1)) {
    const scenes = drawParts(office, plan, { scale, across: 1, down: 1 });
    if (scenes.every((scene) => fitsIn(scene, office.room))) return scenes;
  }
  return drawParted(office, plan, fewestParts(office, plan, last(plan.scales)));
}

/** A plan that is no larger than this at 1:50, in mm on paper, is always drawn at that scale. */
const SMALL_PLAN = 130;
const ENLARGED = 50;

/** The scales for a plan that shows members, and no bars. */
export function layoutScales(region: Region): number[] {
  const box = boxOf(region.flat());
  return Math.max(widthOf(box), heightOf(box)) / 50 <= SMALL_PLAN ? [50, 100] : [100];
}

/** A layout, which is enlarged if it is whole and its sheet has the room. */
export function layoutBlocks(office: Office, subject: string, plan: Plan): Block[] {
  const blocks = blocksOf(subject, drawPlan(office, plan));
  const couldFit = fitsIn(sizeOfBox(paperOf(plan, ENLARGED)), office.room);
  if (plan.scales.includes(ENLARGED) || !couldFit) return blocks;
  const whole = { scale: ENLARGED, across: 1, down: 1 };
  return enlargeable(blocks, () => blocksOf(subject, drawParts(office, plan, whole)));
}
