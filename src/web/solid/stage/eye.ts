// Where the bars are seen from. There is no perspective, so that a front view is an elevation.
import { Box3, OrthographicCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/examples/jsm/controls/OrbitControls.js';
import { radians } from '../../../common/numbers.js';
import type { Vec3 } from '../../../common/vectors.js';
import type { Screen } from '../picking.js';

/** The way from the bars to the eye. From the top, y still runs up the screen. */
const SIDES = {
  corner: [0.55, -1, 0.6],
  front: [0, -1, 0],
  side: [1, 0, 0],
  top: [0, -1e-5, 1],
} as const;

export type Side = keyof typeof SIDES;

/** The share of the view that the bars fill. */
const FILL = 0.88;
/** In pixels to a mm. */
const ZOOM = { least: 0.001, most: 12 };
/** For one press of a key: radians, and pixels. */
const TURN = radians(10);
const SLIDE = 40;

export class Eye {
  /** One of its units is a pixel, so that its zoom is the pixels in a mm. */
  readonly camera = new OrthographicCamera();
  private readonly controls: OrbitControls;
  private extent = new Box3();

  constructor(canvas: HTMLCanvasElement, moved: () => void) {
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(...(SIDES.corner as Vec3));
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.minZoom = ZOOM.least;
    this.controls.maxZoom = ZOOM.most;
    this.controls.addEventListener('change', moved);
  }

  resize(width: number, height: number): void {
    const { camera } = this;
    Object.assign(camera, { left: -width / 2, right: width / 2 });
    Object.assign(camera, { top: height / 2, bottom: -height / 2 });
    camera.updateProjectionMatrix();
  }

  /** Stands far enough back to have all of some bars in front of it, wherever it turns. */
  watch(extent: Box3): void {
    const { camera, controls } = this;
    this.extent = extent;
    const back = 4 * Math.max(extent.getSize(new Vector3()).length(), 1000);
    camera.position.sub(controls.target).setLength(back).add(controls.target);
    camera.far = 2 * back;
    camera.updateProjectionMatrix();
    controls.update();
  }

  /** Fills the view, from one side or else from where it is. */
  fit(side?: Side): void {
    const { camera, controls, extent } = this;
    if (extent.isEmpty()) return;
    const back = camera.position.clone().sub(controls.target);
    if (side) back.copy(new Vector3(...(SIDES[side] as Vec3)).setLength(back.length()));
    camera.position.addVectors(extent.getCenter(controls.target), back);
    controls.update();
    camera.updateMatrixWorld();
    const seen = extent.clone().applyMatrix4(camera.matrixWorldInverse).getSize(new Vector3());
    camera.zoom =
      FILL * Math.min((2 * camera.right) / seen.x, (2 * camera.top) / seen.y, ZOOM.most);
    camera.updateProjectionMatrix();
  }

  /** In steps: the bars follow the arrow. */
  turn(right: number, down: number): void {
    this.controls.rotateLeft(right * TURN);
    this.controls.rotateUp(down * TURN);
  }

  slide(right: number, down: number): void {
    this.controls.pan(right * SLIDE, down * SLIDE);
  }

  zoom(times: number): void {
    this.controls.dollyIn(1 / times);
  }

  screen(): Screen {
    const { camera } = this;
    camera.updateMatrixWorld();
    const seen = new Vector3();
    return {
      pixelsInAMm: camera.zoom,
      show: (point) => {
        const { x, y, z } = seen.set(...point).applyMatrix4(camera.matrixWorldInverse);
        return [camera.right + x * camera.zoom, camera.top - y * camera.zoom, -z];
      },
    };
  }

  dispose(): void {
    this.controls.dispose();
  }
}
