// The view in three dimensions. Only this folder uses three, and it is not run until it is needed.
import { Scene, WebGLRenderer } from 'three';
import type { Vec2 } from '../../../common/vectors.js';
import type { Look } from '../look.js';
import type { Solid } from '../model.js';
import { barsAt, type Bars } from '../picking.js';
import { Assembly } from './assembly.js';
import { Eye, type Side } from './eye.js';
import { drawCaption, letter } from './lettering.js';
import { Paints } from './paints.js';

/** A phone's finest pixels cost much and show little. */
const MOST_SHARPNESS = 2;
/** The longer side of a picture, in its own pixels, whatever the screen. */
const PICTURE_SIDE = 2000;
/** In the page's pixels. */
const CAPTION = { height: 30, margin: 10 };

function penOf(
  canvas: HTMLCanvasElement,
  [width, height]: Vec2,
  sharpness: number,
): CanvasRenderingContext2D {
  Object.assign(canvas, { width: width * sharpness, height: height * sharpness });
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('This browser cannot draw on a canvas.');
  pen.scale(sharpness, sharpness);
  return pen;
}

export class Stage {
  readonly eye: Eye;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly paints = new Paints();
  private readonly sizeWatcher = new ResizeObserver(() => this.resize());
  private shown: { assembly: Assembly; look: Look } | undefined;
  private size: Vec2 = [0, 0];
  private frame: number | undefined;

  /** `overlay` lies over the context's canvas, and takes the lettering. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly overlay: HTMLCanvasElement,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.setClearColor('white');
    this.renderer.localClippingEnabled = true;
    this.eye = new Eye(canvas, () => this.drawSoon());
    this.sizeWatcher.observe(canvas);
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    // A phone's hidden pane has no size.
    if (width === 0 || height === 0) return;
    this.size = [width, height];
    this.eye.resize(width, height);
    this.drawSoon();
  }

  /** The eye stays where it is. */
  show(solid: Solid, look: Look): void {
    let assembly = this.shown?.assembly;
    if (assembly?.solid !== solid) {
      assembly?.dispose();
      assembly = new Assembly(solid, this.paints);
      this.scene.add(assembly.group);
      this.eye.watch(assembly.outskirts());
    }
    assembly.paint(look);
    this.shown = { assembly, look };
    this.drawSoon();
  }

  fit(side?: Side): void {
    this.eye.fit(side);
    this.drawSoon();
  }

  barsAt(at: Vec2, reach: number): Bars | undefined {
    return barsAt(this.shown?.assembly.shownBars() ?? [], this.eye.screen(), at, reach);
  }

  /** Nothing is drawn until something changes, and then only once in a frame. */
  private drawSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      if (this.size[0] > 0) this.draw(Math.min(devicePixelRatio, MOST_SHARPNESS));
    });
  }

  private draw(sharpness: number): void {
    const { renderer, canvas, eye, shown, size } = this;
    const [width, height] = size;
    const isSized =
      canvas.width === Math.floor(width * sharpness) &&
      canvas.height === Math.floor(height * sharpness);
    if (!isSized) renderer.setDrawingBufferSize(width, height, sharpness);
    this.paints.mmInAPixel.value = 1 / eye.camera.zoom;
    renderer.render(this.scene, eye.camera);
    const pen = penOf(this.overlay, size, sharpness);
    if (shown) letter(pen, shown.assembly.solid, shown.look, eye.screen());
  }

  /** The view as it is, as a PNG with a caption. */
  picture(caption: string): Promise<Blob> {
    const [width, height] = this.size;
    const sharpness = PICTURE_SIDE / Math.max(width, height);
    const pen = penOf(
      document.createElement('canvas'),
      [width, height + CAPTION.height],
      sharpness,
    );
    this.draw(sharpness);
    pen.fillStyle = 'white';
    pen.fillRect(0, 0, width, height + CAPTION.height);
    for (const layer of [this.canvas, this.overlay]) pen.drawImage(layer, 0, 0, width, height);
    const start: Vec2 = [CAPTION.margin, height + CAPTION.height / 2];
    drawCaption(pen, caption, start, width - 2 * CAPTION.margin);
    this.drawSoon();
    return new Promise((resolve, reject) =>
      pen.canvas.toBlob((png) => (png ? resolve(png) : reject(new Error('No picture was made.')))),
    );
  }

  dispose(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.sizeWatcher.disconnect();
    this.eye.dispose();
    this.shown?.assembly.dispose();
    this.paints.dispose();
    this.renderer.dispose();
  }
}
