import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Stage } from './stage/index.js';

/** The browser gives no WebGL, or has taken it away. */
export type Trouble = 'none given' | 'lost';

type Canvas = RefObject<HTMLCanvasElement | null>;

/** Starts three on a canvas, and frees all that it holds when the canvas goes. */
export function useStage(
  canvas: Canvas,
  overlay: Canvas,
  troubled: (trouble: Trouble) => void,
): Stage | undefined {
  const [stage, setStage] = useState<Stage>();

  useEffect(() => {
    const [below, above] = [canvas.current, overlay.current];
    const context = below?.getContext('webgl2', { antialias: true, alpha: false });
    if (!below || !above || !context) return troubled('none given');
    const lost = (): void => troubled('lost');
    below.addEventListener('webglcontextlost', lost);
    let started: Stage | undefined;
    void import('./stage/index.js').then(({ Stage }) => {
      if (context.isContextLost()) return;
      started = new Stage(below, context, above);
      setStage(started);
    });
    return () => {
      below.removeEventListener('webglcontextlost', lost);
      started?.dispose();
      // A browser allows only a few contexts, and is slow to collect them.
      context.getExtension('WEBGL_lose_context')?.loseContext();
    };
  }, []);

  return stage;
}
