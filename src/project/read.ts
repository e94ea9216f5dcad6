import { sum, unique } from '../common/lists.js';
import type { InputDocument } from '../input/document.js';
import { LIMITS } from '../input/limits.js';
import type { Problem } from '../input/problems.js';
import { projectSchema, settingsSchema, toProjectInfo, toSettings } from '../input/settings.js';
import { isMapping, type Raw, type RawMapping } from '../input/structure.js';
import type { MemberType } from '../members/member-type.js';
import type { ProjectInfo, Settings } from '../model/settings.js';
import { readBuilding, type ReadBuilding } from './building.js';
import { notesOfUnusedLines, toldColumns, unusedFlags } from './columns.js';
import { checked, defaultsOf, isShared, membersOf, mergedPart, soundKeys } from './files.js';
import type { InputFile } from './files.js';
import {
  layerAt,
  memberReader,
  typeNamed,
  type Layer,
  type PlacedMember,
  type ReadMember,
} from './members.js';
import { withoutPlace } from './placeless.js';
import { checkUnitOption, noteOfUnused, optionLayer } from './options.js';
import { joinedParts, type Part } from './parts.js';
import { refusal } from './refusal.js';
import { openAny, openText, type Opened, type ReadOptions, type Source } from './sources.js';
import { isStaad, openStaad } from './staad/index.js';
import { readTables, tableMemberAt } from './tables/index.js';
import { markKey } from './tables/member-table/marks.js';
import type { Keeper } from './keeping.js';
import { readLogo } from './logo.js';

export type { ReadOptions, Source };

/** A project that has been read and found sound, but not yet designed. */
export interface Project {
  readonly info: ProjectInfo;
  readonly settings: Settings;
  /** Those of the readers among them. They go on to the schedule. */
  readonly warnings: readonly string[];
  /** How each table's columns were understood, a line at a time. Empty for YAML. */
  readonly readings: readonly string[];
  /** The lone members. */
  readonly members: readonly ReadMember[];
  readonly building?: ReadBuilding | undefined;
}

/** Reads the YAML, CSV and STAAD files of one project. Throws an InputError that lists every fault. */
export function readProject(
  sources: readonly Source[],
  options: ReadOptions = {},
  keeper?: Keeper,
): Project {
  const opened = sources.filter((source) => !isStaad(source)).map(openText);
  return projectOf([...opened, ...openStaad(sources.filter(isStaad))], options, keeper);
}

/** As `readProject`, and opens workbooks too. */
export async function openProject(
  sources: readonly Source[],
  options: ReadOptions = {},
): Promise<Project> {
  const opened: Opened[] = [];
  for (const source of sources) if (!isStaad(source)) opened.push(await openAny(source));
  return projectOf([...opened, ...openStaad(sources.filter(isStaad))], options);
}

function projectOf(opened: readonly Opened[], options: ReadOptions, keeper?: Keeper): Project {
  checkUnitOption(options);
  const fromOptions = optionLayer(options);
  const problems: Problem[] = [];

  // The YAML comes first: it says what the tables lack, and their shapes are tried by its settings.
  const yamlFiles = new Map(
    opened.filter(isDocument).map((document) => [document, checked(document, problems)]),
  );
  const yaml = [...yamlFiles.values()].flat();
  const info = toProjectInfo(mergedPart(yaml, 'project', projectSchema));
  const told = toldColumns(options.column ?? [], yaml, problems);
  const context = {
    unit: options.unit,
    defaults: sharedDefaults(yaml, fromOptions),
    told,
    typesOfMarks: typesInYaml(yaml.map(({ data }) => data)),
  };
  const inputs = opened.map((each) =>
    isDocument(each)
      ? { implied: {}, document: () => each }
      : readTables(each, context, options.sheet),
  );
  const { settings, warnings } = toSettings(
    {
      ...firstStanding(inputs.map(({ implied }) => soundKeys(settingsSchema, implied))),
      ...mergedPart(yaml, 'settings', settingsSchema),
    },
    readLogo(yaml, options),
  );

  const documents = inputs.map((input) => input.document(settings));
  const files = documents.flatMap((each) => yamlFiles.get(each) ?? checked(each, problems));
  const { members, placed, unplaced } = readMembers(files, fromOptions, settings, problems);
  const building = readBuilding(files, placed, settings, problems, keeper);
  if (problems.length === 0) problems.push(...unusedFlags(told));
  if (problems.length) throw refusal(problems);
  if (members.length === 0 && !building) throw refusal([lackOfMembers(documents[0])]);
  return {
    info,
    settings,
    members,
    building,
    warnings: [
      ...unique(documents.flatMap((each) => each.warnings ?? [])),
      ...unplaced,
      ...warnings,
    ],
    readings: [
      ...documents.flatMap((each) => each.readings ?? []),
      ...noteOfUnused(fromOptions),
      ...notesOfUnusedLines(told),
    ],
  };
}

function isDocument(opened: Opened): opened is InputDocument {
  return 'locate' in opened;
}

/** The keys of them all. Where several give one, the first stands. */
function firstStanding<T extends object>(mappings: readonly T[]): T {
  return Object.fromEntries(mappings.toReversed().flatMap((each) => Object.entries(each))) as T;
}

function sharedDefaults(yaml: readonly InputFile[], fromOptions: Layer): RawMapping {
  const written = yaml.filter(isShared).map(({ data }) => data.defaults);
  return firstStanding([...written.filter(isMapping), fromOptions.values]);
}

/** The type of each member that a YAML file names, for a table that adds to it. */
export function typesInYaml(files: readonly RawMapping[]): Map<string, MemberType[]> {
  const types = new Map<string, MemberType[]>();
  for (const { members, defaults } of files) {
    const usual = isMapping(defaults) ? defaults.type : undefined;
    for (const { id, type: word = usual } of [members].flat().filter(isMapping)) {
      const mark = markKey(String(id));
      const type = typeNamed(String(word));
      if (type && type.type !== 'bars') types.set(mark, unique([...(types.get(mark) ?? []), type]));
    }
  }
  return types;
}

interface FileContents {
  readonly file: InputFile;
  readonly defaults: readonly Layer[];
  readonly written: readonly Raw[];
}

/** Past this many, no more members are read. Many are repeats, which are listed only once. */
const MOST_PROBLEMS = 10 * LIMITS.problems;

/** A member's defaults are its own file's, then those that the project shares, then the options. */
function readMembers(
  files: readonly InputFile[],
  fromOptions: Layer,
  settings: Settings,
  problems: Problem[],
): { members: ReadMember[]; placed: PlacedMember[]; unplaced: string[] } {
  const warnings = new Set<string>();
  const contents = files.map((file) => {
    return { file, defaults: defaultsOf(file, settings), written: membersOf(file) };
  });
  if (!checkMemberCount(contents)) return { members: [], placed: [], unplaced: [] };
  const shared = contents.filter(({ file }) => isShared(file)).flatMap(({ defaults }) => defaults);
  const hasBuilding = files.some(({ data }) => data.building !== undefined);
  const parts = contents.flatMap(({ file, defaults, written }) =>
    written.flatMap((values, index) =>
      partIn(file, values, index, [...defaults, ...shared, fromOptions]).map((part) =>
        hasBuilding ? { ...part, table: part.table ?? file } : withoutPlace(part, warnings),
      ),
    ),
  );
  const placed: PlacedMember[] = [];
  const read = memberReader(settings, problems, placed);
  const members = joinedParts(parts, problems).flatMap(({ own, defaults }) =>
    problems.length > MOST_PROBLEMS ? [] : (read(own, defaults) ?? []),
  );
  return { members, placed, unplaced: [...warnings] };
}

/** Whether there are few enough to read. If not, the last file that has any is refused. */
function checkMemberCount(contents: readonly FileContents[]): boolean {
  if (sum(contents, ({ written }) => written.length) <= LIMITS.members) return true;
  const lastListing = contents.findLast(({ written }) => written.length > 0);
  lastListing?.file.report(
    ['members'],
    `The project has more than ${LIMITS.members} members.`,
    'Part it by block or storey, or give members that are alike a count.',
  );
  return false;
}

function partIn(file: InputFile, values: Raw, index: number, defaults: readonly Layer[]): Part[] {
  if (isMapping(values)) {
    const { table, hints } = tableMemberAt(file.document, index) ?? {};
    const own = { ...layerAt(file.document, values, 'members', index), hints };
    return [{ own, defaults, table }];
  }
  file.report(
    ['members', index],
    'A member should be a set of keys.',
    'Write "- id: B1", with its other keys lined up below the id.',
  );
  return [];
}

function lackOfMembers(document: InputDocument | undefined): Problem {
  return {
    ...(document?.locate([]) ?? { file: 'input', line: 1, column: 1 }),
    message: 'The project has no members.',
    fix: 'List them under "members:". "barbend init beam" prints an example.',
  };
}
