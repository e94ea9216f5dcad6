// A building's set on A3 or A4, where the usual title block and notes take too much of the sheet.
import {
  DEFAULT_TITLE_BLOCK,
  type Paper,
  type TitleBlock,
  type TitleCell,
} from '../../model/sheet-settings.js';
import type { Schedule } from '../../schedule/schedule.js';

/** In mm: the width within the border of A4. */
const WIDTH = 267;

/** A2 unless the user names a paper; a part is on A3, which a site can print. */
export function paperOfSet({ settings, whole }: Schedule): Paper {
  return settings.sheets.paper ?? (whole ? 'A3' : 'A2');
}

export function isForSite(schedule: Schedule): boolean {
  return schedule.building !== undefined && ['A3', 'A4'].includes(paperOfSet(schedule));
}

function cell(label: string, text: string, share: number): TitleCell {
  return { label, text, share, large: false };
}

/** The cells that would be empty are left out. */
function slimBlock({ project }: Schedule): TitleBlock {
  const particulars = [
    ...(project.client ? [cell('Client', '{client}', 2)] : []),
    ...(project.date ? [cell('Date', '{date}', 1)] : []),
    ...(project.preparedBy ? [cell('Prepared', '{prepared_by}', 1)] : []),
    ...(project.checkedBy ? [cell('Checked', '{checked_by}', 1)] : []),
  ];
  const rows = [
    [
      cell('Project', '{project}', 11),
      cell('Scale', '{scale} at {paper}', 5),
      cell('Drawing', '{drawing}', 8),
      cell('Revision', '{revision}', 3),
    ],
    particulars,
    [cell('Title', '{title}', 23), cell('Sheet', '{sheet} of {sheets}', 4)],
  ];
  return { width: WIDTH, rows: rows.filter((row) => row.length > 0) };
}

/** An office's own block is kept as it is. */
export function titleBlockFor(schedule: Schedule): TitleBlock {
  const { titleBlock } = schedule.settings.sheets;
  const sameness = ({ width, rows }: TitleBlock): string => JSON.stringify([width, rows]);
  const isUsual = sameness(titleBlock) === sameness(DEFAULT_TITLE_BLOCK);
  return isUsual && isForSite(schedule) ? slimBlock(schedule) : titleBlock;
}
