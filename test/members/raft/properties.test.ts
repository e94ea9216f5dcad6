import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plateFaults } from '../../support/plate-judge.js';
import { memberJson } from '../../support/project.js';
import { rafts } from './ordinary.js';

const RUNS = Number(process.env.RUNS ?? 1);

test('a raft of any outline has its cover, and no bars that clash', () => {
  const holds = (raft) => {
    const member = memberJson(raft);
    expect(plateFaults(member, { ...raft, holes: raft.openings })).toEqual([]);
  };
  fc.assert(fc.property(rafts(15_000), holds), { seed: 18, numRuns: 8 * RUNS, endOnFailure: true });
});
