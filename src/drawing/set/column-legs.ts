// The key in a cell of the column schedule to the way that the heads of its bars are bent over.
import { first, itemAt, largest, last, maxBy } from '../../common/lists.js';
import type { Vec2, Vec3 } from '../../common/vectors.js';
import { toBuilding } from '../../model/place.js';
import { placements } from '../../rebar/bar-set.js';
import { centreOf } from '../boxes.js';
import { arrowhead, line, words } from '../lettering.js';
import { apart, direction, plus, X } from '../plane.js';
import type { Item, Measure, Scene } from '../scene.js';
import { isLink } from '../view/bar-kinds.js';
import { Board } from '../view/board.js';
import { sceneOf } from '../view/index.js';
import { toPaper } from '../view/lens.js';
import type { Standing } from './office.js';

const SCALE = 30;
// In mm on paper.
const ARROW = 4;
const ARROWHEAD = 1.1;
const DOT = 0.4;
const TO_WORDS = 3;
/** In diameters: a bar is upright this far below its leg. */
const BELOW_THE_BEND = 4;

/** On paper: where a bar stands, and the way that its leg runs. */
interface Leg {
  readonly stem: Vec2;
  readonly way: Vec2;
}

function onPaper([x, y]: Vec3): Vec2 {
  return toPaper([x, y], SCALE);
}

/** A leg may end in a hook that turns down, so it runs to the furthest point of the bar's head. */
function legOf(bar: readonly Vec3[], diameter: number): Leg[] {
  const upwards = first(bar)[2] < last(bar)[2] ? bar : bar.toReversed();
  const neck = largest(bar, ([, , z]) => z) - BELOW_THE_BEND * diameter;
  const head = upwards.findIndex(([, , z]) => z >= neck);
  const stem = onPaper(itemAt(upwards, Math.max(head - 1, 0)));
  const end = maxBy(upwards.slice(head).map(onPaper), (point) => apart(stem, point)) ?? stem;
  const isBent = apart(stem, end) * SCALE > diameter;
  return isBent ? [{ stem, way: direction(stem, end) }] : [];
}

function legsOf({ member, pose }: Standing): Leg[] {
  const uprights = member.bars.filter((set) => !isLink(set));
  return uprights.flatMap((set) =>
    placements(set)
      .map((bar) => bar.map((point) => toBuilding(pose, point)))
      .flatMap((bar) => legOf(bar, set.size.diameter)),
  );
}

function drawLeg(board: Board, { stem, way }: Leg): Item[] {
  const tip = plus(stem, way, ARROW);
  board.addLine([stem, tip]);
  return [
    { kind: 'dot', centre: stem, radius: DOT },
    line('thin', stem, tip),
    arrowhead(stem, tip, ARROWHEAD),
  ];
}

/** A lift whose bars all run on up has none. */
export function drawLegKey(lift: Standing, measure: Measure): Scene | undefined {
  const board = new Board(measure);
  const arrows = legsOf(lift).flatMap((leg) => drawLeg(board, leg));
  if (arrows.length === 0) return undefined;
  const bounds = board.bounds();
  const label = words('LEGS', measure).centredOn([centreOf(bounds)[X], bounds.bottom + TO_WORDS]);
  return sceneOf(board, 'legs', [...arrows, board.put(label)]);
}
