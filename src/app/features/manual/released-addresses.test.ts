import { expect, test } from "vitest";
import { MOVED_SECTIONS, presentAddressOf } from "../../model/course/moved-sections.ts";
import { PAGES } from "../../model/course/pages.ts";
import { outlineOf } from "./outline.ts";

// Frozen: people have saved links to these.
const RELEASED = {
  language: `text lines literals names-and-symbols programs members-of-a-contract scope imports
    types shapes assets-and-plain-data named-types enums quantities maps-and-linkings
    generics flows sources selectors destinations stages positions statements loops
    catching-failures expressions operators values questions numbers-bytes-and-hashes
    lambdas what-the-checker-tracks how-quantities-change defaults what-must-hold
    routines-and-the-outside-world who-may-do-what transformers-and-references ether
    other-contracts assets-in-calls other-contracts-tokens invariants failures
    failures-of-flows other-failures limits departures-from-the-papers
    to-keep-assets-safe to-settle-what-the-drafts-leave-unclear to-run-on-the-evm`,
  errors: `syntax unknown-name unknown-import duplicate-name reserved-name type-mismatch
    bad-type bad-modifiers asset-lost use-after-move not-consumable not-creatable
    not-payable asset-escapes immutable wrong-quantity slot-occupied infinite-source
    aliased-argument not-allowed-here recursion try-in-create missing-return limit
    read-after-flow unreachable-code always-fails future-keyword selects-by-value
    drains-field unused-result no-effect hashes-encoding comment-as-division
    contract-too-large other-pipeline compiler-bug solc unreadable-file bad-scenario
    scilla-syntax scilla-name scilla-import scilla-type scilla-match scilla-message
    scilla-return scilla-failure scilla-limit`,
  playground: `the-editor running finding-a-bug what-a-step-did flows calls state the-map
    presenting comparing-with-solidity the-tour the-reference saving links`,
  exercises: `making-one when-an-answer-passes points which-files-count the-file constructs
    the-link grading limits`,
  scilla: `libraries limits beside-the-official-implementation`,
};

const PRESENT = PAGES.flatMap(outlineOf).map(({ page, anchor }) => `${page.name}/${anchor}`);

test.each(Object.entries(RELEASED))("each released section of %s is found", (page, sections) => {
  const lost = sections.split(/\s+/).filter((section) => {
    const now = presentAddressOf({ page, section });
    return !PRESENT.includes(`${now.page}/${now.section}`);
  });
  expect(lost).toEqual([]);
});

test.each([...MOVED_SECTIONS])("%s has left its page, and arrived", (from, { page, section }) => {
  expect(PRESENT).not.toContain(from);
  expect(PRESENT).toContain(`${page}/${section}`);
});
