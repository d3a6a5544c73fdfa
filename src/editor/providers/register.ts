import type { Question } from "../../text/language-service.ts";
import { provideCompletion, provideSignatures } from "./completion.ts";
import { provideFixes, provideFormat, provideRename } from "./edits.ts";
import {
  provideDefinition,
  provideFolds,
  provideHints,
  provideHover,
  provideMentions,
  provideOutline,
  provideReferences,
} from "./information.ts";

const PROVIDERS: Partial<Record<Question, (id: string) => void>> = {
  hover: provideHover,
  hints: provideHints,
  complete: provideCompletion,
  signature: provideSignatures,
  definition: provideDefinition,
  references: provideReferences,
  mentions: provideMentions,
  rename: provideRename,
  fixes: provideFixes,
  outline: provideOutline,
  folds: provideFolds,
  format: provideFormat,
};

/** Gives the language `id` those of Monaco's features that its service has the answers for. */
export function registerProviders(id: string, questions: readonly Question[]): void {
  for (const question of questions) PROVIDERS[question]?.(id);
}
