// The marks of one level's pieces, placed in px.
import type { JSX } from 'preact';
import { first, last, neighbours } from '../../common/lists.js';
import { degrees } from '../../common/numbers.js';
import { directionTo, gapBetween, heading, leftOf, rectangle } from '../../common/plan.js';
import { reversed, shadowOf, step } from '../../common/plan.js';
import { firstIf, highestFirst } from '../../common/ranking.js';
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

/** Beside the run, in the middle of each stretch between the lines that cross it: longest first. */
function runLabels({ place, outline }: Piece, storey: Storey, camera: Camera): Label[] {
  const [from, to] = [first(place.points), last(place.points)];
  const run = directionTo(from, to);
  const axis = Math.abs(run[0]) >= Math.abs(run[1]) ? 0 : 1;
  const crossed = storey.stops[axis]
    .map((at) => (at - from[axis]) / (to[axis] - from[axis]))
    .filter((share) => share > 0 && share < 1);
  const stretches = neighbours([0, ...crossed, 1].sort((a, b) => a - b));
  const reading = run[0] > 0 || (run[0] === 0 && run[1] > 0) ? run : reversed(run);
  const centre = middleOf(outline);
  const aside = shadowOf(outline, centre, leftOf(reading)).to + (0.6 * LINE) / camera.scale;
  const turn = -degrees(Math.atan2(reading[1], reading[0]));
  return stretches.sort(highestFirst(([start, end]) => end - start)).map(([start, end]) => {
    const middle = step(centre, run, ((start + end - 1) / 2) * gapBetween(from, to));
    return { at: toScreen(camera, step(middle, leftOf(reading), aside)), turn };
  });
}

/** Where its mark may go, the best first. */
function labelsOf(piece: Piece, storey: Storey, camera: Camera): Label[] {
  const [[left, top], [right, bottom]] = boxRound(piece.outline.map((at) => toScreen(camera, at)));
  const isRoomy = Math.max(right - left, bottom - top) > LETTER * piece.id.length;
  switch (piece.type) {
    case 'opening':
    case 'pile':
      return [];
    case 'column':
      return [bottom + LINE / 2, top - LINE / 2].map((y) => ({
        at: [right + 2, y],
        anchor: 'start',
      }));
    case 'beam':
    case 'wall':
    case 'retaining-wall':
      return isRoomy ? runLabels(piece, storey, camera) : [];
    case 'slab':
    case 'raft':
    case 'stair':
      return isRoomy ? roomsIn(storey, piece).map((room) => ({ at: toScreen(camera, room) })) : [];
    default:
      return [{ at: [left, top - 0.6 * LINE], anchor: 'start' }];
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
function setOut({ storey, camera, member }: Drawn): Map<Piece, Label> {
  const labels = new Map<Piece, Label>();
  const taken: Box[] = [];
  const isClear = (box: Box): boolean => !taken.some((other) => areOverlapping(box, other));
  for (const piece of storey.pieces.toReversed().sort(firstIf((each) => each.member === member))) {
    const label = labelsOf(piece, storey, camera).find((each) => isClear(boxOf(each, piece.id)));
    if (!label) continue;
    labels.set(piece, label);
    taken.push(boxOf(label, piece.id));
  }
  return labels;
}

export function Marks(props: Drawn): JSX.Element {
  return (
    <g class="marks">
      {[...setOut(props)].map(([piece, { at, anchor = 'middle', turn = 0 }], i) => (
        <text
          key={i}
          class={classOf(piece, props)}
          text-anchor={anchor}
          transform={`translate(${at}) rotate(${turn})`}
        >
          {piece.id}
        </text>
      ))}
    </g>
  );
}
