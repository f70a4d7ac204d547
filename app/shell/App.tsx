import { useEffect } from "react";
import { dismissProblems, useStore } from "../state/store.ts";
import { Alert } from "../ui/Alert.tsx";
import { VIEWS } from "../views/registry.ts";
import { Sections, Tabs } from "./Navigation.tsx";
import { Presets } from "./Presets.tsx";
import { SchemesPanel } from "./SchemesPanel.tsx";
import { Share } from "./Share.tsx";
import { ViewBoundary } from "./ViewBoundary.tsx";

export function App() {
  const current = useStore((state) => VIEWS.find(({ view }) => view === state.view) ?? VIEWS[0]);
  const problems = useStore((state) => state.problems);
  useEffect(() => void (document.title = `${current.title} · IMEX Explorer`), [current]);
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
        <ViewBoundary>
          <current.Component />
        </ViewBoundary>
        <SchemesPanel />
      </main>
    </>
  );
}
