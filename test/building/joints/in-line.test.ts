import { describe, expect, it } from 'vitest';
import {
  anchorages,
  barsOf,
  beam,
  build,
  checkOf,
  columns,
  expectToFit,
  LD,
  loaded,
  memberOf,
  withBars,
} from './support.js';

const COLUMNS = columns(300, 300, '4-16');
const x = [4500, 4000];
/** Factored, it is 15 kN/m. */
const UNIFORM = { dead: 10, self_weight: false };
const left = loaded('BL', 'A1 to A2', UNIFORM);
const right = (at, loads, more = {}) => loaded('BR', at, loads, { depth: 350, ...more });
const hoggingOf = (json) => ['BL', 'BR'].map((id) => memberOf(json, id).results.hogging_moment);

// The three-moment equation, with spans of 4.5 and 4 m, and r = I2 / I1:
// 2 M (4.5 + 4 / r) = w 4.5³ / 4 + (w 4³ / 4 + P a (4² − a²) / 4) / r, for P at a from the far end.
describe('loaded beams of two sections in a line', () => {
  const json = build([COLUMNS, left, right('A2 to A3', UNIFORM)], { x });

  it('are each designed for the moment between them', () => {
    expectToFit(json);
    // r = (350 / 450)³ = 0.4705, so M = (341.7 + 510.1) / 26.0 = 32.76.
    for (const moment of hoggingOf(json)) expect(moment).toBeCloseTo(32.76, 1);
    // The left reaction is 33.75 − 32.76 / 4.5 = 26.47, and 26.47² / 30 = 23.36.
    expect(memberOf(json, 'BL').results.sagging_moment).toBeCloseTo(23.36, 1);
  });

  it('have top bars for it, which pass straight through the column with Ld', () => {
    // 32.76 kNm takes over 32.76e6 / (435 d) of steel: 183 mm² at 411, and 242 at 311.
    for (const [face, way, area] of [
      [4350, 1, 183],
      [4650, -1, 242],
    ]) {
      const crosses = ({ points }) =>
        [-1, 1].every((side) => points.some((p) => side * (p[0] - face) > 300));
      const top = barsOf(json, 'B').filter((bar) => bar.role.endsWith('top') && crosses(bar));
      const areas = top.map(({ diameter }) => (Math.PI * diameter ** 2) / 4);
      expect(areas.reduce((a, b) => a + b)).toBeGreaterThan(area);
      for (const bar of top)
        expect(anchorages([bar], 0, face, way)[0]).toBeGreaterThan(48.5 * bar.diameter);
    }
  });

  it('say how they were analysed, and no longer that they were not', () => {
    const { assumptions, warnings } = memberOf(json, 'BL');
    expect(assumptions.join()).toMatch(/in a line are analysed as one/);
    expect([...assumptions, ...warnings].join()).not.toMatch(/simply supported|not worked out/);
  });

  it.each([
    ['A2 to A3', 850],
    ['A3 to A2', 2850],
  ])('feel a point load on the other, written %s', (at, distance) => {
    const loads = { ...UNIFORM, points: [{ at: distance, dead: 20 }] };
    // P = 30 and a = 3: M = (341.7 + (240 + 157.5) / 0.4705) / 26.0 = 45.63.
    for (const moment of hoggingOf(build([COLUMNS, left, right(at, loads)], { x })))
      expect(moment).toBeCloseTo(45.63, 1);
  });

  it('may differ in width', () => {
    const wide = right('A2 to A3', UNIFORM, { width: 300, depth: 450 });
    const both = build([COLUMNS, left, wide], { x });
    expectToFit(both);
    // r = 300 / 230 = 1.304, so M = (341.7 + 184.0) / 15.13 = 34.74.
    for (const moment of hoggingOf(both)) expect(moment).toBeCloseTo(34.74, 1);
  });

  it("give a back span its cantilever's moment", () => {
    const both = build([COLUMNS, left, right('A2 to A2 x+1500', UNIFORM)]);
    expectToFit(both);
    // 15 × 1.5² / 2, to the centre of the column.
    for (const moment of hoggingOf(both)) expect(moment).toBeCloseTo(16.88, 1);
  });

  it('hang the reaction of the whole line from a beam that carries it', () => {
    const across = (id, at, depth) => loaded(id, at, UNIFORM, { depth });
    const main = loaded('BM', ['A1 to B1', 'A2 to B2', 'A3 to B3'], UNIFORM, { depth: 600 });
    const line = [
      across('BL', 'A1 y+2000 to A2 y+2000', 450),
      across('BR', 'A2 y+2000 to A3 y+2000', 350),
    ];
    const all = build([COLUMNS, main, ...line], { x });
    const middle = all.members.find(({ places }) => places[0].at === 'A2 to B2');
    // 15 × 8.5 / 2 + 32.76 / 4.5 + 32.76 / 4 = 79.2.
    expect(checkOf(middle, 'hanger links').demand).toBeCloseTo(79.2, 0);
  });
});

it('runs top bars of different sizes straight on, each with Ld past the face', () => {
  const shallow = beam('BR', 'A2 to A3', { depth: 300, ...withBars({ top: '2-12' }) });
  const json = build([COLUMNS, beam('BL', 'A1 to A2'), shallow], { x });
  expectToFit(json);
  for (const [id, face, way, size] of [
    ['BL', 4350, 1, 16],
    ['BR', 4650, -1, 12],
  ]) {
    const top = barsOf(json, id, 'top');
    expect(Math.min(...anchorages(top, 0, face, way))).toBeGreaterThanOrEqual(LD[size]);
    const tips = top.map(({ points }) => points.at(way > 0 ? -1 : 0)[2]);
    expect(tips).toEqual(Array(2).fill(3000 - 33 - size / 2));
    expect(memberOf(json, id).assumptions.join()).toMatch(/No bar is common/);
  }
});
