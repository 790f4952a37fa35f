export interface Warned {
  warnings?: string[] | undefined;
  restrictions?: string[] | undefined;
}

/** Tells a reader that a version lacks something of the work (Yee 2.1.1), or is not open to all (0.7). */
export const noticesOf = ({ warnings = [], restrictions = [] }: Warned): string[] => [
  ...(warnings.length > 0 ? [`Altered from the original: ${warnings.join('; ')}`] : []),
  ...restrictions.map((text) => `Access: ${text}`),
];
