PRAGMA application_id = 0x454f4e53;
PRAGMA user_version = 1;

CREATE TABLE studies ( -- each config that was run
    id INTEGER PRIMARY KEY,
    started TEXT NOT NULL, -- first, in UTC
    version TEXT NOT NULL, -- of eonsim
    config_path TEXT NOT NULL,
    config_text TEXT NOT NULL,
    overrides TEXT NOT NULL -- from --set, one a line
);

CREATE TABLE scenarios ( -- a network and its traffic
    id INTEGER PRIMARY KEY,
    scenario TEXT NOT NULL UNIQUE,
    fingerprint TEXT NOT NULL UNIQUE,
    nodes INTEGER NOT NULL,
    links INTEGER NOT NULL,
    slots INTEGER NOT NULL,
    narrowest_block INTEGER NOT NULL, -- a shorter free run is a fragment
    combinations INTEGER NOT NULL, -- of source, target and rate
    left_out INTEGER NOT NULL, -- those that no path could serve
    bbp_weight REAL NOT NULL, -- the heaviest request in BBP, over the mean
    bitrate_weight REAL NOT NULL, -- the same in bitrate_bp
    topology TEXT NOT NULL -- as an edge list
);

CREATE TABLE strategies (
    id INTEGER PRIMARY KEY,
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    UNIQUE (scenario, strategy),
    UNIQUE (scenario, fingerprint)
);

CREATE TABLE settings ( -- resolved, defaults included
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL, -- empty for a setting of the scenario
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (scenario, strategy, key)
);

CREATE TABLE points ( -- the runs that were last asked for, in all shards
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    load REAL NOT NULL,
    replications INTEGER NOT NULL, -- at least
    precision REAL, -- of BBP, relative
    max_replications INTEGER,
    PRIMARY KEY (scenario, strategy, load)
);

CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    load REAL NOT NULL, -- Erlang
    replication INTEGER NOT NULL, -- from 1
    study_id INTEGER NOT NULL REFERENCES studies (id),
    warmup INTEGER NOT NULL,
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    blocked_spectrum INTEGER NOT NULL,
    blocked_reach INTEGER NOT NULL,
    rbp REAL NOT NULL,
    bbp REAL NOT NULL,
    bitrate_bp REAL NOT NULL,
    sfr REAL NOT NULL,
    utilization REAL NOT NULL,
    mean_hops REAL,
    act_ns REAL NOT NULL,
    p99_ns REAL NOT NULL,
    wall_s REAL NOT NULL,
    logged INTEGER NOT NULL, -- its rows in requests
    UNIQUE (scenario, strategy, load, replication)
);

CREATE TABLE rate_blocking (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    gbps REAL NOT NULL,
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    blocked_spectrum INTEGER NOT NULL,
    blocked_reach INTEGER NOT NULL,
    PRIMARY KEY (run_id, gbps)
) WITHOUT ROWID;

CREATE TABLE link_utilization ( -- one row a fibre
    run_id INTEGER NOT NULL REFERENCES runs (id),
    fibre INTEGER NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    utilization REAL NOT NULL,
    PRIMARY KEY (run_id, fibre)
) WITHOUT ROWID;

CREATE TABLE spectrum ( -- after the last arrival of replication 1
    run_id INTEGER NOT NULL REFERENCES runs (id),
    fibre INTEGER NOT NULL,
    blocks TEXT NOT NULL, -- a JSON array of [first slot, slots]
    PRIMARY KEY (run_id, fibre)
) WITHOUT ROWID;

CREATE TABLE requests (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    seq INTEGER NOT NULL, -- among the measured requests, from 0
    arrival REAL NOT NULL,
    holding REAL NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    gbps REAL NOT NULL,
    outcome TEXT NOT NULL, -- accepted, or the cause of blocking
    path TEXT, -- a JSON array of node names
    first_slot INTEGER,
    slots INTEGER NOT NULL, -- with the guard
    compute_ns INTEGER NOT NULL,
    PRIMARY KEY (run_id, seq)
) WITHOUT ROWID;

CREATE TABLE summary ( -- means over replications, with 95% half-widths
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    load REAL NOT NULL,
    replications INTEGER NOT NULL,
    requests INTEGER NOT NULL, -- in all replications
    blocked INTEGER NOT NULL, -- if 0, the blocking half-widths are upper bounds
    rbp REAL NOT NULL,
    rbp_ci95 REAL,
    bbp REAL NOT NULL,
    bbp_ci95 REAL,
    bitrate_bp REAL NOT NULL,
    bitrate_bp_ci95 REAL,
    sfr REAL NOT NULL,
    sfr_ci95 REAL,
    utilization REAL NOT NULL,
    utilization_ci95 REAL,
    act_ns REAL NOT NULL,
    act_ns_ci95 REAL,
    precision REAL, -- as asked for
    stopped_by TEXT, -- precision or max_replications, once one has stopped the point
    PRIMARY KEY (scenario, strategy, load)
);

CREATE TABLE capacities (
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    target_bbp REAL NOT NULL,
    load REAL, -- NULL if none was found
    load_ci95 REAL,
    replications INTEGER NOT NULL,
    PRIMARY KEY (scenario, strategy, target_bbp)
);
