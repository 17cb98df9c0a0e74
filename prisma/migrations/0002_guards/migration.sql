ALTER TABLE "User" ADD CONSTRAINT "User_staff_have_an_organization" CHECK ((role = 'staff') = ("organizationId" IS NOT NULL));

CREATE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The audit log can only be added to.';
END
$$;

CREATE TRIGGER "AuditEntry_is_append_only" BEFORE UPDATE OR DELETE ON "AuditEntry"
  FOR EACH ROW EXECUTE FUNCTION refuse_audit_change();
