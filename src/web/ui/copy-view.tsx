import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { itemAt } from '../../common/lists.js';
import { download, fileNameOf } from '../client/files.js';
import { copyPicture, copySvg, pngOf, svgOf } from '../client/pictures.js';
import { IconButton } from './icons.js';
import { Dialog } from './widgets.js';

export interface Copyable {
  readonly name: string;
  /** The drawing on the page, or the text of its file. */
  svg(): SVGSVGElement | Promise<string> | null | undefined;
}

const REFUSED = 'This browser does not allow copying here. Save the file instead.';

async function textOf({ svg }: Copyable): Promise<string> {
  const view = await svg();
  if (!view) throw new Error('There is nothing drawn to copy.');
  return typeof view === 'string' ? view : svgOf(view);
}

function save({ name }: Copyable, ending: string, content: Uint8Array | string): string {
  const file = `${fileNameOf(name)}.${ending}`;
  download({ name: file, content });
  return `Downloaded ${file}.`;
}

/** Each way to take a view away says what came of it. */
const WAYS: Readonly<Record<string, { about: string; take(view: Copyable): Promise<string> }>> = {
  'Copy as a picture': {
    about: 'For Word, Excel or a message',
    take: async (view) =>
      (await copyPicture(textOf(view).then(pngOf))) ? 'The picture is copied.' : REFUSED,
  },
  'Copy as SVG': {
    about: 'Lines and text, for a drawing program',
    take: async (view) => ((await copySvg(textOf(view))) ? 'The SVG is copied.' : REFUSED),
  },
  'Save as a picture': {
    about: 'A PNG file',
    take: async (view) => {
      const png = await pngOf(await textOf(view));
      return save(view, 'png', new Uint8Array(await png.arrayBuffer()));
    },
  },
  'Save as SVG': {
    about: 'An SVG file',
    take: async (view) => save(view, 'svg', await textOf(view)),
  },
};

function Ways({ views }: { views: readonly Copyable[] }): JSX.Element {
  const [chosen, choose] = useState(0);
  const [outcome, setOutcome] = useState('');
  return (
    <>
      {views.length > 1 && (
        <label class="pick">
          View
          <select
            aria-label="View"
            value={chosen}
            onChange={(event) => choose(Number(event.currentTarget.value))}
          >
            {views.map(({ name }, i) => (
              <option key={i} value={i}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      <div class="tiles outputs">
        {Object.entries(WAYS).map(([title, { about, take }]) => (
          <button
            type="button"
            class="tile"
            key={title}
            onClick={() => void take(itemAt(views, chosen)).then(setOutcome)}
          >
            <b>{title}</b> <small>{about}</small>
          </button>
        ))}
      </div>
      <p class="outcome" role="status">
        {outcome}
      </p>
    </>
  );
}

/** A button that copies or saves any one of some views. */
export function CopyViews({ views }: { views: readonly Copyable[] }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton icon="copy" label="Copy this view" onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title="Copy this view" narrow close={() => setOpen(false)}>
          <Ways views={views} />
        </Dialog>
      )}
    </>
  );
}

export function CopyView(view: Copyable): JSX.Element {
  return <CopyViews views={[view]} />;
}
