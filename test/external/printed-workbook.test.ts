import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { writeWorkbook } from '../../src/export/xlsx/schedule.js';
import { issueOf } from '../../src/schedule/issued.js';
import { since } from '../../src/schedule/revision.js';
import { useCalc } from '../support/calc.js';
import { AWKWARD, context, givenBeam, readWorkbook } from '../support/outputs.js';
import { scheduleOf } from '../support/project.js';

const calc = useCalc();

/** Poppler gives whole numbers, so the page is read at three times its size. */
const ZOOM = 3;

/** Each page's size and words, the least size of its letters, and its pictures' heights and places. */
function pagesOf(pdf) {
  const options = ['-xml', '-zoom', String(ZOOM), '-q', pdf, pdf];
  execFileSync('pdftohtml', options);
  const xml = readFileSync(`${pdf}.xml`, 'utf8');
  const numbers = (text, pattern) =>
    [...text.matchAll(pattern)].map((match) => match.slice(1).map((figure) => figure / ZOOM));
  return {
    sizes: numbers(xml, /<fontspec [^>]*size="(\d+)"/g).flat(),
    pages: xml
      .split('<page ')
      .slice(1)
      .map((page) => ({
        paper: numbers(page, /height="(\d+)" width="(\d+)">/g)[0],
        pictures: numbers(page, /<image top="(-?\d+)" left="\d+" width="\d+" height="(\d+)"/g),
        words: page.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' '),
      })),
  };
}

const EVERY_SIZE = {
  settings: { convention: 'bs8666' },
  members: Array.from({ length: 30 }, (_, i) => ({
    id: `L${i}`,
    type: 'bars',
    pour: `Pour ${i}`,
    bars: [
      {
        diameter: [6, 8, 10, 12, 16, 20, 25, 28, 32, 36, 40][i % 11],
        count: 9000,
        length: 6000,
        description: 'Dowels',
      },
    ],
  })),
};

function revised() {
  const [before, after] = [1, 2].map((count) =>
    scheduleOf({ settings: { units: 'imperial' }, members: [givenBeam('B1', { count })] }),
  );
  return since(after, issueOf(before));
}

it.each([
  [
    'the house',
    () => ({ ...scheduleOf(readFileSync('samples/house.yaml', 'utf8')), part: 'Wing & porch' }),
  ],
  ['failures and long names', () => scheduleOf(AWKWARD)],
  ['every size, in thirty pours', () => scheduleOf(EVERY_SIZE)],
  ['a revision in feet', revised],
])('the workbook of %s prints on A4 at 8 pt or more', async (_, make) => {
  const schedule = make();
  const [{ content }] = await writeWorkbook(schedule, context);
  const { sizes, pages } = pagesOf(calc.printed(content));
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(8);
  for (const { paper, words } of pages) {
    expect(paper.map(Math.round).sort()).toEqual([595, 842]);
    expect(words).not.toMatch(/###|Err:|#VALUE|#NAME|#REF/);
    expect(words.includes('Part: Wing &amp; porch')).toBe(schedule.part !== undefined);
    if (/ Schedule Page \d/.test(words)) expect(words).toContain('Bar mark');
    if (/ Abstracts Page \d/.test(words)) expect(words).toContain('Of which');
  }
  // A sketch across a page break would be drawn on both pages.
  const { worksheets } = await readWorkbook(content);
  const sketches = worksheets.flatMap((sheet) => sheet.getImages());
  expect(pages.flatMap(({ pictures }) => pictures)).toHaveLength(sketches.length);
});
