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

export interface Workshop {
  readonly settings: Settings;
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

/** `fromFrame` is told of each element as it is taken up. */
export function openWorkshop(
  settings: Settings,
  fromFrame: (element: Element) => FromFrame | undefined = () => undefined,
): Workshop {
  const worked = new Map<string, DetailedMember | undefined>();
  const numberOf = numberer<RunActions | undefined>();
  return {
    settings,
    actionsOn: (element) => fromFrame(element)?.actions,
    keysFromFrame: (element) => fromFrame(element)?.keys ?? {},
    detail(type, element, own, surroundings) {
      const { keys: added, actions } = fromFrame(element) ?? {};
      const keys = { ...own, ...added };
      return remembered(worked, JSON.stringify([keys, surroundings, numberOf(actions)]), () =>
        type.read(keys, settings, reportAt(element))?.(surroundings, actions),
      );
    },
  };
}
