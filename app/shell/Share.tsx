import { useState } from "react";
import { MAX_LINK_LENGTH, writeLink } from "../state/link.ts";
import { pictureOf, useStore } from "../state/store.ts";
import { copyText } from "../ui/handOver.ts";
import { Icon } from "../ui/Icon.tsx";
import { Popover } from "../ui/Popover.tsx";
import { VIEWS } from "../views/registry.ts";

export function Share() {
  const [outcome, setOutcome] = useState<{ link: string; isCopied: boolean }>();
  const copy = async () => {
    // From the store, since the address may lag behind a drag, or still hold a damaged link.
    const link = new URL(`#${writeLink(pictureOf(useStore.getState()), VIEWS)}`, location.href).href;
    setOutcome(undefined);
    setOutcome({ link, isCopied: await copyText(link) });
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
          {outcome && new URL(outcome.link).hash.length > MAX_LINK_LENGTH && (
            <p className="fault" role="alert">
              But it is past the limit of {MAX_LINK_LENGTH.toLocaleString("en")} characters, and will not
              open. Export your largest scheme as a file instead.
            </p>
          )}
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
