// The roster in use beside the one on the page.
import { lineUp } from './changes.js';
import { el, fill, part } from './dom.js';
import { drawGrid } from './grid.js';
import { cellsOf } from './plan.js';
import { layoutOf, shownPlan, weekly } from './roster-view.js';
import { state, whenChanged } from './store.js';
import { say } from './text.js';

const [summary, inUseTitle, nowTitle, inUseGrid, nowGrid] = [el('p', { id: 'changed' }), el('h2'), el('h2'), el('div'), el('div')];

export const drawComparison = whenChanged(() => [state.tab, shownPlan(), state.work?.inUse], () => {
  if (state.tab !== 'compare') {
    return;
  }
  const [plan, inUse] = [shownPlan(), state.work?.inUse ?? []];
  const pairs = plan.map((line) => ({ line, ...lineUp(line, inUse.find((old) => old.name === line.name), weekly()) }));
  const title = (/** @type {string} */ name) => (plan.length > 1 || inUse.length > 1 ? say('group-name', { name }) : '');
  const layout = { ...layoutOf(plan), columns: 7, editable: false };
  const comparable = pairs.some((pair) => pair.before.length > 0);
  drawGrid(inUseGrid, inUse.map((old) => {
    const { before = cellsOf(old).map((cell, day) => Object.assign(cell, { day })), changed = [] } = pairs.find((pair) => pair.line.name === old.name) ?? {};
    return { title: title(old.name), cells: before.map((cell, day) => Object.assign(cell, { changed: changed[day] })) };
  }), layout);
  drawGrid(nowGrid, pairs.map(({ line, changed }) =>
    ({ title: title(line.name), cells: cellsOf(line).map((cell, day) => Object.assign(cell, { day, changed: changed[day] })) })), layout);
  const cells = pairs.flatMap((pair) => pair.changed);
  summary.textContent = comparable ? say('ui.changed', { changed: cells.filter(Boolean).length, cells: cells.length }) : say('ui.not-comparable');
  inUseTitle.textContent = say('pattern.in-use');
  nowTitle.textContent = say('ui.now');
  if (!summary.isConnected) {
    fill(part('tab-compare'), summary, el('div', { className: 'side-by-side' }, inUseTitle, nowTitle, inUseGrid, nowGrid));
  }
});
