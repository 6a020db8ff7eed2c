// The outlines of rings and edges, as SVG paths.
import { svg } from './dom.js';

/** @typedef {import('./camera.js').Camera} Camera */

/** Many shapes of one style make one path, which keeps a large diagram quick. */
export class Paths {
  /** @type {Map<string, string[]>} */
  byStyle = new Map();

  /** @param {string} style @param {string} shape */
  add(style, shape) {
    const shapes = this.byStyle.get(style);
    if (shapes) shapes.push(shape); else this.byStyle.set(style, [shape]);
  }

  /** The faded ones lie underneath, and the pointed ones on top. @param {(style: string) => import('./dom.js').Attributes} attributesOf */
  elements(attributesOf) {
    /** @param {string} style */
    const height = (style) => 2 * Number(style.endsWith('true')) + Number(style.includes('shade')) - 4 * Number(style.startsWith('faded'));
    return [...this.byStyle].sort(([a], [b]) => height(a) - height(b))
      .map(([style, shapes]) => svg('path', { d: shapes.join(''), ...attributesOf(style) }));
  }
}

/** @param {number} value */
export const tenths = (value) => Math.round(value * 10) / 10;

/** The half sizes of a ring's mark, and how many lines of text it has room for. @param {Camera} camera */
export function markSize({ xStep, yStep }) {
  if (xStep >= 96 && yStep >= 44) return { w: Math.min(70, xStep / 2 - 5), h: 16, lines: 2 };
  if (xStep >= 28 && yStep >= 19) return { w: Math.min(20, xStep / 2 - 2), h: 8.5, lines: 1 };
  const h = tenths(Math.max(1, Math.min(5, yStep * 0.34)));
  return { w: tenths(Math.max(0.5, Math.min(h, xStep * 0.4))), h, lines: 0 };
}

/** A rounded box, or a pointed one. @param {number} x @param {number} y @param {number} w @param {number} h @param {boolean} pointed */
export function outline(x, y, w, h, pointed) {
  const r = Math.min(w, h, 8);
  const flat = 2 * (w - r);
  if (pointed) return `M${tenths(x - w - 2)} ${tenths(y)}l${r + 2} ${-h}h${flat}l${r + 2} ${h}l${-r - 2} ${h}h${-flat}z`;
  if (w < 2.5) return `M${tenths(x - w)} ${tenths(y - h)}h${2 * w}v${2 * h}h${-2 * w}z`;
  const arc = `a${r} ${r} 0 0 1`;
  return `M${tenths(x - w + r)} ${tenths(y - h)}h${flat}${arc} ${r} ${r}v${2 * (h - r)}${arc} ${-r} ${r}h${-flat}${arc} ${-r} ${-r}v${2 * (r - h)}${arc} ${r} ${-r}z`;
}

/** @param {import('./layout.js').Edge} edge @param {Camera} camera */
export function curve({ route }, camera) {
  const points = route.map((place) => [tenths(camera.x(place)), tenths(camera.y(place))]);
  let path = `M${points[0].join(' ')}`;
  for (let i = 1; i + 1 < points.length; i++) {
    /** @param {number} j */
    const halfway = (j) => points[i].map((value, k) => (value + points[j][k]) / 2).join(' ');
    path += `L${halfway(i - 1)}Q${points[i].join(' ')} ${halfway(i + 1)}`;
  }
  return `${path}L${points[points.length - 1].join(' ')}`;
}
