ALTER TABLE schedules DISABLE TRIGGER history;
INSERT INTO schedules (name, cron, time_zone, document, owner_id, next_run_at)
SELECT 'Clean up', '0 4 * * *', 'UTC', 'mutation {
  cleanUp(input: { olderThanDays: 90 }) {
    removed { what count }
    errors { code message }
  }
}', id, date_trunc('day', now() - interval '4 hours', 'UTC') + interval '28 hours'
FROM users WHERE kind = 'SYSTEM'
ON CONFLICT DO NOTHING;
ALTER TABLE schedules ENABLE TRIGGER history;
