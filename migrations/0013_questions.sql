-- The questions that somebody waits for: what-if, blame, headroom and reports. A row lasts as long as its request.
-- Unlogged: where a crash of PostgreSQL loses one, the server that was asked answers it.
create unlogged table queue.questions (
    id        uuid primary key,
    project   text not null,
    asker     text not null,
    -- The SHA-256 of the name under which its asker follows it.
    ticket    text,
    -- With the question, set once it is offered to other processes. Only the same engine may answer.
    engine    text,
    question  bytea,
    -- The run that has taken it; null while it waits.
    run       uuid,
    done      double precision,
    cancelled boolean not null default false,
    answer    bytea,
    -- When the asking server, and the answering process, last gave a sign of life.
    wanted_at timestamptz not null default now(),
    seen_at   timestamptz not null default now()
);
