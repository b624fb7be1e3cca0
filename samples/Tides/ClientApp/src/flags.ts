export interface Flags {
  isAdmin: boolean;
  offersAlerts: boolean;
}

/** @overridable */
export function useFlags(): Flags {
  return { isAdmin: false, offersAlerts: true };
}
