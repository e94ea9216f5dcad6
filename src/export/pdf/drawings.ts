import { drawSheets } from '../../drawing/sheet/index.js';
import { withPrintableLogo } from '../logo.js';
import { textMeasure } from '../measure.js';
import { documentTitle } from '../notes.js';
import type { Writer } from '../writer.js';
import { scenesToPdf } from './document.js';

export const writeDrawingsPdf: Writer = async (schedule, { assets }) => {
  const drawn = drawSheets(schedule, textMeasure(assets));
  const { sheets, notes } = await withPrintableLogo(drawn, schedule.settings.sheets.logo, assets);
  const content = await scenesToPdf(sheets, documentTitle(schedule, 'drawings'), assets);
  return [{ name: 'drawings.pdf', content, notes }];
};
