/** An exact amount: a number, or a string of digits where a number could not hold them all (more than 15). */
export type Amount = number | string;

/** A network, shaped as a version 1 minflow file. */
export interface Network {
  format?: "minflow";
  version?: 1;
  title?: string;
  source?: string | null;
  sink?: string | null;
  /** Without this list, the arcs bring their nodes. */
  nodes?: { id: string; x?: number; y?: number }[];
  arcs: { from: string; to: string; lower?: Amount; capacity?: Amount | null; flow?: Amount }[];
}

/** A network, or the text or the bytes of a file in any format that minflow reads. */
export type Input = Network | string | Uint8Array | ArrayBuffer;

export interface Options {
  algorithm?: "generic" | "fifo" | "highest-label" | "deficit-scaling" | "decreasing-path" | "reverse-max-flow";
  start?: "given" | "maximum" | "feasible";
  heuristics?: "none" | "gap" | "global" | "all";
  source?: string;
  sink?: string;
  from?: "json" | "dimacs" | "table" | "count-line" | "matrix" | "dot" | "graphml" | "workbook";
  oneNumber?: "capacity" | "lower";
  twoNumbers?: "bounds" | "flow";
  /** What a table's columns hold, from the left, such as "from,to,capacity,skip". */
  columns?: string;
  /** For bytes only. */
  encoding?: string;
  sheet?: string;
}

export interface Counts {
  canceling_pulls: number;
  noncanceling_pulls: number;
  relabels: number;
  gaps: number;
  searches: number;
  paths: number;
}

export type Answer =
  | {
      status: "optimal";
      value: Amount;
      start_value: Amount;
      flow: Amount[];
      cut: string[];
      counts: Counts;
      seconds: number;
      notices: string[];
    }
  | { status: "infeasible"; witness: string[]; notices: string[] };

/** One line of `minflow trace`. Later releases may add other `op`s and keys. */
export type Step = Operation & {
  /** What the reader remarked on in the network. Only the first step has it, and only if there was anything. */
  notices?: string[];
};

type Operation =
  | { op: "start"; flow: Amount[]; helper_sink: string | null }
  | { op: "phase"; dominator: Amount }
  | { op: "pull"; node: string; to: string; amount: Amount; canceling: boolean }
  | { op: "relabel"; node: string; label: number }
  | { op: "gap"; level: number; nodes: string[] }
  | { op: "global"; nodes: string[]; labels: number[] }
  | { op: "search"; length: number | null }
  | { op: "restore" | "decrease" | "augment"; path: string[]; amount: Amount }
  | { op: "minimum_preflow" | "done"; value: Amount }
  | { op: "infeasible"; witness: string[] };

/**
 * Finds a minimum flow, or a witness that no flow is feasible.
 * @throws Error naming the place and the cause, if the network or an option is wrong.
 */
export function solve(network: Input, options?: Options): Answer;

/**
 * The steps of a run, each computed when it is asked for.
 * @throws Error as `solve` does.
 */
export function trace(network: Input, options?: Options): Generator<Step, void>;
