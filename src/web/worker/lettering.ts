// The widths of the drawings' letters, which are known once the page has sent its fonts.
import type { Measure } from '../../drawing/scene.js';
import { textMeasure } from '../../export/measure.js';
import type { Binaries } from '../protocol.js';
import { assetsOf } from './calls.js';

export let measure: Measure;

export function takeFonts(binaries: Binaries): void {
  measure = textMeasure(assetsOf(binaries));
}
