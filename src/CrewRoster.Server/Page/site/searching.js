// Runs improve or solve, and keeps its best roster however it ends.
/** @import { Result, Roster } from '../api.js' */
import { ApiError, evaluate, solve } from './api.js';
import { pinsOf } from './edits.js';
import { isWeekly, planOf, rosterOf, streamedPlan } from './plan.js';
import { state, step, update } from './store.js';
import { say } from './text.js';
import { report, tell } from './trouble.js';
import { about, record } from './work.js';

/** @param {boolean} improve Whether to better the plan that is shown, rather than start afresh. */
export async function search(improve) {
  const { sheet, work } = state;
  if (!sheet || !work || state.search) {
    return;
  }
  const stopping = new AbortController();
  /** @type {import('./store.js').Search} */
  let now = { stop: () => stopping.abort(), history: [], plan: null };
  /** @type {{ roster?: Roster, result?: Result, error?: unknown }} */
  const end = {};
  update({ search: now, notice: null, held: null, selected: null });
  try {
    for await (const { queued, progress, result } of solve(request(improve), stopping.signal)) {
      const roster = progress?.bestRoster;
      Object.assign(end, roster && { roster }, result && { result });
      const plan = roster ? streamedPlan(roster, step()?.plan ?? []) : now.plan;
      now = { ...now, queued: queued?.position, history: progress ? [...now.history, { ...progress, bestRoster: null }] : now.history, plan };
      update({ search: now });
    }
  } catch (error) {
    end.error = error;
  }

  // The last score says nothing of what the search found.
  Object.assign(state, { search: null, scored: end.roster || end.result?.outcome === 'OUTCOME_SOLVED' ? null : state.scored });

  // Another sheet may have been opened meanwhile.
  if (state.work?.inUse === work.inUse) {
    await finish(end, now.plan).catch(report);
  }
  update();
}

/**
 * @param {{ roster?: Roster, result?: Result, error?: unknown }} end
 * @param {import('./plan.js').Plan | null} streamed
 */
async function finish({ roster, result, error }, streamed) {
  const { sheet, work } = state;
  if (!sheet || !work) {
    return;
  }
  if (result?.outcome === 'OUTCOME_SOLVED') {
    const plan = planOf(result, sheet);
    Object.assign(state, { found: { plan, profile: work.profile, result } });
    await record({ plan });
    const known = new Set(state.scored?.answer.evaluation.warnings.map((warning) => warning.code));
    tell([result.outcomeReason, ...result.evaluation.warnings.filter((warning) => !known.has(warning.code)).map((warning) => warning.message)].filter(Boolean));
  } else if (result) {
    tell([result.outcomeReason]);
  } else if (roster) {
    await record({ plan: streamed ?? planOf(await evaluate({ ...about(), profile: work.profile, roster }), sheet) });
    if (!state.notice) {
      tell([say('ui.stopped')]);
    }
  } else if (error) {
    report(error instanceof ApiError ? error : new ApiError());
  }
}

/** @param {boolean} improve */
function request(improve) {
  const [{ sheet, work }, now] = [state, step()];
  const weekly = sheet !== null && isWeekly(sheet);
  const setting = (/** @type {string} */ id) => work?.settings[id] || undefined;
  const pins = now && now.pinned.length > 0 ? pinsOf(now.plan, now.pinned, weekly) : undefined;
  const common = { ...about(), profile: work?.profile, pins, options: { timeLimit: `${setting('seconds') ?? 10}s` } };
  const start = now && rosterOf(now.plan);
  if (improve) {
    return { ...common, improve, start, guard: weekly ? undefined : setting('guard'), maxChanges: setting('max-changes'), split: now && now.plan.length > 1 && setting('trade') ? {} : undefined };
  }

  // The start says which group each duty is in now, and what a pinned day holds.
  const split = setting('groups') && { count: setting('groups') };
  const size = weekly ? { weeks: setting('size') } : { restDays: { movable: true, crews: setting('size') } };
  return { ...common, ...size, split, start: !split && now && (now.plan.length > 1 || (weekly && pins)) ? start : undefined };
}
