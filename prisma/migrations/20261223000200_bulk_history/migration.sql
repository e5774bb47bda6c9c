-- Does what record_change does for an insert, a statement at a time, for the tables that a load fills by the million.
CREATE FUNCTION record_creations() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  key_column text := TG_ARGV[0];
  left_out text[] := TG_ARGV[1:];
  actor integer := nullif(current_setting('regdesk.actor', true), '');
  through text := nullif(current_setting('regdesk.via', true), '');
BEGIN
  IF is_heard('entity') THEN
    PERFORM announce_entity(TG_TABLE_NAME, new_row ->> key_column, NULL, new_row) FROM created, to_jsonb(created) new_row;
  END IF;
  INSERT INTO changes (actor_id, via, entity, entity_id, action, after)
  SELECT actor, through, TG_TABLE_NAME, new_row ->> key_column, 'CREATE', new_row - left_out
  FROM created, to_jsonb(created) new_row;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER history AFTER UPDATE OR DELETE ON domains
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'folded');
CREATE TRIGGER creations AFTER INSERT ON domains REFERENCING NEW TABLE AS created
  FOR EACH STATEMENT EXECUTE FUNCTION record_creations('id', 'folded');

CREATE OR REPLACE TRIGGER history AFTER UPDATE OR DELETE ON domain_admins
  FOR EACH ROW EXECUTE FUNCTION record_change('domain_id');
CREATE TRIGGER creations AFTER INSERT ON domain_admins REFERENCING NEW TABLE AS created
  FOR EACH STATEMENT EXECUTE FUNCTION record_creations('domain_id');
