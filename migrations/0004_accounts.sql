create schema accounts;

-- An account is closed, never deleted: revisions and approvals carry its name for good.
create table accounts.users (
    name          text primary key,
    folded_name   text not null unique,
    password_hash text not null,
    server_admin  boolean not null,
    disabled      boolean not null default false,
    created_at    timestamptz not null
);

create table accounts.roles (
    project   text not null,
    user_name text not null references accounts.users,
    role      text not null check (role in ('viewer', 'designer', 'checker', 'admin')),
    primary key (project, user_name)
);
create index roles_by_user on accounts.roles (user_name);

-- Tokens and sessions are kept as the SHA-256 of their secret.
create table accounts.tokens (
    id           uuid primary key,
    user_name    text not null references accounts.users,
    label        text not null,
    secret_hash  bytea not null unique,
    created_at   timestamptz not null,
    expires_at   timestamptz,
    last_used_at timestamptz
);
create index tokens_by_user on accounts.tokens (user_name);

create table accounts.sessions (
    secret_hash bytea primary key,
    user_name   text not null references accounts.users,
    expires_at  timestamptz not null
);
create index sessions_by_user on accounts.sessions (user_name);

-- Password attempts that have not succeeded, counted across all servers. An empty name or client stands for any.
create table accounts.attempts (
    name_hash text not null,
    client    text not null,
    count     integer not null,
    since     timestamptz not null,
    primary key (name_hash, client)
);

-- ASP.NET Core's key ring, so that a cookie or a form from one server holds on the others.
create table accounts.protection_keys (
    id  bigint generated always as identity primary key,
    xml text not null
);
