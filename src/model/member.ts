import type { BarSet } from '../rebar/bar-set.js';
import type { BlockedFace } from './blocked-face.js';
import type { Body } from './body.js';
import type { Calculation, Check } from './calculation.js';
import type { Neighbourhood } from './neighbourhood.js';
import type { MemberPlace } from './place.js';
import type { View } from './view.js';

/**
 * `unchecked` means that bars were given with no loads or forces, so that only their fit was
 * examined.
 */
export type Status = 'ok' | 'failed' | 'unchecked';

/** An edge over which a slab carries on into the next panel. Areas are in mm² a metre. */
export interface SharedEdge {
  /** Clear, in mm. */
  readonly length: number;
  /** Which of the top bars over it the panel schedules. */
  readonly share: 'half' | 'all' | 'none';
  /** Those bars as they are fixed: "10 @ 150". */
  readonly bars: string;
  /** What the panel schedules, and what it needs from both panels together. */
  readonly supplied: number;
  readonly needed: number;
  /** In mm from the face of the support: how far its bars run, and how far it needs them all to. */
  readonly reach: number;
  readonly reachNeeded: number;
}

/** What designing, detailing and verifying one member gives. Every member type gives the same. */
export interface Detailing {
  readonly status: Status;
  /**
   * One line for a heading: "Simply supported beam, 300 × 450, clear span 6000, M20, Fe415, cover
   * 25".
   */
  readonly description: string;
  /** Empty if no design exists. */
  readonly bars: readonly BarSet[];
  /** Bars that go through a beam, and are scheduled with another in its line. */
  readonly borrowed?: readonly BarSet[];
  /** False if the member needs bars that it does not have, so that the totals leave them out. */
  readonly complete: boolean;
  /** In the units of schedule.json. */
  readonly results: Readonly<Record<string, number | string>>;
  readonly checks: readonly Check[];
  /** Why the member fails, and what would work. Empty unless the status is `failed`. */
  readonly failures: readonly string[];
  readonly warnings: readonly string[];
  /**
   * Each default that stood in for something the user left out. Many members share the same
   * sentences.
   */
  readonly assumptions: readonly string[];
  /** What an engineer might expect to have been checked, and was not. */
  readonly notChecked: readonly string[];
  /** For one member: m³ of concrete and m² of formwork. */
  readonly quantities?: {
    readonly concrete: number;
    readonly formwork: number;
    readonly grade: string;
    readonly blockedFaces?: readonly BlockedFace[];
  };
  /** Its concrete as if it stood alone. A floor of a building has only that of its place. */
  readonly body?: Body | undefined;
  /** To be paired up with those of the other members of its group. */
  readonly sharedEdges?: readonly SharedEdge[];
  /** A loaded beam's greatest design reaction at each support, from the left, in N. */
  readonly reactions?: readonly number[] | undefined;
  /** A building gives its beams what is round them. */
  views(round?: Neighbourhood): readonly View[];
  calculation(): Calculation;
}

/** All that lie in a member, whichever schedules them. */
export function barsIn({ bars, borrowed = [] }: Detailing): BarSet[] {
  return [...bars, ...borrowed];
}

/** The members that are fixed and cast together. */
export interface Pour {
  readonly name: string;
  /** The day of casting, as 2027-03-15. */
  readonly date?: string | undefined;
}

/** The pour of a member that has neither a pour nor a group. */
export const UNASSIGNED = 'Unassigned';

export interface MemberName {
  readonly id: string;
  readonly type: string;
  /** An id is unique only within its group. */
  readonly group?: string | undefined;
  /** How many such members there are. */
  readonly count: number;
  /** A member that names none is cast with its group. */
  readonly pour?: Pour | undefined;
  /** In a building: the ids of the entries that it comes from, of which its own id is made. */
  readonly entries?: readonly string[] | undefined;
}

export interface DetailedMember extends MemberName, Detailing {
  /** In a building: one for each of `count`. */
  readonly places?: readonly MemberPlace[] | undefined;
}

/** "B1 (First floor)". */
export function memberTitle({ id, group }: Pick<MemberName, 'id' | 'group'>): string {
  return group ? `${id} (${group})` : id;
}
