// The plan of one level, to be tapped, dragged and zoomed, or worked by keyboard.
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { nameOf } from '../../building/grid.js';
import { first, last } from '../../common/lists.js';
import { gapBetween } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { CopyView } from '../ui/copy-view.js';
import { IconButton } from '../ui/icons.js';
import { piecesUnder } from './aiming.js';
import { extentOf, toScreen, type Camera } from './camera.js';
import { FlagCount, Flags, type Flagged } from './flags.js';
import { cornersOf } from './geometry.js';
import { cursorAfter, KEYS_HELP, stepLevel } from './keys.js';
import { Marks } from './marks.js';
import { GridLines, Rulers } from './rulers.js';
import { pathOf, Pieces } from './shapes.js';
import type { Board } from './use-board.js';
import type { Placer } from './use-placer.js';
import { useGestures, useView, type View } from './use-view.js';

/** In px: by how much a finger may miss. */
const FINGER = 14;
const ZOOM_STEP = 1.5;

/** Where the mouse or the keyboard is pointing, and by how many mm it may miss. */
interface Cursor {
  readonly point: Vec2;
  readonly slack: number;
}

interface Props extends Flagged {
  readonly placer: Placer;
}

/** A second tap in one place picks what lies under the first. */
function pickAt(board: Board, { point, slack }: Cursor): void {
  const { picked, storey } = board;
  const under = piecesUnder(storey, point, slack);
  const isAgain = picked && gapBetween(picked.point, point) <= slack;
  const piece = under[isAgain ? (under.indexOf(picked.piece) + 1) % under.length : 0];
  board.pick(piece && { piece, point });
}

/** The points that a tap at the cursor would give, or else the first of two. */
function aimedAt({ board, placer }: Props, cursor: Cursor | undefined): readonly Vec2[] {
  if (board.tool === 'pick') return cursor?.slack === 0 ? [cursor.point] : [];
  const { start } = placer.options;
  if (!cursor) return start ? [start] : [];
  const aimed = placer.aim(cursor.point, cursor.slack);
  if (typeof aimed !== 'string') return aimed;
  return cursor.slack === 0 ? [cursor.point] : [];
}

function Aim({
  points,
  isRun,
  camera,
}: {
  points: readonly Vec2[];
  isRun: boolean;
  camera: Camera;
}): JSX.Element {
  const outline = isRun ? points : cornersOf(points);
  return (
    <g class="aim">
      {points.length > 1 && <path d={`${pathOf(camera, outline)}Z`} />}
      {points.map((point, i) => (
        <circle key={i} r="8" transform={`translate(${toScreen(camera, point)})`} />
      ))}
    </g>
  );
}

function aimInWords({ storey, tool }: Board, points: readonly Vec2[]): string {
  if (points.length === 0) return '';
  const place = points.map((point) => nameOf(storey.grid, point)).join(' to ');
  const [piece] = tool === 'pick' ? piecesUnder(storey, last(points), 0) : [];
  return piece ? `${place}: ${piece.type} ${piece.id}` : place;
}

function keyActions({ board, placer }: Props, view: View): Record<string, () => void> {
  const remove = (): void => board.setDialog(board.picked && 'remove');
  const letGo = (): void =>
    placer.options.start ? placer.set({ start: undefined }) : board.setTool('pick');
  return {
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

export function Canvas(props: Props): JSX.Element {
  const { board, placer } = props;
  const { plan, storey, page, picked, flag } = board;
  const extent = useMemo(() => extentOf(plan), [plan]);
  const view = useView(extent);
  const { camera, size } = view;
  const svg = useRef<SVGSVGElement>(null);
  const [cursor, setCursor] = useState<Cursor>();
  /** Where the keyboard left off. */
  const resting = useRef<Vec2>([first(plan.grid.x).at, first(plan.grid.y).at]);
  const inView = (flag ?? picked)?.point;
  useEffect(() => inView && view.reveal(inView), [inView, size]);

  const tap = (at: Cursor): void =>
    board.tool === 'pick' ? pickAt(board, at) : placer.tap(at.point, at.slack);
  const gestures = useGestures(view, {
    tapped: (point) => tap({ point, slack: FINGER / camera.scale }),
    hovered: (point) => setCursor(point && { point, slack: FINGER / camera.scale }),
  });
  const rest = (point: Vec2): void => {
    resting.current = point;
    setCursor({ point, slack: 0 });
    view.reveal(point);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const moved = cursorAfter(event, resting.current, board, placer);
    const isTap = event.key === 'Enter' || event.key === ' ';
    const action = isTap
      ? () => tap({ point: resting.current, slack: 0 })
      : keyActions(props, view)[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(moved ?? action)) return;
    event.preventDefault();
    if (moved) rest(moved);
    action?.();
  };

  const drawn = { storey, camera, member: page.project.member, picked: picked?.piece };
  const grid = { grid: plan.grid, extent, camera };
  const aimed = aimedAt(props, cursor);
  return (
    <div class={`canvas with-${board.tool}-tool`} ref={view.frame}>
      <svg
        {...gestures}
        ref={svg}
        role="application"
        aria-label={`Plan at ${storey.level}`}
        aria-describedby="plan-keys"
        tabindex={0}
        viewBox={`0 0 ${size.join(' ')}`}
        onKeyDown={onKeyDown}
        onFocus={({ currentTarget }) =>
          currentTarget.matches(':focus-visible') && rest(resting.current)
        }
        onBlur={() => setCursor(undefined)}
      >
        <rect class="paper" width={size[0]} height={size[1]} />
        <GridLines {...grid} />
        <Pieces {...drawn} />
        <Marks {...drawn} />
        <Rulers {...grid} size={size} />
        <Aim points={aimed} isRun={board.tool === 'beam'} camera={camera} />
      </svg>
      <p class="keys help" id="plan-keys">
        {KEYS_HELP}
      </p>
      <Flags {...props} camera={camera} />
      <output class="aimed" aria-label="Cursor">
        {aimInWords(board, aimed)}
      </output>
      <div class="zoom">
        <FlagCount {...props} />
        <IconButton icon="plus" label="Zoom in on the plan" onClick={() => view.zoom(ZOOM_STEP)} />
        <IconButton
          icon="minus"
          label="Zoom out of the plan"
          onClick={() => view.zoom(1 / ZOOM_STEP)}
        />
        <IconButton icon="enlarge" label="Show the whole plan" onClick={view.fit} />
        <CopyView name={`Plan at ${storey.level}`} svg={() => svg.current} />
      </div>
    </div>
  );
}
