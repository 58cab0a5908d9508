/** An `AuditEntry`, from `audit_entries`. */
export const AUDIT_JSON = `json_object('id', id, 'at', at, 'actor', actor_name, 'action', action, 'programmeId', programme_id,
  'personId', person_id, 'reason', reason, 'before', json(before), 'after', json(after))`
