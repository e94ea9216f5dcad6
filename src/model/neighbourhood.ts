// What a beam's drawings show of the building round it. Lengths are in mm, in the beam's own axes.
import type { Stretch } from '../common/plan.js';
import type { Met, Prism } from './place.js';

/** Among the assumptions of a beam that leaves a corner of its stirrups empty. */
export const OUT_OF_CORNERS =
  'To pass the joints, some bars lie well away from the corners of the stirrups, as the sections ' +
  'show. Tie them to the stirrups there.';

/** Another beam, where it passes through this one or through one of its columns. */
export interface BeamAcross extends Stretch {
  readonly id: string;
  readonly bottom: number;
  readonly top: number;
}

/** A place where the beam meets a column or another beam. Ids are those of the schedule. */
export interface Junction extends Stretch, Pick<Met, 'role' | 'at'> {
  readonly columnBelow?: string | undefined;
  readonly columnAbove?: string | undefined;
  readonly beams: readonly BeamAcross[];
}

export interface Neighbourhood {
  /** In the grid's words: the place that is drawn, and the member's others. */
  readonly at: string;
  readonly alsoAt: readonly string[];
  /** Of the top of the beam, in the building's z. */
  readonly level: number;
  /** In order along the beam. */
  readonly junctions: readonly Junction[];
  /** The stretch that has each mark. */
  readonly reaches: readonly (Stretch & { readonly id: string })[];
  /** The beams that carry its line on, either way. */
  readonly inLine: readonly BeamAcross[];
  readonly slabs: readonly Prism[];
  /** Whether the joints keep its bars out of a corner of its stirrups. */
  readonly leavesACorner: boolean;
}
