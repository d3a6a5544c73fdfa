import { SOURCE_EXTENSIONS } from "../../../text/source-file.ts";
import { importAndReport } from "./import-files.ts";

/** Safari forgets a chooser whose input has been collected. */
let picker: HTMLInputElement | undefined;

export function pickFiles(
  extensions: readonly string[] = [...SOURCE_EXTENSIONS, ".json", ".zip"],
): void {
  chooseFiles({ multiple: true, accept: extensions.join() }, importAndReport);
}

export function chooseFiles(
  options: Partial<Pick<HTMLInputElement, "multiple" | "accept" | "webkitdirectory">>,
  take: (files: readonly File[]) => void,
): void {
  picker = Object.assign(document.createElement("input"), { type: "file", ...options });
  picker.addEventListener("change", () => take([...(picker?.files ?? [])]));
  picker.click();
}
