import { expect, it } from 'vitest';
import { drawSheets } from '../../../src/drawing/sheet/index.js';
import { scheduleCsv } from '../../../src/export/csv.js';
import { alerts, shortAlert } from '../../../src/export/notes.js';
import { calculationPages } from '../../../src/export/pdf/calculations.js';
import { editionOf } from '../../../src/schedule/edition.js';
import { measure, wordsOf } from '../../support/outputs.js';
import { scheduleOf } from '../../support/project.js';
import { beams, BOX, columns, GRADES } from './solving.js';

const LIMITATION = 'wind and earthquake are not analysed';

const schedule = scheduleOf({
  building: { ...BOX, grid: { x: [4000], y: { A: 0 } }, loads: { self_weight: false } },
  defaults: GRADES,
  members: [columns({ depth: 400 }), beams('A1 to A2', { loads: { dead: 10, live: 5 } })],
});
const textOf = (scene) => [wordsOf(scene)].flat().join(' ');

it('every page, sheet and line says what is not analysed, also of a part', () => {
  for (const edition of [schedule, editionOf(schedule, { only: ['beam'] })]) {
    const pages = [...calculationPages(edition, measure), ...drawSheets(edition, measure)];
    const lines = scheduleCsv(edition).trim().split('\r\n').slice(1);
    for (const text of [
      ...pages.map(textOf),
      ...lines,
      alerts(edition).join(),
      shortAlert(edition),
    ])
      expect(text).toContain(LIMITATION);
  }
});

it('the calculations set the loads in against the reactions out', () => {
  const text = calculationPages(schedule, measure).map(textOf).join(' ');
  // 10 and 5 kN/m on 4 m.
  expect(text).toMatch(/Loads in 40 kN dead, 20 kN live Reactions out 40 kN dead, 20 kN live/);
  expect(text).toContain('Bending moment envelope');
});
