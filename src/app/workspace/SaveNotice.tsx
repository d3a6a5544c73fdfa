import type { ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { autosave, useSaving } from "./autosave.ts";
import { downloadText, downloadWorkspace } from "./download.ts";
import { useWorkspace } from "./workspace-store.ts";

export function SaveNotice(): ReactNode {
  const { trouble } = useSaving();
  if (!trouble) return null;
  if (trouble.kind === "refused") {
    return (
      <Notice message="Your work is not being saved: this browser's storage is full or blocked.">
        <Button onClick={() => downloadWorkspace(useWorkspace.getState())}>Download my work</Button>
      </Notice>
    );
  }
  return (
    <Notice message="Your saved work is damaged, or comes from a newer playground. It is left as it is, so new edits are not being saved.">
      <Button onClick={() => downloadText("saved-workspace.json", trouble.stored)}>
        Download it
      </Button>
      <Button onClick={() => autosave.save()}>Save over it</Button>
    </Notice>
  );
}
