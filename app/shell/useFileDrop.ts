import { useEffect } from "react";
import { openView } from "../state/store.ts";

/** A file that is dropped anywhere on the page goes to the paste box, rather than replacing the page. */
export function useFileDrop(): void {
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type !== "drop") return;
      const files = [...event.dataTransfer.files];
      openView("scheme");
      void import("../views/scheme/paste.ts").then(({ readFiles }) => readFiles(files));
    };
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
