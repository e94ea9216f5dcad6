// The Table tab and pasted rows, in a real browser.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { box, downloaded, fill, page, PATIENCE, PHONE, press } from '../support/page.js';
import { shows, tab, visit, withBrowser } from '../support/page.js';

withBrowser();

const cells = (rows) => rows.trim().replace(/ *\| */g, '\t');
const paste = (text, html = '') =>
  page.evaluate(
    ([plain, rich]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', plain);
      clipboardData.setData('text/html', rich);
      const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
      document.activeElement.dispatchEvent(event);
    },
    [text, html],
  );
const open = (files) =>
  page
    .locator('input[type=file]')
    .first()
    .setInputFiles(
      Object.entries(files).map(([name, text]) => ({
        name,
        mimeType: 'text/plain',
        buffer: Buffer.from(text),
      })),
    );
const draft = () => page.evaluate(() => JSON.parse(localStorage.getItem('barbend')).text);
const draftIs = (text) => expect.poll(draft, PATIENCE).toBe(text);
const keys = async (...each) => {
  for (const key of each) await page.keyboard.press(key);
};

const HEAD = `project: Shop
defaults: { concrete: M25, steel: Fe500, cover: 25, support_width: 230 }
members:
`;
const BEAMS = `${HEAD}  # Along the road
  - id: B1
    type: beam
    span: 3000        # checked on site
    width: 230
    depth: 450
    bars:
      bottom: 2-16
      top: { bars: 2-12, hooks: 90 }
  - id: B2
    type: beam
    span: 3500
    width: 230
    depth: 380
`;

it('reads rows pasted into an empty page, once a column has been corrected', async () => {
  await visit();
  await page.getByRole('heading', { level: 1 }).waitFor();
  // The bars along B are one cell, merged down over both footings.
  const rows = `
Footing no. | Column size | Footing size (mm) | | | Bottom bars | | Cover
 | | L | B | D | Along L | Set 2 |
F1 | 300 x 300 | 1800 | 1500 | 400 | 12 @ 150 | 10 @ 200 | 50
F2 | 300 x 300 | 2000 | 1600 | 400 | 12 @ 150 | | 50`;
  const html = '<table><tr></tr><tr></tr><tr><td colspan=6></td><td rowspan=2></td></tr></table>';
  await paste(cells(rows), html);
  await fill({
    'Column G, Bottom bars Set 2, is': 'bars.short',
    'Concrete, if none is given': 'M25',
    'Steel, if none is given': 'Fe500',
  });
  await press('Add 2 members to the project');
  await shows(page.getByRole('row').nth(2), '10 @ 200');
  await page.getByRole('rowheader').nth(1).click();
  // Each bar is its side less two covers: 2000 − 100 and 1600 − 100. They number
  // ⌈(1500 − 12) / 150⌉ + 1 = 11 and ⌈(1900 − 10) / 200⌉ + 1 = 11.
  await shows(page.getByRole('row', { name: /F2-01/ }), 'Ø12\t11\t1900');
  await shows(page.getByRole('row', { name: /F2-02/ }), 'Ø10\t11\t1500');
  // 20.9 m at 0.888 kg/m and 16.5 m at 0.617 kg/m.
  await shows(page.getByRole('grid').getByRole('row').nth(2), '28.7 kg');
});

it('edits cells by keyboard, and undoes them a step at a time', async () => {
  await visit();
  await open({ 'shop.yaml': BEAMS });
  await tab('Table');
  await page.getByRole('rowheader').first().click();
  // Past Floor, Nos and Width.
  await keys('ArrowRight', 'Tab', 'Tab', 'Tab', '6', '0', '0', 'Enter');
  const deeper = BEAMS.replace('depth: 450', 'depth: 600');
  await draftIs(deeper);
  await keys('Control+d');
  const filled = deeper.replace('depth: 380', 'depth: 600');
  await draftIs(filled);

  await keys('9', 'Escape', '4', '5', 'Tab', 'Shift+Tab');
  await box('Depth of B2').and(page.locator('[aria-invalid=true]')).waitFor();
  await shows(page.locator('#table-help'), '45 mm is outside');
  for (const text of [filled, deeper, BEAMS]) {
    await keys('Control+z');
    await draftIs(text);
  }

  // A block fills from the cell, and adds the row that it needs.
  await keys('ArrowDown');
  await paste('500\t4000\r\n550\t4200\r\n');
  const added = '  - id: B3\n    type: beam\n    span: 4200\n    depth: 550\n';
  await draftIs(BEAMS.replace('380', '500').replace('3500', '4000') + added);
  await keys('Control+z');
  await draftIs(BEAMS);

  await page.getByRole('gridcell', { name: '{ bars: 2-12, hooks: 90 }' }).click();
  await keys('Delete', '1', 'Enter');
  await page.getByRole('tab', { name: 'Form', selected: true }).waitFor();
  expect(await draft()).toBe(BEAMS);
});

it('copies the table out, with its defaults', async () => {
  await visit();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await open({ 'shop.yaml': BEAMS });
  await tab('Table');
  await press('Copy for Excel');
  await page.getByText('Copied 2 rows').first().waitFor();
  const [headings, , second] = (await page.evaluate(() => navigator.clipboard.readText())).split(
    '\n',
  );
  expect(headings).toMatch(/^Mark\tType\tFloor\tNos\tWidth \(mm\)/);
  expect(second).toBe(
    cells('B2 | beam | | | 230 | 380 | 3500 | 230 | | | | | | | | M25 | Fe500 | 25'),
  );
});

it('takes rows with no headings by the box on a phone, and holds the marks in view', async () => {
  await visit(undefined, PHONE);
  await open({ 'shop.yaml': BEAMS });
  await tab('Table');
  await press('Paste rows');
  await page.locator('textarea').fill(cells('B2 | 3-16 | 8 @ 125'));
  await press('Read the rows');
  await fill({ 'Column B is': 'bars.bottom' });
  await press('Update 1 member');
  await draftIs(`${BEAMS}    bars: { bottom: 3-16, stirrups: 8 @ 125 }\n`);

  await page.getByRole('gridcell', { name: '8 @ 125' }).tap();
  await expect
    .poll(() => box('Stirrups of B2').evaluate((input) => input.matches(':focus')))
    .toBe(true);
  const mark = await page.getByRole('rowheader').first().boundingBox();
  expect(mark.x).toBeCloseTo(0, -1);
  expect(mark.height).toBeGreaterThanOrEqual(40);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

it('draws only the rows in view of a thousand, and reaches the last', async () => {
  const row = (i) =>
    `  - { id: B${i + 1}, type: beam, span: 3000, width: 230, depth: 450, bars: { bottom: 2-12 } }\n`;
  await visit();
  await open({ 'many.yaml': HEAD + Array.from({ length: 1000 }, (_, i) => row(i)).join('') });
  await tab('Table');
  await page.getByRole('rowheader').first().click();
  await keys('Control+ArrowDown');
  await box('Mark of B1000').waitFor();
  await page.getByRole('rowheader', { name: 'B999' }).waitFor();
  expect(await page.getByRole('grid').getByRole('row').count()).toBeLessThan(60);
});

it('opens several project files as one', async () => {
  await visit();
  const rear = BEAMS.replace('M25', 'M30').replaceAll('id: B', 'id: RB');
  const withBars = (text) => `${text}    bars: { bottom: 2-12 }\n`;
  await open({ 'front.yaml': withBars(BEAMS), 'rear.yaml': withBars(rear) });
  await page.getByText('Opened front.yaml and rear.yaml as one project.').first().waitFor();
  const saved = readFileSync(await downloaded(() => press('Save')), 'utf8');
  expect(
    saved
      .match(/^ {4}concrete: M\d+/gm)
      .join('')
      .replace(/\D+/g, ' '),
  ).toBe(' 25 25 30 30');
});
