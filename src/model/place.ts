import { counted, inWords, neighbours, unique, type NonEmpty } from '../common/lists.js';
import { leftOf, step, type Stretch } from '../common/plan.js';
import { without, type Region } from '../common/regions.js';
import type { Vec2, Vec3 } from '../common/vectors.js';
import type { Calculation, Check } from './calculation.js';

export interface GridLine {
  readonly name: string;
  /** In mm. */
  readonly at: number;
}

/** The lines that cross each axis, in ascending order. */
export interface Grid {
  readonly x: NonEmpty<GridLine>;
  readonly y: NonEmpty<GridLine>;
}

export interface Level {
  readonly name: string;
  /** The top of its concrete, in mm. */
  readonly top: number;
}

/** An upright piece of concrete, in mm in the building's axes. */
export interface Prism {
  readonly plan: Region;
  readonly bottom: number;
  readonly top: number;
  /** Holes that do not go right up through it: a wall's openings. */
  readonly voids?: readonly Prism[];
}

/** The same concrete, in slices that have no voids. */
export function solidsOf(prism: Prism): Prism[] {
  const { plan, bottom, top, voids = [] } = prism;
  if (voids.length === 0) return [prism];
  const heights = unique([bottom, top, ...voids.flatMap((hole) => [hole.bottom, hole.top])]);
  return neighbours(heights.sort((a, b) => a - b)).map(([low, high]) => {
    const here = voids.filter((hole) => hole.bottom <= low && hole.top >= high);
    return {
      plan: without(
        plan,
        here.flatMap((hole) => hole.plan),
      ),
      bottom: low,
      top: high,
    };
  });
}

/** A column or a beam that a beam meets, and the stretch of the beam's own x that it takes up. */
export interface Met extends Stretch {
  /** The id of its entry. */
  readonly id: string;
  readonly type: 'column' | 'beam';
  readonly role: 'support' | 'carried' | 'crossing';
  readonly at: string;
  readonly prism: Prism;
}

/** Where a member's own axes lie in a building: their origin, and the way that x runs. */
export interface Pose {
  readonly origin: Vec3;
  readonly direction: Vec2;
}

/** A point at which two bars overlap, in mm. */
export interface Clash {
  readonly at: Vec3;
  /** Which bars they are, and by how much. */
  readonly words: string;
}

/** Where one of a member's `count` stands. */
export interface MemberPlace {
  readonly level: string;
  /** In the grid's words: "A1 to A4". */
  readonly at: string;
  readonly pose: Pose;
  /** Its concrete, joints included. For a stair, it is the well. */
  readonly prism: Prism;
  /** Whether its concrete is the member's `body`, which the prism only bounds. */
  readonly hasOwnShape: boolean;
  /** The pieces beside it that have the concrete wherever they overlap its prism. */
  readonly seniors: readonly Prism[];
  /** For a beam, in order along it. */
  readonly meets: readonly Met[];
  /** For a beam: the stretch of its own x that each of its entries gives. */
  readonly reaches: readonly (Stretch & { readonly id: string })[];
  /** Those that the building's verifier found, in the building's axes. */
  readonly clashes: readonly Clash[];
  /** Why it fails here, each with the point or the place that is at fault. */
  readonly failures: readonly {
    readonly at: string;
    readonly level: string;
    readonly words: string;
  }[];
}

export function toBuilding({ origin, direction }: Pose, [x, y, z]: Vec3): Vec3 {
  const ahead = step([origin[0], origin[1]], direction, x);
  return [...step(ahead, leftOf(direction), y), origin[2] + z];
}

/** What a support gives to the frame under one service load case, in kN and kNm. */
export interface Reaction {
  readonly at: string;
  readonly case: 'dead' | 'live';
  readonly vertical: number;
  /** About the building's axes, by the right-hand rule. */
  readonly momentX: number;
  readonly momentY: number;
}

export interface FrameAnalysis {
  readonly reactions: readonly Reaction[];
  readonly assumptions: readonly string[];
  readonly calculation: Calculation;
}

/** Every output of a building whose frame is analysed says so. */
export const NO_LATERAL_LOADS = 'Gravity loads only: wind and earthquake are not analysed.';

/** A building as a whole. */
export interface Building {
  readonly grid: Grid;
  /** From the lowest up. */
  readonly levels: NonEmpty<Level>;
  /** In the units of schedule.json. */
  readonly results: Readonly<Record<string, number>>;
  readonly checks: readonly Check[];
  /** How its concrete and formwork are measured. */
  readonly quantityRule: string;
  /** Missing if each member has its own loads, forces or bars. */
  readonly analysis?: FrameAnalysis | undefined;
}

const MOST_PLACES_NAMED = 24;

/** "At A1, A4 and C1"; or nothing, for a lone member. */
export function placesInWords(places: readonly MemberPlace[] = []): string {
  const named = places.slice(0, MOST_PLACES_NAMED).map(({ at }) => at);
  const others = places.length - named.length;
  const rest = others > 0 ? [counted(others, 'more place')] : [];
  return named.length > 0 ? `At ${inWords([...named, ...rest])}` : '';
}
