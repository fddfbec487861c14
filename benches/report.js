// Markdown tables for the benchmarks.

/** @param {...(string | number)} cells */
export function row(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/** @param {...string} names */
export function heading(...names) {
  console.log();
  row(...names);
  row(...names.map((_, column) => (column ? "--:" : "---")));
}

/** @param {number[]} numbers */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}
