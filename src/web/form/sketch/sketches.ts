import { combinedFootingSketch, footingSketch, pileCapSketch, raftSketch } from './bases.js';
import { beamSketch } from './beam.js';
import type { Drawing, Typed } from './parts.js';
import { slabSketch, stairSketch } from './slab.js';
import { columnSketch, pileSketch, retainingWallSketch, wallSketch } from './uprights.js';

/** Loose bars have none: the schedule sketches each. */
export const SKETCHES: Readonly<Record<string, (typed: Typed) => Drawing>> = {
  beam: beamSketch,
  lintel: beamSketch,
  slab: slabSketch,
  stair: stairSketch,
  column: columnSketch,
  wall: wallSketch,
  'retaining-wall': retainingWallSketch,
  footing: footingSketch,
  'combined-footing': combinedFootingSketch,
  'pile-cap': pileCapSketch,
  raft: raftSketch,
  pile: pileSketch,
};
