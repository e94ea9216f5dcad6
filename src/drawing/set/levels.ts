// Marks the level of a member's top on its views from the side.
import { largest } from '../../common/lists.js';
import type { MemberPlace } from '../../model/place.js';
import type { View } from '../../model/view.js';

export function withLevel({ pose }: MemberPlace, view: View): View {
  const concrete = view.outlines.filter(({ kind }) => kind === 'concrete');
  if (view.up !== 2 || view.level || concrete.length === 0) return view;
  const top = largest(
    concrete.flatMap(({ points }) => points),
    ([, z]) => z,
  );
  const right = largest(
    view.outlines.flatMap(({ points }) => points),
    ([x]) => x,
  );
  return { ...view, level: { at: [right, top], level: pose.origin[2] + top } };
}
