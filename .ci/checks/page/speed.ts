// For the benchmark: times the page from a key press that swaps two duties to the frame that shows their score.
import { launch, Planner, serve } from './planner.ts';
import { madeUp } from './troubles.ts';

const EDITS = 30;

const [browser, server] = await Promise.all([launch(), serve(process.argv[2] ?? '', '--port', '0')]);
console.log('| duties | opening, cold (ms) | edit drawn, median (ms) | edit scored and drawn, median (ms) | worst (ms) |\n|--:|--:|--:|--:|--:|');
for (const duties of [100, 2000]) {
  const planner = await Planner.at(browser, server.url);
  await planner.page.locator('.chooser').waitFor();
  const start = performance.now();
  await planner.drop('made-up.csv', madeUp(duties));
  await planner.penalty();
  const opening = performance.now() - start;
  const times: [number, number][] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await planner.cell(edit).click();
    for (const key of ['Enter', 'ArrowDown', 'ArrowDown']) {
      await planner.page.keyboard.press(key);
    }
    times.push(await planner.page.evaluate(`(async () => {
      const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      await painted();
      const start = performance.now();
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
      await painted();
      const drawn = performance.now() - start;
      while (document.getElementById('score').ariaBusy === 'true') await new Promise((resolve) => setTimeout(resolve));
      await painted();
      return [drawn, performance.now() - start];
    })()`));
  }
  const sorted = (column: 0 | 1) => times.map((time) => time[column]).toSorted((a, b) => a - b);
  console.log(`| ${[duties, opening, sorted(0)[EDITS / 2]!, sorted(1)[EDITS / 2]!, sorted(1).at(-1)!].map(Math.round).join(' | ')} |`);
  await planner.leave();
}
await Promise.all([browser.close(), server.stop()]);
