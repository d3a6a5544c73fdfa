import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";

/** All or nothing, so that a full disk cannot leave half a program. Follows symbolic links. */
export function replaceFile(file: string, text: string): void {
  const target = realpathSync(file);
  // A rename would get past a read-only file's protection.
  accessSync(target, constants.W_OK);
  const draft = `${target}.${randomUUID().slice(0, 8)}.tmp`;
  try {
    writeFileSync(draft, text);
    chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
