// The messages of ../desk.hpp.

export type Pair = [number, number];

/** The whole problem. Only the desk reads or changes it; `text` is its case file. */
export interface Saved {
  document: Record<string, unknown>;
  text: string;
}

export interface Screen {
  size: Pair;
  view?: number[];
  held: boolean;
  mesh: boolean;
}

export interface Drag {
  drag: string;
  pixels: Pair;
  steps: Pair;
  snaps: boolean;
}

export type Edit =
  | { set: string; value: string }
  | { add: string }
  | { remove: string }
  | { after: string }
  | { on: string; pixel: Pair }
  | { log: string }
  | { table: string }
  | { nothing: true }
  | Drag;

type Document = Saved["document"];

export interface Solve {
  document: Document;
  screen: Screen;
  /** The bytes that its workers may use together. */
  memory: number;
}

export type Task =
  | { task: "open"; name: string; options: Record<string, string> }
  | { task: "edit"; document: Document; edit: Edit; screen?: Screen }
  | { task: "view"; document: Document; tab?: string; screen?: Screen; is_brief?: boolean }
  | ({ task: "solve"; bound: "lower" | "upper" | "neither"; wants_estimate?: boolean } & Solve)
  | { task: "study"; document: Document; tab: string; memory: number }
  | { task: "close" }
  | { task: "redraw"; screen: Screen }
  | { task: "sheet"; method: string }
  | { task: "schedule"; name: string; document: Document }
  | { task: "scene" }
  | { task: "resume" };

/** A part of a form. Each kind has some of these keys; ../controls.cpp makes them. */
export interface Control {
  kind:
    | "group"
    | "fold"
    | "row"
    | "table"
    | "words"
    | "figure"
    | "text"
    | "area"
    | "choice"
    | "tick"
    | "button";
  path?: string;
  label?: string;
  /** For a screen reader. */
  name?: string;
  value?: string;
  unit?: string;
  blank?: string;
  lines?: number;
  help?: string;
  style?: string;
  options?: [string, string][];
  head?: [string, string][];
  edit?: Edit;
  disabled?: boolean;
  items?: Control[];
}

/** A fault, or a notice of what an edit did. */
export interface Remark {
  path: string;
  label?: string;
  text: string;
}

export interface Handle {
  label: string;
  /** Of what can be removed, or empty. */
  path: string;
  at?: Pair;
  /** In metres. */
  place?: Pair;
  area?: Pair[];
}

export interface Picture {
  still: string;
  motion: string;
  /** Left, bottom, right and top, in metres. */
  view: [number, number, number, number];
  /** The left, top, width and height that the view fills. Like all below, it is in pixels. */
  frame: [number, number, number, number];
  handles: Handle[];
  lines: { path: string; points: Pair[] }[];
  unit: { name: string; size: number };
}

export interface Bracket {
  quantity: string;
  unit: string;
  lower: number | null;
  upper: number | null;
  gap: string;
  elements: number;
  is_solid: boolean;
  is_estimate: boolean;
}

export interface Verdict {
  tone: "none" | "stands" | "pass" | "doubt" | "fail";
  headline: string;
  text: string;
}

export interface Findings {
  verdict: Verdict;
  bracket?: Bracket;
  /** Of the slides that a skin hides. */
  deep?: Bracket;
  /** With the words that say it is no bound. */
  estimate?: string;
  rows: [string, string][];
  formulas: { method: string; q_u: number; text: string; verdict: string }[];
  notes: string[];
  shortfall?: string;
  /** In place of the usual line under the bracket. */
  status?: string;
  figure?: string;
  sheet?: string;
}

/** One command's answer. */
export interface Report {
  sheet: string;
  figure: string;
  shortfall: string;
}

/** Each task gives some of these. */
export interface Reply extends Partial<Saved> {
  error?: string;
  notices?: Remark[];
  /** By the id of the element that holds each. */
  forms?: Record<string, Control[]>;
  faults?: Remark[];
  warnings?: string[];
  verdict?: Verdict;
  is_solvable?: boolean;
  takes_schedule?: boolean;
  /** How far the work has come. */
  status?: string;
  picture?: Picture | null;
  is_redrawn?: boolean;
  state?: "going" | "waiting" | "done";
  bracket?: Bracket;
  notes?: string[];
  /** Before a slow bracket. */
  formulas_first?: Findings;
  findings?: Findings;
  /** Until the state is "done", it is the answer so far. */
  report?: Report;
  sheet?: string;
  /** The bytes are the result's files, zipped. */
  is_scene?: boolean;
}

/** The bytes are a file, or a parcel for the other bound's worker. */
export interface Message<Content> {
  json: Content;
  bytes?: Uint8Array;
}
