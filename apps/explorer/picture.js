// The diagram as one SVG element that needs no style sheet, so the screen and a saved file are alike.
import { MARGIN } from './camera.js';
import { svg } from './dom.js';
import { curve, markSize, outline, Paths, tenths } from './shapes.js';

/** @typedef {import('./lattice.js').Ring} Ring */
/** @typedef {import('./camera.js').Camera} Camera */
/** @typedef {import('./layout.js').Layout} Layout */
/** @typedef {'faded' | 'plain' | 'below' | 'above' | 'chosen'} Role */
/** @typedef {{roleOf: (ring: Ring) => Role, colour: (name: string) => string, chosen?: Ring}} Look */

/** More edges than this on one screen say nothing. */
const MOST_EDGES = 900;

/** @type {WeakMap<object, import('./layout.js').Edge[]>} */
const litEdgesByLook = new WeakMap();

/** They stay the same while the view is moved. @param {Layout} layout @param {Look['roleOf']} roleOf @param {Ring} [chosen] */
function litEdges(layout, roleOf, chosen) {
  const edges = litEdgesByLook.get(roleOf) ??
    (chosen ? layout.edges.filter(({ lower, upper }) => roleOf(lower) !== 'faded' && roleOf(upper) !== 'faded') : []);
  litEdgesByLook.set(roleOf, edges);
  return edges;
}

/** All edges if there is room; else those among the lit rings, or else those at the chosen one. @param {Layout} layout @param {Camera} camera @param {Look} look */
function drawEdges(layout, camera, { roleOf, colour, chosen }) {
  /** @param {import('./layout.js').Edge} edge @returns {Role} */
  const roleOfEdge = ({ lower, upper }) => {
    const [low, high] = [roleOf(lower), roleOf(upper)];
    if (low === 'faded' || high === 'faded' || (low === 'below' && high === 'above')) return 'faded';
    return low === 'chosen' ? high : low;
  };
  let edges = [];
  for (const edge of layout.edges) {
    const { route } = edge;
    if (layout.edges.length > MOST_EDGES && !camera.shows(route[0], 40) && !camera.shows(route[route.length - 1], 40)) continue;
    if (edges.push(edge) > MOST_EDGES) break;
  }
  const hasAll = edges.length <= MOST_EDGES;
  if (!hasAll) edges = litEdges(layout, roleOf, chosen).filter((edge) => roleOfEdge(edge) !== 'faded');
  if (!hasAll && edges.length > MOST_EDGES / 3) edges = edges.filter(({ lower, upper }) => lower === chosen || upper === chosen);
  const paths = new Paths();
  for (const edge of edges) {
    const isInBackground = edges.length > 120 && edge.lower !== chosen && edge.upper !== chosen;
    paths.add(`${roleOfEdge(edge)} ${isInBackground ? 0.5 : 1}`, curve(edge, camera));
  }
  const elements = paths.elements((style) => {
    const role = style.split(' ')[0];
    const weight = Number(style.split(' ')[1]);
    const isLit = role === 'below' || role === 'above';
    return {
      class: `edges ${role}`, fill: 'none', stroke: colour(isLit ? role : 'edge'), 'stroke-width': weight * (isLit ? 1.7 : 1.1),
      'stroke-dasharray': role === 'above' ? '5 3' : 'none', opacity: role === 'faded' ? 0.3 : isLit ? weight : 0.9,
    };
  });
  return { elements, hasAll };
}

/** @param {string} text @param {number} room in pixels */
function shortened(text, room) {
  const letters = Math.floor(room / 5.6);
  return text.length > letters ? `${text.slice(0, letters - 1)}…` : text;
}

/** @param {Layout} layout @param {Camera} camera @param {Look} look */
function drawRings(layout, camera, { roleOf, colour, chosen }) {
  const paths = new Paths();
  /** @type {SVGElement[]} */
  const texts = [];
  /** @param {Ring} ring @param {number} x @param {number} y @param {ReturnType<typeof markSize>} size */
  const label = (ring, x, y, { w, lines }) => {
    const fill = colour(ring === chosen ? 'paper' : 'ink');
    const common = { x: tenths(x), fill, opacity: roleOf(ring) === 'faded' ? 0.55 : 1 };
    const id = svg('tspan', { 'font-weight': 700, 'data-ring': ring.id }, [String(ring.id)]);
    if (lines === 1) return [svg('text', { ...common, y: y + 3.7, 'font-size': ring.id > 999 && w < 18 ? 9 : 10.5 }, [id])];
    return [svg('text', { ...common, y: y - 2 }, [id, ` ${shortened(ring.label[0], 2 * w - 7 * String(ring.id).length - 8)}`]),
      svg('text', { ...common, y: y + 11 }, [shortened(ring.label[1] ?? '', 2 * w - 8)])];
  };
  const size = markSize(camera);
  for (const row of layout.rows) {
    // Marks that are too thin to tell apart become one bar for each stretch of a style.
    /** @type {Map<string, number[]>} */
    const bars = new Map();
    for (const place of row) {
      if (!place.ring || place.ring === chosen || !camera.shows(place, size.w)) continue;
      const [ring, x, y] = [place.ring, camera.x(place), camera.y(place)];
      const isPointed = ring.schurian === false;
      const style = `${roleOf(ring)} ${ring.symmetric ? 'shade' : 'paper'} ${isPointed}`;
      if (camera.xStep < 3 && !isPointed) {
        const ends = bars.get(style) ?? [];
        bars.set(style, ends);
        if (x - (ends.at(-1) ?? -9) < camera.xStep + 1) ends[ends.length - 1] = x; else ends.push(x, x);
        continue;
      }
      paths.add(style, outline(x, y, size.w, size.h, isPointed));
      if (size.lines > 0) texts.push(...label(ring, x, y, size));
    }
    const top = tenths(camera.y(row[0]) - size.h);
    for (const [style, ends] of bars) {
      for (let i = 0; i < ends.length; i += 2)
        paths.add(style, `M${tenths(ends[i] - size.w)} ${top}H${tenths(ends[i + 1] + size.w)}v${2 * size.h}H${tenths(ends[i] - size.w)}z`);
    }
  }
  const marks = paths.elements((style) => {
    const [role, fill, pointed] = style.split(' ');
    const isLit = role === 'below' || role === 'above';
    const stroke = colour(isLit ? role : pointed === 'true' ? 'ink' : 'soft');
    const isThin = size.w < 2.5 && pointed === 'false';
    return {
      class: `rings ${role}`, stroke: isThin ? 'none' : stroke,
      fill: size.lines === 0 && (fill === 'shade' || (isThin && isLit)) ? stroke : colour(isThin ? 'shade' : fill),
      'stroke-width': isLit || pointed === 'true' ? 1.6 : 0.9, 'stroke-opacity': role === 'faded' ? 0.3 : 1,
      'fill-opacity': role === 'faded' && (size.lines === 0 || fill === 'shade') ? 0.3 : 1,
    };
  });
  const place = chosen && layout.places.get(chosen);
  if (!chosen || !place) return [...marks, ...texts];
  const own = size.lines > 0 ? size : { w: 21, h: 9, lines: 1 };
  const [x, y] = [camera.x(place), camera.y(place)];
  return [...marks, ...texts, svg('path', { d: outline(x, y, own.w + 1, own.h + 1, chosen.schurian === false), fill: colour('ink') }), ...label(chosen, x, y, own)];
}

/** The ranks and the legend. @param {Layout} layout @param {Camera} camera @param {Look} look @param {boolean} hasAllEdges */
function drawFrame(layout, camera, { colour, chosen }, hasAllEdges) {
  const foot = camera.height - MARGIN.foot;
  const soft = { fill: colour('soft') };
  const parts = [svg('rect', { width: MARGIN.left - 8, height: camera.height, fill: colour('paper') })];
  layout.ranks.forEach((rank, row) => {
    const y = camera.y({ row });
    if (row % Math.ceil(14 / camera.yStep) !== 0 || y < 0 || y > foot) return;
    parts.push(svg('text', { x: MARGIN.left - 14, y: tenths(y + 4), 'text-anchor': 'end', ...soft }, [String(rank)]));
    const places = layout.rows[row];
    if (hasAllEdges || chosen || camera.zoom > 1) return;
    const x = tenths(camera.x(places[places.length - 1]) + 8);
    parts.push(svg('text', { x, y: tenths(y + 3.5), 'text-anchor': 'start', 'font-size': 10, ...soft }, [String(places.length)]));
  });
  const legend = ['Filled: symmetric', 'pointed: non-Schurian'];
  if (markSize(camera).lines === 2) legend.push('second line: |Aut|');
  if (chosen) legend.push('solid edges: below', 'dashed: above');
  if (!hasAllEdges) legend.push(chosen ? 'zoom in for all edges' : 'choose a ring, or zoom in, for edges');
  const text = legend.join(' · ');
  parts.push(svg('rect', { y: foot + 4, width: camera.width, height: MARGIN.foot, fill: colour('paper') }),
    svg('text', { x: MARGIN.left - 14, y: foot + 19, 'text-anchor': 'end', ...soft }, ['rank']),
    svg('text', { x: MARGIN.left + 8, y: foot + 19, 'text-anchor': 'start', ...soft }, [shortened(text, camera.width - MARGIN.left)]));
  return parts;
}

/** @param {Layout} layout @param {Camera} camera @param {Look} look */
export function drawPicture(layout, camera, look) {
  const { width, height } = camera;
  const edges = drawEdges(layout, camera, look);
  return svg('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': 'system-ui, sans-serif', 'font-size': 11, 'text-anchor': 'middle' },
    [svg('rect', { width, height, fill: look.colour('paper') }), ...edges.elements,
      ...drawRings(layout, camera, look), ...drawFrame(layout, camera, look, edges.hasAll)]);
}
