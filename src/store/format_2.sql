-- From format 1 to 2: bands, cores, SNR, strategies' own metrics, survivability, and time.

ALTER TABLE scenarios ADD COLUMN cores INTEGER;
ALTER TABLE scenarios ADD COLUMN bands TEXT;

ALTER TABLE requests ADD COLUMN band TEXT;
ALTER TABLE requests ADD COLUMN cores TEXT;
ALTER TABLE requests ADD COLUMN modulation TEXT;
ALTER TABLE requests ADD COLUMN backup_path TEXT;
ALTER TABLE requests ADD COLUMN backup_first_slot INTEGER;
ALTER TABLE requests ADD COLUMN backup_slots INTEGER;
ALTER TABLE requests ADD COLUMN backup_band TEXT;
ALTER TABLE requests ADD COLUMN backup_cores TEXT;
ALTER TABLE requests ADD COLUMN moves INTEGER NOT NULL DEFAULT 0;

CREATE TABLE spectrum_use (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    band TEXT, -- NULL if the only one has no name
    core INTEGER NOT NULL,
    modulation TEXT NOT NULL,
    accepted INTEGER NOT NULL, -- that start in this core
    slots_in_use REAL NOT NULL, -- on all fibres together, averaged over time
    usable_slots INTEGER NOT NULL, -- of this band and core, on all fibres together
    utilization REAL NOT NULL,
    UNIQUE (run_id, band, core, modulation)
);

CREATE TABLE core_spectrum ( -- in place of spectrum
    run_id INTEGER NOT NULL REFERENCES runs (id),
    fibre INTEGER NOT NULL,
    band TEXT,
    core INTEGER NOT NULL,
    blocks TEXT NOT NULL, -- a JSON array of [first slot, slots]
    unusable TEXT NOT NULL, -- the same, of what is reserved or missing
    UNIQUE (run_id, fibre, band, core)
);

CREATE TABLE replays ( -- of replication 1
    run_id INTEGER PRIMARY KEY REFERENCES runs (id),
    changes TEXT NOT NULL -- JSON: for the start and each request, [fibre, layer, first slot, slots]
);

CREATE TABLE margins ( -- of SNR, as the lightpaths were admitted
    run_id INTEGER NOT NULL REFERENCES runs (id),
    modulation TEXT NOT NULL,
    margin_db REAL NOT NULL, -- and up to 0.5 more
    accepted INTEGER NOT NULL,
    UNIQUE (run_id, modulation, margin_db)
);

CREATE TABLE own_metrics ( -- that a strategy records
    run_id INTEGER NOT NULL REFERENCES runs (id),
    name TEXT NOT NULL,
    value REAL NOT NULL,
    UNIQUE (run_id, name)
);

CREATE TABLE own_summary (
    scenario TEXT NOT NULL,
    strategy TEXT NOT NULL,
    load REAL NOT NULL,
    name TEXT NOT NULL,
    mean REAL NOT NULL,
    ci95 REAL,
    UNIQUE (scenario, strategy, load, name)
);

CREATE TABLE events ( -- up to a logged request, since the one before
    run_id INTEGER NOT NULL REFERENCES runs (id),
    seq INTEGER NOT NULL,
    number INTEGER NOT NULL, -- among those, from 0
    time REAL NOT NULL,
    event TEXT NOT NULL,
    source TEXT NOT NULL, -- the ends of the link, or of the connection
    target TEXT NOT NULL,
    connection_seq INTEGER, -- its request; negative in the warm-up
    from_slot INTEGER,
    path TEXT,
    first_slot INTEGER,
    slots INTEGER,
    band TEXT,
    cores TEXT,
    PRIMARY KEY (run_id, seq, number)
) WITHOUT ROWID;

CREATE TABLE pair_blocking (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    PRIMARY KEY (run_id, source, target)
) WITHOUT ROWID;

CREATE TABLE hop_blocking (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    hops INTEGER NOT NULL, -- the fewest between the pair
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    PRIMARY KEY (run_id, hops)
) WITHOUT ROWID;

CREATE TABLE timeline (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    interval INTEGER NOT NULL,
    start REAL NOT NULL, -- within the period, if there is one
    duration REAL NOT NULL, -- in all periods together
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    rbp REAL,
    bbp REAL,
    utilization REAL,
    PRIMARY KEY (run_id, interval)
) WITHOUT ROWID;

CREATE TABLE fits ( -- of routing = learned
    scenario TEXT NOT NULL,
    strategy TEXT NOT NULL,
    fingerprint TEXT NOT NULL, -- of the settings that it depends on
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    fibre INTEGER, -- of a habit, as the next
    edge INTEGER, -- the slot above it
    value REAL NOT NULL,
    PRIMARY KEY (scenario, strategy, number)
) WITHOUT ROWID;

CREATE TABLE bounds (
    scenario TEXT NOT NULL,
    load REAL NOT NULL,
    method TEXT NOT NULL,
    metric TEXT NOT NULL,
    value REAL NOT NULL,
    ci95 REAL NOT NULL,
    proved INTEGER NOT NULL,
    strategy TEXT, -- that repacks
    fingerprint TEXT, -- of that strategy
    PRIMARY KEY (scenario, load, method, metric)
) WITHOUT ROWID;
