// The controls for what is shown, and how.
import type { JSX } from 'preact';
import type { PlaceName } from '../protocol.js';
import { isSlab, type Look } from './look.js';
import type { Solid, Subject } from './model.js';

/** A subject, but for which member is open: the page as a whole knows that. */
export type Scope = Exclude<Subject, { kind: 'member' }> | { readonly kind: 'member' };
export type Showing = Omit<Look, 'chosen'>;

const KINDS: Record<Scope['kind'], string> = { member: 'Member', joint: 'Joint', floor: 'Floor' };

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  readonly options: readonly string[];
  choose(value: string): void;
}

function Choice({ label, value, options, choose }: ChoiceProps): JSX.Element {
  return (
    <span class="box">
      <select
        aria-label={label}
        value={value}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {!options.includes(value) && <option disabled>{value}</option>}
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </span>
  );
}

/** The joint at the same point of a level, or else its first. */
function jointOn({ levels }: Solid, { level, at }: PlaceName): Scope {
  const joints = levels.find(({ name }) => name === level)?.joints ?? [];
  return { kind: 'joint', level, at: joints.includes(at) ? at : (joints[0] ?? at) };
}

interface ScopeProps {
  readonly solid: Solid;
  readonly scope: Scope;
  choose(scope: Scope): void;
}

/** Without a building there are only members, and nothing to choose. */
export function ScopeChoices({ solid, scope, choose }: ScopeProps): JSX.Element | null {
  const { levels, near } = solid;
  if (!near) return null;
  const jointed = levels.filter(({ joints }) => joints.length > 0);
  const scopeOf = (kind: Scope['kind'], level = near.level): Scope => {
    if (kind === 'member') return { kind };
    return kind === 'floor' ? { kind, level } : jointOn(solid, { ...near, level });
  };
  return (
    <div class="scope">
      <div class="kinds" role="group" aria-label="What to show">
        {(Object.keys(KINDS) as Scope['kind'][]).map((kind) => (
          <button
            type="button"
            key={kind}
            aria-pressed={kind === scope.kind}
            disabled={kind === 'joint' && jointed.length === 0}
            onClick={() => choose(scopeOf(kind))}
          >
            {KINDS[kind]}
          </button>
        ))}
      </div>
      {scope.kind === 'member' && <b class="subject">{solid.title}</b>}
      {scope.kind === 'joint' && (
        <Choice
          label="Joint at"
          value={scope.at}
          options={levels.find(({ name }) => name === scope.level)?.joints ?? []}
          choose={(at) => choose({ ...scope, at })}
        />
      )}
      {scope.kind !== 'member' && (
        <Choice
          label="Level shown"
          value={scope.level}
          options={(scope.kind === 'joint' ? jointed : levels).map(({ name }) => name)}
          choose={(level) => choose(scopeOf(scope.kind, level))}
        />
      )}
    </div>
  );
}

interface ShowingProps {
  readonly solid: Solid;
  readonly showing: Showing;
  change(changes: Partial<Showing>): void;
}

/** Only those that would change the view. */
export function ShowingChoices({ solid, showing, change }: ShowingProps): JSX.Element {
  const { members, cages } = solid;
  const areSeveral = members.length > 1;
  const tick = (label: string, checked: boolean, set: (on: boolean) => void): JSX.Element => (
    <label>
      <input type="checkbox" checked={checked} onChange={() => set(!checked)} />
      {label}
    </label>
  );
  return (
    <div class="showing" role="group" aria-label="Show">
      {cages.some(({ strands }) => strands.some(({ isLink }) => isLink)) &&
        tick('Links', showing.links, (links) => change({ links }))}
      {areSeveral &&
        members.some(isSlab) &&
        tick('Slabs', showing.slabs, (slabs) => change({ slabs }))}
      {cages.some(({ concrete }) => concrete.length > 0) &&
        tick('Concrete', showing.concrete, (concrete) => change({ concrete }))}
      {areSeveral &&
        tick('Colour by role', showing.colourBy === 'role', (byRole) =>
          change({ colourBy: byRole ? 'role' : 'member' }),
        )}
    </div>
  );
}
