// The grid of a plan: its dimensions, its bubbles and its lines.
import { first, last, neighbours, unique } from '../../../common/lists.js';
import type { Vec2 } from '../../../common/vectors.js';
import type { GridLine } from '../../../model/place.js';
import { worded, type DimensionChain } from '../../../model/view.js';
import { boxAround, extent, type Box } from '../../boxes.js';
import { line, words } from '../../lettering.js';
import { X, Y, type PageAxis } from '../../plane.js';
import type { Line } from '../../scene.js';
import { drawChain } from '../../view/dimensions.js';
import { onSide, outermost, SIDES, type Side } from '../../view/sides.js';
import type { Office } from '../office.js';
import type { Canvas } from './canvas.js';

/** What a plan dimensions. */
export interface SettingOut {
  /** Whether it gives the bays, and their total. */
  readonly bays: boolean;
  readonly overall: boolean;
  /** Whether it is a part of a plan, and so gives the bays that run out of it too. */
  readonly isPart?: boolean;
  /** For x and for y, in mm: places that are tied to the grid if they are off it. */
  readonly places?: readonly [readonly number[], readonly number[]];
}

// In mm on paper.
const BUBBLE = { leastRadius: 3.2, padding: 1, standOff: 1.5 };
const OVERSHOOT = 2;
/** Less of a bay than this is not dimensioned, unless it is half of it. */
const SHORTEST_STUB = 12;

/** The lines that cross x have their bubbles above; those that cross y, on the left. */
const NEAR_SIDES = ['above', 'left'] as const;
const FAR_SIDES = ['below', 'right'] as const;

function placeOf({ scale }: Canvas, axis: PageAxis, at: number): number {
  return (axis === X ? at : -at) / scale;
}

function isShown(canvas: Canvas, axis: PageAxis, at: number): boolean {
  const [low, high] = extent(canvas.window, axis);
  return low <= placeOf(canvas, axis, at) && placeOf(canvas, axis, at) <= high;
}

function linesShown({ building: { grid } }: Office, canvas: Canvas, axis: PageAxis): GridLine[] {
  return (axis === X ? grid.x : grid.y).filter(({ at }) => isShown(canvas, axis, at));
}

/** The bays that show. One that runs out of the window has its whole length, and where it goes. */
function bayChain(office: Office, canvas: Canvas, axis: PageAxis): DimensionChain {
  const { grid } = office.building;
  const edges = extent(canvas.window, axis).map(
    (edge) => (axis === X ? edge : -edge) * canvas.scale,
  );
  const [low, high] = [Math.min(...edges), Math.max(...edges)];
  const bays = neighbours(axis === X ? grid.x : grid.y)
    .map(([start, end]) => ({
      start,
      end,
      from: Math.max(start.at, low),
      to: Math.min(end.at, high),
    }))
    .filter(
      ({ start, end, from, to }) =>
        to - from >= Math.min(SHORTEST_STUB * canvas.scale, (end.at - start.at) / 2),
    );
  const labels = bays.map(({ start, end, from, to }) => {
    const isWhole = from === start.at && to === end.at;
    return isWhole ? undefined : worded`${end.at - start.at} (${start.name} to ${end.name})`;
  });
  const stops = unique(bays.flatMap(({ from, to }) => [from, to]));
  return { side: NEAR_SIDES[axis], stops, labels };
}

function chainsAlong(
  office: Office,
  canvas: Canvas,
  axis: PageAxis,
  { bays, overall, isPart, places }: SettingOut,
): DimensionChain[] {
  const stops = linesShown(office, canvas, axis).map(({ at }) => at);
  const chains: DimensionChain[] = [];
  const side = NEAR_SIDES[axis];
  if (bays && (isPart || stops.length > 1)) chains.push(bayChain(office, canvas, axis));
  if (overall && stops.length > 2) chains.push({ side, stops: [first(stops), last(stops)] });

  const onGrid = stops.map(Math.round);
  const own = (places?.[axis] ?? []).filter((at) => isShown(canvas, axis, at)).map(Math.round);
  const all = unique([...onGrid, ...own]).sort((a, b) => a - b);
  if (all.length > onGrid.length) chains.push({ side: FAR_SIDES[axis], stops: all });
  return chains;
}

export function ring([x, y]: Vec2, radius: number): Line {
  return { ...line('thin', [x + radius, y], [x - radius, y], [x + radius, y]), bulges: [1, 1] };
}

/** Gives how far out its line must run to meet it. It steps out if its neighbour is too close. */
function drawBubble(
  canvas: Canvas,
  name: string,
  side: Side,
  along: number,
  clear: number,
): number {
  const label = words(name, canvas.board.measure, { bold: true });
  const radius = Math.max(BUBBLE.leastRadius, label.width / 2 + BUBBLE.padding);
  const { out } = canvas.board.place((step) => {
    const distance = clear + BUBBLE.standOff + radius + step;
    return [{ out: distance, cost: step, box: boxAround(onSide(side, along, distance), radius) }];
  });
  const centre = onSide(side, along, out);
  canvas.add('grid', ring(centre, radius), label.centredOn(centre).text);
  return out - radius;
}

/** Draws the grid round all that is on a canvas. Its lines are broken where they meet a label. */
export function drawGrid(office: Office, canvas: Canvas, body: Box, settingOut: SettingOut): void {
  const { board, scale } = canvas;
  const { length } = office.schedule.settings.units;
  const axes = [X, Y] as const;
  for (const chain of axes.flatMap((axis) => chainsAlong(office, canvas, axis, settingOut)))
    canvas.add('dimensions', ...drawChain(board, chain, scale, { edges: [], body }, length));

  const bounds = board.bounds();
  const lines = axes.flatMap((axis) =>
    linesShown(office, canvas, axis).map(({ name, at }) => {
      const [near, far] = [SIDES[NEAR_SIDES[axis]], SIDES[FAR_SIDES[axis]]];
      const along = placeOf(canvas, axis, at);
      const out = drawBubble(canvas, name, near, along, outermost(bounds, near));
      const end = onSide(far, along, outermost(body, far) + OVERSHOOT);
      return { start: onSide(near, along, out), end };
    }),
  );
  for (const { start, end } of lines)
    canvas.add(
      'grid',
      ...board.thread(start, end).map((each): Line => ({ ...each, pen: 'centre' })),
    );
}
