import { describe, expect, it } from 'vitest';
import { drawSheets } from '../../src/drawing/sheet/index.js';
import { scheduleOf } from '../support/project.js';
import { faultsOf, itemsIn, measure, textsIn } from '../support/scenes.js';

/** One bay, 5400 along x and 2700 along y, with a stair in it. */
function sheetsWith(at) {
  const bars = { top: '2-12', bottom: '2-16', stirrups: '8 @ 150' };
  const levels = 'Ground to First';
  const runs = ['A1 to A2', 'B1 to B2', 'A1 to B1', 'A2 to B2'];
  const project = {
    building: {
      grid: { x: [5400], y: [2700] },
      levels: { Foundation: -1500, Ground: 0, First: 3000 },
    },
    defaults: { concrete: 'M25', steel: 'Fe500' },
    members: [
      {
        id: 'C1',
        type: 'column',
        at: 'all',
        levels: 'Foundation to First',
        size: '300 x 300',
        bars: { main: '4-16', ties: '8 @ 150' },
      },
      { id: 'B1', type: 'beam', at: runs, levels, size: '230 x 450', bars },
      { id: 'ST1', type: 'stair', at, levels, riser: 150, tread: 250, loads: { live: 3 } },
    ],
  };
  return drawSheets(scheduleOf(project), measure);
}

/** Three points, of which the two barbs are one above the other. */
const isArrowhead = ({ points: [one, , other, ...more] }) =>
  other && more.length === 0 && one[0] === other[0] && one[1] !== other[1];

const gridNames = (sheets, view) =>
  sheets.flatMap((sheet) => textsIn(sheet, view)).filter((text) => text.includes('GRID'));

describe('a stair in a building', () => {
  // Its first flight is on the right of one who climbs it. The page's y runs down.
  it.each([
    ['A1 to B2', ['GRID 1', 'GRID 2'], 1],
    ['B2 to A1', ['GRID 2', 'GRID 1'], -1],
  ])('at %s is shown to climb from the corner that is named first', (at, ends, way) => {
    const sheets = sheetsWith(at);
    expect(sheets.flatMap(faultsOf)).toEqual([]);
    expect(gridNames(sheets, 'section-lower')).toEqual(ends);
    expect(gridNames(sheets, 'plan').sort()).toEqual(['GRID 1', 'GRID 2', 'GRID A', 'GRID B']);

    const framing = sheets.find(({ name }) => name.includes('FRAMING PLAN'));
    const [lower, upper] = itemsIn(framing, 'plan', 'line')
      .filter(isArrowhead)
      .map(({ points: [barb, tip] }) => ({ barb, tip }));
    expect(Math.sign(lower.tip[0] - lower.barb[0])).toBe(way);
    expect(Math.sign(upper.tip[0] - upper.barb[0])).toBe(-way);
    expect(Math.sign(lower.tip[1] - upper.tip[1])).toBe(way);
    expect(textsIn(framing, 'plan')).toEqual(expect.arrayContaining(['UP', 'STAIR ST1']));
  });

  it('gives the distance to the grid from an end that is off it', () => {
    // Its wall, 230 thick, is centred 900 short of line 2: 900 − 115 = 785.
    const names = gridNames(sheetsWith('A1 to B2 x-900'), 'section-lower');
    expect(names).toEqual(['GRID 1', '785 FROM GRID 2']);
  });
});
