import { runsOf } from "./richText.ts";

/** The app's own text, with its mathematics typeset. See `runsOf` for the notation. */
export function Rich({ children }: { children: string }) {
  return runsOf(children).map(({ text, isMath, hasHat, script }, n) => {
    const Tag = script ?? "span";
    return (
      <Tag
        key={n}
        className={hasHat ? `math hat${/[A-Zbdk]/.test(text) ? " tall" : ""}` : isMath ? "math" : undefined}
      >
        {text}
      </Tag>
    );
  });
}

const SHIFTS = { sup: -0.4, sub: 0.2, none: 0 };
const SCRIPT_SIZE = 0.75;

/** The same within an SVG `<text>`. Firefox has no `baseline-shift`, so each run moves the baseline itself. */
export function SvgRich({ children }: { children: string }) {
  const runs = runsOf(children);
  return runs.map(({ text, isMath, script }, n) => {
    const shift = SHIFTS[script ?? "none"] - SHIFTS[runs[n - 1]?.script ?? "none"];
    return (
      <tspan
        key={n}
        className={isMath ? "math" : undefined}
        style={script && { fontSize: `${SCRIPT_SIZE}em` }}
        dy={shift === 0 ? undefined : `${shift / (script ? SCRIPT_SIZE : 1)}em`}
      >
        {text}
      </tspan>
    );
  });
}
