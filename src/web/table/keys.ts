// What each key does in the table, as in a spreadsheet.
import type { Spot } from './changes.js';

const ROWS_IN_A_PAGE = 15;

type Step = readonly [rows: number, columns: number];

const STEPS: Readonly<Record<string, Step>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-ROWS_IN_A_PAGE, 0],
  PageDown: [ROWS_IN_A_PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function toTheEnd(step: number): number {
  return step && step * Infinity;
}

/** Where an arrow or the like leads. With Ctrl, it goes as far as it can. */
export function stepped(from: Spot, { key, ctrlKey, metaKey }: KeyboardEvent): Spot | undefined {
  const step = STEPS[key];
  if (!step) return undefined;
  const [rows = 0, columns = 0] = ctrlKey || metaKey ? step.map(toTheEnd) : step;
  return { row: from.row + rows, column: from.column + columns };
}

/** Tab goes along a row and on to the next. Past either end, it leaves the table. */
export function tabbedTo(from: Spot, isBack: boolean, size: Spot): Spot | undefined {
  const next = from.row * size.column + from.column + (isBack ? -1 : 1);
  if (next < 0 || next >= size.row * size.column) return undefined;
  return { row: Math.floor(next / size.column), column: next % size.column };
}
