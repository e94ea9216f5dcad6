// Uses the page in a real browser, as its user would.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ExcelJS from 'exceljs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { run } from '../../src/cli/run.js';
import { bundlePage, launchChromium } from './browser.js';
import { serve } from './serve.js';

export const folder = mkdtempSync(join(tmpdir(), 'barbend-page-'));
export const PATIENCE = { timeout: 90_000 };
export const addresses = {};
export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
/** The built page, and the tab that was last opened. */
export let file, page;
let browser, server, strays;

/** Call it once in a file of tests. PAGE may name a page that is already built. */
export function withBrowser() {
  beforeAll(async () => {
    file = process.env.PAGE ?? bundlePage(folder);
    [browser, server] = await Promise.all([launchChromium(), serve(file)]);
    Object.assign(addresses, { served: server.url, 'from the file': pathToFileURL(file).href });
  });
  afterEach(async () => {
    await page.context().close();
    expect(strays).toEqual([]);
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
}

/** Opens the page as a new user, noting every error and every request for anything but the page itself. */
export async function visit(address = addresses['from the file'], device = DESKTOP) {
  const context = await browser.newContext(device);
  context.setDefaultTimeout(PATIENCE.timeout);
  strays = [];
  context.on(
    'request',
    (request) =>
      request.url() === address ||
      /^(blob|data):/.test(request.url()) ||
      strays.push(request.url()),
  );
  context.on('console', (message) => message.type() === 'error' && strays.push(message.text()));
  context.on('weberror', (error) => strays.push(error.error().message));
  page = await context.newPage();
  await page.goto(address);
}

export const press = (name, within = page) =>
  within.getByRole('button', { name, exact: true }).click();
export const box = (name, within = page) =>
  within.getByLabel(name, { exact: true }).and(page.locator('input, select'));
export const tab = (name) => page.getByRole('tab', { name }).click();
export const sample = (name) =>
  page
    .getByRole('region', { name: 'Samples' })
    .getByRole('button', { name: new RegExp(`^${name}`) })
    .click();
export const shows = (locator, words) =>
  expect.poll(() => locator.innerText(), PATIENCE).toContain(words);
export const totalIs = (words) => shows(page.getByRole('status', { name: 'Total steel' }), words);

export async function fill(entries, within = page) {
  for (const [name, value] of Object.entries(entries)) {
    const field = box(name, within);
    await ((await field.evaluate(({ tagName }) => tagName === 'SELECT'))
      ? field.selectOption(value)
      : field.fill(value));
  }
}

export async function downloaded(action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export const output = (title) =>
  downloaded(async () => {
    await press('Download');
    await page
      .getByRole('dialog')
      .getByRole('button', { name: new RegExp(`^${title}`) })
      .click();
  });

export async function command(...args) {
  const out = mkdtempSync(join(folder, 'out-'));
  expect(await run([...args, '-o', out], { out: () => {}, err: () => {} })).toBe(0);
  return (name) => join(out, name);
}

export const pdfText = (path) => execFileSync('pdftotext', ['-layout', path, '-']).toString();
export const cellsOf = async (path) =>
  (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets.map((sheet) =>
    sheet.getSheetValues(),
  );

/** Opens a project or a table, as if it were chosen from the disk. */
export function openFile(name, content) {
  const chosen = { name, mimeType: 'text/plain', buffer: Buffer.from(content) };
  return page.locator('input[type=file][multiple]').setInputFiles(chosen);
}
