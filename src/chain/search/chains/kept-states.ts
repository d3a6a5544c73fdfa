import { SimpleStateManager } from "@ethereumjs/statemanager";
import type { Account } from "@ethereumjs/util";

/** By addresses in hex, and storage by an address and a slot. */
export interface KeptState {
  readonly accounts: Map<`0x${string}`, Account | undefined>;
  readonly code: Map<`0x${string}`, Uint8Array>;
  readonly storage: Map<string, Uint8Array>;
}

/** States as plain maps, since a Merkle tree's hashing would take longer than the transactions. */
export class KeptStates extends SimpleStateManager {
  /** Goes on from a copy of `state`. */
  resume({ accounts, code, storage }: KeptState): void {
    [this.accountStack, this.codeStack, this.storageStack] = [[accounts], [code], [storage]];
    this.checkpointSync();
    this.originalStorageCache.clear();
  }

  /** It stays as it is, if `resume` comes before the next change. */
  keep(): KeptState {
    return {
      accounts: this.topAccountStack(),
      code: this.topCodeStack(),
      storage: this.topStorageStack(),
    };
  }
}
