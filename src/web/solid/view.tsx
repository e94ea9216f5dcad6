import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { gapBetween } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { download, fileNameOf } from '../client/files.js';
import { copyPicture } from '../client/pictures.js';
import { IconButton } from '../ui/icons.js';
import type { Look } from './look.js';
import type { Solid } from './model.js';
import type { Bars } from './picking.js';
import type { Side } from './stage/eye.js';
import type { Stage } from './stage/index.js';
import { useStage, type Trouble } from './use-stage.js';

/** In pixels: how near to a bar a tap must be, and how far it may wander before it is a drag. */
const REACH = { finger: 22, mouse: 7 };
const WANDER = { finger: 10, mouse: 4 };
const ZOOM_STEP = 1.4;

const SIDES: Record<Side, string> = { front: 'Front', side: 'Side', top: 'Top', corner: 'Corner' };
const ARROWS: Readonly<Record<string, Vec2>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const KEYS: Readonly<Record<string, (stage: Stage) => void>> = {
  '+': ({ eye }) => eye.zoom(ZOOM_STEP),
  '=': ({ eye }) => eye.zoom(ZOOM_STEP),
  '-': ({ eye }) => eye.zoom(1 / ZOOM_STEP),
  Home: (stage) => stage.fit(),
};
const KEYS_IN_WORDS = 'Arrows turn it, Shift and arrows move it, + and − zoom, and Home fits it.';

const TROUBLES: Record<Trouble, string> = {
  'none given':
    'This browser gives no WebGL 2, so the bars cannot be shown in three dimensions. ' +
    'Turn on its graphics acceleration, or use another browser.',
  lost: 'The browser has stopped drawing in three dimensions, as it may when memory is short.',
};

interface Props {
  readonly solid: Solid;
  readonly look: Look;
  /** The view is fitted afresh when this changes. An edit does not change it. */
  readonly subject: string;
  /** What is chosen, in words. */
  readonly chosen: string | undefined;
  /** More controls, which are of no use without the view. */
  readonly children: JSX.Element;
  pick(bars: Bars | undefined): void;
  say(words: string): void;
}

function steer(stage: Stage, event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  const command = KEYS[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey || !(arrow ?? command)) return;
  event.preventDefault();
  if (!arrow) command?.(stage);
  else if (event.shiftKey) stage.eye.slide(...arrow);
  else stage.eye.turn(...arrow);
}

/** Handlers that tell a tap from a drag or a pinch. */
function useTaps(
  tapped: (at: Vec2, reach: number) => void,
): Record<'onPointerDown' | 'onPointerMove' | 'onPointerUp', (event: PointerEvent) => void> {
  const start = useRef<Vec2 | undefined>(undefined);
  const pointOf = ({ offsetX, offsetY }: PointerEvent): Vec2 => [offsetX, offsetY];
  const toolOf = ({ pointerType }: PointerEvent): keyof typeof REACH =>
    pointerType === 'mouse' ? 'mouse' : 'finger';
  return {
    onPointerDown: (event) => {
      start.current = event.isPrimary && event.button === 0 ? pointOf(event) : undefined;
    },
    onPointerMove: (event) => {
      if (start.current && gapBetween(start.current, pointOf(event)) > WANDER[toolOf(event)])
        start.current = undefined;
    },
    onPointerUp: (event) => {
      if (start.current) tapped(start.current, REACH[toolOf(event)]);
      start.current = undefined;
    },
  };
}

function PictureButtons({ stage, solid, chosen, say }: Props & { stage: Stage }): JSX.Element {
  const picture = (): Promise<Blob> =>
    stage.picture([solid.title, chosen ?? []].flat().join(' · '));
  const copy = async (): Promise<void> =>
    say(
      (await copyPicture(picture()))
        ? 'The picture is copied.'
        : 'This browser does not allow copying here. Save the picture instead.',
    );
  const save = async (): Promise<void> => {
    const name = `${fileNameOf(`${solid.title} 3D`)}.png`;
    download({ name, content: new Uint8Array(await (await picture()).arrayBuffer()) });
    say(`Downloaded ${name}.`);
  };
  return (
    <>
      <IconButton icon="copy" label="Copy as a picture" onClick={() => void copy()} />
      <IconButton icon="download" label="Save as a picture" onClick={() => void save()} />
    </>
  );
}

function SideButtons({ stage }: { stage: Stage }): JSX.Element {
  return (
    <div class="sides" role="group" aria-label="Look from">
      {(Object.keys(SIDES) as Side[]).map((side) => (
        <button type="button" class="quiet" key={side} onClick={() => stage.fit(side)}>
          {SIDES[side]}
        </button>
      ))}
      <button type="button" class="quiet" onClick={() => stage.fit()}>
        Fit
      </button>
    </div>
  );
}

function Canvases(props: Props & { troubled(trouble: Trouble): void }): JSX.Element {
  const { solid, look, subject, chosen, pick, troubled } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  const [enlarged, setEnlarged] = useState(false);
  const stage = useStage(canvas, overlay, troubled);
  const taps = useTaps((at, reach) => pick(stage?.barsAt(at, reach)));
  useLayoutEffect(() => stage?.show(solid, look), [stage, solid, JSON.stringify(look)]);
  useLayoutEffect(() => stage?.fit(), [stage, subject]);
  return (
    <figure class={enlarged ? 'viewer enlarged' : 'viewer'}>
      <div class="canvases">
        <canvas
          ref={canvas}
          tabIndex={0}
          role="application"
          aria-label={`${solid.title}, in three dimensions. ${KEYS_IN_WORDS}`}
          onKeyDown={(event) => stage && steer(stage, event)}
          {...taps}
        />
        <canvas ref={overlay} class="overlay" aria-hidden="true" />
        <p class="picked" role="status" aria-label="Chosen bars">
          {chosen}
        </p>
        <p class="keys help">{KEYS_IN_WORDS}</p>
        <div class="closer">
          <IconButton
            icon={enlarged ? 'reduce' : 'enlarge'}
            label={`${enlarged ? 'Less' : 'More'} room for the view`}
            onClick={() => setEnlarged(!enlarged)}
          />
          <IconButton icon="plus" label="Zoom in" onClick={() => stage?.eye.zoom(ZOOM_STEP)} />
          <IconButton
            icon="minus"
            label="Zoom out"
            onClick={() => stage?.eye.zoom(1 / ZOOM_STEP)}
          />
        </div>
      </div>
      <figcaption>
        {stage && <SideButtons stage={stage} />}
        {stage && <PictureButtons {...props} stage={stage} />}
        {props.children}
      </figcaption>
    </figure>
  );
}

/** The bars, to be turned about and picked; or why they cannot be. */
export function SolidView(props: Props): JSX.Element {
  const [trouble, setTrouble] = useState<Trouble>();
  if (!trouble) return <Canvases {...props} troubled={setTrouble} />;
  return (
    <div class="notice no-stage" role="alert">
      <p>{TROUBLES[trouble]} The rest of the page does not need it.</p>
      {trouble === 'lost' && (
        <button type="button" class="plain" onClick={() => setTrouble(undefined)}>
          Draw again
        </button>
      )}
    </div>
  );
}
