import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { projectOf } from '../support/building.js';
import { overlaps } from '../support/geometry.js';
import { jsonOf, problemsOf } from '../support/project.js';

const SITE = {
  grid: { x: [4000, 5000], y: [3000] },
  levels: { Foundation: -1500, Plinth: 0 },
};
const MESH = { long: '12 @ 150', short: '12 @ 150' };
const CAGE = { main: '6-12', ties: '8 @ 200' };

function columnsAt(at, more = {}) {
  const own = { size: '300 x 450', bars: { main: '6-16', ties: '8 @ 150' }, ...more };
  return { id: 'C1', type: 'column', at, levels: 'Plinth', ...own };
}

const footing = (more) => ({
  id: 'F1',
  type: 'footing',
  size: '1800 x 1500 x 450',
  bars: MESH,
  ...more,
});
const combined = (more) => ({
  id: 'CF1',
  type: 'combined-footing',
  at: 'A1 to A2',
  length: 6000,
  width: 1800,
  depth: 600,
  bars: MESH,
  ...more,
});
const raft = (more) => ({ id: 'R1', type: 'raft', depth: 450, bars: MESH, ...more });
const cap = (count, more) => ({
  id: 'PC1',
  type: 'pile-cap',
  at: 'A1',
  piles: { diameter: 400, count },
  depth: 750,
  bars: MESH,
  ...more,
});
const piles = (more) => ({ id: 'P1', type: 'pile', at: 'all', length: 6000, bars: CAGE, ...more });
const retaining = (more) => ({
  id: 'RW1',
  type: 'retaining-wall',
  at: 'B1 to B3',
  levels: 'Foundation to Plinth',
  ...{ thickness: 200, toe: 300, heel: 700, depth: 250 },
  bars: {
    earth_face: '10 @ 200',
    horizontal: '8 @ 200',
    toe: '10 @ 200',
    heel: '10 @ 200',
    distribution: '8 @ 200',
  },
  ...more,
});

const built = (...members) => jsonOf(projectOf(members, SITE));
const ofType = ({ members }, type) => members.filter((member) => member.type === type);
const placedOf = (members, ...roles) =>
  members.flatMap(({ bars }) =>
    bars.filter(({ role }) => roles.includes(role)).flatMap(({ placed }) => placed),
  );

/** The least and the greatest of some bars, along an axis. */
function extent(bars, axis) {
  const all = bars.flat().map((point) => point[axis]);
  return [Math.min(...all), Math.max(...all)].map((value) => Math.round(value));
}

function failuresOf({ members, building }) {
  const failed = members.filter(({ status }) => status === 'failed');
  return [
    ...failed.flatMap(({ warnings }) => warnings),
    ...building.checks.filter(({ ok }) => !ok),
  ];
}

describe("a ductile column's ties in its base", () => {
  // In M30 and Fe415, Ash = 0.18 × (300 × 450 / (220 × 370) − 1) × 30/415 × h s = 0.00857 h s, with
  // h up to 220. So 8 confines at 27, 10 at 42, 12 just under 60, and 16 at the rule's 300/4 = 75.
  const under = (base, ties = '8 @ 75') => {
    const columns = columnsAt(['A1', 'A2'], { bars: { main: '8-16', ties } });
    const site = { ...SITE, levels: { Foundation: -3000, Plinth: 0 } };
    const project = projectOf([columns, base], site, { ductile: true });
    const json = jsonOf({ ...project, defaults: { concrete: 'M30', steel: 'Fe415' } });
    const [member] = ofType(json, base.type);
    const rows = member.bars.filter(({ role }) => role === 'ties');
    const called = new Set(rows.map(({ diameter, spacing }) => `${diameter} @ ${spacing}`));
    return { json, member, ties: [...called] };
  };
  const drawn = footing({ at: 'A1', size: '1400 x 1400 x 500' });
  const loaded = { bearing_capacity: 200, loads: { axial: 500 }, bars: undefined };

  test.each([
    ['a drawn footing', drawn],
    ['a designed footing', footing({ at: 'A1', size: undefined, ...loaded })],
    ['a footing with a top mesh', footing({ at: 'A1', size: '2500 x 2500 x 1100', ...loaded })],
    ['a pedestal', { ...drawn, pedestal: { width: 600, depth: 750, height: 600 } }],
    ['a sloped footing', { ...drawn, edge_depth: 200, ledge: 0 }],
    ['a combined footing', combined({ bars: { ...MESH, top: '16 @ 150' } })],
    ['a pile cap', cap(4)],
    [
      'a raft',
      raft({ at: 'A1 x-900 y-900 to A2 x+900 y+900', bars: { ...MESH, top: '16 @ 150' } }),
    ],
  ])('are thicker in %s, if they could confine only at 25', (_, base) => {
    const { json, member, ties } = under(base);
    expect(ties).toEqual(['16 @ 75']);
    expect(member.warnings.join()).not.toContain('confining steel');
    expect(member.assumptions.join()).toContain("thicker than the column's");
    expect(failuresOf(json)).toEqual([]);
  });

  test('keep their size if that can be fixed', () => {
    expect(under(drawn, '12 @ 100').ties).toEqual(['12 @ 50']);
  });

  test('go on as drawn at a flush face, where a thicker tie would have no cover', () => {
    const { json, member, ties } = under({ ...drawn, offset: { x: 700 - 225 } });
    expect(ties).toEqual(['8 @ 75']);
    expect(member.warnings.join()).toContain('confining steel');
    expect(failuresOf(json)).toEqual([]);
  });

  test('fail at 50, if the user names a size that is too thin', () => {
    const { member, ties } = under({ ...drawn, ...loaded, bars: { ...MESH, ties: 8 } });
    expect(ties).toEqual(['8 @ 50']);
    expect(member.status).toBe('failed');
  });
});

describe('a footing', () => {
  test('is moved off its column by an offset, and keeps the starters under that', () => {
    const json = built(columnsAt('A1'), footing({ at: 'A1', offset: { x: 500, y: -200 } }));
    const pads = ofType(json, 'footing');
    // 500 ± (900 - 50) and -200 ± (750 - 50).
    expect(extent(placedOf(pads, 'long'), 0)).toEqual([-350, 1350]);
    expect(extent(placedOf(pads, 'short'), 1)).toEqual([-900, 500]);
    // The column's corner bars are 225 - 40 - 8 - 8 from its centre, and starters lap 16 / √2 inside.
    expect(
      extent(
        placedOf(pads, 'starters').map((bar) => bar.filter(([, , z]) => z > -1500)),
        0,
      ),
    ).toEqual([-158, 158]);
    expect(failuresOf(json)).toEqual([]);
  });

  test('is measured on its slope, and has the top of its pedestal at the lowest level', () => {
    const sloped = footing({ at: 'A1', edge_depth: 200, ledge: 0 });
    const pedestal = { width: 600, depth: 750, height: 500 };
    const json = built(columnsAt(['A1', 'A2']), sloped, footing({ id: 'F2', at: 'A2', pedestal }));
    const [one, other] = ofType(json, 'footing');
    // A prismoid: h/6 (A + a + 4 Am).
    const slope = (0.25 / 6) * (1.8 * 1.5 + 0.45 * 0.3 + (1.8 + 0.45) * (1.5 + 0.3));
    expect(one.concrete).toBeCloseTo(1.8 * 1.5 * 0.2 + slope, 4);
    expect(other.concrete).toBeCloseTo(1.8 * 1.5 * 0.45 + 0.6 * 0.75 * 0.5, 4);
    expect(extent(placedOf([other], 'long'), 2)[0]).toBe(-1500 - 500 - 450 + 50 + 6);
    expect(failuresOf(json)).toEqual([]);
  });
});

describe('a combined footing', () => {
  const loaded = [{ loads: { axial: 400 } }, { loads: { axial: 600 } }];
  test.each([
    ['is centred on its columns', {}, [-950, 4950]],
    ['takes a list of its columns', { at: ['A1', 'A2'] }, [-950, 4950]],
    // The resultant is 4000 × 600 / 1000 = 2400 from A1.
    ['is centred on their loads', { columns: loaded, bars: undefined }, [-550, 5350]],
    ['starts where its first column says', { columns: [{ at: 300 }, {}] }, [-250, 5650]],
    ['may be typed from its first column', { columns: [{ at: 0 }, { at: 4000 }] }, [-950, 4950]],
  ])('%s', (_, keys, ends) => {
    const json = built(columnsAt(['A1', 'A2']), combined(keys));
    const pads = ofType(json, 'combined-footing');
    const [from, to] = extent(placedOf(pads, 'long'), 0);
    // A bar that turns up has its centre line half a diameter further in.
    expect(Math.abs(from - ends[0])).toBeLessThanOrEqual(10);
    expect(Math.abs(to - ends[1])).toBeLessThanOrEqual(10);
    expect(placedOf(pads, 'starters')).toHaveLength(12);
    expect(failuresOf(json)).toEqual([]);
  });

  test('is sized from the loads, and takes a column that its run goes through', () => {
    const sizes = { length: undefined, width: undefined, depth: undefined, bars: undefined };
    const columns = [...loaded, { loads: { axial: 500 } }];
    const keys = { ...sizes, at: 'A1 to A3', bearing_capacity: 120, columns };
    const json = built(columnsAt(['A1', 'A2', 'A3']), combined(keys));
    const [{ results, status }] = ofType(json, 'combined-footing');
    expect(status).toBe('ok');
    expect((results.length * results.width) / 1e6).toBeGreaterThan((1.1 * 1500) / 120);
    // The resultant is (600 × 4000 + 500 × 9000) / 1500 = 4600 from A1.
    expect(results.first_column).toBeCloseTo(results.length / 2 - 4600, 0);
  });
});

describe('piles', () => {
  test('stand under their cap, as it is turned', () => {
    const json = built(columnsAt('A1', { rotation: 90 }), cap(2), piles());
    const [pile] = ofType(json, 'pile');
    expect(pile.places.map(({ at }) => at)).toEqual(['A1 y-600', 'A1 y+600']);
    expect(pile.concrete).toBeCloseTo(Math.PI * 0.2 ** 2 * 6, 4);
    const [toe, top] = extent(placedOf([pile], 'main'), 2);
    expect(toe).toBeGreaterThanOrEqual(-1500 - 750 - 6000 + 50);
    expect(top).toBeGreaterThan(-1500 - 750 + 400);
    expect(top).toBeLessThan(-1500 - 50);
  });

  test('stand singly under a raft', () => {
    const at = 'A1 x-600 y-600 to B2 x+600 y+600';
    const json = built(raft({ at }), piles({ at: ['A1', 'B2'], diameter: 450 }));
    expect(ofType(json, 'pile').flatMap(({ places }) => places.map(({ at }) => at))).toEqual([
      'A1',
      'B2',
    ]);
    expect(failuresOf(json)).toEqual([]);
  });

  test('miss the starters, and stay in the cap', () => {
    const any = fc.record({
      count: fc.integer({ min: 2, max: 6 }),
      rotation: fc.constantFrom(0, 90, 30),
      depth: fc.constantFrom(500, 750, 1200),
      main: fc.constantFrom('6-12', '8-16', '6-20'),
    });
    const fit = fc.property(any, ({ count, rotation, depth, main }) => {
      const bars = { ...CAGE, main };
      const json = built(columnsAt('A1', { rotation }), cap(count, { depth }), piles({ bars }));
      expect(failuresOf(json)).toEqual([]);
      const rising = placedOf(ofType(json, 'pile'), 'main');
      expect(rising).toHaveLength(count * Number.parseInt(main));
      expect(extent(rising, 2)[1]).toBeLessThan(-1500 - 50);
      const diameter = Number(main.split('-')[1]);
      const all = [
        ...rising.map((points) => ({ points, diameter })),
        ...placedOf(json.members, 'starters').map((points) => ({ points, diameter: 16 })),
      ];
      expect(overlaps(all)).toEqual([]);
    });
    fc.assert(fit, { seed: 7, numRuns: 10 * Number(process.env.RUNS ?? 1) });
  });
});

describe('a raft', () => {
  test('goes on to the faces of the columns on its edges, and leaves the rest to footings', () => {
    const json = built(columnsAt('all'), raft({ at: 'A1 to B2' }), footing({ at: 'all' }));
    const [mat] = ofType(json, 'raft');
    expect(mat.concrete).toBeCloseTo((4 + 0.45) * (3 + 0.3) * 0.45, 4);
    expect(placedOf([mat], 'starters')).toHaveLength(4 * 6);
    expect(ofType(json, 'footing').flatMap(({ places }) => places.map(({ at }) => at))).toEqual([
      'A3',
      'B3',
    ]);
    expect(failuresOf(json)).toEqual([]);
  });

  test('may have any outline, an opening, and a drop', () => {
    const outline = ['A1', 'A3', 'B2', 'B1'];
    const openings = 'A1 x+1000 y+1000 to A1 x+2000 y+1800';
    const json = built(raft({ outline, openings, drop: 900 }));
    expect(json.building.results.concrete).toBeCloseTo((6.5 * 3 - 0.8) * 0.45, 4);
    expect(extent(placedOf(json.members, 'long'), 2)[0]).toBe(-1500 - 900 - 450 + 50 + 6);
    expect(failuresOf(json)).toEqual([]);
  });
});

test.each([
  ['B1 to B3', [2650, 3750]],
  ['B3 to B1', [2250, 3350]],
])('a retaining wall along %s has its heel on the left', (at, across) => {
  const json = built(retaining({ at }));
  // From the line at 3000: a toe of 300 and a heel of 700, beyond half the stem, less 50 of cover.
  const [from, to] = extent(placedOf(json.members, 'toe', 'heel'), 1);
  expect(Math.abs(from - across[0])).toBeLessThanOrEqual(5);
  expect(Math.abs(to - across[1])).toBeLessThanOrEqual(5);
  expect(json.building.results.concrete).toBeCloseTo(9 * (1.2 * 0.25 + 0.2 * 1.5), 4);
});

test.each([
  ['two bases under a column', [combined(), footing({ at: 'A2' })], 'Give the column one footing'],
  [
    'a combined footing under one',
    [combined({ at: 'A1' })],
    'CF1 at A1: It is under only one column',
  ],
  [
    'a run that ends at none',
    [combined({ at: 'A1 to A1 x+2000' })],
    'at A1 x+2000: No column starts there',
  ],
  [
    'too few columns',
    [combined({ at: 'A1 to A3', length: 11_000, columns: [{}, {}] })],
    'columns lists 2, but 3 stand on it',
  ],
  [
    'a column typed elsewhere',
    [combined({ columns: [{ at: 500 }, { at: 4000 }] })],
    'but its place makes it',
  ],
  [
    'a short combined footing',
    [combined({ length: 4000 })],
    'CF1 at A1 to A2, Foundation: Its columns take 4450 of its length',
  ],
  [
    'a column of another size, written in short',
    [footing({ at: 'A1', column: '350 x 350' })],
    'but its place makes it',
  ],
  [
    'a pile with no cap',
    [piles({ at: 'A1', diameter: 400 })],
    'P1 at A1: No pile cap, raft or footing is over it',
  ],
  [
    'a pile unlike its cap',
    [cap(4), piles({ diameter: 500 })],
    'diameter is 500, but its place makes it 400',
  ],
  [
    'a pile at an edge',
    [footing({ at: 'A1' }), piles({ at: 'A1 x+800', diameter: 400 })],
    'It stands outside F1',
  ],
  [
    'a cap moved off its column',
    [cap(4, { offset: { x: 200 } })],
    "A cap's piles are centred on its column",
  ],
  [
    'a footing in a raft',
    [raft({ at: 'A1 x-900 y-900 to B2' }), footing({ at: 'B3', size: '12000 x 1500 x 450' })],
    'It overlaps F1 at B3',
  ],
  ['a wall through columns', [retaining()], 'RW1 at B1 to B3, Foundation: It overlaps C1'],
  [
    'a height against the levels',
    [retaining({ offset: { y: 2000 }, height: 2000 })],
    'height is 2000, but its place makes it 1500',
  ],
])('%s is refused', (_, members, words) => {
  const problems = problemsOf(projectOf([columnsAt('all'), ...members], SITE));
  expect(JSON.stringify(problems)).toContain(words);
});

test.each(['L 600 x 600 x 230', 'T 750 x 600 x 230'])(
  'the cage of a column of %s fits a cap, a combined footing and a raft',
  (size) => {
    const bars = { ...MESH, top: '12 @ 200' };
    const { members } = built(
      columnsAt(['A1', 'A2', 'A3', 'B1'], { size, bars: { main: '14-16', ties: '8 @ 200' } }),
      cap(4, { at: 'B1', bars }),
      combined({ bars }),
      raft({ at: 'A3 x-900 y-900 to A3 x+900 y+900', bars }),
    );
    const bases = members.filter(({ type }) => type !== 'column');
    expect(bases.map(({ status }) => status)).toEqual(['unchecked', 'unchecked', 'unchecked']);
    expect(placedOf(bases, 'starters')).toHaveLength(4 * 14);
  },
);
