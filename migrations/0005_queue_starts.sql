create schema queue;

-- How often each unfinished job has been started, so that one which kills its process is not tried for ever.
-- Unlogged: a crash of PostgreSQL only resets the counts.
create unlogged table queue.starts (
    job   uuid primary key,
    count integer not null
);
