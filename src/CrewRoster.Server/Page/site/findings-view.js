// Under the roster: what can be done with the selected cell, and the violations, with that cell's first.
import { button, el, fill, part } from './dom.js';
import { pinOf } from './edits.js';
import { dayName } from './grid.js';
import { pickUp, select, spotAt, togglePin } from './hand-editing.js';
import { violationsOf, weekly } from './roster-view.js';
import { shownAnswer, state, step, whenChanged } from './store.js';
import { points, say } from './text.js';

const MOST_LISTED = 50;

export const drawFindings = whenChanged(() => [shownAnswer(), step(), state.selected, state.held, state.search !== null], () => {
  const [{ plan = [], pinned = [] } = {}, { selected, held }] = [step(), state];
  const spot = selected && spotAt(selected);
  const item = spot && plan[spot.line]?.items[spot.place];
  const pin = spot && pinOf(plan, spot, weekly());

  // Ids recur in a week roster, so there only the violations that begin on the day are its own.
  const all = plan.flatMap((line, index) => violationsOf(line.name).map((violation) => ({
    violation, line: index,
    here: index === selected?.line && (violation.day === selected.day + 1 || (!weekly() && violation.dutyIds.some((id) => id === item?.id))),
  })));
  const listed = all.toSorted((a, b) => Number(b.here) - Number(a.here) || Number(b.violation.hard) - Number(a.violation.hard)).slice(0, MOST_LISTED);
  const hint = held ? (weekly() || plan[held.line]?.items[held.place] ? 'ui.hint-swap' : 'ui.hint-rest') : weekly() ? 'ui.hint-weeks' : 'ui.hint';
  fill(part('findings'), plan.length > 0 && [
    el('div', { className: 'bar' },
      el('h3', {}, selected ? `${dayName(selected.day, weekly())} · ${item?.id ?? say('term.rest')}` : shownAnswer() ? say('ui.violations', { count: all.length }) : say(state.search ? 'ui.best-so-far' : 'ui.not-scored')),
      selected && !state.search && [
        button('pick-up', say(item ? 'ui.swap' : 'ui.move'), () => pickUp(selected), { disabled: held !== null }),
        pin !== null && button('pin', say(pinned.includes(pin) ? 'ui.unpin' : 'ui.pin'), () => togglePin(selected), { title: say(weekly() ? 'ui.pin-weeks' : 'ui.pin-days') }),
      ],
      !state.search && el('span', { className: 'hint' }, say(hint))),
    el('ul', { className: 'scrolls' },
      listed.map(({ violation, line, here }) => el('li', { className: here ? 'here' : '' },
        el('span', { className: violation.hard ? 'hard' : 'soft' }, violation.hard ? '✖' : '▲'),
        button('', `${plan.length > 1 ? `${plan[line]?.name} · ` : ''}${dayName(violation.day - 1, weekly())}`, () => select({ line, day: violation.day - 1 }), { className: 'link' }),
        el('span', {}, violation.message), el('span', { className: 'number' }, points(violation.penalty)))),
      shownAnswer() && listed.length === 0 && el('li', {}, say('violations.none')),
      all.length > listed.length && el('li', {}, say('violations.more', { count: all.length - listed.length }))),
  ]);
});
