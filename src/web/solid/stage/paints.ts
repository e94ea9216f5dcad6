// What steel and concrete are painted with.
import {
  Color,
  DoubleSide,
  LineBasicMaterial,
  MeshBasicMaterial,
  ShaderMaterial,
  type Plane,
} from 'three';
import { remembered } from '../../../common/memory.js';
import { HIGHLIGHT } from '../look.js';

/** From afar a bar is thinner than a pixel, and would be lost: it is swelled to this many. */
const THINNEST = { usual: 0.9, chosen: 2.6 };
/** How much of its colour a bar keeps while others are chosen. */
const FADED = 0.42;

const SWELL = `
  attribute float radius;
  uniform float thinnest, mmInAPixel;
  varying vec3 facing;
  void main() {
    float swelling = max(thinnest * mmInAPixel / 2.0 - radius, 0.0);
    vec4 point = instanceMatrix * vec4(position + normal * swelling, 1.0);
    facing = normalMatrix * normal;
    gl_Position = projectionMatrix * modelViewMatrix * point;
  }`;

/** It is lit from over the left shoulder, with dark sides that part it from the bars behind. */
const SHADE = `
  uniform vec3 colour;
  uniform float strength;
  varying vec3 facing;
  void main() {
    vec3 way = normalize(facing);
    float light = max(dot(way, normalize(vec3(-0.3, 0.5, 0.8))), 0.0);
    vec3 lit = colour * (0.4 + 0.35 * abs(way.z) + 0.45 * light) + 0.25 * pow(light, 24.0);
    gl_FragColor = vec4(mix(vec3(1.0), lit, strength), 1.0);
  }`;

export class Paints {
  /** Every steel paint reads this one figure. */
  readonly mmInAPixel = { value: 1 };
  readonly concrete = new MeshBasicMaterial({
    color: '#6f8296',
    opacity: 0.055,
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  });
  readonly edges = new LineBasicMaterial({ color: '#6f8296', opacity: 0.55, transparent: true });
  private readonly steels = new Map<string, ShaderMaterial>();

  steel(colour: string, isFaded: boolean): ShaderMaterial {
    return remembered(this.steels, `${colour} ${isFaded}`, () => {
      const uniforms = {
        colour: { value: new Color(colour).convertLinearToSRGB() },
        strength: { value: isFaded ? FADED : 1 },
        thinnest: { value: colour === HIGHLIGHT ? THINNEST.chosen : THINNEST.usual },
        mmInAPixel: this.mmInAPixel,
      };
      return new ShaderMaterial({ uniforms, vertexShader: SWELL, fragmentShader: SHADE });
    });
  }

  cutConcreteAt(planes: Plane[]): void {
    this.concrete.clippingPlanes = planes;
    this.edges.clippingPlanes = planes;
  }

  dispose(): void {
    for (const paint of [this.concrete, this.edges, ...this.steels.values()]) paint.dispose();
  }
}
