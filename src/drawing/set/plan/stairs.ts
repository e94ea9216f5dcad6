// A stair on a framing plan: its risers, the way that it climbs, and its mark.
import type { Vec2 } from '../../../common/vectors.js';
import type { View } from '../../../model/view.js';
import { line } from '../../lettering.js';
import { written } from '../../view/wording.js';
import { onPlan, type Office, type Standing } from '../office.js';
import type { Canvas } from './canvas.js';
import { flagged, lengthOfStretch, ownExtents } from './members.js';

/** Where the mark is tried, as shares of the way along the well: on the far landing first. */
const ALONG_THE_WELL = [0.8, 0.84, 0.88, 0.12, 0.16, 0.2, 0.5];

function ownPlanOf({ member }: Standing): View | undefined {
  return member.views().find(({ cut }) => cut === undefined);
}

function onPaper(canvas: Canvas, stair: Standing, point: Vec2): Vec2 {
  return canvas.onPaper(onPlan(stair, point));
}

/** The lines within its own plan: the risers, the open sides, and an arrow up each flight. */
export function drawFlights(canvas: Canvas, stair: Standing): void {
  const outlines = ownPlanOf(stair)?.outlines ?? [];
  for (const { points } of outlines.filter(({ kind, closed }) => kind !== 'hidden' && !closed))
    canvas.stroke('supports', line('thin', ...points.map((at) => onPaper(canvas, stair, at))));
}

/** "UP" at its first riser, as on its own plan; and its mark. */
export function labelStair(office: Office, canvas: Canvas, stair: Standing): void {
  const { length } = office.schedule.settings.units;
  for (const { text, at } of ownPlanOf(stair)?.notes ?? [])
    if (at) canvas.writeBeside([written(text, length)], [onPaper(canvas, stair, at)]);

  const [along, across] = ownExtents(stair);
  const middle = (across.from + across.to) / 2;
  const points = ALONG_THE_WELL.map((share) =>
    onPaper(canvas, stair, [along.from + share * lengthOfStretch(along), middle]),
  );
  canvas.writeOn([`STAIR ${flagged(stair.member.id, [stair.member])}`], points);
}
