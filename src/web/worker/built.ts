// The project as it was last built, which every question about one text shares. A long build is
// done a spell at a time, so that a newer edit need not wait for it.
import type { Watch } from '../../building/work.js';
import { NOT_BUILT } from '../not-built.js';
import type { Progress } from '../protocol.js';
import { incrementalBuilder, type Built, type SoFar } from './incremental.js';

/** In ms. A spell ends with the first piece of work that finishes after this. */
const SPELL = 150;
/** A spell begins by going over old ground again, and lasts at least this many times as long. */
const TIMES_THE_OLD_GROUND = 4;

class SpellOver extends Error {}

let spell: { begunAt: number; oldGround?: number } | undefined;
let progress: Progress = { words: 'Reading', share: 0 };

const watch: Watch = {
  tell: (words, share) => (progress = { words, share }),
  beginsPiece: () => {
    if (spell) spell.oldGround ??= performance.now() - spell.begunAt;
  },
  mayBreakOff: () => {
    if (!spell) return;
    const length = Math.max(SPELL, TIMES_THE_OLD_GROUND * (spell.oldGround ?? 0));
    if (performance.now() - spell.begunAt > length) throw new SpellOver();
  },
};

const build = incrementalBuilder(watch);
let last: { text: string; built: Built } | undefined;
let underWay: string | undefined;
/** Whether the page has begun to ask for spells. It then decides when anything is built. */
let isPaced = false;

/**
 * Throws NOT_BUILT while the text's build is under way or stopped. `useAsked` then asks again once
 * it is finished.
 */
export function builtFor(text: string): Built {
  if (last?.text === text) return last.built;
  if (isPaced) throw new Error(NOT_BUILT);
  last = { text, built: build(text) };
  return last.built;
}

export function finished(text: string): Built | undefined {
  return last?.text === text ? last.built : undefined;
}

/** Works for one spell. Gives the build, if that finishes it. */
export function workOn(text: string): Built | undefined {
  isPaced = true;
  if (last?.text === text) return last.built;
  if (underWay !== text) progress = { words: 'Reading', share: 0 };
  underWay = text;
  spell = { begunAt: performance.now() };
  try {
    last = { text, built: build(text) };
    underWay = undefined;
    return last.built;
  } catch (error) {
    if (error instanceof SpellOver) return undefined;
    throw error;
  } finally {
    spell = undefined;
  }
}

/** How the build that is under way stands. */
export function unfinished(): { progress: Progress; soFar: SoFar } {
  return { progress, soFar: build.soFar() };
}
