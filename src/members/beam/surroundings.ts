// What is round a beam in a building. Lengths are in mm, in the beam's own axes.
import type { SpanLoads } from '../../analysis/loads.js';
import type { Continuum } from '../../analysis/stiffness.js';
import type { Polygon, Stretch } from '../../common/plan.js';
import type { BarSet } from '../../rebar/bar-set.js';
import type { Solid } from '../../rebar/cover.js';
import type { Rod } from '../../rebar/rods.js';
import type { BarGroup, Face, MainBars } from './bars.js';

/** A convex, upright piece of another member's concrete. */
export interface Mass {
  readonly outline: Polygon;
  readonly bottom: number;
  readonly top: number;
}

/** Where the beam's centre line passes through a member that holds it up. */
export interface Joint extends Stretch, Mass {
  readonly kind: 'column' | 'beam';
  /** From the faces of that member to the inside of its links. */
  readonly toCore: number;
  /** A column that goes on upwards. */
  readonly above?: Mass | undefined;
  /** The inside of the links of a beam that ends in it from the other side, in line. */
  readonly inLine?: Mass | undefined;
  /** Where the bars of beams that are still to be fitted will cross. */
  readonly awaited: readonly Stretch[];
}

/** Where the beam carries a secondary beam, or a column. */
export interface Landing extends Stretch {
  readonly kind: 'column' | 'beam';
  /** The design value, in N. Missing if what lands has no loads or forces. */
  readonly reaction?: number | undefined;
}

/** A span of a line of beams, with its service loads. */
export interface LineSpan extends SpanLoads {
  /** Effective. */
  readonly length: number;
  /** In proportion to its EI. */
  readonly rigidity: number;
}

/** The spans that carry a beam's line on past one end. They and their loads run away from it. */
export interface Beyond {
  readonly spans: readonly LineSpan[];
  /** How the last of them ends. */
  readonly far: Continuum['right'];
}

export interface Continuation {
  readonly left?: Beyond | undefined;
  readonly right?: Beyond | undefined;
}

/** Where one bar lies in the section, clear of its cranks. */
export interface Lane extends Omit<BarGroup, 'count'> {
  readonly layer: number;
  /** From the concrete's face to the bar's centre. */
  readonly inset: number;
  readonly y: number;
}

/** Like bars that have been placed along a whole line of beams. */
export interface SharedLot {
  readonly callout: MainBars & Stretch;
  readonly lanes: readonly Lane[];
  readonly sets: readonly BarSet[];
  /** The id of the beam that schedules them, if that is another. */
  readonly lender?: string | undefined;
}

export interface Shared {
  /** They take the place of all its own bars on their faces. */
  readonly lots: readonly SharedLot[];
  /** The concrete that they lie in. */
  readonly solid: Solid;
}

export interface Surroundings {
  /** Of its own concrete. It is cut on the skew where its supports are. */
  readonly outline: Polygon;
  /** From left to right. */
  readonly joints: readonly Joint[];
  readonly landings: readonly Landing[];
  /** The bars that are there already. */
  readonly rods: readonly Rod[];
  /** How far inside each face its outer layer must lie, for other bars to pass outside it. */
  readonly inside: Readonly<Record<Face, number>>;
  /** Levels, as z, that are kept for bars to come. */
  readonly kept: readonly Stretch[];
  /** The loaded beams that are in line with it, if it has loads. */
  readonly continuation?: Continuation | undefined;
  /**
   * Whether its bars run on into a beam in line before they try legs. If nothing is said, the top
   * bars do; and under IS 13920 all, as the legs of both faces would fence that beam out.
   */
  readonly runsOn?: boolean | undefined;
  /** The bars that go through it, if it is in a line with beams of other sections. */
  readonly shared?: Shared | undefined;
}
