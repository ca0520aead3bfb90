-- What was done to an account, and by whom. `role` is null where one was taken away.
create table accounts.changes (
    id        uuid primary key,
    at        timestamptz not null,
    actor     text not null,
    user_name text not null,
    kind      text not null,
    project   text,
    role      text
);
create index changes_by_user on accounts.changes (user_name, at);
create index changes_by_date on accounts.changes (at, id);

create trigger append_only before update or delete or truncate on accounts.changes
    for each statement execute function guards.refuse_change();
