/** A lesson's id and its parameters. What is left out takes the lesson's default. */
export interface Request {
  lesson: string;
  fault?: string;
  lang?: string;
  /** Pseudocode that `run` and `trace` run in place of the lesson's algorithm, and that `examine` checks. */
  code?: string;
  /** An exercise in writing, such as `mend` or `blank-2`. Without `code`, the program is the text that it starts from. */
  task?: string;
  [parameter: string]: string | number | bigint | boolean | ArrayLike<string | number | bigint> | null | undefined;
}

/** A request with nothing left out, and every value as text. */
export interface CompleteRequest {
  lesson: string;
  [parameter: string]: string;
}

export interface Lesson {
  id: string;
  title: string;
  chapter: string;
  parameters: string[];
  variants: string[];
  events: string[];
  examples: Array<{ name: string; request: CompleteRequest }>;
  faults: Array<{ id: string; request: CompleteRequest }>;
}

/** Numbers in decimal, by name. Lists run from the lowest power up. Only a program can put a list within a list. */
export type Result = Record<string, string | string[]>;

export interface Claim {
  id: string;
  /** `line` if it only gives the values of the step's line of code. */
  role: "invariant" | "fact" | "line";
  source: string;
  formula: string;
  values: string;
  holds: boolean;
}

export interface ProofLine {
  formula: string;
  values: string;
  reason: string;
  holds: boolean;
}

export interface Step {
  event: string;
  /** Counted from 1. */
  line: number;
  depth: number;
  text: string;
  variables: Record<string, string | string[]>;
  claims: Claim[];
  /** The lines of the proof that the step uses, in their order. */
  proof: ProofLine[];
}

export interface ExportedTrace {
  format: 1;
  request: CompleteRequest;
  result: Result;
  length: number;
  /** Whether `steps` has them all. */
  complete: boolean;
  steps: Step[];
}

export interface Trace {
  readonly length: number;
  readonly result: Result;
  step(index: number): Step;
  firstViolation(): Promise<number | null>;
  toJSON(): ExportedTrace;
  free(): void;
}

export interface Examination {
  passed: boolean;
  /** How many different inputs the program was run on. */
  tried: number;
  reason: string;
  /** The smallest input found on which it fails, with the `code`. */
  counterexample: CompleteRequest | null;
}

/** What a refused call rejects with. */
export interface Refusal extends Error {
  code: "input" | "domain" | "limit" | "unknown";
  parameter: string;
}

export function lessons(options?: { lang?: string }): Promise<Lesson[]>;
/** The pseudocode on show for a lesson, variant and fault. */
export function code(request: Request): Promise<string>;
export function run(request: Request): Promise<{ result: Result; counts: { add: number; multiply: number; divide: number } }>;
export function examine(request: Request): Promise<Examination>;
export function time(request: Request): Promise<{ result: Result; milliseconds: number }>;
export function trace(request: Request): Promise<Trace>;
export function find(request: Request & { event: string; length?: number; seed?: string | number }): Promise<CompleteRequest | null>;

/** A lecture or a homework. */
export interface Sequence {
  format: 1;
  title?: string;
  homework?: boolean;
  items: Array<{ link: string; caption?: string; ask?: "values" | "claim" | "example" | "code"; event?: string }>;
}

export interface Order {
  /** The sequence, or the text of its file. */
  sequence: Sequence | string;
  kind: "offline" | "scorm" | "moodle" | "qti" | "worksheet" | "latex";
  variants?: number;
  seed?: string | number;
  lang?: string;
}

export function pack(order: Order): Promise<Uint8Array>;

type Value = Request[string];

/** Each is also a property of the element, which reads back as the attribute's text, or `null`. */
export interface LessonAttributes {
  link?: string | null;
  lesson?: string | null;
  fault?: string | null;
  notation?: string | null;
  code?: string | null;
  task?: string | null;
  from?: number | string | null;
  to?: number | string | null;
  panels?: string | string[] | null;
  theme?: "auto" | "light" | "dark" | null;
  autoplay?: boolean | string | null;
  mode?: "watch" | "predict" | "edit" | null;
  seed?: string | number | null;
  u?: Value;
  v?: Value;
  base?: Value;
  variant?: Value;
  bits?: Value;
  cutoff?: Value;
  index?: Value;
  inverse?: Value;
  modulus?: Value;
  parts?: Value;
  power?: Value;
  precision?: Value;
  root?: Value;
  width?: Value;
}

export interface LonghandLesson extends HTMLElement, LessonAttributes {
  /** Resolves when the request in force is on show or refused. Rejects if Longhand cannot load, or has stopped. */
  readonly ready: Promise<void>;
  step: number;
  readonly length: number;
  next(): void;
  previous(): void;
  play(): void;
  pause(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "longhand-lesson": LonghandLesson;
  }
  interface GlobalEventHandlersEventMap {
    "longhand-step": CustomEvent<{ step: number }>;
    "longhand-change": CustomEvent<{ link: string }>;
    "longhand-score": CustomEvent<{ score: number; correct: number; total: number }>;
    "longhand-error": CustomEvent<{ code: Refusal["code"] | "load" | "stopped"; parameter: string; message: string }>;
  }
}

// Where React's types are not installed, TypeScript passes over this.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      // @ts-ignore: these names are React's.
      "longhand-lesson": DetailedHTMLProps<HTMLAttributes<LonghandLesson>, LonghandLesson> & LessonAttributes & { step?: number | string };
    }
  }
}
