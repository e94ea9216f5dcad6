import { describe, expect, test } from 'vitest';
import { keysOfRun } from '../../src/building/beams/keys.js';
import { nameOf } from '../../src/building/grid.js';
import { readPoint } from '../../src/building/points.js';
import { areaOf } from '../../src/common/regions.js';
import { beamAt, COLUMNS, frameOf, SITE, slabAt, USUAL_SETTINGS } from '../support/building.js';

const runAt = (frame, at) => frame.runs.find((run) => run.at === at);
const keysAt = (members, at) => keysOfRun(runAt(frameOf(members), at), USUAL_SETTINGS);
const rolesOf = (run) => run.meetings.map(({ at, role }) => `${at} ${role}`);
const BAY = ['A1 to A2', 'B1 to B2', 'A1 to B1', 'A2 to B2'];

describe('points', () => {
  const { grid } = frameOf([COLUMNS]);

  test.each([
    ['B2', [4000, 4500]],
    ['2b', [4000, 4500]],
    ['B-2', [4000, 4500]],
    ['B2 x+1200 y-300', [5200, 4200]],
    ['B2 y - 0.3 m', [4000, 4200]],
    [`A1 x+10'-0"`, [3048, 0]],
  ])('%s', (typed, point) => {
    expect(readPoint(grid, typed)).toEqual(point);
  });

  test('a point is named from the nearest crossing', () => {
    expect(nameOf(grid, [5200, 4200])).toBe('B2 x+1200 y-300');
  });

  test('bays name their lines 1, 2, 3 and A, B, C', () => {
    const bays = frameOf([COLUMNS], { ...SITE, grid: { x: [4200, '2.7 m'], y: [4800] } });
    expect(readPoint(bays.grid, 'B3')).toEqual([6900, 4800]);
  });
});

describe('columns', () => {
  test('all is every crossing that no other entry names', () => {
    const own = { ...COLUMNS, id: 'C2', at: ['B2', 'A1 x+2000'], levels: 'Foundation to Plinth' };
    const lifts = frameOf([COLUMNS, own]).stacks.flatMap(({ lifts }) => lifts);
    const countOf = (id) => lifts.filter(({ entry }) => entry.id === id).length;
    // 11 crossings in two storeys, and two points in one.
    expect([countOf('C1'), countOf('C2')]).toEqual([22, 2]);
  });

  test('a smaller column, moved to a flush face, is on the one below', () => {
    const lower = { ...COLUMNS, at: 'A1', levels: 'Plinth' };
    const upper = { ...lower, id: 'C2', levels: 'Roof', depth: 300, offset: { x: -75 } };
    const [stack, ...others] = frameOf([lower, upper]).stacks;
    expect(others).toEqual([]);
    expect(stack.lifts.map(({ centre, top }) => [centre, top])).toEqual([
      [[0, 0], 0],
      [[-75, 0], 3200],
    ]);
  });

  test('one that starts on a beam is carried by it', () => {
    const floating = { ...COLUMNS, id: 'C2', at: 'A1 x+2000', levels: 'Roof', width: 230 };
    const frame = frameOf([COLUMNS, floating, beamAt('A1 to A2', { levels: 'Plinth' })]);
    expect(rolesOf(frame.runs[0])).toEqual(['A1 support', 'A1 x+2000 carried', 'A2 support']);
  });
});

describe('spans', () => {
  test('are clear between the columns', () => {
    // 4000, 5000 and 3500, less 450.
    expect(keysAt([COLUMNS, beamAt('A1 to A4')], 'A1 to A4')).toMatchObject({
      spans: ['3550', '4550', '3050'],
      support_width: ['450', '450', '450', '450'],
    });
  });

  test('follow a column that is turned and moved', () => {
    const turned = { ...COLUMNS, id: 'C2', at: 'A2', rotation: 90, offset: { x: 100 } };
    // Its faces are at 4100 - 150 and 4100 + 150.
    expect(keysAt([COLUMNS, turned, beamAt('A1 to A3')], 'A1 to A3')).toMatchObject({
      spans: ['3725', '4525'],
      support_width: ['450', '300', '450'],
    });
  });

  test('stop at the circle of a round column', () => {
    const round = { id: 'C1', type: 'column', at: 'all', levels: COLUMNS.levels, diameter: 300 };
    // 90 off the centre, the chord is 2 × √(150² - 90²).
    const beam = beamAt('A1 to A2', { offset: { y: 90 } });
    expect(keysAt([round, beam], 'A1 to A2').support_width).toEqual(['240', '240']);
  });

  test('of a skew beam are along its centre line', () => {
    // 6020.8 from A1 to B2. It leaves each column by a side 150 away: 150 × 6020.8 / 4500 = 200.7.
    const { spans } = keysAt([COLUMNS, beamAt('A1 to B2')], 'A1 to B2');
    expect(Number(spans[0])).toBeCloseTo(5619.4, 1);
  });

  test('a beam that passes its last column overhangs', () => {
    expect(keysAt([COLUMNS, beamAt('A1 y-1200 to B1')], 'A1 y-1200 to B1')).toMatchObject({
      spans: ['4200'],
      overhangs: { left: '1050' },
    });
  });

  test('a cantilever runs out from its column, whichever way it points', () => {
    const frame = frameOf([COLUMNS, beamAt('A1 y-1200 to A1')]);
    expect(frame.runs[0]).toMatchObject({ origin: [0, 150], direction: [0, -1], length: 1350 });
    expect(keysOfRun(frame.runs[0], USUAL_SETTINGS)).toMatchObject({
      support: 'cantilever',
      span: '1050',
    });
  });

  test('a beam over one column is two cantilevers', () => {
    const { runs } = frameOf([COLUMNS, beamAt('A1 y-1200 to A1 y+900')]);
    expect(runs.map((run) => keysOfRun(run, USUAL_SETTINGS).span)).toEqual(['1050', '750']);
  });

  test('are counted from the end that is written first', () => {
    const beam = beamAt('A3 to A1', { loads: { dead: [20, 5] } });
    expect(keysAt([COLUMNS, beam], 'A1 to A3').spans).toEqual(['4550', '3550']);
  });
});

describe('beams on beams', () => {
  const secondary = beamAt('A1 x+2000 to B1 x+2000', { id: 'B2', depth: 300 });

  test('a secondary spans between the faces of the main beams, and comes after them', () => {
    const frame = frameOf([COLUMNS, secondary, beamAt(BAY)]);
    const run = runAt(frame, 'A1 x+2000 to B1 x+2000');
    expect(keysOfRun(run, USUAL_SETTINGS)).toMatchObject({
      spans: ['4270'],
      support_width: ['230', '230'],
    });
    expect(rolesOf(runAt(frame, 'A1 to A2'))).toEqual([
      'A1 support',
      'A1 x+2000 carried',
      'A2 support',
    ]);
    expect(frame.runs.indexOf(run)).toBeGreaterThan(frame.runs.indexOf(runAt(frame, 'B1 to B2')));
  });

  test('an edge beam rests on the tips of overhangs', () => {
    const overhanging = beamAt(['A1 y-1200 to B1', 'A2 y-1200 to B2']);
    const edge = beamAt('A1 y-1200 to A2 y-1200', { id: 'B2', depth: 300 });
    const members = [COLUMNS, overhanging, edge];
    expect(keysAt(members, 'A1 y-1200 to A2 y-1200').spans).toEqual(['3770']);
    // To the far face of the edge beam: 1200 + 115 - 150.
    expect(keysAt(members, 'A1 y-1200 to B1').overhangs).toEqual({ left: '1165' });
  });

  test('a beam from a column to a main beam is not a cantilever', () => {
    const main = beamAt('A1 to A2');
    const own = { ...COLUMNS, id: 'C2', at: 'A1 x+2000 y+2000' };
    const propped = beamAt('A1 x+2000 to A1 x+2000 y+2000', { id: 'B2' });
    // 2000 - 115 - 150.
    const keys = keysAt([COLUMNS, own, main, propped], 'A1 x+2000 to A1 x+2000 y+2000');
    expect(keys.spans).toEqual(['1735']);
  });
});

describe('beams that meet end to end', () => {
  const span = (id, at, bars, more = {}) => beamAt(at, { id, bars, ...more });
  const one = span('B1', 'A1 to A2', {
    top: '2-12',
    bottom: '2-16',
    extra_top: { bars: '1-12', extent: 'L/4' },
    stirrups: '8 @ 200',
  });
  const two = span('B2', 'A2 to A3', {
    top: '2-12',
    bottom: '3-16',
    extra_top: { bars: '2-16', extent: 'L/3' },
    stirrups: '8 @ 150',
  });

  test('are one run, whose common bars go through', () => {
    expect(keysAt([COLUMNS, two, one], 'A1 to A3').bars).toEqual({
      top: [{ bars: '2-12' }],
      bottom: [{ bars: '2-16' }, { bars: '1-16', span: '2' }],
      extra_top: [
        { bars: '1-12', extent: 'L/4', support: '1' },
        { bars: '2-16', extent: ['L/4', 'L/3'], support: '2' },
        { bars: '2-16', extent: 'L/3', support: '3' },
      ],
      stirrups: [
        { bars: '8 @ 200', span: '1' },
        { bars: '8 @ 150', span: '2' },
      ],
    });
  });

  test('keep their own loads', () => {
    const left = { ...one, loads: { dead: 10 } };
    const right = { ...two, loads: { dead: 4, live: 6, points: [{ at: 2000, dead: 30 }] } };
    expect(keysAt([COLUMNS, left, right], 'A1 to A3').loads).toEqual({
      dead: ['10', '4'],
      live: ['0', '6'],
      points: [{ at: '2000', dead: '30', on: '2' }],
    });
  });

  test('stay apart if they differ in size or grade, and say so if loaded', () => {
    const loaded = { ...one, loads: { dead: 10 } };
    expect(frameOf([COLUMNS, one, { ...two, concrete: 'M30' }]).runs).toHaveLength(2);
    const [run] = frameOf([COLUMNS, loaded, { ...two, depth: 600 }]).runs;
    expect(run.warnings.join()).toContain('the moment between them at A2 is not worked out');
  });
});

describe('slabs', () => {
  test('run to the outer faces of their beams', () => {
    const [floor] = frameOf([COLUMNS, beamAt(BAY), slabAt('A1 to B2')]).floors;
    expect(areaOf(floor.plan)).toBe(4230 * 4730);
  });

  test('stop on the line where another carries on', () => {
    const beams = beamAt(['A1 to A3', 'B1 to B3', 'A1 to B1', 'A2 to B2', 'A3 to B3']);
    const { floors } = frameOf([COLUMNS, beams, slabAt(['A1 to B2', 'B3 to A2'])]);
    const covered = floors.map(({ plan }) => areaOf(plan));
    // Each also has the other's 115 × 115 corners, over the beams.
    expect(covered).toEqual([4115 * 4730 + 2 * 115 ** 2, 5115 * 4730 + 2 * 115 ** 2]);
  });

  test('have their openings taken out', () => {
    const slab = slabAt('A1 to B2', { openings: 'A1 x+1000 y+1000 to A1 x+1600 y+1900' });
    const [floor] = frameOf([COLUMNS, beamAt(BAY), slab]).floors;
    expect(areaOf(floor.plan)).toBe(4230 * 4730 - 600 * 900);
  });
});
