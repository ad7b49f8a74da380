// Before the work: a place to drop a sheet. Then what was read of it, or why it was refused, and how to read it otherwise.
/** @import { ImportRequest, SheetFile } from '../api.js' */
import { button, el, field, fill, input, notes, part, select } from './dom.js';
import { open, openFiles, openSample, sheetFile } from './opening.js';
import { state, whenChanged } from './store.js';
import { say, term } from './text.js';

export const drawSheet = whenChanged(() => [state.source, state.sheet, state.faults, state.site], () => {
  const { source, sheet, faults } = state;
  const dayTypes = [...new Set(sheet?.duties.flatMap((duty) => duty.dayTypes.map((times) => term(times.dayType))))];
  fill(part('opening'), !sheet && [
    source && el('section', { id: 'refusal' },
      el('h2', {}, say('ui.refused', { file: source.fileName })), el('ul', { className: 'faults' }, faults.map((fault) => el('li', {}, fault))), readingForm(source)),
    chooser(),
  ]);
  fill(part('tab-sheet'), source && sheet && [
    el('p', { id: 'read' }, say('ui.read', { duties: sheet.duties.length, file: source.fileName }), dayTypes.length > 0 && ` ${say('ui.day-types', { names: dayTypes.join(', ') })}`),
    notes(sheet.warnings), readingForm(source), chooser(),
  ]);
});

export function listenForDrops() {
  for (const name of /** @type {const} */ (['dragover', 'drop'])) {
    document.addEventListener(name, (event) => {
      if (event.dataTransfer?.types.includes('Files')) {
        event.preventDefault();
        void (name === 'drop' && openFiles([...event.dataTransfer.files]));
      }
    });
  }
}

function chooser() {
  const files = el('input', { id: 'files', type: 'file', multiple: true });
  files.addEventListener('change', () => openFiles([...(files.files ?? [])]));
  return el('section', { className: 'chooser' },
    el('h2', {}, say('ui.drop')), el('p', {}, say('ui.drop-help')), field(say('ui.choose'), files),
    el('p', {}, say('ui.samples')),
    el('div', { className: 'bar' }, state.site.samples.map((name) => button(`sample-${name}`, say(`ui.sample.${name}`), () => openSample(name)))));
}

/** @param {ImportRequest} source */
function readingForm(source) {
  const next = structuredClone(source);
  const [header, column] = [el('input', { id: 'header' }), select('column', state.site.columns.map((name) => [name, name]), '', () => {})];
  const text = (/** @type {'worksheet' | 'encoding'} */ id) =>
    field(say(`ui.${id}`), input({ id, value: source[id] ?? '', placeholder: say('ui.detected') }, (value) => (next[id] = value)));
  const depot = (/** @type {'saturday' | 'weekStarts'} */ id, /** @type {[string, string][]} */ choices) => field(say(`ui.${id}`),
    select(id, [['', say('ui.detected')], ...choices], source.depot?.[id] ?? '', (value) => (next.depot = { ...next.depot, [id]: value || undefined })));
  const files = (/** @type {string} */ id, /** @type {(SheetFile | undefined)[]} */ given, /** @type {(files: SheetFile[]) => unknown} */ take) => {
    const control = el('input', { id, type: 'file', multiple: id === 'day-type-files' });
    control.addEventListener('change', async () => take(await Promise.all([...(control.files ?? [])].map((file) => sheetFile(file, file.name)))));
    return field([say(`ui.${id}`), ...given.map((file) => file?.fileName)].filter(Boolean).join(' · '), control);
  };
  const form = el('form', { className: 'reading' },
    el('h3', {}, say('ui.reading'), el('small', {}, say('ui.reading-help'))),
    el('div', { className: 'bar' }, field(say('ui.header'), header), field(say('ui.stands-for'), column),
      Object.entries(source.columns ?? {}).map(([name, meaning]) => button('', `${name} = ${meaning} ✕`, () =>
        open({ ...source, columns: Object.fromEntries(Object.entries(source.columns ?? {}).filter(([other]) => other !== name)) })))),
    el('div', { className: 'bar' }, text('worksheet'), text('encoding'),
      field(say('ui.standby'), input({ id: 'standby', value: source.standby?.join(' ') ?? '', placeholder: '8:30-17:30' }, (value) => (next.standby = value.split(' ').filter(Boolean)))),
      depot('saturday', [['SATURDAY_WEEKDAY', term('weekday')], ['SATURDAY_HOLIDAY', term('holiday')]]),
      depot('weekStarts', [['WEEKDAY_MONDAY', say('weekday.monday')], ['WEEKDAY_SUNDAY', say('weekday.sunday')]]),
      field(say('ui.step'), input({ id: 'step', type: 'number', min: '1', value: `${source.depot?.step ?? ''}` }, (value) => (next.depot = { ...next.depot, step: Number(value) || undefined })))),
    el('div', { className: 'bar' },
      files('day-type-files', source.dayTypes ?? [], (taken) => (next.dayTypes = taken)),
      files('order-file', [source.order], ([taken]) => (next.order = taken)), files('ties-file', [source.ties], ([taken]) => (next.ties = taken))),
    el('button', { id: 'read-again', className: 'main' }, say('ui.read-again')));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void open(header.value ? { ...next, columns: { ...next.columns, [header.value]: column.value } } : next);
  });
  return form;
}
