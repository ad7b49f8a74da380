// The page's words come from the server's catalogue, like every other sentence.

/** @type {Record<string, string>} */
let sentences = {};

/** @param {string} code */
export async function speak(code) {
  sentences = await (await fetch(`text/${code}.json`)).json();
  document.documentElement.lang = code;
  localStorage.setItem('language', code);
}

export const language = () => document.documentElement.lang;

/** @param {string[]} offered */
export const preferredLanguage = (offered) =>
  [localStorage.getItem('language') ?? '', ...navigator.languages].map((tag) => tag.slice(0, 2)).find((code) => offered.includes(code)) ?? 'en';

/**
 * Fills {name}, and {name:day|days} for a count.
 * @param {string} key
 * @param {Record<string, string | number>} values
 */
export const say = (key, values = {}) => (sentences[key] ?? key).replaceAll(/\{(\w+)(?::([^|}]+)\|([^}]+))?\}/g,
  (_, /** @type {string} */ name, /** @type {string | undefined} */ one, /** @type {string} */ many) =>
    one ? `${values[name]} ${values[name] === 1 ? one : many}` : `${values[name]}`);

/**
 * The word for one of our own names. A user's name is left as it is.
 * @param {string} name
 */
export const term = (name) => (Object.hasOwn(sentences, `term.${name}`) ? say(`term.${name}`) : name);

/** @param {number} penalty */
export const points = (penalty) => penalty.toFixed(2);

/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(1)}%`;

/** @param {number} minutes */
export const hours = (minutes) => `${minutes < 0 ? '-' : ''}${Math.floor(Math.abs(minutes) / 60)}:${`${Math.abs(minutes) % 60}`.padStart(2, '0')}`;

/** @param {number} minute */
export const clock = (minute) => hours(minute % 1440).padStart(5, '0');

/** @param {number} day From Monday. */
export const weekday = (day) => say(`weekday.${['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'][day % 7]}`);
