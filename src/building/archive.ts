// What has been worked out for a building, kept for the next build of it.

/** What is kept under a key, which must say all that `workOut` depends on besides the settings. */
export type Recall = <T>(key: string, workOut: () => T) => T;

/** It keeps as much as this many builds use, so that an edit can be undone cheaply. */
const BUILDS_KEPT = 3;

interface Filed {
  readonly value: unknown;
  /** The number of the last build that used it. */
  usedBy: number;
}

/** It serves one set of settings. */
export class Archive {
  private readonly files = new Map<string, Filed>();
  private build = 0;
  private name = '';
  /** How many things the last build to finish used. */
  private needed = 0;

  get size(): number {
    return this.files.size;
  }

  find(key: string): unknown {
    const filed = this.files.get(key);
    if (filed) filed.usedBy = this.build;
    return filed?.value;
  }

  keep(key: string, value: unknown): void {
    this.files.set(key, { value, usedBy: this.build });
  }

  /**
   * Lets go of what has gone unused for longest. Nothing is lost during a build, nor when the same
   * one is begun again.
   */
  beginBuild(name: string): void {
    if (name === this.name) return;
    this.name = name;
    const room = BUILDS_KEPT * Math.max(this.needed, this.countInUse());
    this.build++;
    if (room === 0 || this.size <= room) return;
    const newestFirst = [...this.files].sort(([, one], [, other]) => other.usedBy - one.usedBy);
    for (const [key] of newestFirst.slice(room)) this.files.delete(key);
  }

  finishBuild(): void {
    this.needed = this.countInUse();
  }

  private countInUse(): number {
    return [...this.files.values()].filter(({ usedBy }) => usedBy === this.build).length;
  }
}
