import type { VNode } from 'preact'
import { Loaded, useLoad } from '../ui/load.tsx'
/**
 * Trying again reloads the page, since a browser does not fetch a script again once it has failed.
 */
export function OnDemand<Module>({
  load,
  children,
}: {
  load(): Promise<Module>
  children(module: Module): VNode
}): VNode {
  return (
    <Loaded state={{ ...useLoad(load, []), reload: () => location.reload() }}>{children}</Loaded>
  )
}
