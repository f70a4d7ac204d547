import { useState } from "react";
import { writeLink } from "../state/link.ts";
import { pictureOf, useStore } from "../state/store.ts";
import { Icon } from "../ui/Icon.tsx";
import { Popover } from "../ui/Popover.tsx";
import { VIEWS } from "../views/registry.ts";

export function Share() {
  const [outcome, setOutcome] = useState<{ link: string; isCopied: boolean }>();
  const copy = async () => {
    // From the store, since the address may lag behind a drag, or still hold a damaged link.
    const link = new URL(`#${writeLink(pictureOf(useStore.getState()), VIEWS)}`, location.href).href;
    setOutcome(undefined);
    try {
      await navigator.clipboard.writeText(link);
      setOutcome({ link, isCopied: true });
    } catch {
      // There is no clipboard on a page without HTTPS, and a browser may refuse it on any.
      setOutcome({ link, isCopied: false });
    }
  };
  return (
    <Popover
      label={
        <>
          <Icon name="link" />
          Share
        </>
      }
      className="share"
      onOpen={() => void copy()}
    >
      {() => (
        <>
          <p role="status">
            {outcome?.isCopied ? (
              <strong>Link copied. </strong>
            ) : (
              outcome && <strong>The browser would not copy the link, so please copy it here. </strong>
            )}
            It opens exactly this picture.
          </p>
          {outcome && (
            <input
              aria-label="Link to this picture"
              readOnly
              autoFocus
              value={outcome.link}
              onFocus={({ target }) => target.select()}
            />
          )}
        </>
      )}
    </Popover>
  );
}
