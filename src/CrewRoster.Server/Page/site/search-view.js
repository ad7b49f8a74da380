// The controls of improve and solve, and a search's progress.
/** @import { Progress } from '../api.js' */
import { button, el, field, fill, input, part, select } from './dom.js';
import { weekly } from './roster-view.js';
import { search } from './searching.js';
import { state, step, whenChanged } from './store.js';
import { say } from './text.js';
import { setSetting } from './work.js';

const [WIDTH, HEIGHT] = [320, 56];

// The stop button outlives each report, so that a click on it is never lost.
const live = el('div', { id: 'live' });

const drawControls = whenChanged(() => [state.search !== null, state.sheet, step()?.plan.length], () => {
  fill(part('search'), state.search ? [button('stop', say('ui.stop'), () => state.search?.stop(), { className: 'main' }), live] : controls());
});

const drawProgress = whenChanged(() => [state.search], () => {
  const { queued, history = [] } = state.search ?? {};
  const now = history.at(-1);
  fill(live, now ? [
    el('p', {}, say('ui.progress', { seconds: parseFloat(now.elapsed).toFixed(1) })),
    chart(history),
  ] : el('p', {}, queued ? say('ui.queued', { position: queued }) : say('ui.searching')));
});

export function drawSearch() {
  drawControls();
  drawProgress();
}

function controls() {
  const setting = (/** @type {string} */ id) => state.work?.settings[id] ?? '';
  const choice = (/** @type {string} */ id, /** @type {[string, string][]} */ choices) => select(id, choices, setting(id), (value) => setSetting(id, value));
  const number = (/** @type {string} */ id, /** @type {string} */ placeholder) =>
    field(say(id === 'size' && weekly() ? 'ui.weeks' : `ui.${id}`), input({ id, type: 'number', min: '1', placeholder, value: setting(id) }, (value) => setSetting(id, value)));
  const seconds = (/** @type {number} */ count) => /** @type {[string, string]} */ ([count === 10 ? '' : `${count}`, say('chart.seconds', { seconds: count })]);
  return [
    el('div', { className: 'bar' },
      button('improve', say('ui.improve'), () => search(true), { className: 'main', disabled: step() === undefined }),
      !weekly() && field(say('fact.guard'), choice('guard', [['', say('guard.rhythm')], ['GUARD_PATTERN', say('guard.pattern')], ['GUARD_STRAIN', say('guard.strain')]])),
      number('max-changes', say('ui.any')),
      field(say('ui.time'), choice('seconds', [2, 10, 60, 300].map(seconds)))),
    (step()?.plan.length ?? 0) > 1 && Object.assign(choice('trade', [['', say('ui.no-trading')], ['yes', say('ui.trading')]]), { ariaLabel: say('ui.groups') }),
    el('div', { className: 'bar' }, button('solve', say('ui.solve'), () => search(false)), number('size', say('ui.as-now')), number('groups', say('ui.as-now'))),
  ];
}

/**
 * The penalty as a solid line, and the bound as a dashed one.
 * @param {Progress[]} history
 */
function chart(history) {
  const canvas = el('canvas', { width: WIDTH, height: HEIGHT, role: 'img', ariaLabel: say('chart.label') });
  const [pen, last] = [canvas.getContext('2d'), history.at(-1)];
  const [top, bottom] = [history[0]?.bestPenalty ?? 1, Math.min(...history.map((point) => point.lowerBound || point.bestPenalty))];
  for (const key of /** @type {const} */ (['bestPenalty', 'lowerBound'])) {
    pen?.beginPath();
    pen?.setLineDash(key === 'lowerBound' ? [4, 3] : []);
    for (const point of history.filter((each) => each[key])) {
      pen?.lineTo((WIDTH * parseFloat(point.elapsed)) / (parseFloat(last?.elapsed ?? '') || 1), 2 + ((HEIGHT - 4) * (top - (point[key] ?? 0))) / (top - bottom || 1));
    }
    pen?.stroke();
  }
  return canvas;
}
