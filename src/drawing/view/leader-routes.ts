import { largest, sum } from '../../common/lists.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Vec2 } from '../../common/vectors.js';
import { widthOf, type Box, type Size } from '../boxes.js';
import { LINE_PITCH } from '../lettering.js';
import { apart, meetings, X, Y } from '../plane.js';
import type { Anchor } from './anchors.js';
import type { Option, Ring } from './board.js';
import type { Callout } from './callouts.js';
import { isUpright, onSide, SIDES, type Side, type Silhouette } from './sides.js';

/** The concrete that leaders must come out of. */
export interface Ground extends Silhouette {
  /** The sides that are better left to dimensions. */
  readonly busy: readonly Side[];
  /** Whether labels may lie on the concrete, as in a plan. */
  readonly open: boolean;
  /** Whether labels must keep between its ends if they can. */
  readonly narrow: boolean;
}

/** A leader from an anchor to a knee, and the box of its text. Its cost is in mm of leader. */
export interface Route extends Option {
  readonly anchor: Anchor;
  readonly knee: Vec2;
  /** Which way the text runs from the knee: 1 to the right, -1 to the left. */
  readonly hand: number;
}

// In mm on paper.
/** The level piece before the text, and the gap between the two. */
export const SHELF = 2;
const SHELF_GAP = 0.6;
/** From the concrete to the first row of labels. */
const STAND_OFF = 4.6;
/** In a column of labels, each is this much further out than the one before. */
const COLUMN_STAGGER = 0.6;
const MOST_LEAN = 9;
/** A view wider than this has room for its labels above and below. */
const WIDE = 100;

/** A leader goes `lean` mm along its side for each mm outwards, in the direction `hand`. */
interface Slant {
  readonly hand: number;
  readonly lean: number;
}

/** Leaders lean, so that they are not taken for links or extension lines. */
const LEANING: readonly Slant[] = [
  { hand: 1, lean: 0.45 },
  { hand: -1, lean: 0.45 },
];
/** From a cut bar, a leader may also go straight up or down. */
const LEANING_OR_PLUMB = [...LEANING, { hand: 1, lean: 0 }, { hand: -1, lean: 0 }];

/** As mm of extra leader. Those of overhangs are for each mm of text beyond the concrete. */
const COSTS = {
  busySide: 3,
  backwards: 8,
  overhang: 0.15,
  overhangOfEnd: 0.6,
  overhangIfNarrow: 3,
};

/** Where a leader from an anchor leaves the concrete towards one side. */
interface Exit {
  readonly anchor: Anchor;
  readonly side: Side;
  readonly along: number;
  /** How far out the anchor is, and the edge of the concrete beyond it. */
  readonly out: number;
  readonly edge: number;
  /** Labels stack in rows above and below the concrete, and in a column beside it. */
  readonly toColumn: boolean;
  readonly cost: number;
}

const EVERY_SIDE: readonly Side[] = Object.values(SIDES);

function sidesFor({ along, side: only }: Anchor, { open }: Ground): readonly Side[] {
  if (only) return [only];
  if (open || along === undefined) return EVERY_SIDE;
  return EVERY_SIDE.filter((side) => side.along === along);
}

function exitOf(anchor: Anchor, side: Side, { edges, busy, open }: Ground): Exit {
  const along = anchor.at[side.along];
  const out = side.sign * anchor.at[side.across];
  if (open) return { anchor, side, along, out, edge: out, toColumn: false, cost: anchor.cost };
  const edge = largest(meetings(edges, side.along, along), (at) => side.sign * at, out);
  const cost = anchor.cost + (busy.includes(side) ? COSTS.busySide : 0);
  return { anchor, side, along, out, edge, toColumn: isUpright(side), cost };
}

/** The most promising first, so that they rule out most of the rest unseen. */
function exitsOf(anchors: readonly Anchor[], ground: Ground): Exit[] {
  const exits: Exit[] = [];
  for (const anchor of anchors)
    for (const side of sidesFor(anchor, ground)) exits.push(exitOf(anchor, side, ground));
  return exits.sort(lowestFirst(({ cost, edge, out }) => cost + edge - out));
}

/** How far out the knees of a row are. */
function levelOf({ edge, toColumn }: Exit, row: number): number {
  return edge + STAND_OFF + row * (toColumn ? COLUMN_STAGGER : LINE_PITCH);
}

function slantsFrom({ anchor, side }: Exit): readonly Slant[] {
  return anchor.dot && !isUpright(side) ? LEANING_OR_PLUMB : LEANING;
}

function kneeOf(exit: Exit, row: number, { hand, lean }: Slant): Vec2 {
  const level = levelOf(exit, row);
  const aside = exit.toColumn
    ? (row + 0.5) * LINE_PITCH
    : Math.min(lean * (level - exit.out), MOST_LEAN);
  return onSide(exit.side, exit.along + hand * aside, level);
}

/** A callout that is to be given a route, with the size of its text. */
interface Errand {
  readonly callout: Callout;
  readonly text: Size;
  readonly ground: Ground;
}

function leftOfText(knee: Vec2, hand: number, { width }: Size): number {
  return hand > 0 ? knee[X] + SHELF + SHELF_GAP : knee[X] - SHELF - SHELF_GAP - width;
}

function textBox(knee: Vec2, hand: number, text: Size): Box {
  const left = leftOfText(knee, hand, text);
  const half = text.height / 2;
  return { left, top: knee[Y] - half, right: left + text.width, bottom: knee[Y] + half };
}

/** For a leader with branches, their mean. */
function leaderLength({ branches }: Callout, anchor: Anchor, knee: Vec2): number {
  if (!branches) return apart(anchor.at, knee);
  return sum(branches, (tip) => apart(tip, knee)) / branches.length;
}

function costOf({ callout, text, ground }: Errand, exit: Exit, knee: Vec2, hand: number): number {
  const { body, open, narrow } = ground;
  const wide = widthOf(body) > WIDE;
  const left = leftOfText(knee, hand, text);
  const overhang = Math.max(body.left - left, 0) + Math.max(left + text.width - body.right, 0);
  const usualRate = wide && exit.toColumn ? COSTS.overhangOfEnd : COSTS.overhang;
  const overhangRate = narrow ? COSTS.overhangIfNarrow : usualRate;
  // In a narrow view, labels that all run to the right nest without crossing.
  const backwards = hand < 0 && !wide && !open ? COSTS.backwards : 0;
  return exit.cost + leaderLength(callout, exit.anchor, knee) + overhang * overhangRate + backwards;
}

/** The routes through some exits to one row that cost less than `limit`. */
function routesToRow(errand: Errand, exits: readonly Exit[], row: number, limit: number): Route[] {
  const routes: Route[] = [];
  for (const exit of exits) {
    const { anchor, side } = exit;
    const leastCost = exit.cost + levelOf(exit, row) - exit.out;
    if (!errand.callout.branches && leastCost >= limit) continue;
    for (const slant of slantsFrom(exit)) {
      const knee = kneeOf(exit, row, slant);
      const hand = isUpright(side) ? side.sign : slant.hand;
      const cost = costOf(errand, exit, knee, hand);
      if (cost < limit)
        routes.push({ anchor, knee, hand, cost, box: textBox(knee, hand, errand.text) });
    }
  }
  return routes;
}

/** The routes to each row out from the concrete, or in a plan from the bar itself. */
export function routesOf(callout: Callout, text: Size, ground: Ground): Ring<Route> {
  const errand = { callout, text, ground };
  const exits = exitsOf(callout.anchors, ground);
  return (row, limit) => routesToRow(errand, exits, row, limit);
}
