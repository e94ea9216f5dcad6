import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildSchedule } from '../../src/project/build.js';
import { projectSchema } from '../../src/project/json-schema.js';
import { readProject } from '../../src/project/read.js';
import { contentsOf } from '../../src/web/document/contents.js';
import { withValue, withValues } from '../../src/web/document/edit.js';
import { links } from '../../src/web/form/drawn/ask.js';
import { ASKERS } from '../../src/web/form/drawn/asks.js';
import { boxesFor } from '../../src/web/form/drawn/boxes.js';
import { zoneBoxes, zonesOf } from '../../src/web/form/drawn/zones.js';
import { keyboardFor } from '../../src/web/form/keyboard.js';
import { SETTLED_BY_PLACE, settledKeys } from '../../src/web/form/settled.js';
import { typedIn } from '../../src/web/form/sketch/parts.js';
import { SKETCHES } from '../../src/web/form/sketch/sketches.js';
import { childOf, itemOf, rootSlot, slotAt } from '../../src/web/form/slot.js';
import { isBlank } from '../../src/web/ui/words.js';
import { workedLinks } from '../../src/web/worker/links.js';

const { definitions } = projectSchema();
const TYPES = Object.keys(ASKERS);
const slotOf = (member) => rootSlot(['members', 0], definitions[member.type], member);
const entryOf = (role) => (role.schema.items ? itemOf(role, 0) : role);

function shapeBoxes(member) {
  const now = slotOf(member);
  const settled = settledKeys(member, member.type, now.schema);
  return boxesFor({ now, opened: now }, ASKERS[member.type](member).shape, settled);
}
const namesOf = (member) => shapeBoxes(member).map(({ names }) => names[0]);

function problemsOf(content) {
  try {
    buildSchedule(readProject([{ name: 'a.yaml', content }]));
    return [];
  } catch (error) {
    return error.problems;
  }
}

describe('what is asked', () => {
  it('covers every type that has bars', () => {
    expect([...TYPES, 'section'].sort()).toEqual(Object.keys(definitions).sort());
  });

  const VARIANTS = [{}, { support: 'cantilever', spanning: 'cantilever', footing_depth: '1' }];
  it.each(TYPES)('of a %s is only keys that the engine reads, and no load', (type) => {
    const member = slotOf({ type });
    for (const variant of VARIANTS) {
      const { shape, after = [], bars } = ASKERS[type]({ ...variant, sunshade: {} });
      const beside = bars.flatMap((asked) =>
        asked.beside.map(({ key }) => childOf(entryOf(slotAt(member, `bars.${asked.key}`)), key)),
      );
      const own = [...shape, ...after].map(({ key }) => key);
      const keys = [...own, ...bars.map(({ key }) => `bars.${key}`)];
      const slots = [...keys.map((key) => slotAt(member, key)), ...beside];
      const unknown = slots.filter(({ schema }) => Object.keys(schema).length === 0);
      expect(unknown.map(({ path }) => path)).toEqual([]);
      expect(keys.join()).not.toMatch(/loads|forces/);
    }
  });

  it.each(TYPES)('of a blank %s is no error', (type) => {
    const problems = problemsOf(`members:\n  - { id: A, type: ${type} }`);
    expect(problems.length).toBeGreaterThan(0);
    expect(problems.filter((problem) => !isBlank(problem))).toEqual([]);
  });

  it('is an error once it is mistyped', () => {
    const problems = problemsOf('members:\n  - { id: A, type: beam, span: 4, size: 230x450 }');
    expect(problems.map(isBlank)).toEqual([false]);
  });

  it("follows the file's own keys", () => {
    const rest = ['support', 'centres', 'support_width'];
    expect(namesOf({ type: 'beam', size: '230x450', centres: '4000' })).toEqual(['size', ...rest]);
    expect(namesOf({ type: 'beam', depth: '450', centres: '4000' })).toEqual([
      'width',
      'depth',
      ...rest,
    ]);
    expect(namesOf({ type: 'slab', size: '3 x 4 m' }).slice(0, 3)).toEqual([
      'size',
      'spanning',
      'support_width',
    ]);
    expect(namesOf({ type: 'raft', outline: ['0, 0', '9, 0', '0, 9'] })).toEqual(['depth']);
    expect(namesOf({ type: 'column', diameter: '400' }).slice(0, 2)).toEqual([
      'diameter',
      'height',
    ]);
  });

  it('leaves out what a place settles, unless the file has it', () => {
    expect(namesOf({ type: 'footing', at: 'all' })).toEqual(['size', 'edge_depth']);
    expect(namesOf({ type: 'beam', at: 'A1 to A2' })).toEqual(['size']);
    expect(namesOf({ type: 'column', at: 'all' })).toEqual(['size', 'diameter']);
    expect(namesOf({ type: 'beam', at: 'A1 to A2', span: '1' })).toEqual(['size', 'span']);
  });

  it.each([
    ['footing', 0, 'column', { width: '350', depth: '350' }],
    ['column', 1, 'height', '2222'],
    ['beam', 2, 'support_width', '222'],
    ['slab', 3, 'length', '2222'],
  ])('agrees with the engine that a %s (%i) has its %s from its place', (type, at, key, value) => {
    const text = readFileSync('templates/building.yaml', 'utf8');
    expect(SETTLED_BY_PLACE[type]).toContain(key);
    const [problem] = problemsOf(withValue(text, ['members', at, key], value));
    expect(problem.message).toContain('its place');
  });
});

describe('the boxes of stirrups', () => {
  const EMPTY = 'members:\n  - id: B1\n    type: beam\n';
  const PARTS = ['ends', 'middle', 'extent'];
  const roleIn = (text) => slotAt(slotOf(contentsOf(text).members[0]), 'bars.stirrups');
  function typed(text, part, words, count = 3) {
    const role = roleIn(text);
    const boxes = zoneBoxes(role, zonesOf(role.value, count), links('stirrups', '', count));
    const { proxy } = boxes[PARTS.indexOf(part)].slot;
    const value = words ? proxy.inFull(words) : undefined;
    return withValues(text, proxy.assignments(value), definitions.beam);
  }

  it('give both ends alike, and the middle their size', () => {
    const text = typed(typed(typed(EMPTY, 'ends', '4L-8 @ 100'), 'middle', '200'), 'extent', 'L/4');
    const end = { bars: '4L-8 @ 100', extent: 'L/4' };
    expect(roleIn(text).value).toEqual([end, '4L-8 @ 200', end]);
  });

  it('hold what was last typed in each, in any order', () => {
    const step = fc.tuple(fc.constantFrom(...PARTS), fc.constantFrom('', '8@100', 'L/4'));
    const typeAll = (steps, count) => {
      const expected = { ends: '', middle: '', extent: '' };
      let text = EMPTY;
      for (const [part, words] of steps) {
        text = typed(text, part, words, count);
        expected[part] = words;
      }
      expect(zonesOf(roleIn(text).value, count)).toEqual(expected);
    };
    const steps = fc.array(step, { maxLength: 7 });
    fc.assert(fc.property(steps, fc.constantFrom(2, 3), typeAll), { seed: 20, numRuns: 60 });
  });

  it.each([
    [['8@100', '8@200', '8@150']],
    [['8@100', '8@200']],
    [{ bars: '8@100', extent: 'full' }],
    [{ bars: '8@100', hooks: '90' }],
  ])('give way to a row for each entry of %j', (value) => {
    expect(zonesOf(value, 3)).toBeUndefined();
  });
});

describe("a phone's keyboard", () => {
  const beam = slotOf({ type: 'beam', depth: '0.45 m' });
  const top = entryOf(slotAt(beam, 'bars.extra_top'));
  const modeOf = (slot, figures = {}) => keyboardFor(slot, figures).inputMode;

  it('is a pad of figures for a plain length or a count', () => {
    const modes = ['width', 'support_width', 'count'].map((key) => modeOf(slotAt(beam, key)));
    expect(modes).toEqual(['decimal', 'decimal', 'numeric']);
  });

  it('has signs and letters wherever they may be needed', () => {
    const slots = [
      ...['size', 'depth', 'anchorage', 'offset.x', 'spans'].map((key) => slotAt(beam, key)),
      ...['bars', 'extent', 'leg'].map((key) => childOf(top, key)),
    ];
    expect(slots.filter((slot) => modeOf(slot) !== 'text')).toEqual([]);
    expect(modeOf(slotAt(beam, 'width'), { inFeet: true })).toBe('text');
    expect(modeOf(slotAt(beam, 'support_width'), { forEachSpan: true })).toBe('text');
  });
});

describe('a sketch', () => {
  const sketched = Object.keys(SKETCHES);

  it.each(sketched)('of a blank %s has a part for each role of bars that is asked for', (type) => {
    const names = SKETCHES[type](typedIn({})).parts.flatMap((part) => part.names);
    const roles = ASKERS[type]({}).bars.map(({ key }) => `bars.${key}`);
    expect(roles.filter((role) => !names.includes(role))).toEqual([]);
  });

  it('can be drawn whatever has been typed', () => {
    const word = fc.constantFrom('', '0', '-1', 'L/0', '9L', '3-', '99-16', '4, 5, 6, 7', 'inner');
    const draw = (type, words) => {
      let next = 0;
      const { concrete, parts } = SKETCHES[type](() => words[next++ % words.length]);
      const figures = parts.map(({ path, tip = [], label = [] }) => `${path} ${tip} ${label}`);
      expect(concrete + figures.join()).not.toMatch(/NaN|Infinity|undefined/);
    };
    const words = fc.array(word, { minLength: 1 });
    fc.assert(fc.property(fc.constantFrom(...sketched), words, draw), { seed: 20, numRuns: 300 });
  });
});

it('works one link by each convention, with the hooks of the general notes', () => {
  const lengths = (notes) =>
    Object.fromEntries(workedLinks(notes).links.map((link) => [link.convention, link.cutLength]));
  // Outside 180 x 400. allowance: 2 (172 + 392) + 36 x 8. is2502: 2 (164 + 384) + 24 x 8 = 1288,
  // up to 25. site: 2 (180 + 400) + 2 x 10 x 8 - (3 x 2 + 2 x 3) x 8.
  expect(lengths({})).toMatchObject({ allowance: '1416 mm', is2502: '1300 mm', site: '1224 mm' });
  // Hooks of 12d in place of 10d add 2 x 2 x 8.
  expect(lengths({ hook_allowance: { link: '12d' } }).site).toBe('1256 mm');
  expect(lengths({ hook_allowance: '1x' }).site).toBe('1224 mm');
});
