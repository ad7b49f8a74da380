// The page's whole state. Views are drawn from it, and the part that is the planner's work is saved as it changes.
/** @import { Answer, ImportRequest, Profile, Progress, Result, Sheet, Site } from '../api.js' */
/** @import { Plan } from './plan.js' */
/** @import { Spot } from './edits.js' */
/** @import { Trouble } from './api.js' */

/** @typedef {{ plan: Plan, pinned: string[] }} Step */

/** @typedef {{ stop: () => void, queued?: number, history: Progress[], plan: Plan | null }} Search */

/**
 * @typedef {object} Work What a reload must not lose.
 * @property {Step[]} steps Every plan so far, for undo and redo. Empty for a list of duties with no order yet.
 * @property {number} at The step that is shown.
 * @property {Plan} inUse
 * @property {Profile} profile
 * @property {Record<string, string>} settings The choices in the forms, by the id of their control.
 */

export const state = {
  /** @type {Site} */
  site: { languages: [], profiles: [], columns: [], samples: [] },
  /** @type {ImportRequest | null} The files, and how to read them. */
  source: null,
  /** @type {string[]} Why the source was refused. */
  faults: [],
  /** @type {Sheet | null} */
  sheet: null,
  /** @type {Work | null} */
  work: null,
  /** @type {{ plan: Plan, answer: Answer } | null} The latest score, which may be of an earlier plan. */
  scored: null,
  /** @type {Answer | null} */
  scoredInUse: null,
  /** @type {Search | null} */
  search: null,
  /** @type {{ plan: Plan, profile: Profile, result: Result } | null} The last search's result, which speaks for that plan alone. */
  found: null,
  /** @type {{ trouble: Trouble | 'note', lines: string[] } | null} */
  notice: null,
  tab: 'roster',
  /** @type {{ line: number, day: number } | null} */
  selected: null,
  /** @type {Spot | null} What is being dragged, or was picked up by keyboard. */
  held: null,
};

/** @type {(() => void)[]} */
const views = [];

/** @param {...(() => void)} draws */
export const watch = (...draws) => views.push(...draws);

/** @param {Partial<typeof state>} changes */
export function update(changes = {}) {
  Object.assign(state, changes);
  views.forEach((draw) => draw());
}

export const step = () => state.work?.steps[state.work.at];

/** The score of the plan that is shown, once it has come. */
export const answer = () => (state.scored && state.scored.plan === step()?.plan && !state.search ? state.scored.answer : null);

/** The score to draw. The last one stands in for the moment that the next is on its way, so that nothing flickers. */
export const shownAnswer = () => answer() ?? (state.search || state.notice ? null : (state.scored?.answer ?? null));

/**
 * Draws a view only when something that it shows is another object, so that typing in it is never interrupted.
 * @param {() => unknown[]} inputs
 * @param {() => void} draw
 */
export function whenChanged(inputs, draw) {
  /** @type {unknown[]} */
  let last = [];
  return () => {
    const now = [document.documentElement.lang, ...inputs()];
    if (now.some((value, i) => value !== last[i])) {
      last = now;
      draw();
    }
  };
}
