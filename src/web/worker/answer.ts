// Answers the page's question about its project: for good, or for now while the build goes on.
import { noteSections } from '../../export/notes.js';
import type { Units } from '../../model/units.js';
import type { ScheduledMember } from '../../schedule/schedule.js';
import type { Answer, Outcome, PlaceName, Question } from '../protocol.js';
import { finished, unfinished, workOn } from './built.js';
import { withIssuedMarks } from './edition.js';
import { choicesAmong, entryStanding, shownAmong } from './entries.js';
import type { Built, SoFar } from './incremental.js';
import { measure } from './lettering.js';
import { memberSheet } from './member-sheet.js';
import { totalsOf } from './totals.js';
import { buildingSheet } from './whole-building.js';

/** In ms. A build that is over sooner than this gives no answer for the meantime. */
const PATIENCE = 400;

type Members = readonly ScheduledMember[];

/** The last sheet that was drawn, of which a long build asks again and again. */
let drawn: { member: ScheduledMember; sheet: Answer['sheet'] } | undefined;

function sheetAmong(members: Members, place: PlaceName | undefined, units: Units): Answer['sheet'] {
  const member = shownAmong(members, place);
  if (!member) return undefined;
  if (drawn?.member === member) return drawn.sheet;
  const choices = choicesAmong(members, member, units);
  drawn = { member, sheet: { ...memberSheet(member, units, measure), choices } };
  return drawn.sheet;
}

function answerFrom(built: Built, { member, place }: Omit<Question, 'text'>): Answer {
  const { problems, schedule, entries } = built;
  if (!schedule) return { problems, standings: [] };
  const { units, barTable } = schedule.settings;
  const ofMembers = {
    problems,
    barTable: barTable.name,
    standings: entries.map((members) => entryStanding(members, schedule)),
    sheet: member === undefined ? undefined : sheetAmong(entries[member] ?? [], place, units),
  };
  if (problems.length) return ofMembers;
  const totals = totalsOf(schedule);
  if (member !== undefined) return { ...ofMembers, totals };
  const building = buildingSheet(built);
  // A building's failures have a list of their own, which leads to each member.
  const notes = noteSections(schedule).filter(({ title }) => !building || title !== 'Failures');
  return { ...ofMembers, totals, notes, building };
}

let lastSound: Built | undefined;

/** With the open member's own result if that is known, and the rest from before the edit. */
function answerForNow(soFar: SoFar, { member, place }: Question): Answer {
  const { problems, count, settings } = soFar;
  const own = member === undefined ? [] : soFar.membersOf(member);
  const sheet = settings && sheetAmong(own, place, settings.units);
  // Once entries have come or gone, the earlier results are not those of the same positions.
  const earlier = lastSound?.entries.length === count ? lastSound : undefined;
  const before = earlier && answerFrom(earlier, { member: sheet ? undefined : member, place });
  const rest = { standings: [], ...before, problems };
  if (!sheet) return { ...rest, caveat: 'earlier' };
  return { ...rest, sheet, caveat: own[0]?.places ? 'unverified' : 'alone' };
}

/** What the last answer for the meantime was about, and whether it had the member's own result. */
let told: { about: string; stage: SoFar['stage']; isOwn: boolean } | undefined;
/** When the page was first left without a finished build. */
let waitingSince: number | undefined;

/** Nothing, if the page has it already. Drawing a member takes as long as a spell. */
function newsOf(soFar: SoFar, question: Question): Answer | undefined {
  const about = JSON.stringify([question.text, question.member, question.place, soFar.count]);
  if (told?.about === about && (told.isOwn || told.stage === soFar.stage)) return undefined;
  const news = answerForNow(soFar, question);
  told = { about, stage: soFar.stage, isOwn: news.caveat !== 'earlier' };
  return news;
}

/** Works on the project for one spell, unless it is stopped. */
export function answer(question: Question & { readonly isStopped: boolean }): Outcome {
  const { text, isStopped } = question;
  waitingSince ??= performance.now();
  const afresh = isStopped ? finished(text) : workOn(text);
  if (afresh) {
    const built = withIssuedMarks(afresh, question.earlier);
    waitingSince = undefined;
    told = undefined;
    if (built.schedule && built.problems.length === 0) lastSound = built;
    return { answer: answerFrom(built, question) };
  }
  const { progress, soFar } = unfinished();
  if (performance.now() - waitingSince < PATIENCE) return { progress, isYoung: true };
  return { progress, answer: newsOf(soFar, question) };
}
