import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { drawLegKey } from '../../src/drawing/set/column-legs.js';
import { drawSheets } from '../../src/drawing/sheet/index.js';
import { drawingNumber } from '../../src/drawing/sheet/numbers.js';
import { editionOf } from '../../src/schedule/edition.js';
import { issueOf, since } from '../../src/schedule/revision.js';
import { scheduleOf } from '../support/project.js';
import { ordinaryBuildings } from '../support/random-buildings.js';
import { faultsOf, itemsIn, measure, textsIn } from '../support/scenes.js';

const TIMEOUT = 300_000;
const RUNS = 4 * Number(process.env.RUNS ?? 1);

function once(make) {
  let made;
  return () => (made ??= make());
}

const sample = (name) => once(() => scheduleOf(readFileSync(`samples/${name}.yaml`, 'utf8')));
const house = sample('house');
const clinic = sample('clinic');
const godown = sample('foundations');
const godownSheets = once(() => drawSheets(godown(), measure));
const clinicSheets = once(() => drawSheets(clinic(), measure));
const houseSheets = once(() => drawSheets(house(), measure));

function onPaper(schedule, paper) {
  const { settings } = schedule;
  return { ...schedule, settings: { ...settings, sheets: { ...settings.sheets, paper } } };
}

const wordsOn = (sheets, group = 'drawings') => sheets.flatMap((sheet) => textsIn(sheet, group));

const plainWords = (sheets, group) => wordsOn(sheets, group).join(' ').replaceAll('\u00a0', ' ');

/** Whatever reads as a mark: two or more parts, then a serial. "1F-B1-01.3" counts as 1F-B1-01. */
function marksIn(texts) {
  const marks = texts.flatMap((text) => text.match(/\b[A-Z0-9]+(-[A-Za-z0-9.]+)+-\d\d\b/g) ?? []);
  return [...new Set(marks)].sort();
}

function expectSound(schedule, sheets) {
  expect(sheets.flatMap(faultsOf)).toEqual([]);
  const scheduled = schedule.members.flatMap(({ rows }) => rows.map(({ mark }) => mark));
  expect(marksIn(wordsOn(sheets))).toEqual(marksIn(scheduled));
  expect(new Set(sheets.map(({ width }) => width)).size).toBe(1);
}

/** A frame of given bars on bays of 4 m, with a slab at every level above the ground. */
function frame(bays, storeys) {
  const floors = Array.from({ length: storeys }, (_, i) => [`Level ${i + 1}`, 3000 * (i + 1)]);
  const [top] = floors.at(-1);
  const lines = Array.from({ length: bays + 1 }, (_, i) => i + 1);
  const runs = [
    ...['A', 'B'].map((y) => `${y}1 to ${y}${bays + 1}`),
    ...lines.map((x) => `A${x} to B${x}`),
  ];
  const levels = storeys > 1 ? `Level 1 to ${top}` : top;
  return {
    building: {
      grid: { x: Array(bays).fill(4000), y: [4000] },
      levels: { Foundation: -1500, Ground: 0, ...Object.fromEntries(floors) },
    },
    defaults: { concrete: 'M25', steel: 'Fe500' },
    members: [
      {
        id: 'C1',
        type: 'column',
        at: 'all',
        levels: `Foundation to ${top}`,
        size: '300 x 300',
        bars: { main: '4-16', ties: '8 @ 150' },
      },
      {
        id: 'B1',
        type: 'beam',
        at: runs,
        levels: `Ground to ${top}`,
        size: '230 x 450',
        bars: { top: '2-12', bottom: '2-16', stirrups: '8 @ 150' },
      },
      {
        id: 'S1',
        type: 'slab',
        at: `A1 to B${bays + 1}`,
        levels,
        depth: 125,
        bars: { main: '8 @ 150', cross: '8 @ 200', top: '8 @ 150' },
      },
    ],
  };
}

describe('the set of the house', { timeout: TIMEOUT }, () => {
  it('takes at most ten sheets of A2, in the order of a consultant', () => {
    expect(houseSheets().length).toBeLessThanOrEqual(10);
    for (const sheet of houseSheets()) expect(sheet).toMatchObject({ width: 594, height: 420 });
    const titles = houseSheets()
      .map(({ name }) => name)
      .join();
    const order = [
      'GENERAL NOTES',
      'FOUNDATION PLAN',
      'FOOTING SCHEDULE',
      'COLUMN SCHEDULE',
      'FRAMING PLAN',
      'BEAMS',
      'SLABS',
    ];
    expect(titles).toMatch(new RegExp(order.join('.*')));
  });

  it('numbers each sheet, and lists it in the index by its own title', () => {
    const index = textsIn(houseSheets()[0], 'table').join(' ');
    houseSheets().forEach((sheet, i) => {
      expect(textsIn(sheet, 'title-block')).toContain(`S-${101 + i}`);
      expect(index).toContain(sheet.name);
    });
  });

  it('has every mark of the schedule and no other, and no label is crossed', () => {
    expectSound(house(), houseSheets());
  });

  it('gives the bearing capacity, and Ld and laps by size', () => {
    const notes = textsIn(houseSheets()[0], 'table').join('|');
    expect(notes).toContain('150 kN/m²');
    expect(notes).toContain('Loads|Gravity loads only: wind and earthquake are not analysed.');
    // Ld = 16 × 0.87 × 500 / (4 × 1.4 × 1.6) = 776.8, and in compression 776.8 / 1.25 = 621.4.
    expect(notes).toContain('Ø16|M25, Fe500D|777|622|777|622');
  });

  it('says under a framing plan what a small panel has no room for', () => {
    const words = plainWords(houseSheets(), 'plan');
    expect(words).toContain('S2: 120 THK, SUNK 200');
    expect(words).toContain('B3 (230 × 400)');
  });

  it('calls out, on the plans, as many bars of each mark of a slab as are scheduled', () => {
    const drawn = new Map();
    const count = (mark, bars) => drawn.set(mark, (drawn.get(mark) ?? 0) + Number(bars));
    const plansIn = ({ items }) =>
      items.flatMap((item) =>
        item.name === 'plan' && item.figure ? [item] : item.items ? plansIn(item) : [],
      );
    for (const plan of houseSheets().flatMap(plansIn)) {
      const labels = textsIn(plan, 'callouts').join(' ');
      const legend = textsIn(plan, 'title').join(' ').replaceAll('\u00a0', ' ');
      for (const [, bars, mark] of labels.matchAll(/(\d+)-Ø[^(]*\(([^)]+)\)/g)) count(mark, bars);
      for (const [, bars, key] of labels.matchAll(/(\d+)×([a-z]+)/g))
        count(new RegExp(`\\b${key}: [^(]*\\(([^)]+)\\)`).exec(legend)[1], bars);
    }
    const rows = house()
      .members.filter(({ type }) => type === 'slab')
      .flatMap((slab) => slab.rows);
    expect(Object.fromEntries(drawn)).toEqual(
      Object.fromEntries(rows.map((row) => [row.mark, row.count])),
    );
  });

  it('draws a typical column in each storey, with its laps, its crank and its level', () => {
    const sheet = houseSheets().find(({ name }) => name.includes('COLUMN ELEVATIONS'));
    const words = textsIn(sheet, 'elevation');
    expect(words).toEqual(expect.arrayContaining(['±0', '+3000', '+6000', 'CRANK']));
    // A lap of Ø16 is 777, rounded up. Three lifts have one at the foot, and two at the head.
    expect(words.filter((text) => text === 'LAP 780')).toHaveLength(3 + 2);
  });

  it('shows which way the bars of the columns are bent, under the roof only', () => {
    const sheet = houseSheets().find(({ name }) => name.includes('COLUMN SCHEDULE'));
    const headings = textsIn(sheet, 'table').filter((text) => text.startsWith('C1 at '));
    expect(textsIn(sheet, 'legs')).toEqual(headings.map(() => 'LEGS'));
    // A4 is the corner at the bottom right, so the concrete is to its left and up the page.
    const corner = house().members.find(
      ({ type, places }) =>
        type === 'column' && places.some(({ at, level }) => at === 'A4' && level === 'Roof'),
    );
    const place = corner.places.find(({ at }) => at === 'A4');
    const key = drawLegKey({ ...place, member: corner }, measure);
    const shafts = itemsIn(key, 'legs', 'line').filter(({ points }) => points.length === 2);
    expect(shafts).toHaveLength(4);
    for (const [from, to] of shafts.map(({ points }) => points))
      expect(to[0] - from[0] + (to[1] - from[1])).toBeLessThan(0);
  });

  it('names the column under a beam by its mark on the layout', () => {
    const legends = wordsOn(houseSheets()).filter((text) => text.startsWith('COL '));
    expect(legends).toContain('COL C1 at B1');
    expect(legends.filter((text) => !/^COL C1 at [A-C][1-4]$/.test(text))).toEqual([]);
  });

  it('ties sections to the grid and to the levels', () => {
    const sections = [
      ...wordsOn(houseSheets(), 'section-x'),
      ...wordsOn(houseSheets(), 'section-y'),
    ];
    // S2 is sunk by 200 from +3000.
    expect(sections).toEqual(expect.arrayContaining(['GRID A', 'GRID 3', '+2800', '+6000']));
    // The slab and the balcony meet at the middle of a beam 230 wide.
    expect(sections).not.toContain('115');
    // The half landing is 10 risers of 150 above the plinth.
    expect(wordsOn(houseSheets(), 'section-lower')).toContain('+1500');
  });

  it('names the grid lines at the ends of the stair, which climbs from line B', () => {
    for (const view of ['section-lower', 'section-upper']) {
      const names = wordsOn(houseSheets(), view).filter((text) => text.startsWith('GRID'));
      expect(names).toEqual(['GRID B', 'GRID A']);
    }
  });

  it('labels the blinding under a footing', () => {
    expect(wordsOn(houseSheets(), 'section-long')).toContain('BLINDING 100 (ASSUMED)');
  });

  it('enlarges the foundation plan, whose sheet has the room', () => {
    expect(plainWords(houseSheets(), 'plan')).toContain('FOUNDATION PLAN Scale 1:50');
  });

  it.each([
    [undefined, 420, 14],
    ['A4', 297, 24],
  ])('gives one pour a key plan, and only its own marks, on paper %s', (paper, width, most) => {
    const pour = editionOf(onPaper(house(), paper), { only: ['First floor'] });
    const sheets = drawSheets(pour, measure);
    expectSound(pour, sheets);
    expect(sheets[0].width).toBe(width);
    expect(sheets.length).toBeLessThanOrEqual(most);
    expect(wordsOn(sheets, 'key-plan')).toContain('KEY PLAN');
  });
});

describe('the set of a building on mixed foundations', { timeout: TIMEOUT }, () => {
  it('has every mark, from the ground up, and no framing plan of the foundations', () => {
    expectSound(godown(), godownSheets());
    const order =
      /FOUNDATION PLAN.*PILE LAYOUT.*PILES.*PILE CAPS.*COMBINED.*RAFTS.*RETAINING.*COLUMN.*WALLS.*FRAMING/;
    expect(
      godownSheets()
        .map(({ name }) => name)
        .join(),
    ).toMatch(order);
    expect(plainWords(godownSheets(), 'plan').match(/FRAMING PLAN: \w+/g)).toEqual([
      'FRAMING PLAN: PLINTH',
      'FRAMING PLAN: ROOF',
    ]);
  });

  it('names each foundation on the plan, and sets out the piles', () => {
    const words = wordsOn([godownSheets()[1]], 'plan');
    const marks = ['PC2', 'PC3', 'PC4', 'F1', 'F2', 'F3', 'F4', 'CF1', 'R1', 'R2', 'RW1', 'W1'];
    expect(words).toEqual(expect.arrayContaining(marks));
    expect(words.filter((text) => text === 'P1')).toHaveLength(2 + 3 + 4);
    // Three piles at 1200 lie 1200 / √3 = 693 and half of that from their centroid.
    expect(words).toEqual(expect.arrayContaining(['693', '346']));
    // The caps are 700 deep, below -1500.
    expect(words.join(' ')).toMatch(/9 nos\., Ø400, 9000 long .* at -2200/);
  });

  it('schedules the shape of each footing, and its starters', () => {
    const tables = plainWords(godownSheets(), 'table');
    expect(tables).toContain('1800 × 1650 × 500 Sloped to 200 at the edge -2000');
    expect(tables).toContain('1800 × 1800 × 550 Step 1000 × 1000, 250 high');
    expect(tables).toContain('1800 × 1800 × 450 Pedestal 750 × 600, 450 high');
    expect(tables).toContain('1800 × 1500 × 500 Column 200 off centre, along the width');
    expect(tables).toContain('4800 × 1800 × 550 -2050 Combined footing');
    expect(tables).toContain('Pile caps M25 Fe500D 60');
    // A lap of Ø16 is 777, rounded up to 780. It starts at the top of a pedestal too.
    expect(tables.match(/Standing 780 above/g)).toHaveLength(4);
  });

  it("draws each face of a retaining wall's crowded base on a plan of its own", () => {
    const words = plainWords(godownSheets());
    expect(words).toContain('PLAN OF THE BASE, BOTTOM STEEL');
    expect(words).toContain('PLAN OF THE BASE, TOP STEEL');
  });

  it('is sound for the pour of its foundations alone', () => {
    const pour = editionOf(godown(), { only: ['Foundation'] });
    expectSound(pour, drawSheets(pour, measure));
  });
});

describe('the set of any building', { timeout: TIMEOUT }, () => {
  it('is sound for the clinic, with its skew beam and its round column', () => {
    const sheets = clinicSheets();
    expectSound(clinic(), sheets);
    expect(wordsOn(sheets)).toContain('C4: Ø300');
  });

  it('notes the empty corners of stirrups under the beams that have them, and no others', () => {
    const isNoted = ({ views }) =>
      views()[0].notes.some(({ text }) => String(text).includes('stirrup corners are empty'));
    const beams = clinic().members.filter(({ type }) => type === 'beam');
    const assumed = beams.filter(({ assumptions }) => /Tie them to the/.test(assumptions.join()));
    expect(assumed.map(({ id }) => id)).toContain('PB1-1');
    expect(beams.filter(isNoted)).toEqual(assumed);
    expect(plainWords(clinicSheets())).toContain('tie the bars where they lie.');
  });

  it("says how a column's dowels stand", () => {
    // A lap of 780 below the ends of the bars, which stop under 40 of cover. They are cut 1725.
    expect(plainWords(clinicSheets(), 'table')).toContain(
      `(1F-C3-B3-04) ADDED Set ${780 + 40} below and ${1725 - 820} above the top of the upper floor`,
    );
  });

  it('says what a figure is that stands off beside an opening', () => {
    expect(plainWords(clinicSheets(), 'plan')).toMatch(/445 PAST FACE.*380 PAST FACE/);
  });

  it('draws a typical floor once, and says which it stands for', () => {
    const schedule = scheduleOf(frame(1, 3));
    const sheets = drawSheets(schedule, measure);
    expectSound(schedule, sheets);
    const titles = wordsOn(sheets, 'plan').join(' ');
    expect(titles.match(/FRAMING PLAN/g)).toHaveLength(2);
    expect(titles).toContain('FRAMING PLAN: LEVEL 1, LEVEL 2 AND LEVEL 3');
    expect(titles.match(/PLAN OF BOTTOM STEEL/g)).toHaveLength(1);
  });

  it('parts a plan and an elevation that are too long for the sheet, and keeps their scale', () => {
    // 24 m is 480 mm at 1:50, and an A3 sheet is 420 wide.
    const schedule = onPaper(scheduleOf(frame(6, 1)), 'A3');
    const sheets = drawSheets(schedule, measure);
    expectSound(schedule, sheets);
    const words = wordsOn(sheets).join(' ');
    expect(words).toMatch(/PLAN OF BOTTOM STEEL, PART 2 OF 2 Scale 1:50/);
    // The match line is in one of the two middle bays.
    expect(words).toMatch(/4000 \((3 to 4|4 to 5)\)/);
    expect(words).toMatch(/ELEVATION, PART 2 OF 2 Scale 1:50/);
    expect(wordsOn(sheets, 'match-lines')).toEqual(
      expect.arrayContaining(['MATCH LINE: SEE PART 1', 'MATCH LINE: SEE PART 2', 'MATCH LINE']),
    );
  });

  it('stamps the plans and schedules of a member that fails', () => {
    const project = frame(1, 1);
    Object.assign(project.members[0], { loads: { axial: 9000 } });
    const sheets = drawSheets(scheduleOf(project), measure);
    expect(wordsOn(sheets, 'stamp').join(' ')).toContain('DO NOT BUILD C1');
    expect(wordsOn(sheets, 'table').join(' ')).toContain('FAILS ITS CHECKS: DO NOT BUILD');
  });

  it('sets out an L-shaped column on a raft by the crossing of its limbs', () => {
    const project = frame(1, 1);
    const column = { id: 'C1', type: 'column', at: 'all', levels: 'Foundation to Level 1' };
    const bars = { long: '12 @ 150', short: '12 @ 150', top: '12 @ 150' };
    const limbs = { shape: 'L', width: 600, depth: 600, limb_thickness: 230 };
    project.members[0] = { ...column, ...limbs, bars: { main: '8-16', ties: '8 @ 150' } };
    const at = 'A1 x-1000 y-1000 to B2 x+1000 y+1000';
    project.members.push({ id: 'R1', type: 'raft', at, depth: 450, bars });
    const [plan] = scheduleOf(project)
      .members.find(({ type }) => type === 'raft')
      .views();
    expect(plan.dimensions[0].stops.map(Math.round)).toEqual([0, 1000, 5000]);
  });

  it('gives a bearing capacity that nothing is checked against, and says so', () => {
    const project = frame(1, 1);
    const bars = { long: '12 @ 150', short: '12 @ 150' };
    const size = '1500 x 1500 x 450';
    project.members.push({
      id: 'F1',
      type: 'footing',
      at: 'all',
      size,
      bars,
      bearing_capacity: 180,
    });
    expect(plainWords(drawSheets(scheduleOf(project), measure), 'table')).toContain(
      'Safe bearing capacity: 180 kN/m². Confirm it on site. The pressure on the soil is not checked',
    );
  });

  it('flags on its plans what has changed since the last issue, and nothing else', () => {
    const project = frame(1, 1);
    project.members[2].bars.cross = '10 @ 200';
    const revised = since(scheduleOf(project), issueOf(scheduleOf(frame(1, 1))));
    const sheets = drawSheets(revised, measure);
    expectSound(revised, sheets);
    const flagged = wordsOn(sheets, 'plan').filter((text) => text.includes('▲'));
    expect(flagged).toContain('S1 ▲');
    expect(flagged.join(' ')).toMatch(/\(L1-S1-\d\d\) ▲/);
    expect(flagged.filter((text) => !text.includes('S1'))).toEqual([]);
    const clouds = sheets
      .flatMap((sheet) => itemsIn(sheet, 'plan', 'line'))
      .filter(({ pen, bulges }) => pen === 'link' && bulges);
    expect(clouds.length).toBeGreaterThan(0);
  });

  it('is sound for random buildings, on any paper', () => {
    const property = fc.property(
      ordinaryBuildings,
      fc.constantFrom('A3', 'A2', 'A1'),
      (project, paper) => {
        const schedule = onPaper(scheduleOf(project), paper);
        expectSound(schedule, drawSheets(schedule, measure));
      },
    );
    fc.assert(property, { numRuns: RUNS, seed: 17, endOnFailure: true });
  });
});

describe('drawing numbers', () => {
  it.each([
    ['S-101', undefined, 3, 'S-103'],
    ['ST/09', undefined, 2, 'ST/10'],
    ['S-99', undefined, 2, 'S-100'],
    ['WARD', undefined, 2, 'WARD-2'],
    ['S-101', 'Roof', 2, 'S-101/Roof-2'],
  ])('run on from %s (part %s, sheet %i) to %s', (drawing, part, sheet, expected) => {
    expect(drawingNumber({ project: { drawing }, part }, sheet, 5)).toBe(expected);
  });
});
