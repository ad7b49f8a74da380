import { ApiError } from './api.js';
import { state, update } from './store.js';

const RETRY_MILLISECONDS = 2000;

/** @type {(() => unknown) | null} */
let waiting = null;

/**
 * Says what went wrong with a call. Unless the call itself was at fault, it can be made again.
 * @param {unknown} error
 * @param {() => unknown} [again] Called after a while, or once a key is given.
 */
export function report(error, again) {
  if (!(error instanceof ApiError)) {
    throw error;
  }
  update({ notice: { trouble: error.trouble, lines: error.trouble === 'refused' ? error.faults : [] } });
  if (again && error.trouble !== 'refused') {
    waiting = again;
    if (error.trouble !== 'key') {
      setTimeout(retry, RETRY_MILLISECONDS);
    }
  }
}

export function retry() {
  const again = waiting;
  waiting = null;
  again?.();
}

/** The notice that still holds once a call has succeeded. */
export const stillNoticed = () => (state.notice?.trouble === 'refused' || state.notice?.trouble === 'note' ? state.notice : null);

/** @param {string[]} lines */
export const tell = (lines) => update({ notice: lines.length > 0 ? { trouble: 'note', lines } : null });
