// The penalty and the figures, beside those of the roster in use.
/** @import { Evaluation } from '../api.js' */
import { el, fill, notes, part, table } from './dom.js';
import { weekly } from './roster-view.js';
import { answer, state, step, whenChanged } from './store.js';
import { hours, percent, points, say } from './text.js';

/** @type {Record<'strain' | 'rhythm' | 'weekFigures', Record<string, string>>} Each field's label. */
const LABELS = {
  strain: {
    longestStretchDays: 'longest-stretch', mostPaidMinutesInSevenDays: 'most-paid', shortestRestMinutes: 'shortest-rest',
    longestRestBlockDays: 'longest-rest-block', overnightsWithoutRestDay: 'overnights-without-rest',
  },
  rhythm: {
    stretchesOfFiveOrMore: 'long-stretches', loneWorkingDays: 'lone-working-days', restBlocksOfTwoOrMore: 'long-rest-blocks',
    restsUnderSixteenHours: 'short-rests', earlierSignOns: 'earlier-sign-ons', longestStandbyGapDays: 'standby-gap',
  },
  weekFigures: {
    shortestRestMinutes: 'shortest-rest', restsUnderTwelveHours: 'rests-under-twelve', longestStretchDays: 'longest-stretch', mostDaysInWeek: 'most-days-in-week',
    mostMinutesInWeek: 'most-hours-in-week', mostMinutesInSevenDays: 'most-hours', loneRestDays: 'lone-rest-days', loneWorkingDays: 'lone-working-days',
    longestNightRun: 'night-run', backwardRotations: 'backward-rotations', weekendsOff: 'weekends-off', breaksOfThreeDays: 'long-breaks',
  },
};
const MORE_IS_BETTER = new Set(['shortestRestMinutes', 'restBlocksOfTwoOrMore', 'weekendsOff', 'breaksOfThreeDays']);

/** @param {number} gain */
export const verdict = (gain) =>
  el('span', { className: gain > 0 ? 'better' : gain < 0 ? 'worse' : 'same' }, gain > 0 ? `✓ ${say('better')}` : gain < 0 ? `! ${say('worse')}` : say('same'));

export const drawScore = whenChanged(() => [answer(), state.scored, state.scoredInUse, state.found, state.search], () => {
  const [now, before, { found }] = [state.scored?.answer.evaluation, state.scoredInUse?.evaluation, state];
  const result = found && found.plan === step()?.plan && found.profile === state.work?.profile ? found.result : null;
  const gain = now && before?.penalty ? (before.penalty - now.penalty) / before.penalty : 0;
  const live = state.search?.history.at(-1);
  for (const id of ['score', 'figures']) {
    part(id).ariaBusy = `${answer() === null}`;
  }
  part('score').className = live ? 'live' : '';
  fill(part('score'), live ? [
    el('span', {}, say('fact.penalty'), ' ', el('strong', { id: 'penalty' }, points(live.bestPenalty))),
    !!live.lowerBound && el('p', {}, say('ui.bound', { bound: points(live.lowerBound) })),
  ] : now && [
    el('div', { className: 'bar' },
      el('span', {}, say('fact.penalty'), ' ', el('strong', { id: 'penalty' }, points(now.penalty))),
      el('span', { id: 'legal', className: now.legal ? 'better' : 'worse' }, now.legal ? `✓ ${say('ui.legal')}` : `✖ ${say('ui.illegal')}`)),
    el('p', {}, say('ui.crews', { crews: now.crews }),
      before && gain !== 0 && ` · ${say(gain > 0 ? 'ui.lower' : 'ui.higher', { share: percent(Math.abs(gain)), penalty: points(before.penalty) })}`),
    result && (result.provenOptimal || !!result.lowerBound) && el('p', { id: 'bound' },
      result.provenOptimal ? say('ui.proven') : say('ui.gap', { bound: points(result.lowerBound ?? 0), gap: percent(result.gap ?? 0) })),
  ]);
  fill(part('figures'), now && [...figures(now, before), now.spreads.length > 0 && spreads(now, before), notes([...(state.sheet?.warnings ?? []), ...now.warnings])]);
});

/**
 * @param {Evaluation} now
 * @param {Evaluation | undefined} before
 */
function figures(now, before) {
  /** @type {(keyof typeof LABELS)[]} */
  const parts = weekly() ? ['weekFigures'] : ['strain', 'rhythm'];
  return parts.map((name) => table(
    [say(name === 'weekFigures' ? 'week-figures' : name), ...(before ? [say('pattern.in-use')] : []), say('ui.now'), ''],
    Object.entries(LABELS[name]).map(([key, label]) => {
      const [was, is] = [before?.[name]?.[key], now[name]?.[key]];
      const shown = (/** @type {number | undefined} */ value) => (value === undefined ? '–' : key.includes('Minutes') ? hours(value) : `${value}`);
      const gain = was === undefined || is === undefined ? 0 : (is - was) * (MORE_IS_BETTER.has(key) ? 1 : -1);
      return [say(`figure.${label}`), ...(before ? [shown(was)] : []), shown(is), gain !== 0 && verdict(gain)];
    }), 'figures'));
}

/**
 * How unevenly the groups share each total.
 * @param {Evaluation} now
 * @param {Evaluation | undefined} before
 */
function spreads(now, before) {
  return table([say('fact.spreads'), say('pattern.in-use'), say('ui.now'), ''], now.spreads.map(({ share, value }) => {
    const was = before?.spreads.find((spread) => spread.share === share)?.value;
    const label = say(`share.${share.replace('SHARE_', '').replaceAll('_', '').toLowerCase()}`);
    return [label, was === undefined ? '–' : percent(was), percent(value), was !== undefined && percent(was) !== percent(value) && verdict(was - value)];
  }), 'figures');
}
