import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { calculationPages } from '../../../src/export/pdf/calculations.js';
import { utilisationText } from '../../../src/export/pdf/check-words.js';
import { memberTitle } from '../../../src/model/member.js';
import { AWKWARD, collisions, givenBeam, measure, wordsOf } from '../../support/outputs.js';
import { scheduleOf } from '../../support/project.js';

describe('the calculations', () => {
  it('give each step as formula, figures and result', () => {
    const beam = givenBeam('B1', {
      span: undefined,
      effective_span: '4 m',
      bars: undefined,
      loads: { live: 20, self_weight: false },
    });
    const text = calculationPages(scheduleOf({ members: [beam] }), measure)
      .map(wordsOf)
      .join(' ');
    for (const part of [
      'w l² / 8 = 30 × 4² / 8 60 kNm',
      'Bending moment envelope',
      'Capacity of the placed bars',
      'Utilisations',
      'Not checked',
      'Approved by',
      'Signature',
    ]) {
      expect(text).toContain(part);
    }
    expect(text).toMatch(/IS 456 G-1.1 60 kNm [\d.]+ kNm 0\.\d\d OK/);
  });

  it('list a range of lengths on one line', () => {
    const slabs = scheduleOf(readFileSync('samples/shaped-slabs.yaml', 'utf8'));
    const steps = slabs.members[0].rows.filter(({ mark }) => mark.startsWith('S1-01.'));
    const count = steps.reduce((total, step) => total + step.count, 0);
    const text = calculationPages(slabs, measure).map(wordsOf).join(' ');
    expect(text).toContain(`S1-01.1 to S1-01.${steps.length} main ${count} × Ø10`);
    expect(text).not.toContain('S1-01.2');
  });

  const schedule = scheduleOf(AWKWARD);
  const pages = calculationPages(schedule, measure);

  it('list the page on which each member starts', () => {
    const listed = [...wordsOf(pages[0]).matchAll(/(?:OK|FAILED|DESIGN|Unchecked) (\d+)/g)].map(
      ([, page]) => Number(page),
    );
    expect(listed).toHaveLength(schedule.members.length);
    schedule.members.forEach((member, i) =>
      expect(wordsOf(pages[listed[i] - 1])).toContain(
        `${memberTitle(member)} ${member.description}`,
      ),
    );
  });

  it('stamp every page of a member that fails, and give the reason', () => {
    const own = pages
      .slice(1)
      .map(wordsOf)
      .filter((text) => text.includes('=SUM(A1) (B*)'));
    expect(own.length).toBeGreaterThan(1);
    expect(own[0]).toContain('Fails the flexure check');
    for (const text of own.slice(1)) expect(text).toContain('continued FAILED');
  });

  it('let nothing collide', () => expect(pages.flatMap((page) => collisions(page, 5))).toEqual([]));

  it('never show a failure as 1.00', () => {
    expect(
      [
        [100.2, false],
        [100, true],
        [Infinity, false],
      ].map(([demand, ok]) => utilisationText({ demand, capacity: 100, ok })),
    ).toEqual(['1.01', '1.00', '∞']);
  });
});
