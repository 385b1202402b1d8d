-- Times are milliseconds since 1970, in UTC. A *_digest is the SHA-256 of a secret that is not stored.

CREATE TABLE instructor (
    id            TEXT PRIMARY KEY,
    email         TEXT NOT NULL UNIQUE,
    name          TEXT NOT NULL,
    password_hash TEXT NOT NULL
);

CREATE TABLE instructor_session (
    token_digest  TEXT PRIMARY KEY,
    instructor_id TEXT NOT NULL REFERENCES instructor (id) ON DELETE CASCADE,
    expires_at    BIGINT NOT NULL
);

CREATE TABLE invitation (
    token_digest  TEXT PRIMARY KEY,
    purpose       TEXT NOT NULL,
    instructor_id TEXT REFERENCES instructor (id) ON DELETE CASCADE,
    expires_at    BIGINT NOT NULL
);

CREATE TABLE sign_in_throttle (
    subject_digest TEXT PRIMARY KEY,
    tries          INTEGER NOT NULL,
    expires_at     BIGINT NOT NULL
);

CREATE TABLE course (
    id         TEXT PRIMARY KEY,
    title      TEXT NOT NULL,
    zone       TEXT NOT NULL,
    join_code  TEXT NOT NULL UNIQUE,
    admission  TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

CREATE TABLE course_instructor (
    instructor_id TEXT NOT NULL REFERENCES instructor (id) ON DELETE CASCADE,
    course_id     TEXT NOT NULL REFERENCES course (id) ON DELETE CASCADE,
    PRIMARY KEY (instructor_id, course_id)
);

-- Someone on the roster who has not joined yet has no link_digest.
CREATE TABLE student (
    id           TEXT PRIMARY KEY,
    course_id    TEXT NOT NULL REFERENCES course (id) ON DELETE CASCADE,
    name         TEXT NOT NULL,
    id_number    TEXT NOT NULL,
    login        TEXT NOT NULL,
    email        TEXT NOT NULL,
    section      TEXT NOT NULL,
    on_roster    BOOLEAN NOT NULL,
    variant_seed BIGINT NOT NULL,
    link_digest  TEXT UNIQUE
);
CREATE INDEX student_by_course ON student (course_id);

-- Every id, login and email by which a student may join, in a form that ignores case and spaces.
CREATE TABLE student_key (
    course_id  TEXT NOT NULL REFERENCES course (id) ON DELETE CASCADE,
    identifier TEXT NOT NULL,
    student_id TEXT NOT NULL REFERENCES student (id) ON DELETE CASCADE,
    PRIMARY KEY (course_id, identifier)
);
CREATE INDEX student_key_by_student ON student_key (student_id);

CREATE TABLE assignment (
    id            TEXT PRIMARY KEY,
    course_id     TEXT NOT NULL REFERENCES course (id) ON DELETE CASCADE,
    lab_file      TEXT NOT NULL,
    published     BOOLEAN NOT NULL,
    opens_at      BIGINT,
    due_at        BIGINT,
    attempt_limit INTEGER,
    solutions     TEXT NOT NULL,
    created_at    BIGINT NOT NULL
);
CREATE INDEX assignment_by_course ON assignment (course_id);

CREATE TABLE extension (
    assignment_id  TEXT NOT NULL REFERENCES assignment (id) ON DELETE CASCADE,
    student_id     TEXT NOT NULL REFERENCES student (id) ON DELETE CASCADE,
    due_at         BIGINT,
    extra_attempts INTEGER NOT NULL,
    PRIMARY KEY (assignment_id, student_id)
);
CREATE INDEX extension_by_student ON extension (student_id);

CREATE TABLE draft (
    student_id    TEXT NOT NULL REFERENCES student (id) ON DELETE CASCADE,
    assignment_id TEXT NOT NULL REFERENCES assignment (id) ON DELETE CASCADE,
    exercise_id   TEXT NOT NULL,
    answer        TEXT NOT NULL,
    PRIMARY KEY (student_id, assignment_id, exercise_id)
);
CREATE INDEX draft_by_assignment ON draft (assignment_id);

-- share is the part of the exercise's points earned, and null where an instructor must mark the answer.
-- numbers are the parameters that the student was given. marked_against identifies the version of the exercise
-- that the mark was last checked against, and remarking says what that check did.
CREATE TABLE attempt (
    receipt        TEXT PRIMARY KEY,
    student_id     TEXT NOT NULL REFERENCES student (id) ON DELETE CASCADE,
    assignment_id  TEXT NOT NULL REFERENCES assignment (id) ON DELETE CASCADE,
    exercise_id    TEXT NOT NULL,
    number         INTEGER NOT NULL,
    submitted_at   BIGINT NOT NULL,
    answer         TEXT NOT NULL,
    numbers        TEXT NOT NULL,
    marking        TEXT NOT NULL,
    share          DOUBLE PRECISION,
    marked_against TEXT NOT NULL,
    remarking      TEXT NOT NULL,
    UNIQUE (student_id, assignment_id, exercise_id, number)
);
CREATE INDEX attempt_by_assignment ON attempt (assignment_id);

-- A mark given by hand, after reading the first attempts_seen attempts.
CREATE TABLE instructor_mark (
    assignment_id TEXT NOT NULL REFERENCES assignment (id) ON DELETE CASCADE,
    student_id    TEXT NOT NULL REFERENCES student (id) ON DELETE CASCADE,
    exercise_id   TEXT NOT NULL,
    share         DOUBLE PRECISION,
    comment       TEXT NOT NULL,
    attempts_seen INTEGER NOT NULL,
    PRIMARY KEY (assignment_id, student_id, exercise_id)
);
CREATE INDEX instructor_mark_by_student ON instructor_mark (student_id);
