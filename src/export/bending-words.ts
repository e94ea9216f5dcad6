import { counted, sum } from '../common/lists.js';
import type { YardBar } from '../schedule/bending-list.js';

export const BENDING_LIST = 'Bending list';

export const DO_NOT_CUT = 'FAILED: DO NOT CUT';

/** "246 marks are 97 different bars. …" */
export function mergingNote(bars: readonly YardBar[]): string {
  const marks = sum(bars, ({ destinations }) => destinations.length);
  return (
    `${counted(bars.length, 'different bar')} for ${counted(marks, 'mark')}. Bars are listed ` +
    'together if they have one grade, size, shape and cut length, whichever way round they are ' +
    'fixed. Tag them by their marks: the numbers of this list change when the schedule does.'
  );
}
