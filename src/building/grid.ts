// The grid, and the names of points on it: "B2", or "B2 x+1200 y-300".
import { minBy, type NonEmpty } from '../common/lists.js';
import { figure } from '../common/numbers.js';
import type { Vec2 } from '../common/vectors.js';
import type { Grid, GridLine } from '../model/place.js';

export type { Grid, GridLine };

/** "B2": the line across y, and then the line across x; or letters first, if those are on x. */
export function crossingName(x: GridLine, y: GridLine): string {
  const lettersOnX = /^\d/.test(y.name) && !/^\d/.test(x.name);
  const [former, latter] = lettersOnX ? [x.name, y.name] : [y.name, x.name];
  const wouldRunTogether = /\d$/.test(former) === /^\d/.test(latter);
  return wouldRunTogether ? `${former}/${latter}` : `${former}${latter}`;
}

/** Row by row. */
export function crossingsOf(grid: Grid): Vec2[] {
  return grid.y.flatMap((y) => grid.x.map((x): Vec2 => [x.at, y.at]));
}

export function nearestLine(lines: NonEmpty<GridLine>, at: number): GridLine {
  return minBy(lines, (line) => Math.abs(line.at - at));
}

export function nearestCrossing(grid: Grid, [x, y]: Vec2): string {
  return crossingName(nearestLine(grid.x, x), nearestLine(grid.y, y));
}

/** A point as the user would write it, from the nearest crossing. */
export function nameOf(grid: Grid, point: Vec2): string {
  const shift = (axis: 'x' | 'y', at: number): string[] => {
    const by = Math.round(at - nearestLine(grid[axis], at).at);
    return by === 0 ? [] : [`${axis}${by > 0 ? '+' : ''}${figure(by)}`];
  };
  return [nearestCrossing(grid, point), ...shift('x', point[0]), ...shift('y', point[1])].join(' ');
}
