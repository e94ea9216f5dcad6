import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildSchedule } from '../../src/project/build.js';
import { readProject } from '../../src/project/read.js';
import { contentsOf } from '../../src/web/document/contents.js';
import { withBlank, withStarter } from '../../src/web/document/members.js';
import { wayOf, withWay } from '../../src/web/document/ways.js';

const DRAWN = 'settings:\n  add_bars: false\nmembers:\n';
const DESIGNED = 'project: Mine\nmembers:\n';
const BEAM = { id: 'B1', type: 'beam' };
const STARTER = readFileSync('templates/beam.yaml', 'utf8');
const membersOf = (text) => contentsOf(text).members;
const waysOf = (text) => membersOf(text).map((member) => wayOf(member, contentsOf(text).head));

describe("a member's way", () => {
  it.each([
    ['bars: { top: 2-12 }', 'drawn', 'drawn'],
    ['loads: { live: 5 }', 'designed', 'designed'],
    ['forces: { moment: 5 }, bars: { top: 2-12 }', 'drawn', 'designed'],
    ['loads: { live: 5 }, bars: { top: 2-12 }, add_bars: no', 'drawn', 'drawn'],
    ['width: 230', 'drawn', 'designed'],
    ['add_bars: true', 'designed', 'designed'],
  ])('with %s is %s in a drawn project, and %s in another', (keys, inDrawn, inOther) => {
    const member = `  - { id: B1, type: beam, ${keys} }\n`;
    expect([waysOf(DRAWN + member), waysOf(DESIGNED + member)]).toEqual([[inDrawn], [inOther]]);
  });

  it('is drawn throughout the clinic, and designed throughout the house', () => {
    const ways = (name) => new Set(waysOf(readFileSync(`samples/${name}.yaml`, 'utf8')));
    expect(ways('clinic')).toEqual(new Set(['drawn']));
    expect(ways('house')).toEqual(new Set(['designed']));
  });

  it("is whichever was last chosen, and changes no other member's", () => {
    const way = fc.constantFrom('drawn', 'designed');
    const steps = fc.array(fc.tuple(fc.nat(1), way), { maxLength: 4 });
    const choose = (project, changes) => {
      let text = withStarter(withBlank(project, BEAM), STARTER);
      const expected = ['drawn', 'designed'];
      for (const [index, next] of changes) {
        text = withWay(text, index, next);
        expected[index] = next;
      }
      expect(waysOf(text)).toEqual(expected);
    };
    fc.assert(fc.property(fc.constantFrom(DRAWN, DESIGNED), steps, choose), {
      seed: 20,
      numRuns: 25,
    });
  });

  it('leaves no example load to make bars from, once it is drawn', () => {
    const content = withWay(withStarter(DESIGNED, STARTER), 0, 'drawn');
    expect(() => buildSchedule(readProject([{ name: 'a.yaml', content }]))).toThrow(
      'no loads, forces or bars',
    );
  });
});

describe('a new member', () => {
  const project = `${DRAWN}  - { id: RB7, type: beam, span: 4000, bars: { top: 2-12 } }
  - { id: S2, type: slab, group: Roof, count: 3, concrete: M30, steel: Fe550, depth: 125 }\n`;
  const carried = { group: 'Roof', concrete: 'M30', steel: 'Fe550' };

  it("has the last one's grades and group, the next mark of its type, and nothing else", () => {
    expect(membersOf(withBlank(project, BEAM))[2]).toEqual({ id: 'RB8', type: 'beam', ...carried });
  });

  it("has them in place of a starter's examples", () => {
    expect(membersOf(withStarter(project, STARTER))[2]).toMatchObject({ id: 'RB8', ...carried });
  });

  it("does not take a starter's cover over the general notes'", () => {
    const noted = 'settings:\n  cover: { beam: 30 }\nmembers:\n';
    expect(membersOf(withStarter(noted, STARTER))[0].cover).toBeUndefined();
  });
});
