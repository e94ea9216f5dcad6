// What the plans of a building have in common.
import { first, unique } from '../../../common/lists.js';
import { shadowOf, leftOf, type Stretch } from '../../../common/plan.js';
import { areaOf } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import type { ScheduledMember } from '../../../schedule/schedule.js';
import { boxOf, centreOf, corners } from '../../boxes.js';
import { signedLevel } from '../../view/legends.js';
import { CHANGE_SIGN, stampOf } from '../../view/wording.js';
import { lengthText, sizeText, type Office, type Standing } from '../office.js';
import type { Canvas } from './canvas.js';
import { limbsOf } from './limbs.js';

/** Grey levels, from black to white. */
export const FILLS = { column: 0.35, wall: 0.75, pour: 0.7 };

/** An outline with more corners than this is a circle. */
const MOST_CORNERS = 8;

export function cornersOf(standing: readonly Standing[]): Vec2[] {
  return standing.flatMap(({ prism }) => prism.plan.flat());
}

export function centreOfPlan(standing: Standing): Vec2 {
  return limbsOf(standing)?.hub ?? centreOf(boxOf(standing.prism.plan.flat()));
}

/** The corners of the box round a member, on paper. */
export function anchorsOf(canvas: Canvas, { prism }: Standing): Vec2[] {
  const outline = first(prism.plan);
  const points = outline.length > MOST_CORNERS ? corners(boxOf(outline)) : outline;
  return points.map((point) => canvas.onPaper(point));
}

export function centresOf(standing: readonly Standing[]): [number[], number[]] {
  const centres = standing.map(centreOfPlan);
  return [centres.map(([x]) => x), centres.map(([, y]) => y)];
}

/** The stretches that a member covers along its own x and y. */
export function ownExtents({ prism, pose }: Standing): [Stretch, Stretch] {
  const origin: Vec2 = [pose.origin[0], pose.origin[1]];
  const outline = prism.plan.flat();
  return [
    shadowOf(outline, origin, pose.direction),
    shadowOf(outline, origin, leftOf(pose.direction)),
  ];
}

export function lengthOfStretch({ from, to }: Stretch): number {
  return to - from;
}

/** A column's sides, the shorter first; or its diameter; or "L 600 × 600 × 230". */
export function columnSize(office: Office, column: Standing): string {
  const limbs = limbsOf(column);
  if (limbs) return `${limbs.shape} ${sizeText(office, ...limbs.sizes)}`;
  const outline = first(column.prism.plan);
  if (outline.length <= MOST_CORNERS) {
    const sides = ownExtents(column).map(lengthOfStretch);
    return sizeText(office, Math.min(...sides), Math.max(...sides));
  }
  // A circle's outline has its area, and so its corners stand a little outside it.
  return `Ø${lengthText(office, Math.sqrt((4 * areaOf(column.prism.plan)) / Math.PI))}`;
}

/** The mark that the user gave a member, which its own id starts with. */
export function entryOf({ id, entries }: ScheduledMember): string {
  return entries?.join('/') ?? id;
}

/** A mark on a plan is flagged if any bar that it stands for has changed since the last issue. */
export function flagged(mark: string, members: readonly ScheduledMember[]): string {
  const hasChanged = members.some(({ rows }) => rows.some(({ change }) => change));
  return hasChanged ? `${mark} ${CHANGE_SIGN}` : mark;
}

/** A plan's stamp names those of its members that may not be built. */
export function stampFor(members: readonly ScheduledMember[]): string | undefined {
  const failing = unique(members.filter(stampOf).map(({ id }) => id));
  return failing.length ? `FAILS ITS CHECKS: DO NOT BUILD ${failing.join(', ')}` : undefined;
}

export function drawColumns(canvas: Canvas, columns: readonly Standing[]): void {
  for (const { prism } of columns) canvas.outline('supports', 'concrete', prism.plan, FILLS.column);
}

/** In mm. */
export function topOf({ building }: Office, level: string): number {
  return building.levels.find(({ name }) => name === level)?.top ?? 0;
}

export function signedHeight(office: Office, height: number): string {
  return signedLevel(height, office.schedule.settings.units.length);
}

export function heightText(office: Office, level: string): string {
  return signedHeight(office, topOf(office, level));
}

/** "First floor (+3000)". */
export function levelText(office: Office, level: string): string {
  return `${level} (${heightText(office, level)})`;
}

/** What stands at each level, from the lowest up. Levels with nothing are left out. */
export function byLevel({ building }: Office, standing: readonly Standing[]): Standing[][] {
  return building.levels
    .map(({ name }) => standing.filter(({ level }) => level === name))
    .filter((own) => own.length > 0);
}
