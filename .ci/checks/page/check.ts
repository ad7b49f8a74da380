// Drives the planner's page. Arguments: the tool, a scratch folder, and the address and key of a server that asks for one.
// With SCREENSHOTS set to a folder, each step is pictured there.
import { walk } from './path.ts';
import { launch, Planner, serve } from './planner.ts';
import { giveAKey, nameAColumn, stopAndLoseTheServer } from './troubles.ts';

const [tool = '', scratch = '', keyedUrl = '', key = ''] = process.argv.slice(2);
const [browser, server] = await Promise.all([launch(), serve(tool, '--port', '0')]);
for (const sample of ['depot.csv', 'weeks.csv', 'groups.csv']) {
  const planner = await Planner.at(browser, server.url);
  await walk(planner, sample, tool, scratch);
  await planner.leave();
  console.log(`The whole path works on ${sample}.`);
}
await nameAColumn(browser, server.url);
await stopAndLoseTheServer(browser, tool, scratch);
await giveAKey(browser, `${keyedUrl}/`, key);
await Promise.all([browser.close(), server.stop()]);
