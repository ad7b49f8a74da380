// Work is kept in the browser, apart for each sheet, so that opening another sheet loses none.
/** @import { ImportRequest, Sheet } from '../api.js' */
/** @import { Work } from './store.js' */

/** @typedef {{ source: ImportRequest, sheet: Sheet, work: Work }} Saved */

const SHEETS_KEPT = 10;

/** @type {Promise<IDBDatabase>} */
const database = new Promise((resolve, reject) => {
  const opening = indexedDB.open('crewroster');
  opening.addEventListener('upgradeneeded', () => opening.result.createObjectStore('saved'));
  opening.addEventListener('success', () => resolve(opening.result));
  opening.addEventListener('error', () => reject(opening.error));
});

/**
 * FNV-1a, as crypto.subtle is missing from a page served over plain HTTP.
 * @param {ImportRequest} source
 */
export function nameOf(source) {
  const text = JSON.stringify(source);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return `${text.length}-${hash >>> 0}`;
}

/** The sheet that this tab had open, or else the latest of any tab. */
export const lastName = () => sessionStorage.getItem('sheet') ?? recent()[0];

/**
 * @param {string} name
 * @returns {Promise<Saved | null>}
 */
export async function load(name) {
  const [opened, work] = await Promise.all(['sheet', 'work'].map((kind) => transact((store) => store.get(`${kind} ${name}`)).catch(() => null)));
  return opened && work ? { ...opened, work } : null;
}

/**
 * @param {string} name
 * @param {ImportRequest} source
 * @param {Sheet} sheet
 */
export function saveSheet(name, source, sheet) {
  const names = [name, ...recent().filter((other) => other !== name)];
  sessionStorage.setItem('sheet', name);
  localStorage.setItem('sheets', names.slice(0, SHEETS_KEPT).join(' '));
  return transact((store) => {
    names.slice(SHEETS_KEPT).flatMap((old) => [`sheet ${old}`, `work ${old}`]).forEach((key) => store.delete(key));
    return store.put({ source, sheet }, `sheet ${name}`);
  });
}

/** @param {Work} work */
export const saveWork = (work) => transact((store) => store.put(work, `work ${lastName()}`));

const recent = () => localStorage.getItem('sheets')?.split(' ') ?? [];

/** @param {(store: IDBObjectStore) => IDBRequest} act */
async function transact(act) {
  const transaction = (await database).transaction('saved', 'readwrite');
  const request = act(transaction.objectStore('saved'));
  transaction.commit();
  await new Promise((resolve, reject) => {
    transaction.addEventListener('complete', resolve);
    transaction.addEventListener('abort', () => reject(transaction.error));
  });
  return request.result;
}
