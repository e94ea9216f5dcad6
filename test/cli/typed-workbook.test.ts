import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { run } from '../../src/cli/run.js';
import { job, rateCell } from '../support/billing.js';
import { readWorkbook } from '../support/outputs.js';

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'barbend-typed-'))));
afterEach(() => rmSync(folder, { recursive: true }));

const inOut = (...names) => join(folder, 'out', ...names);

/** Gives what was said on stderr. */
async function build(project, ...flags) {
  const file = join(folder, 'job.yaml');
  writeFileSync(file, JSON.stringify(project));
  let said = '';
  const terminal = { out: () => undefined, err: (text) => (said += text) };
  expect(await run(['build', file, '-o', inOut(), '--format', 'xlsx', ...flags], terminal)).toBe(0);
  return said;
}

const rateIn = async (path) => rateCell(await readWorkbook(readFileSync(path))).value;

async function typeRate(path, rate) {
  const book = await readWorkbook(readFileSync(path));
  rateCell(book).value = rate;
  await book.xlsx.writeFile(path);
}

test('what was typed outlasts any number of builds, even one that writes no workbook', async () => {
  await build(job());
  await typeRate(inOut('schedule.xlsx'), 70);
  expect(await build(job({ footingBars: 101 }))).toContain('Carried 1 typed cell');
  await build(job({ footingBars: 102 }), '--format', 'json');
  await build(job({ footingBars: 103 }));
  expect(await rateIn(inOut('schedule.xlsx'))).toBe(70);
});

test('a workbook that cannot be read is kept, and that is said', async () => {
  await build(job());
  const half = readFileSync(inOut('schedule.xlsx')).subarray(0, 3000);
  writeFileSync(inOut('schedule.xlsx'), half);
  expect(await build(job())).toMatch(/could not be read.*is kept as .*superseded/s);
  expect(readFileSync(inOut('superseded', 'schedule.xlsx')).equals(half)).toBe(true);
});

test('a workbook with no cells for typing in is only kept', async () => {
  await build(job());
  const older = new ExcelJS.Workbook();
  older.addWorksheet('Schedule').getCell('A1').value = 'Job';
  await older.xlsx.writeFile(inOut('schedule.xlsx'));
  const said = await build(job());
  expect([said.includes('is kept as'), said.includes('could not')]).toEqual([true, false]);
});

test('a part keeps its own entries, when the whole is built beside it too', async () => {
  await build(job(), '--only', 'Roof');
  await typeRate(inOut('schedule.xlsx'), 65);
  await build(job());
  expect(await rateIn(inOut('schedule.xlsx'))).toBeFalsy();
  await typeRate(inOut('schedule.xlsx'), 70);
  await build(job({ footingBars: 101 }), '--only', 'Roof');
  await build(job({ footingBars: 101 }));
  const inner = readdirSync(inOut()).find((name) => /roof/i.test(name));
  expect(await rateIn(inOut(inner, 'schedule.xlsx'))).toBe(65);
  expect(await rateIn(inOut('schedule.xlsx'))).toBe(70);
});
