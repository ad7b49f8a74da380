// The profile, its weights, and what each rule costs.
import { getProfile } from './api.js';
import { el, field, fill, input, part, select, table } from './dom.js';
import { verdict } from './figures-view.js';
import { state, whenChanged } from './store.js';
import { points, say } from './text.js';
import { report } from './trouble.js';
import { useProfile } from './work.js';

/** @type {HTMLElement[][]} Each rule's caption and figures, which are filled in while its weight keeps the focus. */
let outputs = [];

const drawProfile = whenChanged(() => [state.work?.profile.name, state.sheet], () => {
  const profile = state.work?.profile;
  if (!profile) {
    return;
  }
  const [first = '', second = ''] = profile.name.split('+');
  const names = /** @type {[string, string][]} */ ([...new Set([...state.site.profiles, first])].map((name) => [name, name]));
  const choose = (/** @type {string[]} */ ...parts) => {
    const name = parts.filter(Boolean).join('+');
    return (name === state.sheet?.profile?.name ? Promise.resolve(state.sheet.profile) : getProfile(name)).then(useProfile, report);
  };
  outputs = profile.rules.map(() => [el('span'), el('span'), el('span'), el('span'), el('span')]);
  fill(part('tab-rules'),
    el('div', { className: 'bar' },
      field(say('ui.profile'), select('profile', names, first, (name) => choose(name, second))),
      field(say('ui.second-profile'), select('second-profile', [['', '–'], ...names], second, (name) => choose(first, name)))),
    table([say('header.rule'), say('header.checks'), say('header.type'), say('ui.weight'), say('header.times'), say('pattern.in-use'), say('ui.now'), ''],
      profile.rules.map((rule, i) => [
        rule.id, el('span', {}, outputs[i]?.[0], rule.source && el('small', {}, rule.source)), say(rule.hard ? 'hard' : 'soft'),
        input({ id: `weight-${i}`, type: 'number', min: '0', max: '1000000000', step: '0.01', required: true, value: `${rule.weight}`, ariaLabel: `${rule.id} ${say('ui.weight')}` },
          (weight) => weigh(i, Number(weight))),
        ...(outputs[i]?.slice(1) ?? []),
      ]), 'rules'),
    profile.rules.some((rule) => rule.source) && el('p', { className: 'hint' }, say('ui.not-legal-advice')));
});

const drawCosts = whenChanged(() => [outputs, state.scored, state.scoredInUse], () => {
  for (const [i, [caption, times, before, now, change]] of outputs.entries()) {
    const [is, was] = [state.scored?.answer.evaluation.ruleTotals[i], state.scoredInUse?.evaluation.ruleTotals[i]];
    if (is) {
      caption?.replaceChildren(say(`kind.${is.kind}`));
    }
    times?.replaceChildren(is?.count ?? '');
    before?.replaceChildren(was ? points(was.penalty) : '');
    now?.replaceChildren(is ? points(is.penalty) : '');
    change?.replaceChildren(is && was && is.penalty !== was.penalty ? verdict(was.penalty - is.penalty) : '');
  }
});

export function drawRules() {
  drawProfile();
  drawCosts();
}

/**
 * @param {number} index
 * @param {number} weight
 */
function weigh(index, weight) {
  const profile = state.work?.profile;
  const rule = profile?.rules[index];
  return profile && rule && useProfile({ ...profile, rules: profile.rules.with(index, { ...rule, weight }) });
}
