import { Checker, type Callee } from "./checker.ts";
import { checkRoutine } from "./members.ts";
import { notPayable } from "./problems/payments.ts";

/** Reports the calls into which ether flows, and whose callee takes none. All bodies have been checked. */
export function checkPaidCalls(checker: Checker): void {
  for (const [call, callee] of checker.paidCalls) {
    if (mayBePayable(checker, callee)) continue;
    const { namespace, declaration } = callee;
    const contract = namespace.contract?.name.text ?? "";
    const name = declaration?.role === "transaction" ? declaration.name.text : contract;
    const isInterface = namespace.contract?.kind === "interface";
    checker.report(notPayable(call.span, name, isInterface, declaration));
  }
}

function mayBePayable(checker: Checker, { namespace, declaration }: Callee): boolean {
  if (!declaration) return namespace.hasSyntaxError;
  // In a contract, the mark has an error of its own.
  if (declaration.mark) return true;
  if (namespace.contract?.kind === "interface") return false;
  const checked = checkRoutine(checker, namespace, declaration);
  return !checked || checked.hasSyntaxError || checked.paidAt !== undefined;
}
