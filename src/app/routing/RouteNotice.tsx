import type { ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useRouteError } from "./open-route.ts";

export function RouteNotice(): ReactNode {
  const message = useRouteError();
  if (message === undefined) return null;
  return (
    <Notice message={message}>
      <Button onClick={() => useRouteError.setState(undefined, true)}>Dismiss</Button>
    </Notice>
  );
}
