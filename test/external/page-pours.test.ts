import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  DESKTOP,
  PHONE,
  box,
  command,
  downloaded,
  folder,
  openFile,
  output,
  page,
  pdfText,
  press,
  shows,
  tab,
  totalIs,
  visit,
  withBrowser,
} from '../support/page.js';

withBrowser();

// At 0.888 and 1.58 kg/m (IS 1786), the plinth has 10 × 3 m of 12, which is 26.6 kg. The roof has
// 20 × 5 m of 12 and 10 × 4 m of 16, which are 88.8 and 63.2 kg.
const ROOF_BARS =
  '{ diameter: 12, count: 20, length: 5000 }, { diameter: 16, count: 10, length: 4000 }';
const site = (roofBars = ROOF_BARS) => `project: Site
settings: { wastage: 0 }
defaults: { type: bars, steel: Fe500 }
members:
  - { id: P1, group: Plinth, bars: [{ diameter: 12, count: 10, length: 3000 }] }
  - { id: R1, group: Roof, bars: [${roofBars}] }
`;

const BEAM = `project: Porch
members:
  - { id: B1, type: beam, concrete: M25, steel: Fe500, span: 4 m, support_width: 230, width: 230, depth: 450,
      bars: { bottom: 3-16, top: 2-12, stirrups: 8 @ 150 } }
`;

const weights = () => page.getByRole('table', { name: 'Weight by size' });

async function openRoof(device = DESKTOP) {
  await visit(undefined, device);
  await openFile('site.yaml', site());
  await totalIs('178.6');
  if (device === PHONE) await press('Results');
  await tab('Pours');
  await box('Pour', page.getByRole('main')).selectOption('Roof');
  await shows(weights(), '152.0');
}

/** What the browser's own Print puts on paper. */
async function printed() {
  const path = join(folder, 'printed.pdf');
  await page.pdf({ path, preferCSSPageSize: true });
  return pdfText(path);
}

const pagesIn = (text) => text.split('\f').length - 1;

it("weighs one pour by size, and downloads the command's papers of it", async () => {
  await openRoof();
  expect(await weights().innerText()).toMatch(/Ø12 Fe500\s+88\.8.*Ø16 Fe500\s+63\.2/s);
  const source = join(folder, 'site.yaml');
  writeFileSync(source, site());
  const written = await command('build', source, '--only', 'Roof', '--format', 'pdf,csv');
  const list = await downloaded(() => press('PDF: Bending list'));
  expect(list).toMatch(/site-Roof-bending-list\.pdf$/);
  expect(pdfText(list)).toBe(pdfText(written('bending-list.pdf')));
  expect(readFileSync(await output('Bar list'))).toEqual(readFileSync(written('schedule.csv')));
});

it("gives the schedule to the browser's own Print, and never one from before an error", async () => {
  await openRoof();
  await page.locator('#printout[data-ready=true]').waitFor({ state: 'attached' });
  const schedule = await printed();
  expect(schedule).toMatch(/bar bending schedule/i);
  expect(schedule).toContain('5000');
  expect(schedule).not.toMatch(/P1|Download|Revisions/);
  expect(pagesIn(schedule)).toBe(pagesIn(pdfText(await output('Schedule'))));

  await page.evaluate(() => (globalThis.print = () => (document.title = 'Printing')));
  await press('Print: Bending list');
  await page.waitForFunction(() => document.title === 'Printing');
  expect(await printed()).toMatch(/bending list/i);

  await openFile('site.yaml', site('{ diameter: 12, count: many, length: 5000 }'));
  await totalIs('1 error');
  await tab('Totals');
  expect(await printed()).toContain('no schedule to print');
});

it('shares a paper from a phone, with another tap if the browser asks for one', async () => {
  await openRoof(PHONE);
  await page.evaluate(() => {
    let taps = 0;
    navigator.canShare = () => true;
    navigator.share = async ({ files: [file] }) => {
      if (taps++ === 0) throw new DOMException('Too late', 'NotAllowedError');
      document.title = `${file.name} ${file.type} ${(await file.text()).slice(0, 4)}`;
    };
  });
  await tab('Totals');
  await tab('Pours');
  await press('Share: Schedule');
  await press('Share', page.getByRole('dialog'));
  await expect.poll(() => page.title()).toBe('site-Roof-schedule.pdf application/pdf %PDF');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

it('keeps the marks of an issue through a revision and a reload', async () => {
  await openRoof();
  const record = await downloaded(() => press('Keep as issued'));
  const revised = site(`{ diameter: 10, count: 5, length: 2000 }, ${ROOF_BARS}`);
  await tab('YAML');
  await page.locator('.cm-content').fill(revised);
  // 5 × 2 m at 0.617 kg/m. The new bar is listed first, but takes the next number.
  await shows(page.getByRole('table', { name: /^Changes/ }), 'R1-03 added');
  await shows(page.getByRole('table', { name: /^Changes/ }), '+6.2');

  await page.reload();
  await totalIs('184.8');
  await page.getByRole('navigation', { name: 'Members' }).getByText('R1').click();
  await shows(page.getByRole('row').filter({ hasText: 'Ø10' }), 'R1-03');
  const source = join(folder, 'revised.yaml');
  writeFileSync(source, revised);
  const written = await command('build', source, '--since', record, '--format', 'csv');
  expect(readFileSync(await output('Bar list'))).toEqual(readFileSync(written('schedule.csv')));
});

it('copies a view as SVG and as a picture', async () => {
  await visit(undefined, { ...DESKTOP, permissions: ['clipboard-read', 'clipboard-write'] });
  await openFile('porch.yaml', BEAM);
  await press('Copy this view');
  const dialog = page.getByRole('dialog');
  const take = (way) => dialog.getByRole('button', { name: way }).click();

  await take('Copy as SVG');
  await shows(dialog, 'The SVG is copied');
  const svg = await page.evaluate(() => navigator.clipboard.readText());
  expect(svg).toMatch(/<svg [^>]*width="[\d.]+mm"/);
  expect(execFileSync('rsvg-convert', { input: svg }).length).toBeGreaterThan(5000);
  expect(readFileSync(await downloaded(() => take('Save as SVG')), 'utf8')).toBe(svg);

  await take('Copy as a picture');
  await shows(dialog, 'The picture is copied');
  const pixels = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType('image/png'))).width;
  });
  const inches = Number(/width="([\d.]+)mm"/.exec(svg)[1]) / 25.4;
  expect(pixels / inches).toBeCloseTo(300, -1);
});
