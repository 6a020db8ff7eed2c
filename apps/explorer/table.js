// The rings as a table that sorts by any column and grows on request.
import { html, ringLink } from './dom.js';
import { propertiesOf, rankOf } from './lattice.js';

/** @typedef {import('./lattice.js').Ring} Ring */
/** @typedef {{name: string, key: (ring: Ring) => string, cell?: (ring: Ring) => Node | string, isText?: boolean}} Column */

const ROWS_AT_ONCE = 200;

/** @param {Ring} sample @returns {Column[]} */
function columnsLike(sample) {
  /** @type {Column[]} */
  const columns = [{ name: 'id', key: (ring) => String(ring.id), cell: (ring) => ringLink(ring.id) },
    { name: 'rank', key: (ring) => String(rankOf(ring)) },
    { name: 'construction', key: (ring) => ring.label[0], isText: true }];
  if (sample.aut_order) {
    columns.push({ name: '|Aut|', key: (ring) => ring.aut_order ?? '', cell: (ring) => ring.label[1] ?? '' },
      { name: 'index', key: (ring) => String(ring.index) });
  }
  for (const name of Object.keys(sample.shares ?? {})) columns.push({ name, key: (ring) => ring.shares?.[name] ?? '' });
  return [...columns, { name: 'properties', key: (ring) => propertiesOf(ring).join(', '), isText: true }];
}

export class RingTable {
  /** @param {HTMLElement} box @param {Ring} sample */
  constructor(box, sample) {
    this.box = box;
    this.columns = columnsLike(sample);
    this.sorted = this.columns[0];
    this.direction = 1;
    this.rows = ROWS_AT_ONCE;
  }

  /** @param {Ring[]} rings @param {Ring} [chosen] */
  show(rings, chosen) {
    // Numbers are compared as strings of digits, since they may be of any size.
    const keyed = rings.map((ring) => ({ ring, key: this.sorted.key(ring) }));
    keyed.sort(({ key: a }, { key: b }) =>
      this.direction * ((this.sorted.isText ? 0 : a.length - b.length) || Number(a > b) - Number(a < b)));
    const rows = keyed.slice(0, this.rows).map(({ ring }) => html('tr', ring === chosen ? { 'aria-current': 'true' } : {},
      this.columns.map(({ key, cell, isText }) => html('td', { class: isText ? 'text' : 'number' }, [(cell ?? key)(ring)]))));
    const headings = this.columns.map((column, i) => {
      const isSorted = column === this.sorted;
      const button = html('button', { type: 'button' }, [column.name, isSorted ? (this.direction > 0 ? ' ▲' : ' ▼') : '']);
      button.addEventListener('click', () => {
        [this.sorted, this.direction] = [column, isSorted ? -this.direction : 1];
        this.show(rings, chosen);
        this.box.querySelectorAll('button')[i].focus();
      });
      return html('th', isSorted ? { 'aria-sort': this.direction > 0 ? 'ascending' : 'descending' } : {}, [button]);
    });
    const more = html('button', { type: 'button' }, [`Show more (${rings.length - rows.length} left)`]);
    more.addEventListener('click', () => {
      this.rows *= 2;
      this.show(rings, chosen);
      this.box.querySelectorAll('a')[rows.length].focus();
    });
    this.box.replaceChildren(html('table', {}, [html('thead', {}, [html('tr', {}, headings)]), html('tbody', {}, rows)]),
      rows.length < rings.length ? more : '');
  }
}
