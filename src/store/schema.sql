-- Format 1. A new file then takes the same migrations as an old one.
-- store/columns.c puts columns in place of each {mark}.

PRAGMA application_id = 0x454f4e53;

CREATE TABLE studies ( -- each config that was run
    id INTEGER PRIMARY KEY,
    started TEXT NOT NULL, -- first, in UTC
    version TEXT NOT NULL, -- of eonsim
    config_path TEXT NOT NULL,
    config_text TEXT NOT NULL,
    overrides TEXT NOT NULL -- from --set, one a line
);

CREATE TABLE scenarios ( -- a network and its traffic or demands
    id INTEGER PRIMARY KEY,
    scenario TEXT NOT NULL UNIQUE,
    fingerprint TEXT NOT NULL UNIQUE,
    kind TEXT NOT NULL, -- run, conflicts, or the problem of a plan
    nodes INTEGER, -- these three are NULL for a conflict graph
    links INTEGER,
    topology TEXT, -- as an edge list
    slots INTEGER, -- from here on, for runs only
    narrowest_block INTEGER, -- a shorter free run is a fragment
    combinations INTEGER, -- of source, target and rate
    left_out INTEGER, -- those that no path could serve
    bbp_weight REAL, -- the heaviest request in BBP, over the mean
    bitrate_weight REAL -- the same in bitrate_bp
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
    {causes}
    {metrics}
    logged INTEGER NOT NULL, -- its rows in requests
    {later causes}
    {later metrics}
    UNIQUE (scenario, strategy, load, replication)
);

CREATE TABLE rate_blocking (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    gbps REAL NOT NULL,
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    {causes}
    {later causes}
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

CREATE TABLE retunings ( -- made for logged requests
    run_id INTEGER NOT NULL REFERENCES runs (id),
    seq INTEGER NOT NULL,
    averted TEXT NOT NULL, -- spectrum or ports
    moved_seq INTEGER NOT NULL, -- the request whose lightpath moved; negative in the warm-up
    from_slot INTEGER NOT NULL,
    to_slot INTEGER NOT NULL,
    PRIMARY KEY (run_id, seq)
) WITHOUT ROWID;

CREATE TABLE summary ( -- means over replications, with 95% half-widths
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    load REAL NOT NULL,
    replications INTEGER NOT NULL,
    requests INTEGER NOT NULL, -- in all replications
    blocked INTEGER NOT NULL, -- if 0, the blocking half-widths are upper bounds
    {means}
    precision REAL, -- as asked for
    stopped_by TEXT, -- precision or max_replications, once one has stopped the point
    {later means}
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

CREATE TABLE plans ( -- the best checked plan of each method
    id INTEGER PRIMARY KEY,
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    study_id INTEGER NOT NULL REFERENCES studies (id),
    method TEXT NOT NULL,
    objective TEXT NOT NULL, -- max, total or ports
    demand_count INTEGER NOT NULL,
    max_slot INTEGER NOT NULL, -- the highest slot in use, plus 1
    total_slots INTEGER, -- the sum of that over the fibres
    lower_bound INTEGER, -- on the objective
    gap REAL, -- (objective - lower_bound) / objective
    optimal INTEGER NOT NULL, -- 1 only if proved
    stopped_by TEXT, -- time_limit or interrupt
    wall_s REAL NOT NULL,
    even_load INTEGER, -- lower bounds on the max_slot of any plan
    cut_set INTEGER,
    flow INTEGER,
    clique INTEGER,
    ring INTEGER, -- exact
    congestion INTEGER, -- a lower bound and two upper ones, on this plan's routes
    welsh_powell INTEGER,
    theorem_5 INTEGER,
    mean_demand REAL, -- in Gb/s for protection, and in lightpaths for wavebands
    ports INTEGER, -- these five for wavebands
    fibre_ports INTEGER,
    band_ports INTEGER,
    wavelength_ports INTEGER,
    fibers INTEGER, -- on a link, each way: as configured, or more if need be
    scheme TEXT, -- from here on, for protection
    mean_alpha REAL,
    worst_surviving_share REAL,
    dpp_max_slot INTEGER,
    saving REAL, -- 1 - max_slot / dpp_max_slot
    UNIQUE (scenario, method, scheme)
);

CREATE TABLE lightpaths (
    plan_id INTEGER NOT NULL REFERENCES plans (id),
    id INTEGER NOT NULL, -- from 0, in the order of the demands; or a conflict graph's vertex
    source TEXT,
    target TEXT,
    path TEXT, -- a JSON array of node names
    first_slot INTEGER NOT NULL,
    slots INTEGER NOT NULL, -- without the guard
    gbps REAL, -- these two for protection
    modulation TEXT,
    PRIMARY KEY (plan_id, id)
) WITHOUT ROWID;

CREATE TABLE demands ( -- of a protected plan
    plan_id INTEGER NOT NULL REFERENCES plans (id),
    id INTEGER NOT NULL, -- from 0
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    gbps REAL NOT NULL,
    beta REAL NOT NULL, -- the share that a cut may take
    alpha REAL NOT NULL, -- the share reserved beyond the demand
    surviving_share REAL NOT NULL, -- after the worst cut
    PRIMARY KEY (plan_id, id)
) WITHOUT ROWID;

CREATE TABLE flows ( -- what a demand reserves on a lightpath
    plan_id INTEGER NOT NULL REFERENCES plans (id),
    demand INTEGER NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    lightpath INTEGER NOT NULL,
    gbps REAL NOT NULL,
    PRIMARY KEY (plan_id, demand, lightpath)
) WITHOUT ROWID;

CREATE TABLE backups ( -- of a waveband plan
    plan_id INTEGER NOT NULL REFERENCES plans (id),
    id INTEGER NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    path TEXT NOT NULL,
    first_slot INTEGER NOT NULL,
    slots INTEGER NOT NULL, -- 1, or a band
    working_path TEXT NOT NULL, -- of the lightpath or band segment that it stands in for
    working_first_slot INTEGER NOT NULL,
    PRIMARY KEY (plan_id, id)
) WITHOUT ROWID;

CREATE TABLE fibres ( -- as a plan uses them
    plan_id INTEGER NOT NULL REFERENCES plans (id),
    fibre INTEGER NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    lightpaths INTEGER NOT NULL,
    used_slots INTEGER NOT NULL, -- without guards
    max_slot INTEGER NOT NULL,
    blocks TEXT NOT NULL, -- a JSON array of [first slot, slots]
    PRIMARY KEY (plan_id, fibre)
);

CREATE TABLE conflicts (
    scenario TEXT PRIMARY KEY REFERENCES scenarios (scenario),
    study_id INTEGER NOT NULL REFERENCES studies (id),
    k INTEGER NOT NULL,
    theta TEXT NOT NULL, -- the conflict matrix, as JSON
    split TEXT NOT NULL, -- the best, as JSON
    p_min REAL NOT NULL,
    proved INTEGER NOT NULL -- 1 if no split is better
);

CREATE TABLE trials ( -- means over the trials of one split
    scenario TEXT NOT NULL REFERENCES conflicts (scenario),
    split TEXT NOT NULL,
    optimal INTEGER NOT NULL,
    p_theory REAL NOT NULL,
    p_measured REAL NOT NULL,
    p_measured_ci95 REAL,
    mufi REAL NOT NULL, -- max_slot by MRSA
    mufi_ci95 REAL,
    colouring_mufi REAL NOT NULL,
    lower_bound REAL NOT NULL, -- on the least MUFI
    upper_bound REAL NOT NULL,
    clique REAL NOT NULL, -- bounds on the chromatic number
    colours REAL NOT NULL,
    estimated_colours REAL -- by random graph theory
);
