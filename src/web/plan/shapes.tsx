// The pieces of one level, drawn in px.
import type { JSX } from 'preact';
import { first, indices, last } from '../../common/lists.js';
import type { Polygon } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Storey } from './aiming.js';
import { toScreen, type Camera } from './camera.js';
import type { Piece } from './types.js';

const TREADS_DRAWN = 9;

export function pathOf(camera: Camera, points: Polygon): string {
  const corners = points.map((point) => toScreen(camera, point).map((at) => at.toFixed(1)));
  return `M${corners.join('L')}`;
}

/** Treads across its longer side, and an arrow that climbs from the corner that is named first. */
function stairLines({ place: { points } }: Piece): Polygon[] {
  const [from, to] = [first(points), last(points)];
  const climbsAlongX = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]);
  const at = (up: number, aside: number): Vec2 => {
    const [x, y] = climbsAlongX ? [up, aside] : [aside, up];
    return [from[0] + x * (to[0] - from[0]), from[1] + y * (to[1] - from[1])];
  };
  const treads = indices(TREADS_DRAWN).map((i) => 0.25 + i / (2 * (TREADS_DRAWN - 1)));
  return [
    ...treads.map((up) => [at(up, 0), at(up, 1)]),
    [at(0.1, 0.25), at(0.87, 0.25)],
    [at(0.81, 0.17), at(0.87, 0.25), at(0.81, 0.33)],
  ];
}

function linesIn(piece: Piece): Polygon[] {
  if (piece.type === 'stair') return stairLines(piece);
  if (piece.type !== 'opening') return [];
  return [0, 1].map((odd) => piece.outline.filter((_, i) => i % 2 === odd));
}

export interface Drawn {
  readonly storey: Storey;
  readonly camera: Camera;
  /** The member that is open. */
  readonly member: number | undefined;
  readonly picked: Piece | undefined;
}

export function classOf(piece: Piece, { storey, member, picked }: Drawn): string {
  const states = {
    chosen: piece.member === member,
    picked: piece === picked,
    above: piece.level !== storey.level,
  };
  const held = Object.entries(states).filter(([, holds]) => holds);
  return [`is-${piece.type}`, ...held.map(([state]) => state)].join(' ');
}

export function Pieces(props: Drawn): JSX.Element {
  const { storey, camera } = props;
  const closed = (polygon: Polygon): string => `${pathOf(camera, polygon)}Z`;
  return (
    <g class="pieces">
      {storey.pieces.map((piece, i) => (
        <path
          key={i}
          class={classOf(piece, props)}
          data-place={`${piece.id} ${piece.type} ${piece.place.words}`}
          d={[
            ...[piece.outline, ...(piece.holes ?? [])].map(closed),
            ...linesIn(piece).map((line) => pathOf(camera, line)),
          ].join('')}
        />
      ))}
    </g>
  );
}
