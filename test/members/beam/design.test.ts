import { describe, expect, test } from 'vitest';
import { overlaps, placedBars } from '../../support/geometry.js';
import { jsonOf, memberJson } from '../../support/project.js';
import { beam } from './by-hand.js';

describe('a beam that fails', () => {
  test('with no design has no bars, leaves the totals incomplete, and names a depth that works', () => {
    const member = {
      id: 'B1',
      type: 'beam',
      concrete: 'M20',
      steel: 'Fe415',
      span: 3000,
      support_width: 230,
      width: 230,
      depth: 300,
      loads: { live: 150 },
    };
    const {
      members: [first],
      summary,
    } = jsonOf({ members: [member] });
    expect([first.status, first.bars, summary.complete]).toEqual(['failed', [], false]);
    const depth = Number(/needs a depth of (\d+)/.exec(first.warnings[0])[1]);
    expect([
      memberJson({ ...member, depth }).status,
      memberJson({ ...member, depth: depth - 25 }).status,
    ]).toEqual(['ok', 'failed']);
  });

  test('as a deep beam is named so, and not designed', () => {
    const member = beam({ span: 1500, depth: 1000, loads: { live: 100 } });
    expect([member.status, member.bars]).toEqual(['failed', []]);
    expect(member.warnings[0]).toMatch(/deep beam/);
  });
});

test('a depth that is left out starts at span/12 and is singly reinforced', () => {
  expect(beam({ span: 6000, depth: undefined, loads: { live: 5 } }).results.depth).toBe(500);
  const { results, status } = beam({ span: 6000, depth: undefined, loads: { live: 60 } });
  expect([status, results.compression_steel_required]).toEqual(['ok', 0]);
  expect(results.depth).toBeGreaterThan(Math.sqrt((results.moment * 1e6) / (2.76 * 300)));
});

const sizesOf = ({ bars }, wanted) => [
  ...new Set(bars.filter(({ role }) => wanted(role)).map(({ diameter }) => diameter)),
];
const isMain = (role) => role.endsWith('top') || role.endsWith('bottom');

test('heavy bars do not run through for the sake of the supports', () => {
  // Two 20 mm bars through the top make 97 kg; 12 and 16 mm bars alone pass at 78.6.
  const member = beam({
    concrete: 'M25',
    steel: 'Fe500',
    width: 230,
    depth: 450,
    spans: [4600, 4550],
    ends: { left: 'fixed', right: 'fixed' },
    column_below: true,
    loads: { dead: 13, live: 13 },
  });
  expect(member.status).toBe('ok');
  expect(member.weight).toBeLessThan(88);
  expect(sizesOf(member, isMain).length).toBeLessThanOrEqual(2);
});

test('extra bars in spans of nearly one length share a mark', () => {
  const { bars } = beam({ spans: [5000, 4900], bar_sizes: [16], loads: { dead: 25, live: 15 } });
  const extras = bars.filter(({ role }) => role === 'extra_bottom');
  expect(extras.flatMap(({ placements }) => placements).length).toBeGreaterThan(1);
  expect(new Set(extras.map(({ mark }) => mark)).size).toBe(1);
});

describe("the site's own figures", () => {
  const heavy = { span: 5000, loads: { dead: 45, live: 25 } };
  const spacingsOf = ({ bars }) => bars.flatMap(({ spacing }) => spacing ?? []);

  test('are the only spacings and sizes that are designed', () => {
    const member = beam(heavy, { spacings: [115, 230], bar_sizes: [10, 16] });
    expect(member.status).toBe('ok');
    expect([115, 230]).toEqual(expect.arrayContaining(spacingsOf(member)));
    expect(sizesOf(member, () => true).sort()).toEqual([10, 16]);
  });

  test("give way to the member's sizes", () => {
    const member = beam({ ...heavy, bar_sizes: [20] }, { bar_sizes: [8, 16] });
    expect(sizesOf(member, isMain)).toEqual([20]);
  });

  test('call for thicker stirrups if none of the spacings is close enough', () => {
    // At d from the face V is about 220 kN, less 100 on the concrete. 2L-8 @ 250 carry 73.
    const member = beam(heavy, { spacings: [250] });
    expect([member.status, spacingsOf(member)]).toEqual(['ok', [250]]);
    const [stirrups] = member.bars.filter(({ role }) => role === 'stirrups');
    expect(stirrups.legs * stirrups.diameter ** 2).toBeGreaterThan(2 * 8 ** 2);
  });

  test.each([
    // Cl. 26.5.1.5 allows no more than 300.
    [{ spacings: [350] }, "Only the site's spacings (350) were tried."],
    [{ bar_sizes: [16, 20] }, 'None of those sizes suits a stirrup.'],
    [{ bar_sizes: [8] }, "Only the site's bar_sizes (8) were tried."],
  ])('are named if they allow no design: %j', (settings, words) => {
    const member = beam(heavy, settings);
    expect(member.status).toBe('failed');
    expect(member.warnings[0]).toContain(words);
  });
});

test('a taper is given the steel that keeps its deflection within the limit', () => {
  // 4-16 are strong enough, but deflect more than 2630/250 = 10.5.
  const member = beam({
    concrete: 'M25',
    steel: 'Fe500',
    support: 'cantilever',
    span: 2400,
    support_width: 450,
    column_below: true,
    width: 250,
    depth: 500,
    end_depth: 250,
    loads: { dead: 14, live: 8 },
  });
  expect([member.status, member.warnings]).toEqual(['ok', []]);
});

describe('a design is found for', () => {
  test('a shallow working-stress beam, whose top bars would lie at its neutral axis', () => {
    // 0.5 × 8.5 × k j × 250 × 204² reaches 15.6 kNm at k = 0.41, with about 650 mm² and no top steel.
    const member = beam(
      {
        concrete: 'M25',
        steel: 'Fe500',
        span: 2540,
        support_width: 450,
        width: 250,
        depth: 250,
        cover: 30,
        loads: { dead: 11.1, live: 3.9 },
      },
      { method: 'working-stress' },
    );
    expect(member.status).toBe('ok');
  });

  test('a crowded web, whose bent-up bar passes between the inner top bars', () => {
    const member = beam({
      steel: 'Fe500',
      span: 7540,
      support_width: 230,
      width: 230,
      depth: 750,
      cover: 30,
      loads: { dead: 45, live: 15 },
      bend_up: true,
    });
    expect(member.status).toBe('ok');
    const longBars = placedBars(member).filter(({ role }) => /bottom|top|bent_up/.test(role));
    expect(longBars.map(({ role }) => role)).toContain('bent_up');
    expect(overlaps(longBars)).toEqual([]);
  });

  test('a web too narrow for bent-up bars, and it says that none is bent up', () => {
    // 150 − 2 × (30 + 8) = 74 inside the stirrups, and three bars of 12 need 86.
    const member = beam({
      steel: 'Fe500',
      span: 4000,
      width: 150,
      depth: 450,
      cover: 30,
      loads: { dead: 15, live: 15 },
      bend_up: true,
    });
    expect(member.status).toBe('ok');
    expect(member.assumptions.join()).toContain('No bar is bent up');
  });
});
