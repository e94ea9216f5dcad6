import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Misread } from '../../src/input/misread.js';
import { readNotation } from '../../src/input/notation.js';
import { InputError } from '../../src/input/problems.js';
import { DIMENSIONS, readQuantity } from '../../src/input/units.js';
import { buildSchedule } from '../../src/project/build.js';
import { openProject } from '../../src/project/read.js';
import { BAR_TABLES } from '../../src/rebar/tables.js';
import { workbookOf } from '../support/tables.js';

const seed = 456;
const PIECES = [
  ...'0123456789 -+@/()x.,;\'"#ØTRLe\t\n:{}[]&*',
  '16',
  '150',
  'mm',
  ' m',
  'nos',
  'c/c',
  '1/2',
  'kN',
  'Total',
  '1e308',
  '__proto__',
  'constructor',
  'ज',
];
const scraps = (most) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength: most }).map((pieces) => pieces.join(''));

const isRolled = ({ diameter, mass }) =>
  Number.isInteger(diameter) && diameter >= 4 && diameter <= 60 && mass > 0;

test('any notation gives sound bars or a refusal', () => {
  fc.assert(
    fc.property(scraps(10), fc.constantFrom(...Object.values(BAR_TABLES)), (typed, table) => {
      const read = readNotation(typed, table);
      if (read instanceof Misread) return !/NaN|undefined/.test(read.message + read.fix);
      return (
        read.groups.every(
          ({ count = 1, size }) =>
            Number.isInteger(count) && count > 0 && (table.sizes.includes(size) || isRolled(size)),
        ) && read.zones.every(({ spacing }) => spacing >= 25)
      );
    }),
    { seed, numRuns: 10_000 },
  );
});

test('any quantity gives a finite number or a refusal', () => {
  fc.assert(
    fc.property(scraps(7), fc.constantFrom(...Object.values(DIMENSIONS)), (typed, dimension) => {
      const read = readQuantity(typed, dimension);
      return read instanceof Misread
        ? !/NaN|undefined/.test(read.message + read.fix)
        : Number.isFinite(read.value);
    }),
    { seed, numRuns: 10_000 },
  );
});

test('a length reads back however it is spelt', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99_999 }), (mm) => {
      const spellings = [
        `${mm}`,
        `${mm / 1000} m`,
        `${mm / 10}cm`.replace('.', ','),
        mm.toLocaleString('en-IN'),
        `${mm.toLocaleString('en-US')} mm`,
      ];
      return spellings.every((typed) => readQuantity(typed, DIMENSIONS.length).value === mm);
    }),
    { seed, numRuns: 1000 },
  );
});

async function expectResultOrLocatedErrors(source) {
  try {
    const project = await openProject([source]);
    const { summary, warnings } = buildSchedule(project);
    expect(Number.isFinite(summary.weight)).toBe(true);
    expect([...warnings, ...project.readings].join()).not.toMatch(/NaN|undefined|Infinity/);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.problems.length).toBeGreaterThan(0);
    for (const { file, line, column } of error.problems)
      expect([file, line >= 1, column >= 1]).toEqual([source.name, true, true]);
    expect(error.message).not.toMatch(/NaN|undefined/);
  }
}

test.each(
  Object.entries({
    'bars.csv':
      'Title\nMember,Mark,Dia,No. of members,Bars in each,Length (m),Shape,A,B,Total length,Weight\nB1,01,16,2,3,4.4,,,,26.4,41.7\n,02,T12,,2,,11,300,900,,\nTotal,,,,,,,,,26.4,\n',
    'members.csv':
      'ID;Type;Size;Spans;Bottom bars;Bottom hooks;Top bars;Stirrup dia;Stirrup spacing\nB1;beam;230x450;4,5 m;2-16;90;2-12;8;150\n',
    'forces.csv':
      'Label,Story,Width_mm,Depth_mm,Span_m,Mu_max_kNm,Mu_min_kNm,Vu_max_kN\nB1,G,230,450,4.15,21.8,-3.2,22.3\n',
    'project.yaml':
      'settings: { wastage: 3% }\ndefaults: { steel: Fe500 }\nmembers:\n  - id: L\n    type: bars\n    bars: [{ diameter: 12, count: 4, length: 2 m }]\n',
  }),
)('a damaged %s gives a result or located errors', async (name, sound) => {
  const edits = fc.array(fc.tuple(fc.nat(sound.length), fc.nat(4), scraps(2)), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(edits, (changes) => {
      const content = changes.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        sound,
      );
      return expectResultOrLocatedErrors({ name, content });
    }),
    { seed, numRuns: 200 },
  );
});

test('a damaged workbook gives a result or located errors', async () => {
  const { name, content } = await workbookOf({
    Bars: [
      ['Dia', 'Qty', 'Length'],
      [16, 4, 4400],
    ],
  });
  await fc.assert(
    fc.asyncProperty(fc.nat(content.length - 1), fc.nat(255), fc.boolean(), (at, byte, cut) =>
      expectResultOrLocatedErrors({
        name,
        content: cut ? content.slice(0, at) : content.with(at, byte),
      }),
    ),
    { seed, numRuns: 50 },
  );
});
