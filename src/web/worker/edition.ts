// The part that is issued, and the earlier issue whose marks it keeps.
import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { zip } from '../../common/lists.js';
import { editionOf } from '../../schedule/edition.js';
import type { Issue } from '../../schedule/issue.js';
import { savedIssue } from '../../schedule/saved.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { Issuing } from '../pours/calls.js';
import type { Built } from './incremental.js';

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

let held: { built: Built; earlier: string; result: Built } | undefined;

/** A build with the marks that its papers will have, so that the screen and the paper agree. */
export function withIssuedMarks(built: Built, earlier: string | undefined): Built {
  if (!earlier || !built.schedule) return built;
  if (held?.built === built && held.earlier === earlier) return held.result;
  const schedule = asIssued(built.schedule, { only: [], earlier });
  const marked = new Map(zip(built.schedule.members, schedule.members));
  const entries = built.entries.map((members) => members.map((each) => marked.get(each) ?? each));
  const members = built.members.map((each) => each && marked.get(each));
  held = { built, earlier, result: { ...built, schedule, entries, members } };
  return held.result;
}
