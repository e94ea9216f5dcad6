// What the user is doing on the plan: the level that is shown, the tool, and what is picked.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { last } from '../../common/lists.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Page } from '../state/use-page.js';
import { storeyOf, type Storey } from './aiming.js';
import { nearestPiece } from './geometry.js';
import type { ToolName } from './tools.js';
import type { Flag, Piece, Plan, PlanEdit } from './types.js';
import type { Editor } from './use-plan.js';

export type PlanDialog = 'grid' | 'loads' | 'copy' | 'remove' | 'mark';

/** A piece, and where on it the user tapped. */
export interface Picking {
  readonly piece: Piece;
  readonly point: Vec2;
}

export interface Board {
  readonly page: Page;
  readonly plan: Plan;
  readonly storey: Storey;
  readonly tool: ToolName;
  readonly picked: Picking | undefined;
  /** The flag whose words are shown. */
  readonly flag: Flag | undefined;
  readonly dialog: PlanDialog | undefined;
  /** On a phone: whether the open member's form is up. */
  readonly isFormUp: boolean;
  /** What came of the last edit, if that needs saying. */
  readonly remark: string | undefined;
  readonly editor: Editor;
  setLevel(level: string): void;
  setTool(tool: ToolName): void;
  pick(pick: Picking | undefined): void;
  showFlag(flag: Flag | undefined): void;
  setDialog(dialog: PlanDialog | undefined): void;
  setFormUp(isUp: boolean): void;
  say(remark: string | undefined): void;
  /** Makes an edit, and remarks on it if need be. Says whether it was made. */
  edit(edit: PlanEdit): Promise<boolean>;
}

/** The level that was last shown, which outlasts a visit to another tab. */
let lastLevel: string | undefined;

/** A plan, and whether it is that of the text as it now stands. */
export interface Latest {
  readonly plan: Plan;
  readonly isFresh: boolean;
}

/** Follows a member or a place that is chosen elsewhere on the page, once the plan has it. */
function useLevel(
  { project: { member }, navigation: { place } }: Page,
  { plan, isFresh }: Latest,
  tool: ToolName,
): [string, (level: string) => void] {
  const [chosen, choose] = useState(lastLevel);
  const { name: level } =
    plan.levels.find(({ name }) => name === chosen) ?? plan.levels[1] ?? plan.levels[0];
  lastLevel = level;
  const followed = useRef('');
  useEffect(() => {
    const selection = JSON.stringify([member, place]);
    if (!isFresh || selection === followed.current) return;
    followed.current = selection;
    // The level that was left for the footings is come back to.
    if (tool === 'footing') return;
    const own = plan.pieces.filter((piece) => piece.member === member);
    const wanted = own.filter((piece) => !place || piece.level === place.level);
    const isShown = wanted.some((piece) => piece.level === level || piece.floor === level);
    if (wanted.length > 0 && !isShown) choose(last(wanted).level);
  }, [member, place, isFresh]);
  return [level, choose];
}

/** The piece as it now is, while it is still that of the open member. */
function stillPicked(
  pick: Picking | undefined,
  storey: Storey,
  member: number | undefined,
): Picking | undefined {
  const piece = storey.pieces.find(
    (each) =>
      each.member === member &&
      each.type === pick?.piece.type &&
      each.at === pick.piece.at &&
      each.place.words === pick.piece.place.words,
  );
  return piece && pick && { piece, point: pick.point };
}

export function useBoard(page: Page, latest: Latest, editor: Editor): Board {
  const { plan } = latest;
  const { project, navigation } = page;
  const [tool, setTool] = useState<ToolName>(plan.pieces.length > 0 ? 'pick' : 'column');
  const [chosenLevel, chooseLevel] = useLevel(page, latest, tool);
  const [pick, setPick] = useState<Picking>();
  const [flag, setFlag] = useState<Flag>();
  const [dialog, setDialog] = useState<PlanDialog>();
  const [isFormUp, setFormUp] = useState(false);
  const [remark, say] = useState<string>();
  // Footings are all at the lowest level, which is shown for as long as they are being placed.
  const level = tool === 'footing' ? plan.levels[0].name : chosenLevel;
  const storey = useMemo(() => storeyOf(plan, level), [plan, level]);
  useEffect(() => setFlag(undefined), [project.draft.text]);

  const clear = (): void => {
    setPick(undefined);
    setFlag(undefined);
    say(undefined);
  };
  const open = ({ member, level: own, at }: Piece): void => {
    navigation.pick(member, { level: own, at });
    if (navigation.resultTab !== 'solid') navigation.setResultTab('member');
  };
  return {
    ...{ page, plan, storey, tool, flag, dialog, isFormUp, remark, editor },
    ...{ setDialog, setFormUp, say },
    picked: stillPicked(pick, storey, project.member),
    setLevel: (name) => {
      clear();
      chooseLevel(name);
      if (tool === 'footing') setTool('pick');
    },
    setTool: (name) => {
      clear();
      if (tool === 'footing' && name === 'pick') chooseLevel(level);
      setFormUp(false);
      setTool(name);
    },
    pick: (picked) => {
      clear();
      setPick(picked);
      setFormUp(picked !== undefined);
      if (picked) open(picked.piece);
    },
    showFlag: (shown) => {
      clear();
      setFlag(shown);
      if (!shown) return;
      setTool('pick');
      setFormUp(false);
      chooseLevel(shown.level);
      const own = plan.pieces.filter(({ member }) => member === shown.member);
      const piece = nearestPiece(own, shown.level, shown.point);
      if (piece) open(piece);
    },
    edit: async (edit) => {
      const made = await editor(edit);
      say('refusal' in made ? made.refusal : made.note);
      return !('refusal' in made);
    },
  };
}
