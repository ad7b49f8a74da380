// Draws a plan as cells. Only cells that differ from the last drawing are touched, so an edit costs little at any size.
/** @import { Cell } from './plan.js' */
import { el, fill } from './dom.js';
import { clock, say, term, weekday } from './text.js';

/**
 * @typedef {object} Marks
 * @property {number} day From 0.
 * @property {boolean} [changed]
 * @property {boolean} [pinned]
 * @property {number} [soft] Violations that begin at it.
 * @property {number} [hard]
 * @property {string[]} [states] Such as selected or held.
 */

/** @typedef {{ title: string, cells: (Cell & Marks)[] }} Block */
/** @typedef {{ weekly: boolean, fromSunday: boolean, columns: number, classes: string[], editable: boolean }} Layout */

const USUAL_TINTS = new Map([['day', 0], ['overnight', 1], ['day-standby', 2], ['overnight-standby', 3]]);
const TINTS = 8;

/** @type {WeakMap<Element, string>} */
const drawnAs = new WeakMap();

/**
 * @param {string} className
 * @param {string[]} classes All of the sheet's.
 */
export const tintOf = (className, classes) => `tint-${USUAL_TINTS.get(className) ?? (USUAL_TINTS.size + classes.indexOf(className)) % TINTS}`;

/**
 * @param {HTMLElement} container
 * @param {Block[]} blocks
 * @param {Layout} layout
 */
export function drawGrid(container, blocks, layout) {
  const shape = JSON.stringify([layout, document.documentElement.lang, blocks.map((block) => block.cells.length)]);
  if (drawnAs.get(container) !== shape) {
    drawnAs.set(container, shape);
    fill(container, blocks.map((block, line) => frame(block, line, layout)));
  }
  for (const [line, block] of blocks.entries()) {
    const section = container.children[line];
    const [title, cells] = [section?.querySelector('h3'), section?.querySelectorAll('.cell') ?? []];
    if (title && title.textContent !== block.title) {
      title.textContent = block.title;
    }
    for (const element of /** @type {Iterable<HTMLElement>} */ (cells)) {
      const cell = block.cells[Number(element.dataset.day)];
      const look = cell ? [cell.item?.key, cell.item?.id, cell.item?.class, cell.item?.on, cell.item?.off, cell.continues, cell.day, cell.changed, cell.pinned, cell.soft, cell.hard, cell.states].join() : '';
      if (cell && drawnAs.get(element) !== look) {
        drawnAs.set(element, look);
        drawCell(element, cell, layout);
      }
    }
  }
}

/**
 * @param {Block} block
 * @param {number} line
 * @param {Layout} layout
 */
function frame({ cells }, line, { weekly, fromSunday, columns, editable }) {
  // Day 1 of a week roster is a Monday, so a grid from Sunday opens with the last day.
  const dayAt = (/** @type {number} */ position) => (position + (fromSunday ? cells.length - 1 : 0)) % cells.length;
  const grid = el('div', { className: weekly ? 'grid weeks' : 'grid days' },
    weekly ? [el('span'), ...Array.from({ length: 7 }, (_, position) => el('span', { className: 'weekday' }, weekday(dayAt(position))))] : [],
    cells.flatMap((_, position) => {
      const cell = el('div', { className: 'cell', draggable: editable, role: editable ? 'button' : 'img' });
      Object.assign(cell.dataset, { line, day: dayAt(position) });
      return weekly && position % 7 === 0 ? [el('span', { className: 'week' }, `${position / 7 + 1}`), cell] : [cell];
    }));
  grid.style.setProperty('--columns', `${columns}`);
  return el('section', {}, el('h3'), grid);
}

/**
 * @param {HTMLElement} element
 * @param {Cell & Marks} cell
 * @param {Layout} layout
 */
function drawCell(element, { item, continues, day, changed, pinned, soft, hard, states = [] }, { weekly, classes, editable }) {
  const times = item?.on === undefined || item.off === undefined ? '' : `${clock(item.on)}–${clock(item.off)}`;
  const kind = item ? [tintOf(item.class, classes), continues && 'continues'] : ['rest'];
  element.className = ['cell', ...kind, changed && 'changed', hard && 'illegal', ...states].filter(Boolean).join(' ');
  if (editable) {
    element.tabIndex = states.includes('stop') ? 0 : -1;
  }
  element.ariaLabel = [
    dayName(day, weekly),
    item ? (continues ? say('ui.continues', { id: item.id }) : `${item.id}, ${term(item.class)} ${times}`) : say('term.rest'),
    hard && say('ui.hard-count', { count: hard }), soft && say('ui.soft-count', { count: soft }), pinned && say('ui.pinned'), changed && say('legend.changed'),
  ].filter(Boolean).join(', ');
  element.title = element.ariaLabel;
  fill(element,
    el('span', { className: 'corner' }, weekly ? '' : `${day + 1} `, item && !continues && el('b', {}, item.letter)),
    el('span', { className: 'marks' }, !!hard && el('span', { className: 'hard' }, '✖'), !!soft && el('span', { className: 'soft' }, `▲${soft > 1 ? soft : ''}`)),
    pinned && el('span', { className: 'pin' }, '◆'),
    el('span', { className: 'id' }, item ? (continues ? '~' : item.id) : say('ui.rest-mark')),
    el('span', { className: 'times' }, continues ? '' : times));
}

/**
 * @param {number} day From 0.
 * @param {boolean} weekly
 */
export const dayName = (day, weekly) =>
  weekly ? say('ui.week-day', { week: Math.floor(day / 7) + 1, weekday: weekday(day) }) : say('ui.day', { day: day + 1 });
