/** A whole file that cannot be read. The message continues a sentence that names the file. */
export class UnreadableFile extends Error {}
