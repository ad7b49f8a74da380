/** @import { Cell, Line } from './plan.js' */
import { cellsOf } from './plan.js';

/**
 * Lines a group's cycle up with the one in use. A daily cycle has no first day, so it is turned to keep most cells in place.
 * @param {Line} line
 * @param {Line | undefined} inUse
 * @param {boolean} weekly
 * @returns {{ before: (Cell & { day: number })[], changed: boolean[] }} The cells in use under this line's days, and which differ.
 */
export function lineUp(line, inUse, weekly) {
  const now = cellsOf(line);
  const was = (inUse ? cellsOf(inUse) : []).map((cell, day) => Object.assign(cell, { day }));
  const turn = weekly || was.length !== now.length ? 0 : bestTurn(now, was);
  const before = [...was.slice(turn), ...was.slice(0, turn)];
  return { before, changed: now.map((cell, day) => inUse !== undefined && !isSame(cell, before[day])) };
}

/**
 * @param {Cell} cell
 * @param {Cell | undefined} other
 */
const isSame = ({ item, continues }, other) =>
  other?.continues === continues && item?.id === other.item?.id && item?.on === other.item?.on && item?.off === other.item?.off;

/**
 * @param {Cell[]} now
 * @param {Cell[]} was
 */
function bestTurn(now, was) {
  const dayInUse = new Map(was.flatMap((cell, day) => (cell.item && !cell.continues ? [[cell.item.key, day]] : [])));
  const votes = Array(now.length).fill(0);
  for (const [day, { item, continues }] of now.entries()) {
    const old = item && !continues ? dayInUse.get(item.key) : undefined;
    if (old !== undefined) {
      votes[(old - day + now.length) % now.length] += item?.days;
    }
  }

  // Rest days settle it among the turns that keep most duties.
  const matches = (/** @type {number} */ turn) => now.filter((cell, day) => isSame(cell, was[(day + turn) % was.length])).length;
  const likeliest = [...votes.keys()].toSorted((a, b) => votes[b] - votes[a]).slice(0, 16);
  return likeliest.map((turn) => ({ turn, count: matches(turn) })).reduce((best, next) => (next.count > best.count ? next : best)).turn;
}
