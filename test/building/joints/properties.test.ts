import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonOf } from '../../support/project.js';
import { frames, projectOf } from './frames.js';
import { clashes, lengthPast, longBars, sectionOf } from './judge.js';

const RUNS = 6 * Number(process.env.RUNS ?? 1);
/** Ld over φ, in M25 and Fe500: 0.87 × 500 / (4 × 1.4 × 1.6). */
const LD = 48.549;

/** IS 13920 has no columns under 300, and their joints may have no room for its anchorage. */
const ordinary = frames.filter(
  ({ ductile, columns }) => !ductile || columns.every(({ width = 300 }) => width >= 300),
);

function countOf(callout) {
  return Number(callout.split('-')[0]);
}

/** The beams along x end in the columns of line 1, which are never turned. */
function expectAnchored(bars, { columns: [near], ductile }) {
  const faceAt = (y) =>
    near.depth
      ? near.depth / 2
      : Math.sqrt((near.diameter / 2) ** 2 - (y > 1900 ? y - 3800 : y) ** 2);
  for (const bar of bars) {
    const past = lengthPast(bar, ([x, y]) => faceAt(y) - x);
    if (past === undefined) continue;
    const usual = bar.role.endsWith('top') ? LD : LD / 3;
    expect(past + 1).toBeGreaterThan((ductile ? LD + 10 : usual) * bar.diameter);
  }
}

/** IS 456 cl. 26.3.2, for the bottom bars at the middle of the beams along y, which have no laps. */
function expectGaps(bars) {
  const cuts = bars.flatMap((bar) => sectionOf([bar], 1, 1900).map((at) => ({ ...bar, at })));
  for (const [i, one] of cuts.entries())
    for (const other of cuts.slice(i + 1)) {
      const centres = Math.hypot(one.at[0] - other.at[0], one.at[1] - other.at[1]);
      expect(centres - (one.diameter + other.diameter) / 2).toBeGreaterThan(24.4);
    }
  return cuts.length;
}

it('fits the beams of random frames, with their bars as given', () => {
  const fits = (frame) => {
    const json = jsonOf(projectOf(frame));
    const failed = json.members.filter(
      ({ type, status }) => type === 'beam' && status === 'failed',
    );
    expect(failed.map(({ warnings }) => warnings[0])).toEqual([]);
    expect(clashes(json)).toEqual([]);

    const bars = longBars(json, ['beam']);
    const named = (...ids) => bars.filter(({ member }) => ids.includes(member.id.slice(0, 2)));
    expectAnchored(named('BX'), frame);
    const count = expectGaps(named('BE', 'BY').filter(({ role }) => role === 'bottom'));
    const runs = 2 * (frame.bays.length + 1);
    if (!frame.alongY.loaded) expect(count).toBe(runs * countOf(frame.alongY.bottom));
  };
  fc.assert(fc.property(ordinary, fits), { seed: 16, numRuns: RUNS, endOnFailure: true });
});
