/** Input that cannot be used. Its message is written for the user and names the cause and the place. */
export class Refusal extends Error {
  override name = "Refusal";
}
