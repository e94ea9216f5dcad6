import { expect, test } from 'vitest';
import { scheduleJson } from '../../../src/export/json.js';
import { buildSchedule } from '../../../src/project/build.js';
import { readProject } from '../../../src/project/read.js';
import { overlaps, placedBars } from '../../support/geometry.js';
import { cutsOf } from '../../support/plate-judge.js';
import { memberJson, problemsOf } from '../../support/project.js';

const MESH = { long: '16 @ 200', short: '12 @ 150' };
const RAFT = { type: 'raft', length: 6000, width: 4000, depth: 500, bars: MESH };
const raft = (more = {}, bars = {}) => memberJson({ ...RAFT, ...more, bars: { ...MESH, ...bars } });
const COLUMNS = [1200, 4800].map((x) => ({ at: [x, 2000], width: 300, depth: 400 }));

test('both meshes are counted from cover to cover, and nothing is added', () => {
  const member = raft({}, { top: '10 @ 250' });
  // Long: (4000 − 116) / 200 → 20 gaps. Short: (6000 − 112) / 150 → 40. Top: 3890 / 250 → 16, and
  // 5890 / 250 → 24.
  expect(member.bars.map((row) => `${row.role} ${row.count} x ${row.cut_length}`)).toEqual([
    'long 21 x 5900',
    'short 41 x 3900',
    'top 17 x 5900',
    'top 25 x 3900',
  ]);
  // 6 × 4 × 0.5, and 20 m of edge.
  expect(member).toMatchObject({ status: 'unchecked', concrete: 12, formwork: 10 });
  expect(member.warnings.join()).toMatch(/no chairs/);
});

test('legs take no bar away, and the long bars follow the longer side', () => {
  const bent = { long: { bars: MESH.long, leg: 300 }, short: { bars: MESH.short, leg: 300 } };
  const member = raft({ length: 4000, width: 6000 }, bent);
  expect(member.bars.map(({ count }) => count)).toEqual([21, 41]);
  const ys = member.bars[0].placements[0].map(([, y]) => y);
  expect([Math.min(...ys), Math.max(...ys)].map(Math.round)).toEqual([58, 5942]);
});

test('bars longer than stock are lapped once, by turns at each end', () => {
  // Ld is 47 φ = 752, which is rounded to 800: 19 900 + 800 = 12 000 + 8700.
  const member = raft({ length: 20_000 });
  expect(cutsOf(member, 'long').sort()).toEqual(['21 x 12000', '21 x 8700']);
  const starts = placedBars(member)
    .filter(({ role }) => role === 'long')
    .map(({ points }) => Math.round(points[0][0]));
  expect(new Set(starts)).toEqual(new Set([50, 7950, 11_250]));
});

test('extra bars lie under the columns at the bottom, and between them at the top', () => {
  const member = raft(
    { columns: COLUMNS },
    {
      extra_bottom: { bars: '16 @ 200', extent: 800, along: 'x' },
      extra_top: { bars: '12 @ 200', width: 1000 },
      starters: '6-16',
    },
  );
  // 400 + 2 × 800; and 3600 − 400 clear, with 1000 / 200 + 1 bars.
  expect(member.bars.find(({ role }) => role === 'extra_bottom').cut_length).toBe(2000);
  expect(cutsOf(member, 'extra_top')).toEqual(['6 x 3200']);
  const levels = (name) =>
    new Set(
      placedBars(member)
        .filter(({ role }) => role === name)
        .map(({ points }) => points[0][2]),
    );
  expect([levels('extra_bottom'), levels('extra_top')]).toEqual([new Set([58]), new Set([444])]);
  expect(placedBars(member).filter(({ role }) => role === 'starters')).toHaveLength(12);
});

test('U bars close every edge', () => {
  const member = raft({}, { top: '10 @ 250', edge: { bars: '10 @ 250', leg: 500 } });
  // The first stands 50 + 40 + 20 from a corner: 5780 / 250 → 25 bars, and 3780 / 250 → 17.
  expect(placedBars(member).filter(({ role }) => role === 'edge')).toHaveLength(2 * (25 + 17));
});

test('a row of a schedule is a raft', () => {
  const content =
    'Raft mark,Size (L x B),Thickness,Bottom long,Bottom short,Top both ways,Chairs,Side face\n' +
    'R1,6000 x 4000,500,16 @ 200,12 @ 150,10 @ 250,12 @ 1000,1-12\n';
  const [member] = scheduleJson(
    buildSchedule(readProject([{ name: 'rafts.csv', content }])),
  ).members;
  expect(member.type).toBe('raft');
  expect(cutsOf(member, 'long')).toEqual(['21 x 5900']);
  expect(new Set(member.bars.map(({ role }) => role))).toEqual(
    new Set(['long', 'short', 'top', 'side', 'chairs']),
  );
});

test.each([
  [{ columns: [{ at: [5900, 500], width: 300, depth: 400 }] }, /column at 5900, 500 is not wholly/],
  [{ columns: [COLUMNS[0], COLUMNS[0]] }, /runs into another/],
  [
    {
      openings: [
        [
          [5000, 1000],
          [6500, 2000],
        ],
      ],
    },
    /not within the raft/,
  ],
  [{ bars: { ...MESH, extra_bottom: '16 @ 200' } }, /no columns/],
  [{ bars: { ...MESH, starters: '6-16' } }, /no columns/],
  [{ width: undefined }, /width is missing/],
])('%j is refused', (more, message) => {
  const [problem, ...others] = problemsOf({ members: [{ id: 'R', ...RAFT, ...more }] });
  expect(problem.message).toMatch(message);
  expect(others).toEqual([]);
});

test('a heavy raft with lapped meshes, legs, a pit and extra bars has no fault', () => {
  const bent = (bars) => ({ bars, leg: 600 });
  const columns = [1500, 6500, 11_500].map((x) => ({ at: [x, 1500], width: 400, depth: 600 }));
  const openings = [
    [
      [3000, 3500],
      [5000, 5500],
    ],
  ];
  const member = raft(
    {
      concrete: 'M30',
      steel: 'Fe500',
      length: 20_000,
      width: 12_500,
      depth: 900,
      columns,
      openings,
    },
    {
      long: bent('25 @ 150'),
      short: bent('20 @ 150'),
      top: bent('20 @ 150'),
      extra_bottom: { bars: '20 @ 150', extent: 1100 },
      chairs: 'none',
      starters: '12-25',
      ties: '10 @ 150',
    },
  );
  expect(member.warnings).toEqual([]);
  expect(member.status).toBe('unchecked');
});

test.each(['300 x 450', 'L 600 x 600 x 230', 'T 750 x 600 x 230'])(
  'every tie of a %s column keeps off the top mesh and the feet',
  (size) => {
    const columns = [{ at: [1500, 1500], size }];
    const member = raft({ columns }, { top: '12 @ 200', starters: '14-16', ties: '8 @ 150' });
    const withTop = (own) => placedBars(member).filter(({ role }) => [own, 'top'].includes(role));
    expect(member.status, member.warnings.join()).toBe('unchecked');
    expect([...overlaps(withTop('ties')), ...overlaps(withTop('starters'))]).toEqual([]);
  },
);
