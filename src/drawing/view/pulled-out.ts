import {
  first,
  groupBy,
  largest,
  maxBy,
  neighbours,
  nonEmpty,
  sum,
  type NonEmpty,
} from '../../common/lists.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Unit } from '../../model/units.js';
import type { View } from '../../model/view.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { legDimension } from '../../rebar/shape.js';
import { boxOf, breadth, centreOf, corners, extent, grown, type Box } from '../boxes.js';
import { group, words, type Words } from '../lettering.js';
import {
  apart,
  between,
  direction,
  lengthOf,
  middleOf,
  plus,
  spansOverlap,
  X,
  Y,
  type Segment,
  type Span,
} from '../plane.js';
import type { Group, Item, Line, Text } from '../scene.js';
import { isLink } from './bar-kinds.js';
import { Board, type Option } from './board.js';
import { lensOf, outlineOf, project, shifted, type Lens } from './lens.js';
import { onSide, outermost, type Side } from './sides.js';
import { calloutText, type Mark, type Naming } from './wording.js';

// In mm on paper.
/** Between one pulled-out bar with its figures and the next. */
const GAP = 2.5;
/** Between a leg and its text, and from one row tried to the next. */
const TEXT_GAP = 0.7;
const ROW_STEP = 1.2;
/** What is kept clear before and after a bar's name. */
const NAME_CLEARANCE = 3;
/** A bar shorter than this is seen end on. */
const END_ON = 0.1;

/** A leg is steep if the sine of its slope is more than this. */
const STEEP = 0.9;
/** Legs whose directions differ by less than this, in radians, look like one. */
const IN_LINE = 0.001;
/** Where along a leg its text may go. */
const SHARES = [0.5, 0.3, 0.7, 0.2, 0.8, 0, 1];
const COSTS = { row: 2, offCentre: 3, wrongSide: 1.2 };

/** The first bar of a set, on paper where it lies in the view. */
interface MainBar {
  readonly set: BarSet;
  readonly mark: Mark;
  readonly line: Line;
  readonly box: Box;
  readonly legs: readonly Leg[];
}

interface Leg {
  /** Its place in the shape. */
  readonly index: number;
  readonly ends: Segment;
}

/** Words to go beside a leg. */
interface LegText {
  readonly ends: Segment;
  readonly along: Vec2;
  readonly steep: boolean;
  readonly label: Words;
  /** Level words beside a steep leg should be on the side away from this point. */
  readonly awayFrom: Vec2 | undefined;
  /** What to keep clear before and after them. */
  readonly clearance: number;
}

interface Spot extends Option {
  readonly centre: Vec2;
}

/** Words belong above the leg as they are read, unless they are to be away from the bar. */
function isWrongSide(text: LegText, foot: Vec2, centre: Vec2, hand: number): boolean {
  const { along, steep, awayFrom } = text;
  if (awayFrom) return apart(centre, awayFrom) < apart(foot, awayFrom);
  return hand * (steep ? -along[Y] : along[X]) > 0;
}

function spotBeside(text: LegText, row: number, share: number, hand: number): Spot {
  const { ends, steep, label, clearance } = text;
  const [dx, dy] = text.along;
  const firstRow = (Math.abs(dy) * label.width + Math.abs(dx) * label.height) / 2 + TEXT_GAP;
  const foot = between(...ends, share);
  const centre = plus(foot, [-dy, dx], hand * (firstRow + ROW_STEP * row));
  const bare = label.boxAt(centre);
  const box = steep ? grown(bare, 0, clearance) : grown(bare, clearance, 0);
  const sideCost = isWrongSide(text, foot, centre, hand) ? COSTS.wrongSide : 0;
  const cost = COSTS.row * row + COSTS.offCentre * Math.abs(share - 0.5) + sideCost;
  return { centre, box, cost };
}

function longestLeg({ legs }: MainBar): Leg {
  return maxBy(nonEmpty(legs), ({ ends }) => lengthOf(ends));
}

/** Writes beside a leg: on its proper side if there is room, else on the other or further off. */
function writeBeside(board: Board, wording: string, bar: MainBar, leg: Leg, clearance = 0): Text {
  const { ends } = leg;
  const along = direction(...ends);
  const steep = Math.abs(along[Y]) > STEEP;
  const upright = steep && leg === longestLeg(bar);
  const label = words(wording, board.measure, { upright });
  const awayFrom = steep && !upright ? centreOf(bar.box) : undefined;
  const text = { ends, along, steep, label, awayFrom, clearance };
  const { centre } = board.place((row) =>
    SHARES.flatMap((share) => [1, -1].map((hand) => spotBeside(text, row, share, hand))),
  );
  return label.centredOn(centre).text;
}

/** Whether a bend between two legs is across the view, and so does not show. */
function hidesBend({ legs }: MainBar): boolean {
  return neighbours(legs).some(
    ([one, next]) => apart(direction(...one.ends), direction(...next.ends)) < IN_LINE,
  );
}

/** One bar with its name and the dimension of each leg, where it lies in the view. */
function drawDimensioned(board: Board, bar: MainBar, name: string, length: Unit): Item[] {
  board.addLine(outlineOf(bar.line));
  // Figures for legs that cannot be told apart would only mislead.
  if (hidesBend(bar))
    return [bar.line, writeBeside(board, `${name} CRANKED`, bar, longestLeg(bar), NAME_CLEARANCE)];
  const figures = bar.legs.map((leg) => {
    const dimension = length.text(legDimension(bar.set.shape, leg.index));
    return writeBeside(board, dimension, bar, leg);
  });
  return [bar.line, ...figures, writeBeside(board, name, bar, longestLeg(bar), NAME_CLEARANCE)];
}

function mainBarOf(set: BarSet, mark: Mark, lens: Lens): MainBar {
  const offset = lens(first(set.offsets));
  const line = shifted(project(set.path, lens, 'bar'), offset);
  const legs = set.path
    .filter(({ kind }) => kind === 'straight')
    .map(({ from, to, index }): Leg => ({
      index,
      ends: [plus(lens(from), offset), plus(lens(to), offset)],
    }));
  return { set, mark, line, box: boxOf(line.points), legs };
}

function mainBarsOf(view: View, scale: number, { marks }: Naming): MainBar[] {
  const lens = lensOf(view, scale);
  return view.bars.flatMap((set) => {
    const mark = marks.get(set);
    const isMain = set.offsets.length > 0 && !isLink(set) && !set.spacing;
    return mark && isMain ? mainBarOf(set, mark, lens) : [];
  });
}

function liesAlong({ box }: MainBar, side: Side): boolean {
  const length = breadth(box, side.along);
  return length > breadth(box, side.across) / 2 && length > END_ON;
}

/** The bars of each mark that start and end together; those furthest from the side first. */
function groupedAlike(bars: readonly MainBar[], side: Side): NonEmpty<MainBar>[] {
  const alike = groupBy(bars, ({ mark, box }) => {
    const ends = extent(box, side.along).map(Math.round);
    return `${mark.text} ${ends.join()}`;
  });
  return [...alike.values()].sort(
    lowestFirst(([{ box }]) => side.sign * middleOf(extent(box, side.across))),
  );
}

/** The pulled-out bars so far: where each lies along the side, and how far out it reaches. */
interface Stack {
  readonly side: Side;
  readonly floor: number;
  readonly layers: { readonly span: Span; readonly out: number }[];
}

/** Lays a box outside those that it is in line with, and gives the shift that takes it there. */
function addToStack({ side, floor, layers }: Stack, box: Box): Vec2 {
  const span = extent(box, side.along);
  const beneath = layers.filter((layer) => spansOverlap(layer.span, span, GAP));
  const out = largest(beneath, (layer) => layer.out, floor) + GAP + breadth(box, side.across);
  layers.push({ span, out });
  return onSide(side, 0, out - outermost(box, side));
}

/** Draws each main bar again on one side of the view, in line with its place in the concrete. */
export function drawPulledOut(
  board: Board,
  view: View,
  scale: number,
  side: Side,
  naming: Naming,
): Group[] {
  const bars = mainBarsOf(view, scale, naming).filter((bar) => liesAlong(bar, side));
  const stack: Stack = { side, floor: outermost(board.bounds(), side) + GAP, layers: [] };
  return groupedAlike(bars, side).map((alike) => {
    // Of bars that face different ways, the one that lies flattest in the view shows its bends.
    const bar = maxBy(alike, ({ box }) => breadth(box, side.across));
    const count = sum(alike, ({ set }) => set.offsets.length);
    const name = calloutText({ mark: bar.mark, sets: [bar.set], count }, naming);

    const ownBoard = new Board(board.measure);
    const items = drawDimensioned(ownBoard, bar, name, naming.length);
    const box = ownBoard.bounds();
    const shift = addToStack(stack, box);
    board.addSolid(corners(box).map((corner) => plus(corner, shift)));
    return group('bar', items, shift);
  });
}
