import { indices, largest, sum } from '../../common/lists.js';
import type { Item, Measure, Scene } from '../../drawing/scene.js';
import { fitText, LINE_HEIGHT } from '../../drawing/wrapping.js';
import { memberTitle, UNASSIGNED } from '../../model/member.js';
import type { Destination } from '../../schedule/bending-list.js';
import { textLines } from './items.js';

/** In mm: the lettering, the room between columns and under a line, and the tallest line. */
const SIZE = 2.8;
const GAP = { across: 1.5, under: 0.3 };
const TALLEST_LINE = 3 * LINE_HEIGHT * SIZE;

/** So that each row of the list fits on a page, however long its names are. */
const MOST_IN_A_ROW = 12;

interface Field {
  /** Of the cell's width. */
  readonly share: number;
  readonly bold: boolean;
  readonly anchor: 'start' | 'end';
  text(destination: Destination): string;
}

/** A member's group is left out where its pour says the same. */
function memberWords({ member, pour }: Destination): string {
  return member.group === pour ? member.id : memberTitle(member);
}

const FIELDS: readonly Field[] = [
  { share: 0.34, bold: true, anchor: 'start', text: ({ row }) => row.mark },
  { share: 0.22, bold: false, anchor: 'start', text: memberWords },
  {
    share: 0.31,
    bold: false,
    anchor: 'start',
    text: ({ pour }) => (pour === UNASSIGNED ? '' : pour),
  },
  { share: 0.13, bold: true, anchor: 'end', text: ({ count }) => String(count) },
];

function lineOf(destination: Destination, width: number, top: number, measure: Measure): Scene {
  const set = FIELDS.map(({ share, bold, anchor, text }, i) => {
    const left = width * sum(FIELDS.slice(0, i), (field) => field.share);
    const isCount = anchor === 'end';
    const room = {
      width: isCount ? Infinity : share * width - GAP.across,
      height: TALLEST_LINE,
      size: SIZE,
      bold,
    };
    const { lines, size } = fitText(text(destination), room, measure);
    const items = textLines(lines, isCount ? width : left, top, { size, bold, anchor });
    return { height: lines.length * LINE_HEIGHT * size, items };
  });
  const height = largest(set, (field) => field.height) + GAP.under;
  return { width, height, items: set.flatMap(({ items }) => items) };
}

/** A line for each: its mark, member, pour and number of bars. */
export function destinationLines(
  destinations: readonly Destination[],
  width: number,
  measure: Measure,
): Scene {
  const items: Item[] = [];
  let height = 0;
  for (const destination of destinations) {
    const line = lineOf(destination, width, height, measure);
    items.push(...line.items);
    height += line.height;
  }
  return { width, height, items };
}

/** The destinations that each of a bar's rows names. */
export function inRows(destinations: readonly Destination[]): Destination[][] {
  return indices(Math.ceil(destinations.length / MOST_IN_A_ROW)).map((row) =>
    destinations.slice(row * MOST_IN_A_ROW, (row + 1) * MOST_IN_A_ROW),
  );
}
