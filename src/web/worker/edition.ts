// The part that is issued, and the earlier issue whose marks it keeps.
import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { editionOf } from '../../schedule/edition.js';
import type { Issue } from '../../schedule/issue.js';
import { savedIssue } from '../../schedule/saved.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { Issuing } from '../pours/calls.js';

const LATIN_1 = true;
let last: { packed: string; issue: Issue } | undefined;

/** A browser keeps only a few megabytes of text, and a building's schedule.json may be as large. */
export function packedSchedule(json: string): string {
  return btoa(strFromU8(gzipSync(strToU8(json), { mtime: 0 }), LATIN_1));
}

function issueIn(packed: string): Issue {
  if (last?.packed === packed) return last.issue;
  const json = strFromU8(gunzipSync(strToU8(atob(packed), LATIN_1)));
  last = { packed, issue: savedIssue('The last issue', json) };
  return last.issue;
}

export function asIssued(whole: Schedule, { only, earlier }: Omit<Issuing, 'text'>): Schedule {
  return editionOf(whole, { only, earlier: earlier ? issueIn(earlier) : undefined });
}
