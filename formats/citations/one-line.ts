/** Text with nothing in it that any reader could take for the end of a line. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
