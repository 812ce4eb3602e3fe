// The requests that the Rust library answers (src/page/), and the messages to and from its worker.

/** A cell's name, such as `c4`. */
export type Cell = string;
/** A board's size, such as `7x9`. */
export type Size = string;
/** A count in decimal, since it can be too large for a number. */
export type Count = string;

export interface Position {
  board: Size;
  stones: Cell[];
}

export interface Question {
  board: Size;
  through: Cell[];
  avoid: Cell[];
}

export interface Sample {
  question: Question;
  path: Cell[];
}

export interface Triangle {
  up: boolean;
  corners: [column: number, row: number][];
}

export interface Rules extends Position {
  links: [Cell, Cell][];
  breaches: { cell: Cell; why: string }[];
  complete: boolean;
  wasted: Triangle[];
}

export interface Longest {
  length: number;
  count: Count;
  wasted: number;
}

export interface Hint {
  completions: Count;
  next: Cell | null;
  remove: Cell[];
  answer: Cell[];
}

export interface Heat extends Longest {
  /** The percentage is 0 or 100 only if that is exact. */
  cells: Record<Cell, { percent: number; count: Count }>;
}

export interface Drawing {
  board: Size;
  black: Cell[];
  white: Cell[];
  marked: Cell[];
  triangles: boolean;
}

export interface Game {
  board: Size;
  drawn: boolean;
  /** The path that is shown, or else the stones, as the puzzle would have them. The board may be too large for that. */
  puzzle: Position | null;
  /** Such as "White resigned". */
  ending: string | null;
  black: Cell[];
  white: Cell[];
  winner: "black" | "white" | null;
  path: Cell[] | null;
  optimum: number | null;
  problem: string | null;
  notes: string[];
}

interface Claim {
  through: string[];
  avoid: string[];
  path: string[];
  unreachable: number;
  sharp: boolean;
  /** It is true, but does not say that its path is a longest one among all the paths. */
  weaker: boolean;
}

export interface BoardClaim extends Claim {
  verdict: "board";
  board: Size;
  drawn: boolean;
}

export interface GraphClaim extends Claim {
  verdict: "graph";
  /** It is about induced cycles, and `path` is one. */
  cycle: boolean;
  vertices: number;
  edges: number;
  from: string[];
  to: string[];
  picture: string | null;
}

export type Verdict =
  BoardClaim | GraphClaim | { verdict: "rejected" | "unjudged"; reason: string; lacksMemory: boolean };

/** For each request, what it holds and what it gets back. */
export interface Requests {
  paper: [object, Position];
  rules: [Position, Rules];
  hint: [Position, Hint];
  question: [Question, Question];
  count: [Question, Longest];
  heat: [Question, Heat | null];
  sample: [{ question: Question; seed: number }, Cell[]];
  /** The path in order, if it is one of the longest. */
  longest: [Sample, Cell[]];
  picture: [Drawing, string];
  pathpicture: [Sample, string];
  heatpicture: [Question, string];
  /** A list that can be read in two ways gets a question. */
  inspect: [{ board: string | null; moves: boolean | null }, Game | { question: string }];
  check: [object, Verdict];
}

/** A file is given as its bytes only to a worker that cannot read it. */
export type Files = Map<string, Blob | ArrayBuffer>;

export interface Progress {
  text: string;
  /** From 0 to 1, where it is known. */
  done?: number;
}

export type ToWorker = { code: ArrayBuffer } | { request: string; files: Files };
export type FromWorker = { readsFiles: boolean } | { progress: Progress } | { reply: string } | { crash: string };
