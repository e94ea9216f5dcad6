// Several project files as one, which builds as they do together.
import { first, unique } from '../../../common/lists.js';
import type { InputDocument } from '../../../input/document.js';
import { InputError, type Problem } from '../../../input/problems.js';
import { isMapping, type RawMapping } from '../../../input/structure.js';
import { readYaml } from '../../../input/yaml.js';
import type { Settings } from '../../../model/settings.js';
import { layerAt, typeNamed, type Layer } from '../../../project/members.js';
import { joined, partsOfMembers, type Part, type Parts } from '../../../project/parts.js';
import { readProject } from '../../../project/read.js';
import { withValue } from '../../document/edit.js';
import { editedAlone, editsBetween } from '../../document/edits.js';
import { split, type Split } from '../../document/split.js';
import { indented, outdented } from '../../document/text.js';
import { asList, asMapping, asText } from '../../document/values.js';
import type { TableCalls, TextFile } from '../../table/reading.js';
import { withAllKeys } from './hints.js';
import { keeping, sizedInFull } from './joining.js';

interface CutFile extends TextFile {
  readonly document: InputDocument;
  readonly data: RawMapping;
  readonly parts: Split;
  readonly defaults: Layer;
}

const INDENT = '  ';

function cutUp(file: TextFile): CutFile {
  const document = readYaml(file.name, file.text);
  const data = asMapping(document.data) ?? {};
  const listsMembers = /^members:/m.test(file.text) || data.members !== undefined;
  const parts = split(listsMembers ? file.text : `${file.text.trimEnd()}\nmembers:\n`);
  if (!parts)
    throw new Error(
      `${file.name} cannot be joined to the others without loss, as it has anchors or does not ` +
        'end in a plain list of members. Open it by itself, or give them all to the command.',
    );
  const defaults = layerAt(document, asMapping(data.defaults) ?? {}, 'defaults');
  return { ...file, document, data, parts, defaults };
}

function hasMembers({ parts }: CutFile): boolean {
  return parts.members.length > 0;
}

function isEqual(one: RawMapping[string], other: RawMapping[string]): boolean {
  return editsBetween(one, other).length === 0;
}

/** The keys of them all. Where several give one, the first stands. */
function firstStanding(mappings: readonly RawMapping[]): RawMapping {
  return Object.assign({}, ...mappings, ...mappings.toReversed()) as RawMapping;
}

/** A file's defaults hold for its own members, so only those that all have alike are kept so. */
function commonDefaults(files: readonly CutFile[]): RawMapping {
  const shared = files.filter((file) => !hasMembers(file)).map(({ defaults }) => defaults.values);
  const [lead = {}, ...others] = files
    .filter(hasMembers)
    .map(({ defaults }) => firstStanding([defaults.values, ...shared]));
  return keeping(lead, (key) => others.every((other) => isEqual(lead[key], other[key])));
}

function mappingsAt(files: readonly CutFile[], key: string): RawMapping[] {
  return files.flatMap(({ data: { [key]: value } }) => {
    if (typeof value === 'string') return [{ name: value }];
    return isMapping(value) ? [value] : [];
  });
}

/** The lead file's own words, with what the others add. */
function headOf(lead: CutFile, files: readonly CutFile[], defaults: RawMapping): string {
  const isShared = (key: string): boolean =>
    files.some((file) => file !== lead && file.data[key] !== undefined);
  const merged = ['project', 'settings', 'columns']
    .filter(isShared)
    .map((key) => [key, firstStanding(mappingsAt(files, key))]);
  const wanted = { ...Object.fromEntries(merged), defaults } as RawMapping;
  const had = keeping(lead.data, (key) => key in wanted);
  const edits = editsBetween({ defaults: {}, ...had }, wanted);
  const { head, opening } = lead.parts;
  return edits.reduce((text, { path, value }) => withValue(text, path, value), head + opening);
}

function commentedOut(text: string): string {
  return text.trim() ? `${text.trimEnd().replace(/^/gm, '# ').replace(/ +$/gm, '')}\n` : '';
}

/** What each part of a member was in its file. */
type Origins = ReadonlyMap<Part, { readonly file: CutFile; readonly text: string }>;

function originsOf(files: readonly CutFile[]): Origins {
  const shared = files.filter((file) => !hasMembers(file)).map(({ defaults }) => defaults);
  const hasBuilding = files.some(({ data }) => data.building !== undefined);
  const origins = files.flatMap((file) =>
    file.parts.members.map(({ text }, i) => {
      const values = asMapping(asList(file.data.members)[i]) ?? {};
      const part: Part = {
        own: layerAt(file.document, values, 'members', i),
        defaults: [file.defaults, ...shared],
        table: hasBuilding ? file : undefined,
      };
      return [part, { file, text: outdented(text, file.parts.indent) }] as const;
    }),
  );
  return new Map(origins);
}

/** A member's own text, which now states what it took from its other parts and its defaults. */
function memberText(parts: Parts, origins: Origins, common: Layer, settings: Settings): string {
  const [lead, ...others] = parts;
  const problems: Problem[] = [];
  const { own, defaults } = joined(parts, problems) ?? lead;
  const word = [own, ...defaults].find(({ values }) => values.type)?.values.type;
  const type = typeNamed(asText(word));
  if (!type || problems.length) throw new InputError(problems);
  const wanted = withAllKeys(own, type, defaults, settings);
  const given = withAllKeys(lead.own, type, [common], settings);
  const written = sizedInFull(lead.own.values, type, settings);
  const edits = unique(editsBetween(given, wanted).map(({ path }) => String(first(path)))).flatMap(
    (key) => {
      const isAsTyped = isEqual(written[key], lead.own.values[key]);
      return isAsTyped
        ? editsBetween(written[key], wanted[key], [key])
        : [{ path: [key], value: wanted[key] }];
    },
  );
  const absorbed = others.map((part) => commentedOut(origins.get(part)?.text ?? ''));
  return absorbed.join('') + editedAlone(origins.get(lead)?.text ?? '', edits);
}

/** Throws an InputError if the command would refuse them. */
export const combine: TableCalls['combine'] = (opened) => {
  const { settings } = readProject(opened.map(({ name, text }) => ({ name, content: text })));
  const files = opened.map(cutUp);
  const lead = files.find(({ data }) => data.building !== undefined) ?? first(files);
  const common = { ...lead.defaults, values: commonDefaults(files) };
  const origins = originsOf(files);
  const members = partsOfMembers([...origins.keys()]).map((parts) =>
    memberText(parts, origins, common, settings),
  );
  // What stood above the members of the other files is kept as a record.
  const records = files
    .filter((file) => file !== lead)
    .map(({ name, parts }) => {
      const above = commentedOut(parts.head + parts.opening.replace(/^members: *\n/, ''));
      return `# Joined with ${name}${above ? ', which began:' : '.'}\n${above}\n`;
    });
  const head = records.join('') + headOf(lead, files, common.values);
  return { name: lead.name, text: head + indented(members.join(''), INDENT) };
};
