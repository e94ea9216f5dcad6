import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/input/problems.js';
import { projectOf, steelOf } from '../support/schedules.js';

const seed = 456;
const RUNS = Number(process.env.RUNS ?? 1);

const SCRAPS = [
  ...['', '', '-', '-do-', 'NIL', '0', '150', '1e308', '2-12', '8@100', '8@', '300x450', 'x'],
  ...['B1', 'C1 to C3', 'C9-C1', 'Total', 'Ground floor', 'Roof', 'Top', 'Left', 'L/4', 'L/0'],
  ...['Dia', 'Spacing', 'Size', 'Footing', 'Station', 'Type', 'Ast', '(m)', '"2-12\n8@100"'],
  ...['__proto__', 'constructor', 'ज'],
];

const SOUND = {
  tiers: [
    'Beam,Span,Size,,Top,,,Bottom,Stirrups,,',
    ',,B,D,Left,Mid,Right,,Dia,Ends L/4,Mid',
    'B1 & B2,4000,230,450,3-16,2-16,3-16,2-16,8,100,200',
  ],
  across: [
    'Column,Height,Footing,,,Ground floor,,First floor,,Ties',
    ',,Size,Depth,Steel,Size,Bars,Size,Bars,',
    'C1,3000,1800x1500,450,12@150,230x450,6-20,-do-,6-16,8@150',
  ],
  turned: [
    'Floor,Column,C1,C2',
    'Ground,Size,300x450,300x300',
    ',Height,3000,-do-',
    ',Steel,8-20,4-20',
    ',Ties,8@150,8@200',
  ],
  slab: [
    'Slab,Size,Thk,Type,Short,Bent up,Long,Top X 0.3L',
    'S1,3000x4000,125,Two way,10@300,10@300,8@150 alt. bent up,8@200',
  ],
  labelled: [
    'Beam,Size,Span,Face,Left,Mid,Right,Stirrups',
    'B1,230x450,4000,Top,2-16 (TH) + 1-12 (EXT),2-16,3-16,8@150',
    ',,,Bottom,2-16,3-16,2-16,',
  ],
  staad: [
    'Beam,Size,L/C,Dist m,Fx kN,Fy kN,Mz kNm',
    '1,230x450,3,0,0,60,45',
    ',230x450,,2,0,0,-30',
  ],
  stations: [
    'Story,Column,Size,Height,Case,Station,P,M3',
    'L1,C1,300x450,3000,U,0,-900,40',
    'L1,C1,300x450,3000,V,3000,-300,-60',
  ],
};

test.each(Object.entries(SOUND))(
  'a damaged schedule (%s) gives members or located errors',
  (_, lines) => {
    const edit = fc.tuple(fc.nat(lines.length), fc.nat(11), fc.constantFrom(...SCRAPS));
    const property = fc.property(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (edits, twice) => {
        const rows = [...lines, ''].map((line) => line.split(','));
        for (const [row, column, scrap] of edits) rows[row][column] = scrap;
        const table = rows.map((cells) => cells.join());
        try {
          const { members, warnings, readings } = projectOf(
            twice ? [table, ['Mark,Cover,Depth', 'B1,30,450']] : [table],
          );
          expect(members.length).toBeGreaterThan(0);
          expect([...warnings, ...readings].join()).not.toMatch(/NaN|undefined|\[object/);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          for (const { line, column } of error.problems)
            expect([line >= 1, column >= 1]).toEqual([true, true]);
          expect(error.message).not.toMatch(/NaN|undefined|\[object/);
        }
      },
    );
    expect(projectOf([lines]).warnings).toEqual([]);
    fc.assert(property, { seed, numRuns: 80 * RUNS });
  },
);

test('a column of bars under any heading is scheduled, or refused', () => {
  const words = [
    'Top',
    'Bottom',
    'Extra',
    'Left',
    'Mid',
    'Support',
    'Bars',
    'Layer 2',
    'Side',
    'Links',
    'L/4',
    'Zone',
    'Misc',
  ];
  const headings = fc.uniqueArray(fc.constantFrom(...words), { maxLength: 3 });
  const property = fc.property(headings, (heading) => {
    const table = [
      `Beam,Span,Size,Top,Bottom,Stirrups,${heading.join(' ')}`,
      'B1,4000,230x450,2-12,2-16,8@150,2-10',
    ];
    try {
      const [{ bars }] = steelOf(projectOf([table]));
      const sizes = new Set(bars.map((bar) => JSON.parse(bar)[1]));
      expect(sizes).toEqual(new Set([8, 10, 12, 16]));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/column [D-G]/);
    }
  });
  fc.assert(property, { seed, numRuns: 60 * RUNS });
});
