// Places for the rings: one row for each rank, and each ring near the mean of its neighbours.
import { rankOf } from './lattice.js';

/** @typedef {import('./lattice.js').Ring} Ring */

/**
 * A ring's place, or a point at which a long edge crosses a row. Rings are at least 1 apart.
 * @typedef {{ring?: Ring, x: number, row: number, width: number, neighbours: Place[]}} Place
 * @typedef {{lower: Ring, upper: Ring, route: Place[]}} Edge
 * @typedef {{ranks: number[], rows: Place[][], places: Map<Ring, Place>, edges: Edge[], width: number}} Layout
 */

/** Past this, edges run straight: leading them round the rings would make the rows too wide. */
const MOST_BENDS = 260;

/**
 * Moves the places of a row as little as keeps them apart, by pooling those that collide.
 * @param {Place[]} row
 * @param {number} spacing
 */
function separate(row, spacing) {
  row.sort((a, b) => a.x - b.x);
  /** @type {{sum: number, size: number}[]} */
  const pools = [];
  let end = 0;
  const offsets = row.map((place) => (end += place.width * spacing) - place.width * spacing / 2);
  row.forEach((place, i) => {
    const pool = { sum: place.x - offsets[i], size: 1 };
    for (let last = pools.at(-1); last && last.sum / last.size >= pool.sum / pool.size; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.size += last.size;
      pools.pop();
    }
    pools.push(pool);
  });
  let i = 0;
  for (const { sum, size } of pools) {
    for (const stop = i + size; i < stop; i++) row[i].x = sum / size + offsets[i];
  }
}

/** @param {Place[][]} rows @param {number} sweeps @param {boolean} centred */
function settle(rows, sweeps, centred) {
  const widths = rows.map((row) => row.reduce((sum, place) => sum + place.width, 0));
  const widest = Math.max(...widths);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const upwards = sweep % 2 === 0;
    for (const r of upwards ? rows.keys() : [...rows.keys()].reverse()) {
      for (const place of rows[r]) {
        // The early sweeps look to one side, which untangles; the later ones to both, which straightens.
        const guides = place.neighbours.filter((other) => sweep >= sweeps / 2 || other.row < r === upwards);
        if (guides.length > 0) place.x = guides.reduce((sum, other) => sum + other.x, 0) / guides.length;
      }
      separate(rows[r], centred ? 1 : Math.min(2.2, Math.sqrt(widest / widths[r])));
      if (centred) rows[r].forEach((place, i) => { place.x = i - (rows[r].length - 1) / 2; });
    }
  }
}

/** @param {Ring[]} rings sorted by rank @returns {Layout} */
export function layOut(rings) {
  const ranks = [...new Set(rings.map(rankOf))];
  const rowOfRank = new Map(ranks.map((rank, row) => [rank, row]));
  /** @type {Place[][]} */
  const rows = ranks.map(() => []);
  /** @param {number} row @param {Ring} [ring] */
  const addPlace = (row, ring) => {
    /** @type {Place} */
    const place = { ring, x: rows[row].length, row, width: ring ? 1 : 0.22, neighbours: [] };
    rows[row].push(place);
    return place;
  };
  const places = new Map(rings.map((ring) => [ring, addPlace(rowOfRank.get(rankOf(ring)) ?? 0, ring)]));
  /** @type {Edge[]} */
  const edges = [];
  for (const [upper, top] of places) {
    for (const lower of upper.lower) {
      const bottom = places.get(lower);
      if (bottom) edges.push({ lower, upper, route: [bottom, top] });
    }
  }
  const bends = edges.reduce((sum, { route }) => sum + route[1].row - route[0].row - 1, 0);
  for (const { route } of edges) {
    const [bottom, top] = route;
    for (let row = top.row - 1; bends <= MOST_BENDS && row > bottom.row; row--) route.splice(1, 0, addPlace(row));
    for (let i = 1; i < route.length; i++) {
      route[i].neighbours.push(route[i - 1]);
      route[i - 1].neighbours.push(route[i]);
    }
  }
  const isLarge = rings.length > 400;
  settle(rows, isLarge ? 4 : 48, isLarge);
  const left = Math.min(...rows.map((row) => row[0].x));
  for (const place of rows.flat()) place.x -= left;
  return { ranks, rows, places, edges, width: Math.max(...rows.map((row) => row[row.length - 1].x)) };
}
