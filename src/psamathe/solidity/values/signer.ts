import { NAT } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { HIGHEST_S, SIGNATURE_BYTES } from "../../report/signature.ts";
import { failIf } from "../failures.ts";
import { binary, call, sol, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { lengthOf } from "./arrays.ts";

export function signer(outer: Body, args: readonly Code[]): Code {
  return outer.unit.helper("signer", args, () => ({
    name: "_signer",
    parameters: { digest: "bytes32", signature: "bytes memory" },
    result: "address",
    mayFail: true,
    write: (body, { digest, signature }) => {
      const length = lengthOf(signature);
      failIf(body, binary(length, "!=", stable(`${SIGNATURE_BYTES}`)), {
        cause: "signatureLength",
        found: { type: NAT, code: length },
      });
      const [r, s] = [body.declare("r", "bytes32"), body.declare("s", "bytes32")];
      body.line(sol`(${r}, ${s}) = abi.decode(${signature}, (bytes32, bytes32))`);
      const v = sol`uint8(${signature}[${`${SIGNATURE_BYTES - 1}`}])`;
      const account = body.declare("account", "address", call("ecrecover", [digest, v, r, s]));
      const highest = body.unit.constant(
        "highest s",
        "_HIGHEST_S",
        `0x${HIGHEST_S.toString(16)}`,
        "Anyone can turn a signature into a second one, whose s is higher than this.",
      );
      const isHigh = binary(call("uint256", [s]), ">", stable(highest));
      failIf(body, binary(binary(account, "==", stable("address(0)")), "||", isHigh), {
        cause: "badSignature",
      });
      body.return(account);
    },
  }));
}
