// The schedules of the foundations, and a section of each kind of footing.
import { capitalised, first, groupBy, inWords, unique } from '../../common/lists.js';
import type { Extrusion } from '../../model/body.js';
import type { ScheduledMember } from '../../schedule/schedule.js';
import { boxOf, heightOf, widthOf } from '../boxes.js';
import { spread } from '../view/bar-kinds.js';
import { stampOf } from '../view/wording.js';
import { marksIn, wholeCallout } from './bar-lines.js';
import { BASES, kindName } from './kinds.js';
import { drawViews } from './member-views.js';
import { blocksOf, byName, lengthText, membersOf, ofType, resultOf, sizeText } from './office.js';
import type { Block, Office, Standing } from './office.js';
import { outlineOfTier, upperTiersOf } from './plan/bases.js';
import { lengthOfStretch, ownExtents, signedHeight } from './plan/members.js';
import { cell, drawTable, type Cell } from './table.js';

const SUBJECT = 'FOOTING SCHEDULE';

const HEADINGS: Readonly<Record<string, string>> = {
  long: 'Long bars',
  short: 'Short bars',
  top: 'Top bars',
  side: 'Side bars',
};

function headingOf(role: string): string {
  return HEADINGS[role] ?? capitalised(role.replaceAll('_', ' '));
}

function isPedestal(member: ScheduledMember, { from }: Extrusion): boolean {
  return from >= (resultOf(member, 'depth') ?? Infinity);
}

function tierText(office: Office, member: ScheduledMember, tier: Extrusion): string {
  if (tier.narrowsTo) return `Sloped to ${lengthText(office, tier.from)} at the edge`;
  const box = boxOf(outlineOfTier(tier));
  const isRound = 'radius' in tier.profile;
  const plan = isRound
    ? `Ø${lengthText(office, widthOf(box))}`
    : sizeText(office, widthOf(box), heightOf(box));
  const name = isPedestal(member, tier) ? 'Pedestal' : 'Step';
  return `${name} ${plan}, ${lengthText(office, tier.to - tier.from)} high`;
}

function offsetTexts(office: Office, member: ScheduledMember): string[] {
  const offsets = { length: 'column_offset_x', width: 'column_offset_y' };
  return Object.entries(offsets).flatMap(([side, key]) => {
    const offset = Math.abs(resultOf(member, key) ?? 0);
    return offset ? [`Column ${lengthText(office, offset)} off centre, along the ${side}`] : [];
  });
}

const LEADING_HEADINGS = ['Mark', 'No.', 'At', 'Length × width × depth', 'Underside'];

/** The cells under those headings. A depth leaves out a pedestal or a stem. */
function leadingCells(office: Office, places: readonly Standing[]): Cell[] {
  const base = first(places);
  const { member, prism } = base;
  const sides = ownExtents(base).map(lengthOfStretch);
  const depth = resultOf(member, 'depth') ?? prism.top - prism.bottom;
  return [
    cell(member.id, stampOf(member) ?? ''),
    cell(String(member.count)),
    cell(
      places
        .map(({ at }) => at)
        .sort(byName)
        .join(', '),
    ),
    cell(
      sizeText(office, ...sides, depth),
      ...upperTiersOf(member).map((tier) => tierText(office, member, tier)),
      ...offsetTexts(office, member),
    ),
    cell(unique(places.map((place) => signedHeight(office, place.prism.bottom))).join(', ')),
  ];
}

/** A typical section has only one footing's. */
function startersReach(office: Office, { member, prism }: Standing): string[] {
  const tops = member.bars
    .filter(({ role }) => role === 'starters')
    .flatMap((set) => set.offsets.map(([, z]) => z + spread(set, 2)[1]));
  const reaches = unique(tops.map((top) => Math.round(top - (prism.top - prism.bottom))));
  const texts = reaches.sort((a, b) => a - b).map((reach) => lengthText(office, reach));
  return texts.length ? [`Standing ${inWords(texts)} above the concrete`] : [];
}

function rowOf(office: Office, places: readonly Standing[], roles: readonly string[]): Cell[] {
  const barsOf = (role: string): string[] =>
    marksIn(first(places).member)
      .filter(({ rows }) => first(rows).role === role)
      .map((mark) => wholeCallout(office, mark));
  const notesOn = (role: string): string[] =>
    role === 'starters' ? startersReach(office, first(places)) : [];
  return [
    ...leadingCells(office, places),
    ...roles.map((role) => cell(...barsOf(role), ...notesOn(role))),
  ];
}

/** The places of each scheduled member, in the order of their marks. */
function byMember(bases: readonly Standing[]): Standing[][] {
  return membersOf(bases)
    .sort((a, b) => byName(a.id, b.id))
    .map((own) => bases.filter(({ member }) => member === own));
}

function rolesOf(members: readonly ScheduledMember[]): string[] {
  return unique(members.flatMap(({ rows }) => rows.map(({ role }) => role)));
}

function footingSchedule(office: Office, footings: readonly Standing[]): Block[] {
  const members = membersOf(footings);
  const roles = rolesOf(members);
  const headings = [...LEADING_HEADINGS, ...roles.map(headingOf)];
  const rows = byMember(footings);
  const scenes = drawTable(office, {
    title: SUBJECT,
    rows: [headings.map((text) => cell(text)), ...rows.map((row) => rowOf(office, row, roles))],
    widest: 60,
    notes: ['Counts are for one footing. The long bars are the lower layer.'],
  });
  return blocksOf(SUBJECT, scenes, members);
}

/** Caps, combined footings, rafts and retaining walls. Their bars are on their own details. */
function otherSchedule(office: Office, bases: readonly Standing[]): Block[] {
  const headings = [...LEADING_HEADINGS, 'Kind'].map((text) => cell(text));
  const rows = byMember(bases).map((places) => [
    ...leadingCells(office, places),
    cell(kindName(first(places).member.type)),
  ]);
  const notes = ['Their bars are on the details that follow.'];
  const table = { title: 'SCHEDULE OF FOUNDATIONS', rows: [headings, ...rows], notes };
  return blocksOf(SUBJECT, drawTable(office, table));
}

/** The same for footings of one shape, with the same kinds of bar. */
function kindOf(member: ScheduledMember): string {
  const tiers = upperTiersOf(member).map((tier) => [!tier.narrowsTo, isPedestal(member, tier)]);
  return [rolesOf([member]), tiers, !resultOf(member, 'column_offset_x')].join();
}

/** One section stands for all the footings of a kind. */
function typicalSections(office: Office, members: readonly ScheduledMember[]): Block[] {
  const withBars = members.filter(({ rows }) => rows.length > 0);
  const kinds = groupBy(withBars, kindOf);
  return [...kinds.values()].flatMap(([member, ...others]) => {
    const section = member.views().find(({ cut, up }) => cut !== undefined && up === 2);
    if (!section) return [];
    const marks = inWords(others.map(({ id }) => id).sort(byName));
    const text = `Typical of ${marks} too, whose sizes, levels and starters are in the schedule.`;
    const notes = [...(section.notes ?? []), ...(others.length ? [{ text }] : [])];
    const scenes = drawViews(office, member, [{ ...section, notes }]).flat();
    return blocksOf(SUBJECT, scenes, [member]);
  });
}

export function footingBlocks(office: Office): Block[] {
  const footings = ofType(office.standing, 'footing');
  const others = ofType(office.standing, ...BASES.filter((type) => type !== 'footing'));
  return [
    ...footingSchedule(office, footings),
    ...otherSchedule(office, others),
    ...typicalSections(office, membersOf(footings)),
  ];
}
