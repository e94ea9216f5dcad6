// Which part of the building is in view. Points of the screen are in px, from its top left.
import { clamp } from '../../common/numbers.js';
import type { Vec2 } from '../../common/vectors.js';
import { boxRound, type Box } from './geometry.js';
import type { Plan } from './types.js';

export interface Camera {
  /** The point of the building at the top left of the view, in mm. */
  readonly corner: Vec2;
  /** In px to the mm. */
  readonly scale: number;
}

/** In px: the room for bubbles and dimensions, above and to the left, and the margin elsewhere. */
export const RULER = 44;
const MARGIN = 14;
/** In px: the height of the buttons that lie over the foot of the view. */
const BUTTONS = 44;
/** In px: the room for marks between a ruler and the building. */
export const GAP = 14;
/** In mm. A footing fits in this, so the view stays still as they are placed. */
const BEYOND_THE_GRID = 900;
const [LEAST_SCALE, GREATEST_SCALE] = [0.0005, 1];

export function toScreen({ corner, scale }: Camera, [x, y]: Vec2): Vec2 {
  return [(x - corner[0]) * scale, (corner[1] - y) * scale];
}

export function toBuilding({ corner, scale }: Camera, [x, y]: Vec2): Vec2 {
  return [corner[0] + x / scale, corner[1] - y / scale];
}

/** That which shows a point of the building at a point of the screen. */
export function showing([x, y]: Vec2, at: Vec2, scale: number): Camera {
  return { corner: [x - at[0] / scale, y + at[1] / scale], scale };
}

/** What was at `from` goes to `to`, and is magnified about it. */
export function carried(camera: Camera, from: Vec2, to: Vec2, factor = 1): Camera {
  const scale = clamp(camera.scale * factor, LEAST_SCALE, GREATEST_SCALE);
  return showing(toBuilding(camera, from), to, scale);
}

/** Of every level, so that the view does not move from one to the next. */
export function extentOf({ grid, pieces }: Plan): Box {
  const [[left, near], [right, far]] = boxRound(
    grid.x.flatMap((x) => grid.y.map((y): Vec2 => [x.at, y.at])),
  );
  return boxRound([
    [left - BEYOND_THE_GRID, near - BEYOND_THE_GRID],
    [right + BEYOND_THE_GRID, far + BEYOND_THE_GRID],
    ...pieces.flatMap(({ outline }) => outline),
  ]);
}

export function fitted([[left, near], [right, far]]: Box, [width, height]: Vec2): Camera {
  const lead = RULER + GAP;
  const room: Vec2 = [width - lead - MARGIN, height - lead - BUTTONS];
  const scale = Math.max(Math.min(room[0] / (right - left), room[1] / (far - near)), LEAST_SCALE);
  const middle: Vec2 = [(left + right) / 2, (near + far) / 2];
  return showing(middle, [lead + room[0] / 2, lead + room[1] / 2], scale);
}

/** Moved no more than it takes to bring a point into view. */
export function withInView(camera: Camera, point: Vec2, [width, height]: Vec2): Camera {
  const [x, y] = toScreen(camera, point);
  const within: Vec2 = [clamp(x, RULER, width - MARGIN), clamp(y, RULER, height - MARGIN)];
  return within[0] === x && within[1] === y ? camera : showing(point, within, camera.scale);
}
