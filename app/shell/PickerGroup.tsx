import type { ReactNode } from "react";
import { Icon } from "../ui/Icon.tsx";

interface Props {
  name: string;
  total: number;
  /** How many of them are selected. */
  count?: number;
  startsOpen: boolean;
  children: ReactNode;
}

export function PickerGroup({ name, total, count = 0, startsOpen, children }: Props) {
  return (
    <details className="family" open={startsOpen}>
      <summary>
        <Icon name="down" />
        <span>{name}</span>
        <span className={count > 0 ? "count some" : "count"}>{count > 0 ? `${count}/${total}` : total}</span>
      </summary>
      {children}
    </details>
  );
}
