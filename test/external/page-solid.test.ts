// The bars in three dimensions, in a real browser.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  downloaded,
  fill,
  folder,
  page,
  PATIENCE,
  PHONE,
  press,
  shows,
  tab,
  visit,
  withBrowser,
} from '../support/page.js';

withBrowser();

const DEFAULTS = 'defaults: { concrete: M25, steel: Fe500 }\n';
const BEAM = `${DEFAULTS}members:
  - { id: B1, type: beam, span: 1500, support_width: 230, width: 230, depth: 600,
      bars: { bottom: { bars: 2-12, mark: LOW }, top: { bars: 2-10, mark: HIGH }, stirrups: 8 @ 300 } }
`;
const PORTAL = `${DEFAULTS}building: { grid: { x: [3000], y: [3000] }, levels: { Base: 0, Roof: 3000 } }
members:
  - { id: B1, type: beam, at: A1 to A2, levels: Roof, width: 230, depth: 450,
      bars: { top: 2-12, bottom: 2-12, stirrups: 8 @ 150 } }
  - { id: C1, type: column, at: [A1, A2], levels: Base to Roof, width: 300, depth: 300,
      bars: { main: 4-12, ties: 8 @ 150 } }
`;

const view = () => page.getByRole('application');
const rows = () => page.getByRole('table', { name: 'Bars in view' });
const chosenRow = () => page.locator('.results tr.chosen');

async function open(text, device?) {
  const path = join(folder, 'solid.yaml');
  writeFileSync(path, text);
  await visit(undefined, device);
  await page.locator('input[accept*=".yaml"]').first().setInputFiles(path);
  if (device) await press('Results');
}

/** The box round the view's pixels of the highlight's orange, and the x of the lowest, as shares. */
async function highlighted() {
  const png = (await view().screenshot({ style: '.picked { display: none }' })).toString('base64');
  return page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const { width, height } = image;
    const pen = new OffscreenCanvas(width, height).getContext('2d');
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, width, height);
    const [xs, ys] = [new Set<number>(), new Set<number>()];
    let foot;
    for (let i = 0; i < width * height; i++) {
      const [red, green, blue] = data.subarray(4 * i);
      if (red < 150 || green > 0.55 * red || blue > 0.3 * red) continue;
      foot = (i % width) / width;
      xs.add(foot);
      ys.add(Math.floor(i / width) / height);
    }
    if (xs.size === 0) return undefined;
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    return { left, right, foot, top: Math.min(...ys), bottom: Math.max(...ys) };
  }, png);
}

async function pointAt(across, down, below = 0) {
  const { width, height } = await view().boundingBox();
  return { position: { x: across * width, y: down * height + below } };
}

it('picks a row from its bar and the bars from their row, by a finger that misses', async () => {
  await open(BEAM, PHONE);
  await tab('3D');
  await press('Front');
  expect(await highlighted()).toBeUndefined();

  await press('HIGH', rows());
  const high = await highlighted();
  expect(high.right - high.left).toBeGreaterThan(0.8);
  expect(high.top).toBeLessThan(0.4);

  // The bottom bars lie as far below the middle as the top bars lie above it.
  await page.getByRole('checkbox', { name: 'Links' }).uncheck();
  await view().tap(await pointAt(0.5, 1 - high.top, 15));
  await shows(chosenRow(), 'LOW');
  expect((await highlighted()).bottom).toBeGreaterThan(0.6);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await tab('Drawing and schedule');
  await shows(chosenRow(), 'LOW');
});

it('is steered by keys, keeps its view across an edit, and saves it as a picture', async () => {
  await open(BEAM);
  await tab('3D');
  await press('Front');
  await press('HIGH', rows());
  const fitted = await highlighted();
  await view().press('-');
  await view().press('Shift+ArrowRight');
  const moved = await highlighted();
  expect((fitted.right - fitted.left) / (moved.right - moved.left)).toBeCloseTo(1.4, 1);
  expect(moved.left + moved.right).toBeGreaterThan(1.05);

  await page.getByRole('textbox', { name: /span/i }).first().fill('1700');
  await shows(chosenRow(), '2110');
  const edited = await highlighted();
  expect(edited.left).toBeCloseTo(moved.left, 2);
  expect(edited.right).toBeGreaterThan(moved.right + 0.03);

  const picture = readFileSync(await downloaded(() => press('Save as a picture')));
  expect([picture.toString('latin1', 1, 4), picture.readUInt32BE(16)]).toEqual(['PNG', 2000]);
});

it("leads from a bar of a joint to that bar's member", async () => {
  await open(PORTAL);
  await tab('3D');
  await press('Joint');
  await fill({ 'Joint at': 'A2' });
  await shows(rows(), 'C1');
  await press('Front');
  await rows().getByRole('row', { name: /main/ }).first().click();
  const column = await highlighted();
  await rows()
    .getByRole('row', { name: /bottom/ })
    .click();
  await shows(page.locator('.entry[aria-current=true]'), 'B1');

  // Low down, only the column has bars.
  await view().click(await pointAt(column.foot, column.bottom, -30));
  await shows(chosenRow(), 'main');
  await shows(page.locator('.entry[aria-current=true]'), 'C1');
  const mark = await chosenRow().getByRole('button').innerText();
  await tab('Drawing and schedule');
  await shows(chosenRow(), mark);
});

it('runs three only when asked, says so if WebGL is lost, and draws again', async () => {
  const hasThreeRun = () => page.evaluate(() => '__THREE__' in globalThis);
  await open(BEAM);
  expect(await hasThreeRun()).toBe(false);
  await tab('3D');
  await press('Front');
  expect(await hasThreeRun()).toBe(true);
  await view().evaluate((canvas) =>
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
  );
  await shows(page.getByRole('alert'), 'has stopped drawing');
  await press('HIGH', rows());
  await press('Draw again');
  await expect.poll(highlighted, PATIENCE).toBeDefined();
});

it('works without WebGL, and says what is missing', async () => {
  await open(BEAM);
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...more) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...more);
    };
  });
  await tab('3D');
  await shows(page.getByRole('alert'), 'no WebGL');
  await press('LOW', rows());
  await tab('Drawing and schedule');
  await shows(chosenRow(), 'LOW');
  await tab('Totals');
  await shows(page.getByRole('main'), 'Ø12');
});
