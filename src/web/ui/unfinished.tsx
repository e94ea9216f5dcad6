import type { JSX } from 'preact';
import { unique } from '../../common/lists.js';
import { memberIn } from '../document/contents.js';
import type { Page } from '../state/use-page.js';
import { nameOf } from './words.js';

const MOST_NAMED = 12;

/** In place of results, while nothing is wrong but something is still to be given. */
export function Unfinished({
  page: { project, findings, navigation },
}: {
  page: Page;
}): JSX.Element {
  const { members } = project.contents;
  const { faults } = findings;
  if (members.length === 0)
    return (
      <div class="empty">
        <h2>No members yet</h2>
        <p>
          Give the general notes, and then add a member. Its drawing and schedule will show here.
        </p>
      </div>
    );
  const owners = unique(faults.map(({ path }) => memberIn(path))).slice(0, MOST_NAMED);
  const fillIn = (owner: number | undefined): void => {
    const fault = faults.find(({ path }) => memberIn(path) === owner);
    if (fault) navigation.goTo(fault);
  };
  return (
    <section class="empty unfinished" aria-label="Still to fill in">
      <p>The totals and downloads will be ready once the sizes and bars are filled in.</p>
      <div class="actions">
        {owners.map((owner) => (
          <button type="button" class="plain" key={owner} onClick={() => fillIn(owner)}>
            Finish {owner === undefined ? 'the project' : nameOf(members[owner], owner)}
          </button>
        ))}
      </div>
    </section>
  );
}
