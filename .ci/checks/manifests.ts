// kubernetes-models' validators check values but pass over unknown fields, so the compiler checks those against its types.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { NetworkPolicy } from "kubernetes-models/networking.k8s.io/v1/NetworkPolicy";
import { Service } from "kubernetes-models/v1/Service";
import { type Manifest, overlays, parse, render, serverOf } from "./kustomize.js";

function modelOf({ apiVersion, kind }: Manifest): string {
  return `kubernetes-models/${apiVersion}/${kind}`;
}

async function validate(yaml: string): Promise<void> {
  const manifests = parse(yaml);
  for (const manifest of manifests) {
    const models = await import(modelOf(manifest));
    new models[manifest.kind](manifest).validate();
  }

  const typed = manifests.map(
    (manifest, index) =>
      `export const m${index}: import("${modelOf(manifest)}").I${manifest.kind} = ${JSON.stringify(manifest, null, 1)};`,
  );
  const file = ".ci/generated/manifests.ts";
  mkdirSync(".ci/generated", { recursive: true });
  writeFileSync(file, typed.join("\n"));
  const compiler = spawnSync("tsc", ["--ignoreConfig", "--noEmit", "--skipLibCheck", "--module", "nodenext", file], {
    encoding: "utf8",
  });
  assert.equal(compiler.status, 0, compiler.stdout);
}

for (const overlay of overlays) {
  await validate(render(overlay));

  const { container } = serverOf(overlay);
  const threads = container.env?.find((variable) => variable.name === "Pool__Threads")?.value;
  assert.equal(String(container.resources?.requests?.["cpu"]), threads, "The pod must request a core for each solver thread");

  // Every port for callers must be reachable: through each Service, and past the network policy.
  const callers = container.ports?.map((port) => port.name).filter((name) => name !== "metrics");
  const manifests = parse(render(overlay));
  for (const service of manifests.filter(Service.is)) {
    assert.deepEqual(service.spec?.ports?.map((port) => port.targetPort), callers);
  }
  for (const policy of manifests.filter(NetworkPolicy.is)) {
    assert.deepEqual(policy.spec?.ingress?.[0]?.ports?.map((port) => port.port), callers);
  }
  console.log(`deploy/${overlay} is valid`);
}

const valid = render("production");
await assert.rejects(validate(valid.replace("containerPort: 8080", "containerPort: grpc")), /containerPort must be integer/);
await assert.rejects(validate(valid.replace("readOnlyRootFilesystem", "readOnlyRoot")), /readOnlyRoot.* does not exist/);
console.log("A wrong value and a misspelt field are both caught");
