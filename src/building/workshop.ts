// Details the members of a building, through the same code as lone ones, and each kind once.
import type { RunActions } from '../analysis/frame/run-actions.js';
import { remembered } from '../common/memory.js';
import type { Report } from '../input/problems.js';
import type { RawMapping } from '../input/structure.js';
import type { MemberType } from '../members/member-type.js';
import type { DetailedMember } from '../model/member.js';
import type { Settings } from '../model/settings.js';
import type { Element } from './frame.js';
import { numberer } from './likeness.js';
import { renamed, unnamed } from './names.js';
import { startWork, type Work } from './work.js';

export interface Workshop {
  readonly settings: Settings;
  readonly work: Work;
  /** Runs that are designed for the same forces of a frame share one object. */
  actionsOn(element: Element): RunActions | undefined;
  /** The keys that the analysis of the frame adds to an element's own, if it is analysed. */
  keysFromFrame(element: Element): RawMapping;
  /**
   * Details `keys` as a member of `type`. `surroundings` are plain data in its own axes. Nothing
   * comes back if the keys are refused; the faults are reported against the element's entry.
   */
  detail<Surroundings>(
    type: MemberType<Surroundings>,
    element: Element,
    keys: RawMapping,
    surroundings?: Surroundings,
  ): DetailedMember | undefined;
}

/** "A1 to A4, Roof". */
export function placeOf({ at, level }: Element): string {
  return `${at}, ${level.name}`;
}

/** A report of an element's faults, each of which names its place. */
export function reportAt(element: Element): Report {
  const { entry, at, level } = element;
  return (path, message, fix) =>
    entry.report(path, `${entry.id} at ${placeOf(element)}: ${message}`, fix, {
      at,
      level: level.name,
    });
}

/** What the analysis of a frame gives to one element. Those of a group share one. */
export interface FromFrame {
  readonly keys: RawMapping;
  readonly actions?: RunActions | undefined;
}

const actionWords = new WeakMap<RunActions, string>();

/** All that the detailing of a member depends on, besides the settings. */
export function jobKey(
  { type }: Pick<MemberType, 'type'>,
  keys: RawMapping,
  surroundings: unknown,
  actions: RunActions | undefined,
): string {
  const forces = actions ? remembered(actionWords, actions, () => JSON.stringify(actions)) : '';
  return JSON.stringify([type, unnamed(keys), surroundings]) + forces;
}

export function openWorkshop(
  settings: Settings,
  work = startWork(),
  fromFrame: ReadonlyMap<Element, FromFrame> = new Map(),
): Workshop {
  const worked = new Map<string, Map<string, DetailedMember | undefined>>();
  const numberOf = numberer<RunActions | undefined>();
  return {
    settings,
    work,
    actionsOn: (element) => fromFrame.get(element)?.actions,
    keysFromFrame: (element) => fromFrame.get(element)?.keys ?? {},
    detail(type, element, own, surroundings) {
      work.takeUp(element);
      const { keys: added, actions } = fromFrame.get(element) ?? {};
      const keys = { ...own, ...added };
      const job = jobKey(type, keys, surroundings, actions);
      const byName = remembered(worked, job, () => new Map());
      return remembered(byName, JSON.stringify([keys.id, keys.pour, numberOf(actions)]), () => {
        const member = work.recall(job, () =>
          type.read(keys, settings, reportAt(element))?.(surroundings, actions),
        );
        return member && renamed(member, keys);
      });
    },
  };
}
