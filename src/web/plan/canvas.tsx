// The plan of one level, to be tapped, dragged and zoomed, or worked by keyboard.
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { nameOf } from '../../building/grid.js';
import { last } from '../../common/lists.js';
import type { Vec2 } from '../../common/vectors.js';
import { CopyView } from '../ui/copy-view.js';
import { IconButton } from '../ui/icons.js';
import { piecesUnder } from './aiming.js';
import { extentOf, toScreen, type Camera } from './camera.js';
import { FlagCount, Flags, type Flagged } from './flags.js';
import { cornersOf } from './geometry.js';
import { KEYS_HELP } from './keys.js';
import { Marks } from './marks.js';
import { GridLines, Rulers } from './rulers.js';
import { pathOf, Pieces } from './shapes.js';
import type { Board } from './use-board.js';
import { useCursor } from './use-cursor.js';
import type { Placer } from './use-placer.js';
import { useView, ZOOM_STEP } from './use-view.js';

interface Seen {
  readonly board: Board;
  readonly camera: Camera;
}

/** It is drawn again as it is zoomed, and only moved as it is panned. */
function Concrete({ board: { storey, page, picked }, camera }: Seen): JSX.Element {
  const { member } = page.project;
  const { scale } = camera;
  const drawing = useMemo(() => {
    const fixed: Camera = { corner: [0, 0], scale };
    const drawn = { storey, camera: fixed, member, picked: picked?.piece };
    return (
      <>
        <Pieces {...drawn} />
        <Marks {...drawn} />
      </>
    );
  }, [storey, scale, member, picked?.piece]);
  return <g transform={`translate(${toScreen(camera, [0, 0])})`}>{drawing}</g>;
}

function Aim({ board, camera, points }: Seen & { points: readonly Vec2[] }): JSX.Element {
  const outline = board.tool === 'beam' ? points : cornersOf(points);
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

export function Canvas({ placer, ...flagged }: Flagged & { placer: Placer }): JSX.Element {
  const { board } = flagged;
  const { plan, storey, picked, flag } = board;
  const extent = useMemo(() => extentOf(plan), [plan]);
  const view = useView(extent);
  const { camera, size } = view;
  const { aimed, listeners } = useCursor(board, placer, view);
  const svg = useRef<SVGSVGElement>(null);
  const inView = (flag ?? picked)?.point;
  useEffect(() => inView && view.reveal(inView), [inView, size]);

  const name = `Plan at ${storey.level}`;
  const grid = { grid: plan.grid, extent, camera };
  return (
    <div class={`canvas with-${board.tool}-tool`} ref={view.frame}>
      <svg
        {...listeners}
        ref={svg}
        role="application"
        aria-label={name}
        aria-describedby="plan-keys"
        tabindex={0}
        viewBox={`0 0 ${size.join(' ')}`}
      >
        <rect class="ground" width={size[0]} height={size[1]} />
        <GridLines {...grid} />
        <Concrete board={board} camera={camera} />
        <Rulers {...grid} size={size} />
        <Aim board={board} camera={camera} points={aimed} />
      </svg>
      <p class="keys help" id="plan-keys">
        {KEYS_HELP}
      </p>
      <output class="aimed" aria-label="Cursor">
        {aimInWords(board, aimed)}
      </output>
      <div class="zoom">
        <FlagCount {...flagged} />
        <IconButton icon="plus" label="Zoom in on the plan" onClick={() => view.zoom(ZOOM_STEP)} />
        <IconButton
          icon="minus"
          label="Zoom out of the plan"
          onClick={() => view.zoom(1 / ZOOM_STEP)}
        />
        <IconButton icon="enlarge" label="Show the whole plan" onClick={view.fit} />
        <CopyView name={name} svg={() => svg.current} />
      </div>
      <Flags {...flagged} camera={camera} />
    </div>
  );
}
