import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { installedAssets } from '../../src/cli/assets.js';
import { writeFormats } from '../../src/export/formats.js';
import { buildSchedule } from '../../src/project/build.js';
import { openProject } from '../../src/project/read.js';
import { scheduleOf } from '../support/project.js';
import { barsOf, workbookOf } from '../support/tables.js';

const HEADER = ['Mark', 'Dia', 'Qty', 'Length'];
const LIST = [HEADER, ['A', 16, 48, 4400]];

test('formulas, formats and merged cells are read as they show', async () => {
  const rows = [
    ['Bar list'],
    ['Member', ...HEADER],
    ['B1', 1, 16, { formula: '6*8', result: 48 }, 4.4],
    [null, { richText: [{ text: '0' }, { text: '2' }] }, null, 2, 0.1 + 0.2],
  ];
  const project = await openProject([
    await workbookOf({ Bars: rows }, (sheet) => {
      sheet.mergeCells('A1:E1');
      sheet.mergeCells('C3:C4');
      sheet.getCell('B3').numFmt = '00';
      for (const cell of ['E3', 'E4']) sheet.getCell(cell).numFmt = '0.00 "m"';
    }),
  ]);
  expect(barsOf(project)).toEqual([
    ['16', 48, 4400],
    ['16', 2, 300],
  ]);
  expect(buildSchedule(project).members[0].rows.map(({ mark }) => mark)).toEqual(['01', '02']);
});

test.each([
  [new Date(Date.UTC(2024, 3, 12)), /into a date/],
  [{ error: '#REF!' }, /shows #REF!/],
  [{ formula: 'A1' }, /no saved result/],
  ['many', /not a whole number/],
])('a cell that holds %j is refused by sheet, row and column', async (cell, message) => {
  const refusal = expect(
    openProject([await workbookOf({ Slab: [...LIST, ['B', 8, cell, 900]] })]),
  ).rejects;
  await refusal.toThrow(/^book.xlsx: sheet Slab, row 3, column C \(Qty\): [^\n]*$/);
  await refusal.toThrow(message);
});

test('every sheet in view is read, unless one is chosen; hidden rows are warned of', async () => {
  const book = await workbookOf(
    { Beams: LIST, Cover: [['Notes']], Slabs: [HEADER, ['A', 8, 2, 3000]], Old: LIST },
    (sheet, workbook) => {
      sheet.getRow(2).hidden = true;
      workbook.getWorksheet('Old').state = 'hidden';
    },
  );
  const project = await openProject([book]);
  expect(barsOf(project)).toEqual([
    ['16', 48, 4400],
    ['8', 2, 3000],
  ]);
  expect(project.warnings).toEqual([
    expect.stringMatching(/Beams and Slabs are all counted/),
    expect.stringMatching(/row 2 is hidden, but counted/),
  ]);
  expect(project.readings[0]).toMatch(/not read: sheet Cover and sheet Old \(hidden\)/);
  expect(barsOf(await openProject([book], { sheet: 'slabs' }))).toEqual([['8', 2, 3000]]);
  await expect(openProject([book], { sheet: 'Roof' })).rejects.toThrow(/no sheet "Roof"/);
});

async function withSheetXml(change) {
  const { name, content } = await workbookOf({ Bars: LIST });
  const [parts, sheet] = [unzipSync(content), 'xl/worksheets/sheet1.xml'];
  return {
    name,
    content: zipSync({ ...parts, [sheet]: strToU8(change(strFromU8(parts[sheet]))) }, { level: 1 }),
  };
}

test('prefixed tags, and ranges over a whole sheet, do no harm', async () => {
  const ranges =
    '<mergeCells><mergeCell ref="F1:XFD1048576"/></mergeCells><dataValidations><dataValidation type="whole" sqref="A1:XFD1048576"/></dataValidations>';
  const book = await withSheetXml((xml) =>
    xml
      .replace('</sheetData>', `$&${ranges}`)
      .replace(/<(\/?)(?=[a-z])/g, '<$1x:')
      .replace('xmlns=', 'xmlns:x='),
  );
  expect(barsOf(await openProject([book]))).toEqual([['16', 48, 4400]]);
});

test('a workbook that unzips too far is refused', async () => {
  await expect(
    openProject([await withSheetXml((xml) => xml + ' '.repeat(61 * 2 ** 20))]),
  ).rejects.toThrow(/unzips to more than 60 MB/);
});

const sample = (name) => readFileSync(`samples/${name}.yaml`, 'utf8');
const LIST_OF = (settings, bars) => ({
  settings,
  members: [{ id: '=L1', group: '-1', type: 'bars', count: 3, bars }],
});

test.each([
  ['beams', sample('beams')],
  ['slabs', sample('slabs')],
  ['loose bars', sample('loose-bars')],
  [
    'hooked rings and helices',
    {
      settings: { ductile: true },
      defaults: { type: 'column', concrete: 'M25', steel: 'Fe500D', diameter: 400, height: 3000 },
      members: [
        { id: 'C1', bars: { main: '6-16', ties: '8 @ 100' } },
        { id: 'C2', helix: true, bars: { main: '6-16', ties: '8 @ 60' } },
      ],
    },
  ],
  [
    'inch bars',
    LIST_OF({ bar_table: 'astm' }, [
      { mark: '01', diameter: '#5', count: 4, length: '13\'-7"' },
      { diameter: '#4', count: 2, shape: 11, a: 300, b: 900 },
    ]),
  ],
  [
    'long stock and its own weights',
    LIST_OF({ stock_length: '18 m', unit_weight: 'd²/162' }, [
      { mark: 'Total', diameter: 20, count: 4, length: 15_000 },
    ]),
  ],
])('the schedule of %s reads back from the CSV file and the workbook', async (_, project) => {
  const schedule = scheduleOf(project);
  const rowsOf = ({ members }) =>
    members.flatMap(({ id, group, count, rows }) =>
      rows.map((row) => [
        id,
        group,
        count,
        row.mark,
        row.size.name,
        row.steel.name,
        row.count,
        row.cutLength,
        row.code,
        row.description,
      ]),
    );
  for (const file of await writeFormats(schedule, ['csv', 'xlsx'], {
    assets: installedAssets,
    geometry: false,
  })) {
    const read = await openProject([file]);
    const again = buildSchedule(read);
    expect(rowsOf(again)).toEqual(rowsOf(schedule));
    expect(again.summary.weight).toBeCloseTo(schedule.summary.weight, 1);
    expect(read.warnings).toEqual([]);
  }
});

test('our own schedule reads back with its pours, and with each bar once', async () => {
  const bars = [{ diameter: 12, count: 4, length: 3000 }];
  const schedule = scheduleOf({
    members: [
      { id: 'A', type: 'bars', pour: 'P1', bars },
      { id: 'B', type: 'bars', bars },
    ],
  });
  const options = { assets: installedAssets, geometry: false };
  for (const file of await writeFormats(schedule, ['csv', 'xlsx'], options)) {
    const { members } = buildSchedule(await openProject([file]));
    expect(
      members.map(({ id, pour, rows }) => [id, pour?.name, rows.map(({ count }) => count)]),
    ).toEqual([
      ['A', 'P1', [4]],
      ['B', undefined, [4]],
    ]);
  }
});
