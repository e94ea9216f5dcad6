import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { groupBy, neighbours, sum } from '../../src/common/lists.js';
import { add, distance } from '../../src/common/vectors.js';
import { toBuilding } from '../../src/model/place.js';
import { developedLength } from '../../src/rebar/shape.js';
import { pointsIn } from '../../src/web/solid/model.js';
import { barsAt } from '../../src/web/solid/picking.js';
import { chosenIn, selectionOf } from '../../src/web/solid/selection.js';
import { incrementalBuilder } from '../../src/web/worker/incremental.js';
import { memberSheet } from '../../src/web/worker/member-sheet.js';
import { stretchesWithin } from '../../src/web/worker/solid/boxes.js';
import { solidOf } from '../../src/web/worker/solid/index.js';
import { scheduleJson } from '../../src/export/json.js';
import { beamAt, COLUMNS, projectOf, slabAt } from '../support/building.js';
import { measure } from '../support/outputs.js';

const build = (project) => incrementalBuilder()(JSON.stringify(project));
const lengthOf = (line) => sum(neighbours(line), ([from, to]) => distance(from, to));

/** Every bar that is sent, with its member's title, its mark and its centre line. */
const barsOf = ({ cages, members }) =>
  cages.flatMap(({ member, pose, strands }) =>
    strands.flatMap(({ row, points, offsets, diameter }) =>
      pointsIn(offsets).map((offset) => ({
        title: members[member].title,
        mark: members[member].rows[row].mark,
        diameter,
        line: pointsIn(points).map((point) => toBuilding(pose, add(point, offset))),
      })),
    ),
  );

/** By the exact convention a cut length is that of the centre line, but for rounding. */
function expectRows(bars, rows, members) {
  const byMark = groupBy(bars, ({ mark }) => mark);
  expect([...byMark.keys()].sort()).toEqual(rows.map(({ mark }) => mark).sort());
  for (const { mark, count, cutLength, size, shape } of rows) {
    // A length that the user states stands, and the shape only draws the bar.
    const length = shape.statedLength ? developedLength(shape) : cutLength;
    const own = byMark.get(mark);
    expect([mark, own.length]).toEqual([mark, count * members]);
    for (const { line, diameter } of own) {
      expect(diameter).toBe(size.diameter);
      expect(Math.abs(lengthOf(line) - length), mark).toBeLessThan(3 + length / 1000);
    }
  }
}

const SITE = {
  grid: { x: [4000, 3000], y: [3500] },
  levels: { Foundation: -1500, Plinth: 0, Roof: 3200 },
};
const FOOTINGS = {
  ...{ id: 'F1', type: 'footing', at: 'all', length: 1500, width: 1500, depth: 400 },
  bars: { long: '12 @ 150', short: '12 @ 150' },
};
const LINES = ['A1 to A3', 'B1 to B3', 'A1 to B1', 'A2 to B2', 'A3 to B3'];
const MEMBERS = [
  FOOTINGS,
  COLUMNS,
  beamAt(LINES, { levels: ['Plinth', 'Roof'] }),
  beamAt('A1 x+2000 to B1 x+2000', { id: 'B2', depth: 300, levels: 'Plinth' }),
  slabAt('A1 to B3'),
];
const house = build(projectOf(MEMBERS, SITE, { convention: 'exact' }));
const show = (subject, built = house) => solidOf(built, subject, measure);

describe('a member', () => {
  it.each([
    ...['bars', 'continuous-beam', 'tapered-cantilever', 'column', 'footing', 'combined-footing'],
    ...['lintel', 'pile', 'pile-cap', 'raft', 'retaining-wall', 'stair', 'two-way-slab', 'wall'],
  ])('is sent with the bars of its schedule: %s', (name) => {
    const text = readFileSync(`templates/${name}.yaml`, 'utf8');
    const built = build({ ...parse(text), settings: { convention: 'exact' } });
    const solid = show({ kind: 'member', member: 0 }, built);
    const [member] = built.members;
    expectRows(barsOf(solid), member.rows, 1);
    const { rows } = memberSheet(member, built.schedule.settings.units, measure);
    expect(solid.members[0].rows).toMatchObject(rows);
    expect(solid.cages[0].concrete.length > 0).toBe(name !== 'bars');
  });

  it('of a building is shown at the place that is picked, or else at the first of that level', () => {
    const at = (place) => show({ kind: 'member', member: 2, place }).cages[0];
    const cage = at({ level: 'Roof', at: 'A2 to B2' });
    expect(cage.place).toEqual({ level: 'Roof', at: 'A2 to B2' });
    // 3500 between the lines, and half of a 300 column at each end.
    expect(Math.max(...cage.concrete[0].ends[0].map(([x]) => x))).toBe(3800);
    expect(at({ level: 'Roof', at: 'Z9' }).place).toEqual({ level: 'Roof', at: 'A1 to A3' });
  });

  it('is not shown while it has an error', () => {
    expect(show({ kind: 'member', member: 0 }, build({ members: [{ id: 'A' }] }))).toBeUndefined();
  });
});

it.each(['Foundation', 'Plinth', 'Roof'])('sends every bar of the floor %s', (level) => {
  const sent = groupBy(barsOf(show({ kind: 'floor', level })), ({ title }) => title);
  const members = house.schedule.members.filter(({ group }) => group === level);
  expect(sent.size).toBe(members.length);
  for (const { id, rows, count } of members) expectRows(sent.get(`${id} (${level})`), rows, count);
});

describe('a joint', () => {
  it('is listed wherever a column meets a level, or one beam another', () => {
    const columns = ['A1', 'A2', 'A3', 'B1', 'B2', 'B3'];
    expect(show({ kind: 'floor', level: 'Roof' }).levels).toEqual([
      { name: 'Foundation', joints: columns },
      { name: 'Plinth', joints: [...columns, 'A1 x+2000', 'B1 x+2000'].sort() },
      { name: 'Roof', joints: columns },
    ]);
  });

  const isIn = (point, [least, most], by = 0) =>
    point.every((at, axis) => at > least[axis] - by && at < most[axis] + by);
  /** The middle of each mm, or less, of a line. */
  function* stepsAlong(line) {
    for (const [from, to] of neighbours(line)) {
      const count = Math.ceil(distance(from, to));
      for (let i = 0.5; i < count; i++)
        yield {
          at: from.map((at, axis) => at + ((to[axis] - at) * i) / count),
          length: distance(from, to) / count,
        };
    }
  }
  const isNear = (line, [least, most]) =>
    least.every(
      (_, axis) =>
        line.some((at) => at[axis] > least[axis]) && line.some((at) => at[axis] < most[axis]),
    );

  // Columns are 450 along x and 300 along y; beams are 230 × 450, and footings 400 deep.
  it.each([
    ['A1', 'Roof', [-225, -150, 2750], [225, 150, 3200]],
    ['B2', 'Plinth', [3775, 3350, -450], [4225, 3650, 0]],
    ['A3', 'Foundation', [6775, -150, -1900], [7225, 150, -1500]],
    ['A1 x+2000', 'Plinth', [1885, -115, -450], [2115, 115, 0]],
  ])('at %s, %s holds just the bars that enter it, to 450 beyond', (at, level, ...core) => {
    const wanted = new Map();
    for (const { bars: rows } of scheduleJson(house.schedule, true).members)
      for (const { mark, placed } of rows)
        for (const line of placed.filter((each) => isNear(each, core))) {
          const steps = [...stepsAlong(line)];
          if (!steps.some((step) => isIn(step.at, core))) continue;
          const shown = steps.filter((step) => isIn(step.at, core, 450));
          wanted.set(mark, (wanted.get(mark) ?? 0) + sum(shown, ({ length }) => length));
        }
    const bars = barsOf(show({ kind: 'joint', at, level }));
    const sent = groupBy(bars, ({ mark }) => mark);
    expect(wanted.size).toBeGreaterThan(3);
    expect([...sent.keys()].sort()).toEqual([...wanted.keys()].sort());
    for (const [mark, own] of sent) {
      const length = sum(own, ({ line }) => lengthOf(line));
      expect(Math.abs(length - wanted.get(mark)), mark).toBeLessThan(2 * own.length);
    }
    expect(bars.flatMap(({ line }) => line).every((point) => isIn(point, core, 450.1))).toBe(true);
  });

  it('names each of its members', () => {
    const { cages, members } = show({ kind: 'joint', at: 'A2', level: 'Roof' });
    const named = cages.filter(({ label }) => label).map(({ member }) => members[member].type);
    expect(named.sort()).toEqual(['beam', 'beam', 'column', 'slab']);
  });

  it('is empty once it has been edited away', () => {
    expect(show({ kind: 'joint', at: 'C9', level: 'Roof' }).cages).toEqual([]);
  });

  it('cuts any line at its sides, and loses none of what is inside', () => {
    const box = { x0: -100, y0: -100, z0: -100, x1: 100, y1: 100, z1: 100 };
    const core = [Array(3).fill(-100), Array(3).fill(100)];
    const figure = fc.oneof(fc.integer({ min: -250, max: 250 }), fc.constantFrom(-100, 0, 100));
    const lines = fc.array(fc.tuple(figure, figure, figure), { minLength: 2, maxLength: 6 });
    const property = fc.property(lines, (line) => {
      const inside = [...stepsAlong(line)].filter(({ at }) => isIn(at, core, 1e-9));
      const stretches = stretchesWithin(box, line);
      const lost = sum(inside, ({ length }) => length) - sum(stretches, lengthOf);
      expect(Math.abs(lost)).toBeLessThan(line.length);
      expect(stretches.flat().every((at) => isIn(at, core, 1e-9))).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});

describe('clashes', () => {
  it('are not marked in a sound building', () => {
    expect(show({ kind: 'floor', level: 'Roof' }).clashes).toEqual([]);
  });

  it('are marked where the hooks that a lone beam is given meet', () => {
    const hooked = { bars: '2-16', leg: 240 };
    const bars = { top: hooked, bottom: hooked, stirrups: '8 @ 150' };
    const beam = {
      id: 'B',
      type: 'beam',
      span: 3000,
      support_width: 230,
      width: 230,
      depth: 300,
      bars,
    };
    const built = build({ defaults: { concrete: 'M25', steel: 'Fe500' }, members: [beam] });
    const { clashes } = show({ kind: 'member', member: 0 }, built);
    // The legs stand 25 + 16 / 2 in from each end of 3460.
    expect(clashes.map(({ at }) => Math.round(at[0]))).toEqual(expect.arrayContaining([33, 3427]));
  });

  it('are marked in the joint that has them, and in the same spot of their member', () => {
    const [main, top, bottom] = ['8-25', '4-25', '4-25'];
    const columns = {
      ...COLUMNS,
      at: ['A1', 'A2', 'B1'],
      width: 230,
      depth: 230,
      bars: { main, ties: '8 @ 150' },
    };
    const beams = beamAt(['A1 to A2', 'A1 to B1'], {
      depth: 300,
      bars: { top, bottom, stirrups: '8 @ 150' },
    });
    const site = { grid: { x: [3000], y: [3000] }, levels: { Foundation: 0, Roof: 3000 } };
    const crowded = build(projectOf([columns, beams], site));
    const { clashes } = show({ kind: 'joint', at: 'B1', level: 'Roof' }, crowded);
    expect(clashes.map(({ words }) => words).join()).toMatch(/of B1 clash by \d+ mm/);
    const place = { level: 'Roof', at: 'A1 to B1' };
    const own = show({ kind: 'member', member: 1, place }, crowded).clashes;
    for (const {
      at: [x, y, z],
    } of clashes) {
      expect(Math.abs(y - 3000)).toBeLessThan(115 + 450);
      // The beam runs along y from -115, with its own y from its right face and z from its soffit.
      expect(own.some(({ at }) => distance(at, [y + 115, 115 - x, z - 2700]) < 0.1)).toBe(true);
    }
  });
});

describe('picking', () => {
  const cage = { pose: { origin: [0, 0, 0], direction: [1, 0] } };
  /** Along x from 0 to 1000, at each y and z. */
  const bars = (diameter, ...places) => ({
    cage,
    strand: {
      diameter,
      points: Float32Array.of(0, 0, 0, 1000, 0, 0),
      offsets: Float32Array.from(places.flatMap((place) => [0, ...place])),
    },
  });
  /** From above, at a pixel to 10 mm. */
  const screen = { pixelsInAMm: 0.1, show: ([x, y, z]) => [x / 10, y / 10, -z] };
  const [thin, below, above] = [bars(8, [0, 0], [600, 0]), bars(20, [300, 0]), bars(20, [300, 50])];
  const pick = (at, reach) => barsAt([thin, below, above], screen, at, reach);

  it('takes the nearest bar that is within reach, however thin', () => {
    expect(pick([50, 80], 22)).toBe(thin);
    expect(pick([50, 83], 22)).toBeUndefined();
    expect(pick([50, 14], 22)).toBe(thin);
    expect(pick([130, 0], 22)).toBeUndefined();
  });

  it('takes the front one of two that are in line', () => {
    expect(pick([50, 30], 7)).toBe(above);
    expect(pick([50, 25], 7)).toBe(above);
  });

  it('takes a bar that is seen end on', () => {
    const endOn = { pixelsInAMm: 0.1, show: ([x, y, z]) => [y / 10, z / 10, x] };
    expect(barsAt([thin, below, above], endOn, [30, 6], 7)).toBe(above);
  });

  it('leads from any row of a joint to the member whose own schedule has it', () => {
    const solid = show({ kind: 'joint', at: 'A2', level: 'Plinth' });
    const before = { member: 0, place: undefined, mark: undefined };
    for (const [member, { rows, title }] of solid.members.entries())
      for (const [row, line] of rows.entries()) {
        const after = selectionOf(solid, { member, row }, before);
        const [opened] = show({ kind: 'member', ...after }).members;
        expect(opened.title).toBe(title);
        expect(opened.rows.find(({ mark }) => mark === after.mark)).toEqual(line);
        expect(chosenIn(solid, after)).toEqual({ member, row });
        expect(chosenIn(solid, { ...after, member: 4 })).toBeUndefined();
      }
  });
});
