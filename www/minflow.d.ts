/** An exact amount: a number, or a string of digits where a number could not hold them all (more than 15). */
export type Amount = number | string;

/** A network, shaped as a minflow file. Version 1 has none of the keys that are marked as of version 2. */
export interface Network {
  format?: "minflow";
  version?: 1 | 2;
  title?: string;
  source?: string | null;
  sink?: string | null;
  /** Version 2: each source sends, and each sink receives, any amount from 0 up. */
  sources?: string[];
  sinks?: string[];
  /** Version 2: asks for the fewest routes that pass every node or every arc. */
  cover?: "nodes" | "arcs";
  /** Without this list, the arcs bring their nodes. */
  nodes?: Node[];
  arcs: Arc[];
}

export interface Node {
  id: string;
  x?: number;
  y?: number;
  /** Version 2: how much more it sends on than it receives. A demand is negative. */
  supply?: Amount;
  /** Version 2: bounds on all that passes through it, or on what a source sends or a sink receives. */
  lower?: Amount;
  capacity?: Amount | null;
}

export interface Arc {
  from: string;
  to: string;
  lower?: Amount;
  capacity?: Amount | null;
  flow?: Amount;
  /** Version 2: it carries up to its capacity either way. A flow from `to` to `from` is negative. */
  undirected?: boolean;
}

/** A network, or the text or the bytes of a file in any format that minflow reads. */
export type Input = Network | string | Uint8Array | ArrayBuffer;

export interface Options {
  goal?: "minimum" | "maximum" | "feasible";
  /**
   * The first five serve a minimum and, as push-relabel, a maximum. The next two serve a minimum, and the last three a
   * maximum. "augmenting-path" is Dinic's algorithm. "ford-fulkerson" can take very long on large capacities.
   */
  algorithm?:
    | "generic"
    | "fifo"
    | "highest-label"
    | "deficit-scaling"
    | "relabel-to-front"
    | "decreasing-path"
    | "reverse-max-flow"
    | "ford-fulkerson"
    | "edmonds-karp"
    | "augmenting-path";
  start?: "given" | "maximum" | "feasible" | "phase-one";
  labels?: "exact" | "zero";
  heuristics?: "none" | "gap" | "global" | "all";
  source?: string | string[];
  sink?: string | string[];
  /** Asks for the fewest routes that pass every node or every arc. A plain list of pairs is then a network. */
  cover?: "nodes" | "arcs";
  /** Whether supplies must be met, or only mark the sources and the sinks. */
  supplies?: "amounts" | "ends";
  from?: "json" | "dimacs" | "table" | "count-line" | "matrix" | "dot" | "graphml" | "workbook" | "matrix-market";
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
      /** The nodes with bounds that the border of the cut passes through, if there are any. */
      cut_through?: string[];
      counts: Counts;
      seconds: number;
      notices: string[];
    }
  | {
      status: "infeasible";
      /** More must enter these nodes than can leave them. */
      witness: string[];
      witness_through?: string[];
      /** It is the other way round: more must leave the witness than can enter it. */
      lacks_flow?: true;
      notices: string[];
    };

/** What the other goals can give as well. Supplies with no source always have the goal "feasible". */
export type Outcome =
  | Answer
  | (Omit<Extract<Answer, { status: "optimal" }>, "status"> & { status: "feasible" })
  | { status: "unbounded"; path: string[]; notices: string[] };

/** A route from the source to the sink, or a cycle, which ends with the node that it begins with. */
export interface Route {
  path: string[];
  amount: Amount;
}

/** What follows from a flow that answers the goal. */
export interface FlowFacts {
  routes: Route[];
  cycles: Route[];
  /** The side that holds the source: what all the optimal cuts share, and their union. */
  cuts: { smallest: string[]; largest: string[]; smallest_through?: string[]; largest_through?: string[] };
  unique_flow: boolean;
  arcs: {
    in_cuts: "all" | "some" | "none";
    /** The bound that betters the value if it alone is eased. */
    binding: "lower" | "capacity" | null;
    /** The least and the most that the arc carries in any optimal flow. It is left out past 5,000 arcs. */
    flow_range?: [Amount | null, Amount | null];
  }[];
  /** The nodes that have bounds, if there are any. */
  nodes?: { id: string; binding: "lower" | "capacity" | null }[];
  /** For a cover: as many nodes, or places of arcs, as there are routes. No route can pass two of them. */
  antichain?: string[] | number[];
}

export type Explanation =
  | (Extract<Outcome, { status: "optimal" | "feasible" }> & FlowFacts)
  | (Extract<Outcome, { status: "infeasible" }> & { shortfall: Amount })
  | Extract<Outcome, { status: "unbounded" }>;

/** One line of `minflow trace`. Later releases may add other `op`s and keys. */
export type Step = Operation & {
  /** What the reader remarked on in the network. Only the first step has it, and only if there was anything. */
  notices?: string[];
};

type Operation =
  | { op: "start"; flow: Amount[]; helper_sink: string | null; helper_source?: string }
  | { op: "phase"; dominator: Amount }
  | { op: "pull" | "push"; node: string; to: string; amount: Amount; canceling: boolean }
  | { op: "relabel"; node: string; label: number }
  | { op: "gap"; level: number; nodes: string[] }
  | { op: "global"; nodes: string[]; labels: number[] }
  | { op: "search"; length: number | null }
  | { op: "restore" | "decrease" | "augment"; path: string[]; amount: Amount }
  | { op: "minimum_preflow" | "maximum_preflow" | "done"; value: Amount }
  | { op: "reduce"; source: string; sink: string; needed: Amount }
  | { op: "feasible"; flow: Amount[] }
  | { op: "unbounded"; path: string[] }
  | { op: "infeasible"; witness: string[] };

/**
 * Finds a minimum flow, or the flow of another goal, or the proof that there is none.
 * @throws Error naming the place and the cause, if the network or an option is wrong.
 */
export function solve(network: Input, options?: Options & { goal?: "minimum" }): Answer;
export function solve(network: Input, options?: Options): Outcome;

/**
 * Solves as `solve` does, and adds the routes of the flow, its optimal cuts and what each arc can carry.
 * @throws Error as `solve` does.
 */
export function explain(network: Input, options?: Options): Explanation;

/**
 * The steps of a run, each computed when it is asked for. They are made on the plain network that a problem reduces to.
 * @throws Error as `solve` does.
 */
export function trace(network: Input, options?: Options): Generator<Step, void>;
