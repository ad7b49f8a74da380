// What the planner can do to a plan by hand. Each gives a new plan, so that undo is only a list of them.
/** @import { Plan } from './plan.js' */
import { entriesOf } from './plan.js';

/** @typedef {{ line: number, place: number }} Spot An item of a plan. */

/**
 * In a daily cycle a rest day moves to just after its target. All else is a swap.
 * @param {Plan} plan
 * @param {Spot} from
 * @param {Spot} to
 * @param {boolean} weekly
 * @returns {Plan | null} Null if nothing would change.
 */
export function dropped(plan, from, to, weekly) {
  const lines = plan.map((line, i) => (i === from.line || i === to.line ? { ...line, items: [...line.items] } : line));
  const [source = [], target = []] = [lines[from.line]?.items, lines[to.line]?.items];
  const [moved = null, displaced = null] = [source[from.place], target[to.place]];
  if (moved === null && !weekly) {
    target.splice(to.place + 1, 0, null);
    source.splice(from.place + (source === target && to.place < from.place ? 1 : 0), 1);
  } else {
    [source[from.place], target[to.place]] = [displaced, moved];
  }

  // A daily cycle opens with a duty.
  for (const items of weekly ? [] : [source, target]) {
    items.push(...items.splice(0, Math.max(0, items.findIndex(Boolean))));
  }
  const changed = lines.some((line, i) => line.items.some((item, place) => item !== plan[i]?.items[place]) || line.items.length !== plan[i]?.items.length);
  return changed && source.some(Boolean) && target.some(Boolean) ? lines : null;
}

/**
 * The request's pins. In a daily cycle, which has no fixed days, a pinned duty keeps its rest days and the duty after it.
 * @param {Plan} plan
 * @param {string[]} pinned As given by pinOf.
 * @param {boolean} weekly
 */
export function pinsOf(plan, pinned, weekly) {
  const keys = new Set(pinned);
  const links = plan.map(entriesOf).flatMap((entries) => entries.map((entry, i) => ({ entry, next: entries[(i + 1) % entries.length] ?? entry })));
  if (weekly) {
    return { days: links.filter(({ entry }) => keys.has(`${entry.group}/${entry.day - 1}`)).map(({ entry }) => ({ group: entry.group, day: entry.day })) };
  }
  const kept = links.filter(({ entry }) => keys.has(entry.dutyId));
  return {
    sequences: kept.filter(({ entry, next }) => entry !== next).map(({ entry, next }) => ({ dutyIds: [entry.dutyId, next.dutyId] })),
    restDays: kept.map(({ entry }) => ({ dutyId: entry.dutyId, restDays: entry.restDays })),
  };
}

/**
 * What a pin on an item is known by: its duty in a daily cycle, and its day in a week grid. Null for a rest day.
 * @param {Plan} plan
 * @param {Spot} spot
 * @param {boolean} weekly
 */
export function pinOf(plan, spot, weekly) {
  const line = plan[spot.line];
  const item = line?.items[spot.place];
  return item ? (weekly ? `${line.name}/${spot.place}` : item.id) : null;
}
