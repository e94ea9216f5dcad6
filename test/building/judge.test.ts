// The judge of random buildings must itself be able to find each fault.
import { beforeAll, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { concreteOf } from '../support/judge/concrete.js';
import { findingsOf, silentFaultsOf } from '../support/building-judge.js';
import { volumeOf } from '../support/judge/solids.js';

const size = (width, depth) => ({ width, depth });
const bars = { top: '2-12', bottom: '3-12', stirrups: '8 @ 200' };
const mesh = { main: '8 @ 200', cross: '8 @ 200', top: '8 @ 200' };

const PROJECT = {
  settings: { convention: 'exact' },
  building: {
    grid: { x: [4000], y: [3000] },
    levels: { Foundation: -1500, Plinth: 0, Roof: 3000 },
  },
  defaults: { concrete: 'M25', steel: 'Fe500' },
  members: [
    {
      id: 'F1',
      type: 'footing',
      at: 'all',
      length: 1400,
      ...size(1400, 450),
      bars: { long: '12 @ 200', short: '12 @ 200' },
    },
    {
      id: 'C1',
      type: 'column',
      at: 'all',
      levels: 'Foundation to Roof',
      ...size(300, 450),
      bars: { main: '4-16', ties: '8 @ 200' },
    },
    {
      id: 'B1',
      type: 'beam',
      at: ['A1 to A2', 'B1 to B2'],
      levels: 'Roof',
      ...size(230, 450),
      bars,
    },
    {
      id: 'B2',
      type: 'beam',
      at: ['A1 to B1', 'A2 to B2'],
      levels: 'Roof',
      ...size(230, 450),
      loads: { dead: 30, live: 10 },
    },
    {
      id: 'B3',
      type: 'beam',
      at: 'A1 x+2000 to B1 x+2000',
      levels: 'Roof',
      ...size(230, 450),
      bars,
    },
    { id: 'S1', type: 'slab', at: 'A1 to B2', levels: 'Roof', depth: 125, bars: mesh },
  ],
};

let sound;
beforeAll(async () => {
  sound = await check(JSON.stringify(PROJECT), { geometry: true });
});

/** The rules that are broken once an entry's last member, or its rows of a role, are spoilt. */
function rulesBrokenBy(entry, role, spoil, judge = findingsOf) {
  const copyOf = (member) => ({
    ...member,
    places: [...member.places],
    results: { ...member.results },
    bars: member.bars.map((row) => ({ ...row, placed: [...row.placed] })),
  });
  const json = { ...sound, members: sound.members.map(copyOf) };
  const member = json.members.findLast(({ id }) => id.startsWith(entry));
  const rows = member.bars.filter((row) => row.role === role);
  spoil({ json, member, rows, row: rows[0] });
  return judge(PROJECT, json).map(({ rule }) => rule);
}

const eachPoint =
  (change) =>
  ({ rows }) => {
    for (const row of rows) row.placed = row.placed.map((points) => points.map(change));
  };
const raised = (by) => eachPoint(([x, y, z]) => [x, y, z + by]);

function withoutLegs({ row }) {
  const top = Math.max(...row.placed[0].map(([, , z]) => z));
  row.placed[0] = row.placed[0].filter(([, , z]) => z > top - 40);
}

function ontoAColumnBar({ json, row }) {
  const [[x, y]] = json.members.findLast(({ type }) => type === 'column').bars[0].placed[0];
  row.placed[0] = [
    [x - 20, y, 2600],
    [x + 20, y, 2600],
  ];
}

test('a sound building has no findings', () => {
  expect(findingsOf(PROJECT, sound).map(({ says }) => says)).toEqual([]);
});

test('its concrete is as by hand', () => {
  const footings = 4 * 1.4 * 1.4 * 0.45;
  const slab = 4.23 * 3.23 * 0.125;
  // Less the 340 × 265 of each column that is in the slab.
  const columns = 4 * (0.3 * 0.45 * 4.5 - 0.34 * 0.265 * 0.125);
  const beams = (2 * 3.55 + 2 * 2.7 + 2.77) * 0.23 * 0.325;
  expect(volumeOf(concreteOf(PROJECT).solids)).toBeCloseTo(footings + slab + columns + beams, 6);
});

test.each([
  ['cover', 'links 3 mm low', 'B1', 'stirrups', raised(-3)],
  ['cover', 'a mesh under its slab', 'S1', 'main', raised(-200)],
  ['cover', 'the tips of a mesh 20 mm out', 'F1', 'long', eachPoint(([x, y, z]) => [x + 20, y, z])],
  ['clash', 'a beam bar through a column bar', 'B1', 'bottom', ontoAColumnBar],
  ['clash', 'slab bars in the top of a beam', 'S1', 'top', raised(-15)],
  ['anchorage', 'a top bar with no legs', 'B1', 'top', withoutLegs],
  ['anchorage in a beam', 'a top bar with no legs', 'B3', 'top', withoutLegs],
  ['count', 'a link that is dropped', 'B1', 'stirrups', ({ row }) => row.placed.pop()],
  ['count', 'a place that is dropped', 'F1', 'long', ({ member }) => member.places.pop()],
  [
    'twice',
    'two links in one place',
    'B1',
    'stirrups',
    ({ row }) => (row.placed[1] = row.placed[0]),
  ],
  ['length', 'a bar that is cut short', 'B1', 'bottom', ({ row }) => (row.cut_length -= 10)],
  ['length', 'a bar that is cut long', 'B1', 'bottom', ({ row }) => (row.cut_length += 10)],
  ['missing', 'a beam with no bars', 'B3', 'top', ({ member }) => (member.bars = [])],
  ['given bars', 'a thinner beam bar', 'B1', 'bottom', ({ row }) => (row.diameter = 10)],
  ['given bars', 'a beam bar less', 'B1', 'bottom', ({ row }) => row.placed.pop()],
  ['given bars', 'a column bar less', 'C1', 'main', ({ row }) => row.placed.pop()],
  ['lap', 'column bars that start 50 high', 'C1', 'main', raised(50)],
  ['lap', 'a starter less', 'F1', 'starters', ({ row }) => row.placed.pop()],
  ['layers', "a secondary's top bars under", 'B3', 'top', raised(-30)],
  ['layers', "a secondary's bottom bars under", 'B3', 'bottom', raised(-15)],
  ['strength', 'designed bars 100 mm high', 'B2', 'bottom', raised(100)],
  [
    'strength',
    'a capacity that is overstated',
    'B2',
    'top',
    ({ member }) => (member.results.moment_capacity *= 1.1),
  ],
  [
    'concrete',
    'a joint that is counted twice',
    'B1',
    'top',
    ({ member }) => (member.concrete += 0.05),
  ],
])('the rule of %s finds %s', (rule, _, entry, role, spoil) => {
  expect(rulesBrokenBy(entry, role, spoil)).toContain(rule);
});

test('a fault is silent unless its member has failed', () => {
  const owningUp = (spoilt) => {
    raised(-3)(spoilt);
    spoilt.member.status = 'failed';
  };
  expect(rulesBrokenBy('B1', 'stirrups', raised(-3), silentFaultsOf)).toContain('cover');
  expect(rulesBrokenBy('B1', 'stirrups', owningUp, silentFaultsOf)).toEqual([]);
});
