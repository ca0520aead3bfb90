create schema backups;

-- What the server that makes the scheduled backups last found, for the pages of any server to show. One row at most.
create table backups.status (
    single boolean primary key default true check (single),
    status jsonb not null
);
