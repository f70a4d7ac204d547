import { type ReactNode, Suspense } from "react";
import { ViewBoundary } from "./ViewBoundary.tsx";

/** A part of the page that loads by itself, and may fail by itself. */
export function Part({ className, children }: { className?: string; children: ReactNode }) {
  return (
    <ViewBoundary className={className}>
      <Suspense fallback={<div className={className} aria-busy="true" />}>{children}</Suspense>
    </ViewBoundary>
  );
}
