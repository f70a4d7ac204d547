import { lazy, Suspense, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { IconButton } from "../ui/Icon.tsx";

const NumbersDialog = lazy(() => import("../export/NumbersDialog.tsx"));

/** Opens the numbers of the plot that it stands with. */
export function NumbersButton() {
  const place = useRef<HTMLDivElement>(null);
  const [figure, setFigure] = useState<Element | null>();
  return (
    <div ref={place}>
      <IconButton
        icon="table"
        label="Show the numbers"
        onClick={() => setFigure(place.current?.closest(".chart, .stage")?.querySelector(".plots"))}
      />
      {figure &&
        createPortal(
          <Suspense>
            <NumbersDialog figure={figure} onClose={() => setFigure(undefined)} />
          </Suspense>,
          document.body,
        )}
    </div>
  );
}
