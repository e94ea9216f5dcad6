import { itemAt } from '../common/lists.js';
import { clamp, interpolate } from '../common/numbers.js';
import type { Steel } from './materials.js';

/** Slabs are designed as a strip of this width, in mm. */
export const METRE = 1000;

export interface MomentCoefficients {
  readonly sagging: number;
  /** 0 where neither edge is continuous. */
  readonly hogging: number;
}

/** αx and αy. Both multiply w lx². */
export interface PanelCoefficients {
  readonly source: string;
  readonly short: MomentCoefficients;
  readonly long: MomentCoefficients;
}

const RATIOS = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2];

/**
 * IS 456 Table 26, cases 1 to 9, in thousandths: αx at a continuous edge and at mid-span, then the
 * same two for αy.
 */
// prettier-ignore
const TABLE_26: readonly (readonly [readonly number[], readonly number[], number, number])[] = [
  [[32, 37, 43, 47, 51, 53, 60, 65], [24, 28, 32, 36, 39, 41, 45, 49], 32, 24],
  [[37, 43, 48, 51, 55, 57, 64, 68], [28, 32, 36, 39, 41, 44, 48, 52], 37, 28],
  [[37, 44, 52, 57, 63, 67, 77, 85], [28, 33, 39, 44, 47, 51, 59, 65], 37, 28],
  [[47, 53, 60, 65, 71, 75, 84, 91], [35, 40, 45, 49, 53, 56, 63, 69], 47, 35],
  [[45, 49, 52, 56, 59, 60, 65, 69], [35, 37, 40, 43, 44, 45, 49, 52], 0, 35],
  [[], [35, 43, 51, 57, 63, 68, 80, 88], 45, 35],
  [[57, 64, 71, 76, 80, 84, 91, 97], [43, 48, 53, 57, 60, 64, 69, 73], 0, 43],
  [[], [43, 51, 59, 65, 71, 76, 87, 96], 57, 43],
  [[], [56, 64, 72, 79, 85, 89, 100, 107], 0, 56],
];

/**
 * The case of Table 26, by the number of continuous long edges and then of continuous short ones.
 */
const CASES = [
  [9, 8, 6],
  [7, 4, 3],
  [5, 2, 1],
] as const;

/** IS 456 D-1.1: a panel whose corners are held down. `ratio` is ly/lx. */
export function restrainedCoefficients(
  ratio: number,
  continuous: { long: number; short: number },
): PanelCoefficients {
  const number = itemAt(itemAt<readonly number[]>(CASES, continuous.long), continuous.short);
  const [edge, middle, longEdge, longMiddle] = itemAt(TABLE_26, number - 1);
  const at = (row: readonly number[]): number =>
    row.length ? interpolate(RATIOS, row, ratio) / 1000 : 0;
  return {
    source: `Table 26, case ${number}`,
    short: { hogging: at(edge), sagging: at(middle) },
    long: { hogging: longEdge / 1000, sagging: longMiddle / 1000 },
  };
}

/** IS 456 D-2.1: a simply supported panel whose corners are free to lift. */
export function freeCornerCoefficients(ratio: number): PanelCoefficients {
  const at = (row: readonly number[]): MomentCoefficients => ({
    hogging: 0,
    sagging: interpolate([...RATIOS, 2.5, 3], row, ratio) / 1000,
  });
  return {
    source: 'Table 27',
    short: at([62, 74, 84, 93, 99, 104, 113, 118, 122, 124]),
    long: at([62, 61, 59, 55, 51, 46, 37, 29, 20, 14]),
  };
}

/**
 * IS 456 Tables 12 and 13, as [dead, live], for one span of a row of like spans. An end span's
 * support is taken at w l²/8, as it may be the middle one of two spans; an inner span's as the one
 * next to the end.
 */
export const CONTINUOUS_SPAN = {
  end: {
    sagging: [1 / 12, 1 / 10],
    hogging: [1 / 8, 1 / 8],
    outerShear: [0.4, 0.45],
    innerShear: [0.625, 0.625],
  },
  inner: {
    sagging: [1 / 16, 1 / 12],
    hogging: [1 / 10, 1 / 9],
    outerShear: [0.55, 0.6],
    innerShear: [0.55, 0.6],
  },
} as const;

/**
 * IS 456 D-1.2 to D-1.9 and D-2.1.1: lengths as shares of the span, and areas as shares of the
 * mid-span steel.
 */
export const ANNEX_D = {
  edgeStrip: 1 / 8,
  /** The bottom bars all reach to within this of an edge. */
  bottomReach: { continuous: 0.25, discontinuous: 0.15, simple: 0.1 },
  topReach: { all: 0.15, half: 0.3, discontinuous: 0.1 },
  discontinuousTop: 0.5,
  cornerReach: 1 / 5,
  /** By the number of continuous edges at the corner. */
  cornerSteel: [0.75, 0.375, 0],
} as const;

/** IS 456 cl. 26.5.2.1: the least steel either way, in mm² a metre. */
export function minimumSlabSteel(depth: number, { deformed }: Steel): number {
  return (deformed ? 0.0012 : 0.0015) * METRE * depth;
}

/** IS 456 cl. 26.5.2.2, in mm. */
export function largestSlabBar(depth: number): number {
  return depth / 8;
}

/** IS 456 cl. 26.3.3(b), as amended in 2007: the widest spacing, in mm. */
export function widestSlabSpacing(effectiveDepth: number, use: 'main' | 'distribution'): number {
  return Math.min((use === 'main' ? 3 : 5) * effectiveDepth, 300);
}

/** IS 456 cl. 40.2.1.1 and B-5.2.1.1: k, by which a thin slab's τc is raised. */
export function shearDepthFactor(depth: number): number {
  return clamp(1.6 - depth / 500, 1, 1.3);
}

/**
 * IS 456 cl. 24.1, note 2: the span over the overall depth that a small, lightly loaded two-way
 * slab may have. It has none for steel above Fe415.
 */
export function smallPanelRatio(
  shortSpan: number,
  live: number,
  continuous: boolean,
  { fy }: Steel,
): number | undefined {
  if (shortSpan > 3500 || live > 3.000001e-3 || fy > 415) return undefined;
  return (continuous ? 40 : 35) * (fy > 250 ? 0.8 : 1);
}

/**
 * IS 456 cl. 22.5.2: the hogging moment, in N·mm, at the face of a masonry wall that a member is
 * built into. `load` is all that is on the span, in N.
 */
export function builtInMoment(load: number, effectiveSpan: number): number {
  return (load * effectiveSpan) / 24;
}

/** IS 875-2 Table 2: the live load, in N/mm², on a flat roof with access. No floor takes less. */
export const LIGHTEST_WITH_ACCESS = 1.5e-3;

/** IS 875-2 Table 2: the least live load, in N/mm², on a flat roof with no access. */
export function leastRoofLoad(span: number): number {
  return Math.max(0.75e-3, 1900 / (METRE * span));
}

/** IS 456 D-1.11: a panel of a greater ly/lx spans one way. */
export const LONGEST_TWO_WAY = 2;

/** SP 34, 9.6.1: a smaller hole only displaces bars. */
export const SMALL_HOLE = 200;
