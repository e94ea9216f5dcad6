// What the user is told of bars that go through from one beam to the next.
import { groupBy, inWords, unique } from '../../../common/lists.js';
import { firstIf } from '../../../common/ranking.js';
import { describeGroups, faceOf, isExtra } from '../bars.js';
import type { Beam } from '../geometry/index.js';
import { sharedLots } from '../place/shared.js';
import type { SharedLot } from '../surroundings.js';

const KEPT_APART =
  'No bar is common to it and the beam that it meets in a line: each has its own bars, anchored ' +
  'past the face of the support. Fix the bars of both before either is cast.';

function describeLot({ callout: { groups, role } }: SharedLot): string {
  return `${describeGroups(groups)} ${role.replace('_', ' ')}`;
}

/** "2-12 top and 1-16 extra top listed with B1", for each beam that lists some. */
export function borrowedInWords(beam: Beam): string[] {
  const borrowed = sharedLots(beam)
    .filter(({ lender }) => lender)
    .sort(firstIf(({ callout }) => !isExtra(callout.role)));
  return [...groupBy(borrowed, ({ lender }) => lender)].map(
    ([lender, lots]) => `${inWords(unique(lots.map(describeLot)))} listed with ${lender}`,
  );
}

export function throughAssumptions(beam: Beam): string[] {
  const faces = unique(sharedLots(beam).map(({ callout }) => faceOf(callout.role)));
  const meetsInLine = beam.brief.surroundings?.joints.some(({ inLine }) => inLine);
  if (faces.length === 0) return meetsInLine ? [KEPT_APART] : [];
  return [
    `Where beams of different sections meet in a line, the ${inWords(faces)} bars that agree go ` +
      'through, and the heavier extra top bars serve both. Each bar is listed once, with the ' +
      'longest beam that it serves.',
  ];
}
