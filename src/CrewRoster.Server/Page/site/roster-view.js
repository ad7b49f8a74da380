// The roster that is being worked on, with its legend.
/** @import { Violation } from '../api.js' */
/** @import { Line, Plan } from './plan.js' */
/** @import { Layout } from './grid.js' */
import { lineUp } from './changes.js';
import { el, fill, part } from './dom.js';
import { pinOf } from './edits.js';
import { drawGrid, tintOf } from './grid.js';
import { cellsOf, groupsOf, isWeekly } from './plan.js';
import { shownAnswer, state, step, whenChanged } from './store.js';
import { points, say, term } from './text.js';

export const DAYS_IN_A_ROW = 14;

/** @type {WeakMap<Line, boolean[]>} A line never changes, and is drawn again at each key. */
const changes = new WeakMap();

export const shownPlan = () => state.search?.plan ?? step()?.plan ?? [];

export const weekly = () => state.sheet !== null && isWeekly(state.sheet);

/**
 * @param {Plan} plan
 * @returns {Layout}
 */
export const layoutOf = (plan) => ({
  weekly: weekly(),
  fromSunday: weekly() && state.sheet?.depot?.weekStarts === 'WEEKDAY_SUNDAY',
  columns: weekly() ? 7 : DAYS_IN_A_ROW,
  classes: [...classesOf(plan).keys()],
  editable: true,
});

/**
 * @param {string} name
 * @returns {Violation[]}
 */
export function violationsOf(name) {
  const scored = shownAnswer();
  const groups = scored ? groupsOf(scored) : [];
  return (groups.length === 1 ? groups[0] : groups.find((group) => group.name === name))?.evaluation.violations ?? [];
}

/**
 * Whether what is held may go to a day. A duty of a week roster keeps its weekday, and its week within the step.
 * @param {number} day
 */
export const mayDropOn = (day) => !weekly() || state.held === null || (state.held.place - day) % (7 * (state.sheet?.depot?.step ?? 1)) === 0;

export const drawRoster = whenChanged(() => [shownPlan(), step(), shownAnswer(), state.selected, state.held, state.tab], () => {
  const plan = shownPlan();
  if (state.tab !== 'roster') {
    return;
  }
  const [pinned, isWeeks, scored] = [new Set(step()?.pinned), weekly(), shownAnswer()];
  const stop = state.selected && plan[state.selected.line] ? state.selected : { line: 0, day: 0 };
  const blocks = plan.map((line, index) => {
    const changed = changesOf(line);
    const broken = Map.groupBy(violationsOf(line.name), (violation) => violation.day - 1);
    const cells = cellsOf(line).map((cell, day) => {
      const hard = broken.get(day)?.filter((violation) => violation.hard).length ?? 0;
      const here = stop.line === index && stop.day === day;
      const held = state.held?.line === index && state.held.place === cell.place;
      return Object.assign(cell, {
        day, hard, soft: (broken.get(day)?.length ?? 0) - hard, changed: changed[day],
        pinned: !cell.continues && pinned.has(pinOf(plan, { line: index, place: cell.place }, isWeeks) ?? ''),
        states: [here && 'stop', here && state.selected && 'selected', held && 'held', isWeeks && !mayDropOn(day) && 'barred'].filter((name) => typeof name === 'string'),
      });
    });
    const own = scored?.groups.find((group) => group.name === line.name)?.evaluation;
    const name = plan.length > 1 ? say('group-name', { name: line.name }) : '';
    return { title: own ? `${name} · ${say('ui.group-score', { crews: own.crews, penalty: points(own.penalty) })}` : name, cells };
  });
  drawGrid(part('roster'), blocks, layoutOf(plan));
});

export const drawLegend = whenChanged(() => [step()?.plan], () => {
  const classes = classesOf(step()?.plan ?? []);
  const entry = (/** @type {string} */ className, /** @type {string} */ mark, /** @type {string} */ label) =>
    el('span', {}, el('span', { className: `swatch ${className}` }, mark), label);
  fill(part('legend'), classes.size === 0 ? el('p', {}, say('ui.no-order')) : [
    ...[...classes].map(([name, letter]) => entry(tintOf(name, [...classes.keys()]), letter, term(name))),
    entry('rest', say('ui.rest-mark'), say('term.rest')), entry('hard', '✖', say('ui.hard-broken')), entry('soft', '▲', say('ui.soft-broken')),
    entry('pin', '◆', say('ui.pinned')), entry('changed', '', say('legend.changed')),
  ]);
});

/** @param {Line} line */
function changesOf(line) {
  const changed = changes.get(line) ?? lineUp(line, state.work?.inUse.find((old) => old.name === line.name), weekly()).changed;
  changes.set(line, changed);
  return changed;
}

/** @param {Plan} plan */
function classesOf(plan) {
  const letters = new Map(plan.flatMap((line) => line.items).flatMap((item) => (item ? [[item.class, item.letter]] : [])));
  return new Map([...letters].toSorted(([a], [b]) => a.localeCompare(b)));
}
