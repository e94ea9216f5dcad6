import { Fragment, type JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Contents } from '../document/contents.js';
import { asMapping, asText } from '../document/values.js';
import { typeOf } from '../form/schemas.js';
import type { Fault } from '../form/slot.js';
import type { Standing } from '../protocol.js';
import { Icon } from './icons.js';
import { arrowKeys } from './widgets.js';
import { isBlank, nameOf } from './words.js';

/** The fewest members among which a search is offered. */
const SEARCH_FROM = 12;
const SIGNS = { ok: '✓', failed: '✕', unchecked: '–', error: '!', waiting: '' };

interface Verdict {
  readonly status: keyof typeof SIGNS;
  readonly stamp: string;
}

const IN_ERROR: Verdict = { status: 'error', stamp: 'Error' };
const WAITING: Verdict = { status: 'waiting', stamp: '' };

/** One member's line in the list. */
interface Entry extends Verdict {
  readonly index: number;
  readonly name: string;
  readonly type: string;
  readonly group: string;
  readonly weight: string | undefined;
}

interface Props {
  readonly contents: Contents;
  readonly standings: readonly (Standing | undefined)[];
  readonly faults: readonly Fault[];
  readonly chosen: number | undefined;
  choose(member: number | undefined): void;
  add(): void;
}

function isInMembers({ path }: Fault): boolean {
  return path[0] === 'members' && path.length > 1;
}

function entriesOf({ contents: { members, head }, standings, faults }: Props): Entry[] {
  const errors = faults.filter((fault) => isInMembers(fault) && !isBlank(fault));
  const faulty = new Set(errors.map(({ path }) => path[1]));
  return members.map((member, index) => {
    const standing = standings[index];
    const { status, stamp } = faulty.has(index) ? IN_ERROR : (standing ?? WAITING);
    return {
      index,
      status,
      stamp,
      weight: standing?.weight,
      name: nameOf(member, index),
      type: typeOf(member, head),
      group: asText(member?.group ?? asMapping(head?.defaults)?.group),
    };
  });
}

function matching(entries: readonly Entry[], search: string): Entry[] {
  const wanted = search.trim().toLowerCase();
  return entries.filter(({ name, type, group, stamp }) =>
    `${name} ${type} ${group} ${stamp}`.toLowerCase().includes(wanted),
  );
}

function ProjectEntry({ faults, chosen, choose }: Props): JSX.Element {
  return (
    <button
      type="button"
      class="entry project"
      aria-current={chosen === undefined}
      onClick={() => choose(undefined)}
    >
      <Icon name="settings" />
      <b>Project and settings</b>
      {!faults.every((fault) => isInMembers(fault) || isBlank(fault)) && (
        <span class="sign error" role="img" aria-label="Error">
          !
        </span>
      )}
    </button>
  );
}

interface EntriesProps extends Pick<Props, 'chosen' | 'choose'> {
  readonly entries: readonly Entry[];
}

/** The members, under the headings of their groups. */
function Entries({ entries, chosen, choose }: EntriesProps): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  // Tab stops at one entry, and the arrow keys reach the rest.
  const tabStop = entries.some(({ index }) => index === chosen) ? chosen : entries[0]?.index;
  return (
    <div class="entries" ref={list} onKeyDown={arrowKeys}>
      {entries.map(({ index, status, stamp, weight, name, type, group }, i) => (
        <Fragment key={index}>
          {group !== entries[i - 1]?.group && <h3>{group || 'Members'}</h3>}
          <button
            type="button"
            class="entry"
            aria-current={index === chosen}
            tabIndex={index === tabStop ? 0 : -1}
            onClick={() => choose(index)}
          >
            <span class={`sign ${status}`} role="img" title={stamp} aria-label={stamp}>
              {SIGNS[status]}
            </span>
            <b>{name}</b>
            <small>{type}</small>
            <span class="weight">{weight}</span>
          </button>
        </Fragment>
      ))}
    </div>
  );
}

export function MemberList(props: Props): JSX.Element {
  const { chosen, choose, add } = props;
  const [search, setSearch] = useState('');
  const all = entriesOf(props);
  const isSearchable = all.length >= SEARCH_FROM;
  return (
    <nav class="pane members" aria-label="Members">
      <ProjectEntry {...props} />
      {isSearchable && (
        <input
          type="search"
          aria-label="Find a member"
          placeholder={`Find among ${all.length} members`}
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <Entries
        entries={isSearchable ? matching(all, search) : all}
        chosen={chosen}
        choose={choose}
      />
      <button type="button" class="plain add" onClick={add}>
        <Icon name="plus" />
        Add a member
      </button>
    </nav>
  );
}
