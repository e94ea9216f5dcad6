// What is kept of a building from one edit of its project to the next.
import { Archive } from '../building/archive.js';
import type { DetailedBuilding } from '../building/index.js';
import type { Watch } from '../building/work.js';
import { SHEET_KEYS } from '../input/sheet-settings.js';
import { ORDER_KEYS } from '../input/yard.js';
import type { DetailedMember } from '../model/member.js';
import type { Settings } from '../model/settings.js';

/** A building that was built without a fault. Entries are known by their order among the placed. */
export interface KeptBuilding {
  /** All that was written of it. */
  readonly key: string;
  /** Of each entry: the names of the levels that it stands at. */
  readonly levels: readonly (readonly string[])[];
  readonly members: readonly KeptMember[];
  readonly whole: DetailedBuilding['whole'];
}

export interface KeptMember {
  readonly member: DetailedMember;
  readonly entries: readonly number[];
}

/** What has been worked out under one set of settings. */
export interface Kept {
  readonly settings: string;
  readonly archive: Archive;
  building?: KeptBuilding;
}

/** Whoever reads one project again and again holds on to one of these. */
export interface Keeper {
  readonly watch: Watch;
  kept?: Kept;
}

/** These go into the order and the title block, and no member reads them. */
const IDLE_SETTINGS = new Set(['wastage', ...Object.keys({ ...SHEET_KEYS, ...ORDER_KEYS })]);

/** What the keeper has for these settings. What it had for others is let go. */
export function keptUnder(keeper: Keeper, { stated }: Settings): Kept {
  const settings = JSON.stringify(
    Object.entries(stated).filter(([key]) => !IDLE_SETTINGS.has(key)),
  );
  if (keeper.kept?.settings !== settings) keeper.kept = { settings, archive: new Archive() };
  return keeper.kept;
}
