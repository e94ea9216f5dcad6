import type { Vec2 } from '../common/vectors.js';
import type { Image } from '../model/image.js';

/**
 * A picture as plain data, which every format draws alike. Units are mm on paper; y runs down from
 * the top left.
 */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly items: readonly Item[];
  /** For a sheet: its number and title, as "S-102 FOUNDATION PLAN". It names the CAD layout. */
  readonly name?: string | undefined;
}

export type Item = Line | Dot | Text | Group;

/**
 * Line widths and dash patterns, in mm on paper. Everything is black, so that it survives a
 * photocopier.
 */
export const PENS = {
  bar: { width: 0.5 },
  topBar: { width: 0.5, dash: [3, 1] },
  link: { width: 0.3 },
  concrete: { width: 0.25 },
  hidden: { width: 0.18, dash: [1.5, 1] },
  centre: { width: 0.13, dash: [6, 1, 1, 1] },
  thin: { width: 0.13 },
  border: { width: 0.5 },
  match: { width: 0.5, dash: [8, 1.5, 1.5, 1.5] },
} as const satisfies Record<string, { width: number; dash?: readonly number[] }>;

export type Pen = keyof typeof PENS;

export interface Line {
  readonly kind: 'line';
  readonly pen: Pen;
  readonly points: readonly Vec2[];
  /**
   * For each segment, tan(sweep / 4) if it is an arc, positive when it sweeps clockwise on the
   * page; else 0.
   */
  readonly bulges?: readonly number[];
  readonly closed?: boolean;
  /** A grey level for the inside, from 0 (black) to 1 (white). */
  readonly fill?: number;
}

/** A solid disc: a bar seen end on. */
export interface Dot {
  readonly kind: 'dot';
  readonly centre: Vec2;
  readonly radius: number;
}

export interface Text {
  readonly kind: 'text';
  readonly text: string;
  /** On the baseline. */
  readonly at: Vec2;
  /** The font size, in mm. Capitals are CAP_HEIGHT of it. */
  readonly size: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  /** Degrees anticlockwise on the page, about `at`. */
  readonly angle?: number;
  readonly bold?: boolean;
}

/** What a plan or a schedule is called, and the level that it shows, if it shows only one. */
export interface Figure {
  readonly title: string;
  readonly level?: string | undefined;
}

/** Items that belong together, with an optional shift. */
export interface Group {
  readonly kind: 'group';
  readonly name: string;
  readonly shift?: Vec2;
  /**
   * If the items are a whole view or plan, with its labels: they are drawn at 1 : this. CAD formats
   * draw it at full size, behind a viewport. Such groups do not nest.
   */
  readonly scale?: number | undefined;
  /** If the items are a plan or a schedule of a building, which is also given a file of its own. */
  readonly figure?: Figure | undefined;
  /**
   * If the items draw one dimension: the two points measured, and a point of its line. CAD formats
   * keep it as a live dimension.
   */
  readonly measures?: {
    readonly from: Vec2;
    readonly to: Vec2;
    readonly through: Vec2;
    readonly upright: boolean;
  };
  /** A picture with its top left at the group's origin. PDF prints it, and DXF traces it. */
  readonly picture?: Picture | undefined;
  readonly items: readonly Item[];
}

export interface Picture {
  readonly image: Image;
  readonly width: number;
  readonly height: number;
}

export const CAP_HEIGHT = 0.73;

/** The width of a text in the bundled font, in the units of `size`. */
export type Measure = (text: string, size: number, bold?: boolean) => number;
