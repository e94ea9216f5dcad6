import { useState } from 'preact/hooks';
import { unique } from '../../common/lists.js';
import type { Draft } from '../client/draft.js';
import type { Findings } from '../state/use-findings.js';
import type { Issuing, PourLine } from './calls.js';

/** The part of the project that is weighed, printed and downloaded. */
export interface Part {
  /** None, unless there are several to choose from. */
  readonly pours: readonly PourLine[];
  /** With none, it is the whole project. */
  readonly pour: PourLine | undefined;
  /** The types of member in that pour; and those of them that are kept. */
  readonly types: readonly string[];
  readonly kept: readonly string[];
  /** Missing while the project has an error, or is being worked out. */
  readonly issuing: Issuing | undefined;
  choosePour(name: string | undefined): void;
  keepTypes(types: readonly string[]): void;
}

interface Chosen {
  readonly pour?: string | undefined;
  readonly types?: readonly string[];
}

/** A choice that an edit has done away with gives way to the whole. */
export function usePart({ text, issued }: Draft, { answer, settled }: Findings): Part {
  const [chosen, choose] = useState<Chosen>({});
  const all = answer?.totals?.pours ?? [];
  const pours = all.length > 1 ? all : [];
  const pour = pours.find(({ name }) => name === chosen.pour);
  const types = pour?.types ?? unique(all.flatMap((each) => each.types));
  const some = types.filter((type) => chosen.types?.includes(type));
  const kept = some.length > 0 ? some : types;
  const only = [
    ...(pour ? [`pour:${pour.name}`] : []),
    ...(kept.length < types.length ? [kept.map((type) => `type:${type}`).join()] : []),
  ];
  const isSound = settled && answer?.totals;
  return {
    pours,
    pour,
    types,
    kept,
    issuing: isSound ? { text, only, earlier: issued?.schedule } : undefined,
    choosePour: (name) => choose({ pour: name }),
    // With every type kept, one that is added later is kept too.
    keepTypes: (wanted) =>
      choose({ pour: pour?.name, types: wanted.length < types.length ? wanted : [] }),
  };
}
