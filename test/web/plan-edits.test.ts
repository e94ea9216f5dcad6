import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readProject } from '../../src/project/read.js';
import { contentsOf } from '../../src/web/document/contents.js';
import { editPlan } from '../../src/web/worker/plan/edits.js';
import { planOf } from '../../src/web/worker/plan/survey.js';
import { commentsIn, edited, picked, place, remark, remove, standing } from '../support/plan.js';

// Lines 1, 2 and 3 are at 0, 4200 and 7200; A and B at 0 and 4500.
const STARTER = readFileSync('templates/building.yaml', 'utf8');
const HOUSE = readFileSync('samples/house.yaml', 'utf8');
const [A1, A2, A3] = [0, 4200, 7200].map((x) => [x, 0]);
const [B1, B2, B3] = [0, 4200, 7200].map((x) => [x, 4500]);
const BOTH = ['Plinth', 'Roof'];

const membersOf = (text) => contentsOf(text).members;
const placesOf = (text, id) =>
  membersOf(text)
    .filter((member) => member.id === id)
    .map(({ at, levels }) => [String(at), String(levels)]);
const stands = (text) =>
  expect(readProject([{ name: 'a.yaml', content: text }]).building).toBeDefined();
const named = (levels) =>
  Object.entries(levels).map(([name, figure]) => ({ name, figure, was: name }));
const setOut = (changes) => ({
  kind: 'set out',
  x: { bays: ['4200', '3000'] },
  y: { bays: ['4500'] },
  levels: named({ Foundation: '-1500', Plinth: '0', Roof: '3200' }),
  defaults: {},
  ...changes,
});

describe('placing', () => {
  it('draws a building from nothing, with no loads or bars of its own making', () => {
    const text = edited(
      'project: Shed\nmembers:\n',
      setOut({ defaults: { concrete: 'M25' } }),
      place('column', 'C1', undefined, BOTH, '300 x 300'),
      place('footing', 'F1', undefined, ['Foundation']),
      place('beam', 'B1', undefined, ['Roof'], '230 x 450'),
      place('slab', 'S1', [A1, B2], ['Roof'], '125'),
      place('slab', 'S1', [A2, B3], ['Roof']),
    );
    const runs = ['A1 to A3', 'B1 to B3', 'A1 to B1', 'A2 to B2', 'A3 to B3'];
    expect(membersOf(text)).toEqual([
      { id: 'C1', type: 'column', size: '300 x 300', at: 'all', levels: 'Foundation to Roof' },
      { id: 'F1', type: 'footing', at: 'all' },
      { id: 'B1', type: 'beam', size: '230 x 450', at: runs, levels: 'Roof' },
      { id: 'S1', type: 'slab', depth: '125', at: 'A1 to B3', levels: 'Roof' },
    ]);
  });

  it('keeps "all" while the others take their places for its whole height', () => {
    const text = edited(STARTER, place('column', 'C2', [B2], BOTH, '300 x 450'));
    expect(placesOf(text, 'C1')).toEqual([['all', 'Foundation to Roof']]);
    expect(standing(text, 'column', 'Roof')).toContain('C2 B2');
  });

  it('keeps the column under one that takes only the top storey from "all"', () => {
    const text = edited(STARTER, remark('C2', 'column', 'B2', ['Roof']));
    expect(standing(text, 'column', 'Plinth')).toContain('C1 B2');
    expect(standing(text, 'column', 'Roof').slice(-2)).toEqual(['C1 B3', 'C2 B2']);
    expect(membersOf(text).at(-1).bars).toEqual({ main: '8-12', ties: '8 @ 150' });
    stands(text);
  });

  it('spells "all" out to remove a place, and leaves the footings to follow', () => {
    const text = edited(STARTER, remove('column', 'B3', BOTH));
    expect(placesOf(text, 'C1')).toEqual([['A1,A2,A3,B1,B2', 'Foundation to Roof']]);
    expect(placesOf(text, 'F1')).toEqual([['all', 'undefined']]);
    expect(standing(text, 'footing', 'Foundation')).toHaveLength(5);
  });

  it('gives one span of a run another mark at one level', () => {
    const text = edited(STARTER, remark('B2', 'beam', 'A1 to A3', ['Roof'], [A2, A3]));
    expect(placesOf(text, 'B1')).toEqual([
      ['A1 to A3,B1 to B3,A1 to B1,A2 to B2,A3 to B3', 'Plinth'],
      ['A1 to A2,B1 to B3,A1 to B1,A2 to B2,A3 to B3', 'Roof'],
    ]);
    expect(placesOf(text, 'B2')).toEqual([['A2 to A3', 'Roof']]);
    stands(text);
  });

  it('makes a member one again when its levels agree again', () => {
    const parted = edited(STARTER, remove('beam', 'A2 to B2', ['Roof']));
    expect(placesOf(parted, 'B1')).toHaveLength(2);
    const whole = edited(parted, place('beam', 'B1', [B2, A2], ['Roof']));
    expect(membersOf(whole)).toEqual(membersOf(STARTER));
  });

  it("gives one level's bars to the other members of its mark", () => {
    const parted = edited(STARTER, remove('beam', 'A2 to B2', ['Roof']));
    const heavier = parted.replace('bottom: 3-12', 'bottom: 3-16');
    const text = edited(heavier, { kind: 'match', member: 2, level: 'Plinth' });
    expect(membersOf(text).flatMap(({ bars }) => bars.bottom ?? [])).toEqual(['3-16', '3-16']);
    expect(placesOf(text, 'B1')).toEqual(placesOf(parted, 'B1'));
  });

  it('names a point off the grid from its nearest crossing', () => {
    const text = edited(
      STARTER,
      place(
        'beam',
        'B2',
        [
          [1800, 4500],
          [1800, 0],
        ],
        ['Roof'],
        '230 x 300',
      ),
    );
    expect(placesOf(text, 'B2')).toEqual([['A1 x+1800 to B1 x+1800', 'Roof']]);
    stands(text);
  });

  it('opens the slab over a stair, and for a slab within it', () => {
    const text = edited(
      STARTER,
      place('stair', 'ST1', [B2, [6600, 900]], ['Roof'], '160 x 250 x 150'),
      place('slab', 'S2', [A1, [1500, 1500]], ['Roof'], '110'),
    );
    const [slab, stair] = membersOf(text).slice(3);
    expect(slab.openings).toEqual(['A2 y+900 to B3 x-600', 'A1 to A1 x+1500 y+1500']);
    expect(stair).toMatchObject({
      at: 'B2 to A3 x-600 y+900',
      levels: 'Plinth to Roof',
      riser: '160',
    });
  });

  it('fills an opening that its own slab is placed in', () => {
    const open = edited(STARTER, { kind: 'open', corners: [A2, B3], level: 'Roof' });
    expect(membersOf(open)[3].openings).toBe('A2 to B3');
    expect(membersOf(edited(open, place('slab', 'S1', [A2, B3], ['Roof'])))).toEqual(
      membersOf(STARTER),
    );
    const closed = edited(open, {
      kind: 'close',
      ...picked(open, 'opening', 'A1 to B3', ['Roof']),
    });
    expect(membersOf(closed)).toEqual(membersOf(STARTER));
  });

  it('adds a balcony to an outline', () => {
    const outlined = STARTER.replace('at: A1 to B3 ', 'outline: [A1, A3, B2, B1] ');
    const text = edited(outlined, place('slab', 'S1', [[0, -1200], A2], ['Roof']));
    expect(membersOf(text)[3].outline.toSorted()).toEqual([
      'A1 y-1200',
      'A2',
      'A2 y-1200',
      'A3',
      'B1',
      'B2',
    ]);
  });

  it('places a member that came from a schedule with no place', () => {
    const listed = `${STARTER}  - { id: B7, type: beam, count: 2, size: 230 x 380, bars: { top: 2-10 } }\n`;
    const text = edited(listed, place('beam', 'B7', [A1, B1], ['Roof']));
    expect(membersOf(text).at(-1)).toEqual({
      ...{ id: 'B7', type: 'beam', size: '230 x 380', bars: { top: '2-10' } },
      ...{ at: 'A1 to B1', levels: 'Roof' },
    });
  });

  it('changes no member that shares its places by an anchor', () => {
    const text = edited(HOUSE, remove('beam', 'C1 to C4', ['Plinth']));
    expect(standing(text, 'beam', 'Plinth')).not.toContain('PB1 C1 to C4');
    for (const level of ['First floor', 'Roof'])
      expect(standing(text, 'beam', level)).toEqual(standing(HOUSE, 'beam', level));
    expect(commentsIn(text)).toEqual(commentsIn(HOUSE));
  });

  it('keeps the comments within a list of places, and a place that it cannot read', () => {
    const list =
      'at:\n      - A1 to A3 # front\n      - B1 to B9 # to check\n      - A1 to B1 # side';
    const before = STARTER.replace(/at: \[A1 to A3.*/, list);
    const text = edited(before, remove('beam', 'A1 to A3', BOTH, [A2, A3]));
    expect(text).toContain(list.replace('A1 to A3', 'A1 to A2'));
  });

  it.each([
    [place('beam', 'B1', [A1, A1], ['Roof']), 'two different ends'],
    [place('slab', 'S2', [A1, A3], ['Roof']), 'opposite corners'],
    [place('beam', 'C1', [A1, B2], ['Roof']), 'C1 is the mark of a column'],
    [place('beam', ' ', [A1, B2], ['Roof']), 'Type a mark'],
    [place('column', 'C2', undefined, BOTH), 'No place is free'],
    [{ kind: 'open', corners: [A1, B2], level: 'Plinth' }, 'No slab is there'],
    [setOut({ x: { bays: ['4.2'] } }), 'Along x'],
    [setOut({ levels: named({ Base: '0', Top: '3' }) }), '3 mm from'],
    [setOut({ levels: [{ name: 'Up to here', figure: '0' }] }), 'cannot be a name'],
    [{ kind: 'copy', from: 'Roof', to: 'plinth', height: '3000', isTypical: true }, 'named twice'],
  ])('refuses what it cannot do, and says why: %#', (edit, words) => {
    expect(editPlan({ text: STARTER, edit }).refusal).toContain(words);
  });
});

describe('the grid and the levels', () => {
  it('changes nothing that was not changed', () => {
    expect(edited(STARTER, setOut({}))).toBe(STARTER);
  });

  it('renames a level through members, groups and loads, and nothing else', () => {
    const levels = named({ Foundation: '-1200', Plinth: '0', 'First floor': '3000', Roof: '6000' });
    const [x, y] = [{ bays: ['4200', '2700', '3900'] }, { bays: ['4800', '3600'] }];
    const text = edited(
      HOUSE,
      setOut({ x, y, levels: levels.with(3, { ...levels[3], name: 'Terrace' }) }),
    );
    const withoutSpaces = (file) => file.replace(/\s/g, '');
    expect(withoutSpaces(text)).toBe(withoutSpaces(HOUSE.replace(/(?<!# )Roof/g, 'Terrace')));
  });

  it('renames grid lines through the places', () => {
    const lines = [
      { name: 'P', figure: '0', was: 'A' },
      { name: 'A', figure: '4500', was: 'B' },
    ];
    const text = edited(STARTER.replace('A2 to B2', 'A2 y-900 to B2'), setOut({ y: { lines } }));
    expect(String(membersOf(text)[2].at)).toBe(
      'P1 to P3,A1 to A3,P1 to A1,P2 y-900 to A2,P3 to A3',
    );
    expect(commentsIn(text)).toEqual(commentsIn(STARTER));
  });

  it('keeps the comments between bays', () => {
    const before = STARTER.replace(/x: \[4200.*/, 'x:\n      - 4200 # hall\n      - 3000 # shop');
    const text = edited(before, setOut({ x: { bays: ['4200', '3300', '2000'] } }));
    expect(text).toContain('- 4200 # hall\n      - 3300 # shop\n      - 2000\n');
  });

  it('keeps columns whole when the lowest level goes, and another comes between', () => {
    const levels = [...named({ Plinth: '0', Roof: '3200' }), { name: 'Loft', figure: '2000' }];
    expect(placesOf(edited(STARTER, setOut({ levels })), 'C1')).toEqual([
      ['all', 'Plinth to Roof'],
    ]);
  });

  it('takes a level away with its members, and brings the columns down', () => {
    const text = edited(STARTER, setOut({ levels: named({ Foundation: '-1500', Plinth: '0' }) }));
    expect(membersOf(text).map(({ id, levels }) => [id, levels])).toEqual([
      ['F1', undefined],
      ['C1', 'Foundation to Plinth'],
      ['B1', 'Plinth'],
    ]);
    expect(commentsIn(text)).toEqual(commentsIn(STARTER));
    stands(text);
  });
});

describe('copying a floor', () => {
  const copy = (from, to, height, isTypical = true) => ({
    kind: 'copy',
    from,
    to,
    height,
    isTypical,
  });

  it('adds a typical floor on top, and the columns rise to it', () => {
    const text = edited(STARTER, copy('Roof', 'Top', '3 m'));
    expect(planOf(text).levels.at(-1)).toEqual({ name: 'Top', top: 6200 });
    expect(membersOf(text).map(({ levels }) => String(levels))).toEqual([
      'undefined',
      'Foundation to Top',
      'Plinth,Roof,Top',
      'Roof,Top',
    ]);
    stands(text);
  });

  it('makes copies that have entries of their own', () => {
    const text = edited(STARTER, copy('Roof', 'Top', '3000', false));
    expect(placesOf(text, 'S1').map(([, levels]) => levels)).toEqual(['Roof', 'Top']);
    expect(placesOf(text, 'C1').map(([, levels]) => levels)).toEqual([
      'Foundation to Roof',
      'Roof to Top',
    ]);
    stands(text);
  });

  it('lifts the roof of the house over a second floor', () => {
    const text = edited(HOUSE, copy('First floor', 'Second floor', '3000'));
    expect(planOf(text).levels.map(({ top }) => top)).toEqual([-1200, 0, 3000, 6000, 9000]);
    for (const type of ['column', 'beam', 'slab', 'stair', 'opening']) {
      expect(standing(text, type, 'Second floor')).toEqual(standing(HOUSE, type, 'First floor'));
      expect(standing(text, type, 'Roof')).toEqual(standing(HOUSE, type, 'Roof'));
    }
    stands(text);
  });

  it('replaces the beams and slabs of a level that is there', () => {
    const text = edited(HOUSE, copy('Roof', 'First floor'));
    for (const type of ['column', 'beam', 'slab'])
      expect(standing(text, type, 'First floor')).toEqual(standing(HOUSE, type, 'Roof'));
    stands(text);
  });
});

describe('any run of edits', () => {
  const LEVELS = ['L1', 'L2', 'L3'];
  const HEAD = `# The top
building:
  grid: { x: [4000, 4000], y: [4000, 4000] }  # the grid
  levels: { Base: 0, L1: 3000, L2: 6000, L3: 9000 }
members:
`;
  const PLAIN = `${HEAD}  # Columns
  - id: C1
    type: column
    at: all  # everywhere
    levels: Base to L3  # all the way
  # Beams
  - id: B1
    type: beam
    at:
      - A1 to A3  # front
      - A1 to C1  # side
    levels: L1 to L3
  - { id: S1, type: slab, at: A1 to C3, levels: [L1, L2] }  # a slab
`;
  const ANCHORED = `${PLAIN.replace('- id: B1', '- &beam\n    id: B1').replace('L1 to L3', 'L1 to L2')}  - { <<: *beam, id: B2, levels: L3 }  # merged\n`;

  // The model: each crossing, span and bay of each level, and the mark that it has.
  const at = (i, j) => [4000 * i, 4000 * j];
  const all = (count) => [...Array(count).keys()];
  const each = (columns, rows, cell) =>
    all(columns).flatMap((i) => all(rows).map((j) => cell(i, j)));
  const CELLS = [
    ...each(3, 3, (i, j) => ({ type: 'column', points: [at(i, j)] })),
    ...each(2, 3, (i, j) => ({ type: 'beam', points: [at(i, j), at(i + 1, j)] })),
    ...each(3, 2, (i, j) => ({ type: 'beam', points: [at(i, j), at(i, j + 1)] })),
    ...each(2, 2, (i, j) => ({ type: 'slab', points: [at(i, j), at(i + 1, j + 1)] })),
  ];
  const isBetween = (corners, point) =>
    [0, 1].every((axis) => {
      const figures = corners.map((corner) => corner[axis]);
      return point[axis] >= Math.min(...figures) && point[axis] <= Math.max(...figures);
    });
  const piecesOn = (plan, { type, points }, level) =>
    plan.pieces.filter(
      (piece) =>
        piece.type === type &&
        piece.level === level &&
        points.every((point) => isBetween(piece.place.points, point)) &&
        !piece.holes.some((hole) => points.every((point) => isBetween(hole, point))),
    );
  const marksIn = (text) => {
    const plan = planOf(text);
    const marks = (level) =>
      CELLS.map((cell) =>
        piecesOn(plan, cell, level)
          .map(({ id }) => id)
          .join(),
      );
    return Object.fromEntries(LEVELS.map((level) => [level, marks(level)]));
  };

  const step = fc.record({
    kind: fc.constantFrom('place', 'place', 'remove', 'mark', 'copy', 'part'),
    cell: fc.oneof(fc.nat(CELLS.length - 1), fc.constantFrom(0, 9, 21, 24)),
    number: fc.integer({ min: 1, max: 3 }),
    levels: fc.shuffledSubarray(LEVELS, { minLength: 1 }),
  });

  /** The edit that a step stands for, which is also made in the model. */
  function played({ kind, cell, number, levels }, text, model) {
    const { type, points } = CELLS[cell];
    const id = `${type[0].toUpperCase()}${number}`;
    const [piece] = piecesOn(planOf(text), CELLS[cell], levels[0]);
    if (kind === 'copy' && levels.length > 1) {
      const [from, to] = levels;
      const passed = LEVELS.filter((level) => level === to || (level > from && level < to));
      CELLS.forEach((other, i) => {
        if (other.type !== 'column') model[to][i] = model[from][i];
        else for (const level of passed) model[level][i] ||= model[from][i];
      });
      return { kind, from, to, isTypical: number > 1 };
    }
    if (!piece || kind === 'place' || kind === 'copy') {
      for (const level of levels) model[level][cell] = id;
      return place(type, id, points, levels);
    }
    if (kind === 'part') return { kind, member: piece.member, level: levels[0] };
    const own = levels.filter((level) => model[level][cell] === piece.id);
    for (const level of own) model[level][cell] = kind === 'mark' ? id : '';
    const part = type === 'column' ? undefined : points;
    return { kind, id, member: piece.member, place: piece.place, part, levels: own };
  }

  it('leaves each place with the mark that it was given, and every comment in its order', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(PLAIN, ANCHORED),
        fc.array(step, { maxLength: 10 }),
        (start, steps) => {
          const model = marksIn(start);
          let text = start;
          for (const next of steps) {
            text = edited(text, played(next, text, model));
            expect(marksIn(text)).toEqual(model);
            expect(commentsIn(text)).toEqual(commentsIn(start));
            // The engine refuses two members with one mark at one level.
            const claims = planOf(text).marks.flatMap(({ id, levels }) =>
              levels.map((level) => id + level),
            );
            expect(new Set(claims).size).toBe(claims.length);
          }
        },
      ),
      { seed: 20, numRuns: 40 * Number(process.env.RUNS ?? 1) },
    );
  });
});
