// Failures, clashes and refusals on the plan, and their words.
import type { JSX } from 'preact';
import { counted, inWords, unique } from '../../common/lists.js';
import { IconButton } from '../ui/icons.js';
import { RULER, toScreen, type Camera } from './camera.js';
import type { Flag } from './types.js';
import type { Board } from './use-board.js';

export interface Flagged {
  readonly board: Board;
  readonly flags: readonly Flag[];
  /** False while the project is being built again. */
  readonly areFresh: boolean;
}

const FAULT = { name: 'Fault', sign: '!', look: 'wrong' };
const BLANK = { name: 'Unfinished', sign: '?', look: 'wanting' };

function kindOf(flags: readonly Flag[]): typeof FAULT {
  return flags.every(({ isBlank }) => isBlank) ? BLANK : FAULT;
}

/** Such as "2 faults", or "3 to fill in". */
export function countInWords(flags: readonly Flag[]): string {
  const faults = flags.filter(({ isBlank }) => !isBlank).length;
  return faults > 0 ? counted(faults, 'fault') : `${flags.length} to fill in`;
}

/** While a member is being placed, a tap goes through them. */
export function Flags({
  board,
  flags,
  areFresh,
  camera,
}: Flagged & { camera: Camera }): JSX.Element {
  const pins = flags
    .filter(({ level }) => level === board.storey.level)
    .map((flag) => ({ flag, at: toScreen(camera, flag.point), ...kindOf([flag]) }))
    .filter(({ at }) => Math.min(...at) >= RULER);
  return (
    <div class={areFresh ? 'flags' : 'flags behind'} inert={board.tool !== 'pick'}>
      {pins.map(({ flag, at: [left, top], name, sign, look }) => (
        <button
          type="button"
          key={String(flag.point)}
          class={look}
          style={{ left: `${left}px`, top: `${top}px` }}
          aria-label={`${name} at ${flag.at}`}
          aria-expanded={flag === board.flag}
          onClick={() => board.showFlag(flag === board.flag ? undefined : flag)}
        >
          <span>{sign}</span>
        </button>
      ))}
    </div>
  );
}

/** It goes to the next one, at whatever level that is. Faults come before what is unfinished. */
export function FlagCount({ board, flags, areFresh }: Flagged): JSX.Element | null {
  if (flags.length === 0) return null;
  const kind = kindOf(flags);
  const inOrder = board.plan.levels.flatMap(({ name }) =>
    flags.filter((flag) => flag.level === name && kindOf([flag]) === kind),
  );
  const here = inOrder.findIndex(({ level }) => level === board.storey.level);
  const next = board.flag ? inOrder.indexOf(board.flag) + 1 : Math.max(here, 0);
  const levels = inWords(unique(inOrder.map(({ level }) => level)));
  const label = `${countInWords(inOrder)} at ${levels}. Show the next`;
  return (
    <button
      type="button"
      class={`plain flag-count ${kind.look} ${areFresh ? '' : 'behind'}`}
      title={label}
      aria-label={label}
      onClick={() => board.showFlag(inOrder[next % inOrder.length])}
    >
      <span class="sign">{kind.sign}</span>
      {countInWords(inOrder)}
    </button>
  );
}

export function FlagWords({ board: { flag, showFlag } }: { board: Board }): JSX.Element | null {
  if (!flag) return null;
  return (
    <div class={`flag-words ${kindOf([flag]).look}`} role="alert">
      <header>
        <b>
          {flag.at}, {flag.level}
        </b>
        <IconButton icon="close" label="Close these words" onClick={() => showFlag(undefined)} />
      </header>
      {flag.words.map((words) => (
        <p key={words}>{words}</p>
      ))}
    </div>
  );
}
