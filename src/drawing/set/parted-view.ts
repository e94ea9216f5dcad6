// A view that is too long for a sheet, cut into lengths at match lines.
import { first, indices, minBy, neighbours, nonEmpty } from '../../common/lists.js';
import type { Vec2 } from '../../common/vectors.js';
import { boxAround, boxOf, centreOf, overlap, type Box } from '../boxes.js';
import { inkOf } from '../groups.js';
import { boxOfText, group, words } from '../lettering.js';
import { plus, X, Y } from '../plane.js';
import type { Item, Line, Measure, Scene } from '../scene.js';
import { Board } from '../view/board.js';
import { sceneOf } from '../view/index.js';
import { outlineOf } from '../view/lens.js';
import type { Subject } from '../view/subjects.js';
import { drawTitle } from '../view/title.js';
import { clipped, isWithin } from './clip.js';
import type { Office } from './office.js';
import { partTitle } from './table.js';

// In mm on paper.
/** How far a cut may move to miss the words, and what those that it still meets may stick out. */
const LEEWAY = 20;
const OVERHANG = 25;
const LABEL_RISE = 3;

/** Items where they lie, in groups that have no shift. */
function moved(items: readonly Item[], by: Vec2): Item[] {
  const move = (point: Vec2): Vec2 => plus(point, by);
  return items.map((item) => {
    if (item.kind === 'text') return { ...item, at: move(item.at) };
    if (item.kind === 'dot') return { ...item, centre: move(item.centre) };
    if (item.kind === 'line') return { ...item, points: item.points.map(move) };
    const shift = move(item.shift ?? [0, 0]);
    // A dimension's own points are not moved with it, so it is no longer live.
    const measures = shift[X] === 0 && shift[Y] === 0 ? item.measures : undefined;
    return { ...item, shift: undefined, measures, items: moved(item.items, shift) };
  });
}

function textBoxesIn(items: readonly Item[], measure: Measure): Box[] {
  return items.flatMap((item) => {
    if (item.kind === 'group') return textBoxesIn(item.items, measure);
    return item.kind === 'text' ? [boxOfText(item, measure)] : [];
  });
}

/** Words are kept whole, in the part that has their middle. A dimension that is cut is not live. */
function seenThrough(window: Box, items: readonly Item[], board: Board): Item[] {
  return items.flatMap((item): Item[] => {
    if (item.kind === 'dot') return isWithin(window, item.centre) ? [item] : [];
    if (item.kind === 'line') {
      const pieces = clipped(item, window);
      for (const piece of pieces) board.addLine(outlineOf(piece));
      return pieces;
    }
    if (item.kind === 'text') {
      const box = boxOfText(item, board.measure);
      return isWithin(window, centreOf(box)) ? [board.put({ text: item, box })] : [];
    }
    const { measures } = item;
    const isWhole = measures && isWithin(window, measures.from) && isWithin(window, measures.to);
    const inside = seenThrough(window, item.items, board);
    return inside.length
      ? [{ ...item, items: inside, measures: isWhole ? measures : undefined }]
      : [];
  });
}

/** Near to `liked`, where it meets the fewest words. */
function cutNear(liked: number, texts: readonly Box[]): number {
  const places = indices(2 * LEEWAY + 1).map((i) => liked - LEEWAY + i);
  const met = (x: number): number =>
    texts.filter((box) => overlap(box, boxAround([x, 0], 1, Infinity))).length;
  return minBy(nonEmpty(places), (x) => met(x) * 2 * LEEWAY + Math.abs(x - liked));
}

function matchLine(board: Board, x: number, { top, bottom }: Box): Item[] {
  const label = words('MATCH LINE', board.measure, { bold: true }).centredOn([x, top - LABEL_RISE]);
  const pieces = board.thread([x, top], [x, bottom]);
  return [...pieces.map((piece): Line => ({ ...piece, pen: 'match' })), board.put(label)];
}

export function partedView(office: Office, scene: Scene, subject: Subject, scale: number): Scene[] {
  const { measure, room } = office;
  const whole = first(scene.items);
  if (whole.kind !== 'group') return [scene];
  const untitled = whole.items.filter((item) => item.kind !== 'group' || item.name !== 'title');
  const items = moved(untitled, [0, 0]);
  const bounds = boxOf(items.flatMap((item) => inkOf(item, measure)));
  const count = Math.ceil(scene.width / (room.width - 2 * LEEWAY - OVERHANG));
  if (count < 2) return [scene];

  const texts = textBoxesIn(items, measure);
  const each = (bounds.right - bounds.left) / count;
  const cuts = indices(count - 1).map((i) => cutNear(bounds.left + (i + 1) * each, texts));
  return neighbours([bounds.left, ...cuts, bounds.right]).map(([left, right], i) => {
    const window = { ...bounds, left, right };
    const board = new Board(measure);
    const seen = seenThrough(window, items, board);
    const ends = cuts.filter((x) => x === left || x === right);
    const matches = group(
      'match-lines',
      ends.flatMap((x) => matchLine(board, x, bounds)),
    );
    const caption = {
      title: partTitle(subject.title, i, count),
      notes: [`Scale 1:${scale}`],
      stamp: subject.stamp,
    };
    const title = drawTitle(board, centreOf(window)[X], caption);
    return sceneOf(board, whole.name, [...seen, matches, title], scale);
  });
}
