// Times each kind of edit to the house in the page: node test/bench/house.js
// PAGE may name a page that is already built.
/* global document, getSelection, requestAnimationFrame, setTimeout, MutationObserver, NodeFilter, performance */
import console from 'node:console';
import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, pathToFileURL, URL } from 'node:url';
import { bundlePage, launchChromium } from '../support/browser.js';

const HOUSE = fileURLToPath(new URL('../../samples/house.yaml', import.meta.url));
/** In ms: for the page to finish what follows an edit, as it would while its user thinks. */
const REST = 700;

/** The line, the words in it that are replaced, and what replaces them each time. */
const EDITS = {
  'The title': ['name:', 'Two-storey house', ['House A', 'House B', 'House C']],
  "A lintel's opening": ['id: L1', 'opening: 1 m', [900, 1100, 1200].map((v) => `opening: ${v}`)],
  "A column's pour": ['id: C1', 'C1,', ['C1, pour: A,', 'C1, pour: B,', 'C1, pour: C,']],
  "A column's name": ['type: column', 'C1,', ['K1,', 'K2,', 'K3,']],
  'An error': ['id: B3', 'depth: 400', ['depth: x', 'depth: y', 'depth: z']],
  "A beam's given bars": [
    'id: B3',
    'depth: z',
    ['2-12', '3-12', '2-16'].map(
      (bars) => `depth: 400, bars: { bottom: ${bars}, top: 2-12, stirrups: 8 @ 150 }`,
    ),
  ],
  "A beam's depth": ['id: B3', 'depth: 400', ['depth: 425', 'depth: 450', 'depth: 375']],
  "The floors' live load": ['floor: {', 'live: 2', ['live: 2.5', 'live: 3', 'live: 4']],
};

/** Runs in the page. Selects some words of a line of the YAML. */
function select([line, words]) {
  const row = [...document.querySelectorAll('.cm-line')].find(
    ({ textContent }) => textContent.includes(line) && textContent.includes(words),
  );
  const pointAt = (offset) => {
    const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    while (walker.nextNode().length < offset) offset -= walker.currentNode.length;
    return [walker.currentNode, offset];
  };
  const from = row.textContent.indexOf(words);
  row.closest('.cm-content').focus();
  getSelection().setBaseAndExtent(...pointAt(from), ...pointAt(from + words.length));
}

/** Runs in the page. A task queued from an animation frame runs once that frame is painted. */
async function timedEdit(typed) {
  const app = document.querySelector('[data-settled]');
  const start = performance.now();
  const until = (isSo) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isSo()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(app, {
        subtree: true,
        attributes: true,
        characterData: true,
        childList: true,
      });
    });
  let hasBegun = false;
  const isSettled = () => {
    hasBegun ||= app.dataset.settled === 'false';
    return hasBegun && app.dataset.settled === 'true';
  };
  const isEarly = () => document.querySelector('.caveat').textContent.startsWith('Not final');
  const times = [until(() => isSettled() || isEarly()), until(isSettled)];
  document.execCommand('insertText', false, typed);
  return Promise.all(times);
}

function median(times) {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  return `${sorted[sorted.length >> 1]} (${sorted[0]} to ${sorted.at(-1)})`;
}

const folder = mkdtempSync(join(tmpdir(), 'barbend-bench-'));
const file = process.env.PAGE ?? bundlePage(folder);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1600 } });
  page.setDefaultTimeout(300_000);
  const rest = async () => {
    await page.waitForTimeout(REST);
    await page.locator('[data-settled=true]').waitFor();
  };
  await page.goto(pathToFileURL(file).href);
  const opening = performance.now();
  await page.locator('input[type=file]').first().setInputFiles(HOUSE);
  await page.getByText('with wastage').first().waitFor();
  console.log(`The house opened in ${Math.round(performance.now() - opening)} ms`);
  await page.getByRole('tab', { name: 'YAML' }).click();
  await page.locator('.cm-line').first().waitFor();

  console.log("Median ms (and range) to the open member's own result; and to everything");
  for (const [kind, [line, first, replacements]] of Object.entries(EDITS)) {
    const times = [];
    for (const [i, typed] of replacements.entries()) {
      await page.evaluate(select, [line, replacements[i - 1] ?? first]);
      await rest();
      times.push(await page.evaluate(timedEdit, typed));
    }
    const [own, all] = [0, 1].map((which) => median(times.map((pair) => pair[which])));
    console.log(`${kind}: ${own}; ${all}`);
  }
  console.log(`Load average: ${loadavg()[0].toFixed(1)}`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
