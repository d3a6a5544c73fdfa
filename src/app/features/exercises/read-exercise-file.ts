import type { Exercise } from "../../../exercise/exercise.ts";
import { readExercise } from "../../../exercise/read-exercise.ts";
import { decodeFile, MAX_FILE_BYTES, tooLarge } from "../../../text/decode.ts";
import { refusal, type Result } from "../../../text/result.ts";
import { readBytes } from "../../stores/routing/dropped-folder.ts";

export async function readExerciseFile(file: File): Promise<Result<Exercise>> {
  const bytes = file.size > MAX_FILE_BYTES ? refusal(tooLarge(file.name)) : await readBytes(file);
  const text = bytes.ok ? decodeFile(file.name, bytes.value) : bytes;
  return text.ok ? readExercise(file.name, text.value) : text;
}
