// What the page and its workers say to each other about the part that is being issued.
import type { Figures } from '../reply-parts.js';

/** The papers that a site prints. */
export type PaperName = 'schedule.pdf' | 'bending-list.pdf' | 'drawings.pdf';

/** A project, and what is issued of it. */
export interface Issuing {
  readonly text: string;
  /** As `--only` takes them. */
  readonly only: readonly string[];
  /** The last issue's schedule.json, gzipped and in base64. */
  readonly earlier: string | undefined;
}

export interface PourLine {
  readonly name: string;
  /** With its date, if it has one. */
  readonly title: string;
  readonly weight: string;
  readonly types: readonly string[];
  readonly failed: number;
}

/** All that the page shows of a part. */
export interface PartSheet {
  readonly title: string;
  readonly about: string;
  readonly alerts: readonly string[];
  readonly weights: Figures;
  readonly quantities: Figures;
  /** Missing if there is no earlier issue. */
  readonly changes: Figures | undefined;
}
