import type { Vec2 } from '../common/vectors.js';
import type { Scene } from '../drawing/scene.js';
import type { FormatName, OutputName } from '../export/formats.js';
import type { NoteSection } from '../export/notes.js';
import type { Problem } from '../input/problems.js';
import type { RawMapping } from '../input/structure.js';
import type { Status } from '../model/member.js';
import type { ProjectSchema } from '../project/json-schema.js';
import type { PlanCalls } from './plan/types.js';
import type { Issuing, PaperName, PartSheet, PourLine } from './pours/calls.js';
import type { Figures, PlaceName, ScheduleLine } from './reply-parts.js';
import type { Solid, Subject } from './solid/model.js';
import type { WorkedLinks } from './form/worked-links.js';
import type { Book, TableCalls } from './table/reading.js';

export type { PlaceName, ScheduleLine };

/** The binary files that are packed into the page. */
export type Binary =
  'regular' | 'bold' | 'devanagari-regular' | 'devanagari-bold' | 'rasteriser' | 'solver';
export type Binaries = Partial<Record<Binary, Uint8Array>>;

export interface Progress {
  readonly words: string;
  /** From 0 to 1, if it is known. */
  readonly share?: number;
}

export interface Standing {
  readonly status: Status;
  readonly stamp: string;
  readonly weight: string;
}

/** A heading of the list of members. Lower ranks come first, by their first figure that differs. */
export interface Section {
  readonly title: string;
  readonly rank: readonly [number, number];
}

/** An entry of the file: the worst state of the members that it gives, and their whole weight. */
export interface EntryStanding extends Standing {
  /** In a building: its levels. */
  readonly section: Section | undefined;
  /** The ids of the entries that its members are made of: several, where beams make one run. */
  readonly makers: readonly string[];
}

export interface Totals {
  readonly weight: string;
  readonly withWastage: string;
  readonly complete: boolean;
  readonly alerts: readonly string[];
  readonly warnings: readonly string[];
  readonly tables: readonly Figures[];
  readonly pours: readonly PourLine[];
  readonly marks: number;
}

export interface Picture {
  readonly title: string;
  readonly scene: Scene;
  /** For each row of the schedule: its bars in this view, as SVG path data. */
  readonly traces: readonly string[];
  /** How far the traces are to be moved. */
  readonly shift: Vec2;
}

export interface CheckLine {
  readonly name: string;
  readonly where: string | undefined;
  readonly clause: string;
  readonly figures: string;
  readonly use: number;
  readonly ok: boolean;
}

export interface MemberSheet extends Standing {
  readonly title: string;
  readonly description: string;
  readonly pictures: readonly Picture[];
  /** The headings of a row's size, count, cut length and weight. */
  readonly head: readonly string[];
  readonly rows: readonly ScheduleLine[];
  readonly rowsLeftOut: number;
  readonly total: string;
  readonly checks: readonly CheckLine[];
  readonly results: Readonly<Record<string, string>>;
  readonly failures: readonly string[];
  readonly warnings: readonly string[];
  readonly assumptions: readonly string[];
  readonly notChecked: readonly string[];
  /** All the members of its entry, if there are several. */
  readonly choices?: readonly MemberChoice[];
}

export interface MemberChoice extends Standing {
  readonly id: string;
  readonly count: number;
  /** The first of its places. */
  readonly place: PlaceName;
  readonly isShown: boolean;
}

export interface FailedMember extends Pick<MemberSheet, 'title' | 'failures'> {
  readonly entry: number;
  readonly place: PlaceName | undefined;
}

export interface BuildingSheet {
  readonly checks: readonly CheckLine[];
  readonly failed: readonly FailedMember[];
  /** If its frame is analysed. */
  readonly reactions: Figures | undefined;
}

export interface Question {
  readonly text: string;
  readonly earlier?: Issuing['earlier'];
  /** The member to draw; with none, the project's notes are given instead. */
  readonly member: number | undefined;
  /** Which of its places, if it has several. */
  readonly place?: PlaceName | undefined;
}

export interface Answer {
  readonly problems: readonly Problem[];
  /** In the order of the file. A member with an error has none. */
  readonly standings: readonly (EntryStanding | undefined)[];
  /** Only when the whole project is sound. */
  readonly totals?: Totals;
  readonly notes?: readonly NoteSection[] | undefined;
  readonly sheet?: MemberSheet | undefined;
  readonly barTable?: string | undefined;
  /** Given with the notes. */
  readonly building?: BuildingSheet | undefined;
  /** Set while the build is unfinished. Only the problems are then current, and perhaps the sheet. */
  readonly caveat?: Caveat;
}

/**
 * The sheet, if there is one, is from before the edit; or its joints are not yet verified; or it is
 * of a lone member, scheduled without the others.
 */
export type Caveat = 'earlier' | 'unverified' | 'alone';

/** What one spell of work comes to. */
export interface Outcome {
  /** While the build is unfinished, there is one only if there is something new to show. */
  readonly answer?: Answer | undefined;
  /** Set while the build is unfinished. */
  readonly progress?: Progress;
  /** Whether it is too soon to tell the user of that. */
  readonly isYoung?: boolean;
}

export interface Download {
  readonly name: string;
  readonly content: Uint8Array | string;
}

export interface Made {
  /** In words, unless it is of the whole project. */
  readonly part: string | undefined;
  readonly files: readonly Download[];
  readonly notes: readonly string[];
}

/** One way to cut a stock bar. */
export interface PatternLine {
  readonly times: string;
  readonly offcut: string;
  readonly reusable: boolean;
  readonly cuts: string;
  /** A piece's share is of its stock bar. */
  readonly pieces: readonly { readonly share: number; readonly label: string }[];
  /** The stock bar's share of the longest. */
  readonly share: number;
}

export interface PlanLines {
  readonly title: string;
  readonly patterns: readonly PatternLine[];
}

export interface CuttingSheet extends Made {
  readonly summary: Figures;
  readonly basis: readonly string[];
  readonly plans: readonly PlanLines[];
}

/** What the forms are made from. */
export interface Forms {
  readonly schema: ProjectSchema;
  /** The settings of a project that states none, as they would be typed. */
  readonly unstated: RawMapping;
}

/** The worker that answers each keystroke. */
export interface LiveCalls extends PlanCalls, TableCalls {
  start(binaries: Binaries): void;
  schema(barTable: string | undefined): Forms;
  part(issuing: Issuing): PartSheet | undefined;
  printout(issuing: Issuing): string | undefined;
  svg(view: { scene: Scene; title: string }): string;
  solid(input: Omit<Issuing, 'only'> & { subject: Subject }): Solid | undefined;
  answer(question: Question & { isStopped: boolean }): Outcome;
  links(settings: RawMapping): WorkedLinks;
}

export interface Job extends Issuing {
  readonly binaries: Binaries;
}

/** The worker for long work. It has one job at a time, so that it can be stopped at any moment. */
export interface JobCalls {
  open(file: { name: string; content: Uint8Array }): Promise<Book>;
  /** A STAAD model, its output or both, as the text of a project file. */
  importModel(
    files: readonly { name: string; content: Uint8Array }[],
  ): Promise<{ text: string; warnings: readonly string[] }>;
  /** One file, or all of a format's, or with neither everything. */
  write(
    input: Job & { format: FormatName | undefined; file: OutputName | undefined },
  ): Promise<Made>;
  pages(input: Job & { paper: PaperName }): readonly Scene[];
  cut(input: Job & { byPour: boolean }): Promise<CuttingSheet>;
  /** Its schedule.json, and the same packed as an earlier issue, with a name to know it by. */
  issue(issuing: Issuing): Made & { name: string; packed: string };
  /** A saved schedule.json or a project file, packed as an earlier issue. */
  openIssue(file: { name: string; content: Uint8Array }): string;
}

export interface Call {
  readonly id: number;
  readonly name: string;
  readonly input: unknown;
}

export type Reply = { readonly id: number } & (
  { readonly progress: Progress } | { readonly output: unknown } | { readonly error: string }
);
