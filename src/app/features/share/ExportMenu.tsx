import {
  Braces,
  Download,
  FileArchive,
  FileCode,
  Hammer,
  ListChecks,
  NotebookPen,
} from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Artifact, EmittedProgram } from "../../../chain/index.ts";
import { stemOf } from "../../../workspace/file-names.ts";
import { useIfCurrent } from "../../stores/pipeline/freshness.ts";
import { showTeacherDialog } from "../../stores/view/teacher-dialog.ts";
import { download, downloadWorkspace } from "../../stores/workspace/download.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { lazyComponent } from "../../widgets/controls/lazy-component.tsx";
import { Menu, type MenuItem } from "../../widgets/controls/Menu.tsx";

const FoundryExport = lazyComponent(
  async () => (await import("./FoundryExport.tsx")).FoundryExport,
);

const ZIP: MenuItem = {
  label: "The workspace as a zip",
  detail: "Its files and scenario, to import again",
  icon: FileArchive,
  run: () => downloadWorkspace(useWorkspace.getState()),
};

const FOR_TEACHERS: readonly MenuItem[] = [
  {
    label: "Make an exercise…",
    detail: "From this workspace, as a file and a link",
    icon: NotebookPen,
    run: () => showTeacherDialog("make"),
  },
  {
    label: "Grade answers…",
    detail: "To an exercise, as a table of marks",
    icon: ListChecks,
    run: () => showTeacherDialog("grade"),
  },
];

/** What comes from an earlier text is not offered, since a file cannot be marked as out of date. */
export function ExportMenu(): ReactNode {
  const programs = useIfCurrent("solidity")?.programs;
  const contracts = useIfCurrent("build")?.workspace.contracts;
  const [showsFoundry, setShowsFoundry] = useState(false);
  const foundry: MenuItem = {
    label: "A Foundry project…",
    detail: "With your transactions as a test",
    icon: Hammer,
    run: () => setShowsFoundry(true),
  };
  const groups = [
    programs?.map(solidityItem) ?? [unavailable("Solidity")],
    contracts?.map(contractItem) ?? [unavailable("ABI and bytecode")],
    [ZIP, foundry],
    FOR_TEACHERS,
  ].filter((group) => group.length > 0);
  return (
    <>
      <Menu label="Export" icon={Download} isLabelled align="end" groups={groups} />
      {showsFoundry && (
        <Dialog title="A Foundry project" size="page" onClose={() => setShowsFoundry(false)}>
          <FoundryExport />
        </Dialog>
      )}
    </>
  );
}

function unavailable(label: string): MenuItem {
  return {
    label,
    detail: "Once the program has compiled",
    icon: FileCode,
    disabled: true,
    run() {},
  };
}

function solidityItem({ name, plain }: EmittedProgram): MenuItem {
  // `NAME.sol` is the name of a twin.
  const run = (): void => download(`${stemOf(name)}.generated.sol`, plain.text);
  return { label: "Solidity", detail: `From ${name}`, icon: FileCode, run };
}

function contractItem({ name, file, abi, bytecode }: Artifact): MenuItem {
  const artifact = { contractName: name, sourceName: file, abi, bytecode: bytecode.plain };
  const run = (): void => download(`${name}.json`, `${JSON.stringify(artifact, null, 2)}\n`);
  return { label: "ABI and bytecode", detail: `${name}, from ${file}`, icon: Braces, run };
}
