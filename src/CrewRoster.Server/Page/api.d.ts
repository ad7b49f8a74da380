// What the page reads and writes of the JSON API. The protos are the reference.

export interface Duty {
  id: string;
  signOnMinute?: number;
  signOffMinute?: number;
  weekday: string;
  dayTypes: { dayType: string }[];
}

export interface Depot {
  saturday?: string;
  weekStarts?: string;
  step?: number;
}

export interface Warning {
  code: string;
  message: string;
}

export interface SheetFile {
  content: string;
  fileName: string;
}

export interface ImportRequest extends SheetFile {
  worksheet?: string;
  encoding?: string;
  columns?: Record<string, string>;
  standby?: string[];
  dayTypes?: SheetFile[];
  order?: SheetFile;
  ties?: SheetFile;
  depot?: Depot;
}

export interface Sheet {
  duties: Duty[];
  warnings: Warning[];
  depot?: Depot | null;
  profile?: Profile | null;
}

export interface Profile {
  name: string;
  rules: { id: string; weight: number; hard: boolean; source: string }[];
}

export interface Entry {
  dutyId: string;
  dutyIndex?: number;
  day: number;
  restDays: number;
  group: string;
}

export interface Roster {
  entries: Entry[];
  cycleDays?: number;
}

export interface Violation {
  ruleId: string;
  dutyIds: string[];
  day: number;
  penalty: number;
  hard: boolean;
  message: string;
}

export type Figures = Record<string, number | undefined>;

export interface Evaluation {
  penalty: number;
  legal: boolean;
  crews: number;
  ruleTotals: { ruleId: string; kind: string; count: string; penalty: number }[];
  violations: Violation[];
  days: { kind: string; dutyId: string; class: string }[];
  classes: { name: string; letter: string; duties: number }[];
  warnings: Warning[];
  strain?: Figures | null;
  rhythm?: Figures | null;
  weekFigures?: Figures | null;
  spreads: { share: string; value: number }[];
}

export interface Group {
  name: string;
  roster: Roster;
  evaluation: Evaluation;
}

/** An EvaluateResponse, or the same fields of a SolveResult. */
export interface Answer {
  roster?: Roster | null;
  evaluation: Evaluation;
  groups: Group[];
}

export interface Result extends Answer {
  outcome: string;
  outcomeReason: string;
  stopReason: string;
  lowerBound?: number;
  gap?: number;
  provenOptimal: boolean;
}

export interface Progress {
  bestPenalty: number;
  lowerBound?: number;
  elapsed: string;
  bestRoster?: Roster | null;
}

export interface SolveEvent {
  queued?: { position: number };
  progress?: Progress;
  result?: Result;
}

export interface Export {
  content: string;
  contentType: string;
  fileName: string;
  warnings: Warning[];
}

export interface Status {
  code: number;
  message: string;
  details?: { fieldViolations?: { field: string; description: string }[] }[];
}

/** What the server tells the page of itself. */
export interface Site {
  languages: string[];
  profiles: string[];
  columns: string[];
  samples: string[];
  opened?: ImportRequest | null;
}
