/** Something that the customer can put right. Its message is shown on the page. */
export class Refusal extends Error {}
