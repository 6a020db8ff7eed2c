// Which part of a layout is on the screen, and how large.

/** @typedef {import('./layout.js').Place} Place */

/** In pixels: the ranks stand at the left, their sizes at the right, and the legend at the foot. */
export const MARGIN = { left: 54, right: 30, foot: 30 };
const MOST_X_STEP = 190;
const MOST_Y_STEP = 84;

export class Camera {
  /** @param {import('./layout.js').Layout} layout @param {number} width @param {number} height */
  constructor(layout, width, height) {
    this.width = width;
    this.height = height;
    this.columns = layout.width + 1.2;
    this.rows = layout.rows.length;
    this.fitX = Math.min(MOST_X_STEP, Math.max(40, width - MARGIN.left - MARGIN.right) / this.columns);
    this.fitY = Math.min(MOST_Y_STEP, Math.max(40, height - MARGIN.foot - 8) / this.rows);
    this.zoom = 1;
    this.xStep = this.fitX;
    this.yStep = this.fitY;
    /** The point of the layout in the middle of the screen. */
    this.centre = { x: layout.width / 2, row: (this.rows - 1) / 2 };
  }

  /** Where rows are crowded they grow first, and they stop once they have room for a label. @param {number} zoom */
  setZoom(zoom) {
    this.zoom = zoom;
    this.xStep = Math.min(MOST_X_STEP, this.fitX * zoom);
    this.yStep = Math.min(MOST_Y_STEP, Math.max(this.fitY * Math.sqrt(zoom), Math.min(this.fitY * zoom, this.xStep)));
  }

  /** @param {{x: number}} place */
  x(place) { return (this.width + MARGIN.left - MARGIN.right) / 2 + (place.x - this.centre.x) * this.xStep; }

  /** @param {{row: number}} place */
  y(place) { return (this.height - MARGIN.foot) / 2 - (place.row - this.centre.row) * this.yStep; }

  /** @param {number} x @param {number} y */
  pointAt(x, y) {
    return { x: (x - this.x({ x: 0 })) / this.xStep, row: (this.y({ row: 0 }) - y) / this.yStep };
  }

  /** The layout cannot be lost off the screen. @param {number} dx @param {number} dy */
  pan(dx, dy) {
    this.centre.x = Math.max(-1, Math.min(this.columns, this.centre.x - dx / this.xStep));
    this.centre.row = Math.max(-1, Math.min(this.rows, this.centre.row + dy / this.yStep));
  }

  /** Keeps the point under x, y in its place. @param {number} factor @param {number} x @param {number} y */
  magnify(factor, x = this.width / 2, y = this.height / 2) {
    const point = this.pointAt(x, y);
    const most = Math.max(MOST_X_STEP / this.fitX, MOST_Y_STEP / this.fitY);
    this.setZoom(Math.max(0.5, Math.min(most, this.zoom * factor)));
    this.pan(x - this.x(point), y - this.y(point));
  }

  /** @param {Place} place @param {number} slack */
  shows(place, slack = 0) {
    const x = this.x(place);
    const y = this.y(place);
    return x > MARGIN.left - slack && x < this.width + slack && y > -slack && y < this.height - MARGIN.foot + slack;
  }
}
