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

/** While a member is being placed, a tap goes through them. */
export function Flags({
  board,
  flags,
  areFresh,
  camera,
}: Flagged & { camera: Camera }): JSX.Element {
  const pins = flags
    .filter(({ level }) => level === board.storey.level)
    .map((flag) => ({ flag, at: toScreen(camera, flag.point) }))
    .filter(({ at }) => Math.min(...at) >= RULER - 1);
  return (
    <div class={areFresh ? 'flags' : 'flags stale'} inert={board.tool !== 'pick'}>
      {pins.map(({ flag, at: [left, top] }) => (
        <button
          type="button"
          key={String(flag.point)}
          style={{ left: `${left}px`, top: `${top}px` }}
          aria-label={`Fault at ${flag.at}`}
          aria-expanded={flag === board.flag}
          onClick={() => board.showFlag(flag === board.flag ? undefined : flag)}
        >
          <span>!</span>
        </button>
      ))}
    </div>
  );
}

/** It goes to the next one, at whatever level that is. */
export function FlagCount({ board, flags, areFresh }: Flagged): JSX.Element | null {
  if (flags.length === 0) return null;
  const inOrder = board.plan.levels.flatMap(({ name }) =>
    flags.filter(({ level }) => level === name),
  );
  const here = inOrder.findIndex(({ level }) => level === board.storey.level);
  const next = board.flag ? inOrder.indexOf(board.flag) + 1 : Math.max(here, 0);
  const levels = inWords(unique(inOrder.map(({ level }) => level)));
  const label = `${counted(flags.length, 'fault')} at ${levels}. Show the next`;
  return (
    <button
      type="button"
      class={areFresh ? 'plain flag-count' : 'plain flag-count stale'}
      title={label}
      aria-label={label}
      onClick={() => board.showFlag(inOrder[next % inOrder.length])}
    >
      <span class="sign error">!</span>
      {flags.length}
    </button>
  );
}

export function FlagWords({ board: { flag, showFlag } }: { board: Board }): JSX.Element | null {
  if (!flag) return null;
  return (
    <div class="flag-words" role="alert">
      <header>
        <b>
          {flag.at}, {flag.level}
        </b>
        <IconButton icon="close" label="Close the fault" onClick={() => showFlag(undefined)} />
      </header>
      {flag.words.map((words) => (
        <p key={words}>{words}</p>
      ))}
    </div>
  );
}
