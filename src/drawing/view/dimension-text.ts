import type { Vec2 } from '../../common/vectors.js';
import { boxAround, sizeAlong, type Box } from '../boxes.js';
import { LINE_PITCH, SMALL, words, type Words } from '../lettering.js';
import type { Item, Line } from '../scene.js';
import type { Board, Option } from './board.js';
import { isUpright, onSide, type Side } from './sides.js';

/** The line of a chain of dimensions. */
export interface ChainLine {
  readonly side: Side;
  /** How far out towards that side it is. */
  readonly out: number;
  /** Halfway along it. */
  readonly middle: number;
}

/** From one stop of a chain to the next, on paper. */
export interface Gap {
  readonly from: number;
  readonly to: number;
}

/** Words for one gap of a chain. */
interface Inscription {
  readonly chain: ChainLine;
  readonly label: Words;
  /** Of the label, along the chain. */
  readonly length: number;
  /** Of the gap. */
  readonly middle: number;
  readonly width: number;
  /** The side of the line that they belong on: 1 for outside, -1 for inside. */
  readonly hand: number;
}

interface Spot extends Option {
  readonly centre: Vec2;
  /** How many lines of text it is from the chain, on the side that `hand` gives. */
  readonly row: number;
  readonly hand: number;
  /** Along the chain, from the middle of the gap. */
  readonly shift: number;
  /** Whether that takes its middle out of the gap. */
  readonly strays: boolean;
}

const OUTSIDE = 1;

// In mm on paper.
const TEXT_OFFSET = SMALL / 2 + 0.6;
/** Between the end of a gap and the end of a text that has stepped aside. */
const END_GAP = 1.3;
/** Shorter text than this plainly belongs to the gap beside it. */
const SHORT_TEXT = 12;
/** Kept at each end of words off the line, so that "@ 125" does not run on into "5-Ø8". */
const WORD_ROOM = 1;
/** A tie stops this far from the end of its text, or this far past its row's near edge. */
const TIE_END_GAP = 0.4;
const TIE_OVERRUN = 0.2;

/** Past the end of the chain, a figure is less easily taken for its neighbour's. */
const COSTS = { row: 6, wrongHand: 2, mmAside: 0.4, straysOutwards: 1, straysInwards: 2 };

function strayingCost({ chain, middle }: Inscription, shift: number): number {
  const outwards = shift * (middle - chain.middle) > 0;
  return outwards ? COSTS.straysOutwards : COSTS.straysInwards;
}

function paperFor({ chain, label }: Inscription, row: number, centre: Vec2): Box {
  if (row === 0) return label.boxAt(centre);
  const [sideways, upwards] = isUpright(chain.side) ? [0, WORD_ROOM] : [WORD_ROOM, 0];
  return boxAround(centre, label.width / 2 + sideways, label.height / 2 + upwards);
}

function spotFor(inscription: Inscription, row: number, shift: number, hand: number): Spot {
  const { chain, middle, width } = inscription;
  const out = chain.out + hand * (TEXT_OFFSET + row * LINE_PITCH);
  const centre = onSide(chain.side, middle + shift, out);
  const strays = Math.abs(shift) > width / 2;
  const cost =
    COSTS.row * row +
    (hand === inscription.hand ? 0 : COSTS.wrongHand) +
    COSTS.mmAside * Math.abs(shift) +
    (strays ? strayingCost(inscription, shift) : 0);
  return { box: paperFor(inscription, row, centre), cost, centre, row, hand, shift, strays };
}

/** Over the middle of the gap, nudged clear of one of its ends, or wholly beyond one. */
function spotsInRow(inscription: Inscription, row: number): Spot[] {
  const { length, width, hand } = inscription;
  const nudge = Math.max(length - width, 0) / 2 + END_GAP;
  const beyond = (width + length) / 2 + END_GAP;
  const hands = row === 0 ? [hand, -hand] : [OUTSIDE];
  return [0, nudge, -nudge, beyond, -beyond].flatMap((shift) =>
    hands.map((each) => spotFor(inscription, row, shift, each)),
  );
}

function takeSpot(board: Board, inscription: Inscription): Spot {
  const usual = spotFor(inscription, 0, 0, inscription.hand);
  if (!board.isFree(usual.box)) return board.place((row) => spotsInRow(inscription, row));
  board.take(usual.box);
  return usual;
}

/** A line from the middle of a gap to its text, if that is not plainly the gap's own. */
function tieBack(board: Board, inscription: Inscription, spot: Spot): Line[] {
  const { chain, middle, length } = inscription;
  const { row, hand, shift, strays } = spot;
  const isBeside = length < SHORT_TEXT && hand === inscription.hand;
  if (row === 0 && (!strays || isBeside)) return [];
  const aside = strays ? shift - Math.sign(shift) * (length / 2 + TIE_END_GAP) : 0;
  const away = row * LINE_PITCH + (strays ? TEXT_OFFSET : TIE_OVERRUN);
  return board.thread(
    onSide(chain.side, middle, chain.out),
    onSide(chain.side, middle + aside, chain.out + hand * away),
  );
}

/**
 * Writes beside a gap, outside the line if `hand` is 1 and inside if it is -1. Text too long for
 * its gap steps aside, and is tied back to it.
 */
export function inscribe(
  board: Board,
  chain: ChainLine,
  { from, to }: Gap,
  text: string,
  hand: number,
): Item[] {
  const label = words(text, board.measure, { upright: isUpright(chain.side) });
  const length = sizeAlong(label, chain.side.along);
  const inscription = { chain, label, length, middle: (from + to) / 2, width: to - from, hand };
  const spot = takeSpot(board, inscription);
  return [label.centredOn(spot.centre).text, ...tieBack(board, inscription, spot)];
}
