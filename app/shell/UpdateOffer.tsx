import { useEffect } from "react";
import { IconButton } from "../ui/Icon.tsx";
import { keepOffline, takeUpdate, useUpdate } from "./offline.ts";

/** Stores the app for use offline, and offers a newer version. */
export default function UpdateOffer({ isShown }: { isShown: boolean }) {
  useEffect(() => void keepOffline(), []);
  const { waiting, isHeld } = useUpdate();
  return (
    isShown &&
    waiting && (
      <div className="update actions" role="status">
        {isHeld
          ? "The new version waits until the presentation in another tab has ended."
          : "A new version is ready."}
        <button type="button" className="button primary" onClick={() => void takeUpdate(waiting)}>
          Reload with it
        </button>
        <IconButton icon="close" label="Not now" onClick={() => useUpdate.setState({ waiting: undefined })} />
      </div>
    )
  );
}
