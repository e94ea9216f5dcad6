import {
  first,
  groupBy,
  indices,
  itemAt,
  last,
  minBy,
  sum,
  unique,
} from '../../../../common/lists.js';
import { add } from '../../../../common/vectors.js';
import type { Check } from '../../../../model/calculation.js';
import type { BarSet } from '../../../../rebar/bar-set.js';
import type { Approach } from '../../../../rebar/clashes.js';
import { NOTHING_TO_JUDGE } from '../../../column/verify/index.js';
import { maySlide, mayTouch } from '../../../column/verify/lift/index.js';
import { verifyFit } from '../../fit.js';
import { USUAL_MESH_BAR } from '../../pad/bars.js';
import { sectionOf, spanOf, type Pad } from '../../pad/geometry.js';
import { padRules } from '../../pad/verify/index.js';
import { verifyMeshLaps } from '../../pad/verify/laps.js';
import { layerRules } from '../../pad/verify/layer-rules.js';
import { punchingCheck } from '../../pad/verify/punching.js';
import { topMeshRules } from '../../pad/verify/top-mesh.js';
import { columnSolid } from '../../starters/base.js';
import { runThrough } from '../../starters/brief.js';
import { placedCage } from '../../starters/verify/placed-cage.js';
import { shallowConfinement, starterRules } from '../../starters/verify/rules.js';
import { verifyTransfer } from '../../starters/verify/transfer.js';
import { thickestOf } from '../../strip/bars.js';
import { describeFailures, governing, passes, type Verdict } from '../../verdict.js';
import { MAT_ROLES } from '../bars.js';
import {
  bendingsOf,
  greatestMoment,
  momentAlong,
  tiesOf,
  type Bending,
  type MatDemand,
  type SizedMat,
} from '../demand.js';
import { baseUnder, extentOf, facesOfMat, type Mat } from '../geometry.js';
import { bendingFindings, tieFindings } from './bending.js';
import { governingFindings, type Finding, type Part } from './finding.js';
import { layerName, matLayers, type MatLayer } from './layers.js';
import { placedLinks, shearFindings } from './shear.js';

export interface MatVerdict extends Verdict {
  /** The bars that would have to be closer for it to pass. */
  readonly weak: readonly Part[];
  /** The columns, by index, whose starters are too shallow for their load. */
  readonly unanchored: readonly number[];
  /** Those whose starters are in each other's way. */
  readonly crowded: readonly number[];
  /** Whether the bars can be fixed, and the cages keep their rules. More depth seldom mends that. */
  readonly fits: boolean;
  /** How many of the reservations a greater depth might remove. */
  readonly shallow: number;
}

/** The mean depth of a usual mesh, in mm. */
export function usualDepth({ depth, brief }: Pad): number {
  return Math.max(depth - brief.materials.covers.bottom - USUAL_MESH_BAR, 1);
}

export function matPunching(mat: Mat, demand: MatDemand, d: number): Check[] {
  const checks = demand
    .punchings(d)
    .map(({ sides, shear, where }) => punchingCheck(mat.brief, sides, shear, d, where));
  return [...groupBy(checks, ({ where }) => where).values()].flatMap(governing);
}

/** Of the bottom mesh, in mm. */
export function meanDepth(mat: Mat, layers: readonly MatLayer[]): number {
  const bottom = layers.filter(({ face }) => face === 'bottom');
  return bottom.length > 0 ? sum(bottom, ({ d }) => d) / bottom.length : usualDepth(mat);
}

function strengthFindings(
  mat: Mat,
  demand: MatDemand,
  layers: readonly MatLayer[],
  sets: readonly BarSet[],
): Finding[] {
  const links = placedLinks(sets);
  const inTension = ({ face, way }: Bending): MatLayer | undefined =>
    layers.find((layer) => layer.face === face && layer.way === way);
  const bendings = demand.bendings.filter(({ moment }) => moment > 0);
  return [
    ...bendings.flatMap((bending) => bendingFindings(mat, inTension(bending), bending)),
    ...layers.flatMap((layer) => [
      ...tiesOf(demand, layer.face, layer.way).flatMap((tie) => tieFindings(mat, layer, tie)),
      ...demand
        .shears(layer.way, layer.d)
        .filter(({ face }) => face === layer.face)
        .flatMap((cut) => shearFindings(mat, layer, links, cut)),
    ]),
  ];
}

/** The least steel and the widest spacing, of the bottom layers and of any in tension. */
function layerFindings(mat: Mat, demand: MatDemand | undefined, layer: MatLayer): Finding[] {
  const { face, way } = layer;
  if (face === 'top' && greatestMoment(bendingsOf(demand, face, way)) === 0) return [];
  const where = `for ${layerName(layer)}`;
  return layerRules(mat, layer).map((each) => ({
    check: { ...each, where },
    part: `${face} ${way}`,
  }));
}

function lapVerdict(mat: Mat, demand: MatDemand | undefined, layer: MatLayer): Verdict {
  const { face, way, d, bar, area } = layer;
  const momentAt = momentAlong(bendingsOf(demand, face, way), spanOf(mat, way));
  const section = sectionOf(mat, way, d, bar.steel, bar.size.diameter);
  const { moment } = mat.brief.settings.method.rate(section, { tension: area, compression: 0 });
  return verifyMeshLaps(mat, layer, (at) => momentAt(at) / moment);
}

/** The starters and ties that stand nearer to one column than to any other. */
export function cageUnder({ columns }: Mat, index: number, sets: readonly BarSet[]): BarSet[] {
  const isOfCage = ({ role }: BarSet): boolean => !MAT_ROLES.includes(role);
  return sets.filter(isOfCage).filter(({ path, offsets }) => {
    const [x, y] = add(last(path).to, first(offsets));
    const nearest = minBy(columns, (column) => {
      const [alongX, alongY] = extentOf(column);
      return Math.max(
        Math.abs(x - column.centre[0]) - alongX / 2,
        Math.abs(y - column.centre[1]) - alongY / 2,
      );
    });
    return nearest === columns[index];
  });
}

interface CageVerdict {
  readonly rules: Verdict;
  readonly transfer: Verdict;
}

function verifyCage(mat: Mat, index: number, sets: readonly BarSet[]): CageVerdict {
  const base = baseUnder(mat, index);
  const cage = placedCage(base, cageUnder(mat, index, sets));
  if (!cage) return { rules: NOTHING_TO_JUDGE, transfer: NOTHING_TO_JUDGE };
  const { name } = itemAt(mat.columns, index);
  const named = ({ checks, reservations }: Verdict): Verdict => ({
    checks: checks.map((each) => ({
      ...each,
      where: each.where ? `${each.where}, under ${name}` : `under ${name}`,
    })),
    reservations,
  });
  const { loads } = base.brief;
  const transfer = loads
    ? verifyTransfer({ ...base, brief: { ...base.brief, loads } }, cage)
    : NOTHING_TO_JUDGE;
  const reservations = [...transfer.reservations, ...shallowConfinement(base, cage)];
  return { rules: named(starterRules(base, cage)), transfer: named({ ...transfer, reservations }) };
}

function isCrowded({ checks }: Verdict): boolean {
  return checks.some(({ name, ok }) => !ok && (name === 'clashes' || name === 'bar gap'));
}

/** The gap of IS 456 cl. 26.3.2 is not asked between a cage and the bars that it is tied to. */
function verifyMatFit(mat: Mat, sets: readonly BarSet[]): Verdict {
  const columns = mat.columns.flatMap((_, i) => columnSolid(baseUnder(mat, i)));
  const runsThrough = mat.brief.columns.some(runThrough);
  const groupOf = ({ role }: BarSet): string => {
    if (!MAT_ROLES.includes(role)) return 'cage';
    return role === 'side' || role === 'chairs' ? role : 'mesh';
  };
  const isInCage = (pair: Approach): boolean => pair.sets.every((set) => groupOf(set) === 'cage');
  const needsNoGap = (pair: Approach): boolean =>
    groupOf(pair.sets[0]) !== groupOf(pair.sets[1]) ||
    (runsThrough && isInCage(pair) && mayTouch(pair));
  const slides = (pair: Approach): boolean => runsThrough && isInCage(pair) && maySlide(pair);
  return verifyFit(sets, [facesOfMat(mat), ...columns], mat.brief.settings, needsNoGap, slides);
}

/**
 * Judges a mat's placed bars. With no loads only their fit can fail, and a broken rule of detailing
 * is a warning. `ownRules` are those of its type.
 */
export function verifyMat(
  { mat, demand, rules: ownRules }: SizedMat,
  sets: readonly BarSet[],
): MatVerdict {
  const layers = matLayers(mat, sets);
  const fit = verifyMatFit(mat, sets);
  const cages = mat.columns.map((_, i) => verifyCage(mat, i, sets));
  const laps = layers.map((layer) => lapVerdict(mat, demand, layer));
  const ofLayers = layers.flatMap((layer) => layerFindings(mat, demand, layer));
  const detailing = [...laps, ...cages.map(({ rules }) => rules)];
  const rules = [
    ...ofLayers.map((each) => each.check),
    ...topMeshRules(
      mat,
      layers.filter(({ face }) => face === 'top'),
    ),
    ...detailing.flatMap(({ checks }) => checks),
    ...padRules(mat, thickestOf(sets)),
    ...ownRules,
  ];
  const reservations = [...detailing, fit].flatMap((each) => each.reservations);
  if (!demand) {
    const warnings = [...reservations, ...describeFailures(rules)];
    return {
      checks: fit.checks,
      reservations: warnings,
      weak: [],
      unanchored: [],
      crowded: [],
      fits: passes(fit),
      shallow: 0,
    };
  }

  const strength = strengthFindings(mat, demand, layers, sets);
  const shallow = unique([
    ...strength.flatMap((each) => each.reservations ?? []),
    ...cages.flatMap(({ transfer }) => transfer.reservations),
  ]);
  const failing = [...strength, ...ofLayers].filter((each) => !each.check.ok);
  return {
    checks: [
      ...demand.support.checks,
      ...governingFindings(strength).map((each) => each.check),
      ...matPunching(mat, demand, meanDepth(mat, layers)),
      ...cages.flatMap(({ transfer }) => transfer.checks),
      ...rules,
      ...fit.checks,
    ],
    reservations: [...demand.support.reservations, ...shallow, ...reservations],
    weak: unique(failing.flatMap(({ part }) => part ?? [])),
    unanchored: indices(cages.length).filter((i) => !passes(itemAt(cages, i).transfer)),
    crowded: isCrowded(fit)
      ? indices(cages.length).filter((i) => isCrowded(verifyMatFit(mat, cageUnder(mat, i, sets))))
      : [],
    fits: passes(fit) && cages.every((cage) => passes(cage.rules)),
    shallow: shallow.length,
  };
}
