// Pans and zooms the plan, by finger, mouse or wheel, and tells a tap from a drag.
import type { RefObject, SVGAttributes } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { first, last } from '../../common/lists.js';
import { gapBetween } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { carried, fitted, toBuilding, withInView, type Camera } from './camera.js';
import { middleOf, type Box } from './geometry.js';

export interface View {
  readonly frame: RefObject<HTMLDivElement | null>;
  readonly size: Vec2;
  readonly camera: Camera;
  move(how: (camera: Camera) => Camera): void;
  zoom(factor: number): void;
  fit(): void;
  reveal(point: Vec2): void;
}

export const ZOOM_STEP = 1.5;
/** In px. A finger that moves less has tapped. */
const SLIP = 8;
/** So many px of a wheel's turn double the scale. */
const WHEEL_DOUBLING = 400;

/** In px: the height of a line of progress or of words, which may come or go between two taps. */
const PASSING_LINE = 44;

/** The size to fit the plan to, which holds still under the finger as such lines come and go. */
function useSteady(size: Vec2): Vec2 {
  const steady = useRef(size);
  const [width, height] = steady.current;
  if (size[0] !== width || Math.abs(size[1] - height) > PASSING_LINE) steady.current = size;
  return steady.current;
}

/** The whole building is in view until the user moves it. */
export function useView(extent: Box): View {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Vec2>([0, 0]);
  const [moved, setMoved] = useState<Camera>();
  useLayoutEffect(() => {
    const measure = (): void => {
      const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
      if (clientWidth > 0) setSize([clientWidth, clientHeight]);
    };
    const observer = new ResizeObserver(measure);
    if (frame.current) observer.observe(frame.current);
    measure();
    return () => observer.disconnect();
  }, []);

  const whole = fitted(extent, useSteady(size));
  const middle: Vec2 = [size[0] / 2, size[1] / 2];
  const move: View['move'] = (how) => setMoved((camera) => how(camera ?? whole));
  return {
    frame,
    size,
    camera: moved ?? whole,
    move,
    zoom: (factor) => move((camera) => carried(camera, middle, middle, factor)),
    fit: () => setMoved(undefined),
    reveal: (point) => setMoved((camera) => camera && withInView(camera, point, size)),
  };
}

/** Each is given a point of the building. */
export interface Pointing {
  tapped(point: Vec2): void;
  hovered(point: Vec2 | undefined): void;
}

function pointOf({ clientX, clientY, currentTarget }: MouseEvent): Vec2 {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return [clientX - left, clientY - top];
}

function spreadOf(fingers: readonly Vec2[]): number {
  return Math.max(gapBetween(first(fingers), last(fingers)), 1);
}

export function useGestures(view: View, pointing: Pointing): SVGAttributes<SVGSVGElement> {
  const touch = useRef({ fingers: new Map<number, Vec2>(), isDrag: false }).current;
  const { fingers } = touch;
  const lift = ({ pointerId }: PointerEvent): void => void fingers.delete(pointerId);

  const drag = (event: PointerEvent, from: Vec2): void => {
    touch.isDrag ||= gapBetween(from, pointOf(event)) > SLIP;
    if (!touch.isDrag) return;
    const before = [...fingers.values()];
    const after = [...fingers.set(event.pointerId, pointOf(event)).values()];
    const factor = spreadOf(after) / spreadOf(before);
    view.move((camera) => carried(camera, middleOf(before), middleOf(after), factor));
  };
  return {
    onPointerDown: (event) => {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      touch.isDrag = fingers.set(event.pointerId, pointOf(event)).size > 1;
    },
    onPointerMove: (event) => {
      const from = fingers.get(event.pointerId);
      if (from) drag(event, from);
      else pointing.hovered(toBuilding(view.camera, pointOf(event)));
    },
    onPointerUp: lift,
    onPointerCancel: lift,
    onPointerLeave: () => pointing.hovered(undefined),
    // Not as the finger lifts: its click would then fall on whatever the tap had opened.
    onClick: (event) => {
      if (!touch.isDrag) pointing.tapped(toBuilding(view.camera, pointOf(event)));
    },
    onWheel: (event) => {
      event.preventDefault();
      const at = pointOf(event);
      view.move((camera) => carried(camera, at, at, 2 ** (-event.deltaY / WHEEL_DOUBLING)));
    },
  };
}
