import type { ReactNode } from "react";
import { useRouteError } from "../stores/routing/open-route.ts";
import { Button } from "../widgets/controls/Button.tsx";
import { Notice } from "../widgets/controls/Notice.tsx";

export function RouteNotice(): ReactNode {
  const message = useRouteError();
  if (message === undefined) return null;
  return (
    <Notice message={message}>
      <Button onClick={() => useRouteError.setState(undefined, true)}>Dismiss</Button>
    </Notice>
  );
}
