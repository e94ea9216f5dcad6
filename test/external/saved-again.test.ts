// Our starters and our workbook give the same bars once LibreOffice has saved them again.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { writeWorkbook } from '../../src/export/xlsx/schedule.js';
import { starterWorkbook } from '../../src/export/xlsx/starter.js';
import { openProject } from '../../src/project/read.js';
import { SCHEDULE_STARTERS } from '../../src/project/tables/schedule-starters.js';
import { barListStarter } from '../../src/project/tables/starter.js';
import { CLASSIC, context } from '../support/outputs.js';
import { scheduleOf } from '../support/project.js';
import { barsOf } from '../support/tables.js';

const folder = mkdtempSync(join(tmpdir(), 'barbend-saved-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const barsIn = async (name) =>
  barsOf(await openProject([{ name, content: new Uint8Array(readFileSync(name)) }]));

test.each(['xlsx', 'csv'])('saved again as %s', async (format) => {
  const books = { own: (await writeWorkbook(scheduleOf(CLASSIC), context))[0].content };
  for (const [name, table] of Object.entries({ ...SCHEDULE_STARTERS, list: barListStarter() }))
    books[name] = await starterWorkbook(table);
  const pathOf = (name) => join(folder, `${name}.xlsx`);
  for (const [name, content] of Object.entries(books)) writeFileSync(pathOf(name), content);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  const convert = ['--headless', '--convert-to', format, '--outdir', join(folder, format)];
  execFileSync('soffice', [profile, ...convert, ...Object.keys(books).map(pathOf)], {
    stdio: 'ignore',
  });
  for (const name of Object.keys(books))
    expect(await barsIn(join(folder, format, `${name}.${format}`))).toEqual(
      await barsIn(pathOf(name)),
    );
});
