import type { Worksheet } from 'exceljs';
import type { Pattern, Plan } from '../../../cutting/plan.js';
import type { Scene } from '../../../drawing/scene.js';
import type { Units } from '../../../model/units.js';
import { textMeasure } from '../../measure.js';
import { rasteriser } from '../../rasteriser.js';
import type { Assets } from '../../writer.js';
import type { Column, Content } from '../../xlsx/cells.js';
import { addPictures, PICTURE_INDENT } from '../../xlsx/pictures.js';
import { addFilter } from '../../xlsx/sheet.js';
import { TEXT } from '../../xlsx/styles.js';
import { patternScenes } from '../pattern-scenes.js';
import { cutWords, sourceWords } from '../words.js';
import { addTable, planColumns, planCells, rowNumber, type Book } from './table.js';

const DRAWING = {
  /** In mm, as it is drawn. */
  width: 95,
  /** The points that each of those mm takes on the sheet. */
  scale: 3,
  /** Its column's width, in characters. */
  column: 56,
};

function patternColumns(book: Book, { length }: Units): Column[] {
  return [
    ...planColumns(book),
    { title: 'No.', width: 5, align: 'center' },
    { title: 'Bars', width: 6, align: 'center' },
    { title: `Length of each (${length.name})`, width: 8, format: length.format },
    { title: 'From', width: 11 },
    {
      title: `Cut each bar into (${length.printed})`,
      width: book.cutting.byPour ? 18 : 30,
      format: TEXT,
    },
    { title: `Left (${length.name})`, width: 8, format: length.format },
    { title: 'What is left', width: 7 },
    { title: 'To scale', width: DRAWING.column },
  ];
}

function fateOfOffcut({ reusable, offcut }: Pattern): string | undefined {
  if (reusable) return 'keep';
  return offcut ? 'scrap' : undefined;
}

function patternRows(plan: Plan, units: Units): Content[][] {
  return plan.patterns.map((pattern, i) => [
    ...planCells(plan),
    i + 1,
    pattern.times,
    units.length.value(pattern.stockLength),
    sourceWords(pattern) ?? 'stock',
    cutWords(pattern, units).replaceAll('\u00a0', ' '),
    units.length.value(pattern.offcut),
    fateOfOffcut(pattern),
  ]);
}

/** One for each row of the table. */
function scenesOf({ cutting: { schedule, plans } }: Book, assets: Assets): Scene[] {
  const measure = textMeasure(assets);
  return plans.flatMap((plan) => {
    const sceneOf = patternScenes(plan, schedule.settings, measure);
    return plan.patterns.map((pattern) => sceneOf(pattern, DRAWING.width));
  });
}

async function addDrawings(sheet: Worksheet, book: Book, assets: Assets): Promise<void> {
  const scenes = scenesOf(book, assets);
  const pixelsPerMm = scenes.length > 300 ? 5 : 9;
  const rasterise = await rasteriser(assets, pixelsPerMm);
  const pictures = scenes.map((scene, i) => {
    const row = rowNumber(book, i);
    const height = scene.height * DRAWING.scale;
    return {
      png: rasterise(scene),
      row,
      column: sheet.columns.length,
      left: PICTURE_INDENT,
      top: (sheet.getRow(row).height - height) / 2,
      width: DRAWING.width * DRAWING.scale,
      height,
    };
  });
  addPictures(sheet, pictures);
}

/** The Patterns sheet: each way of cutting a bar, in words and to scale. */
export async function addPatternsSheet(book: Book, assets: Assets): Promise<void> {
  const { schedule, plans } = book.cutting;
  const { units } = schedule.settings;
  const rows = plans.flatMap((plan) => patternRows(plan, units));
  const sheet = addTable(book, { name: 'Patterns', columns: patternColumns(book, units), rows });
  addFilter(sheet, book.header, rows.length);
  await addDrawings(sheet, book, assets);
}
