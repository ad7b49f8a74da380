// Mouse and keyboard on the roster. Both pick a cell up and put it down, so both can do the same things.
import { part } from './dom.js';
import { dropped, pinOf } from './edits.js';
import { cellsOf } from './plan.js';
import { layoutOf, mayDropOn, weekly } from './roster-view.js';
import { state, step, update } from './store.js';
import { say } from './text.js';
import { tell } from './trouble.js';
import { record, travel } from './work.js';

/** @typedef {{ line: number, day: number }} Position */

export function listenForEdits() {
  const roster = part('roster');
  /**
   * @template {'click' | 'dragstart' | 'dragover' | 'drop' | 'keydown'} Name
   * @param {Name} name
   * @param {(position: Position, event: HTMLElementEventMap[Name]) => void} act
   */
  const onCell = (name, act) => roster.addEventListener(name, (event) => {
    const cell = event.target instanceof Element ? event.target.closest('.cell') : null;
    if (cell instanceof HTMLElement && !state.search) {
      act({ line: Number(cell.dataset.line), day: Number(cell.dataset.day) }, event);
    }
  });

  onCell('click', (position) => (state.held ? putDown(position) : select(position)));
  onCell('dragstart', (position, event) => {
    event.dataTransfer?.setData('text/plain', '');
    pickUp(position);
  });
  onCell('dragover', (position, event) => state.held && mayDropOn(position.day) && event.preventDefault());
  onCell('drop', (position, event) => {
    event.preventDefault();
    putDown(position);
  });
  roster.addEventListener('dragend', () => update({ held: null }));
  onCell('keydown', onKey);
  document.addEventListener('keydown', (event) => {
    const isTyping = event.target instanceof HTMLInputElement;
    if ((event.ctrlKey || event.metaKey) && !isTyping && ['KeyZ', 'KeyY'].includes(event.code)) {
      event.preventDefault();
      travel(event.code === 'KeyY' || event.shiftKey ? 1 : -1);
    } else if (event.key === 'Escape' && state.held) {
      update({ held: null });
    }
  });
}

/** @param {Position} position */
export function select(position) {
  update({ selected: position });
  const cell = part('roster').querySelector(`[data-line="${position.line}"][data-day="${position.day}"]`);
  if (cell instanceof HTMLElement) {
    cell.focus();
  }
}

/** @param {Position} position */
export function spotAt({ line, day }) {
  const own = step()?.plan[line];
  return { line, place: (own && cellsOf(own)[day]?.place) ?? 0 };
}

/** @param {Position} position */
export function pickUp(position) {
  state.held = spotAt(position);
  select(position);
}

/** @param {Position} position */
export function togglePin(position) {
  const now = step();
  const pin = now && pinOf(now.plan, spotAt(position), weekly());
  if (now && pin) {
    void record({ pinned: now.pinned.includes(pin) ? now.pinned.filter((other) => other !== pin) : [...now.pinned, pin] });
  }
}

/** @param {Position} position */
function putDown(position) {
  const [now, { held }, allowed] = [step(), state, mayDropOn(position.day)];
  const plan = now && held && allowed ? dropped(now.plan, held, spotAt(position), weekly()) : null;
  state.held = null;
  if (plan) {
    state.selected = position;
    void record({ plan });
  } else if (!allowed) {
    tell([say('ui.same-weekday')]);
  }
  select(position);
}

/**
 * Letters are matched by their key's place, so that they work under a Korean input method too.
 * @param {Position} position
 * @param {KeyboardEvent} event
 */
function onKey(position, event) {
  const { columns } = layoutOf([]);
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey) {
    return;
  } else if (by) {
    select(moved(position, by, columns));
  } else if (event.key === 'Enter' || event.key === ' ') {
    (state.held ? putDown : pickUp)(position);
  } else if (event.code === 'KeyP') {
    togglePin(position);
  } else {
    return;
  }
  event.preventDefault();
}

/**
 * Past either end of a group lies the next, in the same column where the step is a row.
 * @param {Position} position
 * @param {number} by
 * @param {number} columns
 */
function moved({ line, day }, by, columns) {
  const lengths = (step()?.plan ?? []).map((each) => cellsOf(each).length);
  if (day + by >= 0 && day + by < (lengths[line] ?? 0)) {
    return { line, day: day + by };
  }
  const next = (line + Math.sign(by) + lengths.length) % lengths.length;
  const last = (lengths[next] ?? 1) - 1;
  const column = day % columns;
  const sameColumn = by > 0 ? column : last - ((last - column + columns) % columns);
  return { line: next, day: Math.abs(by) === 1 ? (by > 0 ? 0 : last) : Math.max(0, Math.min(last, sameColumn)) };
}
