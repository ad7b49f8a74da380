import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { Cmd, DockerfileParser, Entrypoint, Env, type Instruction } from "dockerfile-ast";

export interface Image {
  /** What the last stage copies from the build stage. */
  folder: string;
  command: string[];
  environment: Record<string, string>;
  user: number;
  ports: number[];
}

const instructions = DockerfileParser.parse(readFileSync("Dockerfile", "utf8")).getInstructions();
const lastStageStart = instructions.findLastIndex((instruction) => instruction.getKeyword() === "FROM");

function argumentsOf(stage: Instruction[], keyword: string): string[][] {
  return stage
    .filter((instruction) => instruction.getKeyword() === keyword)
    .map((instruction) => instruction.getArguments().map((argument) => argument.getValue()));
}

/** Carries out the build stage's COPY and RUN lines in an empty folder, and reads the rest from the last stage. */
export function buildImage(context: string): Image {
  const buildStage = instructions.slice(0, lastStageStart);
  for (const paths of argumentsOf(buildStage, "COPY")) {
    const target = join(context, paths.at(-1) ?? "");
    mkdirSync(target, { recursive: true });
    for (const source of paths.slice(0, -1)) {
      cpSync(source, statSync(source).isDirectory() ? target : join(target, basename(source)), {
        recursive: true,
        filter: (path) => !["bin", "obj"].includes(basename(path)),
      });
    }
  }

  const env = { ...process.env, TARGETARCH: process.arch === "x64" ? "amd64" : process.arch };
  for (const words of argumentsOf(buildStage, "RUN")) {
    execFileSync("sh", ["-exc", words.join(" ")], { cwd: context, env, stdio: "inherit" });
  }

  const lastStage = instructions.slice(lastStageStart);
  const published = argumentsOf(lastStage, "COPY")[0]?.[0];
  const buildFolder = argumentsOf(buildStage, "WORKDIR")[0]?.[0];
  assert(published && buildFolder && published.startsWith(`${buildFolder}/`), "The last stage must copy the build's output");
  return {
    folder: join(context, published.slice(buildFolder.length)),
    command: lastStage
      .filter((instruction) => instruction instanceof Entrypoint || instruction instanceof Cmd)
      .flatMap((instruction) => instruction.getJSONStrings().map((word): string => JSON.parse(word.getValue()))),
    environment: Object.fromEntries(
      lastStage
        .filter((instruction) => instruction instanceof Env)
        .flatMap((instruction) => instruction.getProperties().map((entry) => [entry.getName(), entry.getValue() ?? ""])),
    ),
    user: Number(argumentsOf(lastStage, "USER")[0]?.[0]),
    ports: argumentsOf(lastStage, "EXPOSE").flat().map(Number),
  };
}
