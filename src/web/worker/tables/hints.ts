// What a table knows of a member besides its keys, which a project file must say outright.
import { hasPlace, readEntry } from '../../../building/entries.js';
import { zip } from '../../../common/lists.js';
import { describePlace, InputError, type Problem } from '../../../input/problems.js';
import { toProjectInfo } from '../../../input/settings.js';
import { isMapping, type RawMapping } from '../../../input/structure.js';
import type { MemberType } from '../../../members/member-type.js';
import type { Settings } from '../../../model/settings.js';
import { buildSchedule } from '../../../project/build.js';
import { governingCase } from '../../../project/hints.js';
import { memberReader, merged } from '../../../project/members.js';
import type { Layer, PlacedMember, ReadMember } from '../../../project/members.js';
import { keeping } from './joining.js';

/** The project that the rows are to join. */
export interface Host {
  readonly settings: Settings;
  readonly defaults: Layer;
  readonly warnings: string[];
}

/** A member's keys with the defaults filled in. */
export function withAllKeys(
  own: Layer,
  type: MemberType,
  defaults: readonly Layer[],
  settings: Settings,
): RawMapping {
  return merged({ settings, problems: [] }, type, own, defaults)?.values ?? own.values;
}

/** Such as the bars of a top storey, which end at the roof. A building finds that for itself. */
function withFallback(own: Layer, type: MemberType, { defaults, settings }: Host): RawMapping {
  const fallback = own.hints?.fallback;
  if (!fallback || hasPlace(own.values)) return own.values;
  const stated = withAllKeys(own, type, [defaults], settings);
  const all = withAllKeys(own, type, [defaults, { ...own, values: fallback }], settings);
  return { ...own.values, ...keeping(all, (key) => stated[key] === undefined) };
}

/** Which way a mesh's bars run depends on sides that the project may give. */
function withBarsSettled(own: Layer, type: MemberType, { defaults, settings }: Host): RawMapping {
  const { bars } = own.values;
  if (bars === undefined || !own.hints?.settle) return own.values;
  const all = { ...withAllKeys(own, type, [defaults], settings), type: type.type, bars };
  return { ...own.values, bars: own.hints.settle(all).bars };
}

/** A file gives a column one axial load, so that of its envelope which governs is kept. */
function withGoverningLoad(own: Layer, type: MemberType, host: Host): RawMapping {
  const { values, hints } = own;
  if (hints?.leastAxial === undefined || !isMapping(values.forces)) return values;
  const least = { ...values, forces: { ...values.forces, axial: hints.leastAxial } };
  const [underGreatest, underLeast] = [values, least].map((each) => {
    const all = withAllKeys({ ...own, values: each }, type, [host.defaults], host.settings);
    return hasPlace(all) ? undefined : type.read(all, host.settings, () => {})?.();
  });
  const isKnown = underGreatest && underLeast;
  const isLeast =
    isKnown && governingCase(underGreatest, underLeast).results === underLeast.results;
  const which = isKnown ? 'the one that governs at this size' : 'the greatest';
  host.warnings.push(
    `${describePlace(own.locate([]))}: Of ${String(values.id)}'s greatest and least axial loads ` +
      `(${String(values.forces.axial)} and ${hints.leastAxial}), only ${which} is kept.`,
  );
  return isLeast ? least : values;
}

export function withHintsSpeltOut(own: Layer, type: MemberType, host: Host): RawMapping {
  const steps = [withFallback, withBarsSettled, withGoverningLoad];
  return steps.reduce((values, step) => step({ ...own, values }, type, host), own.values);
}

function weightDoubts(members: readonly ReadMember[], { settings }: Host): string[] {
  const weighed = members.filter(({ statedWeight }) => statedWeight);
  if (weighed.length === 0) return [];
  try {
    const project = { info: toProjectInfo({}), settings, warnings: [], readings: [] };
    const schedule = buildSchedule({ ...project, members: weighed });
    return zip(weighed, schedule.members).flatMap(([, member]) => member.weightDoubts ?? []);
  } catch (error) {
    // It is shown at its cell once the member is in the project.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The errors that members would have in the project. The table's own weights are compared too. */
export function faultsOf(members: readonly Layer[], host: Host): Problem[] {
  const faults: Problem[] = [];
  const placed: PlacedMember[] = [];
  const read = memberReader(host.settings, faults, placed);
  const lone = members.flatMap(
    (own) => read({ ...own, hints: { weight: own.hints?.weight } }, [host.defaults]) ?? [],
  );
  for (const member of placed) readEntry(member, host.settings);
  host.warnings.unshift(...weightDoubts(lone, host));
  return faults;
}
