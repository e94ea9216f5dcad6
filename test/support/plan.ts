// Edits a project through its plan, and reads back what stands where.
import { editPlan } from '../../src/web/worker/plan/edits.js';
import { planOf } from '../../src/web/worker/plan/survey.js';

export function edited(text, ...edits) {
  return edits.reduce((before, edit) => {
    const made = editPlan({ text: before, edit: typeof edit === 'function' ? edit(before) : edit });
    if (made.refusal) throw new Error(made.refusal);
    return made.text;
  }, text);
}

export const place = (type, id, points, levels, size) => ({
  kind: 'place',
  mark: { type, id, size },
  points,
  levels,
});

/** The piece that the engine names `at`, as the plan would hand it back. */
export function picked(text, type, at, levels, part) {
  const { member, place } = planOf(text).pieces.find(
    (piece) => piece.type === type && piece.at === at && piece.level === levels[0],
  );
  return { member, place, levels, part };
}

export const remove =
  (...pick) =>
  (text) => ({ kind: 'remove', ...picked(text, ...pick) });
export const remark =
  (id, ...pick) =>
  (text) => ({ kind: 'mark', id, ...picked(text, ...pick) });

/** "C1 A1", for each piece of a type at a level. */
export const standing = (text, type, level) =>
  planOf(text)
    .pieces.filter((piece) => piece.type === type && piece.level === level)
    .map(({ id, place }) => `${id} ${place.words}`)
    .sort();

export const commentsIn = (text) => text.match(/# .*/g) ?? [];
