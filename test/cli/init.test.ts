import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { afterAll, expect, test } from 'vitest';
import { readSources } from '../../src/cli/files.js';
import { init } from '../../src/cli/init.js';
import { buildSchedule } from '../../src/project/build.js';
import { openProject } from '../../src/project/read.js';
import { barsOf } from '../support/tables.js';

const folder = mkdtempSync(join(tmpdir(), 'barbend-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function written(type, name) {
  await init(type, join(folder, name), { out: () => {}, err: () => {} });
  return join(folder, name);
}

const barsIn = async (file) => barsOf(await openProject(readSources([file])));

test('a starter points editors at a schema that is on the disk, and replaces no file', async () => {
  const [, schema] = /^# yaml-language-server: \$schema=(file:\S+)\n/.exec(
    readFileSync(await written('beam', 'beam.yaml'), 'utf8'),
  );
  expect(existsSync(new URL(schema))).toBe(true);
  await expect(written('slab', 'beam.yaml')).rejects.toThrow(/already there/);
});

test.each(
  readdirSync('templates').filter(
    (name) => /\.yaml$/.test(name) && !/^(bars|building|frame|title-block)/.test(name),
  ),
)('%s gives the same bars as a table', async (name) => {
  expect(await barsIn(await written(name.replace('.yaml', ''), `${name}.csv`))).toEqual(
    await barsIn(`templates/${name}`),
  );
});

test('the spreadsheets have drop-downs and columns of text, and read back', async () => {
  const [list, table] = [
    await written('bar-list', 'bars.xlsx'),
    await written('member-table', 'members.xlsx'),
  ];
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(list)).worksheets;
  expect(sheet.getCell('C500').dataValidation.formulae[0]).toContain('12,16,20');
  expect(sheet.getColumn('B').numFmt).toBe('@');
  expect((await barsIn(list)).slice(0, 2)).toEqual([
    ['16', 12, 4400],
    ['12', 8, 4800],
  ]);
  expect(await barsIn(table)).toEqual(await barsIn('templates/beam.yaml'));
});

test.each([
  ['beam', ['B1', 'B2', 'B3']],
  ['slab', ['S1', 'S2', 'S3']],
  ['column', ['C1', 'C2', 'C3', 'C4', 'C5', 'C6', 'C1', 'C2', 'C3', 'C4', 'C5', 'C6']],
  ['footing', ['F1', 'F2']],
])('the %s schedule reads back in full, as a workbook and as CSV', async (type, marks) => {
  const files = [
    await written(`${type}-schedule`, `${type}s.xlsx`),
    await written(`${type}-schedule`, `${type}s.csv`),
  ];
  const project = await openProject(readSources(files.slice(0, 1)));
  expect(project.warnings).toEqual([]);
  expect(project.readings.join()).not.toMatch(/not used/);
  expect(
    buildSchedule(project).members.map((member) => [member.type, member.id, member.status]),
  ).toEqual(marks.map((mark) => [type, mark, 'unchecked']));
  expect(await barsIn(files[1])).toEqual(barsOf(project));
  await expect(written(`${type}-schedule`, `${type}s.yaml`)).rejects.toThrow(/is a table/);
});
