// Totals the .trx files in a folder. A test may be skipped for want of ../shared, but not of a program that CI installs.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";

interface Result {
  testName: string;
  outcome: string;
  Output?: unknown;
}

const folder = process.argv[2] ?? ".";
const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", processEntities: false });
const results = (existsSync(folder) ? readdirSync(folder) : [])
  .filter((name) => name.endsWith(".trx"))
  .flatMap((name): Result[] => parser.parse(readFileSync(join(folder, name))).TestRun.Results?.UnitTestResult ?? []);

const passed = results.filter((result) => result.outcome === "Passed");
const skipped = results.filter((result) => result.outcome === "NotExecuted");
const failed = results.length - passed.length - skipped.length;
const unexcused = skipped.filter((result) => !JSON.stringify(result.Output ?? "").includes("../shared"));

for (const result of unexcused) {
  console.log(`CI must not skip ${result.testName}: ${JSON.stringify(result.Output)}`);
}
console.log(`${passed.length} passed, ${failed} failed, ${skipped.length} skipped`);
process.exitCode = passed.length === 0 || failed > 0 || unexcused.length > 0 ? 1 : 0;
