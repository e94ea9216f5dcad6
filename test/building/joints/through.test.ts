import { describe, expect, it } from 'vitest';
import {
  anchorages,
  barsOf,
  beam,
  build,
  columns,
  expectToFit,
  LD,
  loaded,
  memberOf,
  withBars,
} from './support.js';

const COLUMNS = columns(300, 300, '4-16');
// The faces of the columns are at 150, 3850, 4150, 6350, 6650 and 10350.
const x = [4000, 2500, 4000];

const extentOf = ({ points }) =>
  [Math.min, Math.max].map((end) => end(...points.map(([at]) => at)));
const crossing = (bars, at) => bars.filter((bar) => extentOf(bar)[0] < at && at < extentOf(bar)[1]);
const sizesAt = (json, role, at) =>
  crossing(barsOf(json, 'B', role), at).map((bar) => bar.diameter);

const given = (top, extra) => withBars({ top, extra_top: extra && { bars: extra, extent: 'L/4' } });
const line = (outer, middle) => [
  COLUMNS,
  beam('B1', 'A1 to A2', outer),
  beam('B2', 'A2 to A3', middle),
  beam('B3', 'A3 to A4', outer),
];

describe('given bars of 230 × 450, 230 × 300 and 230 × 450 in a line', () => {
  const json = build(line(given('2-12', '2-16'), { depth: 300, ...given('2-12', '1-12') }), { x });

  it('have two top bars from end to end, with Ld at both', () => {
    expectToFit(json);
    const top = barsOf(json, 'B', 'top');
    expect(top).toHaveLength(2);
    expect(Math.min(...anchorages(top, 0, 150, -1))).toBeGreaterThanOrEqual(LD[12]);
    expect(Math.min(...anchorages(top, 0, 10350, 1))).toBeGreaterThanOrEqual(LD[12]);
  });

  it('have the heavier extra bars once over each support, as far as each row says', () => {
    // A quarter of 3700 is 925, and of 2200 is 550: 850 past the far face, which is over Ld.
    const extras = barsOf(json, 'B', 'extra_top');
    expect(crossing(extras, 4000).map(extentOf)).toEqual(Array(2).fill([2925, 4700]));
    expect(crossing(extras, 6500).map(extentOf)).toEqual(Array(2).fill([5800, 7575]));
    expect(sizesAt(json, 'extra_top', 4000)).toEqual([16, 16]);
  });

  it('each keep their own bottom bars, anchored in the columns', () => {
    for (const [id, face, way, soffit] of [
      ['B1', 3850, 1, 2550],
      ['B2', 4150, -1, 2700],
      ['B2', 6350, 1, 2700],
    ]) {
      const bottom = barsOf(json, id, 'bottom');
      expect(Math.min(...anchorages(bottom, 0, face, way))).toBeGreaterThanOrEqual(LD[16] / 3);
      const levels = bottom.map(({ points }) => Math.min(...points.map(([, , z]) => z)));
      expect(levels).toEqual([soffit + 41, soffit + 41]);
    }
  });

  it('keep their own concrete, and say where their top bars are listed', () => {
    expect(memberOf(json, 'B1').concrete).toBeCloseTo(3.7 * 0.23 * 0.45, 3);
    expect(memberOf(json, 'B2').concrete).toBeCloseTo(2.2 * 0.23 * 0.3, 3);
    expect(memberOf(json, 'B2').description).toMatch(/2-12 top and 2-16 extra top listed with B1/);
  });
});

it('runs both faces through beams that differ only in width, and anchors the bar left over', () => {
  const wide = { width: 300, ...withBars({ top: '2-12', bottom: '3-16' }) };
  const json = build(line(wide, withBars({ top: '2-12' })), { x });
  expectToFit(json);
  expect(barsOf(json, 'B', 'top')).toHaveLength(2);
  const bottom = barsOf(json, 'B', 'bottom');
  expect([2000, 5250, 8500].map((at) => crossing(bottom, at).length)).toEqual([3, 2, 3]);
  // Ld of 777, rounded up to 800 past the face at 3850.
  expect(crossing(bottom, 2000).map((bar) => extentOf(bar)[1])).toContain(4650);
  // Inside the links of the narrow beam: 115 − 33 − 8.
  for (const { points } of bottom)
    for (const [, y] of points) expect(Math.abs(y)).toBeLessThanOrEqual(74);
});

it('runs the bottom bars through a beam whose top is dropped', () => {
  const json = build(line({}, { depth: 350, drop: 100 }), { x });
  expectToFit(json);
  expect(barsOf(json, 'B', 'bottom')).toHaveLength(2);
  expect(barsOf(json, 'B', 'top')).toHaveLength(6);
});

it('laps top bars that outrun the stock within the spans, and not over a support', () => {
  const json = build(line({}, { depth: 300 }), { x: [5500, 4000, 5500] });
  expectToFit(json);
  expect(barsOf(json, 'B', 'top').length).toBeGreaterThan(2);
  for (const at of [5350, 5650, 9350, 9650]) expect(sizesAt(json, 'top', at)).toEqual([16, 16]);
});

it('runs bars into a cantilever that lies the other way, and anchors the rest behind it', () => {
  const bracket = beam('BC', 'A1 x-1200 to A1', { depth: 350, ...withBars({ top: '3-16' }) });
  const json = build([COLUMNS, bracket, beam('B1', 'A1 to A2')]);
  expectToFit(json);
  const top = barsOf(json, 'B', 'top');
  expect([-600, 3000].map((at) => crossing(top, at).length)).toEqual([3, 2]);
  expect(top).toHaveLength(3);
  // 1.5 × 1050 from the face at −150.
  expect(extentOf(barsOf(json, 'BC', 'top')[0])[1]).toBeCloseTo(1425, 0);
});

it('keeps bars that are marked differently apart', () => {
  const marked = (mark) => withBars({ top: { bars: '2-16', mark } });
  const members = [
    beam('B1', 'A1 to A2', marked('T1')),
    beam('B2', 'A2 to A3', { depth: 300, ...marked('T2') }),
  ];
  const json = build([COLUMNS, ...members], { x });
  expectToFit(json);
  expect(barsOf(json, 'B', 'top')).toHaveLength(4);
});

it('designs top bars that go through, and are enough for the shallow span', () => {
  const span = (id, at, depth) => loaded(id, at, { dead: 30, self_weight: false }, { depth });
  const spans = [
    span('B1', 'A1 to A2', 450),
    span('B2', 'A2 to A3', 300),
    span('B3', 'A3 to A4', 450),
  ];
  const json = build([COLUMNS, ...spans], { x });
  expectToFit(json);
  const top = [...barsOf(json, 'B', 'top'), ...barsOf(json, 'B', 'extra_top')];
  expect(crossing(crossing(top, 2000), 8500).length).toBeGreaterThanOrEqual(2);
  // r = (300 / 450)³ = 0.296, and B2's span is its clear 2.2 (IS 456 cl. 22.2 b). By three moments,
  // M (2 × 4 + 3 × 2.2 / r) = 45 (4³ + 2.2³ / r) / 4, so M = 37.1 kNm. That takes over
  // 37.1e6 / (435 × 261) = 327 mm².
  expect(memberOf(json, 'B2').results.hogging_moment).toBeCloseTo(37.1, 1);
  const over = crossing(crossing(top, 3850), 4150 + 300);
  const areas = over.map(({ diameter }) => (Math.PI * diameter ** 2) / 4);
  expect(areas.reduce((a, b) => a + b)).toBeGreaterThan(327);
  expect(over).toEqual(crossing(top, 4000));
});

describe('beams that are one another turned end for end', () => {
  const small = columns(300, 300, '4-16', { at: ['A1', 'B2'] });
  const large = columns(300, 450, '4-16', { id: 'C2', at: ['A2', 'B1'] });
  const json = build([small, large, beam('B1', ['A1 to A2', 'B1 to B2'])]);

  it('are one member, which says where it is turned', () => {
    expectToFit(json);
    const beams = json.members.filter(({ type }) => type === 'beam');
    expect(beams.map(({ count }) => count)).toEqual([2]);
    expect(beams[0].assumptions.join()).toMatch(/At B1 to B2 it is turned end for end/);
  });

  it('have Ld past each of their own faces', () => {
    const onLine = (y) =>
      barsOf(json, 'B1', 'top').filter(({ points }) => Math.abs(points[0][1] - y) < 150);
    for (const [y, face, way] of [
      [0, 150, -1],
      [0, 4275, 1],
      [4000, 225, -1],
      [4000, 4350, 1],
    ])
      expect(Math.min(...anchorages(onLine(y), 0, face, way))).toBeGreaterThanOrEqual(LD[16]);
  });
});

it('does not turn a beam whose spans are given different bars', () => {
  const bottom = ['3-20', '3-16', '3-12'].map((bars, i) => ({ bars, span: i + 1 }));
  const edges = ['A1 y-75 to A4 y-75', 'B1 y+75 to B4 y+75'];
  const lopsided = beam('B1', edges, { width: 300, depth: 600, ...withBars({ bottom }) });
  const json = build([columns(450, 450, '8-16'), lopsided], { x: [6000, 6000, 6000] });
  expect(sizesAt(json, 'bottom', 3000)).toEqual(Array(6).fill(20));
  expect(sizesAt(json, 'bottom', 15_000)).toEqual(Array(6).fill(12));
});

it('keeps the extra top bars of both beams if their steels differ', () => {
  // 2-20 of Fe415 have the greater area, but yield at 261 kN, and 3-16 of Fe550 at 332.
  const spans = [
    beam('B1', 'A1 to A2', { width: 300, depth: 600, steel: 'Fe415', ...given('2-16', '2-20') }),
    beam('B2', 'A2 to A3', { width: 300, steel: 'Fe550', ...given('2-16', '3-16') }),
  ];
  const json = build([columns(400, 400, '4-16'), ...spans], { x: [5000, 4000] });
  expect(sizesAt(json, 'extra_top', 5000).sort()).toEqual([16, 16, 16, 20, 20]);
});
