import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { placedBars } from '../../support/geometry.js';
import { cutsOf, plateFaults, runAlong } from '../../support/plate-judge.js';
import { memberJson, problemsOf } from '../../support/project.js';
import { outlinesWithin, spaced, steps } from '../raft/ordinary.js';

const RUNS = Number(process.env.RUNS ?? 1);
const GIVEN = {
  type: 'slab',
  depth: 125,
  cover: 25,
  bars: { main: '10 @ 200', cross: '10 @ 200' },
};
const ELL = [
  [0, 0],
  [4000, 0],
  [4000, 2060],
  [2060, 2060],
  [2060, 5000],
  [0, 5000],
];

describe('a round or outlined slab', () => {
  test('a round one has the steel of its area, in steps under one mark each way', () => {
    const member = memberJson({ ...GIVEN, diameter: 5000 });
    // π × 2475² / 200 each way; and π × 2.5² × 0.125.
    expect(runAlong(member, ['main'], 0) / 96_221).toBeCloseTo(0.98, 1);
    expect(member.concrete).toBeCloseTo(2.4544, 4);
    expect(new Set(member.bars.map(({ mark }) => mark.split('.')[0])).size).toBe(2);
    expect(member.bars.filter((row) => row.cut_length % 10 !== 0)).toEqual([]);
  });

  test('an L has a bar along each of its edges', () => {
    // Along x, from 30 to 2030 in 10 gaps, and on to 4970 in 15.
    const member = memberJson({ ...GIVEN, outline: ELL });
    expect(cutsOf(member, 'main')).toEqual(['11 x 3950', '15 x 2010']);
    // 4 × 2.06 + 2.06 × 2.94 m², and 18 m of edge.
    expect(member.concrete).toBeCloseTo(14.2964 * 0.125, 6);
    expect(member.formwork).toBeCloseTo(14.2964 + 18 * 0.125, 6);
  });

  test.each([
    [ELL.map(([x, y]) => ({ x, y }))],
    [ELL.map(([x, y]) => `${x}, ${y}`)],
    [ELL.map(([x, y]) => [`${x / 1000} m`, `${y / 10} cm`])],
    [ELL.map(([x, y]) => `(${x},${y})`).join(', ')],
    [ELL.map(([x, y]) => `${x},${y}`).join('; ')],
    [[...ELL, ELL[0]].map(([x, y]) => [x - 700, y + 90]).reverse()],
  ])('its outline may be %j', (outline) => {
    expect(cutsOf(memberJson({ ...GIVEN, outline }), 'main')).toEqual(['11 x 3950', '15 x 2010']);
  });

  test.each([
    [
      [
        [
          [500, 500],
          [1100, 1300],
        ],
      ],
    ],
    [
      [
        [1100, 500],
        [500, 1300],
      ],
    ],
    [[[500, 500, 1100, 1300]]],
    [[{ from: { x: 500, y: 500 }, to: '1.1 m, 1.3 m' }]],
    ['500, 500 to 1100, 1300'],
  ])('its openings may be %j', (openings) => {
    const member = memberJson({ ...GIVEN, outline: ELL, openings });
    expect(member.concrete).toBeCloseTo((14.2964 - 0.48) * 0.125, 6);
  });

  test.each([
    [
      {
        outline: [
          [0, 0],
          [3000, 3000],
          [3000, 0],
          [0, 3000],
        ],
      },
      /crosses itself/,
    ],
    [
      {
        outline: [
          [0, 0],
          [4, 0],
          [4, 3],
        ],
      },
      /only 4 × 3 mm/,
    ],
    [
      {
        outline: [
          [0, 0],
          [3000, 0],
          ['3000', '3 kN'],
        ],
      },
      /outline/,
    ],
    [
      {
        outline: ELL,
        openings: [
          [2500, 2500],
          [3000, 3000],
        ],
      },
      /not within the slab/,
    ],
    [
      {
        diameter: 2000,
        openings: [
          [100, 100],
          [600, 600],
        ],
      },
      /not within the slab/,
    ],
    [
      {
        span: 3000,
        length: 4000,
        openings: [
          [3000, 500],
          [3600, 900],
        ],
      },
      /not within the slab/,
    ],
    [{ diameter: 2000, bars: undefined, loads: { live: 3 } }, /no main bars/],
    [{ diameter: 2000, span: 2000 }, /both given/],
  ])('%j is refused at its line', (more, message) => {
    const [problem] = problemsOf({ members: [{ id: 'S', ...GIVEN, ...more }] });
    expect(problem.message).toMatch(message);
    expect(problem.line).toBeGreaterThan(1);
  });

  test('a diameter in the defaults makes no slab round', () => {
    const [problem] = problemsOf({ defaults: { diameter: 450 }, members: [{ id: 'S', ...GIVEN }] });
    expect(problem.message).toMatch(/span is missing/);
  });

  test('it has its cover, and no bars that clash', () => {
    const slabs = fc.record({
      size: fc.tuple(
        fc.oneof(steps(2500, 5000, 10), steps(11_000, 14_000, 500)),
        steps(2500, 4000, 50),
      ),
      shape: fc.nat(5),
      depth: steps(125, 225, 25),
      hooks: fc.constantFrom(undefined, undefined, 90, 180),
      hole: fc.constantFrom(0, 150, 500),
      main: spaced([8, 10, 12], [125, 150, 200]),
      cross: spaced([8, 10], [150, 250]),
      top: fc.constantFrom(undefined, '8 @ 200'),
    });
    const holds = ({ size: [x, y], shape, depth, hooks, hole, main, cross, top }) => {
      const outline = outlinesWithin(x, y)[shape];
      const openings = hole
        ? [
            [
              [800, 800],
              [800 + hole, 800 + hole],
            ],
          ]
        : undefined;
      const plate = { outline, diameter: outline ? undefined : y, depth, cover: 20 };
      const bars = { main: { bars: main, hooks }, cross, top, chairs: top && '8 @ 1000' };
      const member = memberJson({ type: 'slab', ...plate, openings, bars });
      expect(plateFaults(member, { ...plate, holes: openings })).toEqual([]);
    };
    fc.assert(fc.property(slabs, holds), { seed: 18, numRuns: 8 * RUNS, endOnFailure: true });
  });
});

describe('an opening in a rectangular slab', () => {
  const PANEL = { ...GIVEN, span: 3000, length: 4000, support_width: 200 };

  test('half of the cut steel goes on each side, with a diagonal at each corner', () => {
    const member = memberJson({
      ...PANEL,
      openings: [
        [1300, 1500],
        [1900, 2300],
      ],
    });
    // Main bars lie at 200 + 200 i, so the 800 cuts four, and cross bars three. Ld is 470 → 480.
    expect(cutsOf(member, 'main')).toEqual(['17 x 3350', '4 x 1250', '4 x 1450']);
    expect(cutsOf(member, 'trimmers')).toEqual(['4 x 1560', '4 x 1760']);
    expect(cutsOf(member, 'diagonals')).toEqual(['4 x 800']);
    expect(member.concrete).toBeCloseTo((3.4 * 4.4 - 0.48) * 0.125, 6);
  });

  test('a hole under 200 square only displaces bars', () => {
    const member = memberJson({
      ...PANEL,
      openings: [
        [1350, 1550],
        [1500, 1700],
      ],
    });
    expect(member.bars.map((row) => row.count)).toEqual([21, 16]);
  });

  test('the opening turns with sides that are swapped', () => {
    const hole = [
      [3000, 1000],
      [3600, 1500],
    ];
    const member = memberJson({ ...PANEL, span: 4000, length: 3000, openings: [hole] });
    const holes = [hole.map(([x, y]) => [y, x])];
    expect(plateFaults(member, { holes, depth: 125, cover: 25 })).toEqual([]);
    expect(placedBars(member).filter(({ role }) => role === 'diagonals')).toHaveLength(4);
  });

  test('a designed panel says that the opening is not checked', () => {
    const member = memberJson({
      ...PANEL,
      bars: undefined,
      loads: { live: 3 },
      openings: [
        [1300, 1500],
        [1900, 2300],
      ],
    });
    expect(member.status).toBe('ok');
    expect(member.not_checked.join()).toMatch(/checked as if it had none/);
  });

  test('wherever it is, the bars keep their cover from it, and clear of each other', () => {
    const slabs = fc.record({
      depth: fc.constantFrom(140, 175),
      cranked: fc.boolean(),
      long: fc.nat(2),
      steel: fc.constantFrom('Fe250', 'Fe500'),
      x: fc.oneof(fc.constant(230), steps(230, 2230, 10)),
      y: fc.oneof(fc.constant(230), steps(230, 3230, 10)),
      side: fc.constantFrom(100, 190, 450, 1000),
    });
    const holds = ({ x, y, side, long, ...keys }) => {
      const holes = [
        [
          [x, y],
          [x + side, y + side],
        ],
      ];
      const panel = { span: 3000, length: 4000, continuous_edges: { long }, loads: { live: 3 } };
      const member = memberJson({ type: 'slab', ...panel, ...keys, openings: holes });
      expect(plateFaults(member, { holes, depth: keys.depth, cover: 20 })).toEqual([]);
    };
    fc.assert(fc.property(slabs, holds), { seed: 18, numRuns: 8 * RUNS, endOnFailure: true });
  });
});
