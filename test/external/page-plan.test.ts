import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FULL } from '../project/staad/models.js';
import { box, downloaded, fill, output, page, PATIENCE, pdfText } from '../support/page.js';
import { PHONE, press, shows, visit, withBrowser } from '../support/page.js';

withBrowser();

const STARTER = readFileSync('templates/building.yaml', 'utf8');
const plan = () => page.getByRole('application');
const sheet = () => page.getByRole('complementary', { name: 'The picked member' });
const piece = (place) => plan().locator(`[data-place="${place}"]`);
const drawn = (place) => piece(place).waitFor({ state: 'attached' });
const saved = async () => readFileSync(await downloaded(() => press('Save')), 'utf8');

async function open(name, text) {
  const file = { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
  await page.locator('input[type=file]').first().setInputFiles(file);
}

/** The middle of the bubbles with these names: "1" is a line, and "12" the bay beside it. */
async function bubbles(names) {
  const boxes = await Promise.all(
    [...names].map((name) => plan().getByText(name, { exact: true }).boundingBox()),
  );
  const mean = (middle) => (middle(boxes[0]) + middle(boxes.at(-1))) / 2;
  return { x: mean(({ x, width }) => x + width / 2), y: mean(({ y, height }) => y + height / 2) };
}

/** A finger, which misses by a few px. */
async function tap(letters, numbers) {
  await page.touchscreen.tap((await bubbles(numbers)).x + 5, (await bubbles(letters)).y - 4);
}

async function giveBars(bars) {
  await press('Give its bars');
  await fill(bars, sheet());
  await press('Done');
}

async function keys(...names) {
  for (const name of names) await page.keyboard.press(name);
}

it('draws a two-bay building on a phone, and downloads its drawing set', async () => {
  await visit(undefined, PHONE);
  await press('I have a drawing');
  await page.getByRole('button', { name: /^On a plan/ }).click();
  await fill({ 'Bays along x': '4200, 3000', 'Bays along y': '4.5 m' });
  await fill({ 'Level 1 height': '-1500', 'Level 2 height': '0', 'Level 3 height': '3200' });
  await fill({ Concrete: 'M25', Steel: 'Fe500' });
  await press('Draw the grid');

  await fill({ 'Width x depth': '300 x 300' });
  await press('All crossings');
  await giveBars({ Main: '4-16', Ties: '8@150' });

  await press('Footing');
  await fill({ 'Length x width x depth': '1500 x 1500 x 400' });
  await press('Under all');
  await giveBars({ 'Long way': '12@150', 'Short way': '12@150' });

  await press('Beam');
  await fill({ 'Width x depth': '230 x 450', 'At levels': 'Plinth to Roof' });
  await tap('A', '1');
  await tap('A', '3');
  await drawn('B1 beam A1 to A3');
  await press('Every grid line');
  await drawn('B1 beam A3 to B3');
  await giveBars({ 'Bottom, straight': '3-12', Top: '2-12', Stirrups: '8@150' });

  await fill({ Level: 'Roof' });
  await press('Slab');
  await fill({ Thickness: '125' }, page.getByRole('group', { name: 'Slab options' }));
  await tap('AB', '12');
  await tap('AB', '23');
  await drawn('S1 slab A1 to B3');
  await giveBars({
    'Short way': '8@150',
    'Long way': '8@200',
    'Top extras': '8@150',
    Distribution: '8@250',
  });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await shows(page.getByRole('status', { name: 'Total steel' }), 'kg');
  const sheets = pdfText(await output('Drawings'))
    .replace(/\s+/g, ' ')
    .toLowerCase();
  const titles = [
    'general notes',
    'foundation plan',
    'footing schedule',
    'column layout',
    'column schedule',
  ];
  for (const title of [...titles, 'framing plan', 'bottom steel', 'top steel'])
    expect(sheets).toContain(title);

  const { members, building } = JSON.parse(readFileSync(await output('Data'), 'utf8'));
  const count = (type) =>
    members.filter((member) => member.type === type).reduce((all, each) => all + each.count, 0);
  // Six crossings, with two lifts at each; and five grid lines at each of two levels.
  expect(['footing', 'column', 'beam', 'slab'].map(count)).toEqual([6, 12, 10, 1]);
  expect(members.filter(({ status }) => status === 'failed')).toEqual([]);
  // Between columns, a level has 2 (3.9 + 2.7) + 3 × 4.2 = 25.8 m of beam.
  //   Footings      6 × 1.5 × 1.5 × 0.4                             5.400
  //   Columns       6 × 0.3² × (1.5 + 3.2 − 0.125)                  2.471
  //   Beams         25.8 × 0.23 × (0.45 + 0.325)                    4.599
  //   Slab          7.43 × 4.73 × 0.125                             4.393
  //   Column heads, where they stand 35 outside it:
  //                 (4 × (0.3² − 0.265²) + 2 × 0.3 × 0.035) × 0.125 0.013
  expect(building.results.concrete).toBeCloseTo(16.875, 2);
});

it('is worked by keyboard, shows a refusal where it is, and undoes each edit', async () => {
  await visit();
  await open('shop.yaml', STARTER);
  await page.getByRole('tab', { name: 'Plan', exact: true }).click();
  await page
    .getByRole('navigation', { name: 'Members' })
    .getByRole('button', { name: /S1/ })
    .click();
  await plan().locator('.chosen[data-place="S1 slab A1 to B3"]').waitFor({ state: 'attached' });
  expect(await box('Level').inputValue()).toBe('Roof');

  await page.getByRole('button', { name: 'Pick', exact: true }).focus();
  await keys('ArrowRight', 'ArrowRight', 'Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Tab');
  await page.keyboard.type('-2000');
  await keys('Tab', 'Enter', 'ArrowRight', 'Enter');
  await drawn('B1 beam A1 y-2000 to A2 y-2000');
  await shows(box('Level'), 'Roof (1 fault)');
  await keys('Escape', 'Tab', 'Enter');
  await shows(page.getByRole('alert'), 'Nothing holds it at A1 y-2000');

  await plan().focus();
  await keys('ArrowDown', 'ArrowDown', 'ArrowLeft', 'Enter');
  await shows(sheet(), 'beam, A1 y-2000 to A2 y-2000');
  await keys('Delete');
  await page.getByRole('button', { name: 'Remove it' }).press('Enter');
  await piece('B1 beam A1 y-2000 to A2 y-2000').waitFor({ state: 'detached' });

  await press('Copy floor');
  await fill({ 'Its name': 'Terrace' });
  await keys('Enter');
  await plan().and(page.getByLabel('Plan at Terrace')).waitFor();
  await drawn('S1 slab A1 to B3');
  await keys('Control+z', 'Control+z', 'Control+z');
  expect(await saved()).toBe(STARTER);
});

it('opens a STAAD model on the plan, which two fingers zoom and one moves', async () => {
  await visit(undefined, PHONE);
  await open('pump.std', FULL);
  const bay = async () => (await bubbles('2')).x - (await bubbles('1')).x;
  await press('Dismiss');
  const before = await bay();
  const { x, y } = await plan().boundingBox();
  const screen = await page.context().newCDPSession(page);
  const gesture = async (...steps) => {
    for (const [i, fingers] of [...steps, []].entries()) {
      const type = ['touchStart', ...steps.slice(1).fill('touchMove'), 'touchEnd'][i];
      const touchPoints = fingers.map((along, id) => ({ id, x: x + along, y: y + 150 }));
      await screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
  };
  await gesture([160, 220], [145, 235], [130, 250]);
  await expect.poll(bay, PATIENCE).toBeCloseTo(2 * before, 0);
  const line = (await bubbles('1')).x;
  await gesture([150], [180], [250]);
  await expect.poll(async () => (await bubbles('1')).x, PATIENCE).toBeCloseTo(line + 100, 0);
});
