// All that needs Monaco. The page gets it from `load.ts`, so that it can draw itself meanwhile.
import { followPageTheme } from "./theme.ts";

followPageTheme();

export { CodeView } from "./code-view.ts";
export { languageOf } from "./languages.ts";
export { loadLateFeatures } from "./late-features.ts";
