import { RotateCcw } from "lucide-react";
import { AlertDialog } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import "../ui/overlays.css";
import { downloadWorkspace } from "./download.ts";
import { replaceWorkspace, useWorkspace } from "./workspace-store.ts";
import { exampleWorkspace } from "./workspace.ts";

export function StartOver(): ReactNode {
  return (
    <AlertDialog.Root>
      <AlertDialog.Trigger asChild>
        <Button look="quiet">
          <RotateCcw /> <span className="wide-only">Start over</span>
        </Button>
      </AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="dialog-backdrop" />
        <AlertDialog.Content className="dialog">
          <AlertDialog.Title>Start over?</AlertDialog.Title>
          <AlertDialog.Description>
            The example token will replace all your files and your transactions.
          </AlertDialog.Description>
          <footer>
            <Button onClick={() => downloadWorkspace(useWorkspace.getState())}>
              Download my work
            </Button>
            <AlertDialog.Cancel asChild>
              <Button>Cancel</Button>
            </AlertDialog.Cancel>
            <AlertDialog.Action asChild>
              <Button look="primary" onClick={() => replaceWorkspace(exampleWorkspace())}>
                Start over
              </Button>
            </AlertDialog.Action>
          </footer>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
