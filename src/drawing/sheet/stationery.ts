import { first, unique } from '../../common/lists.js';
import type { Paper, TitleBlock } from '../../model/sheet-settings.js';
import { limitationsOf } from '../../schedule/limitations.js';
import { hasMixedOrigins } from '../../schedule/origins.js';
import type { Schedule } from '../../schedule/schedule.js';
import { widthOf, type Box, type Size } from '../boxes.js';
import { frame, group, line, SMALL } from '../lettering.js';
import type { Item, Measure, Scene } from '../scene.js';
import { drawingNumber } from './numbers.js';
import { drawBand, widthOfBand } from './office-band.js';
import { revisionNotes } from './revisions.js';
import { isForSite, titleBlockFor } from './site-sheets.js';
import { drawNotes, drawRunOnNotes, drawTitleBlock, type TitleValues } from './title-block.js';

/** Landscape, in mm. */
export const PAPER_SIZES: Readonly<Record<Paper, Size>> = {
  A4: { width: 297, height: 210 },
  A3: { width: 420, height: 297 },
  A2: { width: 594, height: 420 },
  A1: { width: 841, height: 594 },
};

/** The border's distance from the edge, which is wider on the left for filing (IS 10711). */
const MARGIN = 10;
const FILING_MARGIN = 20;

/** The notes go above the title block, not beside it, if that leaves them less than this width. */
const NARROWEST_NOTES = 80;

/** The logo and revisions go above it too, unless they leave the notes this width. */
const AMPLE_FOR_NOTES = 170;

const METRIC_WORDS = { unit: 'mm', size: 'Ø8', spacing: '150' };
const IMPERIAL_WORDS = {
  unit: 'feet and inches; figures with no unit are in mm',
  size: '#3',
  spacing: '6"',
};

export const MEASURING = 'Do not scale. Cover is clear, to the outermost bar.';
const OUR_BARS = 'Bars noted DESIGNED or ADDED were chosen by barbend, and were not given.';

const SET_OFF =
  'Beam elevations draw the bars of one layer apart; sections give their true places.';

/** A part is named beside the project; or in the notes, if a title block has no place for that. */
function namesProject({ rows }: TitleBlock): boolean {
  return rows.flat().some(({ text }) => text.includes('{project}'));
}

/** How to read the drawings. */
export function readingNotes({ settings, members }: Schedule): string[] {
  const { size, spacing } = settings.units.name === 'metric' ? METRIC_WORDS : IMPERIAL_WORDS;
  return [
    `12-${size} 2L @ ${spacing} (B1-03) means 12 bars of size ${size}, as two-legged links at ` +
      `no more than ${spacing} centres, with the mark B1-03. Counts are for one member.`,
    `Legs are measured outside; cut lengths follow the ${settings.convention.name} convention.`,
    ...(members.some(({ type }) => type === 'beam') ? [SET_OFF] : []),
  ];
}

/** A set for the site says how to read it only once, on its first sheet. */
export function generalNotes(schedule: Schedule): string[] {
  const { settings, members, part } = schedule;
  const { unit } = settings.units.name === 'metric' ? METRIC_WORDS : IMPERIAL_WORDS;
  const dimensions = `Dimensions are in ${unit}.`;
  return [
    ...(part && !namesProject(settings.sheets.titleBlock) ? [`Part: ${part}.`] : []),
    ...(isForSite(schedule)
      ? [dimensions]
      : [`${dimensions} ${MEASURING}`, ...readingNotes(schedule)]),
    ...revisionNotes(schedule),
    ...(members.some(hasMixedOrigins) ? [OUR_BARS] : []),
    [
      ...limitationsOf(schedule),
      'Not for construction until approved by a structural engineer.',
    ].join(' '),
    ...settings.sheets.notes,
  ];
}

/** What one sheet holds, for its title block. */
export interface Contents {
  /** For a sheet of a building's set. Any other is titled by its members. */
  readonly title?: string | undefined;
  readonly names: readonly string[];
  readonly scales: readonly number[];
  readonly number: number;
  readonly count: number;
}

/** The longest list of members, in mm, that a title block spells out. */
const LONGEST_TITLE = 100;
/** The longest title, in mm, that a sheet of a building's set may have. */
export const LONGEST_SET_TITLE = 200;

function membersText(names: readonly string[], measure: Measure): string {
  const fits = (text: string): boolean => measure(text, SMALL, true) <= LONGEST_TITLE;
  const all = names.join(', ');
  if (fits(all)) return all;
  const byFirst = `${first(names)} and ${names.length - 1} more`;
  if (fits(byFirst)) return byFirst;
  return `${names.length} ${names.length === 1 ? 'member' : 'members'}`;
}

function scaleText(scales: readonly number[]): string {
  if (scales.length === 0) return 'NTS';
  return unique(scales).length === 1 ? `1:${first(scales)}` : 'As shown';
}

export function titleValues(
  schedule: Schedule,
  paper: string,
  { title, names, scales, number, count }: Contents,
  measure: Measure,
): TitleValues {
  const { project, part } = schedule;
  const members = membersText(names, measure);
  return {
    project: part ? `${project.name}. Part: ${part}` : project.name,
    client: project.client ?? '',
    drawing: drawingNumber(schedule, number, count),
    revision: project.revision ?? '',
    date: project.date ?? '',
    prepared_by: project.preparedBy ?? '',
    checked_by: project.checkedBy ?? '',
    title: title ?? `Reinforcement of ${members}`,
    members,
    scale: scaleText(scales),
    paper,
    sheet: String(number),
    sheets: String(count),
  };
}

/** Several scales, and the widest page numbers. */
const FULLEST_CONTENTS: Contents = { names: [], scales: [1, 2], number: 888, count: 888 };

/** Words of nine letters, running a little past a length in mm. */
function wordsPast(length: number, measure: Measure): string {
  const letters = 'n'.repeat(Math.floor(length / measure('n', SMALL, true)));
  return `${letters.replace(/(.{9})./g, '$1 ')} nnn`;
}

/** The height that no sheet's title block exceeds. */
function tallestBlock(schedule: Schedule, paper: string, measure: Measure): number {
  const members = wordsPast(LONGEST_TITLE, measure);
  const fullest = {
    ...titleValues(schedule, paper, FULLEST_CONTENTS, measure),
    title: schedule.building
      ? wordsPast(LONGEST_SET_TITLE, measure)
      : `Reinforcement of ${members}`,
    members,
  };
  return drawTitleBlock(titleBlockFor(schedule), fullest, measure).height;
}

/** The logo and the revisions: to the left of the title block, or above it. */
interface Band {
  readonly scene: Scene;
  readonly isBeside: boolean;
}

/** The strip along the bottom of a sheet, which holds the notes and the title block. */
interface Foot {
  readonly notes: Scene;
  readonly height: number;
}

function bandOf(
  schedule: Schedule,
  block: Size,
  width: number,
  measure: Measure,
): Band | undefined {
  const liked = widthOfBand(schedule);
  if (liked === 0) return undefined;
  const isBeside = width - block.width - liked >= AMPLE_FOR_NOTES;
  const least = isBeside
    ? { width: liked, height: block.height }
    : { width: block.width, height: 0 };
  return { scene: drawBand(schedule, least, measure), isBeside };
}

function bandBy(block: Size, schedule: Schedule, border: Box, measure: Measure): Item[] {
  const band = bandOf(schedule, block, widthOf(border), measure);
  if (!band) return [];
  const { width, height } = sizeWith(band, block);
  return [group('title-block', band.scene.items, [border.right - width, border.bottom - height])];
}

function sizeWith(band: Band | undefined, block: Size): Size {
  if (!band) return block;
  const { width, height } = band.scene;
  if (band.isBeside) return { width: block.width + width, height };
  return { width, height: block.height + height };
}

function notesAtFoot(schedule: Schedule, width: number, measure: Measure): Scene {
  const draw = isForSite(schedule) ? drawRunOnNotes : drawNotes;
  return draw(generalNotes(schedule), width, measure);
}

function footOf(schedule: Schedule, paper: string, width: number, measure: Measure): Foot {
  const block = {
    width: titleBlockFor(schedule).width,
    height: tallestBlock(schedule, paper, measure),
  };
  const corner = sizeWith(bandOf(schedule, block, width, measure), block);
  const besideBlock = width - corner.width;
  if (besideBlock >= NARROWEST_NOTES) {
    const notes = notesAtFoot(schedule, besideBlock, measure);
    return { notes, height: Math.max(corner.height, notes.height) };
  }
  const notes = notesAtFoot(schedule, width, measure);
  return { notes, height: corner.height + notes.height };
}

function borderOf({ width, height }: Size): Box {
  return { left: FILING_MARGIN, top: MARGIN, right: width - MARGIN, bottom: height - MARGIN };
}

/** One size of sheet, with its border, notes and title block. */
export interface Stationery {
  readonly paper: Paper;
  /** What is left for drawings. */
  readonly room: Size;
  sheet(drawings: readonly Item[], contents: Contents): Scene;
}

/** `size` is the paper's own, unless a member needs more than the largest sheet. */
export function stationery(
  schedule: Schedule,
  paper: Paper,
  measure: Measure,
  size = PAPER_SIZES[paper],
): Stationery {
  const name = size === PAPER_SIZES[paper] ? paper : `${size.width} × ${size.height}`;
  const border = borderOf(size);
  const foot = footOf(schedule, name, widthOf(border), measure);
  const footTop = border.bottom - foot.height;
  const aboveFoot = line('concrete', [border.left, footTop], [border.right, footTop]);
  const printed = [
    group('border', [frame('border', border), aboveFoot]),
    group('notes', foot.notes.items, [border.left, footTop]),
  ];

  const sheet = (drawings: readonly Item[], contents: Contents): Scene => {
    const values = titleValues(schedule, name, contents, measure);
    const block = drawTitleBlock(titleBlockFor(schedule), values, measure);
    const items = [
      group('drawings', drawings, [border.left, border.top]),
      ...printed,
      ...bandBy(block, schedule, border, measure),
      group('title-block', block.items, [border.right - block.width, border.bottom - block.height]),
    ];
    return { ...size, items, name: `${values.drawing} ${values.title}` };
  };
  return { paper, room: { width: widthOf(border), height: footTop - border.top }, sheet };
}
