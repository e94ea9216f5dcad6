// A building in the page: a long build, and an entry that gives several members.
import { Buffer } from 'node:buffer';
import { expect, it } from 'vitest';
import { check } from '../../src/index.js';
import { page, PATIENCE, PHONE, press, shows, tab, visit, withBrowser } from '../support/page.js';

withBrowser();

/** The columns under the long bay carry more, so they are not all alike. */
const FRAME = `project: Shed
building:
  grid: { x: [5000, 2500], y: [4000] }
  levels: { Foundation: -1200, Plinth: 0, Roof: 3000 }
  loads: { roof: { dead: 2, live: 1.5 } }
defaults: { concrete: M25, steel: Fe500 }
members:
  - { id: S1, type: slab, at: A1 to B3, levels: Roof, depth: 150 }
  - { id: B1, type: beam, at: [A1 to A3, B1 to B3, A1 to B1, A2 to B2, A3 to B3], levels: Roof, width: 230, depth: 450 }
  - { id: C1, type: column, at: all, levels: Foundation to Roof, width: 300, depth: 300 }
  - { id: F1, type: footing, at: all, bearing_capacity: 150 }
`;

const open = (text) =>
  page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'shed.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text) });
const settled = () => page.locator('[data-settled=true]').waitFor();
const strip = () => page.locator('.under-way');

it('lets typing go on during a build, which can be stopped and carried on', async () => {
  await visit(undefined, PHONE);
  await open(
    FRAME.replace('[5000, 2500]', '[5000, 2500, 3300, 4100]').replaceAll(/(?<=[AB])3/g, '5'),
  );
  await shows(strip(), '%');

  await tab('YAML');
  await page.locator('.cm-line').first().click();
  await page.keyboard.press('End');
  await page.keyboard.type(' two');
  await shows(page.locator('.cm-line').first(), 'project: Shed two');
  await press('Stop');
  await shows(strip(), 'Stopped');

  // Neither another member nor another view of the results starts it again.
  await press('Members');
  await page.locator('.entry', { hasText: 'C1' }).click();
  await press('Results');
  await tab('3D');
  const share = await strip().locator('b').innerText();
  await tab('Totals');
  await shows(page.locator('.caveat'), 'not worked out yet');
  await tab('3D');
  expect(await strip().innerText()).toMatch(new RegExp(`${share}\\s+Stopped`));
  expect(await page.locator('.app').getAttribute('data-settled')).toBe('false');

  await press('Carry on');
  await settled();
  await page.locator('.sheet.solid').waitFor();
  await expect.poll(() => strip().count(), PATIENCE).toBe(0);
});

it("lists an entry's whole weight by level, chooses among its members, and marks what is stale", async () => {
  const { members } = await check(FRAME);
  const columns = members.filter(({ type }) => type === 'column');
  const weight = columns.reduce((all, member) => all + member.weight, 0);
  await visit();
  await open(FRAME);
  await page.getByText('with wastage').first().waitFor();
  expect(await page.locator('.entries h3').allTextContents()).toEqual([
    'Foundation',
    'Plinth to Roof',
    'Roof',
  ]);
  const entry = page.locator('.entry', { hasText: 'C1' });
  expect(parseFloat(await entry.locator('.weight').innerText())).toBeCloseTo(weight, 0);

  await entry.click();
  const chooser = page.getByLabel('Member of this entry');
  await shows(page.locator('.chooser'), `Member 1 of ${columns.length}`);
  await chooser.selectOption({ index: columns.length - 1 });
  await shows(page.locator('.result-title h2'), `${columns.at(-1).id} (Roof)`);

  await tab('Totals');
  await shows(page.getByRole('table', { name: 'Checks of the building' }), 'Equilibrium');
  // The live load is 1.5 kN/m² on 7.5 × 4 m.
  await shows(page.getByRole('table', { name: /^Reactions/ }).locator('tfoot'), '45.0');

  await tab('YAML');
  await page.locator('.cm-line', { hasText: 'defaults' }).click();
  await page.keyboard.press('End');
  await page.keyboard.insertText('\nsettings: { ductile: true }');
  await press('Stop');
  await shows(page.locator('.caveat'), 'Out of date');
});
