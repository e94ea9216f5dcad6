// Where the bars are seen from. There is no perspective, so that a front view is an elevation.
import { Box3, OrthographicCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/examples/jsm/controls/OrbitControls.js';
import { radians } from '../../../common/numbers.js';
import type { Vec3 } from '../../../common/vectors.js';
import type { Screen } from '../picking.js';

export type Side = 'front' | 'side' | 'top' | 'corner';

/** The way from the bars to the eye. From the top, y still runs up the screen. */
const SIDES: Record<Side, Vec3> = {
  corner: [0.55, -1, 0.6],
  front: [0, -1, 0],
  side: [1, 0, 0],
  top: [0, -1e-5, 1],
};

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
  private outskirts: Vector3[] = [];
  /** Until the user moves it, it is fitted again whenever the view changes its size. */
  private isFitted = false;

  constructor(canvas: HTMLCanvasElement, moved: () => void) {
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(...SIDES.corner);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.minZoom = ZOOM.least;
    this.controls.maxZoom = ZOOM.most;
    this.controls.addEventListener('change', () => {
      this.isFitted = false;
      moved();
    });
  }

  resize(width: number, height: number): void {
    const { camera } = this;
    Object.assign(camera, { left: -width / 2, right: width / 2 });
    Object.assign(camera, { top: height / 2, bottom: -height / 2 });
    camera.updateProjectionMatrix();
    if (this.isFitted) this.fit();
  }

  /** Stands far enough back to have all of some bars in front of it, wherever it turns. */
  watch(outskirts: readonly Vec3[]): void {
    const { camera, controls } = this;
    this.outskirts = outskirts.map((point) => new Vector3(...point));
    const extent = new Box3().setFromPoints(this.outskirts);
    const back = 4 * Math.max(extent.getSize(new Vector3()).length(), 1000);
    camera.position.sub(controls.target).setLength(back).add(controls.target);
    camera.far = 2 * back;
    camera.updateProjectionMatrix();
    controls.update();
  }

  /** Fills the view, from one side or else from where it is. */
  fit(side?: Side): void {
    const { camera, controls, outskirts } = this;
    if (outskirts.length === 0) return;
    const back = camera.position.clone().sub(controls.target);
    if (side) back.copy(new Vector3(...SIDES[side]).setLength(back.length()));
    camera.position.addVectors(controls.target, back);
    controls.update();
    camera.updateMatrixWorld();
    const seen = new Box3().setFromPoints(
      outskirts.map((point) => point.clone().applyMatrix4(camera.matrixWorldInverse)),
    );
    seen.getCenter(controls.target).applyMatrix4(camera.matrixWorld);
    camera.position.addVectors(controls.target, back);
    const { x: width, y: height } = seen.getSize(new Vector3());
    const filling = Math.min((2 * camera.right) / width, (2 * camera.top) / height);
    camera.zoom = Math.min(FILL * filling, ZOOM.most);
    camera.updateProjectionMatrix();
    controls.update();
    this.isFitted = true;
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
