import type { Given } from './files.js';

/** The work in hand. */
export interface Draft {
  readonly name: string;
  readonly text: string;
  /** The member that is open; with none, the project's own form is. */
  readonly member?: number | undefined;
  /** Whether it has changed since it was opened or saved. */
  readonly edited?: boolean;
  /** The last issue, whose marks are kept. Its `schedule` is as `Issuing` takes it. */
  readonly issued?: { readonly name: string; readonly schedule: string } | undefined;
}

/** As the browser keeps it: with the digest of the served file that it was made from, if any. */
export interface StoredDraft extends Draft {
  readonly digest?: string | undefined;
}

export const EMPTY: Draft = { name: 'project.yaml', text: '' };

/** Each served file has a draft of its own. */
export function storageKey(given: Given | undefined): string {
  return given ? `barbend ${given.key}` : 'barbend';
}

export function storedDraft(key: string): StoredDraft | undefined {
  try {
    const draft = JSON.parse(localStorage.getItem(key) ?? 'null') as StoredDraft | null;
    return typeof draft?.text === 'string' && typeof draft.name === 'string' ? draft : undefined;
  } catch {
    return undefined;
  }
}

/** Says whether the browser kept it. */
export function storeDraft(key: string, draft: StoredDraft): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}
