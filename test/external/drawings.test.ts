import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { groupsIn } from '../../src/drawing/groups.js';
import { CAP_HEIGHT } from '../../src/drawing/scene.js';
import { drawSheets } from '../../src/drawing/sheet/index.js';
import { writeDxf } from '../../src/export/dxf.js';
import { writeDrawingsPdf } from '../../src/export/pdf/drawings.js';
import { writeSvg } from '../../src/export/svg.js';
import { scheduleOf } from '../support/project.js';
import { context, itemsIn, measure } from '../support/scenes.js';

const SAMPLES = new URL('../../samples/', import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'barbend-drawings-'));
afterAll(() => rmSync(folder, { recursive: true }));

const sample = (name) => scheduleOf(readFileSync(new URL(name, SAMPLES), 'utf8'));
const run = (command, ...words) =>
  execFileSync(command, words, { encoding: 'utf8', maxBuffer: 1e8 });

async function written(write, schedule) {
  const [{ name, content }] = await write(schedule, context);
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function readDxf(schedule) {
  return JSON.parse(
    run(
      '/usr/bin/python3',
      fileURLToPath(new URL('read-dxf.py', import.meta.url)),
      await written(writeDxf, schedule),
    ),
  );
}

const PIXELS_IN_A_MM = 4;

/** Whether a page of a PDF has ink within a pixel of a point, in mm from the bottom left. */
function inkOfPage(file, page) {
  const options = ['-gray', '-r', `${25.4 * PIXELS_IN_A_MM}`, '-f', `${page}`, '-l', `${page}`];
  const picture = execFileSync('pdftoppm', [...options, file], { maxBuffer: 1e9 });
  const [header, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(picture.toString('latin1', 0, 40));
  return ([x, y]) => {
    const [column, row] = [x * PIXELS_IN_A_MM, +height - y * PIXELS_IN_A_MM].map(Math.floor);
    const isDark = (i, j) => picture[header.length + (row + j) * +width + column + i] < 230;
    return [-2, -1, 0, 1].some((j) => [-1, 0, 1].some((i) => isDark(i, j)));
  };
}

describe.each(readdirSync(SAMPLES).filter((name) => name.endsWith('.yaml')))('%s', (name) => {
  const schedule = sample(name);
  let read;
  const dxf = () => (read ??= readDxf(schedule));

  it('gives a DXF in which ezdxf finds nothing to fix, and whose dimensions measure what they say', async () => {
    const { faults, dimensions, texts } = await dxf();
    expect(faults).toEqual([]);
    expect(texts).toEqual(
      expect.arrayContaining(
        schedule.members.flatMap(({ rows }) =>
          rows.map(({ cutLength }) => String(Math.round(cutLength))),
        ),
      ),
    );
    for (const { measured, texts } of dimensions) {
      expect(texts).toHaveLength(1);
      if (/^(LAP )?\d+$/.test(texts[0]))
        expect(Math.abs(measured - Number(texts[0].replace('LAP ', '')))).toBeLessThan(0.51);
    }
  });

  it('gives a layout for each sheet, which shows what the PDF does', async () => {
    const { layouts, unplotted } = await dxf();
    const sheets = drawSheets(schedule, measure);
    const pdf = await written(writeDrawingsPdf, schedule);
    expect(unplotted).toContain('VIEWPORTS');
    expect(layouts.map(({ paper }) => paper)).toEqual(
      sheets.map(({ width, height }) => [width, height]),
    );
    layouts.forEach(({ texts, points, scales }, i) => {
      const wanted = itemsIn(sheets[i], undefined, 'text');
      const isShown = ({ text, at, size }) =>
        texts.some(
          ([x, y, words, height]) =>
            words === text &&
            Math.hypot(x - at[0], sheets[i].height - y - at[1]) < 0.01 &&
            Math.abs(height - size * CAP_HEIGHT) < 0.01,
        );
      expect(wanted.filter((text) => !isShown(text))).toEqual([]);
      expect(texts).toHaveLength(wanted.length);

      const hasInk = inkOfPage(pdf, i + 1);
      expect(points.length).toBeGreaterThan(0);
      expect(points.filter((point) => !hasInk(point))).toEqual([]);

      const stated = wanted.flatMap(
        ({ text }) => /(?:scale|are at) 1:(\d+)/i.exec(text)?.[1] ?? [],
      );
      const used = scales.map((scale) => String(Number(scale.toFixed(3))));
      expect(new Set(used)).toEqual(new Set(stated));
    });
  });

  it('gives SVGs that rsvg-convert renders at their size in mm', async () => {
    const files = await writeSvg(schedule, context);
    for (const { content } of files.filter((file) => file.name.endsWith('.svg'))) {
      const png = execFileSync('rsvg-convert', ['--dpi-x', '50.8', '--dpi-y', '50.8'], {
        input: content,
      });
      expect(
        Math.abs(png.readUInt32BE(16) - 2 * Number(/width="([\d.]+)mm"/.exec(content)[1])),
      ).toBeLessThanOrEqual(1);
    }
  });
});

describe('the classic beam', () => {
  const schedule = sample('classic-beam.yaml');

  it('is full size in the DXF', async () => {
    const { units, weights, concrete, pulledOut, dimensions } = await readDxf(schedule);
    expect(units).toBe(4);
    expect(weights).toMatchObject({ BARS: 50, CONCRETE: 25, DIMENSIONS: 13 });
    expect(concrete.map((box) => box.map(Math.round))).toEqual([
      [4456, 375],
      [228, 375],
      [228, 375],
    ]);
    // The 20 mm bar is 4336 by 320 outside. Its legs stand up, so from the left it turns anticlockwise twice.
    const bottom = pulledOut.find(
      ({ box }) => Math.round(box[0]) === 4336 - 20 && Math.round(box[1]) === 320 - 10,
    );
    expect(bottom.bulges).toEqual([expect.closeTo(Math.SQRT2 - 1), expect.closeTo(Math.SQRT2 - 1)]);
    expect(dimensions.map(({ measured }) => Math.round(measured))).toEqual(
      expect.arrayContaining([228, 375, 4000]),
    );
  });

  it('keeps its Ø when a reader has to recover the DXF', async () => {
    const { texts, recoveredTexts } = await readDxf(schedule);
    expect(recoveredTexts).toContain('Ø20');
    expect(recoveredTexts).toEqual(texts);
  });

  it('measures 1:25 in the PDF, with its text where the scene has it', async () => {
    const file = await written(writeDrawingsPdf, schedule);
    expect(run('pdfinfo', file)).toMatch(/Page size:.*\(A3\)/);
    const words = [
      ...run('pdftotext', '-bbox', file, '-').matchAll(
        /xMin="([\d.]+)" yMin="[\d.]+" xMax="([\d.]+)" yMax="[\d.]+">([^<]*)</g,
      ),
    ].map(([, left, right, text]) => ({
      text,
      middle: ((Number(left) + Number(right)) / 2) * (25.4 / 72),
    }));
    // The heading has a 228 too, and so have the sections; the elevation's two are either side of its span.
    const spans = words.filter(({ text }) => text === '4000');
    const widths = words.filter(({ text }) => text === '228');
    const flanked = ({ middle }) =>
      [-1, 1].every((side) =>
        widths.some(
          (width) => Math.abs(width.middle - middle - (side * (4000 + 228)) / 2 / 25) < 0.05,
        ),
      );
    expect(spans.filter(flanked)).toHaveLength(1);
    const span = itemsIn(drawSheets(schedule, measure)[0], 'dimensions', 'text').find(
      ({ text }) => text === '4000',
    );
    expect(
      words.some(({ text, middle }) => text === '4000' && Math.abs(middle - span.at[0]) < 0.05),
    ).toBe(true);
  });
});

describe('a logo in the DXF', () => {
  // 4 wide and 1 high: a red square at the left, and a blue one in the top half of the right.
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 10">' +
    '<rect width="10" height="10" fill="#c00"/><rect x="35" width="5" height="5" fill="#00c"/></svg>';
  const png = execFileSync('rsvg-convert', ['--width', '800'], { input: svg });

  it.each([
    ['SVG', svg],
    ['PNG', png],
  ])(
    'is traced from %s in its own colours, on each layout where the PDF has it',
    async (_, file) => {
      const logo = `data:image/png;base64,${Buffer.from(file).toString('base64')}`;
      const project = parse(readFileSync(new URL('classic-beam.yaml', SAMPLES), 'utf8'));
      const settings = { ...project.settings, logo, paper: 'A4' };
      const schedule = scheduleOf({ ...project, settings });
      const { faults, layouts } = await readDxf(schedule);
      const pdf = await written(writeDrawingsPdf, schedule);
      expect(faults).toEqual([]);
      expect(layouts.length).toBeGreaterThan(1);
      layouts.forEach(({ logo: patches }, i) => {
        const [{ picture }] = groupsIn(
          drawSheets(schedule, measure)[i].items,
          (each) => each.picture,
        ).map(({ group }) => group);
        const areaIn = (part) =>
          patches
            .filter(([, , , , colour]) => colour[part] > 150 && colour[1] < 50)
            .reduce(
              (area, [left, right, bottom, top]) => area + (right - left) * (top - bottom),
              0,
            );
        // The red square is as high as the logo, and the blue one half of that.
        expect(areaIn(0) / picture.height ** 2).toBeCloseTo(1, 1);
        expect(areaIn(2) / picture.height ** 2).toBeCloseTo(0.25, 1);
        const hasInk = inkOfPage(pdf, i + 1);
        for (const [left, right, bottom, top] of patches)
          expect(hasInk([(left + right) / 2, (bottom + top) / 2])).toBe(true);
      });
    },
  );
});
