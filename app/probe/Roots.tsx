import { type Complex, modulus } from "../../src/algebra/complex.ts";

export const ROOTS_SIZE = 64;
const RADIUS = 23;
/** A root further out than this is drawn as an arrowhead that points to it. */
const REACH = 1.24;

/** The characteristic roots and the unit circle. */
export function Roots({ roots }: { roots: readonly Complex[] }) {
  const half = ROOTS_SIZE / 2;
  return (
    <svg
      className="roots"
      viewBox={`${-half} ${-half} ${ROOTS_SIZE} ${ROOTS_SIZE}`}
      style={{ flexGrow: ROOTS_SIZE }}
      role="img"
      aria-label={`The ${roots.length} characteristic roots and the unit circle`}
    >
      <path className="rule" d={`M${-half},0H${half}M0,${-half}V${half}`} />
      <circle className="unit" r={RADIUS} />
      {roots.map((root, n) =>
        modulus(root) <= REACH ? (
          <circle key={n} className="root" cx={RADIUS * root.re} cy={-RADIUS * root.im} r={2.6} />
        ) : (
          <path
            key={n}
            className="root"
            d={`M${half},0l-6,-3.5v7z`}
            transform={`rotate(${(-180 / Math.PI) * Math.atan2(root.im, root.re) || 0})`}
          />
        ),
      )}
    </svg>
  );
}
