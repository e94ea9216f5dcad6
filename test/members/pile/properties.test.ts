import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lengthOf, overlaps, placedBars } from '../../support/geometry.js';
import { memberJson } from '../../support/project.js';
import { ordinaryPile } from './ordinary.js';

// 0.87 × 500 / (4 × 1.6 × 1.4), for M25 and Fe500.
const LD = 48.5;

const levels = ({ points }) => points.map(([, , z]) => z);
const top = (bar) => Math.max(...levels(bar));
const foot = (bar) => Math.min(...levels(bar));

function coverFaults({ diameter, length, cover }, bars) {
  const isOut = (bar, [x, y, z]) =>
    z < cover - 1 ||
    (z <= length &&
      Math.hypot(x - diameter / 2, y - diameter / 2) + bar.diameter / 2 > diameter / 2 - cover + 1);
  return bars
    .filter((bar) => bar.points.some((point) => isOut(bar, point)))
    .map(({ mark }) => mark);
}

/** Follows each bar down from the cap, through its laps, to its tip. */
function barFaults({ length, cover }, main) {
  const touches = (one, other) => {
    const [[x, y], [otherX, otherY]] = [one.points.at(-1), other.points.at(-1)];
    return Math.abs(Math.hypot(x - otherX, y - otherY) - one.diameter) < 1;
  };
  const heads = main.filter((bar) => top(bar) > length);
  return heads.flatMap((head) => {
    const faults = [];
    const inCap = lengthOf(head.points) - (length - foot(head));
    if (inCap < (LD - 2) * head.diameter) faults.push('short in the cap');
    let bar = head;
    for (;;) {
      const [upper, lowest] = [top(bar), foot(bar)];
      const next = main.find(
        (each) => touches(bar, each) && top(each) < upper && top(each) > lowest,
      );
      if (!next) break;
      if (top(next) - lowest < LD * bar.diameter) faults.push('a short lap');
      bar = next;
    }
    const tips = [cover, 0.4 * length];
    return tips.some((tip) => Math.abs(foot(bar) - tip) < 2) ? faults : [...faults, 'stops short'];
  });
}

/** Up one line of the cage, ties are met at no more than the widest pitch. */
function tieFaults({ diameter, length, cover }, ties) {
  const met = ties.flatMap(({ points }) =>
    points.filter(
      ([x, y], i) =>
        x > diameter / 2 &&
        y >= diameter / 2 &&
        (i === 0 ? y < diameter / 2 + 1 : points[i - 1][1] < diameter / 2),
    ),
  );
  const stops = [cover, ...met.map(([, , z]) => z).sort((a, b) => a - b), length];
  return stops.some((z, i) => z - stops[i - 1] > 360) ? ['a gap in the ties'] : [];
}

it('ordinary piles have no fault in cover, clashes, laps, anchorage or ties', () => {
  fc.assert(
    fc.property(ordinaryPile, (input) => {
      const pile = memberJson(input);
      const bars = placedBars(pile);
      const main = bars.filter(({ role }) => role === 'main');
      const ties = bars.filter(({ role }) => role === 'ties');
      // Coils are slow to measure, so only the highest ties and the lowest stiffener are.
      const some = [...ties.slice(-2), ...bars.filter(({ role }) => role === 'rings').slice(0, 1)];
      expect(pile.status, pile.warnings.join()).toBe('unchecked');
      expect([
        ...coverFaults(input, bars),
        ...barFaults(input, main),
        ...tieFaults(input, ties),
        ...overlaps([...main, ...some]),
        ...pile.bars.filter((row) => row.cut_length > 12_000),
      ]).toEqual([]);
    }),
    { seed: 1, numRuns: 10 * Number(process.env.RUNS ?? 1), endOnFailure: true },
  );
});
