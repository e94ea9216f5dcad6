import { ownValue } from '../../document/values.js';
import type { Asker, Asks } from './ask.js';
import { combinedFootingAsks, footingAsks, pileAsks, pileCapAsks, raftAsks } from './base-asks.js';
import { beamAsks, lintelAsks, slabAsks, stairAsks } from './floor-asks.js';
import { columnAsks, retainingWallAsks, wallAsks } from './upright-asks.js';

function looseBarAsks(): Asks {
  const usual = ['mark', 'diameter', 'count', 'length', 'shape', 'a', 'b', 'c'];
  return { shape: [], list: { key: 'bars', usual }, bars: [] };
}

export const ASKERS: Readonly<Record<string, Asker>> = {
  beam: beamAsks,
  lintel: lintelAsks,
  slab: slabAsks,
  stair: stairAsks,
  column: columnAsks,
  wall: wallAsks,
  'retaining-wall': retainingWallAsks,
  footing: footingAsks,
  'combined-footing': combinedFootingAsks,
  'pile-cap': pileCapAsks,
  raft: raftAsks,
  pile: pileAsks,
  bars: looseBarAsks,
};

export function askerOf(type: string): Asker | undefined {
  return ownValue(ASKERS, type);
}
