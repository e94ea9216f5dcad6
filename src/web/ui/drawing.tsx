import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { sum } from '../../common/lists.js';
import { quickWorker } from '../client/use-engine.js';
import type { Picture } from '../protocol.js';
import { CopyViews, type Copyable } from './copy-view.js';
import { IconButton } from './icons.js';
import { SceneView } from './scene-view.js';

const ZOOM_STEP = 1.4;
/** The zoom goes no further once it is past these. The first is 1, with slack for rounding. */
const LEAST_ZOOM = 1.01;
const MOST_ZOOM = 7;

interface Choosing {
  /** The chosen row of the schedule, or −1 for none. */
  readonly chosen: number;
  choose(row: number): void;
}

function bringIntoSight(element: Element | undefined): void {
  element?.scrollIntoView({ block: 'nearest', inline: 'center' });
}

/** Scrolls to the chosen row's bars, unless some are in sight already. */
function showHighlight(paper: HTMLElement): void {
  const { left, right } = paper.getBoundingClientRect();
  const marked = [...paper.querySelectorAll('.highlight')];
  const inSight = marked
    .map((path) => path.getBoundingClientRect())
    .some((box) => box.right > left && box.left < right);
  if (!inSight) bringIntoSight(marked[0]);
}

/** Over a picture: each row's bars, to be clicked, and those of the chosen row, highlighted. */
function Traces({ picture, chosen, choose }: Choosing & { picture: Picture }): JSX.Element {
  const { traces, shift } = picture;
  return (
    <g transform={`translate(${shift.join(' ')})`}>
      {traces.map(
        (trace, row) =>
          trace && <path key={row} class="trace" d={trace} onClick={() => choose(row)} />,
      )}
      {traces[chosen] && <path class="highlight" d={traces[chosen]} />}
    </g>
  );
}

function ZoomButtons({ zoom, set }: { zoom: number; set(zoom: number): void }): JSX.Element {
  const zoomOut = zoom > LEAST_ZOOM ? () => set(zoom / ZOOM_STEP) : undefined;
  const zoomIn = zoom < MOST_ZOOM ? () => set(zoom * ZOOM_STEP) : undefined;
  return (
    <>
      <IconButton icon="minus" label="Zoom out" onClick={zoomOut} />
      <IconButton icon="plus" label="Zoom in" onClick={zoomIn} />
    </>
  );
}

/** It is written as the command writes it: in black, and to scale. */
function copyable({ title, scene }: Picture): Copyable {
  return { name: title, svg: async () => (await quickWorker()).call('svg', { scene, title }) };
}

interface Props extends Choosing {
  readonly pictures: readonly Picture[];
}

/** A member's views side by side. A click on a bar chooses its row. */
export function Drawing({ pictures, chosen, choose }: Props): JSX.Element {
  const [zoom, setZoom] = useState(1);
  const [enlarged, setEnlarged] = useState(false);
  const paper = useRef<HTMLDivElement>(null);
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (paper.current) showHighlight(paper.current);
  }, [chosen]);
  const showView = (view: number): void => bringIntoSight(strip.current?.children[view]);
  const sizes = { '--all': sum(pictures, ({ scene }) => scene.width), '--zoom': zoom };
  return (
    <figure class={enlarged ? 'drawing enlarged' : 'drawing'}>
      <div class="paper" ref={paper} tabIndex={0} aria-label="Drawing" role="group">
        <div class="strip" ref={strip} style={sizes}>
          {pictures.map((picture, view) => (
            <SceneView key={view} scene={picture.scene} label={picture.title}>
              <Traces picture={picture} chosen={chosen} choose={choose} />
            </SceneView>
          ))}
        </div>
      </div>
      <figcaption>
        <div class="views">
          {pictures.map(({ title }, view) => (
            <button type="button" key={view} class="link" onClick={() => showView(view)}>
              {title}
            </button>
          ))}
        </div>
        <CopyViews views={pictures.map(copyable)} />
        <ZoomButtons zoom={zoom} set={setZoom} />
        <IconButton
          icon={enlarged ? 'reduce' : 'enlarge'}
          label={`${enlarged ? 'Less' : 'More'} room for the drawing`}
          onClick={() => setEnlarged(!enlarged)}
        />
      </figcaption>
    </figure>
  );
}
