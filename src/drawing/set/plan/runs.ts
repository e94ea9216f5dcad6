// Where the marks of beams, walls and panels are written on a plan.
import { maxBy, neighbours, sum } from '../../../common/lists.js';
import type { Polygon, Stretch } from '../../../common/plan.js';
import { holds, type Region } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { boxOf, centreOf, extent, type Box } from '../../boxes.js';
import { line } from '../../lettering.js';
import { between, middleOf, otherAxis, X, Y, type PageAxis } from '../../plane.js';
import { clipped } from '../clip.js';
import { onPlan, type Standing } from '../office.js';
import type { Canvas } from './canvas.js';
import { lengthOfStretch, ownExtents } from './members.js';

/** In mm: a shorter stretch of beam is not labelled. */
const SHORTEST_SPAN = 300;
/** Where a panel's label is tried, as shares of the way from its middle to a corner. */
const OUTWARDS = [0.2, 0.4, 0.6, 0.9];

/** The axis that a beam runs along, unless it is skew. */
export function axisOf({ pose: { direction } }: Standing): PageAxis | undefined {
  if (direction[Y] === 0) return X;
  return direction[X] === 0 ? Y : undefined;
}

/** The stretches of a beam between its supports. */
function spansOf(beam: Standing): Stretch[] {
  const [{ from, to }] = ownExtents(beam);
  const supports = beam.meets.filter(({ role }) => role === 'support');
  const spans = neighbours([{ from, to: from }, ...supports, { from: to, to }])
    .map(([before, after]) => ({ from: before.to, to: after.from }))
    .filter((span) => lengthOfStretch(span) > SHORTEST_SPAN);
  return spans.length ? spans : [{ from, to }];
}

/** What shows of the two faces of a span, on paper. */
function facesOf(canvas: Canvas, beam: Standing, span: Stretch): Box[] {
  const [, sides] = ownExtents(beam);
  const onPaper = (x: number, y: number): Vec2 => canvas.onPaper(onPlan(beam, [x, y]));
  return [sides.to, sides.from]
    .flatMap((y) =>
      clipped(line('thin', onPaper(span.from, y), onPaper(span.to, y)), canvas.window),
    )
    .map(({ points }) => boxOf(points));
}

function writeOnSpan(canvas: Canvas, beam: Standing, span: Stretch, text: string): boolean {
  const along = axisOf(beam);
  if (along === undefined) return false;
  return facesOf(canvas, beam, span).some((face) => {
    const track = { along, span: extent(face, along), at: centreOf(face)[otherAxis(along)] };
    return canvas.writeAlong(text, track, middleOf(track.span));
  });
}

/** Every span has its mark. The longest has any size too, or that is a footnote. */
export function labelRun(
  canvas: Canvas,
  run: Standing,
  markOn: (span: Stretch) => string,
  size?: string,
): void {
  const spans = spansOf(run);
  const longest = maxBy(spans, lengthOfStretch);
  for (const span of spans) {
    const mark = markOn(span);
    const inFull = size && span === longest ? `${mark} (${size})` : mark;
    if (writeOnSpan(canvas, run, span, inFull)) continue;
    if (inFull !== mark && writeOnSpan(canvas, run, span, mark))
      canvas.footnote(`${mark}: ${size}`);
    else canvas.pointAt([inFull], facesOf(canvas, run, span).map(centreOf));
  }
}

/** Points in a panel, from its middle outwards. */
export function pointsIn(panel: Polygon, slab: Region): Vec2[] {
  const meanAlong = (axis: PageAxis): number => sum(panel, (corner) => corner[axis]) / panel.length;
  // The middle of the box round a triangle is on its edge.
  const centre: Vec2 = panel.length === 3 ? [meanAlong(X), meanAlong(Y)] : centreOf(boxOf(panel));
  const others = OUTWARDS.flatMap((share) => panel.map((corner) => between(centre, corner, share)));
  return [centre, ...others].filter((point) => holds(slab, point));
}
