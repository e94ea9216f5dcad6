import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memberJson } from '../../support/project.js';
import { retainingWallFaults } from './judge.js';
import { ordinaryRetainingWall } from './ordinary.js';

it('ordinary retaining walls have no fault in stability, cover, clashes or strength', () => {
  fc.assert(
    fc.property(
      ordinaryRetainingWall,
      (input) => void expect(retainingWallFaults(input, memberJson(input))).toEqual([]),
    ),
    { seed: 2, numRuns: 15 * Number(process.env.RUNS ?? 1), endOnFailure: true },
  );
});
