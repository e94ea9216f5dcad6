import ExcelJS from 'exceljs';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { installedAssets } from '../../src/cli/assets.js';
import { fontWarnings } from '../../src/export/fonts.js';
import { FORMAT_NAMES, writeFormats } from '../../src/export/formats.js';
import { context, givenBeam } from '../support/outputs.js';
import { scheduleOf } from '../support/project.js';

const NAMES = ['=1+1', '<b>&amp;', '@Hx@l9@', '../../up', 'Δοκός', 'क्षितिज-१', '\\U+0041%%c'];
const project = (names) =>
  scheduleOf({
    project: names.join(' '),
    members: names.map((name) =>
      givenBeam(name, {
        group: name,
        bars: { bottom: { bars: '2-16', mark: name }, top: '2-12', stirrups: '8 @ 150' },
      }),
    ),
  });

let files;
beforeAll(async () => {
  files = new Map(
    (await writeFormats(project(NAMES), FORMAT_NAMES, context)).map(({ name, content }) => [
      name,
      content,
    ]),
  );
});

test('no name becomes a path', () => {
  for (const name of files.keys())
    expect(name).toMatch(/^(svg\/(shapes\/)?)?[\p{L}\p{M}\p{N}_-]+\.\w+$/u);
});

test('names come through the JSON, the CSV file and the workbook as text', async () => {
  expect(JSON.parse(files.get('schedule.json')).members.map(({ id }) => id)).toEqual(NAMES);
  const fields = Papa.parse(files.get('schedule.csv'), { delimiter: ',' }).data.flat();
  expect(fields.filter((field) => /^[=+@]/.test(field))).toEqual([]);
  expect(fields.map((field) => field.replace(/^'/, ''))).toEqual(expect.arrayContaining(NAMES));
  const cells = (
    await new ExcelJS.Workbook().xlsx.load(files.get('schedule.xlsx'))
  ).worksheets.flatMap((sheet) => sheet.getSheetValues().flat());
  expect(cells).toEqual(expect.arrayContaining(NAMES));
  expect(
    cells.filter((cell) => NAMES.some((name) => cell?.formula?.includes(name.slice(1)))),
  ).toEqual([]);
});

test('no name becomes markup, a DXF code or a BVBS field', () => {
  const drawings = [...files]
    .filter(([name]) => name.endsWith('.svg'))
    .map(([, content]) => content)
    .join();
  expect([
    drawings.includes('<b>'),
    drawings.includes('&lt;b&gt;&amp;amp;'),
    drawings.includes('क्षितिज'),
  ]).toEqual([false, true, true]);
  expect(files.get('drawings.dxf')).toContain('\\U+005CU+0041%%%%%%c');
  const records = files.get('schedule.abs').trim().split('\r\n');
  expect(records).toHaveLength(3 * NAMES.length);
  expect(new Set(records.map((record) => record.split('@G')[0].split('@').length)).size).toBe(1);
});

test('each PDF embeds the Devanagari font, and a character that no font has is warned of', () => {
  for (const [name, content] of files)
    if (name.endsWith('.pdf'))
      expect(Buffer.from(content).includes('NotoSansDevanagari'), name).toBe(true);
  expect(fontWarnings(project(NAMES), installedAssets)).toEqual([]);
  expect(fontWarnings(project(['梁1']), installedAssets)).toEqual([
    expect.stringContaining('梁 (U+6881)'),
  ]);
});
