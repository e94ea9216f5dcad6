// What every step in the analysis of one building has to hand.
import type { Site } from '../input.js';
import type { Placed, Sizes } from '../layout/places.js';
import type { Workshop } from '../workshop.js';
import type { Framing } from './input.js';
import type { Trials } from './trials.js';

export interface Job {
  readonly site: Site;
  readonly framing: Framing;
  readonly workshop: Workshop;
  readonly trials: Trials;
  /** Sizes under which an entry's bars were found not to fit, and a step more. */
  leastOf(placed: Placed): Sizes;
  /** Whether a fault has been reported. */
  isFaulty(): boolean;
}
