// What passes between the plan and its worker. Lengths are in mm, in the building's axes.
import type { NonEmpty } from '../../common/lists.js';
import type { Polygon } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Grid, Level } from '../../model/place.js';

/** One item of a member's `at` or `openings`, or its whole `outline`. */
export interface Place {
  /** As they are written. */
  readonly words: string;
  /** A point, the ends of a run, or corners. None, if the words cannot be read. */
  readonly points: readonly Vec2[];
  readonly isOutline?: boolean;
}

/** One place of a member at one level, as it is drawn. */
export interface Piece {
  /** Its member's position in the file. */
  readonly member: number;
  readonly id: string;
  /** Its member's type, or `opening` for a hole in that member. */
  readonly type: string;
  /** The level that it belongs to: for a column, that at its top. */
  readonly level: string;
  /** Of a column or wall: the level that it rises from. */
  readonly floor?: string | undefined;
  readonly place: Place;
  /** The engine's name for the place. */
  readonly at: string;
  readonly outline: Polygon;
  readonly holes?: readonly Polygon[];
}

/** A member of the file, whether or not it has a place yet. */
export interface Mark {
  readonly member: number;
  readonly id: string;
  readonly type: string;
  readonly levels: readonly string[];
  /** The same for members that differ only in where they stand. */
  readonly likeness: string;
  readonly hasSize: boolean;
  /** Whether it gives bars, or loads or forces to design them for. */
  readonly hasSteel: boolean;
}

export interface Plan {
  readonly grid: Grid;
  readonly levels: NonEmpty<Level>;
  readonly marks: readonly Mark[];
  readonly pieces: readonly Piece[];
}

/** What fails or is refused at one point of one level. */
export interface Flag {
  readonly level: string;
  readonly at: string;
  readonly point: Vec2;
  readonly member: number | undefined;
  readonly words: readonly string[];
  /** Whether nothing is wrong there but that something is still to be given. */
  readonly isBlank: boolean;
}

/** A level or a grid line, as it is typed. */
export interface Named {
  readonly name: string;
  readonly figure: string;
  /** The name that it had, unless it is new. */
  readonly was?: string | undefined;
}

export type Axis = { readonly bays: readonly string[] } | { readonly lines: readonly Named[] };

export interface SettingOut {
  readonly x: Axis;
  readonly y: Axis;
  readonly levels: readonly Named[];
}

/** The mark to give a place. If the file lacks it, it is added, with any size that is given. */
export interface Marking {
  readonly type: string;
  readonly id: string;
  readonly size?: string | undefined;
}

/** A place that has been picked, at some of its levels. */
export interface Picked {
  readonly member: number;
  readonly place: Place;
  /** Opposite corners or ends of the part that is meant, if it is not the whole. */
  readonly part?: readonly Vec2[] | undefined;
  readonly levels: readonly string[];
}

export interface Placing {
  readonly mark: Marking;
  /** With none, it goes everywhere that is free. */
  readonly points: readonly Vec2[] | undefined;
  readonly levels: readonly string[];
}

export interface FloorCopy {
  readonly from: string;
  /** A level that is there; or with a `height` of storey, a new one next above `from`. */
  readonly to: string;
  readonly height?: string | undefined;
  /** Whether the members are the same ones, and not copies that may then differ. */
  readonly isTypical: boolean;
}

export type PlanEdit =
  | ({ readonly kind: 'set out'; readonly defaults: Readonly<Record<string, string>> } & SettingOut)
  | ({ readonly kind: 'place' } & Placing)
  | ({ readonly kind: 'remove' } & Picked)
  | ({ readonly kind: 'mark'; readonly id: string } & Picked)
  | { readonly kind: 'open'; readonly corners: readonly Vec2[]; readonly level: string }
  | ({ readonly kind: 'close' } & Picked)
  | { readonly kind: 'part'; readonly member: number; readonly level: string }
  | { readonly kind: 'match'; readonly member: number; readonly level: string }
  | ({ readonly kind: 'copy' } & FloorCopy);

export interface Edited {
  readonly text: string;
  /** The member to open. */
  readonly member?: number | undefined;
  /** What else came of it, that the plan does not show. */
  readonly note?: string | undefined;
}

export interface Refused {
  readonly refusal: string;
}

export interface PlanCalls {
  /** Nothing, while the grid or the levels cannot be read. It builds nothing. */
  plan(text: string): Plan | undefined;
  editPlan(input: { text: string; edit: PlanEdit }): Edited | Refused;
  /** It needs the whole project built. */
  flags(text: string): readonly Flag[];
}
