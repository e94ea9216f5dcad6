// The shape of a foundation above its outline: slopes, steps, a pedestal or a stem.
import { first, indices, largest, smallest, zip } from '../../../common/lists.js';
import { heading, step, type Polygon } from '../../../common/plan.js';
import type { Region } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { oblong, type Extrusion } from '../../../model/body.js';
import type { ScheduledMember } from '../../../schedule/schedule.js';
import { line } from '../../lettering.js';
import { onPlan, type Standing } from '../office.js';
import type { Canvas } from './canvas.js';
import { FILLS } from './members.js';

/** What stands on a footing's lowest slab, from the bottom up. */
export function upperTiersOf({ body = [], type }: ScheduledMember): Extrusion[] {
  return type === 'footing' ? body.filter(({ from }) => from > 0) : [];
}

export function outlineOfTier({ profile }: Extrusion): Polygon {
  return 'radius' in profile ? polygonRound(profile.centre, profile.radius) : first(profile);
}

const SIDES_OF_A_CIRCLE = 36;

function polygonRound(centre: Vec2, radius: number): Polygon {
  return indices(SIDES_OF_A_CIRCLE).map((i) =>
    step(centre, heading((360 * i) / SIDES_OF_A_CIRCLE), radius),
  );
}

function inBuilding(base: Standing, polygon: Polygon): Polygon {
  return polygon.map((corner) => onPlan(base, corner));
}

/** The top of a retaining wall's stem. Nothing else has one. */
export function stemOf(base: Standing): Region {
  const [solid] = base.member.type === 'retaining-wall' ? (base.member.body ?? []) : [];
  if (!solid) return [];
  const section = outlineOfTier(solid);
  const top = largest(section, ([, z]) => z);
  const across = section.filter(([, z]) => z === top).map(([y]) => y);
  const strip = oblong([solid.from, smallest(across, Number)], [solid.to, largest(across, Number)]);
  return strip.map((polygon) => inBuilding(base, polygon));
}

/** A slope has its top and its hips. */
function drawTier(canvas: Canvas, base: Standing, tier: Extrusion): void {
  const foot = inBuilding(base, outlineOfTier(tier));
  if (!tier.narrowsTo) return canvas.outline('concrete', 'thin', [foot]);
  const top = inBuilding(base, tier.narrowsTo);
  canvas.outline('concrete', 'thin', [top]);
  for (const hip of zip(foot, top))
    canvas.stroke('concrete', line('thin', ...hip.map((end) => canvas.onPaper(end))));
}

/** One that is not of the pour is only a dashed outline. */
export function drawBase(canvas: Canvas, base: Standing): void {
  canvas.outline('concrete', base.scheduled ? 'concrete' : 'hidden', base.prism.plan);
  if (!base.scheduled) return;
  for (const tier of upperTiersOf(base.member)) drawTier(canvas, base, tier);
  canvas.outline('supports', 'concrete', stemOf(base), FILLS.wall);
}
