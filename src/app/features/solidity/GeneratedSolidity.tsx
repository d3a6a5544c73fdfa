import { Braces } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { EmittedProgram } from "../../../chain/index.ts";
import type { CodeViewOptions } from "../../../editor/code-view.ts";
import { followCursorIn, useLinkedLines } from "../../stores/view/use-linked-lines.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { CopyButton } from "../../widgets/controls/CopyButton.tsx";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { useCodeView } from "../../widgets/controls/use-code-view.ts";
import { Contracts } from "./Contracts.tsx";

const OPTIONS: CodeViewOptions = {
  label: "Generated Solidity",
  onCursor: followCursorIn("solidity"),
};

interface GeneratedSolidityProps {
  readonly program: EmittedProgram;
  readonly stale: boolean;
}

export function GeneratedSolidity({ program, stale }: GeneratedSolidityProps): ReactNode {
  const { name, plain } = program;
  const { container, view } = useCodeView(OPTIONS, {
    key: `generated from ${name}`,
    name: `${name}.sol`,
    text: plain.text,
  });
  const [showsContracts, setShowsContracts] = useState(false);
  useLinkedLines(view, "solidity");
  return (
    <>
      <div className="pane-bar solidity-bar">
        <p className="pane-detail">
          {stale ? `From an earlier ${name}` : `From ${name}`}
          {!stale && <span className="wide-only">. Click a line to trace it.</span>}
        </p>
        <Button look="quiet" aria-haspopup="dialog" onClick={() => setShowsContracts(true)}>
          <Braces /> ABI and size
        </Button>
        <CopyButton label="Copy" text={plain.text} />
      </div>
      <div ref={container} className="code-view" data-stale={stale} />
      {showsContracts && (
        <Dialog title={`Contracts of ${name}`} size="page" onClose={() => setShowsContracts(false)}>
          <Contracts file={name} />
        </Dialog>
      )}
    </>
  );
}
