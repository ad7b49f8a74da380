// The roster on the page, as a list of duties and rest days for each group, and its way to and from the API.
/** @import { Answer, Duty, Entry, Group, Roster, Sheet } from '../api.js' */

/** @typedef {{ key: string, id: string, index?: number, days: number, class: string, letter: string, on?: number, off?: number }} Turn */
/** @typedef {Turn | null} Item A duty, or a rest day. */
/** @typedef {{ name: string, items: Item[] }} Line */
/** @typedef {Line[]} Plan */
/** @typedef {{ item: Item, place: number, continues: boolean }} Cell One day, and its item's place in the line. */

/** @param {Sheet} sheet */
export const isWeekly = (sheet) => sheet.duties.some((duty) => duty.weekday !== 'WEEKDAY_UNSPECIFIED');

/**
 * @param {Answer} answer
 * @returns {Group[]}
 */
export const groupsOf = (answer) =>
  answer.roster ? [{ name: answer.roster.entries[0]?.group ?? '', roster: answer.roster, evaluation: answer.evaluation }] : answer.groups;

/**
 * @param {Answer} answer
 * @param {Sheet} sheet
 * @returns {Plan}
 */
export function planOf(answer, sheet) {
  const byId = new Map(sheet.duties.map((duty) => [duty.id, duty]));
  return groupsOf(answer).map(({ name, roster, evaluation }) => {
    const letters = new Map(evaluation.classes.map((each) => [each.name, each.letter]));
    /** @type {(Item | undefined)[]} */
    const days = evaluation.days.map((day) => (day.kind === 'DAY_KIND_REST' ? null : undefined));
    for (const { dutyId: id, dutyIndex: index, day } of roster.entries) {
      /** @type {Duty | undefined} */
      const duty = index === undefined ? byId.get(id) : sheet.duties[index];
      const className = evaluation.days[day - 1]?.class ?? '';
      let length = 1;
      while (evaluation.days[day - 1 + length]?.kind === 'DAY_KIND_CONTINUATION') {
        length++;
      }
      days[day - 1] = {
        key: keyOf(id, index), id, index, days: length, class: className, letter: letters.get(className) ?? '', on: duty?.signOnMinute, off: duty?.signOffMinute,
      };
    }
    return { name, items: days.filter((item) => item !== undefined) };
  });
}

/**
 * A streamed roster, drawn with what is known of its duties. Null if some are not known yet.
 * @param {Roster} roster
 * @param {Plan} known
 * @returns {Plan | null}
 */
export function streamedPlan(roster, known) {
  const turns = new Map(known.flatMap((line) => line.items).map((item) => [item?.key, item]));
  const plan = [...Map.groupBy(roster.entries, (entry) => entry.group)].map(([name, entries]) => {
    const items = entries.flatMap((entry) => [turns.get(keyOf(entry.dutyId, entry.dutyIndex)), ...Array(entry.restDays).fill(null)]);

    // A week grid may open with rest days, which are those of its last duty.
    const opening = items.length - ((entries[0]?.day ?? 1) - 1);
    return { name, items: [...items.slice(opening), ...items.slice(0, opening)] };
  });
  return plan.some((line) => line.items.includes(undefined)) ? null : plan;
}

/**
 * @param {Plan} plan
 * @returns {Roster}
 */
export const rosterOf = (plan) => ({ entries: plan.flatMap(entriesOf), cycleDays: plan.length === 1 && plan[0] ? cellsOf(plan[0]).length : undefined });

/**
 * @param {Line} line
 * @returns {Entry[]}
 */
export function entriesOf(line) {
  /** @type {Entry[]} */
  const entries = [];
  const cells = cellsOf(line);
  for (const [day, { item, continues }] of cells.entries()) {
    const last = entries.at(-1);
    if (item && !continues) {
      entries.push({ dutyId: item.id, dutyIndex: item.index, day: day + 1, restDays: 0, group: line.name });
    } else if (!item && last) {
      last.restDays++;
    }
  }
  const [first, last] = [entries[0], entries.at(-1)];
  if (first && last) {
    last.restDays += first.day - 1;
  }
  return entries;
}

/**
 * @param {Line} line
 * @returns {Cell[]}
 */
export const cellsOf = (line) =>
  line.items.flatMap((item, place) => Array.from({ length: item?.days ?? 1 }, (_, day) => ({ item, place, continues: day > 0 })));

/**
 * Ids recur in a week roster.
 * @param {string} id
 * @param {number | undefined} index
 */
const keyOf = (id, index) => `${index ?? id}`;
