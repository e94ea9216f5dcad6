// The plan's dialogues: its grid, its loads, the copying of a floor, and a change of one place.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { nameOf } from '../../building/grid.js';
import { inWords, unique } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import { freeId } from '../document/members.js';
import { Dialog } from '../ui/widgets.js';
import { partAt, piecesUnder, storeyOf } from './aiming.js';
import { Ask, Choice, Either, TextBox } from './boxes.js';
import { LoadsForm } from './loads.js';
import { SettingOutForm } from './setting-out.js';
import type { PlanEdit } from './types.js';
import type { Board, Picking } from './use-board.js';

/** Makes an edit and closes the dialogue; or else gives the reason why not. */
async function submitted(board: Board, edit: PlanEdit): Promise<string | undefined> {
  const made = await board.editor(edit);
  if ('refusal' in made) return made.refusal;
  board.setDialog(undefined);
  board.setFormUp(false);
  if (edit.kind === 'copy') board.setLevel(edit.to.trim());
  board.say(made.note);
  return undefined;
}

function CopyFloor({ board }: { board: Board }): JSX.Element {
  const { levels, pieces } = board.plan;
  const from = board.storey.level;
  const at = levels.findIndex(({ name }) => name === from);
  const [below, own, above] = [levels[at - 1], levels[at], levels[at + 1]];
  const [target, setTarget] = useState('');
  const [name, setName] = useState('');
  const [height, setHeight] = useState(own && below ? figure(own.top - below.top) : '');
  const [isTypical, setTypical] = useState(true);
  if (!below)
    return <p>{from} has only the footings. Show the floor that is to be copied first.</p>;

  const others = levels.slice(1).filter((level) => level !== own);
  const isLaid = pieces.some(({ level, floor }) => level === target && !floor);
  const to = target ? { to: target } : { to: name, height };
  return (
    <Ask
      action={`Copy ${from}`}
      submit={() => submitted(board, { kind: 'copy', from, isTypical, ...to })}
    >
      <Choice
        label="Copy to"
        value={target}
        choices={[
          ['', `A new level above ${from}`],
          ...others.map((each) => [each.name, each.name] as const),
        ]}
        help={isLaid ? `The beams, slabs and stairs that ${target} has are replaced.` : undefined}
        chosen={setTarget}
      />
      {!target && (
        <div class="fields">
          <TextBox label="Its name" keyboard="name" value={name} typed={setName} />
          <TextBox
            label="Storey height"
            unit="mm"
            keyboard="figure"
            value={height}
            typed={setHeight}
          />
        </div>
      )}
      <Either
        label="Its members"
        words={['The same: a typical floor, edited together', 'Copies, which can then differ']}
        value={isTypical}
        chosen={setTypical}
      />
      <p class="help">
        Columns and walls rise with it.{!target && above && ` ${above.name} goes up by one storey.`}
      </p>
    </Ask>
  );
}

/** Those at which the same mark lies under the tap. */
function levelsAlike({ plan }: Board, { piece, point }: Picking): string[] {
  const isAlike = (other: Picking['piece']): boolean =>
    other.id === piece.id && other.type === piece.type;
  const same = plan.pieces.filter(
    (other) => isAlike(other) && other.place.words === piece.place.words,
  );
  const under = plan.levels.flatMap(({ name }) => piecesUnder(storeyOf(plan, name), point, 0));
  const levels = unique([...same, ...under.filter(isAlike)].map(({ level }) => level));
  return [piece.level, ...levels.filter((level) => level !== piece.level)];
}

function ChangePlace({ board, picked }: { board: Board; picked: Picking }): JSX.Element {
  const { piece, point } = picked;
  const { member, place, type, level, floor } = piece;
  const part = partAt(board.storey, piece, point);
  const levels = levelsAlike(board, picked);
  const [isPart, setPart] = useState(true);
  // A column cannot lose one storey and keep those above.
  const [isHere, setHere] = useState(floor === undefined);
  const [id, setId] = useState(freeId(piece.id, board.page.project.contents));
  const marks = board.plan.marks.filter((mark) => mark.type === type && mark.id !== piece.id);

  const meant = {
    member,
    place,
    part: isPart ? part : undefined,
    levels: isHere ? [level] : levels,
  };
  const isRemoval = board.dialog === 'remove';
  const removal = { kind: type === 'opening' ? 'close' : 'remove', ...meant } as const;
  const submit = (): Promise<string | undefined> =>
    submitted(board, isRemoval ? removal : { kind: 'mark', id, ...meant });
  const partName = part?.map((end) => nameOf(board.plan.grid, end)).join(' to ');
  const inOrder = board.plan.levels.map(({ name }) => name).filter((name) => levels.includes(name));
  return (
    <Ask action={isRemoval ? 'Remove it' : 'Give it this mark'} submit={submit}>
      {!isRemoval && (
        <>
          <TextBox
            {...{ label: 'Its mark', value: id, typed: setId, list: 'plan-marks' }}
            keyboard="mark"
            help={`One that the building has; or a new one, which starts as a copy of ${piece.id}.`}
          />
          <datalist id="plan-marks">
            {unique(marks.map((mark) => mark.id)).map((each) => (
              <option key={each} value={each} />
            ))}
          </datalist>
        </>
      )}
      {part && (
        <Either
          label="How much"
          words={[`Only ${partName}`, `All of it: ${place.words}`]}
          value={isPart}
          chosen={setPart}
        />
      )}
      {levels.length > 1 && (
        <Either
          label="At which levels"
          words={[
            floor ? `Only ${floor} to ${level}` : `Only ${level}`,
            `All: ${inWords(inOrder)}`,
          ]}
          value={isHere}
          chosen={setHere}
        />
      )}
    </Ask>
  );
}

function contentOf(board: Board): readonly [title: string, JSX.Element] | undefined {
  const { page, plan, picked, dialog, editor } = board;
  const { head = {} } = page.project.contents;
  const done = (): void => board.setDialog(undefined);
  if (dialog === 'grid')
    return ['Grid and levels', <SettingOutForm {...{ page, head, plan, editor, done }} />];
  if (dialog === 'loads') return ["The building's loads", <LoadsForm page={page} />];
  if (dialog === 'copy') return ['Copy this floor', <CopyFloor board={board} />];
  if (!dialog || !picked) return undefined;
  const { id, type, place } = picked.piece;
  const what = type === 'opening' ? `the opening ${place.words}` : `${id} at ${picked.piece.at}`;
  const title = dialog === 'remove' ? `Remove ${what}` : `Another mark for ${what}`;
  return [title, <ChangePlace board={board} picked={picked} />];
}

export function PlanDialogs({ board }: { board: Board }): JSX.Element | null {
  const [title, content] = contentOf(board) ?? [];
  if (!title) return null;
  return (
    <Dialog title={title} narrow close={() => board.setDialog(undefined)}>
      {content}
    </Dialog>
  );
}
