// Reads the name of a point on the grid.
import { inWords, type NonEmpty } from '../common/lists.js';
import type { Vec2 } from '../common/vectors.js';
import { readWithin } from '../input/fields.js';
import { Misread, quote } from '../input/misread.js';
import { plainText } from '../input/spelling.js';
import { DIMENSIONS } from '../input/units.js';
import { crossingName, type Grid, type GridLine } from './grid.js';

/** In mm. A point may be this far from the crossing that names it. */
const FURTHEST_SHIFT = 200_000;

/** The crossings that a name could mean. Either line may come first, with / - or , between. */
function crossingsNamed(grid: Grid, name: string): Vec2[] {
  const wanted = name.toLowerCase();
  const spells = (former: GridLine, latter: GridLine): boolean =>
    ['', '/', '-', ',', ' '].some(
      (mark) => wanted === (former.name + mark + latter.name).toLowerCase(),
    );
  const named = (lines: readonly GridLine[]): GridLine[] =>
    lines.filter((line) => wanted.includes(line.name.toLowerCase()));
  const pairs = named(grid.y).flatMap((y) => named(grid.x).map((x) => ({ x, y })));
  const yFirst = pairs.filter(({ x, y }) => spells(y, x));
  const meant = yFirst.length > 0 ? yFirst : pairs.filter(({ x, y }) => spells(x, y));
  return meant.map(({ x, y }) => [x.at, y.at]);
}

function listed(lines: NonEmpty<GridLine>): string {
  const names = lines.map(({ name }) => name);
  return names.length > 8 ? `${names[0]} to ${names.at(-1)}` : inWords(names);
}

function readCrossing(grid: Grid, name: string): Vec2 | Misread {
  const [crossing, another] = crossingsNamed(grid, name);
  if (crossing && !another) return crossing;
  if (another) {
    return new Misread(`${quote(name)} could be two points.`, 'Put a / between the two lines.');
  }
  return new Misread(
    `${quote(name)} is not a point of the grid.`,
    `Its lines are ${listed(grid.y)}, and ${listed(grid.x)}: ` +
      `write one such as ${crossingName(grid.x[0], grid.y[0])}, with x+1200 or y-300 after it if need be.`,
  );
}

export const BEFORE_A_SHIFT = / ?(?=[xy] ?[+-] ?[\d.])/i;

export function readPoint(grid: Grid, typed: string): Vec2 | Misread {
  const [name = '', ...shifts] = plainText(typed).split(BEFORE_A_SHIFT);
  const crossing = readCrossing(grid, name);
  if (crossing instanceof Misread) return crossing;
  let [x, y] = crossing;
  for (const shift of shifts) {
    const signed = shift.slice(1).trim();
    const size = readWithin(signed.slice(1), DIMENSIONS.length, [0, FURTHEST_SHIFT]);
    if (size instanceof Misread) return size;
    if (size > 0 && size < 10) {
      return new Misread(`${quote(shift)} is ${size} mm.`, `If you mean metres, write ${shift} m.`);
    }
    const by = signed.startsWith('-') ? -size : size;
    if (/^x/i.test(shift)) x += by;
    else y += by;
  }
  return [x, y];
}
