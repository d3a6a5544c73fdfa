// Two downloads, so that the page draws itself while the browser is still compiling Monaco.
import "./shell/base.css";
import { loadEditor } from "../editor/load.ts";

void loadEditor();
void import("./main.tsx").then(({ start }) => start());
