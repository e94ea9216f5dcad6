// The keys of schedule.json.
import type { Status } from '../model/member.js';
import type { Origin } from '../rebar/bar-set.js';
import type { RegisterJson } from './json-register.js';

export interface WeightsJson {
  weight: number;
  weight_with_wastage: number;
}

export interface BarJson {
  mark: string;
  role: string;
  /** Who chose the bars: the user, or barbend from loads or to complete the cage. */
  origin?: Origin;
  /** The user's own words. */
  description?: string;
  diameter: number;
  /** The size's name, where that is not its diameter: "#5". */
  size?: string;
  steel: string;
  /** A BS 8666 shape code; 99 for any other shape. */
  shape: string;
  dimensions: Record<string, number>;
  /** The turn at each bend, in degrees, and their inside radius. Turns one way share a sign. */
  bends: number[];
  bend_radius?: number;
  /** In one member. */
  count: number;
  /** For bars laid at a spacing: the closest that is called out. */
  spacing?: number;
  /** For links in zones, in order along the member: the bars in each, and its length. */
  zones?: { count: number; spacing?: number | undefined; length: number }[];
  /** For stirrups and ties: the legs of all the links that stand together. */
  legs?: number;
  /** For bars that are joined by couplers: how many, in one member. */
  couplers?: number;
  cut_length: number;
  formula: string;
  /** All of this mark, in all `count` members. */
  weight: number;
  /** Only with `--since`, on a mark that is not as it was. */
  change?: 'added' | 'changed';
  /** Only with `geometry`: each bar's centre line, with arcs as short chords. */
  placements?: number[][][];
  /** Only with `geometry`: every bar of the mark, in all the places, in the building's axes. */
  placed?: number[][][];
}

export interface MemberJson {
  id: string;
  type: string;
  group?: string;
  /** A member that has none is cast in the pour that is named after its group. */
  pour?: string;
  count: number;
  /** In a building: one for each of `count`. */
  places?: { level: string; at: string }[];
  status: Status;
  description: string;
  /** Why it fails, first; then whatever else needs attention. */
  warnings: string[];
  assumptions: string[];
  not_checked: string[];
  results: Record<string, number | string>;
  checks: {
    name: string;
    clause: string;
    demand: number;
    capacity: number;
    unit: string;
    ok: boolean;
    where?: string;
  }[];
  /** Of one, in m³ and m². */
  concrete?: number;
  formwork?: number;
  bars: BarJson[];
  weight: number;
}

export interface PourJson extends WeightsJson {
  pour: string;
  /** As 2027-03-15. */
  date?: string;
  by_diameter: (WeightsJson & { diameter: number })[];
  complete: boolean;
}

/**
 * The content of schedule.json. Lengths are in mm, areas mm², forces kN, moments kNm, stresses
 * N/mm² and weights kg.
 */
export interface ScheduleJson {
  format: 1;
  project: {
    name: string;
    client?: string;
    drawing?: string;
    revision?: string;
    date?: string;
    prepared_by?: string;
    checked_by?: string;
  };
  /** Only with `--only`: which part of the project this is. */
  part?: string;
  settings: {
    method: string;
    convention: string;
    bar_table: string;
    wastage: number;
    stock_length: number;
  };
  warnings: string[];
  members: MemberJson[];
  /** Of the whole building, if there is one. Its concrete is in m³, and its formwork in m². */
  building?: {
    results: Record<string, number>;
    checks: MemberJson['checks'];
    /** If its frame is analysed. Service values, with all spans loaded; in kN and kNm. */
    reactions?: {
      at: string;
      case: string;
      vertical: number;
      moment_x: number;
      moment_y: number;
    }[];
    assumptions?: string[];
    not_checked?: string[];
  };
  summary: WeightsJson & {
    by_diameter: (WeightsJson & {
      diameter: number;
      length: number;
      wastage: number;
      couplers?: number;
    })[];
    by_grade: (WeightsJson & { steel: string; diameter: number; length: number })[];
    by_group: (WeightsJson & { group: string | null })[];
    /** In the order of casting. */
    by_pour: PourJson[];
    /** False if a member has no design, so that its steel is missing from the totals. */
    complete: boolean;
  };
  /** Only with `--only` or `--since`: what the next revision must know of other marks. */
  marks?: RegisterJson;
}
