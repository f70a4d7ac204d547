import { Ball } from "./ball.ts";
import type { Measured } from "./measured.ts";

// From a computed number back to text that can stand as a coefficient.

/** Balls are held as whole multiples of 1/SCALE. */
const SCALE = 10n ** 60n;

function scaled({ hi, lo }: Ball): bigint {
  const [a, b] = [hi, lo].map((part) => BigInt(Math.round(part * 2 ** 200)));
  return ((a + b) * SCALE) >> 200n;
}

const abs = (n: bigint) => (n < 0n ? -n : n);

/** The `height` for a text that will stand as a coefficient. A fraction with larger parts would be taken for a rounded one. */
export const EXACT_HEIGHT = 99_999;

/** The chance, roughly, that a number which is no such fraction is taken for one. */
const COINCIDENCE = { exact: 1e-7, rounded: 3e-3 };

/**
 * `p/q`, or `(p+q*sqrt(d))/r` for one of the `radicands`, if the number is that within its precision and the match is
 * too good to be chance. No whole number in it exceeds `height`.
 */
export function closedForm(
  number: Measured,
  radicands: readonly number[] = [],
  height = 1e12,
): string | undefined {
  const { value, uncertainty } = number;
  if (number.settled().hi === 0) return "0";
  if (!(Math.abs(value.hi) < height)) return undefined;
  const tolerance = uncertainty + value.radius + 1e-30 * Math.abs(value.hi);
  const odds = (uncertainty === 0 ? COINCIDENCE.exact : COINCIDENCE.rounded) / tolerance;
  const found = fraction(value, tolerance, Math.min(height, Math.sqrt(odds)));
  if (found !== undefined || tolerance > 1e-13) return found;
  for (const radicand of radicands) {
    const text = surd(value, radicand, tolerance, Math.min(height, Math.cbrt(odds) / 4));
    if (text !== undefined) return text;
  }
  return undefined;
}

/** The first convergent of the continued fraction that comes within the tolerance. */
function fraction(value: Ball, tolerance: number, largest: number): string | undefined {
  const x = abs(scaled(value));
  let [a, b, p, lastP, q, lastQ] = [x, SCALE, 1n, 0n, 0n, 1n];
  while (b !== 0n) {
    const whole = a / b;
    [a, b, p, lastP, q, lastQ] = [b, a % b, whole * p + lastP, p, whole * q + lastQ, q];
    if (q > largest) break;
    if (Number(abs(x * q - p * SCALE)) / Number(q * SCALE) > tolerance) continue;
    return `${value.hi < 0 ? "-" : ""}${p}${q === 1n ? "" : `/${q}`}`;
  }
  return undefined;
}

function surd(value: Ball, radicand: number, tolerance: number, largest: number): string | undefined {
  const unit = BigInt(Math.ceil(tolerance * Number(SCALE)));
  const numbers = [SCALE, scaled(new Ball(radicand).sqrt()), -scaled(value)];
  let basis = numbers.map((_, n) => numbers.map((_, m): bigint => (m === n ? 1n : 0n)));
  // A few digits at a time, since doubles could not project vectors with all of them at once.
  for (let coarse = SCALE; coarse > unit;) {
    const grain = coarse / 100_000n > unit ? coarse / 100_000n : unit;
    const missOf = (row: readonly bigint[]) => numbers.reduce((sum, x, n) => sum + x * row[n], 0n) / grain;
    basis = reduced(basis.map((row) => [...row.slice(0, 3), missOf(row)]));
    coarse = grain;
  }
  const shortest = basis[0].map(Number);
  const [p, q, r] = shortest.map((n) => n * Math.sign(shortest[2]));
  const size = Math.max(...[p, q, r].map(Math.abs));
  if (q === 0 || r === 0 || size > largest || Math.abs(shortest[3]) > 4 * size) return undefined;

  const root = `${Math.abs(q) === 1 ? "" : `${Math.abs(q)}*`}sqrt(${radicand})`;
  const top =
    p === 0
      ? q < 0
        ? `-${root}`
        : root
      : p < 0 && q > 0
        ? `${root}${p}`
        : `${p}${q < 0 ? "-" : "+"}${root}`;
  return r === 1 ? top : p === 0 ? `${top}/${r}` : `(${top})/${r}`;
}

/** Lattice reduction after Lenstra, Lenstra and Lovász, in place. The shortest vector comes first. */
function reduced(basis: bigint[][]): bigint[][] {
  const dot = (a: readonly number[], b: readonly number[]) => a.reduce((sum, x, n) => sum + x * b[n], 0);
  for (let k = 1, moves = 0; k < basis.length && moves < 2000; moves++) {
    const normals: number[][] = [];
    let shares: number[] = [];
    for (const vector of basis.slice(0, k + 1).map((row) => row.map(Number))) {
      shares = normals.map((normal) => dot(vector, normal) / dot(normal, normal));
      normals.push(vector.map((x, n) => shares.reduce((rest, share, j) => rest - share * normals[j][n], x)));
    }
    const j = shares.findLastIndex((share) => Math.abs(share) > 0.51 && Number.isFinite(share));
    if (j >= 0) basis[k] = basis[k].map((x, n) => x - BigInt(Math.round(shares[j])) * basis[j][n]);
    else if (dot(normals[k], normals[k]) >= (0.9 - shares[k - 1] ** 2) * dot(normals[k - 1], normals[k - 1]))
      k++;
    else {
      [basis[k - 1], basis[k]] = [basis[k], basis[k - 1]];
      k = Math.max(1, k - 1);
    }
  }
  return basis;
}

/** The number as a decimal with the digits that it has: 24 at most, and at least the five that mark it as rounded. */
export function decimalForm(number: Measured, most = 24): string {
  const { value, uncertainty } = number;
  if (number.settled().hi === 0) return "0";
  const size = Math.floor(Math.log10(Math.abs(value.hi))) + 1;
  const digits = Math.min(most, Math.max(5, size - Math.round(Math.log10(uncertainty + value.radius))));
  if (size < -20 || size > digits) return value.hi.toExponential(Math.min(digits, 17) - 1);
  const places = digits - size;
  const unit = SCALE / 10n ** BigInt(places);
  const text = String((abs(scaled(value)) + unit / 2n) / unit).padStart(places + 1, "0");
  return `${value.hi < 0 ? "-" : ""}${places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`}`;
}

const MAX_RADICANDS = 4;

/** The whole numbers whose square roots the texts hold, without their square factors. */
export function radicandsIn(texts: Iterable<string>): number[] {
  const found = new Set<number>();
  for (const text of texts) {
    for (const match of text.matchAll(
      /(?:sqrt\(|√\(?)(\d{1,6})\b|\b(\d{1,6})(?:\.0*)?\^\(?(?:0?\.5|1\/2)/g,
    )) {
      let n = Number(match[1] ?? match[2]);
      for (let k = 2; k * k <= n; k++) while (n % (k * k) === 0) n /= k * k;
      if (n > 1) found.add(n);
    }
  }
  return [...found].slice(0, MAX_RADICANDS);
}
