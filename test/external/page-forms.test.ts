// From an empty page to the schedule of one pour, read off a drawing.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  PATIENCE,
  PHONE,
  box,
  downloaded,
  fill,
  output,
  page,
  pdfText,
  press,
  sample,
  shows,
  totalIs,
  visit,
  withBrowser,
} from '../support/page.js';

withBrowser();

const button = (name) => page.getByRole('button', { name, exact: true });
const row = (name) => page.getByRole('group', { name, exact: true });

/** The drawing. `user` has `press`, `choose`, `tick` and `type`. */
async function enterPour(user) {
  await user.press(button('I have a drawing'));
  await user.choose(box('Concrete'), 'M25');
  await user.choose(box('Steel'), 'Fe500');
  await user.type(box('Cover in beams'), '30');
  await user.type(box('Cover in slabs'), '25');
  await user.type(box('Floor or pour'), 'Roof');
  await user.tick(page.getByRole('radio', { name: /^Site rule.*1224 mm/ }));

  await user.press(button('Beam'));
  await user.type(box('Size'), '230x450');
  await user.type(box('Clear span'), '4000');
  await user.type(box('Supports'), '230');
  await user.type(box('Bottom, straight'), '3-16');
  await user.type(box('End legs', row('Bottom, straight')), '150');
  await user.type(box('Top'), '2-12');
  await user.type(box('End legs', row('Top')), '150');
  await user.type(box('Stirrups'), '8@100');
  await user.type(box('In the middle'), '200');

  await user.press(button('The same as B1, but…'));
  await user.type(box('Clear span'), '3200');
  await user.type(box('Bottom, straight'), '2-16');
  await user.type(box('Bottom, curtailed'), '1-12');
  await user.type(box('Their length'), '0.7L');

  await user.press(button('The same as B2, but…'));
  await user.type(box('Size'), '230x600');
  await user.type(box('Clear span'), '5000');
  await user.type(box('Bottom, straight'), '2-20');

  await user.press(button('New slab'));
  await user.type(box('Thickness'), '125');
  await user.type(box('Short span'), '3000');
  await user.type(box('Long span'), '4000');
  await user.type(box('Supports'), '230');
  await user.type(box('Short way'), '10@150');
  await user.type(box('Long way'), '8@200');
}

// By the site rule: outside dimensions, less 2d for each square bend.
// A beam's bar is the span + 2 x 230 - 2 x 30, + 2 legs of 150, - 4d: the span + 700 - 4d.
// A link is 2 (b + D - 4 x 30) + 2 x 10d - (3 x 2d + 2 x 3d), with d = 8: 2 (b + D) - 176.
// A slab's bar is the span + 2 x 230 - 2 x 25.
const CUT_LENGTHS = {
  B1: [4000 + 700 - 64, 4000 + 700 - 48, 2 * 680 - 176],
  B2: [3200 + 700 - 64, 3200 + 700 - 48, 0.7 * 3200, 2 * 680 - 176],
  B3: [5000 + 700 - 80, 5000 + 700 - 48, 0.7 * 5000, 2 * 830 - 176],
  S1: [3000 + 410, 4000 + 410],
};

function expectSchedule(path) {
  const [, ...parts] = pdfText(path).split(/^\W*(\w+) \(Roof\)\s+Unchecked/m);
  for (const [id, lengths] of Object.entries(CUT_LENGTHS)) {
    const own = parts[parts.indexOf(id) + 1];
    expect(own).toContain('M25, Fe500');
    expect(new Set(own.match(new RegExp(`R-${id}-\\d\\d`, 'g'))).size).toBe(lengths.length);
    for (const length of lengths) expect(own).toMatch(new RegExp(` ${length}\\s`));
  }
}

/** Boxes that no label names, and anything that runs off the side of the screen. */
const flaws = () =>
  page.locator('.form').evaluate((form) => {
    const controls = [...form.querySelectorAll('input, select, button')];
    const nameOf = (each) => each.ariaLabel ?? (each.labels[0] ?? each).textContent;
    const nameless = controls.filter((each) => !nameOf(each).trim()).map((each) => each.outerHTML);
    const tooWide = [form, document.body].filter((each) => each.scrollWidth > each.clientWidth);
    return [...nameless, ...tooWide.map(({ tagName }) => `${tagName} scrolls sideways`)];
  });

it('takes a pour of three beams and a slab on a phone, in at most 40 taps and fields', async () => {
  await visit(undefined, PHONE);
  let steps = 0;
  const tap = async (target) => {
    steps += 1;
    await target.tap();
  };
  await enterPour({
    press: tap,
    tick: tap,
    // One tap opens a list, and another chooses from it.
    choose: async (list, choice) => {
      steps += 2;
      await list.selectOption(choice);
    },
    // A pad of figures has no other key.
    type: async (field, text) => {
      await tap(field);
      if ((await field.getAttribute('inputmode')) !== 'text') expect(text).toMatch(/^[\d.]+$/);
      await page.keyboard.insertText(text);
    },
  });
  await totalIs('kg');
  expect(await flaws()).toEqual([]);
  steps += 2;
  expectSchedule(await output('Schedule'));
  expect(steps).toBeLessThanOrEqual(40);
});

const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);

/** Gives the number of keys that it took. */
async function reach(target, key) {
  for (let keys = 0; keys < 60; keys++) {
    if (await hasFocus(target)) return keys;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} never reaches ${target}.`);
}

async function pressByKeys(target) {
  await reach(target, 'Tab');
  await page.keyboard.press('Enter');
}

it('takes the same pour by keyboard alone, with every control labelled', async () => {
  await visit();
  await enterPour({
    press: async (target) => {
      if ((await page.locator('.form').count()) > 0) expect(await flaws()).toEqual([]);
      await pressByKeys(target);
      await page.locator('.form').waitFor();
    },
    choose: async (list, choice) => {
      await reach(list, 'Tab');
      await page.keyboard.type(choice);
    },
    tick: async (radio) => {
      await reach(page.getByRole('radio', { checked: true }), 'Enter');
      await reach(radio, 'ArrowDown');
    },
    type: async (field, text) => {
      await reach(field, 'Enter');
      await page.keyboard.insertText(text);
    },
  });
  await totalIs('kg');
  await reach(button('Download'), 'Shift+Tab');
  await page.keyboard.press('Enter');
  const schedule = page.getByRole('dialog').getByRole('button', { name: /^Schedule/ });
  expectSchedule(await downloaded(() => pressByKeys(schedule)));
});

it('asks calmly for a blank beam, points at each part, and keeps its way', async () => {
  await visit(undefined, PHONE);
  await press('I have a drawing');
  await totalIs('To fill in');
  await page.reload();
  await press('Beam');
  await shows(page.getByRole('region', { name: 'Bars' }), 'Still to fill in: size; clear span');
  await totalIs('To fill in');
  const values = (boxes) => boxes.map(({ value }) => value).filter(Boolean);
  expect(await page.locator('.form :is(input, select)').evaluateAll(values)).toEqual(['B1']);
  expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
  expect(await reach(box('Bottom, straight'), 'Tab')).toBeLessThanOrEqual(6);
  const height = await page.locator('.form').evaluate((form) => form.scrollHeight);
  expect(height).toBeLessThan(2 * PHONE.viewport.height);

  await reach(box('Side face'), 'Enter');
  await page.keyboard.insertText('2-10');
  const sketch = page.getByRole('img', { name: 'Sketch of the beam' });
  const pointedAt = () => sketch.locator('.active text').textContent();
  await expect.poll(pointedAt, PATIENCE).toBe('2-10');
  const [above, below] = [await sketch.boundingBox(), await box('Side face').boundingBox()];
  expect(above.y).toBeGreaterThan(0);
  expect(above.y + above.height).toBeLessThan(below.y);

  await press('Design this one for me instead');
  await page.reload();
  await page.getByRole('region', { name: 'Loads' }).waitFor();
  await press('Read this one off a drawing instead');
  expect(await box('Side face').inputValue()).toBe('');
});

it('does not ask a footing in a building for its column, and reaches its rarer keys', async () => {
  await visit();
  await sample('Building');
  await box('At').waitFor();
  const rest = page.getByRole('region', { name: 'Grades, cover and the rest' });
  await rest.getByRole('button', { name: /^More/ }).click();
  await button('Add pedestal').waitFor();
  expect(await page.locator('.form [name*=".column."]').count()).toBe(0);
  expect(await button('Add column').count()).toBe(0);

  await press('More about long way');
  await fill({ Mark: 'FL' }, row('Long way').first());
  await page.getByRole('main').getByRole('button', { name: 'FL' }).waitFor();
});

it('opens a draft as the released page stored it, whole', async () => {
  const stored = readFileSync('test/external/released-draft.json', 'utf8');
  await visit();
  await page.evaluate((draft) => localStorage.setItem('barbend', draft), stored);
  await page.reload();
  // It was left at its second member, which is designed from its loads.
  await page.getByRole('region', { name: 'Loads' }).waitFor();
  const members = page.getByRole('navigation', { name: 'Members' });
  const classic = members.getByRole('button', { name: /B1/ }).first();
  await classic.click();
  await shows(page.getByRole('table', { name: 'Bar bending schedule' }), '5056');
  expect(await box('How many').inputValue()).toBe('2');
  const saved = await downloaded(() => press('Save'));
  expect(readFileSync(saved, 'utf8')).toBe(JSON.parse(stored).text);
});
