// How far a slab's top bars run past the faces of their beams.
import { maxBy, minBy } from '../../common/lists.js';
import { grown, type Box } from '../boxes.js';
import { inside, meetings, middleOf, otherAxis, pointOn, type Segment } from '../plane.js';
import type { Track } from '../view/tracks.js';
import { isWithin } from './clip.js';
import { lengthText, type Office } from './office.js';
import type { Canvas } from './plan/canvas.js';

/** In real mm: a bar that ends closer than this to a face ends at it. */
const LEAST_REACH = 100;
/** Figures are given to this, in mm, which is as near as a bar is fixed. */
const STEP = 5;
/** In mm on paper: a bare figure that stands off this near to an opening reads as its size. */
const NEAR_AN_OPENING = 12;

/** Writes, at each end of a bar that stops in a panel, how far that is from the beam it crosses. */
export function writeReaches(
  office: Office,
  canvas: Canvas,
  { along, span, at }: Track,
  faces: readonly Segment[],
  openings: readonly Box[],
): void {
  const [start, end] = span;
  const crossed = meetings(faces, otherAxis(along), at).filter(
    (face) => start < face && face < end,
  );
  const ends = [
    { tip: start, face: minBy(crossed, Number) },
    { tip: end, face: maxBy(crossed, Number) },
  ];
  for (const { tip, face } of ends) {
    const point = pointOn(along, tip, at);
    if (face === undefined || inside(point, faces) || !canvas.shows(point)) continue;
    const reach = Math.abs(tip - face) * canvas.scale;
    if (reach < LEAST_REACH) continue;
    const text = lengthText(office, Math.round(reach / STEP) * STEP);
    const past = [Math.min(tip, face), Math.max(tip, face)] as const;
    if (canvas.writeAlong(text, { along, span: past, at }, middleOf(past))) continue;
    const isByOpening = openings.some((box) => isWithin(grown(box, NEAR_AN_OPENING), point));
    canvas.writeBeside(isByOpening ? [text, 'PAST FACE'] : [text], [point]);
  }
}
