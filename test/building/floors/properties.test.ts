import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonOf } from '../../support/project.js';
import { bareBars, barsOf, clashes, isInside, toNearestBar } from './judge.js';
import { building, FLOORS, LEVEL } from './random.js';

const RUNS = 6 * Number(process.env.RUNS ?? 1);

/** Points of a slab that are well clear of its beams, edges and openings. */
function pointsOf({ outline, holes }, beams) {
  const [xs, ys] = [0, 1].map((axis) => outline.map((corner) => corner[axis]));
  const points = [];
  for (let x = Math.min(...xs) + 310; x < Math.max(...xs); x += 530)
    for (let y = Math.min(...ys) + 290; y < Math.max(...ys); y += 470) points.push([x, y]);
  const isClear = (point) => ![...holes, ...beams].some((other) => isInside(other, point, -150));
  return points.filter((point) => isInside(outline, point, 150) && isClear(point));
}

/** No point is further from a bar than half of the widest spacing, 300, with a lap's width. */
function gapsIn(slab, bars, beams) {
  const top = LEVEL - slab.drop;
  const levels = [slab.isBalcony ? top - slab.depth / 2 : top - slab.depth, top];
  const mesh = slab.isBalcony
    ? bars
    : bars.filter(({ role }) => ['main', 'cross', 'distribution'].includes(role));
  return pointsOf(slab, beams).flatMap((point) =>
    [0, 1]
      .filter((axis) => toNearestBar(mesh, point, axis, levels) > (slab.isBalcony ? 290 : 165))
      .map((axis) => `${slab.id} has no bar along ${'xy'[axis]} near ${point}`),
  );
}

test('a random floor is meshed all over, with its cover, clear of the bars of its beams', () => {
  const holds = (floor) => {
    const { project, concrete, slabs, beams } = building(floor);
    const json = jsonOf(project);
    const bars = barsOf(json, 'slab');
    const longBars = barsOf(json, 'beam').filter(({ role }) => role !== 'stirrups');
    const own = json.members.filter(({ type }) => type === 'slab');
    expect(bareBars(bars, concrete, 20)).toEqual([]);
    expect(slabs.flatMap((slab) => gapsIn(slab, bars, beams))).toEqual([]);
    expect(clashes(bars, longBars)).toEqual([]);
    expect(own.flatMap(({ checks }) => checks.filter(({ ok }) => !ok))).toEqual([]);
    for (const row of own.flatMap((member) => member.bars))
      expect(row.placed).toHaveLength(row.count);
  };
  fc.assert(fc.property(FLOORS, holds), { numRuns: RUNS, seed: 16, endOnFailure: true });
});
