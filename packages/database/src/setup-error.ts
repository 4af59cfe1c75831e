/** Something that whoever runs Tautline must put right. The message says what, and needs no stack. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}
