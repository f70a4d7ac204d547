import { type ReactNode, useEffect, useRef, useState } from "react";

interface Props {
  /** The content of the button that opens it. */
  label: ReactNode;
  className?: string;
  onOpen?(): void;
  children(close: () => void): ReactNode;
}

/** A button with a panel below it. Escape closes the panel, and so does any action elsewhere. */
export function Popover({ label, className = "", onOpen, children }: Props) {
  const [isOpen, setOpen] = useState(false);
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const root = useRef<HTMLDivElement>(null);
  const close = () => {
    setOpen(false);
    button?.focus();
  };
  const toggle = () => {
    if (!isOpen) onOpen?.();
    setOpen(!isOpen);
  };

  useEffect(() => {
    if (!isOpen) return undefined;
    const leave = ({ target }: Event) => {
      if (!(target instanceof Node && root.current?.contains(target))) setOpen(false);
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin", "wheel", "popstate"]) {
      addEventListener(type, leave, { capture: true, passive: true, signal: listening.signal });
    }
    root.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
    return () => listening.abort();
  }, [isOpen]);

  return (
    <div
      ref={root}
      className={`popover ${className}`}
      onKeyDown={(event) => {
        if (event.key !== "Escape" || !isOpen) return;
        event.stopPropagation();
        close();
      }}
    >
      <button ref={setButton} type="button" className="button" aria-expanded={isOpen} onClick={toggle}>
        {label}
      </button>
      {isOpen && <div className="popover-panel">{children(close)}</div>}
    </div>
  );
}
