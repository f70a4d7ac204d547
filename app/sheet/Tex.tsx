import katex from "katex";
import "katex/dist/katex.min.css";
import { memo, useLayoutEffect, useRef } from "react";

/** Typeset TeX. It is only ever built from numbers and the app's own formulas, never from a user's text. */
export const Tex = memo(function Tex({ children, isLarge }: { children: string; isLarge?: boolean }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element.current)
      katex.render(`${isLarge ? "\\displaystyle " : ""}${children}`, element.current, {
        throwOnError: false,
      });
  }, [children, isLarge]);
  return <span ref={element} />;
});
