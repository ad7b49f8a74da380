// Changes to the planner's work. Each is saved and drawn at once, and scored by the server as soon as it can be.
/** @import { Profile } from '../api.js' */
/** @import { Plan } from './plan.js' */
/** @import { Step, Work } from './store.js' */
import { ApiError, evaluate } from './api.js';
import { rosterOf } from './plan.js';
import { saveWork } from './saved.js';
import { state, step, update } from './store.js';
import { say } from './text.js';
import { report, stillNoticed, tell } from './trouble.js';

const STEPS_KEPT = 200;

let scoring = false;
let outdated = false;

/** @param {Partial<Work>} changes */
export function change(changes) {
  if (state.work) {
    const work = { ...state.work, ...changes };
    saveWork(work).catch(() => tell([say('ui.not-saved')]));
    update({ work });
  }
}

/** @param {Partial<Step>} edit */
export function record(edit) {
  const { steps = [], at = 0 } = state.work ?? {};
  const kept = [...steps.slice(0, at + 1), { plan: [], pinned: [], ...step(), ...edit }].slice(-STEPS_KEPT);

  // The call goes first, so that the server scores while the page draws.
  Object.assign(state, { notice: null, work: state.work && { ...state.work, steps: kept, at: kept.length - 1 } });
  const scored = score();
  change({});
  return scored;
}

/** @param {number} by Back to undo, and forward to redo. */
export function travel(by) {
  if (state.work?.steps[state.work.at + by] && !state.search) {
    state.held = null;
    change({ at: state.work.at + by });
    void score();
  }
}

/** @param {Profile} profile */
export function useProfile(profile) {
  state.notice = null;
  change({ profile });
  return rescore();
}

/**
 * @param {string} id
 * @param {string} value
 */
export const setSetting = (id, value) => change({ settings: { ...state.work?.settings, [id]: value } });

/** The fields that every request about the sheet has. */
export const about = () => ({ duties: state.sheet?.duties, depot: state.sheet?.depot });

export function rescore() {
  update({ scored: null, scoredInUse: null });
  return score();
}

/** One call at a time: edits made meanwhile are scored together afterwards. */
export async function score() {
  outdated = true;
  if (scoring) {
    return;
  }
  scoring = true;
  try {
    while (outdated) {
      outdated = false;
      await scoreOnce();
    }
  } catch (error) {
    if (error instanceof ApiError && error.trouble === 'refused') {
      takeBackEdit();
    }
    report(error, score);
  } finally {
    scoring = false;
  }
}

async function scoreOnce() {
  const [work, plan] = [state.work, step()?.plan];
  if (!work || !plan) {
    return;
  }
  const isCurrent = () => state.work?.profile === work.profile && state.work.inUse === work.inUse;
  const scoreOf = (/** @type {Plan} */ scored) => evaluate({ ...about(), profile: work.profile, roster: rosterOf(scored) });
  if (state.scored?.plan !== plan) {
    const answer = await scoreOf(plan);

    // A warning that this edit brought on, such as a duty in a group that may not work it, must not be missed.
    const known = state.scored?.answer.evaluation.warnings.map((warning) => warning.code);
    const lines = answer.evaluation.warnings.filter((warning) => known?.includes(warning.code) === false).map((warning) => warning.message);
    update(isCurrent() ? { scored: { plan, answer }, notice: lines.length > 0 ? { trouble: 'note', lines } : stillNoticed() } : {});
  }
  if (!state.scoredInUse && work.inUse.length > 0) {
    const answer = state.scored?.plan === work.inUse ? state.scored.answer : await scoreOf(work.inUse);
    update(isCurrent() ? { scoredInUse: answer } : {});
  }
}

// Such as one that leaves more rest days in a row than a request may have.
function takeBackEdit() {
  const at = state.work?.steps.findLastIndex((each) => each.plan === state.scored?.plan) ?? -1;
  if (state.work && at >= 0 && at < state.work.at) {
    change({ steps: state.work.steps.slice(0, at + 1), at });
  }
}
