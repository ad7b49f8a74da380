// From a file to the planner's work on it.
/** @import { ImportRequest, Sheet, SheetFile } from '../api.js' */
/** @import { Work } from './store.js' */
import { ApiError, evaluate, getProfile, importSheet } from './api.js';
import { isWeekly, planOf } from './plan.js';
import { lastName, load, nameOf, saveSheet } from './saved.js';
import { state, update } from './store.js';
import { say } from './text.js';
import { report, tell } from './trouble.js';
import { change, rescore } from './work.js';

/**
 * @param {Blob} file
 * @param {string} fileName
 * @returns {Promise<SheetFile>}
 */
export const sheetFile = (file, fileName) => new Promise((resolve, reject) => {
  const reader = new FileReader();
  reader.addEventListener('load', () => resolve({ fileName, content: /;base64,(.*)/.exec(/** @type {string} */ (reader.result))?.[1] ?? '' }));
  reader.addEventListener('error', () => reject(reader.error));
  reader.readAsDataURL(file);
});

/**
 * The first file has the duties, and any others their times on other types of day.
 * @param {File[]} files
 */
export async function openFiles(files) {
  const [first, ...dayTypes] = await Promise.all(files.map((file) => sheetFile(file, file.name))).catch(() => []);
  return first ? open({ ...first, dayTypes }) : tell([say('ui.unreadable')]);
}

/** @param {string} name */
export async function openSample(name) {
  const sample = await fetch(`samples/${name}`).then((response) => response.blob(), () => null);
  return sample ? open(await sheetFile(sample, name)) : report(new ApiError());
}

/** @param {ImportRequest} source */
export async function open(source) {
  state.search?.stop();
  try {
    const sheet = await importSheet(source);
    const saved = await load(nameOf(source));
    await show(source, sheet, saved?.work ?? (await firstWork(sheet)));
    if (saved && saved.work.at > 0) {
      tell([say('ui.restored')]);
    }
  } catch (error) {
    if (error instanceof ApiError && error.trouble === 'refused') {
      update({ source, faults: error.faults, sheet: null, work: null, notice: null });
    } else {
      report(error, () => open(source));
    }
  }
}

/** Goes on where this tab was, even with no server. The file of `crewroster open` comes first, but only once. */
export async function resume() {
  const { opened } = state.site;
  if (opened && sessionStorage.getItem('opened') !== nameOf(opened)) {
    sessionStorage.setItem('opened', nameOf(opened));
    return open(opened);
  }
  const saved = await load(lastName() ?? '');
  return saved ? show(saved.source, saved.sheet, saved.work) : update();
}

/** The reader's notes are in the language of the call that read the sheet. */
export async function readAgain() {
  const { source } = state;
  if (source && state.sheet) {
    const sheet = await importSheet(source).catch(() => state.sheet);
    update(state.source === source ? { sheet } : {});
  }
}

/**
 * @param {Sheet} sheet
 * @returns {Promise<Work>}
 */
async function firstWork(sheet) {
  const profile = sheet.profile ?? (await getProfile(isWeekly(sheet) ? 'weekly' : 'paper'));

  // A list of duties by weekday has no roster in use.
  const hasOrder = !isWeekly(sheet) || sheet.duties.some((duty) => 'week' in duty);
  const inUse = hasOrder ? planOf(await evaluate({ duties: sheet.duties, depot: sheet.depot, profile }), sheet) : [];
  return { steps: hasOrder ? [{ plan: inUse, pinned: [] }] : [], at: hasOrder ? 0 : -1, inUse, profile, settings: {} };
}

/**
 * @param {ImportRequest} source
 * @param {Sheet} sheet
 * @param {Work} work
 */
async function show(source, sheet, work) {
  await saveSheet(nameOf(source), source, sheet).catch(() => null);
  Object.assign(state, { source, sheet, work, faults: [], found: null, notice: null, tab: 'roster', selected: null, held: null });
  change({});
  return rescore();
}
