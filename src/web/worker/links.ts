// One link worked by each convention, for the user to find the site's own among them.
import { first, nonEmpty } from '../../common/lists.js';
import { InputError } from '../../input/problems.js';
import type { RawMapping } from '../../input/structure.js';
import { buildSchedule } from '../../project/build.js';
import { readProject } from '../../project/read.js';
import { CONVENTIONS } from '../../rebar/conventions/index.js';
import { FILE } from '../document/split.js';
import type { WorkedLink, WorkedLinks } from '../form/worked-links.js';

const BEAM = {
  id: 'B1',
  type: 'beam',
  span: 3000,
  size: '230 x 450',
  cover: 25,
  add_bars: false,
  bars: { stirrups: '8 @ 150' },
};

function workedLink(convention: string, notes: RawMapping): WorkedLink {
  const content = JSON.stringify({ settings: { ...notes, convention }, members: [BEAM] });
  const { members } = buildSchedule(readProject([{ name: FILE, content }]));
  const { cutLength, formula } = first(nonEmpty(members.flatMap(({ rows }) => rows)));
  return { convention, cutLength: `${cutLength} mm`, formula };
}

/** `notes` are the settings that change a link. While they have an error, they are left out. */
export function workedLinks(notes: RawMapping): WorkedLinks {
  try {
    return {
      example: `An 8 mm stirrup of a ${BEAM.size} beam, with ${BEAM.cover} cover`,
      links: Object.keys(CONVENTIONS).map((name) => workedLink(name, notes)),
    };
  } catch (error) {
    if (error instanceof InputError && Object.keys(notes).length > 0) return workedLinks({});
    throw error;
  }
}
