// Streams a solve of the made-up duties in request.json. Run `npm ci` here, then `node solve.js [server URL]`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { credentials, loadPackageDefinition, Metadata } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";

/** @import { ProtoGrpcType } from "./generated/roster_service.js" */
/** @import { SolveResponse__Output } from "./generated/crewroster/v1/SolveResponse.js" */

const definition = loadSync("crewroster/v1/roster_service.proto", {
  includeDirs: [fileURLToPath(new URL("../../protos", import.meta.url))],
  longs: String,
  enums: String,
  defaults: true,
  oneofs: true,
});
const { crewroster } = /** @type {ProtoGrpcType} */ (/** @type {unknown} */ (loadPackageDefinition(definition)));

const server = new URL(process.argv[2] ?? "http://127.0.0.1:5080");
const channel = server.protocol === "https:" ? credentials.createSsl() : credentials.createInsecure();
const client = new crewroster.v1.RosterService(server.host, channel);

const metadata = new Metadata();
if (process.env.CREWROSTER_API_KEY) {
  metadata.set("authorization", `Bearer ${process.env.CREWROSTER_API_KEY}`);
}

const request = JSON.parse(readFileSync(new URL("request.json", import.meta.url), "utf8"));
try {
  // Just before a deadline, the server answers with its best roster so far.
  for await (const response of client.solve(request, metadata, { deadline: Date.now() + 60_000 })) {
    show(response);
  }
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
} finally {
  client.close();
}

/** @param {SolveResponse__Output} response */
function show({ queued, progress, result }) {
  if (queued) {
    console.log(`Waiting at position ${queued.position}`);
  } else if (progress) {
    console.log(`Generation ${progress.generation}: best ${progress.bestPenalty}`);
  } else if (result?.roster && result.evaluation) {
    console.log(`Penalty ${result.evaluation.penalty} over ${result.roster.cycleDays} days`);
    result.roster.entries.forEach((entry) => console.log(`  day ${entry.day}: duty ${entry.dutyId}`));
    result.evaluation.violations.forEach((violation) => console.log(`  ${violation.message}`));
  } else if (result) {
    console.log(`No roster: ${result.outcomeReason}`);
  }
}
