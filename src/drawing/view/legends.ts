// What an elevation says of its place in a building: its level, and the names along it.
import { largest } from '../../common/lists.js';
import type { Unit } from '../../model/units.js';
import type { Legend, LevelMark } from '../../model/view.js';
import { boxAround, type Box } from '../boxes.js';
import { line, LINE_PITCH, words } from '../lettering.js';
import { plus, X, Y } from '../plane.js';
import type { Item, Line, Text } from '../scene.js';
import type { Board } from './board.js';
import { toPaper } from './lens.js';

// In mm on paper.
const GAP_ABOVE_LEGENDS = 0.8;
/** Kept clear before and after a legend, so that two do not read as one. */
const LEGEND_MARGIN = 1.5;
/** A level's line starts this far from the concrete, and its triangle this far along it. */
const LEVEL_GAP = 1;
const TO_TRIANGLE = 3.5;
const TRIANGLE = { half: 1.1, height: 1.9 };
const OVER_LINE = 0.6;

function writeLegend(board: Board, { at, lines }: Legend, top: number, scale: number): Text[] {
  const labels = lines.map((text, i) => words(text, board.measure, { bold: i === 0 }));
  const halfWidth = largest(labels, ({ width }) => width) / 2 + LEGEND_MARGIN;
  const halfHeight = (lines.length * LINE_PITCH) / 2;
  const boxInRow = (row: number): Box =>
    boxAround([at / scale, top + row * LINE_PITCH + halfHeight], halfWidth, halfHeight - 0.3);
  const { cost: row } = board.place((step) => [{ box: boxInRow(step), cost: step }]);
  return labels.map(
    (label, i) => label.centredOn([at / scale, top + (row + i + 0.5) * LINE_PITCH]).text,
  );
}

/** In a row under all else. One that finds its place taken goes lower. */
export function drawLegends(board: Board, legends: readonly Legend[], scale: number): Text[] {
  const top = board.bounds().bottom + GAP_ABOVE_LEGENDS;
  return legends.flatMap((legend) => writeLegend(board, legend, top, scale));
}

/** "+3000". */
export function signedLevel(level: number, length: Unit): string {
  if (Math.round(level) === 0) return `±${length.text(0)}`;
  return `${level > 0 ? '+' : '-'}${length.text(Math.abs(level))}`;
}

/** A line to the right of a point, with a triangle and the level standing on it. */
export function drawLevel(board: Board, mark: LevelMark, scale: number, length: Unit): Item[] {
  const label = words(signedLevel(mark.level, length), board.measure, { bold: true });
  const start = plus(toPaper(mark.at, scale), [LEVEL_GAP, 0]);
  const foot = plus(start, [TO_TRIANGLE, 0]);
  const { half, height } = TRIANGLE;
  const points = [foot, plus(foot, [-half, -height]), plus(foot, [half, -height])];
  const triangle: Line = { kind: 'line', pen: 'concrete', closed: true, points };
  const left = foot[X] + half + LEVEL_GAP;
  const rule = line('thin', start, [left + label.width, start[Y]]);
  board.addLine(points, true);
  board.addLine(rule.points);
  const written = label.centredOn([
    left + label.width / 2,
    start[Y] - OVER_LINE - label.height / 2,
  ]);
  return [rule, triangle, board.put(written)];
}
