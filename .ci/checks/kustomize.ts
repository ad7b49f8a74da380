import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { Deployment } from "kubernetes-models/apps/v1/Deployment";
import { parseAllDocuments } from "yaml";

export interface Manifest {
  apiVersion: string;
  kind: string;
}

export const overlays = ["base", "production"];

export function render(overlay: string): string {
  return execFileSync("kubectl", ["kustomize", `deploy/${overlay}`], { encoding: "utf8" });
}

export function parse(yaml: string): Manifest[] {
  return parseAllDocuments(yaml).map((document) => document.toJS());
}

/** The server's pod, and its one container. */
export function serverOf(overlay: string) {
  const pod = parse(render(overlay)).find(Deployment.is)?.spec?.template.spec;
  const container = pod?.containers[0];
  assert(pod && container, `deploy/${overlay} has no Deployment with a container`);
  return { pod, container };
}
