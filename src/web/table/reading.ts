// What the page and its worker say to each other about a spreadsheet or pasted rows.
import type { Problem } from '../../input/problems.js';
import type { RawMapping } from '../../input/structure.js';
import type { Sheet } from '../../input/table/sheet.js';
import type { ColumnPick } from '../../input/table/told-columns.js';
import type { KeyEdit } from '../document/edits.js';

/** A spreadsheet as it crosses between threads: a cell that was misread is a plain object. */
export interface Book {
  readonly file: string;
  readonly warnings: readonly string[];
  readonly sheets: readonly Sheet[];
  /** The type of the table that it was pasted into. */
  readonly likelyType?: string | undefined;
}

/** What the table leaves unsaid. */
export interface TableChoices {
  readonly unit?: string | undefined;
  readonly type?: string | undefined;
  readonly sheet?: string | undefined;
  readonly concrete?: string | undefined;
  readonly steel?: string | undefined;
  readonly group?: string | undefined;
  readonly diameter?: string | undefined;
}

/** What the user says that a column is. */
export interface ToldColumn extends ColumnPick {
  readonly meaning: string;
}

export interface TableQuestion {
  readonly book: Book;
  readonly choices: TableChoices;
  readonly told: readonly ToldColumn[];
  /** Rows that are not to be read, each as "row 7 of Slab". */
  readonly leftOut: readonly string[];
  /** Of the project that it is to join. */
  readonly text: string;
}

/** Some things that a column may be said to be, under a title. */
export interface Offer {
  readonly title: string;
  readonly meanings: readonly { readonly meaning: string; readonly words: string }[];
}

export interface UnderstoodColumn extends ColumnPick {
  /** Its letter; or its number, where the marks run across the page. */
  readonly letter: string;
  /** With the headings over it. */
  readonly title: string;
  readonly sample: string;
  /** What it was taken for, if anything. */
  readonly meaning: string | undefined;
  readonly isFaulty: boolean;
}

export interface UnderstoodTable {
  readonly title: string;
  readonly isBarList: boolean;
  readonly columns: readonly UnderstoodColumn[];
  readonly offers: readonly Offer[];
}

/** What a row gives a member that the project already has. */
export interface Update {
  readonly member: number;
  readonly name: string;
  readonly edits: readonly KeyEdit[];
}

export interface TableReading {
  readonly tables: readonly UnderstoodTable[];
  /** Those that are new to the project. */
  readonly members: readonly RawMapping[];
  readonly updates: readonly Update[];
  /** What the project has now that the rows would replace, a sentence each. */
  readonly differences: readonly string[];
  /** Settings that the table implies, and that the project does not state. */
  readonly settings: RawMapping;
  /** These stop the table from being added. */
  readonly problems: readonly Problem[];
  /** Errors in its members, which can be corrected now or later. */
  readonly faults: readonly Problem[];
  readonly warnings: readonly string[];
  /** What was taken for granted. */
  readonly notes: readonly string[];
}

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

export interface TableCalls {
  interpret(question: TableQuestion): TableReading;
  /** Whether pasted cells begin with headings. */
  isHeaded(sheet: Sheet): boolean;
  /** Several project files as one. */
  combine(files: readonly TextFile[]): TextFile;
}
