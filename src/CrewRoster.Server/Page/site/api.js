/** @import { Answer, Export, ImportRequest, Profile, Sheet, SolveEvent, Status } from '../api.js' */
import { language } from './text.js';

/** @typedef {'refused' | 'key' | 'busy' | 'away'} Trouble */

/** @type {Record<number, Trouble>} */
const TROUBLE_BY_CODE = { 7: 'key', 8: 'busy', 14: 'away', 16: 'key' };

export class ApiError extends Error {
  /** @param {Status} [status] Absent when no answer came. */
  constructor(status) {
    super(status?.message);
    /** @type {Trouble} */
    this.trouble = status ? (TROUBLE_BY_CODE[status.code] ?? 'refused') : 'away';
    const faults = (status?.details ?? []).flatMap((detail) => detail.fieldViolations ?? []).map((fault) => fault.description);
    this.faults = faults.length > 0 ? faults : [this.message];
  }
}

/**
 * The key lasts as long as the tab, and no longer.
 * @param {string} key
 */
export const useKey = (key) => sessionStorage.setItem('key', key);

export const hasKey = () => sessionStorage.getItem('key') !== null;

/** @type {(request: ImportRequest) => Promise<Sheet>} */
export const importSheet = (request) => call('sheets:import', request);

/** @type {(request: object) => Promise<Answer>} */
export const evaluate = (request) => call('rosters:evaluate', request);

/** @type {(request: object) => Promise<Export>} */
export const exportRoster = (request) => call('rosters:export', request);

/** @type {(name: string) => Promise<Profile>} */
export const getProfile = (name) => call(`profiles/${encodeURIComponent(name)}`);

/**
 * Ends quietly when the signal aborts it.
 * @param {object} request
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<SolveEvent>}
 */
export async function* solve(request, signal) {
  try {
    const reader = (await send('rosters:solve', request, signal)).body?.pipeThrough(new TextDecoderStream()).getReader();
    let unread = '';
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      const lines = (unread + chunk.value).split('\n');
      unread = lines.pop() ?? '';
      for (const event of lines.map((line) => JSON.parse(line))) {
        if ('code' in event) {
          throw new ApiError(event);
        }
        yield event;
      }
    }
  } catch (error) {
    if (!signal.aborted) {
      throw error instanceof ApiError ? error : new ApiError();
    }
  }
}

/**
 * @param {string} path
 * @param {object} [body]
 */
async function call(path, body) {
  return (await send(path, body)).json().catch(() => Promise.reject(new ApiError()));
}

/**
 * @param {string} path
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 */
async function send(path, body, signal) {
  const key = sessionStorage.getItem('key');
  const response = await fetch(`v1/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
    body: body ? JSON.stringify({ ...body, language: language() }) : null,
    signal: signal ?? null,
  }).catch(() => Promise.reject(new ApiError()));
  if (!response.ok) {
    // A proxy's error page is no status, and means that the server is not there.
    throw new ApiError(await response.json().catch(() => undefined));
  }
  return response;
}
