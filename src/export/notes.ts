import { counted, groupBy, inWords, unique } from '../common/lists.js';
import { highestFirst } from '../common/ranking.js';
import { memberTitle } from '../model/member.js';
import type { ProjectInfo } from '../model/settings.js';
import { limitationsOf } from '../schedule/limitations.js';
import { hasMixedOrigins, ORIGIN_KEY } from '../schedule/origins.js';
import type { Schedule, ScheduledMember } from '../schedule/schedule.js';

export const APPROVAL =
  'Designs and schedules need the approval of a qualified engineer before any steel is cut.';
export const NO_GROUP = 'No group';

const STAMPS = { ok: 'OK', unchecked: 'Unchecked', failed: 'FAILED' };

/** One word or two for a member's standing, as every output stamps it. */
export function stamp({ status, complete }: ScheduledMember): string {
  return complete ? STAMPS[status] : 'FAILED: NO DESIGN';
}

export function notCheckedOf({ status, notChecked }: ScheduledMember): readonly string[] {
  return status === 'unchecked' && notChecked.length === 0
    ? ['Strength: no loads or forces were given.']
    : notChecked;
}

/** An entry of a title block. */
export type Field = readonly [label: string, value: string];

/** The title block's entries, less the project's name. */
export function particulars(project: ProjectInfo): Field[] {
  const entries = {
    Client: project.client,
    Drawing: project.drawing,
    Revision: project.revision,
    Date: project.date,
    'Prepared by': project.preparedBy,
    'Checked by': project.checkedBy,
  };
  return Object.entries(entries).map(([label, value]) => [label, value ?? '']);
}

export function conventionField({ settings }: Schedule): Field {
  return ['Convention', settings.convention.name];
}

/** "Part: Roof", as every page of a part is headed. */
export function partTitle(part: string): string {
  return `Part: ${part}`;
}

/** "Ward block, Roof: drawings", for a file's own title. */
export function documentTitle({ project, part }: Schedule, title: string): string {
  return `${project.name}${part ? `, ${part}` : ''}: ${title}`;
}

type Members = readonly ScheduledMember[];

/** So few members are listed, even if they are all that there are of their type or group. */
const ALWAYS_LISTED = 3;

/** Whether `some`, which are all of a kind, are many and are every member of that kind. */
function isWholeKind(
  some: Members,
  all: Members,
  isOfKind: (member: ScheduledMember) => boolean,
): boolean {
  return some.length > ALWAYS_LISTED && all.filter(isOfKind).length === some.length;
}

function whoInGroup(group: string | undefined, some: Members, all: Members): string {
  if (group && isWholeKind(some, all, (member) => member.group === group)) return `All of ${group}`;
  return memberTitle({ id: some.map(({ id }) => id).join(', '), group });
}

/** "B1, B2 (First floor); B1 (Roof)". A whole group or project is named as such. */
function whoOf(some: Members, all: Members): string {
  if (some.length === all.length && some.length > 1) return 'All members';
  const types = unique(some.map(({ type }) => type));
  if (isWholeKind(some, all, ({ type }) => types.includes(type))) {
    return `All members of type ${inWords(types)}`;
  }
  const groups = groupBy(some, ({ group }) => group);
  return [...groups].map(([group, own]) => whoInGroup(group, own, all)).join('; ');
}

const NAMES_SHOWN = 6;

function firstNames(members: Members): string {
  const names = members.map(memberTitle);
  if (names.length <= NAMES_SHOWN) return inWords(names);
  const shown = names.slice(0, NAMES_SHOWN - 1);
  return inWords([...shown, `${names.length - shown.length} more`]);
}

function failureAlert(members: Members): string[] {
  const failed = members.filter(({ status, complete }) => complete && status === 'failed');
  if (failed.length === 0) return [];
  return [`FAILED: ${firstNames(failed)}. Do not cut or fix the bars of a member that fails.`];
}

function incompleteAlert(members: Members): string[] {
  const missing = members.filter(({ complete }) => !complete);
  if (missing.length === 0) return [];
  return [
    `TOTALS INCOMPLETE: they leave out the steel of ${firstNames(missing)}, ` +
      'for which there is no design.',
  ];
}

/** What a reader must know before using the totals. */
export function alerts(schedule: Schedule): string[] {
  const { members } = schedule;
  return [...failureAlert(members), ...incompleteAlert(members), ...limitationsOf(schedule)];
}

/** The alerts in a few words, for the foot of every page. Empty if there are none. */
export function shortAlert(schedule: Schedule): string {
  const { members, summary } = schedule;
  const failed = members.filter(({ status }) => status === 'failed').length;
  return [
    ...(failed ? [`${counted(failed, 'member')} FAILED.`] : []),
    ...(summary.complete ? [] : ['The totals are INCOMPLETE.']),
    ...limitationsOf(schedule),
  ].join(' ');
}

export function totalTitle({ summary }: Schedule): string {
  return summary.complete ? 'Total' : 'Total, INCOMPLETE';
}

/** Sentences, and the members that they apply to; nobody is named for the project's own. */
export interface Note {
  readonly who: string;
  readonly texts: readonly string[];
}

export interface NoteSection {
  readonly title: string;
  readonly notes: readonly Note[];
}

/**
 * Says each sentence once, and gathers those that apply to the same members. The most widely shared
 * come first.
 */
function memberNotes(
  members: Members,
  textsOf: (member: ScheduledMember) => readonly string[],
): Note[] {
  const uses = members.flatMap((member) =>
    unique(textsOf(member)).map((text) => ({ member, text })),
  );
  const sentences = [...groupBy(uses, ({ text }) => text)]
    .map(([text, own]) => ({ text, about: own.map(({ member }) => member) }))
    .sort(highestFirst(({ about }) => about.length));
  const byMembers = groupBy(sentences, ({ about }) => about.map(({ slug }) => slug).join());
  return [...byMembers.values()].map((alike) => ({
    who: whoOf(alike[0].about, members),
    texts: alike.map(({ text }) => text),
  }));
}

function projectNotes(texts: readonly string[]): Note[] {
  return texts.length ? [{ who: '', texts }] : [];
}

/** How the figures were reckoned. */
function basis({ settings: { convention, units, barTable } }: Schedule): string[] {
  return [
    ...convention.notes,
    `Sketches are in ${units.length.printed}, outside to outside; at a crank, to the centre of ` +
      'the bend, with h the rise. An angle is the turn from straight on.',
    `Unit weights: ${barTable.title}. No weight is rounded until it is shown, so a total may ` +
      'differ from the sum of its printed parts.',
  ];
}

function assumptionsNotWarnedOf({ assumptions, warnings }: ScheduledMember): string[] {
  return assumptions.filter((text) => !warnings.includes(text));
}

function originNotes(member: ScheduledMember): string[] {
  return hasMixedOrigins(member) ? [ORIGIN_KEY] : [];
}

/** Everything that is said in words, the most urgent first. Empty sections are left out. */
export function noteSections(schedule: Schedule): NoteSection[] {
  const { members, warnings, settings } = schedule;
  const sections = [
    { title: 'Failures', notes: memberNotes(members, ({ failures }) => failures) },
    {
      title: 'Warnings',
      notes: [...projectNotes(warnings), ...memberNotes(members, (member) => member.warnings)],
    },
    { title: 'Bars not given', notes: memberNotes(members, originNotes) },
    {
      title: `Cut lengths: the ${settings.convention.name} convention`,
      notes: projectNotes(basis(schedule)),
    },
    { title: 'Assumptions', notes: memberNotes(members, assumptionsNotWarnedOf) },
    { title: 'Not checked', notes: memberNotes(members, notCheckedOf) },
  ];
  return sections.filter(({ notes }) => notes.length > 0);
}
