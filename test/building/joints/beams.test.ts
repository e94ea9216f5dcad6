import { describe, expect, it } from 'vitest';
import { lanesFor } from '../../../src/members/beam/place/joints/lanes.js';
import { sectionOf } from './judge.js';
import {
  anchorages,
  barsOf,
  beam,
  build,
  columns,
  expectToFit,
  LD,
  levelsOf,
  memberOf,
  withBars,
} from './support.js';

describe('a 300 × 300 corner with 8-16, and three 16s in each face of both beams', () => {
  const three = withBars({ top: '3-16', bottom: '3-16' });
  const corner = (ductile, more = {}) =>
    build(
      [
        columns(300, 300, '8-16'),
        beam('BX', 'A1 to A2', { ...three, ...more }),
        beam('BY', 'A1 to B1', { ...three, ...more }),
      ],
      { ductile },
    );
  const json = corner(false);

  it('fits', () => expectToFit(json));

  it('gives the longer beam the outer layers, and the other the next', () => {
    // The soffit is at 2550: 2550 + 33 + 8, and 3000 − 33 − 8; then a bar further in.
    expect(levelsOf(barsOf(json, 'BX'), 0, 2000)).toEqual([2591, 2959]);
    expect(levelsOf(barsOf(json, 'BY'), 1, 2000)).toEqual([2607, 2943]);
  });

  it('keeps the corner bars in the links, and moves the middle one off the column bar', () => {
    // 115 − 41 = 74 is inside the column's corner bars, at 94. Its middle bar is at 0, and the
    // nearest whole mm that leaves half a mm of play is 17.
    const ys = sectionOf(barsOf(json, 'BX', 'top'), 0, 2000).map(([y]) => Math.abs(y));
    expect(ys).toEqual([74, 17, 74]);
  });

  it('turns the top bars down inside the far ties, with Ld', () => {
    // They stop 48, rounded to 50, from the far face, and so run 250. A bend of radius 3φ is worth
    // 4φ = 64 in place of 2 × 64 of the legs, so the leg is 777 − 250 + 64 = 591, cut to 600.
    const [bar] = barsOf(json, 'BX', 'top');
    expect(bar.points[0][0]).toBeCloseTo(-92, 1);
    expect(bar.points[0][2]).toBeCloseTo(2967 - 600, 1);
    expect(Math.min(...anchorages(barsOf(json, 'BY', 'top'), 1, 150, -1))).toBeGreaterThan(LD[16]);
  });

  it('keeps the links at their size, and out of the joint', () => {
    const links = memberOf(json, 'BY').bars.filter(({ role }) => role === 'stirrups');
    const points = links.flatMap(({ placed }) => placed.flat());
    // Their centre line is 25 + 4 inside the concrete.
    expect(Math.max(...points.map(([, , z]) => z))).toBeCloseTo(2971, 0);
    expect(Math.min(...points.map(([, y]) => y))).toBeCloseTo(200, 0);
  });

  it.each(['Floor', 'Roof'])('gives both faces Ld + 10φ under IS 13920, at the %s', (levels) => {
    const ductile = corner(true, { levels });
    expectToFit(ductile);
    const all = [
      ...anchorages(barsOf(ductile, 'BX'), 0, 150, -1),
      ...anchorages(barsOf(ductile, 'BY'), 1, 150, -1),
    ];
    expect(all).toHaveLength(12);
    expect(Math.min(...all)).toBeGreaterThan(LD[16] + 160);
    const highest = Math.max(
      ...barsOf(ductile, 'B').flatMap(({ points }) => points.map((p) => p[2])),
    );
    expect(highest).toBeLessThan(6000 - 25);
  });
});

describe('beams that cross in a column', () => {
  it('gives the deeper the outer layer, though it is the shorter', () => {
    const json = build([
      columns(300, 450, '8-16'),
      beam('BX', 'A1 to A2'),
      beam('BY', 'A1 to B1', { depth: 600 }),
    ]);
    // The bottom bars are far apart, so each keeps its own.
    expect(levelsOf(barsOf(json, 'BY'), 1, 2000)).toEqual([2441, 2959]);
    expect(levelsOf(barsOf(json, 'BX'), 0, 2000)).toEqual([2591, 2943]);
  });

  it('interleaves two layers with two', () => {
    const four = withBars({ bottom: '6-16' });
    const json = build([
      columns(450, 450, '4-16'),
      beam('BX', 'A1 to A2', four),
      beam('BY', 'A1 to B1', four),
    ]);
    expectToFit(json);
    // Each second layer is a bar and a 25 spacer above its first: 41 higher.
    expect(levelsOf(barsOf(json, 'BX', 'bottom'), 0, 2000)).toEqual([2591, 2632]);
    expect(levelsOf(barsOf(json, 'BY', 'bottom'), 1, 2000)).toEqual([2607, 2648]);
  });

  it('checks the inner beam at the depth that it then has', () => {
    const load = { loads: { dead: 10 }, ...withBars({ top: '2-12', bottom: '2-16' }) };
    const capacity = (others) => {
      const json = build([columns(450, 450, '4-16'), beam('BY', 'A1 to B1', load), ...others]);
      return memberOf(json, 'BY').results.moment_capacity;
    };
    // The bottom bars rise by 16, which loses 16 × 435 × 402 = 2.8 kNm. The top bars sink by as
    // much, which loses up to 16 × 435 × 226 = 1.6 more, if they yield.
    const lost = capacity([]) - capacity([beam('BX', 'A1 to A2')]);
    expect(lost).toBeGreaterThan(2.8);
    expect(lost).toBeLessThan(4.4);
  });
});

describe('flush faces on 230 × 450 columns', () => {
  const frame = (main, bars, x = [4500]) =>
    build(
      [
        columns(230, 450, main),
        beam('BX', `A1 to A${x.length + 1}`, withBars(bars)),
        beam('BY', 'A1 to B1', { ...withBars(bars), offset: { x: -110 } }),
      ],
      { x },
    );

  it('takes the bars inside the corner bars of the column', () => {
    const json = frame('6-16', { top: '2-12', bottom: '3-16' });
    expectToFit(json);
    // The column's bars are 59 from the middle: 59 − 16 − 1 = 42, and 59 − 14 − 1 = 44.
    const ysOf = (role) => sectionOf(barsOf(json, 'BX', role), 0, 2000).map(([y]) => y);
    expect(ysOf('bottom')).toEqual([-42, 0, 42]);
    expect(ysOf('top')).toEqual([-44, 44]);
  });

  it('cranks at no more than 1 in 6 where the gaps of the span would not pass', () => {
    const json = frame('6-16', { bottom: '3-20' }, [4000, 4000]);
    expectToFit(json);
    const bottom = barsOf(json, 'BX', 'bottom');
    const ys = sectionOf(bottom, 0, 2000).map(([y]) => y);
    expect(Math.min(ys[1] - ys[0], ys[2] - ys[1])).toBeGreaterThanOrEqual(20 + 25);
    expect(sectionOf(bottom, 0, 4000).every(([y]) => Math.abs(y) <= 59 - 18)).toBe(true);
    const slopes = bottom.flatMap(({ points }) =>
      points.slice(1).map(([x, y], i) => Math.abs((y - points[i][1]) / (x - points[i][0] || 1))),
    );
    expect(Math.max(...slopes)).toBeGreaterThan(0);
    expect(Math.max(...slopes)).toBeLessThanOrEqual(1 / 6 + 0.01);
  });

  it('laps long bars in contact, clear of the columns', () => {
    const json = frame('6-16', { top: '2-16', bottom: '2-16' }, [4500, 4500, 4500]);
    expectToFit(json);
    const beamBars = barsOf(json, 'BX');
    expect(beamBars).toHaveLength(8);
    for (const x of [4500, 9000]) expect(sectionOf(beamBars, 0, x)).toHaveLength(4);
    expect(memberOf(json, 'BX').warnings.join()).not.toMatch(/lap length/);
  });

  it('fails bars that cannot be anchored, and says what would serve', () => {
    const json = build([
      columns(230, 230, '4-16'),
      beam('BX', 'A1 to A2', { depth: 230, column_below: false, ...withBars({ top: '2-25' }) }),
    ]);
    expect(memberOf(json, 'BX').status).toBe('failed');
    expect(memberOf(json, 'BX').warnings.join()).toMatch(/anchorage at an end.*1213.7 mm.*Use /);
  });
});

describe('ends', () => {
  it('turns bottom bars down at a roof, if a U has no room, and says so', () => {
    const shallow = { levels: 'Roof', depth: 230, ...withBars({ top: '2-12', bottom: '2-20' }) };
    const json = build([columns(300, 300, '4-16'), beam('BX', 'A1 to A2', shallow)], {
      ductile: true,
    });
    expectToFit(json);
    // Ld + 10φ of a 20 is 971 + 200.
    const bottom = barsOf(json, 'BX', 'bottom');
    expect(Math.min(...anchorages(bottom, 0, 150, -1))).toBeGreaterThan(1171);
    expect(bottom.every(({ points }) => points[0][2] < 6000 - 230)).toBe(true);
    expect(memberOf(json, 'BX').warnings.join()).toMatch(
      /bottom 20 mm bars.*turn down into the column/,
    );
  });

  it('laps bars that IS 13920 leaves no place for, clear of the joints, and warns of it', () => {
    // No span has 2d from each column and a lap between: 2600 − 2 × 561 is under 1.4 × 1214.
    const deep = { width: 300, depth: 600, ...withBars({ top: '2-25', stirrups: '8 @ 100' }) };
    const json = build([columns(450, 600, '4-20'), beam('BX', 'A1 to A5', deep)], {
      x: [3200, 3200, 3200, 3200],
      ductile: true,
    });
    expectToFit(json);
    const { bars, warnings } = memberOf(json, 'BX');
    expect(Math.max(...bars.map((bar) => bar.cut_length))).toBeLessThanOrEqual(12000);
    for (const x of [3200, 6400, 9600])
      expect(sectionOf(barsOf(json, 'BX', 'top'), 0, x)).toHaveLength(2);
    expect(warnings.join()).toMatch(/IS 13920 cl. 6.2.6.1/);
  });

  it("runs a cantilever's top bars on into a back span of another section", () => {
    const json = build([
      columns(300, 300, '4-16'),
      beam('BX', 'A1 to A2', withBars({ top: '2-12' })),
      beam('BC', 'A2 to A2 x+1150', { depth: 300 }),
    ]);
    expectToFit(json);
    // It is 1000 clear, and its bars go 1.5 times that past the face at 4650.
    expect(anchorages(barsOf(json, 'BC', 'top'), 0, 4650, -1)).toEqual([1500, 1500]);
    expect(levelsOf(barsOf(json, 'BC', 'top'), 0, 5000)).toEqual([2959]);
  });

  it('keeps a stated leg, and warns if it is short', () => {
    const stated = withBars({ top: { bars: '2-16', leg: 200 } });
    const json = build([columns(300, 300, '4-16'), beam('BX', 'A1 to A2', stated)]);
    expectToFit(json);
    expect(barsOf(json, 'BX', 'top')[0].points[0][2]).toBeCloseTo(2967 - 200, 1);
    // 250 + 200 − 64.
    expect(memberOf(json, 'BX').warnings.join()).toMatch(/anchored by 386 mm, and need 777/);
  });

  it('gives bottom bars Ld where a leg within the joint does', () => {
    const json = build([
      columns(300, 450, '4-16'),
      beam('BX', 'A1 to A2', withBars({ bottom: '2-12' })),
    ]);
    expect(Math.min(...anchorages(barsOf(json, 'BX', 'bottom'), 0, 225, -1))).toBeGreaterThan(
      LD[12],
    );
  });
});

describe('a bar that misses its way through a joint by 1 mm', () => {
  // Two 16s with a gap of 25 fill a room of 57, so their centres are at 8 and 49.
  const shiftsWith = (barred) => {
    const brief = { surroundings: { rods: [], joints: [], landings: [] } };
    const run = { brief, length: 4000, width: 57, supports: [{ from: 1900, to: 2100 }] };
    const bars = [8, 49].map((wish) => ({
      ...{ from: 0, to: 4000, diameter: 16, width: 16, wish, mayCrank: true },
      ...{ barred: () => barred, shunned: () => [], lapsOnTo: () => false },
    }));
    const lanes = lanesFor({ beam: run, room: { from: 0, to: 57 }, gap: 25, present: [] }, bars);
    return lanes?.flatMap(({ detours }) => detours.map(({ shift }) => shift));
  };
  const columnBar = { from: 48, to: 80 };

  it('is cranked by a round 20', () => expect(shiftsWith([columnBar])).toEqual([-20]));

  it.each([
    [10, 35],
    [8, 41],
  ])('is cranked by %i if it must stay beyond %i', (shift, to) =>
    expect(shiftsWith([{ from: 9, to }, columnBar])).toEqual([-shift]),
  );

  it('has no lane in that layer if only a smaller crank would pass', () =>
    expect(shiftsWith([{ from: 9, to: 45 }, columnBar])).toBeUndefined());
});

describe('beams of two depths that meet in line, in a round joint', () => {
  const bars = withBars({ bottom: '2-20', extra_top: '2-16' });

  it("are both anchored, as the first one's legs do not fence out the second", () => {
    const round = { at: 'A2', diameter: 350 };
    const json = build(
      [
        columns(230, 450, '4-16 + 4-12', { at: ['A1', 'A3', 'B2'] }),
        columns(undefined, undefined, '6-16', { id: 'C2', ...round }),
        beam('BL', 'A1 to A2', { depth: 500, ...bars }),
        beam('BR', 'A2 to A3', { depth: 575, ...bars }),
        beam('BY', 'A2 to B2', withBars({ top: '2-12' })),
      ],
      { x: [4950, 3200] },
    );
    expectToFit(json);
    // Ld / 3 of a 20 is 48.55 × 20 / 3 = 323.7, past the face at 4950 − 175.
    const bottom = barsOf(json, 'BL', 'bottom');
    expect(Math.min(...anchorages(bottom, 0, 4775, 1))).toBeGreaterThanOrEqual(323.7);
  });
});

describe('like beams at an edge and inside', () => {
  const json = build(
    [
      columns(300, 300, '8-16'),
      beam('BX', ['A1 to A3', 'B1 to B3'], { depth: 500 }),
      beam('BY', ['A1 to B1', 'A2 to B2', 'A3 to B3']),
    ],
    { x: [4503, 4000] },
  );

  it('are one member, though the legs that they pass are mirrored', () => {
    expectToFit(json);
    const members = json.members.filter(({ id }) => id.startsWith('BY'));
    expect(members.map(({ count }) => count)).toEqual([3]);
  });

  it('have round lengths, whatever the grid', () => {
    // The run is 8803 over its columns. Its bars stop at 50, and at 8803 − 48 = 8755.
    const xs = barsOf(json, 'BX', 'top')[0].points.map(([x]) => x);
    expect(Math.max(...xs) - Math.min(...xs) + 16).toBeCloseTo(8705, 1);
  });
});
