import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { areaOf } from '../../src/common/regions.js';
import { balconyAt, bayAt, partAt, piecesUnder } from '../../src/web/plan/aiming.js';
import { snapped, storeyOf } from '../../src/web/plan/aiming.js';
import { carried, fitted, toBuilding, toScreen } from '../../src/web/plan/camera.js';
import { boxRound } from '../../src/web/plan/geometry.js';
import { incrementalBuilder } from '../../src/web/worker/incremental.js';
import { flagsOf } from '../../src/web/worker/plan/flags.js';
import { planOf } from '../../src/web/worker/plan/survey.js';
import { standing } from '../support/plan.js';

const sample = (name) => readFileSync(`samples/${name}.yaml`, 'utf8');
const building = (...members) => `building:
  grid: { x: [4000, 3000], y: [5000] }
  levels: { Base: -1500, Plinth: 0, Roof: 3000 }
defaults: { concrete: M25, steel: Fe500 }
members:
${members.map((member) => `  - { ${member} }\n`).join('')}`;
const pieceOf = (text, id, at) =>
  planOf(text).pieces.find((piece) => piece.id === id && (!at || piece.at === at));
const boxOf = (...which) => boxRound(pieceOf(...which).outline).flat();

describe('what the plan draws', () => {
  it('has the places of the clinic, through its anchors and merges', () => {
    const text = sample('clinic');
    // Twelve crossings, less the corner at C4 that the skew beam cuts off.
    expect(standing(text, 'column', 'Roof')).toHaveLength(11);
    expect(standing(text, 'footing', 'Foundation').slice(-2)).toEqual(['F2 B2', 'F2 B3']);
    expect(standing(text, 'footing', 'Foundation')).toHaveLength(11);
    // 230 x 450 and turned, so that its depth lies along y.
    expect(boxOf(text, 'C2', 'A1')).toEqual([-115, -225, 115, 225]);
    // From C3 to B4 is 3000 by 3300, and the beam is 230 wide.
    const skew = pieceOf(text, 'PB1', 'C3 to B4').outline;
    expect(areaOf([skew])).toBeCloseTo(230 * Math.hypot(3000, 3300), 0);
  });

  it('has each kind of foundation, and the walls of the sump', () => {
    const text = sample('foundations');
    const count = (type, level = 'Foundation') => standing(text, type, level).length;
    const types = ['pile-cap', 'pile', 'footing', 'combined-footing', 'raft', 'retaining-wall'];
    expect(types.map((type) => count(type))).toEqual([3, 2 + 4 + 3, 6, 1, 2, 1]);
    expect(count('wall', 'Plinth')).toBe(4);
    // 1800 x 1500 at C4 (13500, 7500), moved 200 towards B.
    expect(boxOf(text, 'F4', 'C4')).toEqual([12600, 6550, 14400, 8050]);
  });

  it('has the openings of the house in its slab, and leaves its lintels out', () => {
    const text = sample('house');
    expect(pieceOf(text, 'S1').holes).toHaveLength(2);
    expect(standing(text, 'stair', 'First floor')).toEqual(['ST1 B2 to A3']);
    expect(pieceOf(text, 'L1')).toBeUndefined();
  });

  it('has an L column as an L', () => {
    const text = building('id: C1, type: column, at: A1, levels: Roof, size: L 600 x 600 x 230');
    expect(Math.abs(areaOf([pieceOf(text, 'C1').outline]))).toBeCloseTo(600 ** 2 - 370 ** 2, 0);
  });

  it('has a half-made building, which the engine refuses', () => {
    const text = building(
      'id: B1, type: beam, at: [A1 to A3, A1 to Z9], levels: Roof, size: 230 x, bars: { top: 3- }',
      'id: F1, type: footing, at: B2',
      'id: W1, type: wall, at: B1 to B3, levels: Roof',
      'id: X1, type: bem, at: A1',
    );
    const plan = planOf(text);
    expect(plan.pieces.map(({ id, at }) => `${id} ${at}`)).toEqual([
      'B1 A1 to A3',
      'F1 B2',
      'W1 B1 to B3',
    ]);
    expect(plan.marks.slice(0, 2).map(({ hasSize }) => hasSize)).toEqual([false, false]);
  });

  it('has each row of a schedule by storeys at its own level', () => {
    const row = 'id: C1, type: column, at: A1, levels: Base to Roof';
    const text = building(
      `${row}, group: Plinth, size: 400 x 400`,
      `${row}, group: Roof, size: 300 x 300`,
    );
    expect(planOf(text).pieces.map(({ member, level }) => [member, level])).toEqual([
      [0, 'Plinth'],
      [1, 'Roof'],
    ]);
  });

  it('is nothing while the grid cannot be read', () => {
    expect(planOf(building().replace('4000', 'wide'))).toBeUndefined();
    expect(planOf('members: [')).toBeUndefined();
  });
});

describe('what a tap means', () => {
  const storey = storeyOf(
    planOf(
      building(
        'id: C1, type: column, at: all, levels: Base to Roof, size: 300 x 300',
        'id: B1, type: beam, at: [A1 to A3, A1 x+1500 to B1 x+1500], levels: Roof, size: 230 x 450',
        'id: S1, type: slab, at: A1 to B3, levels: Roof',
      ),
    ),
    'Roof',
  );
  const under = (point, reach) => piecesUnder(storey, point, reach);

  it('is the uppermost piece, and a slender one that is narrowly missed', () => {
    expect(under([4000, 50], 0).map(({ id }) => id)).toEqual(['C1', 'B1', 'S1']);
    expect(under([5500, 300], 200).map(({ id }) => id)).toEqual(['B1', 'S1']);
    expect(under([5500, 400], 200).map(({ id }) => id)).toEqual(['S1']);
  });

  it('is the bay between the grid lines and a secondary beam', () => {
    expect(bayAt(storey, [2000, 100]).flat()).toEqual([1500, 0, 4000, 5000]);
    expect(bayAt(storey, [2000, -100])).toBeUndefined();
  });

  it('is the span between columns', () => {
    const [beam] = under([2500, 0], 0);
    expect(partAt(storey, beam, [2500, 0]).flat()).toEqual([0, 0, 4000, 0]);
  });

  it('is a balcony outside the nearest edge, from whichever side', () => {
    expect(balconyAt(storey, [5000, 200], 1200).flat()).toEqual([4000, -1200, 7000, 0]);
    expect(balconyAt(storey, [7400, 2000], 900).flat()).toEqual([7000, 0, 7900, 5000]);
  });

  it('snaps to a line, the middle of a bay or a round figure', () => {
    expect(snapped(storey, [5420, 4910], 100)).toEqual([5500, 5000]);
    expect(snapped(storey, [2940, -1230], 100)).toEqual([2900, -1200]);
  });

  it('stays under the fingers as they pinch', () => {
    const camera = fitted(
      [
        [0, 0],
        [7000, 5000],
      ],
      [390, 400],
    );
    const pinched = carried(camera, [100, 120], [150, 200], 2);
    const [x, y] = toScreen(pinched, toBuilding(camera, [100, 120]));
    expect([x, y, pinched.scale]).toEqual([
      expect.closeTo(150),
      expect.closeTo(200),
      2 * camera.scale,
    ]);
  });
});

describe('flags', () => {
  const flags = (text) => flagsOf(text, incrementalBuilder()(text));
  const COLUMNS = 'id: C1, type: column, at: [A1, A2], levels: Base to Roof, size: 300 x 300';
  const TIED = `${COLUMNS}, bars: { main: 4-16, ties: 8 @ 150 }`;
  const BEAM = 'id: B1, type: beam, levels: Roof, size: 230 x 450';
  const BARS = 'bars: { top: 2-12, bottom: 2-12, stirrups: 8 @ 150 }';

  it('are none on a sound building', () => {
    expect(flags(building(TIED, `${BEAM}, at: A1 to A2, ${BARS}`))).toEqual([]);
  });

  it('put a refusal at the end that nothing holds', () => {
    const [flag, ...others] = flags(building(TIED, `${BEAM}, at: B2 to B3, ${BARS}`));
    expect(flag).toMatchObject({ level: 'Roof', at: 'B2', point: [4000, 5000], member: 1 });
    expect(flag.words[0]).toContain('Nothing holds it at B2');
    expect(others).toEqual([]);
  });

  it('put a value that cannot be read on its member, at each of its levels', () => {
    const found = flags(building(`${COLUMNS}, bars: { main: lots }`));
    expect(found.map(({ level, at }) => `${level} ${at}`)).toEqual(['Plinth A1', 'Roof A1']);
  });

  it('put a member that fails a check at its middle', () => {
    const [flag, ...others] = flags(
      building(TIED, `${BEAM}, at: A1 to A2, ${BARS}, loads: { live: 60 }`),
    );
    expect(flag).toMatchObject({ level: 'Roof', point: [2000, 0], member: 1 });
    expect(others).toEqual([]);
  });

  it('put what the verifier finds at its joint', () => {
    // Three 25s cannot pass between eight 20s in a 230 column, and so fall short of their Ld.
    const crowded = TIED.replace('300 x 300', '230 x 230').replace('4-16', '8-20');
    const heavy = `${BEAM.replace('Roof', 'Plinth')}, at: A1 to A2, ${BARS.replace('2-12', '3-25')}`;
    const short = flags(building(crowded, heavy)).filter(({ words }) =>
      /past the face of C1/.test(words),
    );
    expect(short.map(({ level, point }) => `${level} ${point}`)).toEqual([
      'Plinth 0,0',
      'Plinth 4000,0',
    ]);
  });
});
