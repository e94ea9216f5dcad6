// One IfcReinforcingBar for each mark, in each place that its member stands.
import { first } from '../../common/lists.js';
import { stampOf } from '../../drawing/view/wording.js';
import { pourNameOf } from '../../schedule/pours.js';
import type { Row, ScheduledMember } from '../../schedule/schedule.js';
import { keyNumberer, type Key } from './identity.js';
import { label, type Model } from './model.js';
import {
  addMaterial,
  addProperties,
  addQuantities,
  kilograms,
  millimetres,
  plainNumber,
  wholeNumber,
  words,
  type Properties,
  type Quantity,
} from './properties.js';
import { mappedBars, type Finish } from './solids.js';
import { enumerated, list, real, UNSET, type Value } from './step.js';

/** One place of a member, which its bars are set in. */
export interface Host {
  readonly key: Key;
  readonly placement: Value;
}

/** The places that m² are written to. */
const AREA_PLACES = 9;
const HELIX = '77';

/** IfcReinforcingBarTypeEnum, for the roles that it names. Any other is a link or a main bar. */
const BAR_TYPES: Readonly<Record<string, string>> = {
  stirrups: 'SHEAR',
  ties: 'LIGATURE',
  cross_links: 'LIGATURE',
  rings: 'RING',
  links: 'LIGATURE',
  starters: 'ANCHORING',
  chairs: 'NOTDEFINED',
  spacer: 'NOTDEFINED',
  bars: 'NOTDEFINED',
};

function barTypeOf({ role, shape }: Row): Value {
  return enumerated(BAR_TYPES[role] ?? (shape.form === 'link' ? 'LIGATURE' : 'MAIN'));
}

/** Diameter, area, length: as a bar and its type both give them. */
function sizesOf({ size, cutLength }: Row): Value[] {
  return [real(size.diameter), real(size.area / 1e6, AREA_PLACES), real(cutLength)];
}

function surfaceOf({ steel }: Row): Value {
  return enumerated(steel.deformed ? 'TEXTURED' : 'PLAIN');
}

function finishOf(member: ScheduledMember, { shape }: Row): Finish {
  if (stampOf(member)) return 'Failing bar';
  return shape.form === 'link' ? 'Link' : 'Bar';
}

function dimensionsOf({ code, dimensions }: Row): Properties {
  const isTurns = (letter: string): boolean => code === HELIX && letter === 'C';
  return Object.fromEntries(
    Object.entries(dimensions).map(([letter, value]) => [
      letter,
      isTurns(letter) ? plainNumber(value) : millimetres(value),
    ]),
  );
}

/** Counts and weights are for one member. */
function propertiesOf(member: ScheduledMember, row: Row): Properties {
  return {
    Mark: words(row.mark),
    Member: words(member.id),
    Role: words(row.role),
    Size: words(row.size.name),
    Diameter: millimetres(row.size.diameter),
    Grade: words(row.steel.name),
    Shape: words(row.code),
    ...dimensionsOf(row),
    CutLength: millimetres(row.cutLength),
    Count: wholeNumber(row.count),
    Weight: kilograms(row.weight / member.count),
    Pour: words(pourNameOf(member)),
    PourDate: words(member.pour?.date),
    Origin: words(row.origin),
    Status: words(stampOf(member) ?? member.status),
  };
}

function quantitiesOf(member: ScheduledMember, { count, cutLength, weight }: Row): Quantity[] {
  return [
    { kind: 'Count', name: 'Count', value: count },
    { kind: 'Length', name: 'Length', value: count * cutLength },
    { kind: 'Weight', name: 'Weight', value: weight / member.count },
  ];
}

/** The type is where IFC keeps a shape code. */
function addType(
  model: Model,
  key: Key,
  row: Row,
  maps: readonly Value[],
  bars: readonly Value[],
): void {
  const type = model.rooted(
    'IfcReinforcingBarType',
    { key, name: row.mark },
    UNSET,
    UNSET,
    list(maps),
    label(row.mark),
    UNSET,
    barTypeOf(row),
    ...sizesOf(row),
    surfaceOf(row),
    label(row.code),
    UNSET,
  );
  model.rooted('IfcRelDefinesByType', { key }, list(bars), type);
}

function addMark(
  model: Model,
  member: ScheduledMember,
  row: Row,
  rowKey: Key,
  hosts: readonly Host[],
): Value[] {
  const sets = row.sets.map((set) => mappedBars(model, set, finishOf(member, row)));
  const items = sets.flatMap((set) => set.items);
  const description = [stampOf(member), row.description].filter(Boolean).join('. ') || undefined;
  const bars = hosts.map((host) =>
    model.rooted(
      'IfcReinforcingBar',
      { key: [...host.key, ...rowKey], name: row.mark, description },
      UNSET,
      model.placement(host.placement, { origin: [0, 0, 0], direction: [1, 0] }),
      model.shape('Body', 'MappedRepresentation', items),
      label(row.mark),
      label(row.steel.name),
      ...sizesOf(row),
      barTypeOf(row),
      surfaceOf(row),
    ),
  );
  const key = [...first(hosts).key, ...rowKey];
  addType(
    model,
    key,
    row,
    sets.map(({ map }) => map),
    bars,
  );
  addMaterial(model, key, bars, row.steel.name, 'steel');
  addProperties(model, key, bars, 'Barbend_Bar', propertiesOf(member, row));
  addQuantities(
    model,
    key,
    bars,
    'Qto_ReinforcingElementBaseQuantities',
    quantitiesOf(member, row),
  );
  return bars;
}

/**
 * Gives each row's bars, one for each host. A row is known by the user's own mark, or else by its
 * role: the marks that are made for it change with the member's name.
 */
export function addBars(model: Model, member: ScheduledMember, hosts: readonly Host[]): Value[][] {
  const numbered = keyNumberer();
  return member.rows.map((row) => {
    const key = numbered([row.role, first(row.sets).mark?.text]);
    return addMark(model, member, row, key, hosts);
  });
}
