import { expect, test } from 'vitest';
import { overlaps } from '../../support/geometry.js';
import { jsonOf } from '../../support/project.js';
import { barsWith, BEAM, distinct, floor, slabOf } from './floor.js';
import { barsOf, clashes } from './judge.js';

const RING = ['A1 to A2', 'B1 to B2', 'A1 to B1', 'A2 to B2'];

test('no two slab bars overlap in a bay that a skew beam parts', () => {
  const json = jsonOf(floor([4550], [3800], [{}], { beams: [...RING, 'A1 to B2'] }));
  const bars = barsOf(json, 'slab');
  expect(bars.length).toBeGreaterThan(100);
  expect(overlaps(bars)).toEqual([]);
  expect(slabOf(json).warnings.join()).not.toContain('Slide');
});

const CLOSE = { main: '10 @ 100', cross: '10 @ 100', top: '10 @ 100', distribution: '8 @ 250' };
const levelsOf = (bars) => distinct(bars.map(({ points }) => Math.round(points[0][2])));

test('panels that span different ways share their bottom layers across skew beams', () => {
  const beams = [...RING, 'A1 to B2', 'B1 to A1 x+1500 y+1200'];
  const json = jsonOf(floor([3000], [2400], [{ depth: 125, bars: CLOSE }], { beams }));
  expect(overlaps(barsOf(json, 'slab'))).toEqual([]);
  // The soffit is at 2875, and the cover 20. One panel's main bars run along x, over the others.
  const bottom = (axis) => ['main', 'cross'].flatMap((role) => barsWith(json, role, axis));
  expect(barsWith(json, 'main', 0)).not.toEqual([]);
  expect([0, 1].map((axis) => levelsOf(bottom(axis)))).toEqual([['2910'], ['2900']]);
  expect(slabOf(json).assumptions.join()).toContain('the main bars lie on the others');
});

test('main bars that lie on the others are checked at that depth', () => {
  const beams = [...RING, 'A1 x+900 to B2'];
  const bars = { ...CLOSE, main: '10 @ 150', cross: '10 @ 150' };
  const slab = { depth: 150, bars, loads: { dead: 1, live: 2 } };
  const json = jsonOf(floor([3600], [3000], [slab], { beams }));
  expect(overlaps(barsOf(json, 'slab'))).toEqual([]);
  const capacities = slabOf(json)
    .checks.filter(({ name }) => name === 'flexure')
    .map(({ capacity }) => capacity);
  // 10 @ 150 pulls 0.87 × 500 × 524 = 228 kN/m, 9.1 under the top. So d = 125 gives 26.4 kNm/m, and
  // d = 115 gives 24.1; or up to 3 % more, as the bars close up to fill the width.
  expect(capacities[0] / 26.4).toSatisfy((share) => share >= 1 && share < 1.03);
  expect(capacities[1] / 24.1).toSatisfy((share) => share >= 1 && share < 1.03);
});

test("a skew beam's bottom spacers keep out of a sunken slab's bottom mesh", () => {
  const bars = { top: '2-12', bottom: '7-16', stirrups: '8 @ 150' };
  const skew = { ...BEAM, id: 'B2', at: 'A1 x+2500 to A1 y+2300', width: 300, depth: 400, bars };
  const slab = { depth: 150, drop: 200, bars: { ...CLOSE, cross: '8 @ 100' } };
  const json = jsonOf(floor([4100], [3750], [slab], { beams: RING, others: [skew] }));
  const spacers = barsOf(json, 'beam').filter(({ role }) => role === 'spacer');
  expect(spacers).not.toEqual([]);
  expect(clashes(barsOf(json, 'slab'), spacers)).toEqual([]);
  expect(slabOf(json).warnings.join()).not.toContain('spacer');
});

test("a sunken balcony's bar that runs back through the bottom mesh is warned of", () => {
  const keys = { depth: 150, loads: { dead: 1.5, live: 2 } };
  const slabs = [
    { ...keys, at: 'A1 to B2' },
    { ...keys, at: 'A2 to B3', drop: 50 },
    { ...keys, at: 'A1 y-800 to A3', drop: 100 },
  ];
  const json = jsonOf(floor([2550, 4650], [3150], slabs));
  expect(overlaps(barsOf(json, 'slab'))).not.toEqual([]);
  const warnings = json.members.flatMap((member) => member.warnings);
  expect(warnings.join()).toMatch(/In the panel .*, the .* meet the .* Slide one past/);
});

test('a slab with a diameter is round, about its point', () => {
  const slab = { at: 'A1 x+1500 y+1500', diameter: 5000 };
  const json = jsonOf(floor([3000], [3000], [slab]));
  const reaches = barsOf(json, 'slab').flatMap(({ points }) =>
    points.map(([x, y]) => Math.hypot(x - 1500, y - 1500)),
  );
  // Bars come to the cover of 20, or at a curved edge up to 100 short of it.
  expect(Math.max(...reaches)).toBeLessThanOrEqual(2480);
  expect(Math.max(...reaches)).toBeGreaterThan(2380);
});
