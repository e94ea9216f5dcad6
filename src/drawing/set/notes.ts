// The general notes: codes, materials, covers, and the lengths of anchorages and laps.
import { first, groupBy, inWords, unique } from '../../common/lists.js';
import { lowestFirst } from '../../common/ranking.js';
import { compressionLap, developmentLength, tensionLap } from '../../is456/anchorage.js';
import { CONCRETE_STRENGTHS, concreteGrade } from '../../is456/materials.js';
import { settingsFor } from '../../model/settings.js';
import { sizeTitle } from '../../model/units.js';
import { limitationsOf } from '../../schedule/limitations.js';
import type { Row, ScheduledMember } from '../../schedule/schedule.js';
import type { Scene } from '../scene.js';
import { isForSite } from '../sheet/site-sheets.js';
import { MEASURING, readingNotes } from '../sheet/stationery.js';
import { FOUNDATIONS, kindsName } from './kinds.js';
import { blocksOf, isLow, lengthText, resultOf, type Block, type Office } from './office.js';
import { levelText } from './plan/members.js';
import { cell, drawTable } from './table.js';

const SUBJECT = 'GENERAL NOTES';
// In mm on paper.
const NOTE_WIDTH = 130;
const FOR_SUBJECTS = 36;

const ON_PILES = ['pile', 'pile-cap'];
const PILE_NOTE = 'What a pile can carry in the ground is not worked out: confirm it on site.';
const FACE_WORDS = { soffit: 'bottom', side: 'sides' };
const METHOD_WORDS = { 'limit-state': 'limit state', 'working-stress': 'working stress' };

function drawRows(
  office: Office,
  title: string,
  rows: string[][],
  widest?: number,
  notes?: string[],
): Scene[] {
  const cells = rows.map((row) => row.map((text) => cell(text)));
  return drawTable(office, { title, rows: cells, widest, notes });
}

/** What is known of the soil under a foundation, with `which` where the marks go. */
function soilSentence(member: ScheduledMember, which: string): string {
  const capacity = resultOf(member, 'bearing_capacity');
  if (!capacity) return `The pressure on the soil is not checked${which}.`;
  const isChecked = resultOf(member, 'soil_pressure') !== undefined;
  return [
    `Safe bearing capacity${which}: ${Number(capacity.toFixed(1))} kN/m². Confirm it on site.`,
    ...(isChecked ? [] : ['The pressure on the soil is not checked against it.']),
  ].join(' ');
}

function soilNote(foundations: readonly ScheduledMember[]): string {
  const bearing = foundations.filter(({ type }) => !ON_PILES.includes(type));
  const alike = [...groupBy(bearing, (member) => soilSentence(member, '')).values()];
  const sentences = alike.map((own) => {
    const which = alike.length > 1 ? ` for ${inWords(own.map(({ id }) => id))}` : '';
    return soilSentence(first(own), which);
  });
  const piles = bearing.length < foundations.length ? [PILE_NOTE] : [];
  return [...sentences, ...piles].join(' ');
}

function checksNote({ schedule, building }: Office): string {
  const count = (status: string): number =>
    schedule.members.filter((member) => member.status === status).length;
  const total = schedule.members.length;
  const failing = unique(building.checks.filter(({ ok }) => !ok).map(({ name }) => name));
  return [
    count('failed') ? `Members that FAIL, and are stamped: ${count('failed')} of ${total}.` : '',
    failing.length ? `The building FAILS these checks, DO NOT BUILD: ${failing.join('; ')}.` : '',
    count('unchecked')
      ? `Members whose strength is not checked: ${count('unchecked')} of ${total}.`
      : '',
    'The schedule lists what was assumed, and what was not checked.',
  ].join(' ');
}

function generalNotes(office: Office): Scene[] {
  const { settings, members } = office.schedule;
  const foundations = members.filter(({ type }) => FOUNDATIONS.includes(type));
  const ductile = settings.ductile ? ' Ductile detailing is to IS 13920.' : '';
  const levels = office.building.levels.map(({ name }) => levelText(office, name));
  const reading = [MEASURING, ...readingNotes(office.schedule)].join(' ');
  const rows = [
    ['Subject', 'Note'],
    ['Codes', `IS 456:2000, by the ${METHOD_WORDS[settings.method.name]} method.${ductile}`],
    ['Levels', `Tops of concrete: ${levels.join(', ')}.`],
    ...limitationsOf(office.schedule).map((limitation) => ['Loads', limitation]),
    ...(foundations.length ? [['Soil', soilNote(foundations)]] : []),
    ['Bars', 'Cut and bend from the schedule, which has the shape and length of every mark.'],
    [
      'Slab plans',
      'One bar of each range is drawn, laid on its side. A ring ties it to the line that runs ' +
        'from the first bar of the range to the last. Top bars are dashed, and a figure at the ' +
        'end of one is how far it runs past the face of its beam. Corner bars and ' +
        'trimmers are all drawn, thinner: 8×a means 8 of the bars listed as a under the plan. ' +
        'Chairs are crosses.',
    ],
    ...(isForSite(office.schedule) ? [['Reading', reading]] : []),
    ['Checks', checksNote(office)],
  ];
  // On a low sheet they run right across, so that the other tables fit under them.
  return drawRows(
    office,
    SUBJECT,
    rows,
    isLow(office) ? office.room.width - FOR_SUBJECTS : NOTE_WIDTH,
  );
}

/** "25", or "bottom 25; sides 30". */
function coverOf(office: Office, members: readonly ScheduledMember[]): string {
  const faces = members.flatMap(({ quantities }) => quantities?.blockedFaces ?? []);
  const kinds = [...groupBy(faces, ({ kind }) => kind)].map(([kind, own]) => {
    const covers = unique(own.map(({ cover }) => cover)).sort((a, b) => a - b);
    return {
      kind,
      text: inWords(
        covers.map((cover) => lengthText(office, cover)),
        'or',
      ),
    };
  });
  if (unique(kinds.map(({ text }) => text)).length === 1) return first(kinds).text;
  return kinds.map(({ kind, text }) => `${FACE_WORDS[kind]} ${text}`).join('; ');
}

function materials(office: Office): Scene[] {
  const cast = office.schedule.members.filter(({ quantities }) => quantities);
  const rows = [...groupBy(cast, ({ type }) => type)].map(([type, own]) => [
    kindsName(type),
    unique(own.flatMap(({ quantities }) => quantities?.grade ?? [])).join(', '),
    unique(own.flatMap((member) => member.rows.map(({ steel }) => steel.name))).join(', '),
    coverOf(office, own),
  ]);
  const headings = ['Members', 'Concrete', 'Steel', 'Clear cover'];
  return drawRows(office, 'GRADES AND COVERS', [headings, ...rows]);
}

/** IS 456 cl. 26.2.1 and 26.2.5.1, or the lengths that the user states; rounded up to a mm. */
function lengthsOf(office: Office, member: ScheduledMember, { size, steel }: Row): string[][] {
  const grade = member.quantities?.grade;
  const concrete = CONCRETE_STRENGTHS.map(concreteGrade).find(({ name }) => name === grade);
  if (!concrete) return [];
  const { method } = settingsFor(office.schedule.settings, member.type);
  const { diameter } = size;
  const tension = developmentLength(method, diameter, steel, concrete);
  const compression = developmentLength(method, diameter, steel, concrete, 'compression');
  const lengths = [
    tension,
    compression,
    tensionLap(tension, diameter, false, false, method),
    compressionLap(compression, diameter, method),
  ];
  const texts = lengths.map((length) => lengthText(office, Math.ceil(length - 1e-6)));
  return [[sizeTitle(size), `${concrete.name}, ${steel.name}`, ...texts]];
}

function laps(office: Office): Scene[] {
  const used = office.schedule.members
    .flatMap((member) => member.rows.map((row) => ({ member, row })))
    .sort(lowestFirst(({ row }) => row.size.diameter))
    .flatMap(({ member, row }) =>
      lengthsOf(office, member, row).map((texts) => ({ member, texts })),
    );
  const alike = [...groupBy(used, ({ texts }) => texts.join()).values()];
  const sizes = groupBy(alike, ([{ texts }]) => texts.slice(0, 2).join());
  // Where the notes give some types of member lengths of their own, each row says which it is for.
  const rows = [...sizes.values()].flatMap((variants) =>
    variants.map((own) => {
      const { texts } = first(own);
      const types = unique(own.map(({ member }) => kindsName(member.type).toLowerCase())).join(
        ', ',
      );
      return variants.length > 1 ? texts.with(1, `${texts[1]}: ${types}`) : texts;
    }),
  );
  const headings = [
    'Size',
    'Grades',
    'Ld, tension',
    'Ld, compression',
    'Lap, tension',
    'Lap, compression',
  ];
  const note =
    'To IS 456 cl. 26.2.1 and 26.2.5.1, unless the project states its own. A lap in tension is ' +
    '1.4 times as long at the top of a pour, or at a corner, with less than 2 diameters of cover, ' +
    'or close to another lap; and twice as long at both. A lap that is dimensioned governs.';
  return drawRows(office, 'DEVELOPMENT LENGTHS AND LAPS', [headings, ...rows], undefined, [note]);
}

export function noteBlocks(office: Office): Block[] {
  return blocksOf(SUBJECT, [...generalNotes(office), ...materials(office), ...laps(office)]);
}
