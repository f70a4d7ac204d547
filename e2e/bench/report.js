export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** One line of the results. */
export function report(work, figure, target = "") {
  console.log(`${work.padEnd(62)} ${figure.padEnd(44)} ${target && `target: ${target}`}`);
}
