import { expect, test } from 'vitest';
import { jsonOf } from '../../support/project.js';
import { floor, slabOf } from './floor.js';

const OVERHANGS = ['A1 to A2', 'B1 to B2', 'A1 y-1200 to B1', 'A2 y-1200 to B2'];

function balcony(spanning) {
  const slab = { at: 'A1 y-1200 to A2', depth: 170, loads: { dead: 1, live: 2 }, spanning };
  return slabOf(jsonOf(floor([5100], [3000], [slab], { beams: OVERHANGS })));
}

test('a balcony too thin to span between its side beams is told that it may stand out', () => {
  // One way, l/d is about 5000 / 145 = 34, where cl. 23.2.1 allows about 20 × 1.4.
  const { status, warnings } = balcony('one-way');
  expect(status).toBe('failed');
  expect(warnings[0]).toContain('write spanning: cantilever');
  expect(balcony('cantilever').status).toBe('ok');
});
