import { SOURCE_EXTENSIONS } from "../../../text/source-file.ts";
import { importAndReport } from "./import-files.ts";

/** Safari forgets a chooser whose input has been collected. */
let picker: HTMLInputElement | undefined;

export function pickFiles(
  extensions: readonly string[] = [...SOURCE_EXTENSIONS, ".json", ".zip"],
): void {
  picker = document.createElement("input");
  Object.assign(picker, { type: "file", multiple: true, accept: extensions.join() });
  picker.addEventListener("change", () => importAndReport([...(picker?.files ?? [])]));
  picker.click();
}
