import { first, groupBy, inWords, unique } from '../../common/lists.js';
import { SMALL } from '../lettering.js';
import type { Measure } from '../scene.js';
import { LONGEST_SET_TITLE } from '../sheet/stationery.js';
import type { Page } from './pages.js';

/** In mm on paper: what is kept for "(12 OF 34)", and for lines that do not break evenly. */
const SPARE = 40;

/** "FRAMING PLAN, BEAMS (PLINTH AND ROOF)"; with less, if that is too long for a title block. */
function titleOf(page: Page, measure: Measure): string {
  const subjects = groupBy(
    page.filter(({ subject }) => subject),
    ({ subject }) => subject,
  );
  const names = [...subjects.keys()];
  const withLevels = [...subjects].map(([subject, blocks]) => {
    const levels = unique(blocks.flatMap((block) => block.levels));
    return levels.length ? `${subject} (${inWords(levels).toUpperCase()})` : subject;
  });
  const fewer = names.map(
    (_, i) => `${names.slice(0, names.length - i).join(', ')} AND OTHER DETAILS`,
  );
  const fitting = [withLevels.join(', '), names.join(', '), ...fewer].find(
    (title) => measure(title, SMALL, true) <= LONGEST_SET_TITLE - SPARE,
  );
  return fitting ?? `${first(names)} AND OTHER DETAILS`;
}

/** A title for each sheet. Those that would share one are told apart: "BEAMS (ROOF), 1 OF 2". */
export function titlesOf(pages: readonly Page[], measure: Measure): string[] {
  const titles = pages.map((page) => titleOf(page, measure));
  return titles.map((title, i) => {
    const count = titles.filter((other) => other === title).length;
    const before = titles.slice(0, i).filter((other) => other === title).length;
    return count > 1 ? `${title}, ${before + 1} OF ${count}` : title;
  });
}

/** Sheets of one title that follow each other, by their places in the set. */
interface Run {
  readonly title: string;
  readonly from: number;
  to: number;
}

export function runsOf(pages: readonly Page[], measure: Measure): Run[] {
  const runs: Run[] = [];
  for (const [i, page] of pages.entries()) {
    const title = titleOf(page, measure);
    const open = runs.at(-1);
    if (open?.title === title) open.to = i;
    else runs.push({ title, from: i, to: i });
  }
  return runs;
}
