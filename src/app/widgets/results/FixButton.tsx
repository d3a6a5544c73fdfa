import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { applyEdits, type Fix } from "../../../text/diagnostic.ts";
import { goToSource } from "../../stores/view/view-store.ts";
import { editFile, useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../controls/Button.tsx";
import { TextWithCode } from "../controls/TextWithCode.tsx";

interface FixButtonProps extends SourceFile {
  /** Made for `text`. In any other text, its edits would land in the wrong places. */
  readonly fix: Fix;
}

export function FixButton({ name, text, fix }: FixButtonProps): ReactNode {
  const fits = useWorkspace(({ files }) => files.find((file) => file.name === name)?.text === text);
  const apply = (): void => {
    editFile(name, applyEdits(text, fix.edits));
    const from = Math.min(...fix.edits.map(({ span }) => span.from));
    goToSource(name, { from, to: from });
  };
  return (
    <Button disabled={!fits} onClick={apply}>
      <Wrench role="img" aria-label="Fix:" />
      <span>
        <TextWithCode text={fix.title} />
      </span>
    </Button>
  );
}
