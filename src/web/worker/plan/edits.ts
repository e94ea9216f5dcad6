// Each edit of the plan, as one change of the project's text.
import type { Edited, PlanEdit, Refused } from '../../plan/types.js';
import { withFloorCopied } from './copying.js';
import { withHole, withLevelApart, withLevelsAlike, withOtherMark } from './placing.js';
import { withoutHole, withoutPicked, withPlacing } from './placing.js';
import { Refusal } from './refusal.js';
import { withSettingOut } from './setting-out.js';
import { surveyed } from './writing.js';

function edited(text: string, edit: PlanEdit): Edited {
  if (edit.kind === 'set out') return withSettingOut(text, edit, edit.defaults);
  const survey = surveyed(text);
  switch (edit.kind) {
    case 'place':
      return withPlacing(survey, edit);
    case 'remove':
      return withoutPicked(survey, edit);
    case 'mark':
      return withOtherMark(survey, edit, edit.id);
    case 'open':
      return withHole(survey, edit.level, edit.corners);
    case 'close':
      return withoutHole(survey, edit);
    case 'part':
      return withLevelApart(survey, edit.member, edit.level);
    case 'match':
      return withLevelsAlike(survey, edit.member, edit.level);
    case 'copy':
      return withFloorCopied(survey, edit);
  }
}

export function editPlan({ text, edit }: { text: string; edit: PlanEdit }): Edited | Refused {
  try {
    return edited(text, edit);
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
