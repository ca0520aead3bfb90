create schema history;

-- The results of one part of a design, under the hash of its inputs and the engine's version. `hash` covers the key and the bytes.
create table history.parts (
    project text not null,
    key     text not null,
    hash    text not null,
    packed  bytea not null,
    primary key (project, key),
    unique (project, hash)
);
alter table history.parts alter packed set storage external;

create trigger append_only before update or delete or truncate on history.parts
    for each statement execute function guards.refuse_change();

-- Commits that came with an Idempotency-Key.
create table history.requests (
    project     text not null,
    author      text not null,
    key         text not null,
    fingerprint text not null,
    revision    integer not null,
    created     boolean not null,
    primary key (project, author, key)
);

-- How far each long calculation has come, for any server to tell.
create unlogged table history.progress (
    project  text not null,
    revision integer not null,
    done     double precision not null,
    primary key (project, revision)
);

-- The rest are read models: `ntc rebuild` makes them again from the events and the parts.

create table history.projects (
    project     text collate "C" primary key,
    name        text not null,
    revision    integer not null,
    version     bigint not null,
    hash        text not null,
    archived    boolean not null,
    submitted   integer,
    approved    integer,
    calculated  integer,
    snapshot_at bigint not null
);

-- Where each entry lies in the stream.
create table history.entries (
    project  text not null,
    revision integer not null,
    version  bigint not null,
    kind     text not null,
    at       timestamptz not null,
    -- The name of a label, or the element of a comment.
    subject  text,
    primary key (project, revision, version)
);
create index entries_by_date on history.entries (project, at) where kind = 'revision_committed';
create index entries_of_review on history.entries (project, kind, version) where kind not in ('revision_committed', 'results_recorded');

create table history.snapshots (
    project  text not null,
    revision integer not null,
    version  bigint not null,
    design   bytea not null,
    primary key (project, revision)
);

-- The elements that fail in each revision's newest run.
create table history.failures (
    project  text not null,
    revision integer not null,
    elements text[] not null,
    primary key (project, revision)
);

-- What does not pass in each project's revision `calculated`. With no resistance, utilisation is Infinity; unknown, it is 0.
create table history.findings (
    project     text collate "C" not null,
    element     text collate "C" not null,
    fails       boolean not null,
    utilisation double precision not null,
    section     text,
    checks      text[] not null,
    primary key (project, element)
);
create index findings_by_utilisation on history.findings (fails, utilisation);
create index findings_by_section on history.findings (section);
create index findings_by_check on history.findings using gin (checks);
