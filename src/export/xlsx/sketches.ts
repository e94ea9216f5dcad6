import type { Worksheet } from 'exceljs';
import { remembered } from '../../common/memory.js';
import { sketch, sketchHeight } from '../../drawing/sketch/index.js';
import type { Shape } from '../../rebar/shape.js';
import { textMeasure } from '../measure.js';
import { perShape } from '../per-shape.js';
import { rasteriser } from '../rasteriser.js';
import type { Assets } from '../writer.js';
import { addPictures, PICTURE_INDENT } from './pictures.js';
import type { Plan } from './plan.js';

const SKETCH = {
  /** In mm, as it is drawn. */
  width: 44,
  /** The points that each of those mm takes: enough for its figures to print at 8 pt. */
  scale: 3.9,
  /** The points by which its row is taller. */
  padding: 5,
};

/** A shape, and the row of a sheet in which it is to be sketched. */
export interface SketchedRow {
  readonly row: number;
  readonly shape: Shape;
}

function sketchPoints(shape: Shape): number {
  return sketchHeight(shape) * SKETCH.scale;
}

/** The least height of a row that holds a sketch, in points. */
export function heightForSketch(shape: Shape): number {
  return Math.ceil(sketchPoints(shape)) + SKETCH.padding;
}

/** Pixels are most of the work, so a very long schedule gets only as many as a screen shows. */
function pixelsPerMm({ entries }: Plan): number {
  return entries.length > 1000 ? 5 : 10;
}

type Sketcher = (shape: Shape) => Uint8Array;

async function sketcher(plan: Plan, assets: Assets): Promise<Sketcher> {
  const rasterise = await rasteriser(assets, pixelsPerMm(plan));
  const measure = textMeasure(assets);
  const { length } = plan.units;
  return perShape((shape) =>
    rasterise(sketch(shape, SKETCH.width, sketchHeight(shape), measure, length.text)),
  );
}

/** One for each workbook, so that a shape is drawn once for all its sheets. */
const sketchers = new WeakMap<Plan, Promise<Sketcher>>();

/** Puts sketches in a column. Their rows must have their heights already. */
export async function addSketches(
  sheet: Worksheet,
  column: number,
  rows: readonly SketchedRow[],
  plan: Plan,
  assets: Assets,
): Promise<void> {
  const pngOf = await remembered(sketchers, plan, () => sketcher(plan, assets));
  const pictures = rows.map(({ row, shape }) => {
    const height = sketchPoints(shape);
    return {
      png: pngOf(shape),
      row,
      column,
      left: PICTURE_INDENT,
      top: (sheet.getRow(row).height - height) / 2,
      width: SKETCH.width * SKETCH.scale,
      height,
    };
  });
  addPictures(sheet, pictures);
}
