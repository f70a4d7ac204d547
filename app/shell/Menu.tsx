import { type ComponentProps, Suspense } from "react";
import { Icon, type IconName } from "../ui/Icon.tsx";
import { Popover } from "../ui/Popover.tsx";
import { ViewBoundary } from "./ViewBoundary.tsx";

type Props = Omit<ComponentProps<typeof Popover>, "label"> & { icon: IconName; name: string };

/** A button of the masthead, which is only an icon on a phone. Its panel may load when it is opened. */
export function Menu({ icon, name, children, ...rest }: Props) {
  return (
    <Popover
      {...rest}
      label={
        <>
          <Icon name={icon} />
          <span className="menu-name">{name}</span>
        </>
      }
    >
      {(close) => (
        <ViewBoundary className="">
          <Suspense>{children(close)}</Suspense>
        </ViewBoundary>
      )}
    </Popover>
  );
}
