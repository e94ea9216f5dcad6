import { describe, expect, test } from 'vitest';
import { furthest, overlaps, placedBars } from '../../support/geometry.js';
import { memberJson, problemsOf } from '../../support/project.js';

const BEAM = { type: 'beam', span: 4000, support_width: 300, width: 230, depth: 450, cover: 25 };
const BARS = { bottom: '2-16', top: '2-12', stirrups: '8 @ 150' };

const beam = (keys, settings = {}) => memberJson({ ...BEAM, bars: BARS, ...keys }, settings);
const withBars = (bars, keys = {}) => beam({ bars: { ...BARS, ...bars }, ...keys });
const barsOf = (member, role) => placedBars(member).filter((bar) => bar.role === role);
const cutsOf = (member, role) => barsOf(member, role).map((bar) => bar.cut_length);
const mainBars = (member) => placedBars(member).filter(({ role }) => role !== 'stirrups');
const said = (member) => member.warnings.join('\n');
const linkXs = (member) =>
  barsOf(member, 'stirrups')
    .map(({ points }) => Math.round(points[0][0]))
    .sort((a, b) => a - b);
const gapsOf = (xs) => xs.slice(1).map((x, i) => x - xs[i]);
const reachOf = (bar) => [-furthest(bar, [-1, 0, 0]), furthest(bar, [1, 0, 0])].map(Math.round);
const reachesOf = (member, role) => barsOf(member, role).map(reachOf);
const areaOf = (member, role) =>
  barsOf(member, role).reduce((sum, { diameter }) => sum + (Math.PI * diameter ** 2) / 4, 0);

describe('zones of stirrups', () => {
  test.each(['8 @ 100/175', '8 @ 175/100'])('%s is close at both ends', (stirrups) => {
    const member = withBars({ stirrups });
    // Thirds of 3900: 13 gaps of 100, 8 of 162.5 and 13 of 100.
    const gaps = gapsOf(linkXs(member));
    expect([gaps.length, gaps[0], gaps[12], gaps[21], gaps.at(-1)]).toEqual([
      34, 100, 100, 100, 100,
    ]);
    expect(member.assumptions.join()).toMatch(/1300 at 100, 1300 at 175 and 1300 at 100/);
    expect(member.bars.at(-1).zones.map(({ length }) => length)).toEqual([1300, 1300, 1300]);
  });

  test('are close at the root of each overhang', () => {
    const xs = linkXs(
      withBars({ stirrups: '8 @ 100/200' }, { overhangs: { left: 1325, right: 1325 } }),
    );
    // Each runs from 75 inside its tip to 50 short of the face: halves of 1200.
    const overhang = [200, 200, 200, 100, 100, 100, 100, 100, 100];
    expect(gapsOf(xs).slice(0, 9)).toEqual(overhang);
    expect(gapsOf(xs).slice(-9)).toEqual(overhang.toReversed());
  });

  test('with a length, and close at one end, stay so with a warning', () => {
    const member = withBars({ stirrups: '8 @ 100 (900) / 200' });
    expect(gapsOf(linkXs(member))).toEqual([...Array(9).fill(100), ...Array(15).fill(200)]);
    expect(said(member)).toMatch(/close at the left end of a span only/);
  });

  test('take shares of the clear span, in brackets or as an extent', () => {
    const listed = [100, 200, 100].map((s, i) => ({
      bars: `8 @ ${s}`,
      extent: i === 1 ? 'L/2' : 'L/4',
    }));
    const xs = linkXs(withBars({ stirrups: '8 @ 100 (L/4) / 200 / 100 (L/4)' }));
    // 10 gaps in each 1000, and 10 in the 1900 between.
    expect([xs.length, xs[10], xs[20]]).toEqual([31, 1350, 3250]);
    expect(linkXs(withBars({ stirrups: listed }))).toEqual(xs);
  });

  test('that are designed show their lengths', () => {
    const { zones } = beam({
      bars: { bottom: '3-25', top: '2-16', stirrups: '2L-6' },
      loads: { dead: 55 },
    }).bars.find(({ role }) => role === 'stirrups');
    expect(zones.reduce((sum, { length }) => sum + length, 0)).toBe(3900);
  });

  test.each([
    ['10R8-3-270', 10, /leave 735 bare at each end/],
    ['20R8-3-270', 20, /set closer/],
    [['6R8-3-100', '11R8-3-250', '6R8-3-100'], 23, /^(?![^]*counted)/],
    [['6R8-3-100', 'R8 @ 290', '6R8-3-100'], 6 + 9 + 6, /^(?![^]*counted)/],
  ])('%s are exactly that many', (stirrups, count, words) => {
    const member = withBars({ stirrups });
    const xs = linkXs(member);
    expect([xs.length, xs[0] + xs.at(-1), xs[0] >= 350]).toEqual([count, 4600, true]);
    expect(barsOf(member, 'stirrups')[0]).toMatchObject({ mark: '3', steel: 'Fe250' });
    expect(said(member)).toMatch(words);
  });
});

describe('a stated anchorage', () => {
  test('of Ld runs that far past each face, with no legs in one place', () => {
    const member = beam(
      { span: 3200, width: 300, anchorage: 'Ld', bars: { ...BARS, top: '2-16' } },
      { convention: 'site', development_length: '40d' },
    );
    // 3200 + 2 × 640 − 2 bends × 2 × 16
    expect(mainBars(member).map((bar) => bar.cut_length)).toEqual([4416, 4416, 4416, 4416]);
    expect([member.status, member.warnings, overlaps(mainBars(member))]).toEqual([
      'unchecked',
      [],
      [],
    ]);
  });

  test('leans four tall legs past four top bars', () => {
    const bars = { ...BARS, bottom: '4-16', top: '2-16', extra_top: '2-16' };
    expect(overlaps(mainBars(beam({ width: 300, anchorage: '50d', bars })))).toEqual([]);
  });

  test('ends straight in a support that is wide enough', () => {
    expect(reachesOf(beam({ support_width: 600, anchorage: 500 }), 'top')[0]).toEqual([100, 5100]);
  });

  test('turns sooner, where what is left is too short to bend', () => {
    const [bar] = barsOf(beam({ anchorage: 300 }), 'top');
    // The shortest leg of a 12 mm bar is 4 × 12 + 50, to the next 5.
    expect([bar.cut_length, bar.dimensions.A, reachOf(bar)]).toEqual([4600, 100, [100, 4500]]);
  });

  test('holds for extra bars at the ends, and for bent-up bars', () => {
    const member = withBars(
      { extra_top: { bars: '1-12', extent: 'L/4' }, bent_up: '1-12' },
      { width: 300, anchorage: '50d' },
    );
    expect(cutsOf(member, 'extra_top')).toEqual([1600, 1600]);
    // 4000 + 2 × 600 + 2 × 0.414 × (450 − 50 − 16 − 12)
    expect(cutsOf(member, 'bent_up')).toEqual([5509]);
  });

  test('asks for the columns that its legs go into, or turns them back', () => {
    const keys = { anchorage: '60d', bars: { ...BARS, top: '2-16' } };
    // 960 − 275 = 685 down from 417; and 701 up from 33. Each needs 25 more.
    expect(said(beam(keys))).toMatch(/300 mm of column below[^]*310 mm of column above/);
    expect(beam({ ...keys, column_below: true, column_above: true }).warnings).toEqual([]);
    const within = beam({ ...keys, column_below: false, column_above: false });
    for (const bar of mainBars(within)) {
      expect(bar.cut_length).toBe(4000 + 2 * 960);
      expect(Math.max(furthest(bar, [0, 0, 1]) - 425, 25 + furthest(bar, [0, 0, -1]))).toBeLessThan(
        1,
      );
    }
    expect([within.warnings, overlaps(mainBars(within))]).toEqual([[], []]);
  });

  test("on a role wins over the member's, and that over the settings'", () => {
    const bars = { ...BARS, top: { bars: '2-12', anchorage: 400 }, bent_up: undefined };
    const cuts = (keys) =>
      ['bottom', 'top'].map((role) => cutsOf(beam({ bars, ...keys }, { anchorage: 500 }), role)[0]);
    expect([cuts({}), cuts({ anchorage: 600 }), cuts({ hooks: 180 })]).toEqual([
      [5000, 4800],
      [5200, 4800],
      [4550 + 2 * 20 * 16, 4800],
    ]);
  });

  test('is named once, where given bars end short of Ld without it', () => {
    const naming = (member) => member.warnings.filter((text) => /anchorage/.test(text));
    expect(naming(beam({ hooks: 'none' }))).toEqual([expect.stringMatching(/275 of 752/)]);
    expect(naming(beam({ hooks: 'none', support_width: 800 }))).toEqual([]);
  });
});

describe('centres', () => {
  const plan = { span: undefined, support_width: 450, hooks: 'none' };

  test('cut less than the same effective span, which is warned of', () => {
    expect(cutsOf(beam({ ...plan, depth: 300, centres: 4200 }), 'top')[0]).toBe(4600);
    const effective = beam({ ...plan, depth: 300, effective_span: 4200 });
    expect(cutsOf(effective, 'top')[0]).toBe(4789);
    expect(said(effective)).toMatch(/189 longer.*centres: 4200/);
  });

  test('lose half of each support, for spans, overhangs and cantilevers', () => {
    const keys = {
      centres: [4000, 5000],
      support_width: [200, 400, 600],
      overhangs: { right: 1500 },
    };
    expect(beam({ ...plan, ...keys }).description).toMatch(/3700 \+ 4500 \+ 1200/);
    expect(beam({ ...plan, support: 'cantilever', centres: 1725 }).description).toMatch(
      /span 1500/,
    );
  });

  test.each([
    [{ centres: 4300 }, 2150],
    [{ centres: 4300 }, 'L/2'],
    [{ span: 4000 }, '0.5L'],
    [{ effective_span: 4300 }, 'L/2'],
  ])('with %o, a load at %s is central', (span, at) => {
    const loads = { self_weight: false, points: [{ at, dead: 20 }] };
    // 1.5 × 20 × 4.3/4
    expect(beam({ span: undefined, ...span, loads }).results.moment).toBeCloseTo(32.25, 6);
  });
});

describe("a drawing's lengths", () => {
  test('are shares of the span that the bars lie in', () => {
    const member = withBars(
      {
        extra_top: { bars: '1-12', extent: 'L/4' },
        extra_bottom: [
          { bars: '1-12', span: 1, extent: '0.6L' },
          { bars: '1-12', span: 2, from: '0.1L', to: '0.9L' },
        ],
      },
      { span: undefined, spans: [4000, 5000], hooks: 'none' },
    );
    expect(reachesOf(member, 'extra_top').sort(([a], [b]) => a - b)).toEqual([
      [25, 1300],
      [3300, 5850],
      [8350, 9875],
    ]);
    expect(reachesOf(member, 'extra_bottom')).toEqual([
      [1100, 3500],
      [5100, 9100],
    ]);
  });

  test('in diameters differ for each size', () => {
    const member = withBars(
      {
        bottom: { bars: '2-16 + 1-12', leg: '15d' },
        extra_top: { bars: '1-16 + 2-10', support: 'left', extent: '50d', hooks: 'none' },
      },
      { width: 350 },
    );
    expect(cutsOf(member, 'bottom')).toEqual([5030, 5030, 4910]);
    expect(cutsOf(member, 'extra_top').sort((a, b) => b - a)).toEqual([1075, 775, 775]);
  });
});

test.each([
  ['left', [0]],
  ['right', [2]],
  ['ends', [0, 2]],
  ['inner', [1]],
  ['all', [0, 1, 2]],
  [
    [1, 2],
    [0, 1],
  ],
  [undefined, [1]],
])('extra top bars at support %s lie over %j', (support, expected) => {
  const member = withBars(
    { extra_top: { bars: '1-12', support, extent: 1000 } },
    { span: undefined, spans: [4000, 4000] },
  );
  const over = reachesOf(member, 'extra_top').map(([from, to]) =>
    Math.round((from + to - 300) / 8600),
  );
  expect(over.sort()).toEqual(expected);
});

describe('an area', () => {
  test('with no loads is made up of bars that fit', () => {
    const member = withBars({
      bottom: '942 mm2',
      extra_top: '220 mm2',
      side: '200 mm2',
      stirrups: '670 mm2/m',
    });
    // 3-20 are 942.5; 2-12 are 226; and 2 × 50.3/0.15 is 670.
    expect(member.bars.find(({ role }) => role === 'bottom')).toMatchObject({
      count: 3,
      diameter: 20,
      origin: 'designed',
    });
    expect(areaOf(member, 'extra_top') / 2).toBeCloseTo(226.2, 1);
    expect(areaOf(member, 'side')).toBeGreaterThanOrEqual(200);
    expect(barsOf(member, 'stirrups')[0]).toMatchObject({ diameter: 8, spacing: 150 });
    expect(member.status).toBe('unchecked');
  });

  test.each([
    ['942 mm2', 942],
    // 80 kNm at d = 409 needs 628 mm².
    ['300 mm2', 628],
  ])('of %s under load gets at least %i', (bottom, least) => {
    const member = beam({ width: 250, forces: { moment: 80, shear: 60 }, bars: { bottom } });
    expect(member.status).toBe('ok');
    expect(areaOf(member, 'bottom')).toBeGreaterThanOrEqual(least);
    expect(areaOf(member, 'bottom')).toBeLessThan(1.25 * least);
  });
});

describe('the origin of bars', () => {
  const keys = {
    depth: 600,
    loads: { live: 10 },
    bars: { bottom: { bars: '6T18-01', description: 'Main steel' } },
  };
  const originsOf = ({ bars }) =>
    Object.fromEntries(bars.map(({ role, origin }) => [role, origin]));

  test('is on every row, with the mark and the words given', () => {
    const member = beam(keys);
    expect(originsOf(member)).toEqual({
      bottom: 'given',
      top: 'designed',
      stirrups: 'designed',
      spacer: 'added',
    });
    expect(member.bars[0]).toMatchObject({
      mark: expect.stringMatching(/^01/),
      diameter: 18,
      description: 'Main steel',
    });
  });

  test('is only the user, with add_bars: false; and the beam is judged so', () => {
    const member = beam(keys, { add_bars: false });
    expect([originsOf(member), member.status]).toEqual([{ bottom: 'given' }, 'failed']);
    expect(said(member)).toMatch(/No stirrups/);
    const asked = beam({ ...keys, add_bars: false, bars: { bottom: '16', stirrups: '2L-8' } });
    expect(originsOf(asked)).toEqual({ bottom: 'designed', stirrups: 'designed' });
  });
});

describe('top bars', () => {
  const tipsOf = ({ points }) => [points[0], points.at(-1)];

  test('that are designed turn down in both supports, and given ones stay straight', () => {
    const member = beam({ bars: undefined, loads: { live: 20 } });
    const tips = barsOf(member, 'top').flatMap(tipsOf);
    expect(tips.map(([x, , z]) => (x < 300 || x > 4300) && z < 417 - 80)).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(overlaps(mainBars(member))).toEqual([]);
    expect(cutsOf(beam({ loads: { live: 5 } }), 'top')).toEqual([4550, 4550]);
  });

  test.each([150, 200])(
    'of a twisted lintel are anchored at the far end of a %i bearing',
    (bearing) => {
      const member = memberJson({
        type: 'lintel',
        opening: 1800,
        bearing,
        width: 230,
        depth: 230,
        wall: { height: 3000 },
        sunshade: { projection: 600 },
      });
      expect(member.status).toBe('ok');
      for (const bar of barsOf(member, 'top')) {
        expect(reachOf(bar)).toEqual([25, 1800 + 2 * bearing - 25]);
        expect(bar.points[0][0]).toBeLessThan(bearing);
        expect(bar.points[0][2]).toBeLessThan(170);
      }
    },
  );
});

test.each([
  [{ centres: 4300 }, {}, /span and centres are both given/],
  [{}, { extra_top: { bars: '2-12', support: 'inner' } }, /no inner support/],
  [{}, { top: { bars: '2-12', hooks: 90, anchorage: 'Ld' } }, /hooks and anchorage are both/],
  [{}, { top: { bars: '2T12-04', mark: 'A' } }, /call-out has 04/],
  [{}, { top: '420 mm2/m' }, /not per metre/],
  [{}, { top: '90000 mm2' }, /No bars that fit/],
  [{}, { stirrups: '90R8-3-270' }, /add up to 24030/],
  [{ span: undefined, spans: [4000, 5000] }, { top: { bars: '2-12', to: 'L/2' } }, /Add span: 1/],
])('%o with %o is refused', (keys, bars, words) => {
  const problems = problemsOf({
    members: [{ id: 'B1', ...BEAM, ...keys, bars: { ...BARS, ...bars } }],
  });
  expect(problems.map(({ message, fix }) => `${message} ${fix}`).join()).toMatch(words);
});

test.each([
  [230, '3-16', '1-12', '1-12', '2-16'],
  [230, '2-16', '1-12', '2-16', '3-16'],
  [300, '3-16', '2-16', '2-16', '3-16'],
])(
  'in a beam %i wide with %s, %s and %s bent up, an inner layer of %s misses their slopes',
  (width, bottom, extra_bottom, bent_up, extra_top) => {
    const member = withBars({ bottom, extra_bottom, bent_up, extra_top }, { width });
    expect(member.status).toBe('unchecked');
    expect(overlaps(mainBars(member))).toEqual([]);
  },
);
