import type { ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useAddressTrouble } from "./openers.ts";

export function AddressNotice(): ReactNode {
  const message = useAddressTrouble();
  if (message === undefined) return null;
  return (
    <Notice message={message}>
      <Button onClick={() => useAddressTrouble.setState(undefined, true)}>Dismiss</Button>
    </Notice>
  );
}
