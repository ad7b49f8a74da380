// The header, the tabs and the notice.
import { hasKey, useKey } from './api.js';
import { button, el, field, fill, part, select } from './dom.js';
import { readAgain } from './opening.js';
import { state, step, update, whenChanged } from './store.js';
import { language, say, speak } from './text.js';
import { retry } from './trouble.js';
import { record, rescore, travel } from './work.js';

const TABS = ['roster', 'compare', 'rules', 'sheet', 'download'];

export const drawHeader = whenChanged(() => [state.source, state.site], () => {
  const names = state.site.languages.map((code) => /** @type {[string, string]} */ ([code, new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code]));
  const languages = select('language', names, language(), async (code) => {
    await speak(code).catch(() => update({ notice: { trouble: 'away', lines: [] } }));
    await Promise.all([rescore(), readAgain()]);
  });
  languages.ariaLabel = say('ui.language');
  fill(part('top'), el('h1', {}, 'CrewRoster'), el('span', { className: 'file' }, state.source?.fileName), languages);
});

export const drawTabs = whenChanged(() => [state.tab, state.work?.steps, state.work?.at, state.search !== null], () => {
  const { work, search } = state;
  const can = (/** @type {number} */ by) => work?.steps[work.at + by] !== undefined && !search;
  part('opening').hidden = work !== null;
  part('planning').hidden = work === null;
  TABS.forEach((tab) => (part(`tab-${tab}`).hidden = tab !== state.tab));
  fill(part('tabs'),
    TABS.map((tab) => button(`show-${tab}`, say(`ui.tab.${tab}`), () => update({ tab }), { className: 'tab-name', ariaCurrent: `${tab === state.tab}` })),
    button('undo', `↶ ${say('ui.undo')}`, () => travel(-1), { disabled: !can(-1), title: 'Ctrl+Z' }),
    button('redo', `↷ ${say('ui.redo')}`, () => travel(1), { disabled: !can(1), title: 'Ctrl+Y' }),
    button('reset', say('ui.reset'), () => record({ plan: work?.inUse, pinned: [] }), { disabled: !work?.inUse.length || step()?.plan === work.inUse || !!search }));
});

export const drawNotice = whenChanged(() => [state.notice], () => {
  const { trouble = '', lines = [] } = state.notice ?? {};
  part('notice').className = trouble;
  fill(part('notice'), trouble !== '' && [
    el('div', {}, trouble !== 'note' && el('p', {}, say(trouble === 'key' && hasKey() ? 'ui.trouble.wrong-key' : `ui.trouble.${trouble}`)), lines.map((line) => el('p', {}, line))),
    trouble === 'key' ? keyForm() : button('dismiss', '✕', () => update({ notice: null }), { className: 'link', ariaLabel: say('ui.dismiss') }),
  ]);
});

function keyForm() {
  const key = el('input', { id: 'key', type: 'password', required: true, autocomplete: 'off', pattern: '[ -~]+' });
  const form = el('form', { className: 'bar' }, field(say('ui.key'), key), el('button', { id: 'use-key', className: 'main' }, say('ui.use-key')));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    useKey(key.value.trim());
    update({ notice: null });
    retry();
  });
  return form;
}
