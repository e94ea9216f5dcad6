// The marks of one level's pieces, placed in px.
import type { JSX } from 'preact';
import { first, last, maxBy, neighbours } from '../../common/lists.js';
import { degrees } from '../../common/numbers.js';
import { directionTo, gapBetween, heading, leftOf, rectangle } from '../../common/plan.js';
import { reversed, shadowOf, step } from '../../common/plan.js';
import { firstIf } from '../../common/ranking.js';
import type { Vec2 } from '../../common/vectors.js';
import { roomsIn, type Storey } from './aiming.js';
import { toScreen, type Camera } from './camera.js';
import { boxRound, middleOf, type Box } from './geometry.js';
import { classOf, type Drawn } from './shapes.js';
import type { Piece } from './types.js';

/** In px: the width of a letter, and the height of a line. */
const [LETTER, LINE] = [7, 12];

interface Label {
  readonly at: Vec2;
  readonly anchor?: 'start';
  readonly turn?: number;
}

/** Beside the run, in the middle of its longest stretch between grid lines. */
function runLabel({ place, outline }: Piece, { grid }: Storey, camera: Camera): Label {
  const [from, to] = [first(place.points), last(place.points)];
  const axis = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1;
  const crossed = (axis === 0 ? grid.x : grid.y)
    .map(({ at }) => (at - from[axis]) / (to[axis] - from[axis]))
    .filter((share) => share > 0 && share < 1);
  const shares = [0, ...crossed, 1].sort((a, b) => a - b);
  const [start, end] = maxBy(neighbours(shares), ([a, b]) => b - a) ?? [0, 1];
  const run = directionTo(from, to);
  const middle = step(middleOf(outline), run, ((start + end - 1) / 2) * gapBetween(from, to));
  const reading = run[0] > 0 || (run[0] === 0 && run[1] > 0) ? run : reversed(run);
  const face = shadowOf(outline, middle, leftOf(reading)).to;
  const at = step(middle, leftOf(reading), face + (0.6 * LINE) / camera.scale);
  return { at: toScreen(camera, at), turn: -degrees(Math.atan2(reading[1], reading[0])) };
}

function labelOf(piece: Piece, storey: Storey, camera: Camera): Label | undefined {
  const [[left, top], [right, bottom]] = boxRound(piece.outline.map((at) => toScreen(camera, at)));
  const isRoomy = Math.max(right - left, bottom - top) > LETTER * piece.id.length;
  switch (piece.type) {
    case 'opening':
    case 'pile':
      return undefined;
    case 'column':
      return { at: [right + 2, bottom + LINE / 2], anchor: 'start' };
    case 'beam':
    case 'wall':
    case 'retaining-wall':
      return isRoomy ? runLabel(piece, storey, camera) : undefined;
    case 'slab':
    case 'raft':
    case 'stair': {
      const [room] = roomsIn(storey, piece);
      return room && isRoomy ? { at: toScreen(camera, room) } : undefined;
    }
    default:
      return { at: [left, top - 0.6 * LINE], anchor: 'start' };
  }
}

function boxOf({ at, anchor, turn = 0 }: Label, words: string): Box {
  const length = LETTER * words.length;
  const middle: Vec2 = anchor ? [at[0] + length / 2, at[1]] : at;
  return boxRound(rectangle(middle, heading(turn), length, LINE - 2));
}

function areOverlapping([least, most]: Box, [otherLeast, otherMost]: Box): boolean {
  return ([0, 1] as const).every(
    (axis) => least[axis] < otherMost[axis] && otherLeast[axis] < most[axis],
  );
}

/** Where marks would lie on one another, the open member's is written, and then the uppermost. */
export function Marks(props: Drawn): JSX.Element {
  const { storey, camera, member } = props;
  const written: Box[] = [];
  const marks = storey.pieces
    .toReversed()
    .sort(firstIf((piece) => piece.member === member))
    .flatMap((piece, i) => {
      const label = labelOf(piece, storey, camera);
      const box = label && boxOf(label, piece.id);
      if (!label || !box || written.some((other) => areOverlapping(box, other))) return [];
      written.push(box);
      return (
        <text
          key={i}
          class={classOf(piece, props)}
          text-anchor={label.anchor ?? 'middle'}
          transform={`translate(${label.at}) rotate(${label.turn ?? 0})`}
        >
          {piece.id}
        </text>
      );
    });
  return <g class="marks">{marks}</g>;
}
