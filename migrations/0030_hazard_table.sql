create schema site;

-- The ministry's hazard table, as it was given to 'ntc serve --grid'. No result depends on it: a revision holds its own hazard.
create table site.hazard_table (
    only_row boolean primary key default true check (only_row),
    content  bytea not null
);
