import { create } from "zustand";

/** How much larger than usual the type is, as it is while presenting. Editors do not follow the page's by themselves. */
export const useZoom = create<number>(() => 1);
