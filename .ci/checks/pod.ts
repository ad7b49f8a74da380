// Stands in for the kubelet: runs the image's command as its manifest says, but on loopback and with folders for volumes.
import assert from "node:assert/strict";
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import type { Image } from "./dockerfile.js";
import type { serverOf } from "./kustomize.js";

type Server = ReturnType<typeof serverOf>;

/** Each Secret's name, and its keys and values. */
export type Secrets = Record<string, Record<string, string>>;

export function portNamed({ container }: Server, name: string): number {
  const port = container.ports?.find((candidate) => candidate.name === name)?.containerPort;
  assert(port, `The container has no port named ${name}`);
  return port;
}

export async function startPod(image: Image, server: Server, secrets: Secrets, root: string): Promise<ChildProcess> {
  const user = server.pod.securityContext?.runAsUser;
  assert(user && user === image.user, "The manifest and the Dockerfile must name the same non-root user");
  const identity = process.getuid?.() === 0 ? { uid: user, gid: user } : undefined;

  const env = environmentOf(image, server, secrets);
  const mounts = server.container.volumeMounts?.map((mount) => mount.mountPath) ?? [];
  for (const mount of mounts) {
    const folder = join(root, mount);
    mkdirSync(folder, { recursive: true });
    if (identity) {
      chownSync(folder, identity.uid, identity.gid);
    }
  }
  for (const [name, value] of Object.entries(env)) {
    env[name] = mounts.some((mount) => `${value}/`.startsWith(`${mount}/`)) ? join(root, value) : value;
  }

  const grpcPort = portNamed(server, "grpc");
  assert.equal(env["ASPNETCORE_HTTP_PORTS"], String(grpcPort));
  assert.equal(env["Metrics__Address"], "0.0.0.0");
  assert.equal(env["Http__Address"], "0.0.0.0");
  delete env["ASPNETCORE_HTTP_PORTS"];
  Object.assign(env, { ASPNETCORE_URLS: `http://127.0.0.1:${grpcPort}`, Metrics__Address: "127.0.0.1", Http__Address: "127.0.0.1" });
  for (const { containerPort } of server.container.ports ?? []) {
    assert(image.ports.includes(containerPort), `The Dockerfile does not expose ${containerPort}`);
    await assertFree(containerPort);
  }

  const [program = "", ...words] = image.command;
  return spawn(program, words, { cwd: image.folder, env, stdio: "inherit", ...identity });
}

function environmentOf(image: Image, { container }: Server, secrets: Secrets): Record<string, string> {
  const env: Record<string, string> = { PATH: process.env["PATH"] ?? "", HOME: "/nonexistent", TMPDIR: "/tmp" };
  Object.assign(env, image.environment);
  for (const { secretRef } of container.envFrom ?? []) {
    const secret = secrets[secretRef?.name ?? ""];
    assert(secret, `The manifest needs an unknown Secret, ${secretRef?.name}`);
    Object.assign(env, secret);
  }
  for (const { name, value, valueFrom } of container.env ?? []) {
    const reference = valueFrom?.secretKeyRef;
    const resolved = reference ? secrets[reference.name ?? ""]?.[reference.key] : value;
    assert(resolved !== undefined, `${name} has no value`);
    env[name] = resolved;
  }
  return env;
}

/** Otherwise the checks could be answered by some other program. */
async function assertFree(port: number): Promise<void> {
  const listener = createServer().listen(port, "127.0.0.1");
  await once(listener, "listening");
  await once(listener.close(), "close");
}
