-- History is never rewritten. The function has a schema of its own, which Marten's tools leave alone.
create schema guards;

create function guards.refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '%.% is append-only: % is refused', tg_table_schema, tg_table_name, tg_op
        using errcode = 'restrict_violation';
end
$$;

create trigger append_only before update or delete or truncate on ntc.mt_events
    for each statement execute function guards.refuse_change();
