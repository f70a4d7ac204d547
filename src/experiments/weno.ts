/** Jiang and Shu's fifth-order WENO value at the face between c and d, seen from the side of a. */
export function weno(a: number, b: number, c: number, d: number, e: number): number {
  const first = weightOf(0.1, a - 2 * b + c, a - 4 * b + 3 * c);
  const second = weightOf(0.6, b - 2 * c + d, b - d);
  const third = weightOf(0.3, c - 2 * d + e, 3 * c - 4 * d + e);
  const sum = first * (2 * a - 7 * b + 11 * c) + second * (-b + 5 * c + 2 * d) + third * (2 * c + 5 * d - e);
  return sum / (6 * (first + second + third));
}

function weightOf(ideal: number, curvature: number, slope: number): number {
  const roughness = 1e-6 + (13 / 12) * curvature * curvature + 0.25 * slope * slope;
  return ideal / (roughness * roughness);
}
