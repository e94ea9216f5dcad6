import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { FULL, FULL_OUTPUT } from '../project/staad/models.js';
import {
  PATIENCE,
  addresses,
  box,
  cellsOf,
  command,
  downloaded,
  file,
  fill,
  folder,
  output,
  page,
  pdfText,
  press,
  sample,
  shows,
  tab,
  totalIs,
  visit,
  withBrowser,
} from '../support/page.js';
import { serve } from '../support/serve.js';

withBrowser();

async function enterClassicBeam() {
  await press('Design it for me');
  await press('Beam');
  await press('Project and settings');
  await fill({ 'Bar table': 'si' });
  await page
    .getByRole('navigation', { name: 'Members' })
    .getByRole('button', { name: /B1/ })
    .click();
  await press('Clear loads');
  await page
    .getByRole('region', { name: 'Materials' })
    .getByRole('button', { name: /^More/ })
    .click();
  await fill({
    Concrete: 'M20',
    Steel: 'Fe415',
    Span: '4 m',
    'Support width': '228',
    Width: '228',
    Depth: '375',
    'End cover': '60',
  });
  await box('All', page.getByRole('group', { name: 'Cover' })).fill('40');
  for (const [role, bars] of [
    ['bottom', '2-20'],
    ['bent up', '1-15'],
    ['top', '2-10'],
  ]) {
    await press(`Add ${role}`);
    await fill({ Bars: bars, Hooks: '90' }, page.getByRole('group', { name: role }));
  }
  await press('Add stirrups');
  const stirrups = page.getByRole('group', { name: 'Stirrups' });
  await stirrups.getByRole('button', { name: /^More/ }).click();
  await fill({ Bars: '10 @ 180', Extent: 'full' }, stirrups);
}

describe.each(['served', 'from the file'])('a new user, with the page %s', (way) => {
  it('enters the classic beam, corrects an error, reloads, and downloads what the command writes', async () => {
    await visit(addresses[way]);
    await enterClassicBeam();
    await totalIs('66.0 kg');

    const shape = page.getByRole('region', { name: 'Shape and size' });
    await fill({ Span: '4' }, shape);
    await shows(
      page.locator('.field', { has: box('Span').and(page.locator('[aria-invalid=true]')) }),
      'write 4 m or 4000',
    );
    await totalIs('1 error');
    await fill({ Span: '4000' }, shape);
    await totalIs('66.0 kg');

    await page.reload();
    await totalIs('66.0 kg');
    // With bars and no loads, it opens as a member that is read off a drawing.
    expect(await box('Clear span').inputValue()).toBe('4000');

    const saved = await downloaded(() => press('Save'));
    expect(readFileSync(saved, 'utf8')).toContain('# clear, between the faces of the supports');
    const written = await command('build', saved);
    const printed = pdfText(await output('Schedule'));
    expect(printed).toContain('66.0');
    expect(printed).toBe(pdfText(written('schedule.pdf')));
    expect(await cellsOf(await output('Workbook'))).toEqual(
      await cellsOf(written('schedule.xlsx')),
    );
  });

  it('sees markup in a name as text', async () => {
    const name = '<img src=x onerror=alert(1)><b>B1</b>';
    await visit(addresses[way]);
    await sample('Classic beam');
    await fill({ Mark: name });
    await shows(page.getByRole('main').getByRole('heading', { level: 2 }), name);
    expect(await page.getByRole('img', { name: 'Elevation' }).textContent()).toContain('<img');
    expect(await page.locator('img, b > b').count()).toBe(0);
  });
});

it('prints a name in Devanagari', async () => {
  await visit();
  await sample('Classic beam');
  await fill({ 'Floor or pour': 'पहली मंज़िल' });
  await totalIs('66.0 kg');
  expect(execFileSync('pdffonts', [await output('Schedule')]).toString()).toContain(
    'NotoSansDevanagari',
  );
});

it('has a policy that allows no address at all', async () => {
  await visit();
  const policy = await page
    .locator('meta[http-equiv=Content-Security-Policy]')
    .getAttribute('content');
  expect(policy).toMatch(/^default-src 'none';/);
  const sources = policy.split('; ').flatMap((directive) => directive.split(' ').slice(1));
  expect(
    sources.filter(
      (source) =>
        !/^('none'|'sha256-.*'|'wasm-unsafe-eval'|'unsafe-inline'|blob:|data:)$/.test(source),
    ),
  ).toEqual([]);
});

it('highlights the bar of a row, and keeps the form and the YAML in step', async () => {
  await visit();
  await sample('Classic beam');
  await page.getByRole('button', { name: 'M-2' }).press('Enter');
  // The bent-up bar is 4336 long, and is drawn at 1:25 on its centre line.
  const traced = await page
    .getByRole('img', { name: 'Elevation' })
    .locator('.highlight')
    .evaluate((path) => path.getBBox().width);
  expect(traced).toBeCloseTo((4336 - 15) / 25, 0);

  await fill({ 'How many': '2' });
  await tab('YAML');
  await shows(page.getByLabel('Project file'), 'count: 2');
  await page.locator('.cm-line', { hasText: 'count: 2' }).click();
  await page.keyboard.type('0');
  await tab('Form');
  expect(await box('How many').inputValue()).toBe('20');
  await page.keyboard.press('Control+z');
  await totalIs('132.0 kg');
});

it('adds, copies and removes members of every kind', async () => {
  await visit();
  await press('Design it for me');
  await page.locator('.starter').first().waitFor();
  const kinds = await page.locator('.starter').allInnerTexts();
  for (const [i, kind] of kinds.entries()) {
    if (i) await press('Add a member');
    if (i) await tab('Design it for me');
    await page.locator('.starter').getByText(kind, { exact: true }).click();
  }
  await press('Copy');
  const sound = page
    .getByRole('navigation', { name: 'Members' })
    .getByRole('img', { name: /^(OK|Unchecked)$/ });
  await expect.poll(() => sound.count(), PATIENCE).toBe(kinds.length + 1);
  await press('Remove');
  await expect.poll(() => sound.count(), PATIENCE).toBe(kinds.length);
});

it('downloads every format and the cutting plan, as the command writes them', async () => {
  await visit();
  await sample('Beams');
  await totalIs('kg');
  const [files, written] = [
    unzipSync(readFileSync(await output('Every format'))),
    await command('build', 'samples/beams.yaml', '--format', 'all'),
  ];
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      'bending-list.pdf',
      'drawings.pdf',
      'calculations.pdf',
      'tags.pdf',
      'drawings.dxf',
      'model.ifc',
      'schedule.abs',
      'schedule.csv',
    ]),
  );
  for (const name of Object.keys(files).filter((each) => /\.(csv|abs|svg|html|ifc)$/.test(each)))
    expect(Buffer.from(files[name]).toString()).toBe(readFileSync(written(name), 'utf8'));

  await tab('Cutting plan');
  await press('Plan the cutting');
  await shows(page.getByRole('table', { name: 'Stock to buy' }), '× 12 m');
  expect(pdfText(await output('Cutting plan'))).toBe(
    pdfText((await command('cut', 'samples/beams.yaml'))('cutting.pdf')),
  );
});

it('opens a STAAD model and its output as a project file', async () => {
  await visit();
  const files = { 'pump.anl': FULL_OUTPUT, 'pump.std': Buffer.from(FULL) };
  await page
    .locator('input[type=file]')
    .setInputFiles(
      Object.entries(files).map(([name, buffer]) => ({ name, mimeType: 'text/plain', buffer })),
    );
  await page.getByText('Opened the model as pump.yaml.').first().waitFor();
  expect(readFileSync(await downloaded(() => press('Save')), 'utf8')).toContain('area: 2301');
});

it('takes a dropped CSV file and an opened workbook into the project', async () => {
  await visit();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(
        ['Mark,Diameter,Steel,Quantity,Length (mm)\nA,16,Fe500,10,5000\nB,12,Fe500,ten,2000\n'],
        'yard.csv',
      ),
    );
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await box('D3').and(page.locator('[aria-invalid=true]')).fill('10');
  await press('Add 1 member to the project');
  // 50 m at 1.58 kg/m and 20 m at 0.888 kg/m.
  await totalIs('96.8 kg net');

  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Piles').addRows([
    ['Mark', 'Diameter', 'Steel', 'Quantity', 'Length (m)'],
    ['P', 16, 'Fe500', 10, 10],
  ]);
  await page.locator('input[type=file]').setInputFiles({
    name: 'piles.xlsx',
    mimeType: 'application/zip',
    buffer: Buffer.from(await workbook.xlsx.writeBuffer()),
  });
  await press('Add 1 member to the project');
  await totalIs('254.8 kg net');
  expect(readFileSync(await downloaded(() => press('Save')), 'utf8')).toMatch(
    /# From yard\.csv[^]*# From piles\.xlsx/,
  );
});

it('lets the heading of a table of members be corrected, and its grades be chosen', async () => {
  await visit();
  const table = 'ID,Type,Span,Support width,Width,Depth,Live load\nB7,beam,4.5,230,230,450,12\n';
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'beams.csv', mimeType: 'text/csv', buffer: Buffer.from(table) });
  await box('C2').and(page.locator('[aria-invalid=true]')).waitFor();
  await fill({
    C1: 'Span (m)',
    'Concrete, if none is given': 'M30',
    'Steel, if none is given': 'Fe500',
  });
  await press('Add 1 member to the project');
  await shows(page.getByRole('main'), 'clear span 4500, M30, Fe500');
});

it('opens the served file, keeps edits to it, and follows it when it changes on disk', async () => {
  const [path, text] = [
    join(folder, 'served.yaml'),
    readFileSync('samples/classic-beam.yaml', 'utf8'),
  ];
  writeFileSync(path, text);
  const own = await serve(file, path);
  try {
    await visit(own.url);
    await fill({ 'How many': '2' });
    await page.reload();
    await totalIs('132.0 kg');
    writeFileSync(path, `${text}# Revised\n`);
    await page.reload();
    await totalIs('66.0 kg');
    await press('Undo');
    await totalIs('132.0 kg');
  } finally {
    own.stop();
  }
});

it('fits a phone, one pane at a time', async () => {
  await visit(undefined, { viewport: { width: 360, height: 740 } });
  await sample('Classic beam');
  await totalIs('66.0 kg');
  await press('Results');
  await shows(page.getByRole('table', { name: 'Bar bending schedule' }), '5056');
  expect(await box('Depth').isVisible()).toBe(false);
  for (const part of [
    page.getByRole('table', { name: 'Bar bending schedule' }),
    page.getByRole('button', { name: 'Download' }),
  ]) {
    const { x, width } = await part.boundingBox();
    expect(x + width).toBeLessThanOrEqual(360);
  }
});
