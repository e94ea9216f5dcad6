// The plan by keyboard: a cursor that goes from line to line.
import { first, last } from '../../common/lists.js';
import type { Vec2 } from '../../common/vectors.js';
import { FINE_STEP, withMiddles } from './aiming.js';
import { SAME } from './geometry.js';
import type { Board } from './use-board.js';
import type { Placer } from './use-placer.js';
import { ZOOM_STEP, type View } from './use-view.js';

export const KEYS_HELP =
  'Arrows move the cursor, and with Shift by 100 mm. Enter taps. Escape lets go. ' +
  'Delete removes. Page Up and Page Down change the level. Plus, minus and 0 zoom.';

/** Each with its axis, and the way along it. */
const ARROWS: Readonly<Record<string, readonly [0 | 1, number]>> = {
  ArrowRight: [0, 1],
  ArrowLeft: [0, -1],
  ArrowUp: [1, 1],
  ArrowDown: [1, -1],
};
/** In mm: how far outside the grid the cursor stops, for a balcony. */
const OUTSIDE = 600;

/** A tool that takes points needs only the lines. Any other needs what lies between them too. */
function stopsFor({ storey, tool }: Board, placer: Placer, axis: 0 | 1): readonly number[] {
  const lines = storey.stops[axis];
  if (placer.takesPoints || tool === 'footing') return lines;
  const outside = tool === 'balcony' ? [first(lines) - OUTSIDE, last(lines) + OUTSIDE] : [];
  return [...withMiddles(lines), ...outside].sort((a, b) => a - b);
}

/** Nothing, if the key is not an arrow. */
export function cursorAfter(
  { key, shiftKey }: KeyboardEvent,
  cursor: Vec2,
  board: Board,
  placer: Placer,
): Vec2 | undefined {
  const [axis, way] = ARROWS[key] ?? [];
  if (axis === undefined || way === undefined) return undefined;
  const ahead = stopsFor(board, placer, axis).filter((at) => (at - cursor[axis]) * way >= SAME);
  const next = shiftKey ? cursor[axis] + way * FINE_STEP : ahead.at(way > 0 ? 0 : -1);
  return axis === 0 ? [next ?? cursor[0], cursor[1]] : [cursor[0], next ?? cursor[1]];
}

function stepLevel({ plan, storey, setLevel }: Board, by: number): void {
  const next = plan.levels[plan.levels.findIndex(({ name }) => name === storey.level) + by];
  if (next) setLevel(next.name);
}

/** What each key besides the arrows does. */
export function keyActions(
  board: Board,
  placer: Placer,
  view: View,
  tap: () => void,
): Record<string, () => void> {
  const remove = (): void => board.setDialog(board.picked && 'remove');
  const letGo = (): void =>
    placer.options.start ? placer.set({ start: undefined }) : board.setTool('pick');
  return {
    Enter: tap,
    ' ': tap,
    Escape: letGo,
    Delete: remove,
    Backspace: remove,
    PageUp: () => stepLevel(board, 1),
    PageDown: () => stepLevel(board, -1),
    '+': () => view.zoom(ZOOM_STEP),
    '=': () => view.zoom(ZOOM_STEP),
    '-': () => view.zoom(1 / ZOOM_STEP),
    0: view.fit,
  };
}
