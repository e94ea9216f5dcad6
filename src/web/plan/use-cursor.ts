// What the mouse, a finger or the keyboard is pointing at on the plan, and what a tap does there.
import type { SVGAttributes } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { gapBetween } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { piecesUnder } from './aiming.js';
import { cursorAfter, keyActions } from './keys.js';
import type { Board } from './use-board.js';
import type { Placer } from './use-placer.js';
import { useGestures, type View } from './use-view.js';

/** In px: by how much a finger may miss. */
const FINGER = 14;

/** A point, and by how many mm it may miss. The keyboard never does. */
interface Cursor {
  readonly point: Vec2;
  readonly slack: number;
}

export interface Aiming {
  /** The points that a tap at the cursor would give, or else the first of two. */
  readonly aimed: readonly Vec2[];
  readonly listeners: SVGAttributes<SVGSVGElement>;
}

/** A second tap in one place picks what lies under the first. */
function pickAt(board: Board, { point, slack }: Cursor): void {
  const { picked, storey } = board;
  const under = piecesUnder(storey, point, slack);
  const isAgain = picked && gapBetween(picked.point, point) <= slack;
  const piece = under[isAgain ? (under.indexOf(picked.piece) + 1) % under.length : 0];
  board.pick(piece && { piece, point });
}

function aimedAt({ tool }: Board, placer: Placer, cursor: Cursor | undefined): readonly Vec2[] {
  const { start } = placer.options;
  if (!cursor) return start ? [start] : [];
  const aimed = tool === 'pick' ? undefined : placer.aim(cursor.point, cursor.slack);
  if (typeof aimed === 'object') return aimed;
  return cursor.slack === 0 ? [cursor.point] : [];
}

export function useCursor(board: Board, placer: Placer, view: View): Aiming {
  const { x, y } = board.plan.grid;
  const [cursor, setCursor] = useState<Cursor>();
  /** Where the keyboard left off. */
  const resting = useRef<Vec2>([x[0].at, y[0].at]);
  const slack = FINGER / view.camera.scale;

  const tap = (at: Cursor): void =>
    board.tool === 'pick' ? pickAt(board, at) : placer.tap(at.point, at.slack);
  const rest = (point: Vec2): void => {
    resting.current = point;
    setCursor({ point, slack: 0 });
    view.reveal(point);
  };
  const actions = keyActions(board, placer, view, () => tap({ point: resting.current, slack: 0 }));
  const onKeyDown = (event: KeyboardEvent): void => {
    const moved = cursorAfter(event, resting.current, board, placer);
    const action = moved ? () => rest(moved) : actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
  const gestures = useGestures(view, {
    tapped: (point) => tap({ point, slack }),
    hovered: (point) => setCursor(point && { point, slack }),
  });
  return {
    aimed: aimedAt(board, placer, cursor),
    listeners: {
      ...gestures,
      onKeyDown,
      onFocus: ({ currentTarget }) =>
        currentTarget.matches(':focus-visible') && rest(resting.current),
      onBlur: () => setCursor(undefined),
    },
  };
}
