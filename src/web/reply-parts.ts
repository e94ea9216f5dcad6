// What several kinds of a worker's reply have in common.
import type { Scene } from '../drawing/scene.js';
import type { MemberPlace } from '../model/place.js';

/** One place of a member in a building. */
export type PlaceName = Pick<MemberPlace, 'level' | 'at'>;

export interface ScheduleLine {
  readonly mark: string;
  /** Its role, description, origin and zones: whichever there are, a line each. */
  readonly notes: readonly string[];
  readonly sketch: Scene;
  readonly size: string;
  readonly count: string;
  readonly cutLength: string;
  /** The sum that gives the cut length. */
  readonly formula: string;
  readonly weight: string;
}

/** Figures that are ready to show. The first column names the row. */
export interface Figures {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly foot?: readonly string[];
  /** Sentences under the table. */
  readonly notes?: readonly string[];
}
