// The planner's whole path, on one sample.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Planner } from './planner.ts';

const isDay = (cells: string[], day: number) => !['S', '~'].includes(cells[day]!) && cells[day + 1] !== '~';

export async function walk(planner: Planner, sample: string, tool: string, scratch: string): Promise<void> {
  const { page } = planner;
  const name = sample.replace('.csv', '');
  await page.click(`[id="sample-${sample}"]`);
  const inUse = await planner.penalty();
  assert.ok(await page.locator('#roster .soft').count() > 0, 'violations are marked');
  assert.ok(await page.locator('#findings li').count() > 1, 'violations are explained');
  await planner.shoot(`${name}-1-read`);
  await page.click('#show-sheet');
  assert.match(await page.innerText('#read'), /^Read \d+ duties/);

  await page.click('#show-rules');
  await page.locator('.rules tbody tr').filter({ hasNot: page.locator('td:nth-child(5)', { hasText: /^0$/ }) }).first().locator('input').fill('777');
  await page.keyboard.press('Tab');
  const weighted = await planner.penalty();
  assert.notEqual(weighted, inUse, 'a weight changes the penalty');
  await planner.shoot(`${name}-2-rules`);
  const profile = await page.inputValue('#profile');
  await Promise.all([page.waitForResponse(/rosters:evaluate/), page.selectOption('#profile', profile)]);
  assert.equal(await planner.penalty(), inUse);

  await page.click('#show-roster');
  await page.selectOption('#seconds', '2');
  let improved = inUse;

  // A busy machine can spend a whole search on compiling it.
  for (let tries = 0; tries < 5 && improved === inUse; tries++) {
    improved = await planner.search('improve');
  }
  assert.ok(Number(improved) < Number(inUse), `${improved} is no better than ${inUse}`);
  assert.equal(await page.locator('#figures .worse').count(), 0);
  await planner.shoot(`${name}-3-improved`);
  await page.click('#show-compare');
  assert.match(await page.innerText('#changed'), /^[1-9]\d* of \d+ cells/);
  await planner.shoot(`${name}-4-compared`);

  await page.click('#show-roster');
  const edited = await edit(planner);
  await planner.shoot(`${name}-5-edited`);
  const cells = await planner.cells();
  await page.reload();
  assert.equal(await planner.penalty(), edited);
  assert.deepEqual(await planner.cells(), cells);

  await pinAndImprove(planner);
  const shown = await planner.penalty();
  const workbook = await planner.download('XLSX', scratch);
  const scored = JSON.parse(execFileSync('sh', ['-c', '"$0" evaluate "$1" --json; [ $? -le 1 ]', tool, workbook], { encoding: 'utf8' }));
  assert.equal(scored.evaluation.penalty.toFixed(2), shown, 'the file scores what the page showed');
  assert.ok(readFileSync(await planner.download('HTML', scratch), 'utf8').includes(shown));
  assert.match(await page.inputValue('#from'), /-01$/);
  for (const format of ['MONTH_XLSX', 'ICS_ZIP']) {
    assert.equal(readFileSync(await planner.download(format, scratch)).toString('latin1', 0, 2), 'PK');
  }
  await planner.shoot(`${name}-6-download`);

  await page.click('#show-roster');
  await planner.search('solve');
  await page.selectOption('#language', 'ko');
  await page.locator('#show-roster', { hasText: '교번표' }).waitFor();
  await planner.penalty();
  assert.match(await page.innerText('#findings ul'), /규칙/);
  await planner.shoot(`${name}-7-korean`);
}

/** A swap by dragging, between groups if there are several, and a rest day moved by keyboard. */
async function edit(planner: Planner): Promise<string> {
  const { page } = planner;
  const [before, penalty] = [await planner.cells(), await planner.penalty()];
  const weekly = await page.locator('#roster .weeks').count() > 0;
  const [first, other, line] = [before[0]!, before.at(-1)!, before.length - 1];
  const [from, to] = first.flatMap((_, a) => other.map((__, b) => [a, b] as const))
    .find(([a, b]) => isDay(first, a) && isDay(other, b) && first[a] !== other[b] && (!weekly || a % 7 === b % 7))!;
  await planner.cell(from).dragTo(planner.cell(to, line));
  const swapped = await planner.cells();
  assert.deepEqual([swapped[0]![from], swapped[line]![to]], [other[to], first[from]]);

  await page.keyboard.press('Control+z');
  assert.equal(await planner.penalty(), penalty);
  assert.deepEqual(await planner.cells(), before);
  await page.click('#redo');
  assert.deepEqual(await planner.cells(), swapped);

  const [key, stride] = weekly ? ['ArrowDown', 7] : ['ArrowRight', 1];
  const rest = swapped[0]!.findIndex((cell, day, cells) => cell === 'S' && day + stride < cells.length && isDay(cells, day + stride));
  await planner.cell(rest).click();
  for (const press of ['Enter', key, 'Enter']) {
    await page.keyboard.press(press);
  }
  const moved = (await planner.cells())[0]!;
  assert.deepEqual([moved[rest], moved[rest + stride]], [swapped[0]![rest + stride], 'S']);
  return planner.penalty();
}

async function pinAndImprove(planner: Planner): Promise<void> {
  const weekly = await planner.page.locator('#roster .weeks').count() > 0;
  const before = (await planner.cells())[0]!;
  const day = before.findIndex((cell) => cell !== 'S');
  const kept = weekly ? [before[day]] : before.slice(0, before.findIndex((cell, i) => i > 0 && !['S', '~'].includes(cell)) + 1);
  await planner.cell(day).click();
  await planner.page.keyboard.press('p');
  const penalty = await planner.penalty();

  assert.ok(Number(await planner.search('improve')) <= Number(penalty));
  const after = (await planner.cells())[0]!;
  const at = weekly ? day : after.indexOf(before[0]!);
  assert.deepEqual([...after, ...after].slice(at, at + kept.length), kept);
  assert.equal(await planner.cell(at).locator('.pin').count(), 1);
}
