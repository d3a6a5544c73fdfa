/** As in the address `#reference/PAGE/SECTION`. */
export interface SectionAddress {
  readonly page?: string;
  readonly section?: string;
}

/** Saved links and teachers' exercises still hold the old addresses. */
export const MOVED_SECTIONS: ReadonlyMap<string, SectionAddress> = new Map([
  ["playground/finding-a-bug", { page: "search", section: "in-the-playground" }],
  ["playground/presenting", { page: "teaching", section: "presenting" }],
  [
    "playground/comparing-with-solidity",
    { page: "solidity", section: "comparing-the-two-languages" },
  ],
  ["exercises/making-one", { page: "teaching", section: "setting-an-exercise" }],
  ["exercises/the-link", { page: "teaching", section: "what-students-get" }],
  ["exercises/grading", { page: "teaching", section: "grading" }],
]);

export function presentAddressOf(address: SectionAddress): SectionAddress {
  return MOVED_SECTIONS.get(`${address.page}/${address.section}`) ?? address;
}
