import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { buildSchedule } from '../../src/project/build.js';
import { projectSchema } from '../../src/project/json-schema.js';
import { readProject } from '../../src/project/read.js';
import { contentsOf } from '../../src/web/document/contents.js';
import { withReading } from '../../src/web/table/adding.js';
import { PASTED, pastedSheet, scheduleTexts, tabbed } from '../../src/web/table/clipboard.js';
import { tableOf } from '../../src/web/table/schedule.js';
import { tableWords } from '../../src/web/ui/table-words.js';
import { tableCalls } from '../../src/web/worker/tables/index.js';
import { offersFor } from '../../src/web/worker/tables/offers.js';

const schema = projectSchema();
const { interpret, combine, isHeaded } = tableCalls;
const EMPTY = 'defaults: { concrete: M25, steel: Fe500 }\nmembers:\n';
const cells = (rows) => rows.trim().replace(/ *\| */g, '\t');
const sheetOf = (rows, merges = []) => pastedSheet({ text: cells(rows), merges });

function read(rows, { text = EMPTY, told = [], choices = {}, leftOut = [], merges = [] } = {}) {
  const book = { file: PASTED, warnings: [], sheets: [sheetOf(rows, merges)] };
  return interpret({ book, choices, told, leftOut, text });
}

function pasted(rows, text = EMPTY) {
  const reading = read(rows, { text });
  expect([...reading.problems, ...reading.faults]).toEqual([]);
  return withReading(text, PASTED, reading, schema);
}

/** Says what some columns are, by their letters, as the page's lists do. */
function telling(rows, meanings, more = {}) {
  const { columns } = read(rows, more).tables[0];
  const told = columns
    .filter(({ letter }) => meanings[letter])
    .map(({ sheet, index, heading, letter }) => ({
      sheet,
      index,
      heading,
      meaning: meanings[letter],
    }));
  return read(rows, { ...more, told });
}

const barsOf = (...contents) => {
  const sources = contents.map((content, i) => ({
    name: `${i}.${content.includes('\t') ? 'tsv' : 'yaml'}`,
    content,
  }));
  return buildSchedule(readProject(sources))
    .members.map(({ id, group, count, rows }) =>
      JSON.stringify([id, group, count, rows.map((row) => [row.cutLength, row.weight])]),
    )
    .sort();
};

const SCHEDULE = `
Beam no. | Clear span (mm) | Support width | Size (mm) | | Bottom bars | | Top bars | | Stirrups
 | | | B | D | Straight | Curtailed (0.7L) | Straight | Extra left (L/4) |
B1, B2 | 4000 | 300 | 230 | 450 | 2-16 | 1-12 | 2-12 | 1-12 | 8 @ 150
B3 | 3000 | " | 230 | 380 | 2-12 | - | 2-12 | - | 8 @ 200`;

describe('pasted rows', () => {
  it('give the bars that the same file gives the command', () => {
    for (const rows of [
      SCHEDULE,
      // One way, so that its long bars are distribution bars.
      'Slab | Lx | Ly | Thickness | Support width | Short span | Long span\nS1 | 2000 | 5000 | 125 | 230 | 10 @ 150 | 8 @ 250',
      // Its bars end at the roof.
      'Column | Floor | Height | Size | Main bars | Ties\nC1 | First floor to roof | 3000 | 300 x 450 | 8-16 | 8 @ 150',
    ])
      expect(barsOf(pasted(rows))).toEqual(barsOf(EMPTY, cells(rows).replace('"', '-do-')));
  });

  it('show how each column of a two-row heading was understood', () => {
    const { columns } = read(SCHEDULE).tables[0];
    expect(columns.slice(5, 9).map(({ title, meaning }) => `${title}: ${meaning}`)).toEqual([
      'Bottom bars Straight: Bottom bars',
      'Bottom bars Curtailed (0.7L): Curtailed bottom bars (0.7L)',
      'Top bars Straight: Top bars',
      'Top bars Extra left (L/4): Extra top bars (left, L/4)',
    ]);
  });

  it('repeat a cell that was merged down', () => {
    const rows =
      'Beam | Span | Size | Stirrups | Bottom\nB1 | 3000 | 230 x 450 | 8 @ 125 | 2-16\nB2 | 3500 | 230 x 450 | | 3-16';
    const { members } = read(rows, { merges: [{ row: 2, column: 3, rows: 2 }] });
    expect(members[1].bars).toEqual({ stirrups: '8 @ 125', bottom: '3-16' });
  });

  it('are refused until a column of bars is named, and then have those bars', () => {
    const rows = 'Beam | Span | Size | Bottom | Addl\nB1 | 3000 | 230 x 450 | 2-16 | 1-12';
    const refused = read(rows);
    expect(refused.tables[0].columns.map(({ isFaulty }) => isFaulty).lastIndexOf(true)).toBe(4);
    expect(tableWords(refused.problems[0].fix)).toMatch(/^Choose which they are from its list/);
    expect(telling(rows, { E: 'Extra top right' }).members[0].bars.extra_top).toEqual({
      bars: '1-12',
      support: 'right',
    });
    expect(telling(rows, { E: 'ignore' }).members[0].bars).toEqual({ bottom: '2-16' });
  });

  it('can be told what their columns are when no heading is understood', () => {
    const rows = 'Naam | Mota | Kitne | Lamba\nA | 12 | 10 | 2500';
    const meanings = { A: 'Bar mark', B: 'Diameter', C: 'No. of bars', D: 'Cut length' };
    expect(telling(rows, meanings).members[0].bars).toMatchObject([
      { mark: 'A', diameter: '12', count: '10', length: '2500' },
    ]);
  });

  it('with no headings, guess only what their cells leave in no doubt', () => {
    const rows =
      'B1 | 3.5 | 230 x 450 | 2-16 | 2-12 | 8 @ 150 | 7\nB2 | 4 | 230 x 450 | 3-16 | 2-12 | 8 @ 125 | 9';
    expect(isHeaded(sheetOf(rows))).toBe(false);
    expect(read(rows).problems.map(({ column }) => column)).toEqual([2, 4, 5, 7]);
    const told = telling(rows, { B: 'span (m)', D: 'bars.bottom', E: 'bars.top', G: 'ignore' });
    expect(told.problems).toEqual([]);
    expect(told.members[0]).toEqual({
      id: 'B1',
      type: 'beam',
      span: '3.5 m',
      width: '230',
      depth: '450',
      bars: { bottom: '2-16', top: '2-12', stirrups: '8 @ 150' },
    });
  });

  it('leave out a row that is unticked', () => {
    const { members } = read(SCHEDULE, { leftOut: [`row 3 of ${PASTED}`] });
    expect(members.map(({ id }) => id)).not.toContain('B1');
  });

  it.each(['beam', 'slab', 'column', 'footing', 'wall'])(
    'read each choice for a %s as it says',
    (type) => {
      const [usual, pieces] = offersFor(type);
      for (const { meaning, words } of [...usual.meanings.slice(1), ...pieces.meanings]) {
        const isCounted = /beam|column/.test(type) && !/stirrups|ties/i.test(meaning);
        const bars = isCounted || /starters|end_bars/.test(meaning) ? '2-12' : '8 @ 150';
        const isBars = /^bars\.\w+$|^[A-Z]/.test(meaning);
        const rows = `Mark | Type | End cover | Xyz\nM1 | ${type} | 40 | ${isBars ? bars : '12'}`;
        const column = read(rows, { told: [{ index: 3, heading: 'Xyz', meaning }] }).tables[0]
          .columns[3];
        const key = /^[a-z]/.test(meaning)
          ? /(\w+)( .*)?$/.exec(meaning.replace(/^.*\./, ''))[1]
          : words.split(' ')[0];
        const said =
          { id: 'mark', group: 'floor', count: 'nos', extra_bottom: 'curtailed' }[key] ?? key;
        expect
          .soft(column.meaning?.toLowerCase(), meaning)
          .toContain(said.toLowerCase().replace('_', ' '));
      }
    },
  );
});

const PLAN = `building:
  grid: { x: [4200], y: [3600] }
  levels: { Foundation: -1500, Plinth: 0, Roof: 3200 }
defaults: { concrete: M25, steel: Fe500 }
members:
  - { id: F1, type: footing, at: all, size: 1500 x 1500 x 400, bars: { long: 12 @ 150, short: 12 @ 150 } }
  - id: C1
    type: column
    at: all
    levels: Foundation to Roof
    size: 300 x 300
    bars: { main: 4-16, ties: 8 @ 150 }
  - id: B1     # all round
    type: beam
    at: [A1 to A2, B1 to B2, A1 to B1, A2 to B2]
    levels: [Plinth, Roof]
  - { id: S1, type: slab, at: A1 to B2, levels: Roof }
`;
const BEAM_BARS = 'Beam | Size | Bottom | Top | Stirrups\nB-1 | 230 x 450 | 3-12 | 2-12 | 8 @ 150';
const SLAB_BARS = 'Slab | Thickness | Short span | Long span\nS1 | 125 | 10 @ 150 | 8 @ 175';

describe('rows for members that are on the plan', () => {
  it('give them their bars, as the command does with two files', () => {
    const text = pasted(SLAB_BARS, pasted(BEAM_BARS, PLAN));
    expect(parse(text).members.map(({ id }) => id)).toEqual(['F1', 'C1', 'B1', 'S1']);
    expect(text).toContain('B1     # all round\n    type: beam\n');
    // The panel is nearly square, so its long bars are no mere distribution bars.
    expect(parse(text).members[3].bars).toEqual({ main: '10 @ 150', cross: '8 @ 175' });
    expect(barsOf(text)).toEqual(barsOf(PLAN, cells(BEAM_BARS), cells(SLAB_BARS)));
  });

  it('share a member out among storeys, and find each again in a revision', () => {
    const rows = (bars) =>
      `Beam | Floor | Size | Bottom | Top | Stirrups\nB1 | Plinth | 230 x 380 | 2-12 | 2-12 | 8 @ 200\nB1 | Roof | 230 x 450 | ${bars} | 2-12 | 8 @ 150`;
    const text = pasted(SLAB_BARS, pasted(rows('3-12'), PLAN));
    expect(barsOf(text)).toEqual(barsOf(PLAN, cells(rows('3-12')), cells(SLAB_BARS)));
    expect(read(rows('3-16'), { text })).toMatchObject({
      members: [],
      differences: ['B1 (Roof): bottom 3-12 becomes 3-16.'],
    });
  });

  it('list all that they would replace', () => {
    const rows = 'Column | Size | Main bars\nC1 | 300 x 450 | 6-16';
    expect(read(rows, { text: PLAN }).differences).toEqual([
      'C1: main 4-16 becomes 6-16; depth 300 becomes 450; kept as they are: ties.',
    ]);
    expect(parse(pasted(rows, PLAN)).members[1]).toMatchObject({ width: 300, depth: 450 });
    expect(pasted(rows, PLAN)).not.toContain('300 x 300');
  });
});

describe('a table that is copied out and pasted back', () => {
  const copied = (text, type) => tabbed(scheduleTexts(tableOf(contentsOf(text), schema, type)));

  it.each(['beam', 'slab', 'column', 'footing', 'lintel', 'wall', 'stair', 'pile'])(
    'gives the same %s, or says that it cannot',
    (type) => {
      const text = readFileSync(`templates/${type}.yaml`, 'utf8');
      const { rows, columns } = tableOf(contentsOf(text), schema, type);
      const reading = read(copied(text, type), { text: 'members:\n' });
      const isRich = /[{[]/.test(scheduleTexts({ rows, columns, type }).join());
      expect([...reading.problems, ...reading.faults, ...reading.warnings].length > 0).toBe(isRich);
      if (!isRich) expect(barsOf(withReading('members:\n', PASTED, reading))).toEqual(barsOf(text));
    },
  );

  it('changes nothing in the project that it came from', () => {
    const [building, designed] = ['building', 'torsion-beam'].map((name) =>
      readFileSync(`templates/${name}.yaml`, 'utf8'),
    );
    for (const [text, type] of [
      [pasted(SCHEDULE), 'beam'],
      [building, 'beam'],
      [building, 'slab'],
      [designed, 'beam'],
    ])
      expect(read(copied(text, type), { text })).toMatchObject({
        members: [],
        differences: [],
        problems: [],
      });
  });
});

describe('several project files', () => {
  const joined = (...texts) => combine(texts.map((text, i) => ({ name: `${i}.yaml`, text }))).text;
  const beam = (id) =>
    `members:\n- id: ${id}   # as drawn\n  type: beam\n  span: 3000\n  support_width: 230\n  bars: { bottom: 2-12, top: 2-10 }\n`;

  it('keep their own defaults and their comments', () => {
    const files = [
      `project: Shop\ndefaults: { concrete: M25, size: 230 x 450, bars: { stirrups: 8 @ 150 } }\n${beam('B1')}`,
      `# Rear block\ndefaults: { concrete: M30, size: 300 x 600, cover: 40, bars: { stirrups: 10 @ 200 } }\n${beam('B2')}`,
      'settings: { wastage: 3 }\ndefaults: { steel: Fe500 }\n',
    ];
    const text = joined(...files);
    expect(barsOf(text)).toEqual(barsOf(...files));
    expect(text.match(/# as drawn|# Rear block/g)).toHaveLength(3);
    expect(parse(text)).toMatchObject({ settings: { wastage: 3 }, defaults: { steel: 'Fe500' } });
  });

  it('join the places in one to the bars in another', () => {
    const bars = `members:
  - { id: B1, type: beam, size: 230 x 450, bars: { bottom: 3-12, top: 2-12, stirrups: 8 @ 150 } }
  - { id: S1, type: slab, depth: 125, bars: { main: 10 @ 150, cross: 8 @ 175 } }\n`;
    expect(barsOf(joined(bars, PLAN))).toEqual(barsOf(bars, PLAN));
  });

  it('are refused where the command would refuse them, or something would be lost', () => {
    const whole = (id) => `defaults: { concrete: M25, steel: Fe500, size: 230 x 450 }\n${beam(id)}`;
    expect(() => joined(whole('B1'), whole('B1'))).toThrow(/already the id/);
    expect(() => joined(whole('B1'), whole('&name B2'))).toThrow(/1.yaml cannot be joined/);
  });
});
