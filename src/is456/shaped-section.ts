// IS 456 cl. 34.1.1: a singly reinforced section whose width changes with its depth.
import { neighbours, sum } from '../common/lists.js';
import { solve } from '../common/numbers.js';
import { PEAK_STRAIN } from './interaction.js';
import { CRUSHING_STRAIN } from './limit-state.js';
import type { Method } from './method.js';
import type { Section } from './section.js';
import { modularRatio } from './working-stress.js';

/** A trapezium of a section, between two depths below its top. Lengths are in mm. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly topWidth: number;
  readonly bottomWidth: number;
}

/** Its `width` is not used. */
export interface ShapedSection extends Section {
  readonly bands: readonly Band[];
}

/** The concrete above a neutral axis, when the steel is at its design stress. In N and mm. */
export interface Compression {
  readonly neutralAxis: number;
  readonly force: number;
  /** About the steel. */
  readonly moment: number;
}
const PEAK_STRESS = 0.67 / 1.5;

/** Three-point Gauss–Legendre rule on 0 to 1. It is exact for each smooth part of the block. */
const GAUSS_RULE = [
  { point: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { point: 0.5, weight: 8 / 18 },
  { point: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];

/** The integral of width × `value` between two depths. */
function across(
  bands: readonly Band[],
  top: number,
  bottom: number,
  value: (depth: number) => number,
): number {
  return sum(bands, ({ from, to, topWidth, bottomWidth }) => {
    const start = Math.max(from, top);
    const height = Math.min(to, bottom) - start;
    if (height <= 0) return 0;
    return sum(GAUSS_RULE, ({ point, weight }) => {
      const depth = start + point * height;
      const width = topWidth + ((bottomWidth - topWidth) * (depth - from)) / (to - from);
      return weight * height * width * value(depth);
    });
  });
}

/** From the top down to a depth, in mm². */
export function areaAbove(bands: readonly Band[], depth: number): number {
  return across(bands, 0, depth, () => 1);
}

function steelStress(method: Method, { steel, barDiameter = 0 }: Section): number {
  return method.barStress(steel, barDiameter, 'tension');
}

/** IS 456 cl. 38.1 and B-1.3, at a height above a neutral axis that is `x` deep. */
function concreteStress(method: Method, section: Section, x: number, height: number): number {
  const { concrete, effectiveDepth } = section;
  if (method.name === 'working-stress') {
    return (
      (steelStress(method, section) * height) / (modularRatio(concrete) * (effectiveDepth - x))
    );
  }
  const share = Math.min((CRUSHING_STRAIN * height) / (x * PEAK_STRAIN), 1);
  return PEAK_STRESS * concrete.fck * share * (2 - share);
}

function compressionAt(method: Method, section: ShapedSection, x: number): Compression {
  const parts = neighbours([0, x * (1 - PEAK_STRAIN / CRUSHING_STRAIN), x]);
  const total = (value: (depth: number) => number): number =>
    sum(parts, ([top, bottom]) => across(section.bands, top, bottom, value));
  const stress = (depth: number): number => concreteStress(method, section, x, x - depth);
  return {
    neutralAxis: x,
    force: total(stress),
    moment: total((depth) => stress(depth) * (section.effectiveDepth - depth)),
  };
}

function balancedAxis(method: Method, section: Section): number {
  return method.rate(section, { tension: 1, compression: 0 }).balancedAxis;
}

/** With `area` mm² of steel. An over-reinforced section is rated as a balanced one. */
export function rateShaped(method: Method, section: ShapedSection, area: number): Compression {
  const pull = area * steelStress(method, section);
  const excess = (x: number): number => compressionAt(method, section, x).force - pull;
  return compressionAt(method, section, solve(excess, 0, balancedAxis(method, section)));
}

/** In mm², for a moment in N·mm. Infinite if the section would need compression steel. */
export function steelForShaped(method: Method, section: ShapedSection, moment: number): number {
  const balanced = balancedAxis(method, section);
  const excess = (x: number): number => compressionAt(method, section, x).moment - moment;
  if (excess(balanced) < 0) return Infinity;
  return (
    compressionAt(method, section, solve(excess, 0, balanced)).force / steelStress(method, section)
  );
}
