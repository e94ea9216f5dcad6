import { useState } from 'preact/hooks';
import { focusSoon } from '../client/page.js';
import { memberIn } from '../document/contents.js';
import { idOf, type Fault } from '../form/slot.js';
import type { PlaceName } from '../protocol.js';
import type { OpenProject } from './use-project.js';

/** A narrow screen shows one pane at a time. */
export type Pane = 'members' | 'editor' | 'results';
export type EditorTab = 'form' | 'table' | 'plan' | 'yaml';
export type ResultTab = 'member' | 'solid' | 'pours' | 'totals' | 'cutting';
export type DialogName = 'add' | 'download';

/** Where the user is on the page, and the ways to go elsewhere. */
export interface Navigation {
  readonly pane: Pane;
  readonly editorTab: EditorTab;
  readonly resultTab: ResultTab;
  readonly dialog: DialogName | undefined;
  /** Where the YAML editor is to go. */
  readonly target: { readonly line: number };
  /** Which of the open member's places is shown, if one has been picked. */
  readonly place: PlaceName | undefined;
  /** The bar mark that is highlighted. Rows move when a member is edited, and marks do not. */
  readonly mark: string | undefined;
  setMark(mark: string | undefined): void;
  /** Opens a member at one of its places, without leaving the view in which it was picked. */
  pick(member: number, place?: PlaceName): void;
  setPane(pane: Pane): void;
  setResultTab(tab: ResultTab): void;
  setDialog(dialog: DialogName | undefined): void;
  /** Changes to the form or the YAML, at the open member. */
  chooseEditorTab(tab: EditorTab): void;
  /** Shows the input and the results of a member, or with none those of the project. */
  show(member: number | undefined): void;
  /** Shows the form of a project that has just been opened. */
  showFromStart(): void;
  /** Opens a member, or with none the project's own form, and shows it. */
  select(member: number | undefined): void;
  goTo(fault: Fault): void;
}

function resultTabFor(member: number | undefined): ResultTab {
  return member === undefined ? 'totals' : 'member';
}

/** A fault's field in the form, or else the first that is still needed, or the YAML editor. */
function elementOf({ path }: Fault): HTMLElement | null {
  const otherwise = '[aria-required=true]:placeholder-shown, .cm-content';
  return document.getElementById(idOf(path)) ?? document.querySelector(otherwise);
}

export function useNavigation(project: OpenProject): Navigation {
  const [pane, setPane] = useState<Pane>('editor');
  const [editorTab, setEditorTab] = useState<EditorTab>('form');
  const [resultTab, setResultTab] = useState(resultTabFor(project.draft.member));
  const [dialog, setDialog] = useState<DialogName>();
  const [target, setTarget] = useState({ line: 1 });

  const [place, setPlace] = useState<PlaceName>();
  const [mark, setMark] = useState<string>();
  const aimAt = (member: number | undefined): void =>
    setTarget({ line: member === undefined ? 1 : project.contents.lineOf(member) });
  const show: Navigation['show'] = (member) => {
    setPlace(undefined);
    setResultTab((tab) => (tab === 'solid' && member !== undefined ? tab : resultTabFor(member)));
    setPane('editor');
    setDialog(undefined);
  };
  const select: Navigation['select'] = (member) => {
    project.note(() => ({ member }));
    aimAt(member);
    show(member);
  };
  return {
    pane,
    editorTab,
    resultTab,
    dialog,
    target,
    place,
    mark,
    setMark,
    pick: (member, picked) => {
      project.note(() => ({ member }));
      setPlace(picked);
    },
    setPane,
    setResultTab,
    setDialog,
    show,
    select,
    chooseEditorTab: (tab) => {
      setEditorTab(tab);
      aimAt(project.member);
    },
    showFromStart: () => {
      setEditorTab('form');
      show(0);
    },
    goTo: (fault) => {
      select(memberIn(fault.path));
      setTarget({ line: fault.line });
      focusSoon(() => elementOf(fault));
    },
  };
}
