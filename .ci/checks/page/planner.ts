// A planner at the page, in Debian's Chromium, and the tool that serves it.
import assert from 'node:assert/strict';
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type Browser, chromium, type Page } from 'playwright-core';

const PATIENCE = 60_000;

export const launch = (): Promise<Browser> => chromium.launch({
  executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-gpu'],
});

export async function serve(tool: string, ...args: string[]): Promise<{ url: string; stop: () => Promise<void> }> {
  const server: ChildProcess = spawn(tool, ['open', '--no-browser', ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  process.on('exit', () => server.kill());
  const [line] = await once(createInterface(server.stdout!), 'line', { signal: AbortSignal.timeout(PATIENCE) });
  const stop = async () => {
    server.kill('SIGINT');
    assert.deepEqual(await once(server, 'exit'), [0, null]);
  };
  return { url: /http:\S+\//.exec(line)![0], stop };
}

export class Planner {
  readonly page: Page;
  private readonly errors: string[] = [];

  private constructor(page: Page) {
    this.page = page;
  }

  static async at(browser: Browser, url: string): Promise<Planner> {
    // West of Greenwich, where a date read as UTC shows a day early.
    const context = await browser.newContext({ viewport: { width: 1366, height: 700 }, locale: 'en-US', timezoneId: 'America/Los_Angeles' });
    const planner = new Planner(await context.newPage());
    planner.page.setDefaultTimeout(PATIENCE);
    planner.page.on('pageerror', (error) => planner.errors.push(error.stack ?? error.message));
    planner.page.on('console', (message) => message.type() === 'error' && planner.errors.push(message.text()));
    planner.page.on('request', (request) => request.url().startsWith(url) || request.url().startsWith('blob:') || planner.errors.push(`Loaded ${request.url()}`));
    await planner.page.goto(url);
    return planner;
  }

  cell = (day: number, line = 0) => this.page.locator(`#roster [data-line="${line}"][data-day="${day}"]`);

  /** Each group's cells, by day. */
  cells = (): Promise<string[][]> => this.page.locator('#roster section').evaluateAll((sections) => sections.map((section) =>
    [...section.querySelectorAll<HTMLElement>('.cell')].toSorted((a, b) => Number(a.dataset.day) - Number(b.dataset.day)).map((cell) => cell.querySelector('.id')!.textContent)));

  /** Waits until what is shown has been scored. */
  async penalty(): Promise<string> {
    return this.page.locator('#score[aria-busy="false"] #penalty').innerText();
  }

  async search(button: 'improve' | 'solve'): Promise<string> {
    await Promise.all([this.page.waitForResponse(/rosters:solve/), this.page.click(`#${button}`)]);
    await this.page.locator('#stop').waitFor({ state: 'detached' });
    assert.equal(await this.page.locator('#notice.refused').count(), 0, await this.page.innerText('#notice'));
    return this.penalty();
  }

  async download(format: string, folder: string): Promise<string> {
    await this.page.click('#show-download');
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.page.click(`#download-${format}`)]);
    const path = join(folder, file.suggestedFilename());
    await file.saveAs(path);
    return path;
  }

  drop = (name: string, text: string) => this.page.evaluate((file) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([file.text], file.name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, { name, text });

  async shoot(name: string): Promise<void> {
    const size = await this.page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]);
    assert.deepEqual(size, [1366, 700], `${name} does not fit a laptop's screen`);
    if (process.env.SCREENSHOTS) {
      await this.page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
    }
  }

  /** The browser itself logs a failed call, so a check that makes one fail says what to expect. */
  async leave(expected?: RegExp): Promise<void> {
    assert.deepEqual(this.errors.filter((error) => !expected?.test(error)), []);
    await this.page.context().close();
  }
}
