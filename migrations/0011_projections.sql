-- A design is read from the last snapshot at or before a version of its stream.
create index snapshots_by_version on history.snapshots (project, version);
