-- A saved result. `content` is gzipped JSON, laid out as `format` says; `json_bytes` is its size unpacked.
CREATE TABLE link (
    id TEXT PRIMARY KEY,
    fingerprint TEXT NOT NULL UNIQUE,
    format INTEGER NOT NULL,
    saved_at BIGINT NOT NULL,
    json_bytes BIGINT NOT NULL,
    content BYTEA NOT NULL
);

-- One row: the bytes that all links take, so that saving need not add them up.
CREATE TABLE link_space (
    bytes BIGINT NOT NULL
);

INSERT INTO link_space (bytes) VALUES (0);
