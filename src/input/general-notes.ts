import * as z from 'zod';
import { inWords } from '../common/lists.js';
import { remembered } from '../common/memory.js';
import { figure } from '../common/numbers.js';
import type { Method, StatedLengths } from '../is456/method.js';
import type { Settings } from '../model/settings.js';
import type { Overrides } from '../rebar/conventions/convention.js';
import { CONVENTIONS, conventionWith, type ConventionName } from '../rebar/conventions/index.js';
import { POUND_PER_FOOT, type BarSize, type BarTable } from '../rebar/tables.js';
import { field, readWithin, type Field, type Range } from './fields.js';
import { Misread, quote } from './misread.js';
import {
  figureFor,
  figuresOf,
  qualifiedNote,
  readDiameters,
  refuseStrayKeys,
  sizeNamed,
  type Note,
  type NotedFigure,
  type NotedType,
} from './qualified-notes.js';
import { plainText } from './spelling.js';
import { mappingOr } from './structure.js';
import { DIMENSIONS } from './units.js';

function inDiameters(
  range: Range,
  example: number,
  description: string,
): z.ZodOptional<Field<number>> {
  const read = (typed: string): number | Misread => readDiameters(typed, range, example);
  return field(read, { description, unit: 'd' }).optional();
}

/** Believable figures, in bar diameters. */
const HOOK_RANGE: Range = [4, 40];
const ANCHORAGE_RANGE: Range = [10, 150];

function readWastage(typed: string): number | Misread {
  const isBareFraction = /^0[.,]\d*[1-9]\d*$/.test(typed.trim());
  if (!isBareFraction) return readWithin(typed, DIMENSIONS.percent, [0, 50]);
  const share = Number(typed.replace(',', '.'));
  const percentage = Number((share * 100).toPrecision(6));
  return new Misread(
    `${typed} could be a share or a percentage.`,
    `Write ${percentage}% or ${share}%.`,
  );
}

/** In kg/m: a figure, or the square of the diameter over a divisor. */
type UnitWeight = { readonly mass: number } | { readonly divisor: number };

function readUnitWeight(typed: string): UnitWeight | Misread {
  const text = plainText(typed).toLowerCase().replaceAll(' ', '');
  const divisor = Number(/^(?:d|db|dia|[øφϕ])(?:\^?2|[x×*]d)\/(\d+(?:\.\d+)?)$/.exec(text)?.[1]);
  if (divisor >= 150 && divisor <= 175) return { divisor };
  if (divisor)
    return new Misread(
      `${quote(typed)} is not the mass of steel in kg/m.`,
      'Write d²/162, with d in mm.',
    );
  const [, mass, unit] = /^(\d*\.?\d+)(kg\/m|lb\/ft)?$/.exec(text) ?? [];
  if (!Number(mass))
    return new Misread(
      `${quote(typed)} is not a unit weight.`,
      'Write d²/162, or give each size its own, as { 8: 0.395 kg/m }.',
    );
  return { mass: Number(mass) * (unit === 'lb/ft' ? POUND_PER_FOOT : 1) };
}

/** One value for every size, or a mapping from sizes, in which `all` stands for the rest. */
export function bySize<T>(value: Field<T>): z.ZodType<Record<string, T>> {
  return z.preprocess(
    (given) => (typeof given === 'string' ? { all: given } : given),
    z.record(z.string(), value).superRefine(refuseStrayKeys([])),
  );
}

function anchorage(what: string): z.ZodType<Note> {
  return qualifiedNote(ANCHORAGE_RANGE, 50, `The ${what}, in place of the code's`, {
    tension: `The ${what} in tension`,
    compression: `The ${what} in compression`,
  });
}

/**
 * What the general notes of a drawing state, in place of a code's or a convention's own figures.
 */
export const GENERAL_NOTE_KEYS = {
  wastage: bySize(
    field(readWastage, {
      description: 'What is added to the weight for ordering: one figure, or one for each size',
      unit: '%',
    }),
  ).optional(),
  unit_weight: bySize(
    field(readUnitWeight, {
      description: "d²/162, or a mass for each size, in place of the bar table's",
      unit: 'kg/m',
    }),
  ).optional(),
  hook_allowance: qualifiedNote(HOOK_RANGE, 9, 'What each standard hook adds to a cut length', {
    90: 'What a 90° hook adds',
    180: 'What a 180° hook adds',
    link: 'What each hook of a stirrup or tie adds',
  }).optional(),
  bend_radius: mappingOr('main', {
    main: inDiameters([1, 10], 4, 'The inside radius of the bends in main bars'),
    link: inDiameters([1, 10], 2, 'The inside radius of the bends in stirrups and ties'),
  }).optional(),
  development_length: anchorage('development length').optional(),
  lap_length: anchorage('lap length').optional(),
};

type GeneralNotes = z.output<z.ZodObject<typeof GENERAL_NOTE_KEYS>>;

/** The values that are given for single sizes, by diameter. */
export function ownValues<T>(
  key: string,
  values: Readonly<Record<string, T>>,
  table: BarTable,
  warnings: string[],
): Map<number, T> {
  const byDiameter = new Map<number, T>();
  for (const [name, value] of Object.entries(values)) {
    if (name === 'all') continue;
    const size = sizeNamed(name, table);
    if (size instanceof Misread) {
      warnings.push(`The ${key} given for ${name} is not used. ${size.message}`);
    } else {
      byDiameter.set(size.diameter, value);
    }
  }
  return byDiameter;
}

/** IS 1786 lets no batch stray further than this from its nominal mass. */
const MASS_TOLERANCE = 0.07;

function massOf(size: BarSize, weight: UnitWeight | undefined): number {
  if (!weight) return size.mass;
  return 'mass' in weight ? weight.mass : size.diameter ** 2 / weight.divisor;
}

function strayMassWarnings(size: BarSize, weight: UnitWeight | undefined): string[] {
  const mass = massOf(size, weight);
  if (Math.abs(mass / size.mass - 1) <= MASS_TOLERANCE) return [];
  return [
    `The unit_weight of size ${size.name} is ${figure(mass, 3)} kg/m, ` +
      `far from the nominal ${figure(size.mass, 3)}.`,
  ];
}

/** Sizes are told apart as objects, so the same notes always give the same table. */
const notedTables = new Map<string, BarTable>();

/** The bar table, with the masses that the notes give. */
export function notedBarTable(
  table: BarTable,
  { unit_weight: weights }: GeneralNotes,
  warnings: string[],
): BarTable {
  if (!weights) return table;
  const own = ownValues('unit_weight', weights, table, warnings);
  const general = weights.all && 'divisor' in weights.all ? weights.all : undefined;
  if (weights.all && !general) {
    warnings.push(
      'One unit_weight cannot serve every size, and is not used. ' +
        'Write d²/162, or give each size its own.',
    );
  }
  warnings.push(...table.sizes.flatMap((size) => strayMassWarnings(size, own.get(size.diameter))));

  const named = [...own.keys()]
    .sort((a, b) => a - b)
    .map((diameter) => table.sizes.find((size) => size.diameter === diameter)?.name ?? diameter);
  const changes: string[] = [];
  if (general) changes.push(`d²/${general.divisor} kg/m`);
  if (named.length) changes.push(`the project's own figures for ${named.join(', ')}`);
  if (changes.length === 0) return table;
  const sizes = table.sizes.map((size) => ({
    ...size,
    mass: massOf(size, own.get(size.diameter) ?? general),
  }));
  const title = `${table.title}, replaced by ${changes.join(' and ')}`;
  return remembered(notedTables, JSON.stringify([table.name, weights]), () => ({
    ...table,
    title,
    sizes,
    unlistedMass: (size) => massOf(size, own.get(size.diameter) ?? general),
  }));
}

/** The figures of the notes that may differ from one type of member to the next. */
export interface NotedFigures {
  readonly development: readonly NotedFigure[];
  readonly lap: readonly NotedFigure[];
  readonly hooks: readonly NotedFigure[];
}

export function notedFigures(
  notes: GeneralNotes,
  table: BarTable,
  warnings: string[],
): NotedFigures {
  const lengths = { uses: ['tension', 'compression'], range: ANCHORAGE_RANGE, table, warnings };
  const hooks = { uses: ['90', '180', 'link'], range: HOOK_RANGE, table, warnings };
  return {
    development: figuresOf(notes.development_length, { ...lengths, key: 'development_length' }),
    lap: figuresOf(notes.lap_length, { ...lengths, key: 'lap_length' }),
    hooks: figuresOf(notes.hook_allowance, { ...hooks, key: 'hook_allowance' }),
  };
}

function statedLengths(
  figures: readonly NotedFigure[],
  type: NotedType | undefined,
): StatedLengths | undefined {
  if (figures.length === 0) return undefined;
  return (diameter, use) => figureFor(figures, { type, use, diameter });
}

/** The design method, with the development and lap lengths that the notes give a type of member. */
export function notedMethod(method: Method, figures: NotedFigures, type?: NotedType): Method {
  const development = statedLengths(figures.development, type);
  const lap = statedLengths(figures.lap, type);
  return development || lap ? { ...method, stated: { development, lap } } : method;
}

/** IS 456 cl. 26.2.2.1 and IS 2502 bend no bar tighter than this many diameters. */
const TIGHTEST_BEND = 2;

export function tightBendWarnings({ bend_radius: radii }: GeneralNotes): string[] {
  const tightest = Math.min(radii?.main ?? Infinity, radii?.link ?? Infinity);
  if (tightest >= TIGHTEST_BEND) return [];
  return [
    `A bend_radius of ${tightest}d is tighter than the ${TIGHTEST_BEND}d ` +
      'that IS 2502 allows for any bar.',
  ];
}

const HOOK_NAMES: Readonly<Record<string, string>> = {
  90: 'a 90° hook',
  180: 'a 180° hook',
  link: 'each hook of a link',
};

function hookWords({ type, use, size, length }: NotedFigure): string {
  const words = [
    `${length.times} ${length.of === 'mm' ? 'mm' : 'db'} for`,
    HOOK_NAMES[use ?? ''] ?? 'any hook',
  ];
  if (size) words.push(`of size ${size.name}`);
  if (type) words.push(`in a ${type}`);
  return words.join(' ');
}

/** Says the project's general allowances, and then those of single sizes and types. */
function hookNotes(figures: readonly NotedFigure[]): string[] {
  const general = Object.entries(HOOK_NAMES).flatMap(([use, name]) => {
    const count = figureFor(figures, { type: undefined, use, diameter: 0 });
    return count ? [`${count} db for ${name}`] : [];
  });
  const particular = figures.filter(({ type, size }) => type ?? size).map(hookWords);
  const stated = [...general, ...particular];
  return stated.length ? [`In this project the allowance is instead ${inWords(stated)}.`] : [];
}

/** A convention, with the hooks and bend radii that the notes give a type of member. */
export function notedConvention(
  name: ConventionName,
  others: Pick<Overrides, 'radii' | 'inches'>,
  { hooks: figures }: NotedFigures,
  type?: NotedType,
): Settings['convention'] {
  if (figures.length === 0 && !others.radii && !others.inches) return CONVENTIONS[name];
  const hooks: Overrides['hooks'] = (hook, diameter) =>
    figureFor(figures, { type, use: String(hook), diameter });
  return conventionWith(name, {
    ...others,
    hooks: figures.length ? hooks : undefined,
    hookNotes: hookNotes(figures),
  });
}

const USUAL_WASTAGE = 0.05;

export function notedWastage(
  { wastage = {} }: GeneralNotes,
  table: BarTable,
  warnings: string[],
): Pick<Settings, 'wastage' | 'wastageByDiameter'> {
  return {
    wastage: wastage.all ?? USUAL_WASTAGE,
    wastageByDiameter: ownValues('wastage', wastage, table, warnings),
  };
}
