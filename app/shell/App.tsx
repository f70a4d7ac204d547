import { lazy, Suspense, useEffect } from "react";
import { useEditing } from "../state/editing.ts";
import { seriesOf } from "../state/selection.ts";
import { dismissProblems, useStore } from "../state/store.ts";
import { Alert } from "../ui/Alert.tsx";
import { VIEWS } from "../views/registry.ts";
import { Sections, Tabs } from "./Navigation.tsx";
import { Presets } from "./Presets.tsx";
import { SchemesPanel } from "./SchemesPanel.tsx";
import { Share } from "./Share.tsx";
import { useFileDrop } from "./useFileDrop.ts";
import { ViewBoundary } from "./ViewBoundary.tsx";

const Editor = lazy(() => import("../editor/Editor.tsx"));

export function App() {
  const current = useStore((state) => VIEWS.find(({ view }) => view === state.view) ?? VIEWS[0]);
  const problems = useStore((state) => state.problems);
  useEffect(() => void (document.title = `${current.title} · IMEX Explorer`), [current]);
  useFileDrop();
  return (
    <>
      <header className="masthead">
        <h1>
          <img src="./icon.svg" alt="" width="24" height="24" />
          IMEX Explorer
        </h1>
        <Sections current={current} />
        <Presets />
        <Share />
      </header>
      <main>
        <div className="stage-head">
          <Tabs current={current} />
          <Alert
            title="Part of this link could not be used."
            problems={problems}
            onDismiss={dismissProblems}
          />
        </div>
        <ViewBoundary className="stage">
          <Suspense>
            <current.Component />
          </Suspense>
        </ViewBoundary>
        <EditorSlot />
        <SchemesPanel />
      </main>
    </>
  );
}

function EditorSlot() {
  const id = useEditing(({ open }) => open);
  const series = useStore(({ selection }) => seriesOf(selection, id));
  return (
    series?.recipe && (
      <ViewBoundary className="editor">
        <Suspense>
          <Editor key={id} series={series} recipe={series.recipe} />
        </Suspense>
      </ViewBoundary>
    )
  );
}
