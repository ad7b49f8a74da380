// All that can be checked of the image without a container engine. Takes an empty folder, and PostgreSQL's PG* variables.
import assert from "node:assert/strict";
import { type ChildProcess, execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildImage } from "./dockerfile.js";
import { overlays, serverOf } from "./kustomize.js";
import { portNamed, type Secrets, startPod } from "./pod.js";

const key = "key-of-the-image-check";
const { PGPORT, PGUSER, PGPASSWORD, PGDATABASE } = process.env;
const secrets: Secrets = {
  "crewroster-access": { Access__ApiKeys__check: key },
  "crewroster-database": {
    "connection-string": `Host=127.0.0.1;Port=${PGPORT};Username=${PGUSER};Password=${PGPASSWORD};Database=${PGDATABASE}`,
  },
};

/** Finds the method by reflection, which needs the key. The call itself carries the key only when told to. */
function call(port: number, method: string, message: object, withKey: boolean) {
  const header = `authorization: Bearer ${key}`;
  const words = ["curl", "--protocol=grpc", "--http2-prior-knowledge", "--reflect-header", header];
  words.push(...(withKey ? ["--header", header] : []), "--data", JSON.stringify(message), `http://127.0.0.1:${port}/${method}`);
  return JSON.parse(execFileSync("buf", words, { encoding: "utf8", stdio: "pipe", timeout: 60_000 }));
}

async function eventually(pod: ChildProcess, check: () => void): Promise<void> {
  for (const deadline = Date.now() + 120_000; ; await sleep(300)) {
    try {
      return check();
    } catch (error) {
      if (pod.exitCode !== null || pod.signalCode !== null || Date.now() > deadline) {
        throw error;
      }
    }
  }
}

async function exercise(pod: ChildProcess, server: ReturnType<typeof serverOf>): Promise<void> {
  const { startupProbe, livenessProbe, readinessProbe } = server.container;
  for (const grpc of [startupProbe?.grpc, livenessProbe?.grpc, readinessProbe?.grpc]) {
    assert(grpc, "The container needs all three probes, by gRPC");
    await eventually(pod, () =>
      assert.equal(call(grpc.port, "grpc.health.v1.Health/Check", { service: grpc.service }, false).status, "SERVING"),
    );
  }

  const port = portNamed(server, "grpc");
  const request = JSON.parse(readFileSync("examples/node/request.json", "utf8"));
  const options = { method: "METHOD_PAPER_IP", timeLimit: "60s" };
  const submission = { requestId: "image-check", request: { ...request, options } };
  assert.throws(() => call(port, "crewroster.v1.JobService/SubmitJob", submission, false), /unauthenticated/);
  let job = call(port, "crewroster.v1.JobService/SubmitJob", submission, true);
  await eventually(pod, () => {
    job = call(port, "crewroster.v1.JobService/GetJob", { id: job.id }, true);
    assert.match(job.state, /SUCCEEDED|FAILED/);
  });
  assert.equal(job.result?.provenOptimal, true, `OR-Tools proved nothing: ${JSON.stringify(job)}`);

  const json = `http://127.0.0.1:${portNamed(server, "http")}`;
  assert.equal((await fetch(`${json}/v1/jobs/${job.id}`)).status, 401);
  assert.match(await (await fetch(`${json}/v1/jobs/${job.id}`, { headers: { "x-api-key": key } })).text(), /JOB_STATE_SUCCEEDED/);
  assert.match(await (await fetch(`${json}/openapi.json`)).text(), /Given by the server/);

  const metrics = await fetch(`http://127.0.0.1:${portNamed(server, "metrics")}/metrics`);
  assert.match(await metrics.text(), /^crewroster_/m);

  const beforeKill = (server.pod.terminationGracePeriodSeconds ?? 30) - (server.container.lifecycle?.preStop?.sleep?.seconds ?? 0);
  pod.kill("SIGTERM");
  assert.deepEqual(await once(pod, "exit", { signal: AbortSignal.timeout(beforeKill * 1000) }), [0, null]);
}

const scratch = process.argv[2];
assert(scratch, "Give an empty folder");
chmodSync(scratch, 0o755);
process.umask(0o022);
const image = buildImage(join(scratch, "build"));

const files = readdirSync(image.folder, { recursive: true, encoding: "utf8" }).map((path) => basename(path));
assert.deepEqual(files.filter((name) => name.includes("ortools-native")), ["google-ortools-native.so"]);

for (const overlay of overlays) {
  const server = serverOf(overlay);
  const pod = await startPod(image, server, secrets, join(scratch, overlay));
  try {
    await exercise(pod, server);
    console.log(`deploy/${overlay}: probes, access, a job solved by OR-Tools, JSON, metrics and shutdown all work`);
  } finally {
    pod.kill("SIGKILL");
  }
}
