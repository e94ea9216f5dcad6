// Whatever is remembered from earlier edits, and wherever a build is broken off, it must come out
// as a fresh one does.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scheduleJson } from '../../src/export/json.js';
import { buildSchedule } from '../../src/project/build.js';
import { readProject } from '../../src/project/read.js';
import { incrementalBuilder } from '../../src/web/worker/incremental.js';

const GIVEN = 'bars: { top: 2-12, bottom: 3-12, stirrups: 8 @ 150 }';

/** What may be edited. The first value of each is the one to start from. */
const CHOICES = {
  title: ['Shed', 'Store'],
  gap: ['', '\n\n'],
  settings: [
    '{}',
    '{ wastage: 7 }',
    '{ convention: is2502 }',
    '{ unit_weight: d²/160 }',
    '{ unit_weight: d²/160, wastage: 2, paper: A1 }',
    '{ cover: { slab: 25 } }',
  ],
  bay: [3000, 3300],
  line: ['B', 'Q'],
  concrete: ['M25', 'M30'],
  live: [1.5, 3],
  columnId: ['C1', 'K1'],
  columnPour: ['', 'pour: Lift 1,', 'pour: { date: 2027-03-01 },'],
  beamPour: ['', 'pour: East,', 'pour: West,', 'pour: { name: East, date: 2027-03-15 },'],
  otherPour: ['', 'pour: East,', 'pour: { name: East, date: 2027-04-01 },'],
  slabPour: ['', 'pour: Deck,'],
  beamDepth: [400, 450, 'x'],
  beamBars: [GIVEN, GIVEN.replace('3-12', '2-16'), GIVEN.replace('3-12', '3-12, cranks: 1')],
  // A span that its place contradicts is found only when the beam is fitted.
  span: ['', 'span: 2000,'],
  slab: ['depth: 125', 'depth: 140', 'depth: 125, spanning: cantilever', 'depth: 125, drop: 350'],
  lintel: ['id: L1', 'id: L1, count: 3', 'id: B1, group: Roof', 'id: L1, cover: 200'],
};
const START = Object.fromEntries(Object.entries(CHOICES).map(([key, [first]]) => [key, first]));

const head = (v) => `project: ${v.title}${v.gap}
settings: ${v.settings}
defaults: { concrete: ${v.concrete}, steel: Fe500 }
building:
  grid: { x: [${v.bay}, 2500], y: { A: 0, ${v.line}: 3000 } }
  levels: { Foundation: -1000, Roof: 2500 }`;
const lintel = (v) =>
  `{ ${v.lintel}, type: lintel, opening: 900, bearing: 150, width: 230, depth: 150, bars: { bottom: 2-10, top: 2-8, stirrups: 6 @ 150 } }`;

const drawn = (v) => `${head(v)}
members:
  - ${lintel(v)}
  - { id: F1, type: footing, at: all, pour: Bases, length: 1200, width: 1200, depth: 400, bars: { long: 12 @ 200, short: 12 @ 200 } }
  - { id: ${v.columnId}, ${v.columnPour} type: column, at: all, levels: Foundation to Roof, width: 300, depth: 300, bars: { main: 4-12, ties: 8 @ 150 } }
  - { id: B1, ${v.beamPour} ${v.span} type: beam, at: [A1 to A2, ${v.line}1 to ${v.line}2], levels: Roof, width: 230, depth: ${v.beamDepth}, ${v.beamBars} }
  - { id: B2, ${v.otherPour} type: beam, at: [A2 to A3, A1 to ${v.line}1, A2 to ${v.line}2], levels: Roof, width: 230, depth: 400, ${GIVEN} }
  - { id: W1, type: wall, at: A3 to ${v.line}3, levels: Foundation to Roof, thickness: 150, bars: { vertical: 10 @ 300, horizontal: 8 @ 300 } }
  - { id: S1, ${v.slabPour} type: slab, at: A1 to ${v.line}2, levels: Roof, ${v.slab}, bars: { main: 8 @ 200, cross: 8 @ 200, top: 8 @ 200 } }
`;

const designed = (v) => `${head(v)}
  loads: { roof: { dead: 1, live: ${v.live} } }
members:
  - { id: F1, type: footing, at: all, bearing_capacity: 150 }
  - { id: ${v.columnId}, ${v.columnPour} type: column, at: [A1, A2, ${v.line}1, ${v.line}2], levels: Foundation to Roof, width: 300, depth: 300 }
  - { id: B1, ${v.beamPour} ${v.span} type: beam, at: [A1 to A2, ${v.line}1 to ${v.line}2], levels: Roof, width: 230, depth: ${v.beamDepth}, ${v.beamBars} }
  - ${lintel(v)}
  - { id: B2, ${v.otherPour} type: beam, at: [A1 to ${v.line}1, A2 to ${v.line}2], levels: Roof, width: 230 }
  - { id: S1, ${v.slabPour} type: slab, at: A1 to ${v.line}2, levels: Roof, ${v.slab} }
`;

const everything = (schedule) =>
  JSON.stringify([
    scheduleJson(schedule, true),
    schedule.members.map((member) => [member.views(), member.calculation()]),
    schedule.building.analysis,
  ]);

function fresh(content) {
  try {
    return everything(buildSchedule(readProject([{ name: 'project.yaml', content }])));
  } catch (error) {
    if (!error.problems) throw error;
    return error.problems;
  }
}

const BROKEN_OFF = Symbol();

/** A builder that counts the pieces of work that it does afresh, and can be broken off. */
function watchedBuilder() {
  const seen = { pieces: 0, stages: new Set(), chances: Infinity };
  const build = incrementalBuilder({
    tell: (words) => seen.stages.add(words.replace(/:.*/, '')),
    beginsPiece: () => seen.pieces++,
    mayBreakOff: () => {
      if (--seen.chances <= 0) throw BROKEN_OFF;
    },
  });
  /** Nothing, if it is not finished within so many chances to break off. */
  const spell = (text, chances = Infinity) => {
    Object.assign(seen, { chances, pieces: 0, stages: new Set() });
    try {
      return build(text);
    } catch (error) {
      if (error !== BROKEN_OFF) throw error;
      return undefined;
    }
  };
  return { seen, spell, soFar: build.soFar };
}

const edits = fc.record({
  change: fc.oneof(
    ...Object.entries(CHOICES).map(([key, values]) =>
      fc.constantFrom(...values.map((value) => ({ [key]: value }))),
    ),
  ),
  chances: fc.constantFrom(1, 3, 10, Infinity),
  isOvertaken: fc.constantFrom(false, false, false, true),
});

it.each([
  ['with its bars given', drawn, 14],
  ['that is designed', designed, 7],
])('builds a building %s as if afresh, after any run of edits', (_, textOf, numRuns) => {
  const { spell } = watchedBuilder();
  const outcomes = new Set();
  let values = START;
  const property = fc.property(edits, ({ change, chances, isOvertaken }) => {
    const text = textOf({ ...values, ...change });
    let built = spell(text, chances);
    if (isOvertaken) return;
    while (!built) built = spell(text, chances);
    const { problems, schedule } = built;
    expect(schedule ? everything(schedule) : problems).toEqual(fresh(text));
    outcomes.add(Boolean(schedule));
    if (schedule) values = { ...values, ...change };
  });
  fc.assert(property, {
    seed: 20,
    numRuns: numRuns * (process.env.RUNS ?? 1),
    endOnFailure: true,
  });
  expect(outcomes).toContain(true);
});

it('reports a fault again at each build, at the line where it now stands', () => {
  const { spell } = watchedBuilder();
  const linesOf = (edit) => spell(drawn({ ...START, ...edit })).problems.map(({ line }) => line);
  expect(linesOf({})).toEqual([]);
  // B1 is on the 11th line, and S1 on the 14th.
  expect(new Set(linesOf({ span: 'span: 2000,' }))).toEqual(new Set([11]));
  expect(new Set(linesOf({ span: 'span: 2000,', gap: '\n\n' }))).toEqual(new Set([13]));
  expect(linesOf({ slab: 'depth: 125, drop: 350' })).toEqual([14]);
  expect(linesOf({ slab: 'depth: 125, drop: 350', gap: '\n' })).toEqual([15]);
});

it('redoes only what an edit changes, and has a beam ready before the joints are checked', () => {
  const { seen, spell, soFar } = watchedBuilder();
  let values = { ...START, beamPour: 'pour: East,' };
  const edit = (change) => {
    values = { ...values, ...change };
    return spell(designed(values));
  };
  edit({});
  const inAll = seen.pieces;

  for (const change of [
    { title: 'Store' },
    { settings: '{ wastage: 7 }' },
    { beamPour: 'pour: { name: West, date: 2027-03-15 },' },
    { columnPour: 'pour: Lift 1,' },
  ]) {
    edit(change);
    expect([seen.pieces, [...seen.stages]]).toEqual([0, []]);
  }
  const { entries } = edit({ lintel: 'id: L1, count: 3' });
  expect([seen.pieces, [...seen.stages]]).toEqual([1, ['Detailing member 1 of 1']]);
  expect(entries[2].map(({ pour }) => pour)).toEqual([{ name: 'West', date: '2027-03-15' }]);
  expect(edit({ columnId: 'K1' }).entries[1][0].id).toMatch(/^K1/);
  expect(seen.pieces).toBe(0);
  edit({ beamBars: CHOICES.beamBars[1] });
  expect(seen.pieces).toBeLessThan(inAll);

  const text = designed({ ...values, beamDepth: 450 });
  while (soFar().stage === undefined || seen.chances > 0) spell(text, 1);
  const [early] = soFar().membersOf(2);
  expect(soFar().membersOf(5)).toEqual([]);
  expect(early.bars).toBe(spell(text).entries[2][0].bars);
  expect(seen.stages).toContain('Checking the joints');
});
