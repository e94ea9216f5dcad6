// A stair's views, tied to the grid.
import { ascending, minBy, nonEmpty, unique } from '../../common/lists.js';
import type { Pair } from '../../common/pairs.js';
import { leftOf } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import type { GridLine, Pose } from '../../model/place.js';
import type { Legend, Note, Outline, View } from '../../model/view.js';
import type { ScheduledMember } from '../../schedule/schedule.js';
import { boxOf, extent } from '../boxes.js';
import { middleOf, otherAxis, pointOn, X, Y, type PageAxis } from '../plane.js';
import { lengthText, type Office } from './office.js';

// In mm.
/** A grid line further than this from an edge is not drawn, and its distance is written. */
const NEAR_AN_EDGE = 400;
/** A grid line runs this far past the stair. */
const OVERRUN = 100;

/** An end or a side of the stair, and the grid line that it is set out from. */
interface Tie {
  readonly edge: number;
  readonly line: GridLine;
}

/** The lines that cross one of a stair's own axes, where they lie along it. */
function linesAcross({ building: { grid } }: Office, pose: Pose, own: PageAxis): GridLine[] {
  const way = own === X ? pose.direction : leftOf(pose.direction);
  const axis = way[X] === 0 ? Y : X;
  const lines = axis === X ? grid.x : grid.y;
  return lines.map(({ name, at }) => ({ name, at: (at - pose.origin[axis]) * way[axis] }));
}

function spanOf({ outlines }: View, axis: PageAxis): Pair<number> {
  return extent(boxOf(outlines.flatMap(({ points }) => points)), axis);
}

function tiesOf(office: Office, pose: Pose, view: View, axis: PageAxis): Tie[] {
  const lines = nonEmpty(linesAcross(office, pose, axis));
  return spanOf(view, axis).map((edge) => ({
    edge,
    line: minBy(lines, ({ at }) => Math.abs(at - edge)),
  }));
}

function isDrawn({ edge, line }: Tie): boolean {
  return Math.abs(line.at - edge) <= NEAR_AN_EDGE;
}

function placeOf(tie: Tie): number {
  return isDrawn(tie) ? tie.line.at : tie.edge;
}

function nameOf(office: Office, tie: Tie): string {
  const { edge, line } = tie;
  if (isDrawn(tie)) return `GRID ${line.name}`;
  return `${lengthText(office, Math.abs(line.at - edge))} FROM GRID ${line.name}`;
}

function gridLines(view: View, ties: readonly Tie[], axis: PageAxis): Outline[] {
  const [from, to] = spanOf(view, otherAxis(axis));
  return ties.filter(isDrawn).map(({ line }) => ({
    kind: 'centre',
    points: [from - OVERRUN, to + OVERRUN].map((across) => pointOn(axis, line.at, across)),
  }));
}

/** The edges of the concrete, and the grid lines that are drawn by them. */
function stopsOf(ties: readonly Tie[]): number[] {
  return ascending(unique(ties.flatMap((tie) => [tie.edge, placeOf(tie)]).map(Math.round)));
}

function withEndsNamed(office: Office, view: View, ends: readonly Tie[]): View {
  const legends = ends.map((end): Legend => ({ at: placeOf(end), lines: [nameOf(office, end)] }));
  return { ...view, legends, outlines: [...view.outlines, ...gridLines(view, ends, X)] };
}

/** A plan has its sides named too, and all four edges dimensioned from their grid lines. */
function planOnGrid(office: Office, pose: Pose, plan: View): View {
  const ends = tiesOf(office, pose, plan, X);
  const sides = tiesOf(office, pose, plan, Y);
  const named = withEndsNamed(office, plan, ends);
  const notes = sides.map((side, i): Note => {
    const at: Vec2 = [middleOf(spanOf(plan, X)), placeOf(side)];
    return { text: nameOf(office, side), at, side: i === 0 ? 'below' : 'above' };
  });
  return {
    ...named,
    outlines: [...named.outlines, ...gridLines(plan, sides, Y)],
    notes: [...notes, ...(plan.notes ?? [])],
    dimensions: [
      ...plan.dimensions,
      { side: 'below', stops: stopsOf(ends) },
      { side: 'left', stops: stopsOf(sides) },
    ],
  };
}

/** As it stands in the first of its places. A lone stair has none. */
export function stairViews(office: Office, stair: ScheduledMember): readonly View[] {
  const place = stair.places?.[0];
  if (!place) return stair.views();
  const { pose, at } = place;
  return stair
    .views()
    .map((view) =>
      view.cut === undefined
        ? { ...planOnGrid(office, pose, view), subtitle: `At ${at}` }
        : withEndsNamed(office, view, tiesOf(office, pose, view, X)),
    );
}
