// Files of the roster as it is shown, written by the server.
import { exportRoster } from './api.js';
import { button, el, field, fill, input, part } from './dom.js';
import { answer, state, step, whenChanged } from './store.js';
import { say } from './text.js';
import { report, tell } from './trouble.js';
import { about, setSetting } from './work.js';

const UNDATED = ['XLSX', 'CSV', 'HTML'];
const DATED = ['MONTH_XLSX', 'MONTH_HTML', 'ICS_ZIP'];

/** @type {HTMLButtonElement[]} */
let buttons = [];

const drawForm = whenChanged(() => [state.sheet], () => {
  const offer = (/** @type {string} */ format) => button(`download-${format}`, say(`ui.format.${format}`), () => download(format));
  const setting = (/** @type {string} */ id, /** @type {string} */ type, placeholder = '') =>
    field(say(`ui.${id}`), input({ id, type, placeholder, value: settings()[id] ?? '' }, (value) => setSetting(id, value)));
  const [undated, dated] = [UNDATED.map(offer), DATED.map(offer)];
  buttons = [...undated, ...dated];
  fill(part('tab-download'),
    el('h3', {}, say('ui.the-roster')), el('div', { className: 'bar' }, undated),
    el('h3', {}, say('ui.on-dates')),
    el('div', { className: 'bar' }, setting('from', 'date'), setting('to', 'date'), setting('cycle-start', 'date'), setting('holidays', 'text', 'KR, JP, DE-BY'), setting('time-zone', 'text')),
    el('div', { className: 'bar' }, dated), el('p', { className: 'hint' }, say('ui.cycle-start-help')));
});

export function drawDownloads() {
  drawForm();
  buttons.forEach((each) => (each.disabled = answer() === null));
}

/** @returns {Record<string, string>} */
function settings() {
  // Next month, from local parts alone: a date taken through UTC shows a day early west of Greenwich.
  const today = new Date();
  const date = (/** @type {number} */ months, /** @type {number} */ day) => {
    const local = new Date(today.getFullYear(), today.getMonth() + months, day);
    return [local.getFullYear(), local.getMonth() + 1, local.getDate()].map((number) => `${number}`.padStart(2, '0')).join('-');
  };
  return { from: date(1, 1), to: date(2, 0), 'time-zone': Intl.DateTimeFormat().resolvedOptions().timeZone, ...state.work?.settings };
}

/** @param {string} format */
async function download(format) {
  const [scored, chosen, plan] = [answer(), settings(), step()?.plan];
  const calendar = {
    fromDate: chosen.from, toDate: chosen.to, cycleStart: chosen['cycle-start'], timeZone: chosen['time-zone'],
    holidays: chosen.holidays ? [/^\d/.test(chosen.holidays) ? { dates: chosen.holidays } : { country: chosen.holidays }] : [],
  };
  const inUse = plan === state.work?.inUse ? null : state.scoredInUse;
  const groups = scored?.groups.map((group) => ({ ...group, before: inUse?.groups.find((old) => old.name === group.name)?.evaluation }));
  try {
    const file = await exportRoster({ ...about(), result: { ...scored, groups, before: inUse?.evaluation }, format: `EXPORT_FORMAT_${format}`, calendar: DATED.includes(format) ? calendar : undefined });
    const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(file.content), (byte) => byte.charCodeAt(0))], { type: file.contentType }));
    el('a', { href, download: file.fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    tell(file.warnings.map((warning) => warning.message));
  } catch (error) {
    report(error);
  }
}
