import { largest, neighbours, sum } from '../common/lists.js';
import { clamp, solve } from '../common/numbers.js';
import { permissibleDirect } from './columns.js';
import { CRUSHING_STRAIN } from './limit-state.js';
import { steelStress, type Concrete, type Steel } from './materials.js';
import type { MethodName } from './method.js';
import {
  modularRatio,
  permissibleBending,
  permissibleCompression,
  permissibleTension,
} from './working-stress.js';

/** A column's section, bent one way. Lengths are in mm. */
export interface BentSection {
  readonly round: boolean;
  /** In the plane of bending, and across it. */
  readonly depth: number;
  readonly width: number;
  readonly concrete: Concrete;
  readonly steel: Steel;
  /** `at` is measured from the centre towards the compressed face. */
  readonly bars: readonly {
    readonly at: number;
    readonly area: number;
    readonly diameter: number;
  }[];
}

/** A point of the interaction diagram, in N and mm. */
export interface Resistance {
  readonly load: number;
  readonly moment: number;
  readonly neutralAxis: number;
  /** The stress in the bar that is most in tension; 0 if none is. */
  readonly tension: number;
}

/**
 * IS 456 cl. 39.1(a): the strain at which concrete reaches its design stress, and crushes under
 * axial load.
 */
export const PEAK_STRAIN = 0.002;

/** Five-point Gauss–Legendre rule on −1 to 1. */
export const GAUSS_RULE = [
  { point: 0, weight: 0.568888889 },
  { point: -0.53846931, weight: 0.47862867 },
  { point: 0.53846931, weight: 0.47862867 },
  { point: -0.906179846, weight: 0.236926885 },
  { point: 0.906179846, weight: 0.236926885 },
];

/** The neutral axis is found once the load is matched to within this, in N. */
const LOAD_TOLERANCE = 0.01;

/** In N/mm², at a distance from the middle of the depth towards the compressed face. */
export interface Stresses {
  /** The concrete's is smooth between these, and nil below the first. */
  readonly levels: readonly number[];
  readonly inConcrete: (at: number) => number;
  readonly inSteel: (at: number) => number;
}

/** Adds up the stresses in a section. Bars displace concrete. */
function resultant(
  section: BentSection,
  neutralAxis: number,
  { levels, inConcrete, inSteel }: Stresses,
): Resistance {
  const half = section.depth / 2;
  // A circle is swept by angle, so that its width has no infinite slope.
  const stop = (at: number): number =>
    section.round ? Math.asin(clamp(at / half, -1, 1)) : Math.max(at / half, -1);
  let load = 0;
  let moment = 0;
  let tension = 0;
  for (const [from, to] of neighbours(levels.map(stop))) {
    const reach = (to - from) / 2;
    for (const { point, weight } of GAUSS_RULE) {
      const t = from + reach * (1 + point);
      const at = half * (section.round ? Math.sin(t) : t);
      const breadth = section.round ? section.depth * Math.cos(t) ** 2 : section.width;
      const force = inConcrete(at) * weight * reach * half * breadth;
      load += force;
      moment += force * at;
    }
  }
  for (const { at, area } of section.bars) {
    const stress = inSteel(at);
    const force = area * (stress - inConcrete(at));
    load += force;
    moment += force * at;
    tension = Math.max(tension, -stress);
  }
  return { load, moment, neutralAxis, tension };
}

/**
 * IS 456 cl. 39.1 and Fig. 21: the section at collapse, with its neutral axis at a depth that may
 * lie outside it.
 */
export function collapseStresses(
  { depth, concrete, steel }: Pick<BentSection, 'depth' | 'concrete' | 'steel'>,
  neutralAxis: number,
): Stresses {
  const curvature =
    neutralAxis <= depth
      ? CRUSHING_STRAIN / neutralAxis
      : PEAK_STRAIN / (neutralAxis - (3 * depth) / 7);
  const zero = depth / 2 - neutralAxis;
  const inConcrete = (at: number): number => {
    const share = Math.min((curvature * (at - zero)) / PEAK_STRAIN, 1);
    return share > 0 ? (0.67 / 1.5) * concrete.fck * share * (2 - share) : 0;
  };
  return {
    levels: [zero, zero + PEAK_STRAIN / curvature, depth / 2],
    inConcrete,
    inSteel: (at) => steelStress(steel, curvature * (at - zero)),
  };
}

function atCollapse(section: BentSection, neutralAxis: number): Resistance {
  return resultant(section, neutralAxis, collapseStresses(section, neutralAxis));
}

function effectiveDepth({ depth, bars }: BentSection): number {
  return depth / 2 + largest(bars, ({ at }) => -at);
}

/**
 * IS 456 B-4.2: the cracked section, with the concrete or the tension steel at its permissible
 * stress.
 */
function atPermissibleStress(section: BentSection, neutralAxis: number): Resistance {
  const { depth, concrete, steel, bars } = section;
  const m = modularRatio(concrete);
  const below = effectiveDepth(section) - neutralAxis;
  const thickest = largest(bars, (bar) => bar.diameter);
  const bySteel = below > 0 ? permissibleTension(steel, thickest) / (m * below) : Infinity;
  const gradient = Math.min(permissibleBending(concrete) / neutralAxis, bySteel);
  const zero = depth / 2 - neutralAxis;
  const inConcrete = (at: number): number => Math.max(gradient * (at - zero), 0);
  const inSteel = (at: number): number =>
    Math.min((at > zero ? 1.5 : 1) * m * gradient * (at - zero), permissibleCompression(steel));
  return resultant(section, neutralAxis, { levels: [zero, depth / 2], inConcrete, inSteel });
}

/** IS 456 B-4.1: the moment at which σcc,cal/σcc + σcbc,cal/σcbc reaches 1, uncracked. */
function uncrackedMoment(
  { round, depth, width, concrete, bars }: BentSection,
  load: number,
): number {
  const extra = 1.5 * modularRatio(concrete) - 1;
  const gross = depth * width * (round ? Math.PI / 4 : 1);
  const area = gross + extra * sum(bars, (bar) => bar.area);
  const grossInertia = (gross * depth ** 2) / (round ? 16 : 12);
  const inertia = grossInertia + extra * sum(bars, (bar) => bar.area * bar.at ** 2);
  const leftForBending = 1 - load / area / permissibleDirect(concrete);
  return (leftForBending * permissibleBending(concrete) * inertia) / (depth / 2);
}

/** The state whose neutral axis gives a load in N, or comes nearest to it. */
export function stateAtLoad<State extends Pick<Resistance, 'load'>>(
  depth: number,
  load: number,
  stateAt: (neutralAxis: number) => State,
): State {
  // The share runs from 0 to 1 as the neutral axis goes from the face to infinity.
  const at = (share: number): State => stateAt((depth * share) / (1 - share));
  const excess = (share: number): number => {
    const over = at(share).load - load;
    return Math.abs(over) < LOAD_TOLERANCE ? 0 : over;
  };
  return at(solve(excess, 1e-4, 1 - 1e-6));
}

/**
 * The moment that a section can carry with an axial load in N. It is 0 if the load alone is too
 * much.
 */
export function resistanceAt(method: MethodName, section: BentSection, load: number): Resistance {
  const state = method === 'limit-state' ? atCollapse : atPermissibleStress;
  const found = stateAtLoad(section.depth, load, (neutralAxis) => state(section, neutralAxis));
  // With too much compression or too much tension, no neutral axis gives the load.
  if (Math.abs(found.load - load) > 1) return { ...found, moment: 0 };
  const limit = method === 'limit-state' ? Infinity : uncrackedMoment(section, load);
  return { ...found, moment: Math.max(Math.min(found.moment, limit), 0) };
}

/** IS 456 cl. 39.1(a): the load, in N, at a uniform strain of 0.002. */
export function crushingLoad(section: BentSection): number {
  return atCollapse(section, section.depth * 1e6).load;
}

/** IS 456 cl. 39.7.1.1: Pb, in N, at a strain of 0.002 in the outermost tension steel. */
export function balancedLoad(section: BentSection): number {
  return atCollapse(section, balancedAxis(effectiveDepth(section))).load;
}

/** The depth of the neutral axis under that load. */
export function balancedAxis(toTensionSteel: number): number {
  return (toTensionSteel * CRUSHING_STRAIN) / (CRUSHING_STRAIN + PEAK_STRAIN);
}
