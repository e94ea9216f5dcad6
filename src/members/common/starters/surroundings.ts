// The lifts that stand on a base in a building, whose own bars the starters are.
import type { Vec2 } from '../../../common/vectors.js';
import type { Proposal } from '../../column/bars.js';
import type { Route } from '../../column/place/lift/route.js';
import type { StoreyFacts } from '../../column/storey.js';

export interface LiftOnBase {
  /** The lift's bars where they stand, and its ties. */
  readonly cage: Proposal;
  readonly storey: StoreyFacts;
  /** In mm: how far the base stands out from the lift, at the least. */
  readonly margin: number;
  /**
   * If the starters run through the lift as its bars: the way that each goes above the base, from
   * the column's foot, in the order of the seats; and then any dowels that reach the base.
   */
  readonly through?: readonly Route[] | undefined;
}

export interface ColumnOnBase extends LiftOnBase {
  /** In the base's own axes. `direction` is that of the column's depth. */
  readonly centre: Vec2;
  readonly direction: Vec2;
}

export interface BaseSurroundings {
  readonly columns: readonly ColumnOnBase[];
}
