import { interpolate } from '../common/numbers.js';
import type { Steel } from './materials.js';

/** IS 456 Table 16 (nominal cover, mm), Table 5 (least grade) and cl. 35.3.2 (crack width, mm). */
export const EXPOSURES = {
  mild: { cover: 20, fck: 20, crack: 0.3 },
  moderate: { cover: 30, fck: 25, crack: 0.2 },
  severe: { cover: 45, fck: 30, crack: 0.2 },
  'very-severe': { cover: 50, fck: 35, crack: 0.1 },
  extreme: { cover: 75, fck: 40, crack: 0.1 },
} as const;

export type Exposure = keyof typeof EXPOSURES;

/** IS 456 Table 16 with its notes: the least nominal cover, in mm. */
export function nominalCover(exposure: Exposure, fck: number, mainBar: number): number {
  const eased =
    exposure === 'mild'
      ? mainBar <= 12
      : (exposure === 'severe' || exposure === 'very-severe') && fck >= 35;
  return EXPOSURES[exposure].cover - (eased ? 5 : 0);
}

/** IS 456 cl. 26.3.2(a): the least clear gap, in mm, between bars side by side. */
export function gapAcross(diameter: number, aggregate: number): number {
  return Math.max(diameter, aggregate + 5);
}

/** IS 456 cl. 26.3.2(c): the least clear gap, in mm, between layers. */
export function gapBetweenLayers(diameter: number, aggregate: number): number {
  return Math.max(15, (2 * aggregate) / 3, diameter);
}

/**
 * IS 456 Table 15, with no redistribution: the widest clear gap, in mm, between a beam's tension
 * bars. Beyond Fe500 it is scaled by fy.
 */
export function widestTensionGap({ fy }: Steel): number {
  return fy > 500 ? (150 * 500) / fy : interpolate([250, 415, 500], [300, 180, 150], fy);
}

/** IS 456 cl. 26.5.1.1(a): a beam's least tension steel, in mm². */
export function minimumTensionSteel(width: number, effectiveDepth: number, { fy }: Steel): number {
  return (0.85 * width * effectiveDepth) / fy;
}

/** IS 456 cl. 26.5.1.1(b) and 26.5.1.2: the most steel, in mm², on either face of a beam. */
export function maximumSteel(width: number, depth: number): number {
  return 0.04 * width * depth;
}

/**
 * IS 456 cl. 26.5.1.3 and 26.5.1.7(b): the side-face steel, over both faces, that a web needs, if
 * it needs any.
 */
export function sideFaceSteel(
  width: number,
  webDepth: number,
  depth: number,
  torsion: boolean,
): { area: number; spacing: number } | undefined {
  const needed = webDepth > 750 || (torsion && Math.max(width, depth) > 450);
  return needed ? { area: 0.001 * width * webDepth, spacing: Math.min(300, width) } : undefined;
}

/** IS 456 cl. 26.5.3.2(c): the widest pitch, in mm, of links round bars in compression. */
export function maximumTiePitch(leastSide: number, smallestBar: number): number {
  return Math.min(leastSide, 16 * smallestBar, 300);
}

/** IS 456 cl. 12.3.2: the most, in mm, between supports to the bars. */
export const CHAIR_SPACING = 1000;
