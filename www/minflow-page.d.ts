// What the WebAssembly module gives minflow.js. See src/app/api.rs.

import type { Answer, Options, Step } from "./minflow.js";

export default function init(options: { module_or_path: URL | Uint8Array }): Promise<unknown>;
export function solve(bytes: Uint8Array, options?: Options): Answer;
export class Run {
  constructor(bytes: Uint8Array, options?: Options);
  step(): Step | undefined;
  free(): void;
}
