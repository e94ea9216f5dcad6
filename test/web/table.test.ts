import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { projectSchema } from '../../src/project/json-schema.js';
import { contentsOf } from '../../src/web/document/contents.js';
import { split } from '../../src/web/document/split.js';
import { cellOf } from '../../src/web/table/cells.js';
import { withBlock, withFilledDown, withNewRows } from '../../src/web/table/changes.js';
import { withoutRows, withTyped } from '../../src/web/table/changes.js';
import { asHtml, pastedBlock, textsOf } from '../../src/web/table/clipboard.js';
import { faultsOfRow } from '../../src/web/table/faults.js';
import { membersByType, tableOf } from '../../src/web/table/schedule.js';

const schema = projectSchema();
const tableIn = (text, type = 'beam', added = []) => tableOf(contentsOf(text), schema, type, added);
const membersOf = (text) => parse(text, { schema: 'failsafe' }).members;
const spotOf = (table, row, heading) => {
  const column = table.columns.findIndex((each) => each.heading === heading);
  expect(column, heading).toBeGreaterThanOrEqual(0);
  return { row, column };
};
const cellAt = (text, row, heading, type = 'beam') => {
  const table = tableIn(text, type);
  return cellOf(table.columns[spotOf(table, row, heading).column], table.rows[row]);
};
const typed = (text, row, heading, entry, type = 'beam') => {
  const table = tableIn(text, type);
  const spot = spotOf(table, row, heading);
  return withTyped(text, table, { from: spot, to: spot }, entry).text;
};

const BEAMS = `# Block A
defaults:
  concrete: M25
  span: 3000
  flange: { width: 900, thickness: 120 }
  bars: { stirrups: 8 @ 150 }
members:
  - id: B1            # over the porch
    type: beam
    centres: [4200, 3000]
    width: 230
    depth: 450        # see revision C
    bars:
      bottom: { bars: 3-16, hooks: 90 }
      extra_top:
        - { bars: 2-12, support: left, extent: L/4 }   # at the column
        - { bars: 1-16, support: right }
  - {id: S1, type: slab, depth: 125}
  # The rear beam
  - id: B2
    type: beam
    width: 300
    bars: {top: 2-10}
`;

describe('the table of members', () => {
  it("has a consultant's columns, with At and Levels in place of spans in a building", () => {
    const headings = (text, type) => tableIn(text, type).columns.map(({ heading }) => heading);
    const bars = 'Bottom,Curtailed bottom,Top,Extra top,Extra top left,Extra top right,Stirrups';
    expect(headings(readFileSync('templates/building.yaml', 'utf8'), 'beam').join()).toBe(
      `Mark,At,Levels,Width,Depth,${bars},Concrete,Steel,Cover`,
    );
    expect(headings(readFileSync('templates/beam.yaml', 'utf8'), 'beam').join()).toBe(
      `Mark,Floor,Nos,Width,Depth,Clear span,Support width,Dead load,Live load,${bars},Concrete,Steel,Cover`,
    );
  });

  it('shows as defaults only those that the member takes', () => {
    expect(cellAt(BEAMS, 0, 'Stirrups')).toMatchObject({ text: '8 @ 150', isDefault: true });
    expect(cellAt(BEAMS, 1, 'Clear span')).toMatchObject({ text: '3000', isDefault: true });
    // B1 has centres in its place.
    expect(cellAt(BEAMS, 0, 'Clear span').text).toBe('');
    expect(cellAt(BEAMS, 0, 'Centres')).toMatchObject({ text: '4200; 3000', isDefault: false });
  });

  it('changes one value, and leaves every other character', () => {
    expect(typed(BEAMS, 0, 'Depth', '600')).toBe(BEAMS.replace('depth: 450', 'depth: 600'));
    expect(typed(BEAMS, 0, 'Extra top left', '3-12 (L/3)')).toBe(
      BEAMS.replace('2-12, support: left, extent: L/4', '3-12, support: left, extent: L/3'),
    );
  });

  it('edits a member that others take by an anchor, and leaves them as they were', () => {
    const text =
      'members:\n  - &first { id: B1, type: beam, depth: 450 }\n  - { <<: *first, id: B2 }\n';
    const edited = typed(text, 0, 'Depth', '600');
    expect([0, 1].map((row) => cellAt(edited, row, 'Depth').text)).toEqual(['600', '450']);
  });

  it('keeps the rest of a default mapping when one of its keys is typed', () => {
    expect(membersOf(typed(BEAMS, 1, 'Flange width', '1000'))[2].flange).toEqual({
      width: '1000',
      thickness: '120',
    });
  });

  it('takes brackets after links for their zone, and after a slab’s top bars for their extent', () => {
    const zones = '8 @ 100 (L/4) / 200 / 100 (L/4)';
    expect(membersOf(typed(BEAMS, 1, 'Stirrups', zones))[2].bars.stirrups).toBe(zones);
    expect(membersOf(typed(BEAMS, 0, 'Top', '8 @ 200 (L/5)', 'slab'))[1].bars.top).toEqual({
      bars: '8 @ 200',
      extent: 'L/5',
    });
  });

  it('never changes a value that a cell cannot hold, and says that it has not', () => {
    expect(cellAt(BEAMS, 0, 'Bottom')).toMatchObject({
      text: '{ bars: 3-16, hooks: 90 }',
      isRich: true,
    });
    const table = tableIn(BEAMS);
    const [from, to] = [spotOf(table, 0, 'Bottom'), spotOf(table, 1, 'Bottom')];
    expect(withTyped(BEAMS, table, { from, to }, '')).toEqual({ text: BEAMS, passedOver: 1 });
    expect(withFilledDown(BEAMS, table, { from, to })).toEqual({ text: BEAMS, passedOver: 1 });
    const footing = 'members:\n  - { id: F1, type: footing, column: 230 x 450 }\n';
    expect(typed(footing, 0, 'Column width', '300', 'footing')).toBe(footing);
    expect(cellAt(footing, 0, 'Column', 'footing')).toMatchObject({ text: '230 x 450' });
  });

  it('fills down and clears columns that share one list', () => {
    const table = tableIn(BEAMS);
    const block = { from: spotOf(table, 0, 'Extra top'), to: spotOf(table, 1, 'Extra top right') };
    const { text } = withFilledDown(BEAMS, table, block);
    expect(membersOf(text)[2].bars.extra_top).toEqual(membersOf(BEAMS)[0].bars.extra_top);
    const cleared = withTyped(text, tableIn(text), block, '').text;
    expect(membersOf(cleared).map(({ bars }) => bars?.extra_top)).toEqual(Array(3).fill(undefined));
    expect(cleared).toContain('# at the column');
  });

  it('fills from a pasted block, with its dittos and dashes, into new rows', () => {
    const cells = pastedBlock({ text: '250\t500\r\n"\t-\r\n', merges: [] });
    const grown = withNewRows(BEAMS, tableIn(BEAMS), 1);
    const table = tableIn(grown);
    const members = membersOf(withBlock(grown, table, spotOf(table, 1, 'Width'), cells).text);
    expect(members[2]).toMatchObject({ id: 'B2', width: '250', depth: '500' });
    expect(members[3]).toEqual({ id: 'B3', type: 'beam', width: '250' });
  });

  it('keeps the blank rows of a block in their places', () => {
    expect(pastedBlock({ text: '\r\na\r\n\r\nb\r\n\r\n', merges: [] }).flat().join()).toBe(
      ',a,,b,',
    );
  });

  it('removes rows, and none of another type between them', () => {
    expect(membersOf(withoutRows(BEAMS, tableIn(BEAMS).rows)).map(({ id }) => id)).toEqual(['S1']);
  });

  it('puts an error at its cell, and shows a key that is not known', () => {
    const text = BEAMS.replace('    width: 230', '    widht: 230');
    const { rows, columns } = tableIn(text);
    const paths = [['widht'], ['bars', 'extra_top', 1, 'bars'], []];
    const faults = paths.map((path) => ({ path: ['members', 0, ...path] }));
    const at = [...faultsOfRow(rows[0], columns, faults).keys()].map((i) => columns[i].heading);
    expect(at).toEqual(['Widht', 'Extra top right', 'Mark']);
  });

  it('tells Excel that 2-12 is text, and not a date', () => {
    expect(asHtml([['2-12', '230']])).toMatch(/mso-number-format:"\\@"[^>]*>2-12<\/td><td>230</);
  });
});

describe('an edit of any cell of any sample', () => {
  const tables = ['samples', 'templates']
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith('.yaml'))
    .map((path) => readFileSync(path, 'utf8'))
    .concat(BEAMS)
    .filter(split)
    .flatMap((text) =>
      [...membersByType(contentsOf(text), schema).keys()].map((type) => ({ text, type })),
    );
  const entries = [
    '',
    '300',
    '4.5 m',
    '2-16',
    '2-12 (L/4)',
    '8 @ 150',
    '#5',
    'a: b',
    '[x]',
    '~',
    `14'-9"`,
  ];
  const commentsIn = (text) => (text.match(/(?<=^|\s)# .*/gm) ?? []).sort();

  it('changes that cell, and no other cell, member or comment', () => {
    const edit = fc.tuple(
      fc.constantFrom(...tables),
      fc.nat(),
      fc.nat(),
      fc.constantFrom(...entries),
    );
    fc.assert(
      fc.property(edit, ([{ text, type }, down, across, entry]) => {
        const table = tableIn(text, type);
        const spot = { row: down % table.rows.length, column: across % table.columns.length };
        const [row, column] = [table.rows[spot.row], table.columns[spot.column]];
        const edited = withTyped(text, table, { from: spot, to: spot }, entry).text;

        const [before, after] = [split(text), split(edited)];
        const others = ({ head, opening, members }) =>
          [head, opening, ...members.toSpliced(row.member, 1).map((part) => part.text)].join('');
        expect(others(after)).toBe(others(before));
        expect(commentsIn(edited)).toEqual(commentsIn(text));

        const now = table.rowIn(contentsOf(edited), row.member);
        const ownTexts = ({ own }) => textsOf({ ...table, rows: [{ own, all: own }] })[0];
        const wanted = cellOf(column, row).isRich ? ownTexts(row)[spot.column] : entry;
        // A default may have been written out, so that the edit does not hide it.
        const shown = textsOf({ ...table, rows: [row] })[0];
        const asBefore = ownTexts(row).map((own, i) => own || (ownTexts(now)[i] && shown[i]));
        expect(ownTexts(now)).toEqual(asBefore.with(spot.column, wanted));

        // The lines that do not hold the edited key stay as they were typed, and in their order.
        const own = after.members[row.member].text.split('\n');
        const kept = before.members[row.member].text
          .split('\n')
          .filter((line) => own.includes(line));
        const lost = before.members[row.member].text.split('\n').length - kept.length;
        if (column.holds === 'value' && entry) expect(lost).toBeLessThanOrEqual(1);
        expect(own.filter((line) => kept.includes(line))).toEqual(kept);
      }),
      { seed: 20, numRuns: 300 },
    );
  });
});
