// Beams of different sections in a line, each as it comes out with its own bars.
import { first, last } from '../../../common/lists.js';
import type { Pose } from '../../../model/place.js';
import { faceOf, type Face, type MainBars } from '../bars.js';
import type { Demand } from '../demand/index.js';
import { cageFor } from '../design/attempt.js';
import type { BeamDesign } from '../design/beam-design.js';
import type { Beam, Span, Support } from '../geometry/index.js';
import type { Cage } from '../place/cage.js';
import { reachOf, type Reach } from '../place/reach.js';
import { berthOf, type Berth } from './berth.js';

/** Bars with their ends settled, as x in their own beam. */
export type Callout = MainBars & Reach;

/** One beam of a line. */
export interface Part {
  readonly beam: Beam;
  readonly demand: Demand | undefined;
  readonly cage: Cage;
  /** In the axes of the whole line. */
  readonly berth: Berth;
  /** Of the face that the line shares. */
  readonly callouts: readonly Callout[];
}

/** The end of a part that lies towards the start (−1) or the finish (+1) of its line. */
export interface PartEnd {
  readonly part: Part;
  /** The way out of that end, in the part's own x. */
  readonly outward: -1 | 1;
  readonly support: Support;
  readonly span: Span;
}

export function endOf(part: Part, way: -1 | 1): PartEnd {
  const { supports, spans } = part.beam;
  if (way === part.berth.way)
    return { part, outward: 1, support: last(supports), span: last(spans) };
  return { part, outward: -1, support: first(supports), span: first(spans) };
}

/** Missing if it has no bars on that face, or any that are bent up from one face to the other. */
export function partOf(design: BeamDesign, face: Face, own: Pose, line: Pose): Part | undefined {
  const { beam, demand, bars } = design;
  if (!bars || bars.main.some(({ role }) => role === 'bent_up')) return undefined;
  const { main } = bars;
  const cage = cageFor(beam, bars.links[0]?.zones[0]);
  const callouts = main
    .filter(({ role }) => faceOf(role) === face)
    .map((each) => ({ ...each, ...reachOf({ beam, cage, demand, main }, each) }));
  if (callouts.length === 0) return undefined;
  return { beam, demand, cage, berth: berthOf(own, line), callouts };
}
