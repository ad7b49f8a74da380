// Elements are only ever built from nodes and text, so an id or a header can never become markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>>} properties
 * @param {...(Child | Child[])} children
 */
export function el(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, ...children);
  return /** @type {HTMLElementTagNameMap[Tag]} */ (element);
}

/**
 * Replaces an element's children. A control that had the focus gets it back, if it has an id.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement?.id : '';
  element.replaceChildren(...children.flat().filter((child) => typeof child === 'string' || child instanceof Node));
  if (focused) {
    document.getElementById(focused)?.focus();
  }
}

/** @param {string} id */
export function part(id) {
  const element = document.getElementById(id);
  if (!element) {
    throw new Error(`The page has no #${id}.`);
  }
  return element;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export const field = (label, control) => el('label', { className: 'field' }, el('span', {}, label), control);

/**
 * @param {string} id
 * @param {[value: string, label: string][]} choices
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
export function select(id, choices, chosen, choose) {
  const control = el('select', { id }, choices.map(([value, label]) => el('option', { value, selected: value === chosen }, label)));
  control.addEventListener('change', () => choose(control.value));
  return control;
}

/**
 * @param {Partial<Omit<HTMLInputElement, 'style'>>} properties
 * @param {(value: string) => void} change Called only with a value that the control's own limits accept.
 */
export function input(properties, change) {
  const control = el('input', properties);
  control.addEventListener('change', () => control.reportValidity() && change(control.value));
  return control;
}

/**
 * @param {string} id
 * @param {string} label
 * @param {() => unknown} act
 * @param {Partial<Omit<HTMLButtonElement, 'style'>>} properties
 */
export function button(id, label, act, properties = {}) {
  const control = el('button', { id, type: 'button', ...properties }, label);
  control.addEventListener('click', () => act());
  return control;
}

/**
 * @param {string[]} headers
 * @param {Child[][]} rows
 * @param {string} className
 */
export const table = (headers, rows, className = '') => el('table', { className },
  el('thead', {}, el('tr', {}, headers.map((header) => el('th', { scope: 'col' }, header)))),
  el('tbody', {}, rows.map((row) => el('tr', {}, row.map((cell) => el('td', {}, cell))))));

/** @param {{ message: string }[]} warnings */
export const notes = (warnings) => warnings.length > 0 && el('ul', { className: 'notes' }, warnings.map((warning) => el('li', {}, warning.message)));
