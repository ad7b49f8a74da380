// What a planner meets off the happy path.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { Planner, serve } from './planner.ts';

const MARKUP = '<img src=x onerror=alert(1)>';

const clock = (minute: number) => `${Math.floor(minute / 60)}:${`${minute % 60}`.padStart(2, '0')}`;

/** Made-up duties, with a rest day after every fourth. */
export function madeUp(duties: number): string {
  const rows = Array.from({ length: duties }, (_, i) => {
    const on = 360 + ((i * 7919) % 800);
    return `${i + 1},${clock(on)},${clock(on + 520 + ((i * 104_729) % 280))},${i % 4 === 3 ? 1 : 0}`;
  });
  return ['id,sign_on,sign_off,rest_days', ...rows].join('\n');
}

export async function nameAColumn(browser: Browser, url: string): Promise<void> {
  const planner = await Planner.at(browser, url);
  const { page } = planner;
  await page.locator('.chooser').waitFor();
  await planner.shoot('opening');
  await planner.drop(`${MARKUP}.csv`, `id,<b>Anfang,sign_off,rest_days\n${MARKUP},8:00,17:00,0\nb,9:00,18:00,1\n`);
  assert.match(await page.innerText('.faults'), /<b>Anfang/);
  await planner.shoot('refusal');
  await page.fill('#header', '<b>Anfang');
  await page.selectOption('#column', 'sign_on');
  await page.click('#read-again');
  await planner.penalty();
  assert.deepEqual(await planner.cells(), [[MARKUP, 'b', 'S']]);
  assert.equal(await page.locator('img').count(), 0);
  await planner.search('solve');
  assert.match(await page.innerText('#bound'), /^Proven/);
  await planner.leave(/status of 400/);
}

export async function stopAndLoseTheServer(browser: Browser, tool: string, scratch: string): Promise<void> {
  const file = join(scratch, 'large.csv');
  writeFileSync(file, madeUp(200));
  const first = await serve(tool, file, '--port', '0');
  const planner = await Planner.at(browser, first.url);
  const { page } = planner;
  const [inUse, cells] = [await planner.penalty(), await planner.cells()];
  await page.selectOption('#seconds', '300');
  await page.click('#improve');
  await page.locator('#live canvas').waitFor();
  await page.locator('#roster .changed').first().waitFor();
  await planner.shoot('searching');
  await page.click('#stop');
  await page.locator('#notice', { hasText: 'best roster so far' }).waitFor();
  assert.ok(Number(await planner.penalty()) < Number(inUse));

  await page.route(/rosters:evaluate/, (route) => route.fulfill({ status: 429, json: { code: 8, message: '' } }), { times: 1 });
  await page.click('#undo');
  await page.locator('#notice.busy').waitFor();
  assert.equal(await planner.penalty(), inUse);

  await first.stop();
  await planner.cell(0).dragTo(planner.cell(1));
  await page.locator('#notice.away').waitFor();
  const edited = await planner.cells();
  assert.notDeepEqual(edited, cells);
  await planner.shoot('away');
  const second = await serve(tool, file, '--port', new URL(first.url).port);
  await planner.penalty();
  await page.reload();
  await planner.penalty();
  assert.deepEqual(await planner.cells(), edited);
  await planner.leave(/status of (429|503)|ERR_CONNECTION_REFUSED/);
  await second.stop();
}

export async function giveAKey(browser: Browser, url: string, key: string): Promise<void> {
  const planner = await Planner.at(browser, url);
  const { page } = planner;
  await page.click('[id="sample-depot.csv"]');
  await page.fill('#key', 'wrong');
  await planner.shoot('key');
  await page.click('#use-key');
  await page.locator('#notice', { hasText: 'did not accept' }).waitFor();
  await page.fill('#key', key);
  await page.click('#use-key');
  assert.ok(Number(await planner.penalty()) > 0);
  await planner.leave(/status of 401/);
}
