import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { massTolerance } from '../../../src/export/xlsx/reconciliation/rolling-margin.js';
import {
  billCell,
  billed,
  built,
  cellBeside,
  cellUnder,
  doneCell,
  job,
  logged,
  rateCell,
  reconciled,
} from '../../support/billing.js';
import { givenBeam, valueOf } from '../../support/outputs.js';

const near = (...figures) => figures.map((figure) => expect.closeTo(figure, 6));

/** Types into a workbook, saves it, and builds a project over it. */
async function rebuilt({ book }, edits, project = job()) {
  for (const [cell, value] of edits(book)) cell.value = value;
  return built(project, new Uint8Array(await book.xlsx.writeBuffer()));
}

const nothing = () => [];
const kept = ({ book }) => book.getWorksheet('Kept entries')?.getColumn(2).values.slice(6, -1);

describe('the abstracts', () => {
  const figure = (book, heading, ...line) =>
    valueOf(cellUnder(book.getWorksheet('Abstracts'), heading, ...line)) || 0;

  it('give weight by size for each floor, pour and type, with laps and chairs apart', async () => {
    const { book } = await built(job());
    const sizes = (...line) =>
      ['Ø8', 'Ø12', 'Ø16', 'Steel'].map((size) => figure(book, `${size} (kg)`, ...line));
    expect(sizes('Foundation', 'Subtotal')).toEqual(near(39.5, 444, 0, 483.5));
    expect(sizes('Footings', 'Loose bars')).toEqual(near(39.5, 444, 0, 483.5));
    expect(sizes('Loose bars', 'Roof')).toEqual(near(331.8, 0, 328.64, 660.44));
    expect(sizes('Total')).toEqual(near(371.3, 444, 328.64, 1143.94));
    expect(sizes('Bars, less laps')).toEqual(near(355.5, 444, 316, 1115.5));
    expect(sizes('Laps')).toEqual(near(0, 0, 12.64, 12.64));
    expect(sizes('Chairs')).toEqual(near(15.8, 0, 0, 15.8));
  });

  it('leave loose bars out of the steel for each m³', async () => {
    const loose = { id: 'L', type: 'bars', bars: [{ diameter: 12, count: 100, length: 5000 }] };
    const { book } = await built({ members: [givenBeam('B1', { count: 2 }), loose] });
    const concrete = 2 * 4.46 * 0.23 * 0.5;
    const beams = figure(book, 'Steel (kg)', 'No group', 'Beam');
    expect(figure(book, 'Steel (kg)', 'Total')).toBeCloseTo(beams + 444, 6);
    expect(figure(book, 'Concrete (m³)', 'Total')).toBeCloseTo(concrete, 6);
    expect(figure(book, 'Steel (kg/m³)', 'Total')).toBeCloseTo(beams / concrete, 6);
  });

  it('add up to the whole, as do the measurements, whatever the names', async () => {
    const name = fc.constantFrom(undefined, 'Roof', '1', '01', 'B*', 'Total', 'a "b"');
    // Groups may differ only in letter case, but pours may not.
    const metres = fc.integer({ min: 1, max: 12 });
    const member = fc.oneof(
      { arbitrary: fc.record({ group: name, pour: name, metres }), weight: 3 },
      fc.record({ group: fc.constant('roof'), pour: fc.constant('Slab'), metres }),
    );
    const property = fc.asyncProperty(
      fc.array(member, { minLength: 1, maxLength: 6 }),
      async (all) => {
        const members = all.map(({ metres, ...names }, i) => ({
          id: `L${i}`,
          type: 'bars',
          ...names,
          bars: [{ diameter: 12, count: 10, length: 1000 * metres }],
        }));
        const whole = all.reduce((sum, { metres }) => sum + 10 * metres * 0.888, 0);
        const { book } = await built({ members });
        const sheet = book.getWorksheet('Abstracts');
        const totals = sheet
          .getRows(1, sheet.rowCount)
          .filter((row) => row.getCell(1).value === 'Total' && row.getCell(2).value === null);
        expect(totals.map((row) => valueOf(row.getCell(4)))).toEqual(
          near(whole, whole, whole, whole),
        );
        const measured = cellUnder(book.getWorksheet('Measurements'), 'Quantity', 'All pours');
        expect(valueOf(measured)).toBeCloseTo(whole, 6);
      },
    );
    await fc.assert(property, { seed: 15, numRuns: 8 });
  });
});

describe('the running bill', () => {
  const twoBills = (book) => [
    [billCell(book, 'Footings'), 1],
    [doneCell(book, 'Roof'), 'yes'],
    [rateCell(book), 70],
  ];

  it('has the billed pours as previous, and those only done as this bill', async () => {
    const { book } = await rebuilt(await built(job()), twoBills);
    expect(valueOf(cellBeside(book.getWorksheet('Bill'), 'Bill no.'))).toBe(2);
    expect(billed(book, 'Quantity', 'Fe500 Ø8 bars (kg)')).toEqual(near(355.5, 39.5, 316));
    expect(billed(book, 'Amount', 'Total')).toEqual(near(70 * 1143.94, 70 * 483.5, 70 * 660.44));
  });

  it('pays nothing for what is switched off, and a line its own rate', async () => {
    const { book } = await rebuilt(await built(job()), (old) => [
      ...twoBills(old),
      [cellUnder(old.getWorksheet('Bill'), 'Paid for?', 'Laps (kg)'), 'no'],
      [cellUnder(old.getWorksheet('Bill'), 'Rate', 'Chairs (kg)'), 50],
    ]);
    expect(billed(book, 'Quantity', 'Of which paid for (kg)')).toEqual(near(1131.3, 483.5, 647.8));
    expect(billed(book, 'Amount', 'Total')[2]).toBeCloseTo(70 * 632 + 50 * 15.8, 6);
  });

  it('keeps previous through revisions, and pays each change once', async () => {
    const twelves = ({ book }) => billed(book, 'Quantity', 'Fe500 Ø12 bars (kg)');
    // Each bar more is 5 m × 0.888 = 4.44 kg.
    const second = await rebuilt(await built(job()), twoBills, job({ footingBars: 110 }));
    expect(twelves(second)).toEqual(near(488.4, 444, 44.4));
    expect(second.notes).toEqual([expect.stringMatching(/"Footings".*into bill 2/)]);

    const again = await rebuilt(second, nothing, job({ footingBars: 110 }));
    expect([twelves(again), again.notes]).toEqual([near(488.4, 444, 44.4), []]);

    const issued = await rebuilt(
      again,
      (book) => [[billCell(book, 'Roof'), 2]],
      job({ footingBars: 105 }),
    );
    expect(twelves(issued)).toEqual(near(488.4, 444, 44.4));
    const number = (book) => [[cellBeside(book.getWorksheet('Bill'), 'Bill no.'), 3]];
    const third = await rebuilt(issued, number, job({ footingBars: 105 }));
    expect(twelves(third)).toEqual(near(466.2, 488.4, -22.2));
  });

  it('keeps previous when a billed pour is renamed, and its size has gone', async () => {
    const revised = job({ footings: 'Pads', size: 16 });
    const { book, notes } = await rebuilt(await built(job()), twoBills, revised);
    expect(billed(book, 'Quantity', 'Fe500 Ø12 bars (kg)')).toEqual(near(0, 444, -444));
    expect(billed(book, 'Amount', 'Total')[1]).toBeCloseTo(70 * 483.5, 6);
    expect(notes.join()).toContain('marks against "Footings"');
  });

  it('says so if a pour that is done, and has no bill number, changes', async () => {
    const done = (book) => [[doneCell(book, 'Footings'), new Date('2027-03-05')]];
    const { book, notes } = await rebuilt(await built(job()), done, job({ footingBars: 110 }));
    expect(billed(book, 'Quantity', 'Fe500 Ø12 bars (kg)')).toEqual(near(488.4, 0, 488.4));
    expect(notes).toEqual([expect.stringContaining('"Footings", marked as done')]);
  });
});

describe('the reconciliation', () => {
  it.each([
    [8, 0.07],
    [10, 0.07],
    [12, 0.05],
    [16, 0.05],
    [20, 0.03],
  ])('allows a batch of %i mm to be out by %f', (diameter, share) =>
    expect(massTolerance(diameter)).toBe(share),
  );

  it('balances each size, and judges its samples', async () => {
    const sample = (length, weight) => ({
      'Sample length (m)': length,
      'Sample weight (kg)': weight,
    });
    const { book } = await rebuilt(await built(job()), (old) => {
      const line = (heading) => cellUnder(old.getWorksheet('Reconciliation'), heading, 'Fe500', 12);
      return [
        [doneCell(old, 'Footings'), 'Yes'],
        [doneCell(old, 'Roof'), 'No'],
        ...logged(old, 0, {
          Steel: 'fe 500',
          Diameter: 12,
          'Delivered (kg)': 1000,
          ...sample(1, 0.9),
        }),
        ...logged(old, 1, { Diameter: 12, 'Transferred out (kg)': 100, ...sample(1, 0.95) }),
        ...logged(old, 2, { Diameter: 12, 'Transferred in (kg)': 30 }),
        ...logged(old, 3, { Diameter: 'mixed', 'Delivered (kg)': 7 }),
        [line('Stock (kg)'), 400],
        [line('Cut pieces (kg)'), 50],
        [line('Scrap (kg)'), 16],
      ];
    });
    const twelve = (heading) => reconciled(book, heading, 'Fe500', 12);
    // 1000 + 30 − 100 = 930 received; less 444, 400, 50 and 16 is 20. The allowance is 22.2.
    const headings = [
      'Received',
      'Used, by schedule',
      'Not accounted for',
      'Wastage',
      'Over the allowance',
    ];
    expect(headings.map((name) => twelve(`${name} (kg)`))).toEqual(near(930, 444, 20, 36, 13.8));
    expect([twelve('Wastage'), twelve('Rolling margin')]).toEqual(near(36 / 444, 1.85 / 1.776 - 1));
    expect(twelve('Samples')).toBe('Within');
    const checks = [0, 1, 3].map((nth) => valueOf(logged(book, nth, { Check: '' })[0][0]));
    expect(checks).toEqual(['Within', 'OUTSIDE', 'WHAT SIZE?']);
    expect(reconciled(book, 'Delivered (kg)', 'Total')).toBe(1007);
  });
});

describe('what was typed', () => {
  const entryOf = (book, nth, title) => logged(book, nth, { [title]: '' })[0][0].value;

  it('keeps dates, text and formulas, with their references following the cells', async () => {
    const date = new Date('2027-03-05');
    const { book, notes } = await rebuilt(await built(job()), (old) => {
      const [[first]] = logged(old, 2, { 'Delivered (kg)': 0 });
      return [
        ...logged(old, 2, { 'Challan, supplier or site': '007', Date: date, Diameter: 25 }),
        [first, { formula: '1200+300', result: 1500 }],
        ...logged(old, 5, {
          Diameter: 8,
          'Delivered (kg)': { formula: `${first.address}/2`, result: 750 },
        }),
      ];
    });
    const [[moved]] = logged(book, 0, { 'Delivered (kg)': 0 });
    expect([entryOf(book, 0, 'Challan, supplier or site'), entryOf(book, 0, 'Date')]).toEqual([
      '007',
      date,
    ]);
    expect(moved.value).toEqual({ formula: '1200+300', result: 1500 });
    expect(entryOf(book, 1, 'Delivered (kg)')).toEqual({
      formula: `${moved.address}/2`,
      result: 750,
    });
    expect(reconciled(book, 'Delivered (kg)', 'Fe500', 25)).toBe(1500);
    expect(notes).toEqual([]);
  });

  it.each(['Summary!D10*2', 'MyRate*2', 'SUM(Schedule!A:A)'])(
    'keeps the value of =%s, and shows its text',
    async (formula) => {
      const next = await rebuilt(await built(job()), (old) => [
        [rateCell(old), { formula, result: 64 }],
      ]);
      expect([rateCell(next.book).value, kept(next)]).toEqual([64, [`=${formula}`]]);
      expect(next.notes).toEqual([expect.stringContaining('1 formula')]);
    },
  );

  it('is shown while it has no cell, and goes back when it has one', async () => {
    const rate = (book) => cellUnder(book.getWorksheet('Bill'), 'Rate', 'Fe500 Ø12 bars (kg)');
    const stock = (book) =>
      cellUnder(book.getWorksheet('Reconciliation'), 'Stock (kg)', 'Fe500', 12);
    const edits = (book) => [
      [rate(book), 66],
      [stock(book), 120],
    ];
    const without = await rebuilt(await built(job()), edits, job({ size: 10 }));
    expect([kept(without), stock(without.book).value]).toEqual([[66], 120]);
    expect(without.notes).toEqual([expect.stringContaining('Kept entries')]);
    const back = await rebuilt(await rebuilt(without, nothing, job({ size: 10 })), nothing);
    expect([rate(back.book).value, kept(back)]).toEqual([66, undefined]);
  });

  it('is not taken for pounds when the units change', async () => {
    const edits = (book) => logged(book, 0, { Diameter: 12, 'Delivered (kg)': 1000 });
    const next = await rebuilt(await built(job()), edits, job({ settings: { units: 'imperial' } }));
    expect([reconciled(next.book, 'Delivered (lb)', 'Total'), kept(next)]).toEqual([0, [1000]]);
  });

  it("follows the project's wastage until another is typed", async () => {
    const summary = (book) => book.getWorksheet('Summary');
    const ordered = ({ book }) => valueOf(cellUnder(summary(book), 'With wastage (kg)', 'Total'));
    const project = job({ settings: { wastage: '3%' } });
    const untyped = await rebuilt(await built(job()), nothing, project);
    expect([ordered(untyped), untyped.remarks]).toEqual([expect.closeTo(1.03 * 1143.94, 6), []]);
    const typed = await rebuilt(
      untyped,
      (book) => [[cellBeside(summary(book), 'Wastage'), 0.1]],
      project,
    );
    expect(ordered(await rebuilt(typed, nothing, project))).toBeCloseTo(1.1 * 1143.94, 6);
  });

  it('names the sheets with other changes, and a workbook of another job', async () => {
    const edits = (book) => [
      [cellUnder(book.getWorksheet('Schedule'), 'Bars in each', 1), 7],
      [book.addWorksheet('Mine').getCell('A1'), 'notes'],
      [rateCell(book), 70],
    ];
    const { notes } = await rebuilt(await built(job()), edits, job({ project: 'Other' }));
    expect(notes).toEqual([
      expect.stringContaining('a workbook of "Job"'),
      expect.stringContaining('on Schedule and Mine'),
    ]);
  });
});
