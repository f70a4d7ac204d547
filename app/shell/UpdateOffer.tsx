import { IconButton } from "../ui/Icon.tsx";
import { takeUpdate, useUpdate } from "./offline.ts";

export function UpdateOffer() {
  const { waiting, isHeld } = useUpdate();
  return (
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
