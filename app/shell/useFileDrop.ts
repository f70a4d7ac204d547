import { useEffect } from "react";
import { openView, useStore } from "../state/store.ts";

/** A file that is dropped anywhere on the page goes to the paste box, or to the advisor if that is open, rather than replacing the page. */
export function useFileDrop(): void {
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type !== "drop") return;
      const files = [...event.dataTransfer.files];
      const isTable = useStore.getState().view === "advisor";
      if (!isTable) openView("scheme");
      void (isTable ? import("../views/advisor/table.ts") : import("../views/scheme/paste.ts")).then(
        ({ readFiles }) => readFiles(files),
      );
    };
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
