import { Fragment, type JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { inOrder, lowestFirst } from '../../common/ranking.js';
import type { Contents } from '../document/contents.js';
import { asMapping, asText } from '../document/values.js';
import { typeOf } from '../form/schemas.js';
import type { Fault } from '../form/slot.js';
import type { EntryStanding, Section } from '../protocol.js';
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
  /** The heading that it is listed under. */
  readonly group: string;
  readonly rank: Section['rank'];
  readonly weight: string | undefined;
  /** The other entries of a run of beams that it is part of, and which its weight includes. */
  readonly sharers: readonly string[];
}

interface Props {
  readonly contents: Contents;
  readonly standings: readonly (EntryStanding | undefined)[];
  /** Whether those are from before an edit. */
  readonly isOutdated: boolean;
  readonly faults: readonly Fault[];
  readonly chosen: number | undefined;
  choose(member: number | undefined): void;
  add(): void;
}

function isInMembers({ path }: Fault): boolean {
  return path[0] === 'members' && path.length > 1;
}

type Sections = readonly (Section | undefined)[];

/** While a building has an error its levels are not known, and its list keeps its last order. */
function useSections({ standings, contents }: Props): Sections {
  const known = useRef<Sections>([]);
  if (standings.length > 0) known.current = standings.map((standing) => standing?.section);
  return known.current.length === contents.members.length ? known.current : [];
}

const BY_LEVEL = inOrder<Entry>(
  lowestFirst(({ rank }) => rank[0]),
  lowestFirst(({ rank }) => rank[1]),
);

function entriesOf({ contents, standings, faults }: Props, sections: Sections): Entry[] {
  const { members, head } = contents;
  const errors = faults.filter((fault) => isInMembers(fault) && !isBlank(fault));
  const faulty = new Set(errors.map(({ path }) => path[1]));
  // Just after a member is added or removed, the standings are those of other positions.
  const known = standings.length === members.length ? standings : [];
  const entries = members.map((member, index): Entry => {
    const standing = known[index];
    const { status, stamp } = faulty.has(index) ? IN_ERROR : (standing ?? WAITING);
    const name = nameOf(member, index);
    const { makers = [] } = standing ?? {};
    return {
      index,
      status,
      stamp,
      name,
      weight: standing?.weight,
      sharers: makers.length > 1 ? makers.filter((id) => id !== name) : [],
      type: typeOf(member, head),
      group: sections[index]?.title ?? asText(member?.group ?? asMapping(head?.defaults)?.group),
      rank: sections[index]?.rank ?? [0, 0],
    };
  });
  return entries.sort(BY_LEVEL);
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
      {entries.map(({ index, status, stamp, weight, name, type, group, sharers }, i) => (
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
            <small>{sharers.length > 0 ? `with ${sharers.join(', ')}` : type}</small>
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
  const all = entriesOf(props, useSections(props));
  const isSearchable = all.length >= SEARCH_FROM;
  return (
    <nav class={props.isOutdated ? 'pane members behind' : 'pane members'} aria-label="Members">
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
