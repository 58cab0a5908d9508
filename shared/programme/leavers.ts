import type { DepartureReason, LeaverPolicy, Terms } from './terms.ts'

/** A regulation that is silent on a reason treats it as the nearest that it names. */
export function policyFor(leavers: Terms['leavers'], reason: DepartureReason): LeaverPolicy {
  const defaults = {
    transferred: { action: 'keep' },
    contractEnded: leavers.resigned,
    illness: leavers.retired,
  } as const
  return leavers[reason] ?? defaults[reason as keyof typeof defaults]
}
