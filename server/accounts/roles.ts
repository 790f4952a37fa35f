/** Each role can do all that those before it can. */
export const ROLES = ['cataloger', 'reviewer', 'maintainer'] as const;
export type Role = (typeof ROLES)[number];

export function hasRole(account: { role: Role }, role: Role): boolean {
  return ROLES.indexOf(account.role) >= ROLES.indexOf(role);
}
