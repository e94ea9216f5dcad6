import type { JSX } from 'preact';
import type { BuildingSheet, FailedMember } from '../protocol.js';
import type { Navigation } from '../state/use-navigation.js';
import { Checks } from './member-result.js';
import { FigureTable } from './widgets.js';

interface Props {
  readonly sheet: BuildingSheet | undefined;
  readonly navigation: Navigation;
}

/** A building's own checks, the members that fail in it, and its reactions. */
export function BuildingResult({ sheet, navigation }: Props): JSX.Element | null {
  if (!sheet) return null;
  const { checks, failed, reactions } = sheet;
  const open = ({ entry, place }: FailedMember): void => {
    navigation.pick(entry, place);
    navigation.setResultTab('member');
  };
  return (
    <>
      {failed.length > 0 && (
        <section class="block" aria-label="Members that fail">
          <h3>Members that fail</h3>
          <ul class="notice bad">
            {failed.map((member) => (
              <li key={member.title}>
                <button type="button" class="failure" onClick={() => open(member)}>
                  <b>{member.title}</b> {member.failures.join(' ')}
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
      <Checks title="Checks of the building" checks={checks} />
      {reactions && <FigureTable figures={reactions} />}
    </>
  );
}
