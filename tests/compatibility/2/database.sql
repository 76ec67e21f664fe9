PRAGMA application_id = 1162825299;
PRAGMA user_version = 2;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE studies ( -- each config that was run
    id INTEGER PRIMARY KEY,
    started TEXT NOT NULL, -- first, in UTC
    version TEXT NOT NULL, -- of eonsim
    config_path TEXT NOT NULL,
    config_text TEXT NOT NULL,
    overrides TEXT NOT NULL -- from --set, one a line
);
INSERT INTO studies VALUES(1,'2026-12-24 18:20:38','0.2.0','config/quickstart.ini',replace('; A first study: the setting of Wang et al., "A study on the dynamic routing and spectrum\n; allocation in elastic optical networks with mixed line rates", at a size that takes seconds.\n; Copy it to start your own. ''eonsim list keys'' describes every key.\n\n[network]\ntopology = usnet\nslots = 400                ; 5 THz in slots of 12.5 GHz\nspectrum = shared          ; one spectrum for both directions of a link\nregenerators = 25%         ; at the six nodes of highest degree\n\n; Three line rates, equally likely.\n[rate.40]\nwidth_ghz = 37.5\nreach_km = 3200\n\n[rate.100]\nwidth_ghz = 50\nreach_km = 2500\n\n[rate.400]\nwidth_ghz = 75\nreach_km = 800\n\n[traffic]\nloads = 500:800:100        ; Erlang, as from:to:step or as a list\n\n; Every strategy is given the same requests.\n[strategy.ksp-ff]\nrouting = ksp              ; the first of k fixed paths that has room\nk = 3\n\n[strategy.msp-ff]\nrouting = msp              ; Dijkstra over the links that still have room\ncost = lbr                 ; links cost more as they fill\n\n[strategy.sfps]\nrouting = sfps             ; the best feasible path\ncost = lbr\nallocator = ff, fs, as     ; a list makes three strategies: sfps-ff, sfps-fs and sfps-as\n\n[run]\nrequests = 100000          ; measured in each run, after the warm-up\nreplications = 5           ; independent runs, which give the confidence intervals\n','\n',char(10)),replace('run.requests=300\nrun.replications=2\noutput.log_requests=4\nnetwork.topology=ring-4\nnetwork.slots=40\ntraffic.loads=15','\n',char(10)));
INSERT INTO studies VALUES(2,'2026-12-24 18:20:38','0.2.0','config/wavebands-retuning.ini',replace('; Retuning one lightpath to let a blocked request in, as in Section 3.5 of Y. Wang''s dissertation.\n;\n;   eonsim run config/wavebands-retuning.ini\n;   eonsim compare results/wavebands-retuning.db --metric retunings\n\n[network]\ntopology = usnet\nslots = 40\nslot_width_ghz = 50\n\n[traffic]\nloads = 300:600:100\n\n[rate.100]\nwidth_ghz = 50\n\n[wavebands]\nband_size = 4\nbeta = 0.5                 ; for its Figure 3.26, 0.3; or 0.6 with bands of 8\n\n[strategy.ff]\nrouting = ksp\nk = 1\npath_order = hops\nretuning = none, intra, inter, pawr\n\n[run]\nrequests = 50000\n\n[output]\nlog_requests = 1000        ; the moves made for these are in the table `retunings`\n','\n',char(10)),replace('run.requests=300\nrun.replications=2\noutput.log_requests=4\nnetwork.topology=ring-4\nnetwork.slots=8\ntraffic.loads=25\nstrategy.ff.retuning=pawr\noutput.log_requests=30\nrun.replications=1','\n',char(10)));
INSERT INTO studies VALUES(3,'2026-12-24 18:20:38','0.2.0','config/benchmark.ini',replace('; The field''s benchmark: DeepRMSA''s setting, as surveyed by Doherty and Beghelli, JOCN 17(9), 2025.\n; They publish request blocking (RBP) of 5.13% by km and 3.07% by hops. For their COST 239 case,\n; 6.69% by km, add:  --set network.topology=cost239 --set traffic.loads=600\n\n[network]\ntopology = nsfnet\nslots = 100\nguard_slots = 1\nspectrum = per-direction\n\n[traffic]\nloads = 250\nholding = truncated        ; redraws long holding times, so the real load is 0.687 of that stated\nbitrates_gbps = 25:100:1\n\n; A path takes the most efficient modulation that reaches.\n[modulation.16QAM]\nbits_per_hz = 4\nreach_km = 625\n\n[modulation.8QAM]\nbits_per_hz = 3\nreach_km = 1250\n\n[modulation.QPSK]\nbits_per_hz = 2\nreach_km = 2500\n\n[modulation.BPSK]\nbits_per_hz = 1\n\n[strategy.ksp-ff]\nrouting = ksp\nallocator = ff\nk = 5\npath_order = km, hops\n\n[run]\nrequests = 1000000\nreplications = 10\n','\n',char(10)),replace('network.topology=ring-3\nnetwork.slots=20\nrun.requests=500\nstrategy.ksp-ff.path_order=km\ntraffic.bitrates_gbps=100\ntraffic.loads=50\nrun.replications=5\noutput.log_requests=none','\n',char(10)));
INSERT INTO studies VALUES(4,'2026-12-24 18:20:39','0.2.0','config/multi-core.ini',replace('; Seven cores on NSFNET, with crosstalk between them. docs/fibre.md has the rules.\n; Under check = new, a lightpath that is already lit may be pushed past its threshold: see `violated`.\n;   eonsim run config/multi-core.ini --set network.core_switching=yes\n\n[network]\ntopology = nsfnet\nslots = 100                ; in each core\nguard_slots = 1            ; the highest slot of a block, which stays dark\ncores = 7                  ; 0 to 5 form a ring around 6\n\n[traffic]\nloads = 1150:1450:100\nbitrates_gbps = 25:100:1\n\n[crosstalk]\ncoupling_db = -52          ; from one lit neighbour over 1 km\n\n; Each request tries these from the most efficient on, until one is within its threshold.\n[modulation.16QAM]\nbits_per_hz = 4\nreach_km = 625\ncrosstalk_db = -23\n\n[modulation.8QAM]\nbits_per_hz = 3\nreach_km = 1250\ncrosstalk_db = -20\n\n[modulation.QPSK]\nbits_per_hz = 2\nreach_km = 2500\ncrosstalk_db = -17\n\n[modulation.BPSK]\nbits_per_hz = 1\ncrosstalk_db = -14\n\n[strategy.ksp]\nrouting = ksp\nk = 5\ncore_order = index, spread ; spread fills the cores that are not neighbours first\n\n[sweep]\ncrosstalk.check = new, all, worst-case\n\n[run]\nrequests = 100000\nreplications = 5\n','\n',char(10)),replace('run.requests=200\nrun.warmup=50\nrun.replications=1\noutput.log_requests=8\nnetwork.topology=ring-3\ntraffic.bitrates_gbps=100\nnetwork.name=cores\nnetwork.slots=12\ntraffic.loads=150\nnetwork.cores=3','\n',char(10)));
INSERT INTO studies VALUES(5,'2026-12-24 18:20:39','0.2.0','config/multi-band.ini',replace('; Three bands on NSFNET, each with its own slots and reach. docs/fibre.md has the rules.\n; The slots and reaches are from M. Zitkovich''s thesis; multi-band-thesis.ini is that study.\n;   eonsim run config/multi-band.ini --set traffic.loads=4000\n\n[network]\ntopology = nsfnet\nslot_width_ghz = 50\n\n; In place of network.slots. A block lies within one band.\n[band.C]\nslots = 86\n\n[band.L]\nslots = 120\n\n[band.S]\nslots = 190\n\n[traffic]\nloads = 3500:5500:500\nbitrates_gbps = 100, 200, 300, 400\n\n; One number would be for all bands. A band that is left out cannot use the modulation.\n[modulation.16QAM]\nbits_per_hz = 8\nreach_km = C 2300, L 2200, S 2000\n\n[modulation.8QAM]\nbits_per_hz = 6\nreach_km = C 4700, L 4600, S 4100\n\n[modulation.QPSK]\nbits_per_hz = 4\nreach_km = C 8700, L 8400, S 7400\n\n[modulation.BPSK]\nbits_per_hz = 2\nreach_km = C 17400, L 16700, S 14800\n\n; Fills the bands as their sections stand, the one that reaches furthest first.\n[strategy.c-first]\nrouting = ksp\nk = 5\n\n; Keeps the C band for the paths that need it. `efficient` takes the best mode that any band allows.\n[strategy.s-first]\nrouting = ksp\nk = 5\nband_order = S, L, C\nband_choice = first, efficient\n\n[run]\nrequests = 200000\nreplications = 5\n','\n',char(10)),replace('run.requests=200\nrun.warmup=50\nrun.replications=1\noutput.log_requests=8\nnetwork.topology=ring-3\ntraffic.bitrates_gbps=100\nnetwork.name=bands\nband.C.slots=16\nband.L.slots=16\nband.S.slots=16\ntraffic.loads=60','\n',char(10)));
INSERT INTO studies VALUES(6,'2026-12-24 18:20:39','0.2.0','config/snr.ini',replace('; Admission by signal-to-noise ratio on NSFNET. docs/snr.md has the model.\n; No modulation has a reach: each lightpath takes the most efficient one for which it has the SNR.\n;   eonsim snr config/snr.ini\n;   eonsim run config/snr.ini --set traffic.loads=700 --set sweep.snr.launch_dbm=-4:2 -o results/power.db\n;   eonsim plot results/power.db --x snr.launch_dbm -o power.svg\n\n[network]\ntopology = nsfnet\nguard_slots = 1\n\n[band.C]\nslots = 320\nstart_thz = 191.3\n\n[traffic]\nloads = 600:900:100\nbitrates_gbps = 100, 200, 400\n\n[snr]\nmodel = gn                 ; isrs adds Raman scattering, for more than one band\ncheck = new                ; the default, all, also spares the lightpaths that are lit\nlaunch_dbm = -1            ; for each 50 GBd; or auto\nspan_km = 80\nnoise_figure_db = 5\n\n; With two polarisations, so the symbol rate is the bit rate over bits_per_hz.\n; The thresholds are for a bit error ratio of 1.5e-2.\n[modulation.16QAM]\nbits_per_hz = 8\nsnr_db = 13.24\n\n[modulation.8QAM]\nbits_per_hz = 6\nsnr_db = 10.85\n\n[modulation.QPSK]\nbits_per_hz = 4\nsnr_db = 6.73\n\n[modulation.BPSK]\nbits_per_hz = 2\nsnr_db = 3.72\n\n[strategy.ksp]\nrouting = ksp\nk = 3\n\n[run]\nrequests = 100000\nreplications = 5\n','\n',char(10)),replace('run.requests=200\nrun.warmup=50\nrun.replications=1\noutput.log_requests=8\nnetwork.topology=ring-3\ntraffic.bitrates_gbps=100\nnetwork.name=snr\nnetwork.topology=nsfnet\nband.C.slots=32\ntraffic.loads=90\nrun.requests=30','\n',char(10)));
INSERT INTO studies VALUES(7,'2026-12-24 18:20:39','0.2.0','config/survivability.ini',replace('; What protection costs in blocking, and what it buys in availability. See docs/survivability.md.\n;   eonsim run config/survivability.ini\n;   eonsim compare results/survivability.db --metric unavailability\n\n[network]\ntopology = nsfnet\nslots = 100\nguard_slots = 1\n\n[traffic]\nloads = 60, 100\nbitrates_gbps = 25:100:1\n\n[modulation.16QAM]\nbits_per_hz = 4\nreach_km = 625\n\n[modulation.8QAM]\nbits_per_hz = 3\nreach_km = 1250\n\n[modulation.QPSK]\nbits_per_hz = 2\nreach_km = 2500\n\n[modulation.BPSK]\nbits_per_hz = 1\n\n[failures]\nmttf = 2000                ; of each link, in mean holding times; or mttf_1000km\nmttr = 2\n; risk_groups = ducts.csv  ; group, source, target: links that fail together\n; file = cuts.csv          ; time, source, target, duration: in place of mttf and mttr\n\n[strategy.ksp]\nrouting = ksp\nk = 5\nprotection = none, dedicated, shared\ndisjoint = link            ; or node\n\n[strategy.restoration]\nrouting = ksp\nk = 5\nrestoration = yes          ; no backup: a cut connection is routed again\n\n[run]\nrequests = 2000000         ; a cut comes about every 9,000 requests, and two at once are rare\nreplications = 10\n','\n',char(10)),replace('run.requests=200\nrun.warmup=50\nrun.replications=1\noutput.log_requests=8\nnetwork.topology=ring-3\ntraffic.bitrates_gbps=100\nnetwork.name=cuts\nnetwork.slots=16\ntraffic.loads=12\nfailures.mttf=2\nfailures.mttr=0.3','\n',char(10)));
INSERT INTO studies VALUES(8,'2026-12-24 18:20:39','0.2.0','config/defragmentation.ini',replace('; What moving lightpaths gains. See docs/survivability.md.\n;   eonsim run config/defragmentation.ini\n;   eonsim compare results/defragmentation.db --metric rbp\n\n[network]\ntopology = nsfnet\nslots = 100\nguard_slots = 1\n\n[traffic]\nloads = 171.75\nbitrates_gbps = 25:100:1\n\n[modulation.16QAM]\nbits_per_hz = 4\nreach_km = 625\n\n[modulation.8QAM]\nbits_per_hz = 3\nreach_km = 1250\n\n[modulation.QPSK]\nbits_per_hz = 2\nreach_km = 2500\n\n[modulation.BPSK]\nbits_per_hz = 1\n\n[strategy.ksp]\nrouting = ksp\nk = 5\ndefragmentation = none, push-pull, hop, compact\nmax_moves = 3              ; for hop\ncompact_every = 100        ; arrivals, for compact\n\n[run]\nrequests = 200000\nreplications = 10\n','\n',char(10)),replace('run.requests=200\nrun.warmup=50\nrun.replications=1\noutput.log_requests=8\nnetwork.topology=ring-3\ntraffic.bitrates_gbps=100\nnetwork.name=moves\nnetwork.slots=16\ntraffic.loads=40','\n',char(10)));
INSERT INTO studies VALUES(9,'2026-12-24 18:20:39','0.2.0','config/daily-traffic.ini',replace('; A load that follows the day, with long-tailed holding times. See docs/model.md.\n;   eonsim run config/daily-traffic.ini\n;   eonsim plot results/daily-traffic.db --x time -o day.svg\n\n[network]\ntopology = nsfnet\nslots = 100\nguard_slots = 1\n\n[traffic]\nloads = 130                ; the mean over the day\nmean_holding = 1           ; times are in hours here\nholding = lognormal\nholding_cv = 2\nbitrates_gbps = 40, 100, 200\nbitrate_shares = 50, 30, 20\nperiod = 24\nprofile = 0.5, 0.4, 0.7, 1.1, 1.2, 1.2, 1.6, 1.3   ; for three hours each; or a file\n\n[modulation.16QAM]\nbits_per_hz = 4\nreach_km = 625\n\n[modulation.8QAM]\nbits_per_hz = 3\nreach_km = 1250\n\n[modulation.QPSK]\nbits_per_hz = 2\nreach_km = 2500\n\n[modulation.BPSK]\nbits_per_hz = 1\n\n[strategy.ksp]\nrouting = ksp\nk = 5\npath_order = km, hops\n\n[run]\nrequests = 200000\n\n[output]\ntimeline = 24              ; blocking and utilisation for each hour of the day\n','\n',char(10)),replace('run.requests=200\nrun.warmup=50\nrun.replications=1\noutput.log_requests=8\nnetwork.topology=ring-3\ntraffic.bitrates_gbps=100\nnetwork.name=day\nnetwork.slots=16\ntraffic.loads=20\ntraffic.period=1\ntraffic.bitrate_shares=1\noutput.timeline=3','\n',char(10)));
INSERT INTO studies VALUES(10,'2026-12-24 18:20:39','0.2.0','config/benchmark.ini',replace('; The field''s benchmark: DeepRMSA''s setting, as surveyed by Doherty and Beghelli, JOCN 17(9), 2025.\n; They publish request blocking (RBP) of 5.13% by km and 3.07% by hops. For their COST 239 case,\n; 6.69% by km, add:  --set network.topology=cost239 --set traffic.loads=600\n\n[network]\ntopology = nsfnet\nslots = 100\nguard_slots = 1\nspectrum = per-direction\n\n[traffic]\nloads = 250\nholding = truncated        ; redraws long holding times, so the real load is 0.687 of that stated\nbitrates_gbps = 25:100:1\n\n; A path takes the most efficient modulation that reaches.\n[modulation.16QAM]\nbits_per_hz = 4\nreach_km = 625\n\n[modulation.8QAM]\nbits_per_hz = 3\nreach_km = 1250\n\n[modulation.QPSK]\nbits_per_hz = 2\nreach_km = 2500\n\n[modulation.BPSK]\nbits_per_hz = 1\n\n[strategy.ksp-ff]\nrouting = ksp\nallocator = ff\nk = 5\npath_order = km, hops\n\n[run]\nrequests = 1000000\nreplications = 10\n','\n',char(10)),replace('run.requests=200\nrun.warmup=50\nrun.replications=1\noutput.log_requests=8\nnetwork.topology=ring-3\ntraffic.bitrates_gbps=100\nnetwork.name=policies\nnetwork.topology=ring-4\nnetwork.slots=12\ntraffic.loads=20\nstrategy.mscl.k=2\nstrategy.priced.k=2\nstrategy.learned.k=2\nstrategy.mscl.routing=mscl\nstrategy.priced.routing=priced\nstrategy.learned.routing=learned\nstrategy.learned.fit_requests=20000','\n',char(10)));
INSERT INTO studies VALUES(11,'2026-12-24 18:20:39','0.2.0','config/benchmark.ini',replace('; The field''s benchmark: DeepRMSA''s setting, as surveyed by Doherty and Beghelli, JOCN 17(9), 2025.\n; They publish request blocking (RBP) of 5.13% by km and 3.07% by hops. For their COST 239 case,\n; 6.69% by km, add:  --set network.topology=cost239 --set traffic.loads=600\n\n[network]\ntopology = nsfnet\nslots = 100\nguard_slots = 1\nspectrum = per-direction\n\n[traffic]\nloads = 250\nholding = truncated        ; redraws long holding times, so the real load is 0.687 of that stated\nbitrates_gbps = 25:100:1\n\n; A path takes the most efficient modulation that reaches.\n[modulation.16QAM]\nbits_per_hz = 4\nreach_km = 625\n\n[modulation.8QAM]\nbits_per_hz = 3\nreach_km = 1250\n\n[modulation.QPSK]\nbits_per_hz = 2\nreach_km = 2500\n\n[modulation.BPSK]\nbits_per_hz = 1\n\n[strategy.ksp-ff]\nrouting = ksp\nallocator = ff\nk = 5\npath_order = km, hops\n\n[run]\nrequests = 1000000\nreplications = 10\n','\n',char(10)),replace('run.requests=200\nrun.warmup=50\nrun.replications=1\noutput.log_requests=8\nnetwork.topology=ring-3\ntraffic.bitrates_gbps=100\nnetwork.name=plug-in\ntraffic.loads=20\nstrategy.own.plugin=recorder.so','\n',char(10)));
INSERT INTO studies VALUES(12,'2026-12-24 18:20:39','0.2.0','config/static/conflicts.ini',replace('; How routing changes the chance that two requests share a fibre, and what that costs in spectrum,\n; after Wu, Zhou, Zhu and Chen. Their ring has uniform traffic, or two data centres.\n;\n;   eonsim conflicts config/static/conflicts.ini\n;   eonsim plot results/conflicts.db -o slots.pdf\n;\n; For their NSFNET, add: --set network.topology=nsfnet-21 --set ''traffic.hubs=none | 2, 14''\n\n[network]\ntopology = ring-12\nguard_slots = 1\n\n[traffic]\nhub_share = 0.45           ; of each hub; the other nodes share the rest\n\n[conflicts]\nk = 2\nrequests = 1000            ; in each trial\nslots = 1:4\ntrials = 100\nfirst_path_shares = 0:1:0.1   ; besides the optimal split\n\n[sweep]\ntraffic.hubs = none | 1, 7\n','\n',char(10)),replace('network.topology=ring-4\ntraffic.hubs=none\nconflicts.trials=2\nconflicts.requests=20\nconflicts.first_path_shares=0.5','\n',char(10)));
INSERT INTO studies VALUES(13,'2026-12-24 18:20:39','0.2.0','config/static/rsa.ini',replace('; Static RSA on NSFNET: every ordered pair asks for the same number of slots. docs/planning.md has\n; the methods, and their results beside those of Y. Wang''s dissertation.\n;\n;   eonsim plan config/static/rsa.ini\n;   eonsim plot results/rsa.db -o spectrum.pdf\n\n[network]\ntopology = nsfnet-21       ; for its rings, try ring-4 to ring-8\nguard_slots = 1            ; between any two lightpaths on a fibre\n\n[demands]\nuniform_slots = 1          ; or file = demands.csv, or random = 1000\n\n[plan]\nproblem = rsa\nmethods = spsr, blsa, search   ; add ilp to close a gap that search leaves\nobjective = max            ; or total: the sum of every fibre''s highest slot\nk = 5                      ; candidate paths for blsa\ntime_limit_s = 10          ; for each method\n\n[sweep]\ndemands.uniform_slots = 1, 2\n','\n',char(10)),replace('network.topology=ring-4\ndemands.uniform_slots=1\nplan.methods=blsa','\n',char(10)));
INSERT INTO studies VALUES(14,'2026-12-24 18:20:39','0.2.0','config/static/waveband.ini',replace('; The ports that protection costs in a waveband network, as in Section 3.6 of Y. Wang''s dissertation.\n;\n;   eonsim plan config/static/waveband.ini\n;   eonsim plot results/waveband.db -o ports.pdf\n\n[network]\ntopology = usnet\nslots = 100                ; wavelengths in each fibre\n\n[wavebands]\nband_size = 5\nfibers = 2                 ; on each link, each way; a plan that needs more gets them, and says so\nmin_overlap = 5            ; W: the hops that two routes must share to be banded together\n\n[plan]\nproblem = waveband\nmethods = bpht, dpp, spp, dbsp, sbsp\nk = 5\n\n[sweep]\ndemands.uniform_slots = 1:10   ; lightpaths for each ordered pair\n','\n',char(10)),replace('network.topology=ring-3\ndemands.uniform_slots=2\nplan.methods=sbsp','\n',char(10)));
INSERT INTO studies VALUES(15,'2026-12-24 18:20:39','0.2.0','config/static/protection-six-node.ini',replace('; Squeezed protection on six nodes, as in Table II of Assis, Almeida, Waldman and others: every\n; ordered pair has the same demand, and may lose the share beta of it while one link is cut.\n;\n;   eonsim plan config/static/protection-six-node.ini\n;\n; For the paper''s mixed service levels, remove the last line and set beta_matrix.\n\n[network]\ntopology = six-node\nguard_slots = 1\n\n[modulation.z1]\nbits_per_hz = 2\nreach_km = 4               ; the links have length 1, so this counts hops\n\n[modulation.z2]\nbits_per_hz = 4\nreach_km = 2\n\n[modulation.z3]\nbits_per_hz = 8\nreach_km = 1\n\n[protection]\nscheme = pdpp-s            ; or none, dpp, pdpp; a list compares them\n; beta_matrix = mts-1.txt    or mts-2.txt to mts-4.txt\n; virtual_degree = 2         the most lightpaths out of a node, and into it\n\n[plan]\nproblem = protection\nmethods = heuristic        ; exact here; under a virtual degree, add ilp\ntime_limit_s = 60\n\n[sweep]\ndemands.uniform_gbps = 20:100:20\nprotection.beta = 0:0.8:0.2\n','\n',char(10)),replace('network.topology=ring-3\ndemands.uniform_gbps=40\nprotection.beta=0.2','\n',char(10)));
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
, cores INTEGER, bands TEXT);
INSERT INTO scenarios VALUES(1,'ring-4','c5ef9e8042980058c4de45b18db7f382','run',4,4,replace('source target km\n1 2 1\n1 4 1\n2 3 1\n3 4 1\n','\n',char(10)),40,3,36,0,1.3846153846153845812,2.2222222222222227649,NULL,NULL);
INSERT INTO scenarios VALUES(2,'ring-4 #2','5c08d526c3ae2db344675c223c47ae1c','run',4,4,replace('source target km\n1 2 1\n1 4 1\n2 3 1\n3 4 1\n','\n',char(10)),8,1,12,0,1.0,1.0,NULL,NULL);
INSERT INTO scenarios VALUES(3,'ring-3 (capacity)','0c7fefe4fff6e6940d52bd42eebb121e','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),20,3,6,0,1.0,1.0,NULL,NULL);
INSERT INTO scenarios VALUES(4,'cores crosstalk.check=new','4524c5e053c6edec89b84aeae8dfd56e','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),12,3,6,0,1.0,1.0,3,NULL);
INSERT INTO scenarios VALUES(5,'cores crosstalk.check=all','868fa7ffd62c72d13cd891c5bbe65c03','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),12,3,6,0,1.0,1.0,3,NULL);
INSERT INTO scenarios VALUES(6,'cores crosstalk.check=worst-case','2d30bb53848f31a03b0fa73ad75e098a','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),12,3,6,0,1.0,1.0,3,NULL);
INSERT INTO scenarios VALUES(7,'bands','019c7ebd5a12eb33e71d0b2fbc87978d','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),48,1,6,0,1.0,1.0,1,'C 16, L 16, S 16');
INSERT INTO scenarios VALUES(8,'snr','7dc360ce3152b94d1612af7fc7511ea0','run',14,22,replace('source target km\n1 2 1050\n1 3 1500\n1 8 2400\n2 3 600\n2 4 750\n3 6 1800\n4 5 600\n4 11 1950\n5 6 1200\n5 7 600\n6 10 1050\n6 14 1800\n7 8 750\n7 10 1350\n8 9 750\n9 10 750\n9 12 300\n9 13 300\n11 12 600\n11 13 750\n12 14 300\n13 14 150\n# position: 1 47.6 -122.3\n# position: 2 37.8 -122.4\n# position: 3 34 -118.2\n# position: 4 40.8 -111.9\n# position: 5 39.7 -105\n# position: 6 29.8 -95.4\n# position: 7 41.2 -95.9\n# position: 8 41.9 -87.6\n# position: 9 40.4 -80\n# position: 10 33.7 -84.4\n# position: 11 42.3 -83\n# position: 12 42 -74\n# position: 13 40.7 -74.2\n# position: 14 38.9 -77\n','\n',char(10)),32,2,182,0,1.0,1.0,1,'C 32');
INSERT INTO scenarios VALUES(9,'cuts','595bead7b0f3f344088387ae890ee4e7','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),16,3,6,0,1.0,1.0,NULL,NULL);
INSERT INTO scenarios VALUES(10,'moves','56f4812f27033bd81d4551b134147a1c','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),16,3,6,0,1.0,1.0,NULL,NULL);
INSERT INTO scenarios VALUES(11,'day','bdff1eacb3ae1f38902af4816541790a','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),16,3,6,0,1.0,1.0,NULL,NULL);
INSERT INTO scenarios VALUES(12,'policies','381dace171f00b30ac8ae6e1c01fe81e','run',4,4,replace('source target km\n1 2 1\n1 4 1\n2 3 1\n3 4 1\n','\n',char(10)),12,3,12,0,1.0,1.0,NULL,NULL);
INSERT INTO scenarios VALUES(13,'plug-in','61c36d2f768f9bbb01b53861f0167ec1','run',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),100,3,6,0,1.0,1.0,NULL,NULL);
INSERT INTO scenarios VALUES(14,'ring-4 #3','563ce530589627997a349b41c5efd389','conflicts',4,4,replace('source target km\n1 2 1\n1 4 1\n2 3 1\n3 4 1\n','\n',char(10)),NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO scenarios VALUES(15,'ring-4 demands.uniform_slots=1','3cb052992c46aeb352a4eda78f4712c4','rsa',4,4,replace('source target km\n1 2 1\n1 4 1\n2 3 1\n3 4 1\n','\n',char(10)),NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO scenarios VALUES(16,'ring-3 demands.uniform_slots=2','313bea99d4ed18845ff4d34e6293f5ee','waveband',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO scenarios VALUES(17,'ring-3 demands.uniform_gbps=40 protection.beta=0.2','9567e02ca94c5368fb9e999591c0fd39','protection',3,3,replace('source target km\n1 2 1\n1 3 1\n2 3 1\n','\n',char(10)),NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE strategies (
    id INTEGER PRIMARY KEY,
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    UNIQUE (scenario, strategy),
    UNIQUE (scenario, fingerprint)
);
INSERT INTO strategies VALUES(1,'ring-4','ksp-ff','6fa505e053110134bcd4a20fc4415db5');
INSERT INTO strategies VALUES(2,'ring-4','msp-ff','35669e80e1e8c8919e782e0528091ba6');
INSERT INTO strategies VALUES(3,'ring-4','sfps-ff','8e8845948f12fbbf6dfa7b932638951a');
INSERT INTO strategies VALUES(4,'ring-4','sfps-fs','fc98b21e27ffdfb375e7c158074dbe5a');
INSERT INTO strategies VALUES(5,'ring-4','sfps-as','eba02c20070c50f5397dd6dd084ab1ca');
INSERT INTO strategies VALUES(6,'ring-4 #2','ff','3fcddbff5806585e6452c5c2dbc8fd2e');
INSERT INTO strategies VALUES(7,'ring-3 (capacity)','ksp-ff','abd300c6e4b661ca22e16eee58681947');
INSERT INTO strategies VALUES(8,'cores crosstalk.check=new','ksp-index','e47e5aaa301c955c17df083ee3d4f775');
INSERT INTO strategies VALUES(9,'cores crosstalk.check=new','ksp-spread','19a2db80104898d32bc8556ac2b80f5a');
INSERT INTO strategies VALUES(10,'cores crosstalk.check=all','ksp-index','e47e5aaa301c955c17df083ee3d4f775');
INSERT INTO strategies VALUES(11,'cores crosstalk.check=all','ksp-spread','19a2db80104898d32bc8556ac2b80f5a');
INSERT INTO strategies VALUES(12,'cores crosstalk.check=worst-case','ksp-index','e47e5aaa301c955c17df083ee3d4f775');
INSERT INTO strategies VALUES(13,'cores crosstalk.check=worst-case','ksp-spread','19a2db80104898d32bc8556ac2b80f5a');
INSERT INTO strategies VALUES(14,'bands','c-first','ae4ccad23b6a53b8c73df6b2f0fcc528');
INSERT INTO strategies VALUES(15,'bands','s-first-first','b6d5b76d053845f08273c97253787d84');
INSERT INTO strategies VALUES(16,'bands','s-first-efficient','587f74e351e22b07a587e69efe567c1e');
INSERT INTO strategies VALUES(17,'snr','ksp','34850ffed2fb93c1d8ac098d6cbfa97a');
INSERT INTO strategies VALUES(18,'cuts','ksp-none','389b67cd1ed50489a36d9c0555cfafa1');
INSERT INTO strategies VALUES(19,'cuts','ksp-dedicated','097cab1ff3a9dea9ddd96e2cedd56487');
INSERT INTO strategies VALUES(20,'cuts','ksp-shared','89e379051e7df211de75fd03cbfcc84f');
INSERT INTO strategies VALUES(21,'cuts','restoration','44c53435fa4818c4d90a4f075a0fea7e');
INSERT INTO strategies VALUES(22,'moves','ksp-none','389b67cd1ed50489a36d9c0555cfafa1');
INSERT INTO strategies VALUES(23,'moves','ksp-push-pull','76363afb65b51e35cb6efa9653f2df92');
INSERT INTO strategies VALUES(24,'moves','ksp-hop','5583f8b6ea46634f00479c3e44ac0552');
INSERT INTO strategies VALUES(25,'moves','ksp-compact','dfb595495cb5a7bbb9a198380b86661e');
INSERT INTO strategies VALUES(26,'day','ksp-km','abd300ba09b661ca22e16eee585fd9cb');
INSERT INTO strategies VALUES(27,'day','ksp-hops','1539b3e90fd8113053669baa962f4d87');
INSERT INTO strategies VALUES(28,'policies','ksp-ff-km','0a607f31531c955c17df11c8c33efa0e');
INSERT INTO strategies VALUES(29,'policies','ksp-ff-hops','68442dd005514fa5289f7cc6bd48165e');
INSERT INTO strategies VALUES(30,'policies','mscl','8bd3f2b5300d1c9be2dd72dfc59be337');
INSERT INTO strategies VALUES(31,'policies','priced','24e4e23469679be9791ab64a3cedc93b');
INSERT INTO strategies VALUES(32,'policies','learned','80afb8fd07ac252f003f693681f95a7f');
INSERT INTO strategies VALUES(33,'plug-in','ksp-ff-km','0a607f31531c955c17df11c8c33efa0e');
INSERT INTO strategies VALUES(34,'plug-in','ksp-ff-hops','68442dd005514fa5289f7cc6bd48165e');
INSERT INTO strategies VALUES(35,'plug-in','own','bb93fdc1db24ab238993d8896fa5970f');
CREATE TABLE settings ( -- resolved, defaults included
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL, -- empty for a setting of the scenario
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (scenario, strategy, key)
);
INSERT INTO settings VALUES('ring-4','','model_revision','1');
INSERT INTO settings VALUES('ring-4','','network.guard_slots','0');
INSERT INTO settings VALUES('ring-4','','network.regenerators','1');
INSERT INTO settings VALUES('ring-4','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('ring-4','','network.slots','40');
INSERT INTO settings VALUES('ring-4','','network.spectrum','shared');
INSERT INTO settings VALUES('ring-4','','rate.40.reach_km','3200');
INSERT INTO settings VALUES('ring-4','','rate.40.share','1');
INSERT INTO settings VALUES('ring-4','','rate.40.width_ghz','37.5');
INSERT INTO settings VALUES('ring-4','','rate.100.reach_km','2500');
INSERT INTO settings VALUES('ring-4','','rate.100.share','1');
INSERT INTO settings VALUES('ring-4','','rate.100.width_ghz','50');
INSERT INTO settings VALUES('ring-4','','rate.400.reach_km','800');
INSERT INTO settings VALUES('ring-4','','rate.400.share','1');
INSERT INTO settings VALUES('ring-4','','rate.400.width_ghz','75');
INSERT INTO settings VALUES('ring-4','','run.requests','300');
INSERT INTO settings VALUES('ring-4','','run.seed','1');
INSERT INTO settings VALUES('ring-4','','run.warmup','auto');
INSERT INTO settings VALUES('ring-4','','traffic.holding','exponential');
INSERT INTO settings VALUES('ring-4','','traffic.mean_holding','1');
INSERT INTO settings VALUES('ring-4','','network.topology','ring-4');
INSERT INTO settings VALUES('ring-4','ksp-ff','allocator','ff');
INSERT INTO settings VALUES('ring-4','ksp-ff','cost','mhr');
INSERT INTO settings VALUES('ring-4','ksp-ff','fallback','yes');
INSERT INTO settings VALUES('ring-4','ksp-ff','k','3');
INSERT INTO settings VALUES('ring-4','ksp-ff','path_order','km');
INSERT INTO settings VALUES('ring-4','ksp-ff','retuning','none');
INSERT INTO settings VALUES('ring-4','ksp-ff','routing','ksp');
INSERT INTO settings VALUES('ring-4','msp-ff','allocator','ff');
INSERT INTO settings VALUES('ring-4','msp-ff','cost','lbr');
INSERT INTO settings VALUES('ring-4','msp-ff','fallback','yes');
INSERT INTO settings VALUES('ring-4','msp-ff','k','3');
INSERT INTO settings VALUES('ring-4','msp-ff','path_order','km');
INSERT INTO settings VALUES('ring-4','msp-ff','retuning','none');
INSERT INTO settings VALUES('ring-4','msp-ff','routing','msp');
INSERT INTO settings VALUES('ring-4','sfps-ff','allocator','ff');
INSERT INTO settings VALUES('ring-4','sfps-ff','cost','lbr');
INSERT INTO settings VALUES('ring-4','sfps-ff','fallback','yes');
INSERT INTO settings VALUES('ring-4','sfps-ff','k','3');
INSERT INTO settings VALUES('ring-4','sfps-ff','path_order','km');
INSERT INTO settings VALUES('ring-4','sfps-ff','retuning','none');
INSERT INTO settings VALUES('ring-4','sfps-ff','routing','sfps');
INSERT INTO settings VALUES('ring-4','sfps-fs','allocator','fs');
INSERT INTO settings VALUES('ring-4','sfps-fs','cost','lbr');
INSERT INTO settings VALUES('ring-4','sfps-fs','fallback','yes');
INSERT INTO settings VALUES('ring-4','sfps-fs','k','3');
INSERT INTO settings VALUES('ring-4','sfps-fs','path_order','km');
INSERT INTO settings VALUES('ring-4','sfps-fs','retuning','none');
INSERT INTO settings VALUES('ring-4','sfps-fs','routing','sfps');
INSERT INTO settings VALUES('ring-4','sfps-as','allocator','as');
INSERT INTO settings VALUES('ring-4','sfps-as','cost','lbr');
INSERT INTO settings VALUES('ring-4','sfps-as','fallback','yes');
INSERT INTO settings VALUES('ring-4','sfps-as','k','3');
INSERT INTO settings VALUES('ring-4','sfps-as','path_order','km');
INSERT INTO settings VALUES('ring-4','sfps-as','retuning','none');
INSERT INTO settings VALUES('ring-4','sfps-as','routing','sfps');
INSERT INTO settings VALUES('ring-4 #2','','model_revision','1');
INSERT INTO settings VALUES('ring-4 #2','','network.guard_slots','0');
INSERT INTO settings VALUES('ring-4 #2','','network.regenerators','none');
INSERT INTO settings VALUES('ring-4 #2','','network.slot_width_ghz','50');
INSERT INTO settings VALUES('ring-4 #2','','network.slots','8');
INSERT INTO settings VALUES('ring-4 #2','','network.spectrum','per-direction');
INSERT INTO settings VALUES('ring-4 #2','','rate.100.reach_km','unlimited');
INSERT INTO settings VALUES('ring-4 #2','','rate.100.share','1');
INSERT INTO settings VALUES('ring-4 #2','','rate.100.width_ghz','50');
INSERT INTO settings VALUES('ring-4 #2','','run.requests','300');
INSERT INTO settings VALUES('ring-4 #2','','run.seed','1');
INSERT INTO settings VALUES('ring-4 #2','','run.warmup','auto');
INSERT INTO settings VALUES('ring-4 #2','','traffic.holding','exponential');
INSERT INTO settings VALUES('ring-4 #2','','traffic.mean_holding','1');
INSERT INTO settings VALUES('ring-4 #2','','wavebands.band_size','4');
INSERT INTO settings VALUES('ring-4 #2','','wavebands.beta','0.5');
INSERT INTO settings VALUES('ring-4 #2','','network.topology','ring-4');
INSERT INTO settings VALUES('ring-4 #2','ff','allocator','ff');
INSERT INTO settings VALUES('ring-4 #2','ff','cost','mhr');
INSERT INTO settings VALUES('ring-4 #2','ff','fallback','yes');
INSERT INTO settings VALUES('ring-4 #2','ff','k','1');
INSERT INTO settings VALUES('ring-4 #2','ff','path_order','hops');
INSERT INTO settings VALUES('ring-4 #2','ff','retuning','pawr');
INSERT INTO settings VALUES('ring-4 #2','ff','routing','ksp');
INSERT INTO settings VALUES('ring-3 (capacity)','','model_revision','1');
INSERT INTO settings VALUES('ring-3 (capacity)','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('ring-3 (capacity)','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('ring-3 (capacity)','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('ring-3 (capacity)','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('ring-3 (capacity)','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('ring-3 (capacity)','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('ring-3 (capacity)','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('ring-3 (capacity)','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('ring-3 (capacity)','','network.guard_slots','1');
INSERT INTO settings VALUES('ring-3 (capacity)','','network.regenerators','none');
INSERT INTO settings VALUES('ring-3 (capacity)','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('ring-3 (capacity)','','network.slots','20');
INSERT INTO settings VALUES('ring-3 (capacity)','','network.spectrum','per-direction');
INSERT INTO settings VALUES('ring-3 (capacity)','','purpose','capacity');
INSERT INTO settings VALUES('ring-3 (capacity)','','run.requests','500');
INSERT INTO settings VALUES('ring-3 (capacity)','','run.seed','1');
INSERT INTO settings VALUES('ring-3 (capacity)','','run.warmup','auto');
INSERT INTO settings VALUES('ring-3 (capacity)','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('ring-3 (capacity)','','traffic.holding','truncated');
INSERT INTO settings VALUES('ring-3 (capacity)','','traffic.mean_holding','1');
INSERT INTO settings VALUES('ring-3 (capacity)','','network.topology','ring-3');
INSERT INTO settings VALUES('ring-3 (capacity)','ksp-ff','allocator','ff');
INSERT INTO settings VALUES('ring-3 (capacity)','ksp-ff','cost','mhr');
INSERT INTO settings VALUES('ring-3 (capacity)','ksp-ff','fallback','yes');
INSERT INTO settings VALUES('ring-3 (capacity)','ksp-ff','k','5');
INSERT INTO settings VALUES('ring-3 (capacity)','ksp-ff','path_order','km');
INSERT INTO settings VALUES('ring-3 (capacity)','ksp-ff','retuning','none');
INSERT INTO settings VALUES('ring-3 (capacity)','ksp-ff','routing','ksp');
INSERT INTO settings VALUES('cores crosstalk.check=new','','crosstalk.check','new');
INSERT INTO settings VALUES('cores crosstalk.check=new','','crosstalk.coupling_db','-52');
INSERT INTO settings VALUES('cores crosstalk.check=new','','model_revision','1');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.8QAM.crosstalk_db','-20');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.16QAM.crosstalk_db','-23');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.BPSK.crosstalk_db','-14');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.QPSK.crosstalk_db','-17');
INSERT INTO settings VALUES('cores crosstalk.check=new','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('cores crosstalk.check=new','','network.cores','3');
INSERT INTO settings VALUES('cores crosstalk.check=new','','network.guard_slots','1');
INSERT INTO settings VALUES('cores crosstalk.check=new','','network.regenerators','none');
INSERT INTO settings VALUES('cores crosstalk.check=new','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('cores crosstalk.check=new','','network.slots','12');
INSERT INTO settings VALUES('cores crosstalk.check=new','','network.spectrum','per-direction');
INSERT INTO settings VALUES('cores crosstalk.check=new','','run.requests','200');
INSERT INTO settings VALUES('cores crosstalk.check=new','','run.seed','1');
INSERT INTO settings VALUES('cores crosstalk.check=new','','run.warmup','50');
INSERT INTO settings VALUES('cores crosstalk.check=new','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('cores crosstalk.check=new','','traffic.holding','exponential');
INSERT INTO settings VALUES('cores crosstalk.check=new','','traffic.mean_holding','1');
INSERT INTO settings VALUES('cores crosstalk.check=new','','network.topology','ring-3');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-index','allocator','ff');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-index','cost','mhr');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-index','fallback','yes');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-index','k','5');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-index','path_order','km');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-index','retuning','none');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-index','routing','ksp');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-spread','allocator','ff');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-spread','core_order','spread');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-spread','cost','mhr');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-spread','fallback','yes');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-spread','k','5');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-spread','path_order','km');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-spread','retuning','none');
INSERT INTO settings VALUES('cores crosstalk.check=new','ksp-spread','routing','ksp');
INSERT INTO settings VALUES('cores crosstalk.check=all','','crosstalk.coupling_db','-52');
INSERT INTO settings VALUES('cores crosstalk.check=all','','model_revision','1');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.8QAM.crosstalk_db','-20');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.16QAM.crosstalk_db','-23');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.BPSK.crosstalk_db','-14');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.QPSK.crosstalk_db','-17');
INSERT INTO settings VALUES('cores crosstalk.check=all','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('cores crosstalk.check=all','','network.cores','3');
INSERT INTO settings VALUES('cores crosstalk.check=all','','network.guard_slots','1');
INSERT INTO settings VALUES('cores crosstalk.check=all','','network.regenerators','none');
INSERT INTO settings VALUES('cores crosstalk.check=all','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('cores crosstalk.check=all','','network.slots','12');
INSERT INTO settings VALUES('cores crosstalk.check=all','','network.spectrum','per-direction');
INSERT INTO settings VALUES('cores crosstalk.check=all','','run.requests','200');
INSERT INTO settings VALUES('cores crosstalk.check=all','','run.seed','1');
INSERT INTO settings VALUES('cores crosstalk.check=all','','run.warmup','50');
INSERT INTO settings VALUES('cores crosstalk.check=all','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('cores crosstalk.check=all','','traffic.holding','exponential');
INSERT INTO settings VALUES('cores crosstalk.check=all','','traffic.mean_holding','1');
INSERT INTO settings VALUES('cores crosstalk.check=all','','network.topology','ring-3');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-index','allocator','ff');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-index','cost','mhr');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-index','fallback','yes');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-index','k','5');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-index','path_order','km');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-index','retuning','none');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-index','routing','ksp');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-spread','allocator','ff');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-spread','core_order','spread');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-spread','cost','mhr');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-spread','fallback','yes');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-spread','k','5');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-spread','path_order','km');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-spread','retuning','none');
INSERT INTO settings VALUES('cores crosstalk.check=all','ksp-spread','routing','ksp');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','crosstalk.check','worst-case');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','crosstalk.coupling_db','-52');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','model_revision','1');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.8QAM.crosstalk_db','-20');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.16QAM.crosstalk_db','-23');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.BPSK.crosstalk_db','-14');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.QPSK.crosstalk_db','-17');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','network.cores','3');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','network.guard_slots','1');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','network.regenerators','none');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','network.slots','12');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','network.spectrum','per-direction');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','run.requests','200');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','run.seed','1');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','run.warmup','50');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','traffic.holding','exponential');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','traffic.mean_holding','1');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','','network.topology','ring-3');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-index','allocator','ff');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-index','cost','mhr');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-index','fallback','yes');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-index','k','5');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-index','path_order','km');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-index','retuning','none');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-index','routing','ksp');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-spread','allocator','ff');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-spread','core_order','spread');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-spread','cost','mhr');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-spread','fallback','yes');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-spread','k','5');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-spread','path_order','km');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-spread','retuning','none');
INSERT INTO settings VALUES('cores crosstalk.check=worst-case','ksp-spread','routing','ksp');
INSERT INTO settings VALUES('bands','','band.C.slots','16');
INSERT INTO settings VALUES('bands','','band.L.slots','16');
INSERT INTO settings VALUES('bands','','band.S.slots','16');
INSERT INTO settings VALUES('bands','','bands','C, L, S');
INSERT INTO settings VALUES('bands','','model_revision','1');
INSERT INTO settings VALUES('bands','','modulation.8QAM.bits_per_hz','6');
INSERT INTO settings VALUES('bands','','modulation.8QAM.reach_km','C 4700, L 4600, S 4100');
INSERT INTO settings VALUES('bands','','modulation.16QAM.bits_per_hz','8');
INSERT INTO settings VALUES('bands','','modulation.16QAM.reach_km','C 2300, L 2200, S 2000');
INSERT INTO settings VALUES('bands','','modulation.BPSK.bits_per_hz','2');
INSERT INTO settings VALUES('bands','','modulation.BPSK.reach_km','C 17400, L 16700, S 14800');
INSERT INTO settings VALUES('bands','','modulation.QPSK.bits_per_hz','4');
INSERT INTO settings VALUES('bands','','modulation.QPSK.reach_km','C 8700, L 8400, S 7400');
INSERT INTO settings VALUES('bands','','network.guard_slots','0');
INSERT INTO settings VALUES('bands','','network.regenerators','none');
INSERT INTO settings VALUES('bands','','network.slot_width_ghz','50');
INSERT INTO settings VALUES('bands','','network.spectrum','per-direction');
INSERT INTO settings VALUES('bands','','run.requests','200');
INSERT INTO settings VALUES('bands','','run.seed','1');
INSERT INTO settings VALUES('bands','','run.warmup','50');
INSERT INTO settings VALUES('bands','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('bands','','traffic.holding','exponential');
INSERT INTO settings VALUES('bands','','traffic.mean_holding','1');
INSERT INTO settings VALUES('bands','','network.topology','ring-3');
INSERT INTO settings VALUES('bands','c-first','allocator','ff');
INSERT INTO settings VALUES('bands','c-first','cost','mhr');
INSERT INTO settings VALUES('bands','c-first','fallback','yes');
INSERT INTO settings VALUES('bands','c-first','k','5');
INSERT INTO settings VALUES('bands','c-first','path_order','km');
INSERT INTO settings VALUES('bands','c-first','retuning','none');
INSERT INTO settings VALUES('bands','c-first','routing','ksp');
INSERT INTO settings VALUES('bands','s-first-first','allocator','ff');
INSERT INTO settings VALUES('bands','s-first-first','band_order','S, L, C');
INSERT INTO settings VALUES('bands','s-first-first','cost','mhr');
INSERT INTO settings VALUES('bands','s-first-first','fallback','yes');
INSERT INTO settings VALUES('bands','s-first-first','k','5');
INSERT INTO settings VALUES('bands','s-first-first','path_order','km');
INSERT INTO settings VALUES('bands','s-first-first','retuning','none');
INSERT INTO settings VALUES('bands','s-first-first','routing','ksp');
INSERT INTO settings VALUES('bands','s-first-efficient','allocator','ff');
INSERT INTO settings VALUES('bands','s-first-efficient','band_choice','efficient');
INSERT INTO settings VALUES('bands','s-first-efficient','band_order','S, L, C');
INSERT INTO settings VALUES('bands','s-first-efficient','cost','mhr');
INSERT INTO settings VALUES('bands','s-first-efficient','fallback','yes');
INSERT INTO settings VALUES('bands','s-first-efficient','k','5');
INSERT INTO settings VALUES('bands','s-first-efficient','path_order','km');
INSERT INTO settings VALUES('bands','s-first-efficient','retuning','none');
INSERT INTO settings VALUES('bands','s-first-efficient','routing','ksp');
INSERT INTO settings VALUES('snr','','band.C.slots','32');
INSERT INTO settings VALUES('snr','','band.C.start_thz','191.3');
INSERT INTO settings VALUES('snr','','bands','C');
INSERT INTO settings VALUES('snr','','model_revision','1');
INSERT INTO settings VALUES('snr','','modulation.8QAM.bits_per_hz','6');
INSERT INTO settings VALUES('snr','','modulation.8QAM.reach_km','unlimited');
INSERT INTO settings VALUES('snr','','modulation.8QAM.snr_db','10.85');
INSERT INTO settings VALUES('snr','','modulation.16QAM.bits_per_hz','8');
INSERT INTO settings VALUES('snr','','modulation.16QAM.reach_km','unlimited');
INSERT INTO settings VALUES('snr','','modulation.16QAM.snr_db','13.24');
INSERT INTO settings VALUES('snr','','modulation.BPSK.bits_per_hz','2');
INSERT INTO settings VALUES('snr','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('snr','','modulation.BPSK.snr_db','3.72');
INSERT INTO settings VALUES('snr','','modulation.QPSK.bits_per_hz','4');
INSERT INTO settings VALUES('snr','','modulation.QPSK.reach_km','unlimited');
INSERT INTO settings VALUES('snr','','modulation.QPSK.snr_db','6.73');
INSERT INTO settings VALUES('snr','','network.guard_slots','1');
INSERT INTO settings VALUES('snr','','network.regenerators','none');
INSERT INTO settings VALUES('snr','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('snr','','network.spectrum','per-direction');
INSERT INTO settings VALUES('snr','','run.requests','30');
INSERT INTO settings VALUES('snr','','run.seed','1');
INSERT INTO settings VALUES('snr','','run.warmup','50');
INSERT INTO settings VALUES('snr','','snr.check','new');
INSERT INTO settings VALUES('snr','','snr.dispersion_ps_nm_km','16.7');
INSERT INTO settings VALUES('snr','','snr.gamma_per_w_km','1.27');
INSERT INTO settings VALUES('snr','','snr.launch_dbm','-1');
INSERT INTO settings VALUES('snr','','snr.launch_rule','density');
INSERT INTO settings VALUES('snr','','snr.loss_db_per_km','0.2');
INSERT INTO settings VALUES('snr','','snr.margin_db','0');
INSERT INTO settings VALUES('snr','','snr.model','gn');
INSERT INTO settings VALUES('snr','','snr.node_loss_db','none');
INSERT INTO settings VALUES('snr','','snr.noise_figure_db','5');
INSERT INTO settings VALUES('snr','','snr.span_km','80');
INSERT INTO settings VALUES('snr','','snr.transceiver_snr_db','none');
INSERT INTO settings VALUES('snr','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('snr','','traffic.holding','exponential');
INSERT INTO settings VALUES('snr','','traffic.mean_holding','1');
INSERT INTO settings VALUES('snr','','network.topology','nsfnet');
INSERT INTO settings VALUES('snr','ksp','allocator','ff');
INSERT INTO settings VALUES('snr','ksp','cost','mhr');
INSERT INTO settings VALUES('snr','ksp','fallback','yes');
INSERT INTO settings VALUES('snr','ksp','k','3');
INSERT INTO settings VALUES('snr','ksp','path_order','km');
INSERT INTO settings VALUES('snr','ksp','retuning','none');
INSERT INTO settings VALUES('snr','ksp','routing','ksp');
INSERT INTO settings VALUES('cuts','','failures.mttf','2');
INSERT INTO settings VALUES('cuts','','failures.mttr','0.3');
INSERT INTO settings VALUES('cuts','','model_revision','1');
INSERT INTO settings VALUES('cuts','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('cuts','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('cuts','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('cuts','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('cuts','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('cuts','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('cuts','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('cuts','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('cuts','','network.guard_slots','1');
INSERT INTO settings VALUES('cuts','','network.regenerators','none');
INSERT INTO settings VALUES('cuts','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('cuts','','network.slots','16');
INSERT INTO settings VALUES('cuts','','network.spectrum','per-direction');
INSERT INTO settings VALUES('cuts','','run.requests','200');
INSERT INTO settings VALUES('cuts','','run.seed','1');
INSERT INTO settings VALUES('cuts','','run.warmup','50');
INSERT INTO settings VALUES('cuts','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('cuts','','traffic.holding','exponential');
INSERT INTO settings VALUES('cuts','','traffic.mean_holding','1');
INSERT INTO settings VALUES('cuts','','network.topology','ring-3');
INSERT INTO settings VALUES('cuts','ksp-none','allocator','ff');
INSERT INTO settings VALUES('cuts','ksp-none','cost','mhr');
INSERT INTO settings VALUES('cuts','ksp-none','fallback','yes');
INSERT INTO settings VALUES('cuts','ksp-none','k','5');
INSERT INTO settings VALUES('cuts','ksp-none','path_order','km');
INSERT INTO settings VALUES('cuts','ksp-none','retuning','none');
INSERT INTO settings VALUES('cuts','ksp-none','routing','ksp');
INSERT INTO settings VALUES('cuts','ksp-dedicated','allocator','ff');
INSERT INTO settings VALUES('cuts','ksp-dedicated','cost','mhr');
INSERT INTO settings VALUES('cuts','ksp-dedicated','fallback','yes');
INSERT INTO settings VALUES('cuts','ksp-dedicated','k','5');
INSERT INTO settings VALUES('cuts','ksp-dedicated','path_order','km');
INSERT INTO settings VALUES('cuts','ksp-dedicated','protection','dedicated');
INSERT INTO settings VALUES('cuts','ksp-dedicated','retuning','none');
INSERT INTO settings VALUES('cuts','ksp-dedicated','routing','ksp');
INSERT INTO settings VALUES('cuts','ksp-shared','allocator','ff');
INSERT INTO settings VALUES('cuts','ksp-shared','cost','mhr');
INSERT INTO settings VALUES('cuts','ksp-shared','fallback','yes');
INSERT INTO settings VALUES('cuts','ksp-shared','k','5');
INSERT INTO settings VALUES('cuts','ksp-shared','path_order','km');
INSERT INTO settings VALUES('cuts','ksp-shared','protection','shared');
INSERT INTO settings VALUES('cuts','ksp-shared','retuning','none');
INSERT INTO settings VALUES('cuts','ksp-shared','routing','ksp');
INSERT INTO settings VALUES('cuts','restoration','allocator','ff');
INSERT INTO settings VALUES('cuts','restoration','cost','mhr');
INSERT INTO settings VALUES('cuts','restoration','fallback','yes');
INSERT INTO settings VALUES('cuts','restoration','k','5');
INSERT INTO settings VALUES('cuts','restoration','path_order','km');
INSERT INTO settings VALUES('cuts','restoration','restoration','yes');
INSERT INTO settings VALUES('cuts','restoration','retuning','none');
INSERT INTO settings VALUES('cuts','restoration','routing','ksp');
INSERT INTO settings VALUES('moves','','model_revision','1');
INSERT INTO settings VALUES('moves','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('moves','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('moves','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('moves','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('moves','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('moves','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('moves','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('moves','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('moves','','network.guard_slots','1');
INSERT INTO settings VALUES('moves','','network.regenerators','none');
INSERT INTO settings VALUES('moves','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('moves','','network.slots','16');
INSERT INTO settings VALUES('moves','','network.spectrum','per-direction');
INSERT INTO settings VALUES('moves','','run.requests','200');
INSERT INTO settings VALUES('moves','','run.seed','1');
INSERT INTO settings VALUES('moves','','run.warmup','50');
INSERT INTO settings VALUES('moves','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('moves','','traffic.holding','exponential');
INSERT INTO settings VALUES('moves','','traffic.mean_holding','1');
INSERT INTO settings VALUES('moves','','network.topology','ring-3');
INSERT INTO settings VALUES('moves','ksp-none','allocator','ff');
INSERT INTO settings VALUES('moves','ksp-none','cost','mhr');
INSERT INTO settings VALUES('moves','ksp-none','fallback','yes');
INSERT INTO settings VALUES('moves','ksp-none','k','5');
INSERT INTO settings VALUES('moves','ksp-none','path_order','km');
INSERT INTO settings VALUES('moves','ksp-none','retuning','none');
INSERT INTO settings VALUES('moves','ksp-none','routing','ksp');
INSERT INTO settings VALUES('moves','ksp-push-pull','allocator','ff');
INSERT INTO settings VALUES('moves','ksp-push-pull','cost','mhr');
INSERT INTO settings VALUES('moves','ksp-push-pull','defragmentation','push-pull');
INSERT INTO settings VALUES('moves','ksp-push-pull','fallback','yes');
INSERT INTO settings VALUES('moves','ksp-push-pull','k','5');
INSERT INTO settings VALUES('moves','ksp-push-pull','path_order','km');
INSERT INTO settings VALUES('moves','ksp-push-pull','retuning','none');
INSERT INTO settings VALUES('moves','ksp-push-pull','routing','ksp');
INSERT INTO settings VALUES('moves','ksp-hop','allocator','ff');
INSERT INTO settings VALUES('moves','ksp-hop','cost','mhr');
INSERT INTO settings VALUES('moves','ksp-hop','defragmentation','hop');
INSERT INTO settings VALUES('moves','ksp-hop','fallback','yes');
INSERT INTO settings VALUES('moves','ksp-hop','k','5');
INSERT INTO settings VALUES('moves','ksp-hop','path_order','km');
INSERT INTO settings VALUES('moves','ksp-hop','retuning','none');
INSERT INTO settings VALUES('moves','ksp-hop','routing','ksp');
INSERT INTO settings VALUES('moves','ksp-compact','allocator','ff');
INSERT INTO settings VALUES('moves','ksp-compact','cost','mhr');
INSERT INTO settings VALUES('moves','ksp-compact','defragmentation','compact');
INSERT INTO settings VALUES('moves','ksp-compact','fallback','yes');
INSERT INTO settings VALUES('moves','ksp-compact','k','5');
INSERT INTO settings VALUES('moves','ksp-compact','path_order','km');
INSERT INTO settings VALUES('moves','ksp-compact','retuning','none');
INSERT INTO settings VALUES('moves','ksp-compact','routing','ksp');
INSERT INTO settings VALUES('day','','model_revision','1');
INSERT INTO settings VALUES('day','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('day','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('day','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('day','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('day','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('day','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('day','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('day','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('day','','network.guard_slots','1');
INSERT INTO settings VALUES('day','','network.regenerators','none');
INSERT INTO settings VALUES('day','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('day','','network.slots','16');
INSERT INTO settings VALUES('day','','network.spectrum','per-direction');
INSERT INTO settings VALUES('day','','output.timeline','3');
INSERT INTO settings VALUES('day','','profile_contents','bb71665568b6ae2f79d88e1f6d29879b');
INSERT INTO settings VALUES('day','','run.requests','200');
INSERT INTO settings VALUES('day','','run.seed','1');
INSERT INTO settings VALUES('day','','run.warmup','50');
INSERT INTO settings VALUES('day','','traffic.bitrate_shares','1');
INSERT INTO settings VALUES('day','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('day','','traffic.holding','lognormal');
INSERT INTO settings VALUES('day','','traffic.holding_cv','2');
INSERT INTO settings VALUES('day','','traffic.mean_holding','1');
INSERT INTO settings VALUES('day','','traffic.period','1');
INSERT INTO settings VALUES('day','','network.topology','ring-3');
INSERT INTO settings VALUES('day','','traffic.profile','0.5, 0.4, 0.7, 1.1, 1.2, 1.2, 1.6, 1.3');
INSERT INTO settings VALUES('day','ksp-km','allocator','ff');
INSERT INTO settings VALUES('day','ksp-km','cost','mhr');
INSERT INTO settings VALUES('day','ksp-km','fallback','yes');
INSERT INTO settings VALUES('day','ksp-km','k','5');
INSERT INTO settings VALUES('day','ksp-km','path_order','km');
INSERT INTO settings VALUES('day','ksp-km','retuning','none');
INSERT INTO settings VALUES('day','ksp-km','routing','ksp');
INSERT INTO settings VALUES('day','ksp-hops','allocator','ff');
INSERT INTO settings VALUES('day','ksp-hops','cost','mhr');
INSERT INTO settings VALUES('day','ksp-hops','fallback','yes');
INSERT INTO settings VALUES('day','ksp-hops','k','5');
INSERT INTO settings VALUES('day','ksp-hops','path_order','hops');
INSERT INTO settings VALUES('day','ksp-hops','retuning','none');
INSERT INTO settings VALUES('day','ksp-hops','routing','ksp');
INSERT INTO settings VALUES('policies','','model_revision','1');
INSERT INTO settings VALUES('policies','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('policies','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('policies','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('policies','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('policies','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('policies','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('policies','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('policies','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('policies','','network.guard_slots','1');
INSERT INTO settings VALUES('policies','','network.regenerators','none');
INSERT INTO settings VALUES('policies','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('policies','','network.slots','12');
INSERT INTO settings VALUES('policies','','network.spectrum','per-direction');
INSERT INTO settings VALUES('policies','','run.requests','200');
INSERT INTO settings VALUES('policies','','run.seed','1');
INSERT INTO settings VALUES('policies','','run.warmup','50');
INSERT INTO settings VALUES('policies','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('policies','','traffic.holding','truncated');
INSERT INTO settings VALUES('policies','','traffic.mean_holding','1');
INSERT INTO settings VALUES('policies','','network.topology','ring-4');
INSERT INTO settings VALUES('policies','ksp-ff-km','allocator','ff');
INSERT INTO settings VALUES('policies','ksp-ff-km','cost','mhr');
INSERT INTO settings VALUES('policies','ksp-ff-km','fallback','yes');
INSERT INTO settings VALUES('policies','ksp-ff-km','k','5');
INSERT INTO settings VALUES('policies','ksp-ff-km','path_order','km');
INSERT INTO settings VALUES('policies','ksp-ff-km','retuning','none');
INSERT INTO settings VALUES('policies','ksp-ff-km','routing','ksp');
INSERT INTO settings VALUES('policies','ksp-ff-hops','allocator','ff');
INSERT INTO settings VALUES('policies','ksp-ff-hops','cost','mhr');
INSERT INTO settings VALUES('policies','ksp-ff-hops','fallback','yes');
INSERT INTO settings VALUES('policies','ksp-ff-hops','k','5');
INSERT INTO settings VALUES('policies','ksp-ff-hops','path_order','hops');
INSERT INTO settings VALUES('policies','ksp-ff-hops','retuning','none');
INSERT INTO settings VALUES('policies','ksp-ff-hops','routing','ksp');
INSERT INTO settings VALUES('policies','mscl','allocator','ff');
INSERT INTO settings VALUES('policies','mscl','cost','mhr');
INSERT INTO settings VALUES('policies','mscl','fallback','yes');
INSERT INTO settings VALUES('policies','mscl','k','2');
INSERT INTO settings VALUES('policies','mscl','path_order','km');
INSERT INTO settings VALUES('policies','mscl','retuning','none');
INSERT INTO settings VALUES('policies','mscl','routing','mscl');
INSERT INTO settings VALUES('policies','priced','allocator','ff');
INSERT INTO settings VALUES('policies','priced','cost','mhr');
INSERT INTO settings VALUES('policies','priced','fallback','yes');
INSERT INTO settings VALUES('policies','priced','k','2');
INSERT INTO settings VALUES('policies','priced','path_order','km');
INSERT INTO settings VALUES('policies','priced','retuning','none');
INSERT INTO settings VALUES('policies','priced','routing','priced');
INSERT INTO settings VALUES('policies','learned','allocator','ff');
INSERT INTO settings VALUES('policies','learned','cost','mhr');
INSERT INTO settings VALUES('policies','learned','fallback','yes');
INSERT INTO settings VALUES('policies','learned','fit_requests','20000');
INSERT INTO settings VALUES('policies','learned','k','2');
INSERT INTO settings VALUES('policies','learned','path_order','km');
INSERT INTO settings VALUES('policies','learned','retuning','none');
INSERT INTO settings VALUES('policies','learned','routing','learned');
INSERT INTO settings VALUES('policies','learned','within_reach','yes');
INSERT INTO settings VALUES('plug-in','','model_revision','1');
INSERT INTO settings VALUES('plug-in','','modulation.8QAM.bits_per_hz','3');
INSERT INTO settings VALUES('plug-in','','modulation.8QAM.reach_km','1250');
INSERT INTO settings VALUES('plug-in','','modulation.16QAM.bits_per_hz','4');
INSERT INTO settings VALUES('plug-in','','modulation.16QAM.reach_km','625');
INSERT INTO settings VALUES('plug-in','','modulation.BPSK.bits_per_hz','1');
INSERT INTO settings VALUES('plug-in','','modulation.BPSK.reach_km','unlimited');
INSERT INTO settings VALUES('plug-in','','modulation.QPSK.bits_per_hz','2');
INSERT INTO settings VALUES('plug-in','','modulation.QPSK.reach_km','2500');
INSERT INTO settings VALUES('plug-in','','network.guard_slots','1');
INSERT INTO settings VALUES('plug-in','','network.regenerators','none');
INSERT INTO settings VALUES('plug-in','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('plug-in','','network.slots','100');
INSERT INTO settings VALUES('plug-in','','network.spectrum','per-direction');
INSERT INTO settings VALUES('plug-in','','run.requests','200');
INSERT INTO settings VALUES('plug-in','','run.seed','1');
INSERT INTO settings VALUES('plug-in','','run.warmup','50');
INSERT INTO settings VALUES('plug-in','','traffic.bitrates_gbps','100');
INSERT INTO settings VALUES('plug-in','','traffic.holding','truncated');
INSERT INTO settings VALUES('plug-in','','traffic.mean_holding','1');
INSERT INTO settings VALUES('plug-in','','network.topology','ring-3');
INSERT INTO settings VALUES('plug-in','ksp-ff-km','allocator','ff');
INSERT INTO settings VALUES('plug-in','ksp-ff-km','cost','mhr');
INSERT INTO settings VALUES('plug-in','ksp-ff-km','fallback','yes');
INSERT INTO settings VALUES('plug-in','ksp-ff-km','k','5');
INSERT INTO settings VALUES('plug-in','ksp-ff-km','path_order','km');
INSERT INTO settings VALUES('plug-in','ksp-ff-km','retuning','none');
INSERT INTO settings VALUES('plug-in','ksp-ff-km','routing','ksp');
INSERT INTO settings VALUES('plug-in','ksp-ff-hops','allocator','ff');
INSERT INTO settings VALUES('plug-in','ksp-ff-hops','cost','mhr');
INSERT INTO settings VALUES('plug-in','ksp-ff-hops','fallback','yes');
INSERT INTO settings VALUES('plug-in','ksp-ff-hops','k','5');
INSERT INTO settings VALUES('plug-in','ksp-ff-hops','path_order','hops');
INSERT INTO settings VALUES('plug-in','ksp-ff-hops','retuning','none');
INSERT INTO settings VALUES('plug-in','ksp-ff-hops','routing','ksp');
INSERT INTO settings VALUES('plug-in','own','allocator','ff');
INSERT INTO settings VALUES('plug-in','own','cost','mhr');
INSERT INTO settings VALUES('plug-in','own','fallback','yes');
INSERT INTO settings VALUES('plug-in','own','k','3');
INSERT INTO settings VALUES('plug-in','own','path_order','km');
INSERT INTO settings VALUES('plug-in','own','plugin_contents','81be254e94e144eebdc9360b94bd874e');
INSERT INTO settings VALUES('plug-in','own','retuning','none');
INSERT INTO settings VALUES('plug-in','own','plugin','recorder.so');
INSERT INTO settings VALUES('ring-4 #3','','conflicts.first_path_shares','0.5');
INSERT INTO settings VALUES('ring-4 #3','','conflicts.k','2');
INSERT INTO settings VALUES('ring-4 #3','','conflicts.path_order','hops');
INSERT INTO settings VALUES('ring-4 #3','','conflicts.requests','20');
INSERT INTO settings VALUES('ring-4 #3','','conflicts.seed','1');
INSERT INTO settings VALUES('ring-4 #3','','conflicts.slots','1, 2, 3, 4');
INSERT INTO settings VALUES('ring-4 #3','','conflicts.trials','2');
INSERT INTO settings VALUES('ring-4 #3','','model_revision','1');
INSERT INTO settings VALUES('ring-4 #3','','network.guard_slots','1');
INSERT INTO settings VALUES('ring-4 #3','','network.spectrum','per-direction');
INSERT INTO settings VALUES('ring-4 #3','','pair_weights','f52e6f4602a79edaf594dd9e9a4edcd4');
INSERT INTO settings VALUES('ring-4 #3','','network.topology','ring-4');
INSERT INTO settings VALUES('ring-4 #3','','traffic.hubs','none');
INSERT INTO settings VALUES('ring-4 #3','','traffic.hub_share','0.45');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','demand_contents','d30b7f729d79bcd6b8a30c6e2fdbbfcd');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','demands.seed','1');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','demands.slots','1, 2, 3, 4');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','demands.uniform_slots','1');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','model_revision','1');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','network.guard_slots','1');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','network.spectrum','per-direction');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','plan.k','5');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','plan.objective','max');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','plan.path_order','hops');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','plan.problem','rsa');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','plan.seed','1');
INSERT INTO settings VALUES('ring-4 demands.uniform_slots=1','','network.topology','ring-4');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','demand_contents','44741dc54db5156b6066cb375587dd8d');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','demands.seed','1');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','demands.slots','1, 2, 3, 4');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','demands.uniform_slots','2');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','model_revision','1');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','network.guard_slots','0');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','network.slots','100');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','network.spectrum','per-direction');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','plan.k','5');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','plan.path_order','hops');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','plan.problem','waveband');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','plan.seed','1');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','wavebands.band_size','5');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','wavebands.fibers','2');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','wavebands.min_overlap','5');
INSERT INTO settings VALUES('ring-3 demands.uniform_slots=2','','network.topology','ring-3');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','demand_contents','de86fe4ba87b3c5901d80b8838c18cf1');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','demands.uniform_gbps','40');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','model_revision','1');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','modulation.z1.bits_per_hz','2');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','modulation.z1.reach_km','4');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','modulation.z2.bits_per_hz','4');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','modulation.z2.reach_km','2');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','modulation.z3.bits_per_hz','8');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','modulation.z3.reach_km','1');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','network.guard_slots','1');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','network.slot_width_ghz','12.5');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','network.spectrum','per-direction');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','plan.k','5');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','plan.path_order','hops');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','plan.problem','protection');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','plan.seed','1');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','protection.beta','0.2');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','protection.virtual_degree','unlimited');
INSERT INTO settings VALUES('ring-3 demands.uniform_gbps=40 protection.beta=0.2','','network.topology','ring-3');
CREATE TABLE points ( -- the runs that were last asked for, in all shards
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    load REAL NOT NULL,
    replications INTEGER NOT NULL, -- at least
    precision REAL, -- of BBP, relative
    max_replications INTEGER,
    PRIMARY KEY (scenario, strategy, load)
);
INSERT INTO points VALUES('ring-4','ksp-ff',15.0,2,NULL,NULL);
INSERT INTO points VALUES('ring-4','msp-ff',15.0,2,NULL,NULL);
INSERT INTO points VALUES('ring-4','sfps-ff',15.0,2,NULL,NULL);
INSERT INTO points VALUES('ring-4','sfps-fs',15.0,2,NULL,NULL);
INSERT INTO points VALUES('ring-4','sfps-as',15.0,2,NULL,NULL);
INSERT INTO points VALUES('ring-4 #2','ff',25.0,1,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',50.0,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',12.5,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',25.0,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',35.355299999999999726,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',42.044800000000002171,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',39.642899999999997363,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',42.699399999999997135,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',45.991599999999998259,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',49.537599999999997633,5,NULL,NULL);
INSERT INTO points VALUES('ring-3 (capacity)','ksp-ff',53.356999999999999316,5,NULL,NULL);
INSERT INTO points VALUES('cores crosstalk.check=new','ksp-index',150.0,1,NULL,NULL);
INSERT INTO points VALUES('cores crosstalk.check=new','ksp-spread',150.0,1,NULL,NULL);
INSERT INTO points VALUES('cores crosstalk.check=all','ksp-index',150.0,1,NULL,NULL);
INSERT INTO points VALUES('cores crosstalk.check=all','ksp-spread',150.0,1,NULL,NULL);
INSERT INTO points VALUES('cores crosstalk.check=worst-case','ksp-index',150.0,1,NULL,NULL);
INSERT INTO points VALUES('cores crosstalk.check=worst-case','ksp-spread',150.0,1,NULL,NULL);
INSERT INTO points VALUES('bands','c-first',60.0,1,NULL,NULL);
INSERT INTO points VALUES('bands','s-first-first',60.0,1,NULL,NULL);
INSERT INTO points VALUES('bands','s-first-efficient',60.0,1,NULL,NULL);
INSERT INTO points VALUES('snr','ksp',90.0,1,NULL,NULL);
INSERT INTO points VALUES('cuts','ksp-none',12.0,1,NULL,NULL);
INSERT INTO points VALUES('cuts','ksp-dedicated',12.0,1,NULL,NULL);
INSERT INTO points VALUES('cuts','ksp-shared',12.0,1,NULL,NULL);
INSERT INTO points VALUES('cuts','restoration',12.0,1,NULL,NULL);
INSERT INTO points VALUES('moves','ksp-none',40.0,1,NULL,NULL);
INSERT INTO points VALUES('moves','ksp-push-pull',40.0,1,NULL,NULL);
INSERT INTO points VALUES('moves','ksp-hop',40.0,1,NULL,NULL);
INSERT INTO points VALUES('moves','ksp-compact',40.0,1,NULL,NULL);
INSERT INTO points VALUES('day','ksp-km',20.0,1,NULL,NULL);
INSERT INTO points VALUES('day','ksp-hops',20.0,1,NULL,NULL);
INSERT INTO points VALUES('policies','ksp-ff-km',20.0,1,NULL,NULL);
INSERT INTO points VALUES('policies','ksp-ff-hops',20.0,1,NULL,NULL);
INSERT INTO points VALUES('policies','mscl',20.0,1,NULL,NULL);
INSERT INTO points VALUES('policies','priced',20.0,1,NULL,NULL);
INSERT INTO points VALUES('policies','learned',20.0,1,NULL,NULL);
INSERT INTO points VALUES('plug-in','ksp-ff-km',20.0,1,NULL,NULL);
INSERT INTO points VALUES('plug-in','ksp-ff-hops',20.0,1,NULL,NULL);
INSERT INTO points VALUES('plug-in','own',20.0,1,NULL,NULL);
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
    blocked_ports INTEGER NOT NULL,
    rbp REAL NOT NULL,
    bbp REAL NOT NULL,
    bitrate_bp REAL NOT NULL,
    sfr REAL NOT NULL,
    utilization REAL NOT NULL,
    mean_hops REAL,
    act_ns REAL NOT NULL,
    p99_ns REAL NOT NULL,
    wall_s REAL NOT NULL,
    accepted INTEGER NOT NULL,
    port_bp REAL NOT NULL, -- the part of rbp that is for lack of ports
    ports_in_use REAL, -- demultiplexers and multiplexers, as arrivals find them
    retunings INTEGER NOT NULL,
    averted_spectrum INTEGER NOT NULL, -- the retunings, by the blocking that each averted
    averted_ports INTEGER NOT NULL,
    logged INTEGER NOT NULL, -- its rows in requests
    blocked_crosstalk INTEGER NOT NULL DEFAULT 0,
    blocked_snr INTEGER NOT NULL DEFAULT 0,
    blocked_backup INTEGER NOT NULL DEFAULT 0,
    crosstalk_bp REAL,
    violated REAL,
    snr_bp REAL,
    mean_snr_db REAL,
    mean_margin_db REAL,
    backup_bp REAL,
    backup_overhead REAL,
    cuts INTEGER,
    unavailability REAL,
    interrupted REAL,
    restored REAL,
    moves INTEGER,
    external_fragmentation REAL,
    entropy REAL,
    rss_fragmentation REAL,
    fairness REAL,
    UNIQUE (scenario, strategy, load, replication)
);
INSERT INTO runs VALUES(1,'ring-4','ksp-ff',15.0,1,1,400,300,26,26,0,0,0.086666666666666669627,0.10745098039215686402,0.15723270440251571611,0.019562500000000000027,0.53337892453507795842,1.3978102189781020925,46.549999999999997156,116.49999999999999999,0.00019492099999999999942,274,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.29866094006882354383,0.64402526425149442257,0.23489966577879567433,0.99519615452817999923);
INSERT INTO runs VALUES(2,'ring-4','msp-ff',15.0,1,1,400,300,24,24,0,0,0.080000000000000001665,0.10117647058823529826,0.14622641509433961792,0.020375000000000000749,0.52674743596024953262,1.3623188405797101996,88.923333333333332006,217.49999999999999999,0.0001459680000000000092,276,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.43077972094179023399,0.77367177950262022712,0.33339304464991209586,0.99543024177607630775);
INSERT INTO runs VALUES(3,'ring-4','sfps-ff',15.0,1,1,400,300,24,24,0,0,0.080000000000000001665,0.10117647058823529826,0.14622641509433961792,0.020375000000000000749,0.52674743596024953262,1.3623188405797101996,87.153333333333335986,217.49999999999999999,0.00049177400000000005223,276,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.43077972094179023399,0.77367177950262022712,0.33339304464991209586,0.99543024177607630775);
INSERT INTO runs VALUES(4,'ring-4','sfps-fs',15.0,1,1,400,300,23,23,0,0,0.076666666666666660745,0.097254901960784317926,0.14308176100628930416,0.026749999999999999472,0.53805148483594578134,1.3501805054151625462,98.086666666666673108,185.5,0.00021576200000000001215,277,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.45464124439887260153,0.78005298224075392266,0.35504031611186043226,0.99641540288699348426);
INSERT INTO runs VALUES(5,'ring-4','sfps-as',15.0,1,1,400,300,29,29,0,0,0.096666666666666664631,0.11999999999999999555,0.17492138364779874493,0.028437500000000000971,0.52709044339296140524,1.3579335793357933948,161.45333333333334735,225.50000000000000001,0.00029176500000000003647,271,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.41660152129171001966,0.71167492083594841023,0.32285316870354069385,0.99529942467494214586);
INSERT INTO runs VALUES(6,'ring-4','ksp-ff',15.0,2,1,400,300,28,28,0,0,0.093333333333333337589,0.11565150346954509996,0.15793385358602748946,0.033583333333333333092,0.52147287114547757891,1.3529411764705883136,20.826666666666667992,56.0,7.8086999999999999618e-05,272,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.3792213690228320444,0.64712121341226691573,0.28758921431478695618,0.98847421120941347805);
INSERT INTO runs VALUES(7,'ring-4','msp-ff',15.0,2,1,400,300,18,18,0,0,0.059999999999999997779,0.077101002313030075896,0.11148272017837235203,0.022479166666666668128,0.54261258104328113915,1.3439716312056737557,86.813333333333332578,165.49999999999999999,0.00019608200000000001084,282,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.3964625669865177171,0.68653244405419522333,0.30696770955240271216,0.99647549870545515382);
INSERT INTO runs VALUES(8,'ring-4','sfps-ff',15.0,2,1,400,300,18,18,0,0,0.059999999999999997779,0.077101002313030075896,0.11148272017837235203,0.022479166666666668128,0.54261258104328113915,1.3439716312056737557,63.399999999999998578,149.49999999999999999,0.00011028500000000000542,282,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.3964625669865177171,0.68653244405419522333,0.30696770955240271216,0.99647549870545515382);
INSERT INTO runs VALUES(9,'ring-4','sfps-fs',15.0,2,1,400,300,21,21,0,0,0.070000000000000006661,0.090208172706245176586,0.13266443701226310336,0.025604166666666667434,0.5029397782337567957,1.3261648745519714065,77.650000000000005684,165.49999999999999999,0.00033911600000000003763,279,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.45276301283253378437,0.81592291356585011641,0.35555469362940084199,0.99673820184171657565);
INSERT INTO runs VALUES(10,'ring-4','sfps-as',15.0,2,1,400,300,23,23,0,0,0.076666666666666660745,0.10177332305319969352,0.15421776291341507403,0.025562499999999998417,0.5130258511406935451,1.3104693140794223538,77.980000000000003978,145.5,0.00013574200000000000241,277,0.0,NULL,0,0,0,4,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.47501199913338620905,0.81300951051728764795,0.36569510320910897371,0.98894380558801342484);
INSERT INTO runs VALUES(11,'ring-4 #2','ff',25.0,1,2,600,300,35,29,0,6,0.11666666666666666851,0.11666666666666666851,0.11666666666666666851,0.0,0.50639182038967034404,1.2716981132075471094,343.14999999999997726,2847.5,0.00065524800000000009338,265,0.020000000000000000416,5.7466666666666670337,20,5,15,30,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.24570105820105819782,0.5061292723341311861,0.17293419197680662269,0.98327182712745542225);
INSERT INTO runs VALUES(12,'ring-3 (capacity)','ksp-ff',50.0,1,3,1100,500,134,134,0,0,0.26800000000000001598,0.26800000000000001598,0.26800000000000001598,0.064733333333333337167,0.68871558818265321555,1.1065573770491803351,21.260000000000001563,62.0,0.00031735399999999999763,366,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22199814584924879024,0.48151727113391690204,0.16001114668841245891,0.99630763700987889919);
INSERT INTO runs VALUES(13,'ring-3 (capacity)','ksp-ff',50.0,2,3,1100,500,112,112,0,0,0.22400000000000000466,0.22400000000000000466,0.22400000000000000466,0.062199999999999998345,0.6693250742435319367,1.0592783505154639289,36.502000000000002443,124.5,0.00025065400000000000266,388,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.24119318181818169555,0.49239868746516640696,0.17332938787665841395,0.99873352971912821018);
INSERT INTO runs VALUES(14,'ring-3 (capacity)','ksp-ff',50.0,3,3,1100,500,113,113,0,0,0.22600000000000000643,0.22600000000000000643,0.22600000000000000643,0.067033333333333333658,0.68607274549715069333,1.0826873385012920625,24.615999999999999658,63.0,0.00015513200000000001836,387,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.23298418799337908269,0.47488908604876384211,0.16769093212459718067,0.99419513000001524805);
INSERT INTO runs VALUES(15,'ring-3 (capacity)','ksp-ff',50.0,4,3,1100,500,126,126,0,0,0.25200000000000000177,0.25200000000000000177,0.25200000000000000177,0.067400000000000001576,0.68008303995381813589,1.0721925133689840237,23.289999999999999146,46.0,0.00014440500000000001078,374,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.17536903966131911491,0.43444440209585000189,0.12858284604357936298,0.99266497380682838791);
INSERT INTO runs VALUES(16,'ring-3 (capacity)','ksp-ff',50.0,5,3,1100,500,137,137,0,0,0.27400000000000002131,0.27400000000000002131,0.27400000000000002131,0.069233333333333327286,0.71259126098446168295,1.1157024793388430339,25.57400000000000162,56.0,0.00014482599999999999878,363,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.21970671791443843745,0.45908846293595367837,0.15799474987220107902,0.99574377728293550493);
INSERT INTO runs VALUES(17,'ring-3 (capacity)','ksp-ff',12.5,1,3,350,500,0,0,0,0,0.0,0.0,0.0,0.0021333333333333334355,0.2239295419864436587,1.0060000000000000053,21.504000000000001336,43.0,0.0001370040000000000049,500,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.079211031003310408693,0.27636079566669552454,0.060449940280885607057,1.0);
INSERT INTO runs VALUES(18,'ring-3 (capacity)','ksp-ff',12.5,2,3,350,500,0,0,0,0,0.0,0.0,0.0,0.0012333333333333332433,0.22305785199768204951,1.0020000000000000017,19.582000000000000738,45.0,0.00010520700000000001101,500,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.079168258212375872129,0.29252635868776716288,0.063159059440968848275,1.0);
INSERT INTO runs VALUES(19,'ring-3 (capacity)','ksp-ff',12.5,3,3,350,500,0,0,0,0,0.0,0.0,0.0,0.0025333333333333331836,0.22028970511516235419,1.0,13.58399999999999963,24.0,0.00012788100000000001787,500,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.058194868856633559517,0.24577194195209961513,0.046761819466669990452,1.0);
INSERT INTO runs VALUES(20,'ring-3 (capacity)','ksp-ff',12.5,4,3,350,500,0,0,0,0,0.0,0.0,0.0,0.00063333333333333329592,0.21558245887903601523,1.0,16.762000000000000454,27.0,9.3439999999999999837e-05,500,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.069716665075120975991,0.26538179809818007726,0.055354974577580366712,1.0);
INSERT INTO runs VALUES(21,'ring-3 (capacity)','ksp-ff',12.5,5,3,350,500,0,0,0,0,0.0,0.0,0.0,0.0001666666666666666611,0.23777243855821733609,1.0020000000000000017,18.388000000000001676,26.0,9.7225000000000005098e-05,500,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.075326863700025489811,0.31130753991662868385,0.059407417830876475817,1.0);
INSERT INTO runs VALUES(22,'ring-3 (capacity)','ksp-ff',25.0,1,3,600,500,14,14,0,0,0.028000000000000000582,0.028000000000000000582,0.028000000000000000582,0.019800000000000001626,0.45487106120403636433,1.0473251028806584983,20.03399999999999892,66.5,0.00014370400000000000512,486,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.19162846956964604827,0.5107849561754964629,0.14583720134109875998,0.99948602155031762706);
INSERT INTO runs VALUES(23,'ring-3 (capacity)','ksp-ff',25.0,2,3,600,500,13,13,0,0,0.025999999999999998806,0.025999999999999998806,0.025999999999999998806,0.021999999999999998723,0.43919744740035637775,1.0451745379876795638,16.547999999999998266,54.0,0.00011844700000000001299,487,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.14167402756557165299,0.44948552730502061569,0.1065973011643870788,0.99953641158530726062);
INSERT INTO runs VALUES(24,'ring-3 (capacity)','ksp-ff',25.0,3,3,600,500,18,18,0,0,0.035999999999999997279,0.035999999999999997279,0.035999999999999997279,0.016533333333333333908,0.40505336968098998307,1.0331950207468880709,19.120000000000000994,47.0,0.00012656900000000001417,482,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.15955643621084797389,0.43320498481688257674,0.11914494354279407672,0.99946544043136886781);
INSERT INTO runs VALUES(25,'ring-3 (capacity)','ksp-ff',25.0,4,3,600,500,4,4,0,0,0.0080000000000000001665,0.0080000000000000001665,0.0080000000000000001665,0.019766666666666665025,0.40575966044067007798,1.0322580645161290036,18.219999999999998863,153.49999999999999999,0.00012175100000000000711,496,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.13791320505474916058,0.42183551167509475421,0.10658792220451938914,0.99991015904778757228);
INSERT INTO runs VALUES(26,'ring-3 (capacity)','ksp-ff',25.0,5,3,600,500,13,13,0,0,0.025999999999999998806,0.025999999999999998806,0.025999999999999998806,0.023766666666666665108,0.47252190848524849853,1.0369609856262833602,69.060000000000002274,54.0,0.00019992800000000001433,487,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.20556424274255155615,0.49860725308260261945,0.15267299221305818957,0.99979583890317780259);
INSERT INTO runs VALUES(27,'ring-3 (capacity)','ksp-ff',35.355299999999999726,1,3,808,500,47,47,0,0,0.094000000000000000222,0.094000000000000000222,0.094000000000000000222,0.049500000000000002331,0.58731804855981972757,1.0573951434878587907,21.512000000000000455,55.0,0.00016717900000000002007,453,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.18207541539343016778,0.45456911187057530421,0.13459962720879334319,0.99796891903225204423);
INSERT INTO runs VALUES(28,'ring-3 (capacity)','ksp-ff',35.355299999999999726,2,3,808,500,57,57,0,0,0.1140000000000000041,0.1140000000000000041,0.1140000000000000041,0.046233333333333334613,0.57013002026443171388,1.0812641083521443707,21.146000000000000796,54.0,0.00018964300000000000015,443,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.1743080755029284834,0.43030446748049516747,0.1266050920428488935,0.99644599818151036174);
INSERT INTO runs VALUES(29,'ring-3 (capacity)','ksp-ff',35.355299999999999726,3,3,808,500,29,29,0,0,0.058000000000000002942,0.058000000000000002942,0.058000000000000002942,0.032433333333333334846,0.54399178103980805332,1.0552016985138004123,21.138000000000001677,46.0,0.00017881700000000000589,471,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.18551792876241404717,0.46292600722991544826,0.1387915090418931352,0.99947438614407391188);
INSERT INTO runs VALUES(30,'ring-3 (capacity)','ksp-ff',35.355299999999999726,4,3,808,500,49,49,0,0,0.098000000000000003774,0.098000000000000003774,0.098000000000000003774,0.048633333333333333969,0.56559734717881759991,1.0687361419068737156,20.878000000000000112,55.0,0.00013270800000000001757,451,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.2014725776674305413,0.46070895461735578146,0.14665817348556317578,0.99969558780687850507);
INSERT INTO runs VALUES(31,'ring-3 (capacity)','ksp-ff',35.355299999999999726,5,3,808,500,43,43,0,0,0.085999999999999993116,0.085999999999999993116,0.085999999999999993116,0.048300000000000002653,0.6094942482391573213,1.0809628008752736327,21.269999999999999573,47.0,0.00013200700000000001191,457,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22403253915202434032,0.50200812143331596804,0.16007014257280144375,0.9996572044419741454);
INSERT INTO runs VALUES(32,'ring-3 (capacity)','ksp-ff',42.044800000000002171,1,3,941,500,82,82,0,0,0.16400000000000000688,0.16400000000000000688,0.16400000000000000688,0.054100000000000002253,0.6361036123733470049,1.0933014354066985518,25.728000000000001534,55.0,0.00017594200000000000377,418,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22064354150751211425,0.47479685951632949469,0.15773328473274492167,0.99710639262991174192);
INSERT INTO runs VALUES(33,'ring-3 (capacity)','ksp-ff',42.044800000000002171,2,3,941,500,78,78,0,0,0.15599999999999999977,0.15599999999999999977,0.15599999999999999977,0.050433333333333330017,0.61287133944830596288,1.0710900473933648857,18.660000000000000142,53.0,0.00014118100000000001589,422,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.19203510949834470822,0.46650997643442831952,0.14195312728843428873,0.99582802099948442009);
INSERT INTO runs VALUES(34,'ring-3 (capacity)','ksp-ff',42.044800000000002171,3,3,941,500,63,63,0,0,0.12600000000000000088,0.12600000000000000088,0.12600000000000000088,0.057000000000000002053,0.62938115157159857382,1.0823798627002287897,20.547999999999998267,55.0,0.00013227700000000000763,437,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22659651928953392086,0.4990892296897174174,0.16616724556841064308,0.99906863297077153074);
INSERT INTO runs VALUES(35,'ring-3 (capacity)','ksp-ff',42.044800000000002171,4,3,941,500,84,84,0,0,0.16800000000000001043,0.16800000000000001043,0.16800000000000001043,0.058599999999999999311,0.64045659609503791109,1.0817307692307691624,21.178000000000000823,54.0,0.00013660300000000000653,416,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.19441466927680164933,0.45264018469325395521,0.14148019485722615473,0.99815542815604296755);
INSERT INTO runs VALUES(36,'ring-3 (capacity)','ksp-ff',42.044800000000002171,5,3,941,500,83,83,0,0,0.16600000000000000865,0.16600000000000000865,0.16600000000000000865,0.058766666666666668439,0.66022291387791287586,1.1103117505995203639,23.263999999999999345,55.0,0.0001344109999999999977,417,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.19993235930735933636,0.45692005842292759965,0.14630231417089029077,0.99949186284923485779);
INSERT INTO runs VALUES(37,'ring-3 (capacity)','ksp-ff',39.642899999999997363,1,3,893,500,78,78,0,0,0.15599999999999999977,0.15599999999999999977,0.15599999999999999977,0.053666666666666668072,0.61398412123681589402,1.0568720379146918642,24.673999999999999487,55.0,0.0001731579999999999979,422,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.2090453510949834559,0.47495753532885914838,0.15277755923398206316,0.99662000033685094191);
INSERT INTO runs VALUES(38,'ring-3 (capacity)','ksp-ff',42.699399999999997135,1,3,954,500,85,85,0,0,0.17000000000000001221,0.17000000000000001221,0.17000000000000001221,0.057000000000000002053,0.65617139420793779702,1.1036144578313253905,24.82400000000000162,57.0,0.00013599299999999999713,415,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.24097653265851795567,0.48795190514926534142,0.17311908746358573019,0.99763872011661591798);
INSERT INTO runs VALUES(39,'ring-3 (capacity)','ksp-ff',45.991599999999998259,1,3,1020,500,99,99,0,0,0.19800000000000000932,0.19800000000000000932,0.19800000000000000932,0.061300000000000000321,0.66221270680937449615,1.0997506234413965131,22.777999999999998693,45.0,0.00022891200000000000653,401,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22632257448433920621,0.48743538826704485567,0.16358151304715903839,0.99783605840425315669);
INSERT INTO runs VALUES(40,'ring-3 (capacity)','ksp-ff',49.537599999999997633,1,3,1091,500,136,136,0,0,0.27200000000000001953,0.27200000000000001953,0.27200000000000001953,0.065133333333333334747,0.68005530805130376403,1.0934065934065932967,22.486000000000000652,45.0,0.00014569699999999999773,364,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.24027167685255923501,0.49482843425088157696,0.17219333756789054201,0.99777988396788752645);
INSERT INTO runs VALUES(41,'ring-3 (capacity)','ksp-ff',53.356999999999999316,1,3,1168,500,142,142,0,0,0.28399999999999997468,0.28399999999999997468,0.28399999999999997468,0.070733333333333328618,0.70612470940821470133,1.0614525139664805486,23.096000000000000084,45.0,0.00013999899999999999909,358,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.2023421584542907381,0.4443299518364479117,0.14601443076044404167,0.99364013717687060811);
INSERT INTO runs VALUES(42,'ring-3 (capacity)','ksp-ff',39.642899999999997363,2,3,893,500,61,61,0,0,0.12199999999999999733,0.12199999999999999733,0.12199999999999999733,0.052799999999999999711,0.60326398307129336373,1.0660592255125285188,21.114000000000000766,45.0,0.00013210700000000001434,439,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.20006863540870892248,0.4544563505579075624,0.14390376255426035045,0.9988133151880990157);
INSERT INTO runs VALUES(43,'ring-3 (capacity)','ksp-ff',42.699399999999997135,2,3,954,500,89,89,0,0,0.17799999999999999156,0.17799999999999999156,0.17799999999999999156,0.053333333333333336756,0.63790164435924601171,1.0948905109489051046,21.856000000000001648,54.0,0.00015159600000000001697,411,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.19377864782276546518,0.45052803088861792524,0.13917357206336553043,0.99645508433790563884);
INSERT INTO runs VALUES(44,'ring-3 (capacity)','ksp-ff',45.991599999999998259,2,3,1020,500,110,110,0,0,0.22000000000000000111,0.22000000000000000111,0.22000000000000000111,0.061866666666666667029,0.64833045962985924592,1.0897435897435896468,23.370000000000000993,46.0,0.00013859700000000001489,390,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.264332664884135482,0.51463692626036083854,0.18899108645394943617,0.99907886882409924211);
INSERT INTO runs VALUES(45,'ring-3 (capacity)','ksp-ff',49.537599999999997633,2,3,1091,500,109,109,0,0,0.21799999999999999933,0.21799999999999999933,0.21799999999999999933,0.064299999999999996047,0.65924767889492175143,1.0588235294117647189,23.172000000000000595,54.0,0.00022926200000000001503,391,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22885333110516925536,0.47518521349086029204,0.16659816398840290863,0.9987908879177389565);
INSERT INTO runs VALUES(46,'ring-3 (capacity)','ksp-ff',53.356999999999999316,2,3,1168,500,141,141,0,0,0.28199999999999997291,0.28199999999999997291,0.28199999999999997291,0.065100000000000005084,0.6990861953208646895,1.0640668523676879431,26.431999999999998608,47.0,0.00015992800000000001784,359,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.17787612203972502644,0.44192086371007871514,0.12980289493613175744,0.99857987924266988777);
INSERT INTO runs VALUES(47,'ring-3 (capacity)','ksp-ff',39.642899999999997363,3,3,893,500,45,45,0,0,0.089999999999999996669,0.089999999999999996669,0.089999999999999996669,0.043900000000000001521,0.60116615659273264782,1.0659340659340659218,20.326000000000000512,47.0,0.00014155100000000001405,455,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.20576000286478227097,0.49078908166536222568,0.15087657980918142697,0.99939891059248386895);
INSERT INTO runs VALUES(48,'ring-3 (capacity)','ksp-ff',42.699399999999997135,3,3,954,500,68,68,0,0,0.13600000000000000976,0.13600000000000000976,0.13600000000000000976,0.064666666666666663965,0.63255586724120604902,1.0810185185185186007,24.489999999999998436,56.0,0.0011040030000000001023,432,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.21457358511586452354,0.49141684126080714678,0.15794842642593118209,0.99866672511296739056);
INSERT INTO runs VALUES(49,'ring-3 (capacity)','ksp-ff',45.991599999999998259,3,3,1020,500,92,92,0,0,0.18399999999999999689,0.18399999999999999689,0.18399999999999999689,0.06210000000000000242,0.6581767575268120396,1.0857843137254901133,21.673999999999999487,46.0,0.0001289030000000000091,408,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.24927087312197607205,0.50155729316433661502,0.17934518310673333574,0.9958505605958717366);
INSERT INTO runs VALUES(50,'ring-3 (capacity)','ksp-ff',49.537599999999997633,3,3,1091,500,105,105,0,0,0.20999999999999999222,0.20999999999999999222,0.20999999999999999222,0.066266666666666668161,0.6879077522546009904,1.0911392405063291555,97.743999999999999772,48.0,0.00018443500000000001884,395,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.24372294372294370234,0.48490291512599204004,0.17315787213149866352,0.99178459565060161917);
INSERT INTO runs VALUES(51,'ring-3 (capacity)','ksp-ff',53.356999999999999316,3,3,1168,500,126,126,0,0,0.25200000000000000177,0.25200000000000000177,0.25200000000000000177,0.069433333333333333015,0.70215397907653664955,1.0855614973262031064,21.428000000000000824,46.0,0.0001351010000000000199,374,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.2163690476190476275,0.45217495491440429233,0.15437726530784759426,0.99527064591819391914);
INSERT INTO runs VALUES(52,'ring-3 (capacity)','ksp-ff',39.642899999999997363,4,3,893,500,69,69,0,0,0.13800000000000001154,0.13800000000000001154,0.13800000000000001154,0.059499999999999997335,0.6138594464968760711,1.0904872389791182563,22.699999999999999288,57.0,0.00013485100000000001382,431,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22281361408199643059,0.48466441657082942606,0.16467656015411438752,0.9988424061087666228);
INSERT INTO runs VALUES(53,'ring-3 (capacity)','ksp-ff',42.699399999999997135,4,3,954,500,86,86,0,0,0.17199999999999998623,0.17199999999999998623,0.17199999999999998623,0.058500000000000003386,0.64764961116602104418,1.0990338164251207686,23.788000000000000255,57.0,0.00013822600000000000099,414,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.21372091450216448849,0.45983988253397939383,0.15380247091210599852,0.9973420212074524116);
INSERT INTO runs VALUES(54,'ring-3 (capacity)','ksp-ff',45.991599999999998259,4,3,1020,500,104,104,0,0,0.20799999999999999045,0.20799999999999999045,0.20799999999999999045,0.069933333333333333459,0.67189177090708263051,1.0883838383838384533,23.032000000000000029,55.0,0.00014100000000000001204,396,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.21989989177489177585,0.47544685970999206459,0.15941233616691441454,0.99530465175233751029);
INSERT INTO runs VALUES(55,'ring-3 (capacity)','ksp-ff',49.537599999999997633,4,3,1091,500,130,130,0,0,0.26000000000000000888,0.26000000000000000888,0.26000000000000000888,0.065966666666666673446,0.69739017857467633376,1.0945945945945945165,27.239999999999998437,58.0,0.00014352500000000000565,370,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.19530235389610392515,0.45659334598718448461,0.14248479881978909356,0.99609310427772901341);
INSERT INTO runs VALUES(56,'ring-3 (capacity)','ksp-ff',53.356999999999999316,4,3,1168,500,127,127,0,0,0.25400000000000000355,0.25400000000000000355,0.25400000000000000355,0.063066666666666659768,0.68862672481774889199,1.0697050938337802072,22.140000000000000569,45.0,0.00016368400000000001373,373,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.1907891281512605619,0.43542319032894538644,0.1388798624828358752,0.9933552052278530331);
INSERT INTO runs VALUES(57,'ring-3 (capacity)','ksp-ff',39.642899999999997363,5,3,893,500,78,78,0,0,0.15599999999999999977,0.15599999999999999977,0.15599999999999999977,0.057166666666666664242,0.63441104102713197221,1.0734597156398104633,22.094000000000001194,45.0,0.00014171200000000000115,422,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.20214102686529156205,0.44834503868229552692,0.14581476966203540945,0.99822268768281341433);
INSERT INTO runs VALUES(58,'ring-3 (capacity)','ksp-ff',42.699399999999997135,5,3,954,500,85,85,0,0,0.17000000000000001221,0.17000000000000001221,0.17000000000000001221,0.059333333333333335146,0.661865914819935508,1.0819277108433735801,23.809999999999998721,56.0,0.0002474090000000000295,415,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22059141838553594783,0.48437664728988472084,0.16068181978574225254,0.99906587791282630561);
INSERT INTO runs VALUES(59,'ring-3 (capacity)','ksp-ff',45.991599999999998259,5,3,1020,500,91,91,0,0,0.18199999999999999511,0.18199999999999999511,0.18199999999999999511,0.064899999999999999356,0.67831699642459419852,1.0855745721271392589,21.320000000000000283,54.0,0.00014192200000000000084,409,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22469223484848485639,0.48565229358381462043,0.16380569855186985495,0.99634132866687086238);
INSERT INTO runs VALUES(60,'ring-3 (capacity)','ksp-ff',49.537599999999997633,5,3,1091,500,133,133,0,0,0.26600000000000001421,0.26600000000000001421,0.26600000000000001421,0.071366666666666661589,0.69744541932086034918,1.0790190735694822343,25.736000000000000653,48.0,0.00014074000000000001114,367,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.22876420454545454141,0.47434806045713528988,0.16184790970693910261,0.99520620738666676352);
INSERT INTO runs VALUES(61,'ring-3 (capacity)','ksp-ff',53.356999999999999316,5,3,1168,500,135,135,0,0,0.27000000000000001776,0.27000000000000001776,0.27000000000000001776,0.071699999999999999844,0.71028234135041945496,1.0712328767123286965,48.125999999999997669,44.0,0.00015704499999999999818,365,0.0,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.21901340081487138955,0.46113016092258690692,0.156653514074480249,0.98966673365263391204);
INSERT INTO runs VALUES(62,'cores crosstalk.check=new','ksp-index',150.0,1,4,50,200,87,87,0,0,0.43499999999999999777,0.43499999999999999777,0.43499999999999999777,0.0,0.90094561394633210227,1.0176991150442478151,136.48500000000001364,355.5,0.00023757500000000001489,113,0.0,NULL,0,0,0,8,0,0,0,0.0,0.0,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.012345679012345680061,0.10347504080885941424,0.0077817633808053253419,0.99681097754534397914);
INSERT INTO runs VALUES(63,'cores crosstalk.check=new','ksp-spread',150.0,1,4,50,200,87,87,0,0,0.43499999999999999777,0.43499999999999999777,0.43499999999999999777,0.0,0.90094561394633210227,1.0176991150442478151,132.86000000000001364,237.5,0.0002223420000000000203,113,0.0,NULL,0,0,0,8,0,0,0,0.0,0.0,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.012345679012345680061,0.10347504080885941424,0.0077817633808053253419,0.99681097754534397914);
INSERT INTO runs VALUES(64,'cores crosstalk.check=all','ksp-index',150.0,1,4,50,200,87,87,0,0,0.43499999999999999777,0.43499999999999999777,0.43499999999999999777,0.0,0.90094561394633210227,1.0176991150442478151,146.25499999999999545,483.5,0.00011264800000000000973,113,0.0,NULL,0,0,0,8,0,0,0,0.0,0.0,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.012345679012345680061,0.10347504080885941424,0.0077817633808053253419,0.99681097754534397914);
INSERT INTO runs VALUES(65,'cores crosstalk.check=all','ksp-spread',150.0,1,4,50,200,87,87,0,0,0.43499999999999999777,0.43499999999999999777,0.43499999999999999777,0.0,0.90094561394633210227,1.0176991150442478151,268.910000000000025,371.49999999999999999,0.00026818100000000004001,113,0.0,NULL,0,0,0,8,0,0,0,0.0,0.0,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.012345679012345680061,0.10347504080885941424,0.0077817633808053253419,0.99681097754534397914);
INSERT INTO runs VALUES(66,'cores crosstalk.check=worst-case','ksp-index',150.0,1,4,50,200,87,87,0,0,0.43499999999999999777,0.43499999999999999777,0.43499999999999999777,0.0,0.90094561394633210227,1.0176991150442478151,130.77500000000000568,283.5,9.9708000000000001489e-05,113,0.0,NULL,0,0,0,8,0,0,0,0.0,0.0,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.012345679012345680061,0.10347504080885941424,0.0077817633808053253419,0.99681097754534397914);
INSERT INTO runs VALUES(67,'cores crosstalk.check=worst-case','ksp-spread',150.0,1,4,50,200,87,87,0,0,0.43499999999999999777,0.43499999999999999777,0.43499999999999999777,0.0,0.90094561394633210227,1.0176991150442478151,118.56499999999999772,225.50000000000000001,9.9479000000000000801e-05,113,0.0,NULL,0,0,0,8,0,0,0,0.0,0.0,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.012345679012345680061,0.10347504080885941424,0.0077817633808053253419,0.99681097754534397914);
INSERT INTO runs VALUES(68,'bands','c-first',60.0,1,5,50,200,0,0,0,0,0.0,0.0,0.0,0.0,0.16616317283048356867,1.0,32.549999999999997158,45.0,0.0001687610000000000195,200,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.067375808348030571948,0.18644804568637371455,0.053855055989750065525,1.0);
INSERT INTO runs VALUES(69,'bands','s-first-first',60.0,1,5,50,200,0,0,0,0,0.0,0.0,0.0,0.0,0.16616317283048356867,1.0,32.625,145.5,0.00014313300000000001347,200,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.067375808348030571948,0.18644804568637371455,0.053855055989750065525,1.0);
INSERT INTO runs VALUES(70,'bands','s-first-efficient',60.0,1,5,50,200,0,0,0,0,0.0,0.0,0.0,0.0,0.16616317283048356867,1.0,33.420000000000001706,57.0,5.5092000000000000397e-05,200,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.067375808348030571948,0.18644804568637371455,0.053855055989750065525,1.0);
INSERT INTO runs VALUES(71,'snr','ksp',90.0,1,6,50,30,0,0,0,0,0.0,0.0,0.0,0.0,0.15024636330461449418,2.2666666666666666074,132.3333333333333428,551.49999999999999998,0.00085521700000000002144,30,0.0,NULL,0,0,0,8,0,0,0,NULL,0.0,0.0,18.296763267219237292,5.0567632672192344145,0.0,0.0,NULL,NULL,NULL,NULL,0,0.10556665556665557892,0.32734677304605946934,0.088717680399247336731,1.0);
INSERT INTO runs VALUES(72,'cuts','ksp-none',12.0,1,7,50,200,19,19,0,0,0.09500000000000000111,0.09500000000000000111,0.09500000000000000111,0.01010416666666666581,0.36474045693723300409,1.1491712707182319963,26.164999999999999148,66.5,0.00020378400000000001265,181,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,23,0.16789646786612341666,0.45856353591160220473,0.0,0,0.10450244200244200587,0.32597308924808920949,0.081511930030329263208,0.99818613900849006981);
INSERT INTO runs VALUES(73,'cuts','ksp-dedicated',12.0,1,7,50,200,127,19,0,0,0.63500000000000000888,0.63500000000000000888,0.63500000000000000888,0.015677083333333334536,0.39158416500895487644,1.0,75.935000000000002274,185.5,0.00012242300000000000338,73,0.0,NULL,0,0,0,8,0,0,108,NULL,NULL,NULL,NULL,NULL,0.54000000000000003552,2.0,23,0.043660260219582386342,0.24657534246575341096,0.47916666666666668517,0,0.13574481074481073439,0.30788098923548584684,0.10523439040165256941,0.9455147323936651249);
INSERT INTO runs VALUES(74,'cuts','ksp-shared',12.0,1,7,50,200,106,21,0,0,0.53000000000000002664,0.53000000000000002664,0.53000000000000002664,0.014583333333333333564,0.41662292635775405313,1.0,113.38500000000000511,185.5,0.00012775100000000000387,94,0.0,NULL,0,0,0,8,0,0,85,NULL,NULL,NULL,NULL,NULL,0.42499999999999998889,1.6023746258393312125,23,0.040685776842899500083,0.22340425531914892554,0.5245901639344262568,0,0.084065934065934072583,0.24682226116471195354,0.064562089125125884936,0.96977823866692636212);
INSERT INTO runs VALUES(75,'cuts','restoration',12.0,1,7,50,200,26,26,0,0,0.13000000000000000444,0.13000000000000000444,0.13000000000000000444,0.012291666666666666019,0.35113512224355458712,1.1321839080459770165,25.170000000000001705,57.0,9.1998000000000009239e-05,174,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,23,0.079376882451664035333,0.27586206896551723755,0.5080645161290322509,0,0.10396825396825397358,0.30837480931105343273,0.076738702236917588628,0.99754091344965289955);
INSERT INTO runs VALUES(76,'moves','ksp-none',40.0,1,8,50,200,80,80,0,0,0.4000000000000000222,0.4000000000000000222,0.4000000000000000222,0.055677083333333335368,0.79560262946437121378,1.0833333333333332593,30.019999999999999573,76.5,0.00013466100000000000378,120,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.13293650793650796382,0.35276504223066212917,0.10228896031498239949,0.96148003079646116031);
INSERT INTO runs VALUES(77,'moves','ksp-push-pull',40.0,1,8,50,200,83,83,0,0,0.41499999999999998001,0.41499999999999998001,0.41499999999999998001,0.052083333333333335646,0.78735246752993215402,1.0940170940170941271,361.79500000000001591,1135.5,0.00032710799999999999945,117,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,20,0.12400793650793651146,0.35301390865780207795,0.096530137398329857179,0.94615566479569601643);
INSERT INTO runs VALUES(78,'moves','ksp-hop',40.0,1,8,50,200,85,85,0,0,0.42499999999999998889,0.42499999999999998889,0.42499999999999998889,0.052239583333333332315,0.79205266380490169098,1.1043478260869565854,986.625,2591.4999999999999999,0.00026664800000000002605,115,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,6,0.11904761904761904101,0.3496987306979332799,0.095506925128281391912,0.95949916460534456774);
INSERT INTO runs VALUES(79,'moves','ksp-compact',40.0,1,8,50,200,80,80,0,0,0.4000000000000000222,0.4000000000000000222,0.4000000000000000222,0.049583333333333333425,0.79324347384926863213,1.0833333333333332593,30.964999999999999857,55.0,5.8117000000000006163e-05,120,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,15,0.12301587301587302292,0.34719106254036752323,0.088649334820175507143,0.95768982766268218043);
INSERT INTO runs VALUES(80,'day','ksp-km',20.0,1,9,50,200,7,7,0,0,0.03500000000000000333,0.03500000000000000333,0.03500000000000000333,0.015572916666666667198,0.49156697462262244346,1.0362694300518133783,22.559999999999998721,56.0,0.00022143000000000002632,193,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.13853785103785104526,0.42752803549697604434,0.10078821349800459739,0.99786627089384194455);
INSERT INTO runs VALUES(81,'day','ksp-hops',20.0,1,9,50,200,7,7,0,0,0.03500000000000000333,0.03500000000000000333,0.03500000000000000333,0.015572916666666667198,0.49156697462262244346,1.0362694300518133783,20.67500000000000071,55.0,9.0205000000000007936e-05,193,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.13853785103785104526,0.42752803549697604434,0.10078821349800459739,0.99786627089384194455);
INSERT INTO runs VALUES(82,'policies','ksp-ff-km',20.0,1,10,50,200,9,9,0,0,0.044999999999999998334,0.044999999999999998334,0.044999999999999998334,0.0,0.54191818539402736298,1.4031413612565444282,58.48499999999999943,84.499999999999999998,0.00014045900000000000485,191,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.09375,0.33921215055144854355,0.062340211230576737799,0.99323283543939611117);
INSERT INTO runs VALUES(83,'policies','ksp-ff-hops',20.0,1,10,50,200,9,9,0,0,0.044999999999999998334,0.044999999999999998334,0.044999999999999998334,0.0,0.54191818539402736298,1.4031413612565444282,22.449999999999999289,45.0,5.0686000000000002267e-05,191,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.09375,0.33921215055144854355,0.062340211230576737799,0.99323283543939611117);
INSERT INTO runs VALUES(84,'policies','mscl',20.0,1,10,50,200,20,20,0,0,0.10000000000000000555,0.10000000000000000555,0.10000000000000000555,0.0,0.53163234724247154794,1.3944444444444443753,257.26499999999998635,519.50000000000000001,0.00013965799999999999676,180,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.065972222222222223764,0.30392504741508169496,0.041119877272237558007,0.99296675307832127366);
INSERT INTO runs VALUES(85,'policies','priced',20.0,1,10,50,200,12,12,0,0,0.059999999999999997779,0.059999999999999997779,0.059999999999999997779,0.0,0.53409133958093379934,1.3829787234042554278,418.03500000000002501,855.50000000000000002,0.00021963700000000001147,188,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.072916666666666671292,0.30856123639483201692,0.046424960761822349486,0.99532101421770979854);
INSERT INTO runs VALUES(86,'policies','learned',20.0,1,10,50,200,15,15,0,0,0.074999999999999997224,0.074999999999999997224,0.074999999999999997224,0.0,0.55319133905040696053,1.4054054054054054834,442.6050000000000182,903.49999999999999998,0.00018806100000000000073,185,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.059027777777777783174,0.28690038700233366775,0.035814793782652766529,0.99658331360303598067);
INSERT INTO runs VALUES(87,'plug-in','ksp-ff-km',20.0,1,11,50,200,0,0,0,0,0.0,0.0,0.0,0.0,0.064743431594446496091,1.0,56.689999999999997727,45.0,0.00015207700000000000102,200,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.01860063466912556182,0.12368100023782416241,0.017854137462000943536,1.0);
INSERT INTO runs VALUES(88,'plug-in','ksp-ff-hops',20.0,1,11,50,200,0,0,0,0,0.0,0.0,0.0,0.0,0.064743431594446496091,1.0,22.144999999999999574,53.0,5.3921000000000000938e-05,200,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.01860063466912556182,0.12368100023782416241,0.017854137462000943536,1.0);
INSERT INTO runs VALUES(89,'plug-in','own',20.0,1,11,50,200,0,0,0,0,0.0,0.0,0.0,0.0,0.064743431594446496091,1.0,117.18999999999999772,173.5,0.00013173600000000000045,200,0.0,NULL,0,0,0,8,0,0,0,NULL,NULL,NULL,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,0,0.01860063466912556182,0.12368100023782416241,0.017854137462000943536,1.0);
CREATE TABLE rate_blocking (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    gbps REAL NOT NULL,
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    blocked_spectrum INTEGER NOT NULL,
    blocked_reach INTEGER NOT NULL,
    blocked_ports INTEGER NOT NULL,
    blocked_crosstalk INTEGER NOT NULL DEFAULT 0,
    blocked_snr INTEGER NOT NULL DEFAULT 0,
    blocked_backup INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (run_id, gbps)
) WITHOUT ROWID;
INSERT INTO rate_blocking VALUES(1,40.0,107,5,5,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(1,100.0,102,2,2,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(1,400.0,91,19,19,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(2,40.0,107,1,1,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(2,100.0,102,6,6,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(2,400.0,91,17,17,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(3,40.0,107,1,1,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(3,100.0,102,6,6,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(3,400.0,91,17,17,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(4,40.0,107,2,2,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(4,100.0,102,4,4,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(4,400.0,91,17,17,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(5,40.0,107,5,5,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(5,100.0,102,3,3,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(5,400.0,91,21,21,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(6,40.0,103,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(6,100.0,97,9,9,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(6,400.0,100,19,19,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(7,40.0,103,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(7,100.0,97,4,4,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(7,400.0,100,14,14,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(8,40.0,103,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(8,100.0,97,4,4,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(8,400.0,100,14,14,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(9,40.0,103,1,1,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(9,100.0,97,3,3,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(9,400.0,100,17,17,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(10,40.0,103,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(10,100.0,97,3,3,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(10,400.0,100,20,20,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(11,100.0,300,35,29,0,6,0,0,0);
INSERT INTO rate_blocking VALUES(12,100.0,500,134,134,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(13,100.0,500,112,112,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(14,100.0,500,113,113,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(15,100.0,500,126,126,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(16,100.0,500,137,137,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(17,100.0,500,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(18,100.0,500,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(19,100.0,500,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(20,100.0,500,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(21,100.0,500,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(22,100.0,500,14,14,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(23,100.0,500,13,13,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(24,100.0,500,18,18,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(25,100.0,500,4,4,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(26,100.0,500,13,13,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(27,100.0,500,47,47,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(28,100.0,500,57,57,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(29,100.0,500,29,29,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(30,100.0,500,49,49,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(31,100.0,500,43,43,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(32,100.0,500,82,82,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(33,100.0,500,78,78,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(34,100.0,500,63,63,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(35,100.0,500,84,84,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(36,100.0,500,83,83,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(37,100.0,500,78,78,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(38,100.0,500,85,85,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(39,100.0,500,99,99,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(40,100.0,500,136,136,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(41,100.0,500,142,142,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(42,100.0,500,61,61,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(43,100.0,500,89,89,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(44,100.0,500,110,110,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(45,100.0,500,109,109,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(46,100.0,500,141,141,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(47,100.0,500,45,45,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(48,100.0,500,68,68,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(49,100.0,500,92,92,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(50,100.0,500,105,105,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(51,100.0,500,126,126,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(52,100.0,500,69,69,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(53,100.0,500,86,86,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(54,100.0,500,104,104,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(55,100.0,500,130,130,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(56,100.0,500,127,127,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(57,100.0,500,78,78,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(58,100.0,500,85,85,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(59,100.0,500,91,91,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(60,100.0,500,133,133,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(61,100.0,500,135,135,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(62,100.0,200,87,87,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(63,100.0,200,87,87,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(64,100.0,200,87,87,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(65,100.0,200,87,87,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(66,100.0,200,87,87,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(67,100.0,200,87,87,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(68,100.0,200,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(69,100.0,200,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(70,100.0,200,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(71,100.0,30,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(72,100.0,200,19,19,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(73,100.0,200,127,19,0,0,0,0,108);
INSERT INTO rate_blocking VALUES(74,100.0,200,106,21,0,0,0,0,85);
INSERT INTO rate_blocking VALUES(75,100.0,200,26,26,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(76,100.0,200,80,80,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(77,100.0,200,83,83,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(78,100.0,200,85,85,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(79,100.0,200,80,80,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(80,100.0,200,7,7,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(81,100.0,200,7,7,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(82,100.0,200,9,9,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(83,100.0,200,9,9,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(84,100.0,200,20,20,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(85,100.0,200,12,12,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(86,100.0,200,15,15,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(87,100.0,200,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(88,100.0,200,0,0,0,0,0,0,0);
INSERT INTO rate_blocking VALUES(89,100.0,200,0,0,0,0,0,0,0);
CREATE TABLE link_utilization ( -- one row a fibre
    run_id INTEGER NOT NULL REFERENCES runs (id),
    fibre INTEGER NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    utilization REAL NOT NULL,
    PRIMARY KEY (run_id, fibre)
) WITHOUT ROWID;
INSERT INTO link_utilization VALUES(1,0,'1','2',0.62965197930063876441);
INSERT INTO link_utilization VALUES(1,1,'1','4',0.50246428040851998098);
INSERT INTO link_utilization VALUES(1,2,'2','3',0.59356090760315516341);
INSERT INTO link_utilization VALUES(1,3,'3','4',0.40783853082799798039);
INSERT INTO link_utilization VALUES(2,0,'1','2',0.56261954463996133313);
INSERT INTO link_utilization VALUES(2,1,'1','4',0.50632334728172401216);
INSERT INTO link_utilization VALUES(2,2,'2','3',0.53289529789720591068);
INSERT INTO link_utilization VALUES(2,3,'3','4',0.50515155402210720758);
INSERT INTO link_utilization VALUES(3,0,'1','2',0.56261954463996133313);
INSERT INTO link_utilization VALUES(3,1,'1','4',0.50632334728172401216);
INSERT INTO link_utilization VALUES(3,2,'2','3',0.53289529789720591068);
INSERT INTO link_utilization VALUES(3,3,'3','4',0.50515155402210720758);
INSERT INTO link_utilization VALUES(4,0,'1','2',0.58266700912367130893);
INSERT INTO link_utilization VALUES(4,1,'1','4',0.52077147585544758534);
INSERT INTO link_utilization VALUES(4,2,'2','3',0.53101953976004589996);
INSERT INTO link_utilization VALUES(4,3,'3','4',0.51774791460461833114);
INSERT INTO link_utilization VALUES(5,0,'1','2',0.55374178562387277313);
INSERT INTO link_utilization VALUES(5,1,'1','4',0.51437224422692662262);
INSERT INTO link_utilization VALUES(5,2,'2','3',0.51778067357469337306);
INSERT INTO link_utilization VALUES(5,3,'3','4',0.5224670701463530742);
INSERT INTO link_utilization VALUES(6,0,'1','2',0.63414805213667546635);
INSERT INTO link_utilization VALUES(6,1,'1','4',0.49313390041086402337);
INSERT INTO link_utilization VALUES(6,2,'2','3',0.53057017876028733649);
INSERT INTO link_utilization VALUES(6,3,'3','4',0.42803935327408326738);
INSERT INTO link_utilization VALUES(7,0,'1','2',0.57420825996064661644);
INSERT INTO link_utilization VALUES(7,1,'1','4',0.50615464057289960564);
INSERT INTO link_utilization VALUES(7,2,'2','3',0.51892075062047593458);
INSERT INTO link_utilization VALUES(7,3,'3','4',0.57116667301910239995);
INSERT INTO link_utilization VALUES(8,0,'1','2',0.57420825996064661644);
INSERT INTO link_utilization VALUES(8,1,'1','4',0.50615464057289960564);
INSERT INTO link_utilization VALUES(8,2,'2','3',0.51892075062047593458);
INSERT INTO link_utilization VALUES(8,3,'3','4',0.57116667301910239995);
INSERT INTO link_utilization VALUES(9,0,'1','2',0.53764402242811681897);
INSERT INTO link_utilization VALUES(9,1,'1','4',0.47821554359114876175);
INSERT INTO link_utilization VALUES(9,2,'2','3',0.4934858468051988023);
INSERT INTO link_utilization VALUES(9,3,'3','4',0.50241370011056263322);
INSERT INTO link_utilization VALUES(10,0,'1','2',0.51883379090366232855);
INSERT INTO link_utilization VALUES(10,1,'1','4',0.49604823057174218803);
INSERT INTO link_utilization VALUES(10,2,'2','3',0.49843610681297179088);
INSERT INTO link_utilization VALUES(10,3,'3','4',0.53878527627439776193);
INSERT INTO link_utilization VALUES(11,0,'1','2',0.66965931742777839996);
INSERT INTO link_utilization VALUES(11,1,'2','1',0.7769708024997242779);
INSERT INTO link_utilization VALUES(11,2,'1','4',0.61483756766652764014);
INSERT INTO link_utilization VALUES(11,3,'4','1',0.39292127079032013181);
INSERT INTO link_utilization VALUES(11,4,'2','3',0.47592476085631202353);
INSERT INTO link_utilization VALUES(11,5,'3','2',0.52523969488510069414);
INSERT INTO link_utilization VALUES(11,6,'3','4',0.28350927684005056139);
INSERT INTO link_utilization VALUES(11,7,'4','3',0.31207187215154902348);
INSERT INTO link_utilization VALUES(12,0,'1','2',0.69425466431136040323);
INSERT INTO link_utilization VALUES(12,1,'2','1',0.72991274390563920526);
INSERT INTO link_utilization VALUES(12,2,'1','3',0.69235880643977421033);
INSERT INTO link_utilization VALUES(12,3,'3','1',0.68957734223418676311);
INSERT INTO link_utilization VALUES(12,4,'2','3',0.64977987022622729629);
INSERT INTO link_utilization VALUES(12,5,'3','2',0.67641010197873185916);
INSERT INTO link_utilization VALUES(13,0,'1','2',0.64585360179313722195);
INSERT INTO link_utilization VALUES(13,1,'2','1',0.68623674267670387028);
INSERT INTO link_utilization VALUES(13,2,'1','3',0.66173102676136341671);
INSERT INTO link_utilization VALUES(13,3,'3','1',0.66504610943157937974);
INSERT INTO link_utilization VALUES(13,4,'2','3',0.68272814791120606248);
INSERT INTO link_utilization VALUES(13,5,'3','2',0.67435481688720178006);
INSERT INTO link_utilization VALUES(14,0,'1','2',0.6464273165693538159);
INSERT INTO link_utilization VALUES(14,1,'2','1',0.69757361706590881311);
INSERT INTO link_utilization VALUES(14,2,'1','3',0.71136541828043919899);
INSERT INTO link_utilization VALUES(14,3,'3','1',0.69652909465459000859);
INSERT INTO link_utilization VALUES(14,4,'2','3',0.7370642791205550548);
INSERT INTO link_utilization VALUES(14,5,'3','2',0.62747674729205682453);
INSERT INTO link_utilization VALUES(15,0,'1','2',0.67615473616247356858);
INSERT INTO link_utilization VALUES(15,1,'2','1',0.63593293240164205926);
INSERT INTO link_utilization VALUES(15,2,'1','3',0.64755454948768287337);
INSERT INTO link_utilization VALUES(15,3,'3','1',0.67590151063721948254);
INSERT INTO link_utilization VALUES(15,4,'2','3',0.72053728852969045615);
INSERT INTO link_utilization VALUES(15,5,'3','2',0.72441722250420037543);
INSERT INTO link_utilization VALUES(16,0,'1','2',0.69989749632646436339);
INSERT INTO link_utilization VALUES(16,1,'2','1',0.72510928379386008213);
INSERT INTO link_utilization VALUES(16,2,'1','3',0.673946391453403848);
INSERT INTO link_utilization VALUES(16,3,'3','1',0.73910546016506473154);
INSERT INTO link_utilization VALUES(16,4,'2','3',0.71631398583997440976);
INSERT INTO link_utilization VALUES(16,5,'3','2',0.72117494832800277393);
INSERT INTO link_utilization VALUES(17,0,'1','2',0.21938602134264550969);
INSERT INTO link_utilization VALUES(17,1,'2','1',0.19283365655099229951);
INSERT INTO link_utilization VALUES(17,2,'1','3',0.25089875008845718973);
INSERT INTO link_utilization VALUES(17,3,'3','1',0.19667277234369043292);
INSERT INTO link_utilization VALUES(17,4,'2','3',0.25520024945425906492);
INSERT INTO link_utilization VALUES(17,5,'3','2',0.22858580213861745544);
INSERT INTO link_utilization VALUES(18,0,'1','2',0.25376386110021498243);
INSERT INTO link_utilization VALUES(18,1,'2','1',0.18807956489907781683);
INSERT INTO link_utilization VALUES(18,2,'1','3',0.23537728473279986851);
INSERT INTO link_utilization VALUES(18,3,'3','1',0.22194102651190825148);
INSERT INTO link_utilization VALUES(18,4,'2','3',0.20608185177957411005);
INSERT INTO link_utilization VALUES(18,5,'3','2',0.23310352296251715675);
INSERT INTO link_utilization VALUES(19,0,'1','2',0.20306699619646276233);
INSERT INTO link_utilization VALUES(19,1,'2','1',0.25278812124849797671);
INSERT INTO link_utilization VALUES(19,2,'1','3',0.18575360975743571145);
INSERT INTO link_utilization VALUES(19,3,'3','1',0.25243760983168767042);
INSERT INTO link_utilization VALUES(19,4,'2','3',0.20945150004608367733);
INSERT INTO link_utilization VALUES(19,5,'3','2',0.21824039361080629917);
INSERT INTO link_utilization VALUES(20,0,'1','2',0.19601633249491368093);
INSERT INTO link_utilization VALUES(20,1,'2','1',0.1872681026737973986);
INSERT INTO link_utilization VALUES(20,2,'1','3',0.2135260979996945474);
INSERT INTO link_utilization VALUES(20,3,'3','1',0.21794678727962002451);
INSERT INTO link_utilization VALUES(20,4,'2','3',0.27385687683076687104);
INSERT INTO link_utilization VALUES(20,5,'3','2',0.20488055599542370766);
INSERT INTO link_utilization VALUES(21,0,'1','2',0.2271978840562756674);
INSERT INTO link_utilization VALUES(21,1,'2','1',0.21871201489094552194);
INSERT INTO link_utilization VALUES(21,2,'1','3',0.25957826025317115581);
INSERT INTO link_utilization VALUES(21,3,'3','1',0.25652012631080378657);
INSERT INTO link_utilization VALUES(21,4,'2','3',0.21650976304433958152);
INSERT INTO link_utilization VALUES(21,5,'3','2',0.24811658279376830327);
INSERT INTO link_utilization VALUES(22,0,'1','2',0.50537964825691283898);
INSERT INTO link_utilization VALUES(22,1,'2','1',0.45530765317190136087);
INSERT INTO link_utilization VALUES(22,2,'1','3',0.5157292352058501228);
INSERT INTO link_utilization VALUES(22,3,'3','1',0.39008229594268373219);
INSERT INTO link_utilization VALUES(22,4,'2','3',0.4114686221674659361);
INSERT INTO link_utilization VALUES(22,5,'3','2',0.45125891247940419503);
INSERT INTO link_utilization VALUES(23,0,'1','2',0.44705202591133208489);
INSERT INTO link_utilization VALUES(23,1,'2','1',0.46730393444025963844);
INSERT INTO link_utilization VALUES(23,2,'1','3',0.38339537204496376698);
INSERT INTO link_utilization VALUES(23,3,'3','1',0.44568142239153551997);
INSERT INTO link_utilization VALUES(23,4,'2','3',0.39839823610851526902);
INSERT INTO link_utilization VALUES(23,5,'3','2',0.49335369350553170963);
INSERT INTO link_utilization VALUES(24,0,'1','2',0.38203597815761475287);
INSERT INTO link_utilization VALUES(24,1,'2','1',0.39860253063386924532);
INSERT INTO link_utilization VALUES(24,2,'1','3',0.40869714744011176321);
INSERT INTO link_utilization VALUES(24,3,'3','1',0.43145885855826515697);
INSERT INTO link_utilization VALUES(24,4,'2','3',0.40399614943389605681);
INSERT INTO link_utilization VALUES(24,5,'3','2',0.40552955386218292321);
INSERT INTO link_utilization VALUES(25,0,'1','2',0.41768154179546673754);
INSERT INTO link_utilization VALUES(25,1,'2','1',0.39796754045857085646);
INSERT INTO link_utilization VALUES(25,2,'1','3',0.41307242286705475597);
INSERT INTO link_utilization VALUES(25,3,'3','1',0.39012095907885563361);
INSERT INTO link_utilization VALUES(25,4,'2','3',0.45417113877573606073);
INSERT INTO link_utilization VALUES(25,5,'3','2',0.36154435966833636806);
INSERT INTO link_utilization VALUES(26,0,'1','2',0.45046291409412625439);
INSERT INTO link_utilization VALUES(26,1,'2','1',0.5116152416476531517);
INSERT INTO link_utilization VALUES(26,2,'1','3',0.56327729424999484209);
INSERT INTO link_utilization VALUES(26,3,'3','1',0.42872510013511100357);
INSERT INTO link_utilization VALUES(26,4,'2','3',0.41749718419363462951);
INSERT INTO link_utilization VALUES(26,5,'3','2',0.46355371659097110992);
INSERT INTO link_utilization VALUES(27,0,'1','2',0.67687341267271872169);
INSERT INTO link_utilization VALUES(27,1,'2','1',0.58676496467956795743);
INSERT INTO link_utilization VALUES(27,2,'1','3',0.62342243023892796038);
INSERT INTO link_utilization VALUES(27,3,'3','1',0.55949972969686423418);
INSERT INTO link_utilization VALUES(27,4,'2','3',0.4996746855307584445);
INSERT INTO link_utilization VALUES(27,5,'3','2',0.57767306854008093619);
INSERT INTO link_utilization VALUES(28,0,'1','2',0.57176500255947149131);
INSERT INTO link_utilization VALUES(28,1,'2','1',0.58248270113429578831);
INSERT INTO link_utilization VALUES(28,2,'1','3',0.55689237937023994273);
INSERT INTO link_utilization VALUES(28,3,'3','1',0.58929795118696526312);
INSERT INTO link_utilization VALUES(28,4,'2','3',0.5635742697071943752);
INSERT INTO link_utilization VALUES(28,5,'3','2',0.55676781762842331158);
INSERT INTO link_utilization VALUES(29,0,'1','2',0.54809229647283896902);
INSERT INTO link_utilization VALUES(29,1,'2','1',0.51879223613574421136);
INSERT INTO link_utilization VALUES(29,2,'1','3',0.55522122353918934578);
INSERT INTO link_utilization VALUES(29,3,'3','1',0.52159574759431148738);
INSERT INTO link_utilization VALUES(29,4,'2','3',0.57209702465365941392);
INSERT INTO link_utilization VALUES(29,5,'3','2',0.54815215784310511448);
INSERT INTO link_utilization VALUES(30,0,'1','2',0.57836414829436366691);
INSERT INTO link_utilization VALUES(30,1,'2','1',0.60639666025118454939);
INSERT INTO link_utilization VALUES(30,2,'1','3',0.64018954629225732766);
INSERT INTO link_utilization VALUES(30,3,'3','1',0.5419034467190402271);
INSERT INTO link_utilization VALUES(30,4,'2','3',0.56122296758785661374);
INSERT INTO link_utilization VALUES(30,5,'3','2',0.46550731392820299259);
INSERT INTO link_utilization VALUES(31,0,'1','2',0.59586713358388532224);
INSERT INTO link_utilization VALUES(31,1,'2','1',0.66479710818381854142);
INSERT INTO link_utilization VALUES(31,2,'1','3',0.6190019446478499665);
INSERT INTO link_utilization VALUES(31,3,'3','1',0.62162122365135141777);
INSERT INTO link_utilization VALUES(31,4,'2','3',0.54798672231243672481);
INSERT INTO link_utilization VALUES(31,5,'3','2',0.60769135705560206606);
INSERT INTO link_utilization VALUES(32,0,'1','2',0.67044346133835130974);
INSERT INTO link_utilization VALUES(32,1,'2','1',0.69407695465811869439);
INSERT INTO link_utilization VALUES(32,2,'1','3',0.66394070734742183237);
INSERT INTO link_utilization VALUES(32,3,'3','1',0.64628592382030436436);
INSERT INTO link_utilization VALUES(32,4,'2','3',0.51802126911654189367);
INSERT INTO link_utilization VALUES(32,5,'3','2',0.62385335795934382385);
INSERT INTO link_utilization VALUES(33,0,'1','2',0.61298730260798084401);
INSERT INTO link_utilization VALUES(33,1,'2','1',0.62137744334397493339);
INSERT INTO link_utilization VALUES(33,2,'1','3',0.59662092183553772084);
INSERT INTO link_utilization VALUES(33,3,'3','1',0.59472592261199086483);
INSERT INTO link_utilization VALUES(33,4,'2','3',0.5967962863312124);
INSERT INTO link_utilization VALUES(33,5,'3','2',0.65472015995913912522);
INSERT INTO link_utilization VALUES(34,0,'1','2',0.61963395236459262171);
INSERT INTO link_utilization VALUES(34,1,'2','1',0.61229097660663500679);
INSERT INTO link_utilization VALUES(34,2,'1','3',0.67030090767401750984);
INSERT INTO link_utilization VALUES(34,3,'3','1',0.59740408134567424269);
INSERT INTO link_utilization VALUES(34,4,'2','3',0.6733341213268954073);
INSERT INTO link_utilization VALUES(34,5,'3','2',0.60332287011177698765);
INSERT INTO link_utilization VALUES(35,0,'1','2',0.59816211910242533811);
INSERT INTO link_utilization VALUES(35,1,'2','1',0.64316327720384502963);
INSERT INTO link_utilization VALUES(35,2,'1','3',0.67766726568923441043);
INSERT INTO link_utilization VALUES(35,3,'3','1',0.6616705736471591992);
INSERT INTO link_utilization VALUES(35,4,'2','3',0.69323959347263131025);
INSERT INTO link_utilization VALUES(35,5,'3','2',0.56883674745493228996);
INSERT INTO link_utilization VALUES(36,0,'1','2',0.70282486033890134713);
INSERT INTO link_utilization VALUES(36,1,'2','1',0.68523369939220479807);
INSERT INTO link_utilization VALUES(36,2,'1','3',0.58427417879360077357);
INSERT INTO link_utilization VALUES(36,3,'3','1',0.6775518253694317039);
INSERT INTO link_utilization VALUES(36,4,'2','3',0.63393927559894891476);
INSERT INTO link_utilization VALUES(36,5,'3','2',0.67751364377438949571);
INSERT INTO link_utilization VALUES(37,0,'1','2',0.68023349119890619274);
INSERT INTO link_utilization VALUES(37,1,'2','1',0.63935266093285858524);
INSERT INTO link_utilization VALUES(37,2,'1','3',0.61135708780574427034);
INSERT INTO link_utilization VALUES(37,3,'3','1',0.61766368037267760371);
INSERT INTO link_utilization VALUES(37,4,'2','3',0.53201335925173010021);
INSERT INTO link_utilization VALUES(37,5,'3','2',0.60328444785897850088);
INSERT INTO link_utilization VALUES(38,0,'1','2',0.6887753161510726807);
INSERT INTO link_utilization VALUES(38,1,'2','1',0.72178888769630500377);
INSERT INTO link_utilization VALUES(38,2,'1','3',0.65036618730918582809);
INSERT INTO link_utilization VALUES(38,3,'3','1',0.65913021676958605254);
INSERT INTO link_utilization VALUES(38,4,'2','3',0.55766739128082654097);
INSERT INTO link_utilization VALUES(38,5,'3','2',0.65930036604065023198);
INSERT INTO link_utilization VALUES(39,0,'1','2',0.63055264033753166685);
INSERT INTO link_utilization VALUES(39,1,'2','1',0.75265896290172795701);
INSERT INTO link_utilization VALUES(39,2,'1','3',0.69696504369749390228);
INSERT INTO link_utilization VALUES(39,3,'3','1',0.66328988570240265953);
INSERT INTO link_utilization VALUES(39,4,'2','3',0.57080449676305100581);
INSERT INTO link_utilization VALUES(39,5,'3','2',0.65900521145403967437);
INSERT INTO link_utilization VALUES(40,0,'1','2',0.70486673820330625339);
INSERT INTO link_utilization VALUES(40,1,'2','1',0.730282423697457439);
INSERT INTO link_utilization VALUES(40,2,'1','3',0.67428042859359682559);
INSERT INTO link_utilization VALUES(40,3,'3','1',0.67607681966590549293);
INSERT INTO link_utilization VALUES(40,4,'2','3',0.6546890437789731898);
INSERT INTO link_utilization VALUES(40,5,'3','2',0.64013639436858271736);
INSERT INTO link_utilization VALUES(41,0,'1','2',0.6995920002943157856);
INSERT INTO link_utilization VALUES(41,1,'2','1',0.7514046321001671691);
INSERT INTO link_utilization VALUES(41,2,'1','3',0.67327369702582051669);
INSERT INTO link_utilization VALUES(41,3,'3','1',0.7122477467773750126);
INSERT INTO link_utilization VALUES(41,4,'2','3',0.6602425517973625757);
INSERT INTO link_utilization VALUES(41,5,'3','2',0.73998762845424703726);
INSERT INTO link_utilization VALUES(42,0,'1','2',0.56719410989694341029);
INSERT INTO link_utilization VALUES(42,1,'2','1',0.62147580818722170103);
INSERT INTO link_utilization VALUES(42,2,'1','3',0.60339617796188926845);
INSERT INTO link_utilization VALUES(42,3,'3','1',0.60043770983453148559);
INSERT INTO link_utilization VALUES(42,4,'2','3',0.59024457616228309664);
INSERT INTO link_utilization VALUES(42,5,'3','2',0.63683551638489122037);
INSERT INTO link_utilization VALUES(43,0,'1','2',0.63054743000577440081);
INSERT INTO link_utilization VALUES(43,1,'2','1',0.63855842972386867018);
INSERT INTO link_utilization VALUES(43,2,'1','3',0.62603250268682575363);
INSERT INTO link_utilization VALUES(43,3,'3','1',0.62962248759584904522);
INSERT INTO link_utilization VALUES(43,4,'2','3',0.63292669191238637438);
INSERT INTO link_utilization VALUES(43,5,'3','2',0.6697223242307720481);
INSERT INTO link_utilization VALUES(44,0,'1','2',0.63803319153866677737);
INSERT INTO link_utilization VALUES(44,1,'2','1',0.66403974551885847077);
INSERT INTO link_utilization VALUES(44,2,'1','3',0.62671859191113776788);
INSERT INTO link_utilization VALUES(44,3,'3','1',0.65337170728112758943);
INSERT INTO link_utilization VALUES(44,4,'2','3',0.65713741459749186457);
INSERT INTO link_utilization VALUES(44,5,'3','2',0.65068210693187311655);
INSERT INTO link_utilization VALUES(45,0,'1','2',0.63172949965763103286);
INSERT INTO link_utilization VALUES(45,1,'2','1',0.67893816925887440216);
INSERT INTO link_utilization VALUES(45,2,'1','3',0.63916631679389668274);
INSERT INTO link_utilization VALUES(45,3,'3','1',0.65811655204390262507);
INSERT INTO link_utilization VALUES(45,4,'2','3',0.6786319180566313669);
INSERT INTO link_utilization VALUES(45,5,'3','2',0.66890361755859395476);
INSERT INTO link_utilization VALUES(46,0,'1','2',0.70082017035872645749);
INSERT INTO link_utilization VALUES(46,1,'2','1',0.7255407048547432014);
INSERT INTO link_utilization VALUES(46,2,'1','3',0.7029323777177948207);
INSERT INTO link_utilization VALUES(46,3,'3','1',0.68287434859848983315);
INSERT INTO link_utilization VALUES(46,4,'2','3',0.71174667082297204956);
INSERT INTO link_utilization VALUES(46,5,'3','2',0.67060289957246221881);
INSERT INTO link_utilization VALUES(47,0,'1','2',0.61987086264986079875);
INSERT INTO link_utilization VALUES(47,1,'2','1',0.58818549715077694806);
INSERT INTO link_utilization VALUES(47,2,'1','3',0.64458888269236169765);
INSERT INTO link_utilization VALUES(47,3,'3','1',0.56673413553973372991);
INSERT INTO link_utilization VALUES(47,4,'2','3',0.62655186310428678808);
INSERT INTO link_utilization VALUES(47,5,'3','2',0.56106569841937647957);
INSERT INTO link_utilization VALUES(48,0,'1','2',0.61951914649967509962);
INSERT INTO link_utilization VALUES(48,1,'2','1',0.62575580816625586688);
INSERT INTO link_utilization VALUES(48,2,'1','3',0.67588570798733482725);
INSERT INTO link_utilization VALUES(48,3,'3','1',0.60967680052056127948);
INSERT INTO link_utilization VALUES(48,4,'2','3',0.67668188305508258917);
INSERT INTO link_utilization VALUES(48,5,'3','2',0.58781585721832652069);
INSERT INTO link_utilization VALUES(49,0,'1','2',0.61153695080500092284);
INSERT INTO link_utilization VALUES(49,1,'2','1',0.6645638160671456518);
INSERT INTO link_utilization VALUES(49,2,'1','3',0.6833867393766799303);
INSERT INTO link_utilization VALUES(49,3,'3','1',0.63925336339177118993);
INSERT INTO link_utilization VALUES(49,4,'2','3',0.69403621852441654827);
INSERT INTO link_utilization VALUES(49,5,'3','2',0.65628345699585743933);
INSERT INTO link_utilization VALUES(50,0,'1','2',0.6288861034103533365);
INSERT INTO link_utilization VALUES(50,1,'2','1',0.71127458303362034452);
INSERT INTO link_utilization VALUES(50,2,'1','3',0.71032522266055642123);
INSERT INTO link_utilization VALUES(50,3,'3','1',0.70990503858391706959);
INSERT INTO link_utilization VALUES(50,4,'2','3',0.73045879479671083078);
INSERT INTO link_utilization VALUES(50,5,'3','2',0.63659677104244805079);
INSERT INTO link_utilization VALUES(51,0,'1','2',0.66707599896335201261);
INSERT INTO link_utilization VALUES(51,1,'2','1',0.72478029886628603239);
INSERT INTO link_utilization VALUES(51,2,'1','3',0.72498388795169244058);
INSERT INTO link_utilization VALUES(51,3,'3','1',0.69769354409803774341);
INSERT INTO link_utilization VALUES(51,4,'2','3',0.74113833435563480911);
INSERT INTO link_utilization VALUES(51,5,'3','2',0.6572518102242165261);
INSERT INTO link_utilization VALUES(52,0,'1','2',0.56761790683443558158);
INSERT INTO link_utilization VALUES(52,1,'2','1',0.61017073321164871924);
INSERT INTO link_utilization VALUES(52,2,'1','3',0.64571207615775039201);
INSERT INTO link_utilization VALUES(52,3,'3','1',0.64856480058132170984);
INSERT INTO link_utilization VALUES(52,4,'2','3',0.67497362403915750483);
INSERT INTO link_utilization VALUES(52,5,'3','2',0.53611753815694296321);
INSERT INTO link_utilization VALUES(53,0,'1','2',0.60802637217625066234);
INSERT INTO link_utilization VALUES(53,1,'2','1',0.63730240294016560209);
INSERT INTO link_utilization VALUES(53,2,'1','3',0.67343784749000357159);
INSERT INTO link_utilization VALUES(53,3,'3','1',0.67180005329632797028);
INSERT INTO link_utilization VALUES(53,4,'2','3',0.70891418017208174262);
INSERT INTO link_utilization VALUES(53,5,'3','2',0.58641681092129727126);
INSERT INTO link_utilization VALUES(54,0,'1','2',0.64777438908317408472);
INSERT INTO link_utilization VALUES(54,1,'2','1',0.64537400073658013344);
INSERT INTO link_utilization VALUES(54,2,'1','3',0.69932165973233617606);
INSERT INTO link_utilization VALUES(54,3,'3','1',0.65210199950839120575);
INSERT INTO link_utilization VALUES(54,4,'2','3',0.72121162559875373609);
INSERT INTO link_utilization VALUES(54,5,'3','2',0.66556695078326044701);
INSERT INTO link_utilization VALUES(55,0,'1','2',0.71170548204394978863);
INSERT INTO link_utilization VALUES(55,1,'2','1',0.64908543182615596744);
INSERT INTO link_utilization VALUES(55,2,'1','3',0.6819203936115779685);
INSERT INTO link_utilization VALUES(55,3,'3','1',0.71989885483677296118);
INSERT INTO link_utilization VALUES(55,4,'2','3',0.70957302109202635698);
INSERT INTO link_utilization VALUES(55,5,'3','2',0.7121578880375752929);
INSERT INTO link_utilization VALUES(56,0,'1','2',0.65532994236518393726);
INSERT INTO link_utilization VALUES(56,1,'2','1',0.64342484275496514278);
INSERT INTO link_utilization VALUES(56,2,'1','3',0.69116818477120189889);
INSERT INTO link_utilization VALUES(56,3,'3','1',0.71508632547813810731);
INSERT INTO link_utilization VALUES(56,4,'2','3',0.68630064558351466796);
INSERT INTO link_utilization VALUES(56,5,'3','2',0.74045040795348970874);
INSERT INTO link_utilization VALUES(57,0,'1','2',0.63232784780811024383);
INSERT INTO link_utilization VALUES(57,1,'2','1',0.68774514801244002182);
INSERT INTO link_utilization VALUES(57,2,'1','3',0.59843475920996747063);
INSERT INTO link_utilization VALUES(57,3,'3','1',0.65516272651060214471);
INSERT INTO link_utilization VALUES(57,4,'2','3',0.59587516292218223323);
INSERT INTO link_utilization VALUES(57,5,'3','2',0.63692060169949027415);
INSERT INTO link_utilization VALUES(58,0,'1','2',0.68919207100966028978);
INSERT INTO link_utilization VALUES(58,1,'2','1',0.68538463732684129503);
INSERT INTO link_utilization VALUES(58,2,'1','3',0.60284923579006766125);
INSERT INTO link_utilization VALUES(58,3,'3','1',0.68901992024970093453);
INSERT INTO link_utilization VALUES(58,4,'2','3',0.6390331056673825838);
INSERT INTO link_utilization VALUES(58,5,'3','2',0.66571651887596028362);
INSERT INTO link_utilization VALUES(59,0,'1','2',0.69777969985626497884);
INSERT INTO link_utilization VALUES(59,1,'2','1',0.69799128477758864974);
INSERT INTO link_utilization VALUES(59,2,'1','3',0.63645534720468877054);
INSERT INTO link_utilization VALUES(59,3,'3','1',0.7214447780987089942);
INSERT INTO link_utilization VALUES(59,4,'2','3',0.63909012987959878948);
INSERT INTO link_utilization VALUES(59,5,'3','2',0.6771407387307150083);
INSERT INTO link_utilization VALUES(60,0,'1','2',0.71262140909466131777);
INSERT INTO link_utilization VALUES(60,1,'2','1',0.7075953344304505288);
INSERT INTO link_utilization VALUES(60,2,'1','3',0.68815757995338744379);
INSERT INTO link_utilization VALUES(60,3,'3','1',0.7032198087058104674);
INSERT INTO link_utilization VALUES(60,4,'2','3',0.666231380661253203);
INSERT INTO link_utilization VALUES(60,5,'3','2',0.70684700307959935638);
INSERT INTO link_utilization VALUES(61,0,'1','2',0.66843035473210155039);
INSERT INTO link_utilization VALUES(61,1,'2','1',0.73333945155159074857);
INSERT INTO link_utilization VALUES(61,2,'1','3',0.69380220280340743066);
INSERT INTO link_utilization VALUES(61,3,'3','1',0.75803505809279569938);
INSERT INTO link_utilization VALUES(61,4,'2','3',0.67537265190216233534);
INSERT INTO link_utilization VALUES(61,5,'3','2',0.73271432902045863233);
INSERT INTO link_utilization VALUES(62,0,'1','2',0.91158698333253573853);
INSERT INTO link_utilization VALUES(62,1,'2','1',0.90853139892710976788);
INSERT INTO link_utilization VALUES(62,2,'1','3',0.89388028809115882555);
INSERT INTO link_utilization VALUES(62,3,'3','1',0.88956715364251759403);
INSERT INTO link_utilization VALUES(62,4,'2','3',0.88762297718075733321);
INSERT INTO link_utilization VALUES(62,5,'3','2',0.91448488250391390952);
INSERT INTO link_utilization VALUES(63,0,'1','2',0.91158698333253573853);
INSERT INTO link_utilization VALUES(63,1,'2','1',0.90853139892710976788);
INSERT INTO link_utilization VALUES(63,2,'1','3',0.89388028809115882555);
INSERT INTO link_utilization VALUES(63,3,'3','1',0.88956715364251759403);
INSERT INTO link_utilization VALUES(63,4,'2','3',0.88762297718075733321);
INSERT INTO link_utilization VALUES(63,5,'3','2',0.91448488250391390952);
INSERT INTO link_utilization VALUES(64,0,'1','2',0.91158698333253573853);
INSERT INTO link_utilization VALUES(64,1,'2','1',0.90853139892710976788);
INSERT INTO link_utilization VALUES(64,2,'1','3',0.89388028809115882555);
INSERT INTO link_utilization VALUES(64,3,'3','1',0.88956715364251759403);
INSERT INTO link_utilization VALUES(64,4,'2','3',0.88762297718075733321);
INSERT INTO link_utilization VALUES(64,5,'3','2',0.91448488250391390952);
INSERT INTO link_utilization VALUES(65,0,'1','2',0.91158698333253573853);
INSERT INTO link_utilization VALUES(65,1,'2','1',0.90853139892710976788);
INSERT INTO link_utilization VALUES(65,2,'1','3',0.89388028809115882555);
INSERT INTO link_utilization VALUES(65,3,'3','1',0.88956715364251759403);
INSERT INTO link_utilization VALUES(65,4,'2','3',0.88762297718075733321);
INSERT INTO link_utilization VALUES(65,5,'3','2',0.91448488250391390952);
INSERT INTO link_utilization VALUES(66,0,'1','2',0.91158698333253573853);
INSERT INTO link_utilization VALUES(66,1,'2','1',0.90853139892710976788);
INSERT INTO link_utilization VALUES(66,2,'1','3',0.89388028809115882555);
INSERT INTO link_utilization VALUES(66,3,'3','1',0.88956715364251759403);
INSERT INTO link_utilization VALUES(66,4,'2','3',0.88762297718075733321);
INSERT INTO link_utilization VALUES(66,5,'3','2',0.91448488250391390952);
INSERT INTO link_utilization VALUES(67,0,'1','2',0.91158698333253573853);
INSERT INTO link_utilization VALUES(67,1,'2','1',0.90853139892710976788);
INSERT INTO link_utilization VALUES(67,2,'1','3',0.89388028809115882555);
INSERT INTO link_utilization VALUES(67,3,'3','1',0.88956715364251759403);
INSERT INTO link_utilization VALUES(67,4,'2','3',0.88762297718075733321);
INSERT INTO link_utilization VALUES(67,5,'3','2',0.91448488250391390952);
INSERT INTO link_utilization VALUES(68,0,'1','2',0.15302225291116486327);
INSERT INTO link_utilization VALUES(68,1,'2','1',0.16051898749845777691);
INSERT INTO link_utilization VALUES(68,2,'1','3',0.1848928550165586937);
INSERT INTO link_utilization VALUES(68,3,'3','1',0.18445685115963977862);
INSERT INTO link_utilization VALUES(68,4,'2','3',0.17862708816854847015);
INSERT INTO link_utilization VALUES(68,5,'3','2',0.13546100222853180161);
INSERT INTO link_utilization VALUES(69,0,'1','2',0.15302225291116486327);
INSERT INTO link_utilization VALUES(69,1,'2','1',0.16051898749845777691);
INSERT INTO link_utilization VALUES(69,2,'1','3',0.1848928550165586937);
INSERT INTO link_utilization VALUES(69,3,'3','1',0.18445685115963977862);
INSERT INTO link_utilization VALUES(69,4,'2','3',0.17862708816854847015);
INSERT INTO link_utilization VALUES(69,5,'3','2',0.13546100222853180161);
INSERT INTO link_utilization VALUES(70,0,'1','2',0.15302225291116486327);
INSERT INTO link_utilization VALUES(70,1,'2','1',0.16051898749845777691);
INSERT INTO link_utilization VALUES(70,2,'1','3',0.1848928550165586937);
INSERT INTO link_utilization VALUES(70,3,'3','1',0.18445685115963977862);
INSERT INTO link_utilization VALUES(70,4,'2','3',0.17862708816854847015);
INSERT INTO link_utilization VALUES(70,5,'3','2',0.13546100222853180161);
INSERT INTO link_utilization VALUES(71,0,'1','2',0.1846439568436899492);
INSERT INTO link_utilization VALUES(71,1,'2','1',0.0);
INSERT INTO link_utilization VALUES(71,2,'1','3',0.0);
INSERT INTO link_utilization VALUES(71,3,'3','1',0.0);
INSERT INTO link_utilization VALUES(71,4,'1','8',0.12292132363535469841);
INSERT INTO link_utilization VALUES(71,5,'8','1',0.19357323837850673453);
INSERT INTO link_utilization VALUES(71,6,'2','3',0.0085307293027730660833);
INSERT INTO link_utilization VALUES(71,7,'3','2',0.07357457121662004662);
INSERT INTO link_utilization VALUES(71,8,'2','4',0.44571925246065646764);
INSERT INTO link_utilization VALUES(71,9,'4','2',0.18710283969295610217);
INSERT INTO link_utilization VALUES(71,10,'3','6',0.063153048463810021462);
INSERT INTO link_utilization VALUES(71,11,'6','3',0.0);
INSERT INTO link_utilization VALUES(71,12,'4','5',0.43946828408389498887);
INSERT INTO link_utilization VALUES(71,13,'5','4',0.1809527764686781337);
INSERT INTO link_utilization VALUES(71,14,'4','11',0.10135784510163579896);
INSERT INTO link_utilization VALUES(71,15,'11','4',0.13190950442406473852);
INSERT INTO link_utilization VALUES(71,16,'5','6',0.020353414431415008112);
INSERT INTO link_utilization VALUES(71,17,'6','5',0.05225753728769967632);
INSERT INTO link_utilization VALUES(71,18,'5','7',0.61796034175788994158);
INSERT INTO link_utilization VALUES(71,19,'7','5',0.11232854771850936392);
INSERT INTO link_utilization VALUES(71,20,'6','10',0.073544904207048067412);
INSERT INTO link_utilization VALUES(71,21,'10','6',0.033572755446933083556);
INSERT INTO link_utilization VALUES(71,22,'6','14',0.13199921815463994123);
INSERT INTO link_utilization VALUES(71,23,'14','6',0.11428996288471142406);
INSERT INTO link_utilization VALUES(71,24,'7','8',0.43895128986938108939);
INSERT INTO link_utilization VALUES(71,25,'8','7',0.082853414431415015051);
INSERT INTO link_utilization VALUES(71,26,'7','10',0.057891410531808018546);
INSERT INTO link_utilization VALUES(71,27,'10','7',0.0095895149170559194212);
INSERT INTO link_utilization VALUES(71,28,'8','9',0.49478868798257785721);
INSERT INTO link_utilization VALUES(71,29,'9','8',0.21449220202110216848);
INSERT INTO link_utilization VALUES(71,30,'9','10',0.013067333651813005032);
INSERT INTO link_utilization VALUES(71,31,'10','9',0.12618475511546803358);
INSERT INTO link_utilization VALUES(71,32,'9','12',0.19298548326618730763);
INSERT INTO link_utilization VALUES(71,33,'12','9',0.0);
INSERT INTO link_utilization VALUES(71,34,'9','13',0.17089184317709094074);
INSERT INTO link_utilization VALUES(71,35,'13','9',0.11653996873471714201);
INSERT INTO link_utilization VALUES(71,36,'11','12',0.12949876210053290481);
INSERT INTO link_utilization VALUES(71,37,'12','11',0.29171438760256407363);
INSERT INTO link_utilization VALUES(71,38,'11','13',0.0625);
INSERT INTO link_utilization VALUES(71,39,'13','11',0.11607211039018301701);
INSERT INTO link_utilization VALUES(71,40,'12','14',0.29485689376698676067);
INSERT INTO link_utilization VALUES(71,41,'14','12',0.16129198042560849435);
INSERT INTO link_utilization VALUES(71,42,'13','14',0.11513985090841996616);
INSERT INTO link_utilization VALUES(71,43,'14','13',0.23231604454863788444);
INSERT INTO link_utilization VALUES(72,0,'1','2',0.34080526453228621175);
INSERT INTO link_utilization VALUES(72,1,'2','1',0.44540247907189389753);
INSERT INTO link_utilization VALUES(72,2,'1','3',0.43243500725535677364);
INSERT INTO link_utilization VALUES(72,3,'3','1',0.32093158430124568702);
INSERT INTO link_utilization VALUES(72,4,'2','3',0.34316663857730761444);
INSERT INTO link_utilization VALUES(72,5,'3','2',0.30570176788530778466);
INSERT INTO link_utilization VALUES(73,0,'1','2',0.40581771576897807118);
INSERT INTO link_utilization VALUES(73,1,'2','1',0.3773506142489317372);
INSERT INTO link_utilization VALUES(73,2,'1','3',0.43011011489774281235);
INSERT INTO link_utilization VALUES(73,3,'3','1',0.35305821512016705154);
INSERT INTO link_utilization VALUES(73,4,'2','3',0.38194242820477053435);
INSERT INTO link_utilization VALUES(73,5,'3','2',0.40122590181313921853);
INSERT INTO link_utilization VALUES(74,0,'1','2',0.43098041103303286192);
INSERT INTO link_utilization VALUES(74,1,'2','1',0.43489828440034056233);
INSERT INTO link_utilization VALUES(74,2,'1','3',0.46450484498181793258);
INSERT INTO link_utilization VALUES(74,3,'3','1',0.35683196873514866354);
INSERT INTO link_utilization VALUES(74,4,'2','3',0.43840748203552248885);
INSERT INTO link_utilization VALUES(74,5,'3','2',0.37411456696066186511);
INSERT INTO link_utilization VALUES(75,0,'1','2',0.36198408587690489301);
INSERT INTO link_utilization VALUES(75,1,'2','1',0.40768613762963662461);
INSERT INTO link_utilization VALUES(75,2,'1','3',0.3965303323910691069);
INSERT INTO link_utilization VALUES(75,3,'3','1',0.33610091197675617813);
INSERT INTO link_utilization VALUES(75,4,'2','3',0.33198647001269954159);
INSERT INTO link_utilization VALUES(75,5,'3','2',0.27252279557426112299);
INSERT INTO link_utilization VALUES(76,0,'1','2',0.75012007284257586903);
INSERT INTO link_utilization VALUES(76,1,'2','1',0.81714956582650444261);
INSERT INTO link_utilization VALUES(76,2,'1','3',0.80152810315961253717);
INSERT INTO link_utilization VALUES(76,3,'3','1',0.82443453897381069328);
INSERT INTO link_utilization VALUES(76,4,'2','3',0.76768015019666802079);
INSERT INTO link_utilization VALUES(76,5,'3','2',0.8127033457870561639);
INSERT INTO link_utilization VALUES(77,0,'1','2',0.77647928781737762804);
INSERT INTO link_utilization VALUES(77,1,'2','1',0.79212910690279647596);
INSERT INTO link_utilization VALUES(77,2,'1','3',0.81947157784942747937);
INSERT INTO link_utilization VALUES(77,3,'3','1',0.81323538463881739346);
INSERT INTO link_utilization VALUES(77,4,'2','3',0.75247019203048959301);
INSERT INTO link_utilization VALUES(77,5,'3','2',0.77032925594068424324);
INSERT INTO link_utilization VALUES(78,0,'1','2',0.79144118676778540955);
INSERT INTO link_utilization VALUES(78,1,'2','1',0.79424585754650367519);
INSERT INTO link_utilization VALUES(78,2,'1','3',0.81947157784942747937);
INSERT INTO link_utilization VALUES(78,3,'3','1',0.80740943041851409578);
INSERT INTO link_utilization VALUES(78,4,'2','3',0.75766342490153748556);
INSERT INTO link_utilization VALUES(78,5,'3','2',0.78208450534564255551);
INSERT INTO link_utilization VALUES(79,0,'1','2',0.7632364087966827526);
INSERT INTO link_utilization VALUES(79,1,'2','1',0.78976489877938949035);
INSERT INTO link_utilization VALUES(79,2,'1','3',0.79986674098005972055);
INSERT INTO link_utilization VALUES(79,3,'3','1',0.82443453897381069328);
INSERT INTO link_utilization VALUES(79,4,'2','3',0.7900243284414396605);
INSERT INTO link_utilization VALUES(79,5,'3','2',0.79213392712422958652);
INSERT INTO link_utilization VALUES(80,0,'1','2',0.39528843962529713884);
INSERT INTO link_utilization VALUES(80,1,'2','1',0.46688763563829205338);
INSERT INTO link_utilization VALUES(80,2,'1','3',0.5462871200097648705);
INSERT INTO link_utilization VALUES(80,3,'3','1',0.48473421628204343969);
INSERT INTO link_utilization VALUES(80,4,'2','3',0.44866054907901381509);
INSERT INTO link_utilization VALUES(80,5,'3','2',0.60754388710132334328);
INSERT INTO link_utilization VALUES(81,0,'1','2',0.39528843962529713884);
INSERT INTO link_utilization VALUES(81,1,'2','1',0.46688763563829205338);
INSERT INTO link_utilization VALUES(81,2,'1','3',0.5462871200097648705);
INSERT INTO link_utilization VALUES(81,3,'3','1',0.48473421628204343969);
INSERT INTO link_utilization VALUES(81,4,'2','3',0.44866054907901381509);
INSERT INTO link_utilization VALUES(81,5,'3','2',0.60754388710132334328);
INSERT INTO link_utilization VALUES(82,0,'1','2',0.53362888350220283317);
INSERT INTO link_utilization VALUES(82,1,'2','1',0.56458251048986995979);
INSERT INTO link_utilization VALUES(82,2,'1','4',0.52531211441319303201);
INSERT INTO link_utilization VALUES(82,3,'4','1',0.48287876889639991251);
INSERT INTO link_utilization VALUES(82,4,'2','3',0.68673785184886593224);
INSERT INTO link_utilization VALUES(82,5,'3','2',0.58247548325436571126);
INSERT INTO link_utilization VALUES(82,6,'3','4',0.52720218994589784777);
INSERT INTO link_utilization VALUES(82,7,'4','3',0.43252768080142317552);
INSERT INTO link_utilization VALUES(83,0,'1','2',0.53362888350220283317);
INSERT INTO link_utilization VALUES(83,1,'2','1',0.56458251048986995979);
INSERT INTO link_utilization VALUES(83,2,'1','4',0.52531211441319303201);
INSERT INTO link_utilization VALUES(83,3,'4','1',0.48287876889639991251);
INSERT INTO link_utilization VALUES(83,4,'2','3',0.68673785184886593224);
INSERT INTO link_utilization VALUES(83,5,'3','2',0.58247548325436571126);
INSERT INTO link_utilization VALUES(83,6,'3','4',0.52720218994589784777);
INSERT INTO link_utilization VALUES(83,7,'4','3',0.43252768080142317552);
INSERT INTO link_utilization VALUES(84,0,'1','2',0.36003990639935384843);
INSERT INTO link_utilization VALUES(84,1,'2','1',0.54983550783855383858);
INSERT INTO link_utilization VALUES(84,2,'1','4',0.65415792617104207007);
INSERT INTO link_utilization VALUES(84,3,'4','1',0.50335012765181585958);
INSERT INTO link_utilization VALUES(84,4,'2','3',0.47305559625563903258);
INSERT INTO link_utilization VALUES(84,5,'3','2',0.4601180167380060082);
INSERT INTO link_utilization VALUES(84,6,'3','4',0.60221550843935223173);
INSERT INTO link_utilization VALUES(84,7,'4','3',0.65028618844600893922);
INSERT INTO link_utilization VALUES(85,0,'1','2',0.41665333508389040817);
INSERT INTO link_utilization VALUES(85,1,'2','1',0.52626215553073396602);
INSERT INTO link_utilization VALUES(85,2,'1','4',0.59743228013335802906);
INSERT INTO link_utilization VALUES(85,3,'4','1',0.48923642435020209262);
INSERT INTO link_utilization VALUES(85,4,'2','3',0.55882586793665833813);
INSERT INTO link_utilization VALUES(85,5,'3','2',0.5634612852340300515);
INSERT INTO link_utilization VALUES(85,6,'3','4',0.57886910937165436674);
INSERT INTO link_utilization VALUES(85,7,'4','3',0.54199025900694353108);
INSERT INTO link_utilization VALUES(86,0,'1','2',0.41530711912058970725);
INSERT INTO link_utilization VALUES(86,1,'2','1',0.57776942744923043271);
INSERT INTO link_utilization VALUES(86,2,'1','4',0.61116433483365451007);
INSERT INTO link_utilization VALUES(86,3,'4','1',0.47610605603615874237);
INSERT INTO link_utilization VALUES(86,4,'2','3',0.58045579524755352984);
INSERT INTO link_utilization VALUES(86,5,'3','2',0.58946163972321197199);
INSERT INTO link_utilization VALUES(86,6,'3','4',0.59184284973975898047);
INSERT INTO link_utilization VALUES(86,7,'4','3',0.58342349025309780952);
INSERT INTO link_utilization VALUES(87,0,'1','2',0.061453205188670832759);
INSERT INTO link_utilization VALUES(87,1,'2','1',0.058696782244428105657);
INSERT INTO link_utilization VALUES(87,2,'1','3',0.072235524527706249098);
INSERT INTO link_utilization VALUES(87,3,'3','1',0.074729480902055972491);
INSERT INTO link_utilization VALUES(87,4,'2','3',0.073129058261680257579);
INSERT INTO link_utilization VALUES(87,5,'3','2',0.048216538442137545084);
INSERT INTO link_utilization VALUES(88,0,'1','2',0.061453205188670832759);
INSERT INTO link_utilization VALUES(88,1,'2','1',0.058696782244428105657);
INSERT INTO link_utilization VALUES(88,2,'1','3',0.072235524527706249098);
INSERT INTO link_utilization VALUES(88,3,'3','1',0.074729480902055972491);
INSERT INTO link_utilization VALUES(88,4,'2','3',0.073129058261680257579);
INSERT INTO link_utilization VALUES(88,5,'3','2',0.048216538442137545084);
INSERT INTO link_utilization VALUES(89,0,'1','2',0.061453205188670832759);
INSERT INTO link_utilization VALUES(89,1,'2','1',0.058696782244428105657);
INSERT INTO link_utilization VALUES(89,2,'1','3',0.072235524527706249098);
INSERT INTO link_utilization VALUES(89,3,'3','1',0.074729480902055972491);
INSERT INTO link_utilization VALUES(89,4,'2','3',0.073129058261680257579);
INSERT INTO link_utilization VALUES(89,5,'3','2',0.048216538442137545084);
CREATE TABLE spectrum ( -- after the last arrival of replication 1
    run_id INTEGER NOT NULL REFERENCES runs (id),
    fibre INTEGER NOT NULL,
    blocks TEXT NOT NULL, -- a JSON array of [first slot, slots]
    PRIMARY KEY (run_id, fibre)
) WITHOUT ROWID;
INSERT INTO spectrum VALUES(1,0,'[[0,3],[3,4],[7,4],[11,4],[15,3],[21,3]]');
INSERT INTO spectrum VALUES(1,1,'[[0,4],[4,4],[10,4],[15,3],[18,3],[21,3],[26,3],[29,3]]');
INSERT INTO spectrum VALUES(1,2,'[[0,3],[3,3],[7,4],[11,4],[15,4],[19,3],[22,4],[26,3],[29,4],[33,3],[36,3]]');
INSERT INTO spectrum VALUES(1,3,'[[0,6],[6,4],[10,4],[15,4],[26,3],[29,3]]');
INSERT INTO spectrum VALUES(2,0,'[[3,4],[13,4],[17,3],[21,3],[31,6]]');
INSERT INTO spectrum VALUES(2,1,'[[0,4],[4,3],[7,4],[11,3],[17,3],[23,4],[27,4],[31,6],[37,3]]');
INSERT INTO spectrum VALUES(2,2,'[[0,3],[3,4],[7,4],[11,4],[17,4],[21,3],[24,3],[27,3],[31,6],[37,3]]');
INSERT INTO spectrum VALUES(2,3,'[[0,3],[4,3],[11,4],[19,4],[23,4],[27,4],[37,3]]');
INSERT INTO spectrum VALUES(3,0,'[[3,4],[13,4],[17,3],[21,3],[31,6]]');
INSERT INTO spectrum VALUES(3,1,'[[0,4],[4,3],[7,4],[11,3],[17,3],[23,4],[27,4],[31,6],[37,3]]');
INSERT INTO spectrum VALUES(3,2,'[[0,3],[3,4],[7,4],[11,4],[17,4],[21,3],[24,3],[27,3],[31,6],[37,3]]');
INSERT INTO spectrum VALUES(3,3,'[[0,3],[4,3],[11,4],[19,4],[23,4],[27,4],[37,3]]');
INSERT INTO spectrum VALUES(4,0,'[[0,4],[6,3],[9,4],[16,4],[21,4],[31,3]]');
INSERT INTO spectrum VALUES(4,1,'[[0,3],[3,3],[6,3],[9,4],[13,3],[16,4],[21,4],[35,4]]');
INSERT INTO spectrum VALUES(4,2,'[[0,3],[3,3],[6,3],[9,4],[13,4],[17,3],[21,4],[25,4],[29,3]]');
INSERT INTO spectrum VALUES(4,3,'[[0,3],[3,3],[13,3],[16,4],[27,6],[35,4]]');
INSERT INTO spectrum VALUES(5,0,'[[0,4],[7,3],[13,4],[20,3],[23,4],[31,4]]');
INSERT INTO spectrum VALUES(5,1,'[[0,4],[4,3],[7,3],[13,4],[17,3],[20,3],[23,4],[35,4]]');
INSERT INTO spectrum VALUES(5,2,'[[0,4],[4,3],[7,3],[13,4],[17,3],[20,3],[23,4],[27,3],[35,4]]');
INSERT INTO spectrum VALUES(5,3,'[[4,3],[7,6],[13,4],[17,3],[20,3],[35,4]]');
INSERT INTO spectrum VALUES(11,0,'[[0,1],[1,1],[2,1],[5,1],[7,1]]');
INSERT INTO spectrum VALUES(11,1,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[7,1]]');
INSERT INTO spectrum VALUES(11,2,'[[2,1],[4,1],[5,1],[7,1]]');
INSERT INTO spectrum VALUES(11,3,'[[0,1],[1,1],[2,1]]');
INSERT INTO spectrum VALUES(11,4,'[[0,1],[1,1],[3,1],[4,1],[7,1]]');
INSERT INTO spectrum VALUES(11,5,'[]');
INSERT INTO spectrum VALUES(11,6,'[[0,1],[1,1],[2,1]]');
INSERT INTO spectrum VALUES(11,7,'[[0,1]]');
INSERT INTO spectrum VALUES(12,0,'[[0,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(12,1,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(12,2,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(12,3,'[[0,3],[6,3],[15,3]]');
INSERT INTO spectrum VALUES(12,4,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(12,5,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(17,0,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(17,1,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(17,2,'[[0,3],[12,3]]');
INSERT INTO spectrum VALUES(17,3,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(17,4,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(17,5,'[]');
INSERT INTO spectrum VALUES(22,0,'[[0,3],[3,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(22,1,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(22,2,'[[0,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(22,3,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(22,4,'[[0,3],[6,3]]');
INSERT INTO spectrum VALUES(22,5,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(27,0,'[[0,3],[3,3],[12,3]]');
INSERT INTO spectrum VALUES(27,1,'[[0,3],[3,3],[9,3]]');
INSERT INTO spectrum VALUES(27,2,'[[0,3],[6,3]]');
INSERT INTO spectrum VALUES(27,3,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(27,4,'[[3,3]]');
INSERT INTO spectrum VALUES(27,5,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(32,0,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(32,1,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(32,2,'[[0,3],[3,3],[6,3],[9,3],[15,3]]');
INSERT INTO spectrum VALUES(32,3,'[[0,3],[3,3],[12,3]]');
INSERT INTO spectrum VALUES(32,4,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(32,5,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(37,0,'[[0,3],[9,3],[15,3]]');
INSERT INTO spectrum VALUES(37,1,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(37,2,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(37,3,'[[0,3],[3,3],[6,3],[9,3],[15,3]]');
INSERT INTO spectrum VALUES(37,4,'[[0,3],[6,3],[9,3],[15,3]]');
INSERT INTO spectrum VALUES(37,5,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(38,0,'[[0,3],[3,3],[6,3],[9,3],[15,3]]');
INSERT INTO spectrum VALUES(38,1,'[[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(38,2,'[[0,3],[3,3],[6,3],[12,3]]');
INSERT INTO spectrum VALUES(38,3,'[[0,3],[6,3],[15,3]]');
INSERT INTO spectrum VALUES(38,4,'[[3,3],[6,3],[9,3],[15,3]]');
INSERT INTO spectrum VALUES(38,5,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(39,0,'[[3,3],[9,3]]');
INSERT INTO spectrum VALUES(39,1,'[[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(39,2,'[[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(39,3,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(39,4,'[[0,3],[6,3],[12,3]]');
INSERT INTO spectrum VALUES(39,5,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(40,0,'[[0,3],[6,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(40,1,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(40,2,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(40,3,'[[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(40,4,'[[0,3],[3,3],[6,3],[12,3]]');
INSERT INTO spectrum VALUES(40,5,'[[0,3],[6,3],[12,3]]');
INSERT INTO spectrum VALUES(41,0,'[[0,3]]');
INSERT INTO spectrum VALUES(41,1,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(41,2,'[[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(41,3,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(41,4,'[[0,3],[3,3],[6,3],[9,3],[12,3],[15,3]]');
INSERT INTO spectrum VALUES(41,5,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(72,0,'[[0,3],[6,3],[12,3]]');
INSERT INTO spectrum VALUES(72,1,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(72,2,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(72,3,'[[0,3],[6,3],[12,3]]');
INSERT INTO spectrum VALUES(72,4,'[[0,3]]');
INSERT INTO spectrum VALUES(72,5,'[[0,3]]');
INSERT INTO spectrum VALUES(73,0,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(73,1,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(73,2,'[[6,3],[12,3]]');
INSERT INTO spectrum VALUES(73,3,'[[0,3],[6,3]]');
INSERT INTO spectrum VALUES(73,4,'[]');
INSERT INTO spectrum VALUES(73,5,'[[0,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(74,0,'[[0,3],[12,3]]');
INSERT INTO spectrum VALUES(74,1,'[[0,3],[6,3]]');
INSERT INTO spectrum VALUES(74,2,'[[0,3],[12,3]]');
INSERT INTO spectrum VALUES(74,3,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(74,4,'[]');
INSERT INTO spectrum VALUES(74,5,'[[0,3],[6,3],[12,3]]');
INSERT INTO spectrum VALUES(75,0,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(75,1,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(75,2,'[]');
INSERT INTO spectrum VALUES(75,3,'[]');
INSERT INTO spectrum VALUES(75,4,'[[0,3],[3,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(75,5,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(76,0,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(76,1,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(76,2,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(76,3,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(76,4,'[[0,3],[3,3],[12,3]]');
INSERT INTO spectrum VALUES(76,5,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(77,0,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(77,1,'[[0,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(77,2,'[[0,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(77,3,'[[0,3],[3,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(77,4,'[[0,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(77,5,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(78,0,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(78,1,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(78,2,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(78,3,'[[0,3],[3,3],[6,3],[12,3]]');
INSERT INTO spectrum VALUES(78,4,'[[0,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(78,5,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(79,0,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(79,1,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(79,2,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(79,3,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(79,4,'[[0,3],[6,3]]');
INSERT INTO spectrum VALUES(79,5,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(80,0,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(80,1,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(80,2,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(80,3,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(80,4,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(80,5,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(81,0,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(81,1,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(81,2,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(81,3,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(81,4,'[[0,3],[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(81,5,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(82,0,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(82,1,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(82,2,'[[3,3],[6,3]]');
INSERT INTO spectrum VALUES(82,3,'[[3,3],[6,3]]');
INSERT INTO spectrum VALUES(82,4,'[[0,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(82,5,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(82,6,'[[0,3],[6,3]]');
INSERT INTO spectrum VALUES(82,7,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(83,0,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(83,1,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(83,2,'[[3,3],[6,3]]');
INSERT INTO spectrum VALUES(83,3,'[[3,3],[6,3]]');
INSERT INTO spectrum VALUES(83,4,'[[0,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(83,5,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(83,6,'[[0,3],[6,3]]');
INSERT INTO spectrum VALUES(83,7,'[[0,3],[3,3],[6,3]]');
INSERT INTO spectrum VALUES(84,0,'[[0,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(84,1,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(84,2,'[[3,3]]');
INSERT INTO spectrum VALUES(84,3,'[[3,3],[6,3]]');
INSERT INTO spectrum VALUES(84,4,'[[0,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(84,5,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(84,6,'[[0,3],[6,3]]');
INSERT INTO spectrum VALUES(84,7,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(85,0,'[[6,3],[9,3]]');
INSERT INTO spectrum VALUES(85,1,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(85,2,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(85,3,'[[3,3],[9,3]]');
INSERT INTO spectrum VALUES(85,4,'[[6,3],[9,3]]');
INSERT INTO spectrum VALUES(85,5,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(85,6,'[[3,3],[9,3]]');
INSERT INTO spectrum VALUES(85,7,'[[0,3],[3,3],[9,3]]');
INSERT INTO spectrum VALUES(86,0,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(86,1,'[[0,3],[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(86,2,'[[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(86,3,'[[6,3],[9,3]]');
INSERT INTO spectrum VALUES(86,4,'[[0,3]]');
INSERT INTO spectrum VALUES(86,5,'[[6,3],[9,3]]');
INSERT INTO spectrum VALUES(86,6,'[[3,3]]');
INSERT INTO spectrum VALUES(86,7,'[[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(87,0,'[[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(87,1,'[[0,3]]');
INSERT INTO spectrum VALUES(87,2,'[[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(87,3,'[[3,3],[6,3]]');
INSERT INTO spectrum VALUES(87,4,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(87,5,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(88,0,'[[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(88,1,'[[0,3]]');
INSERT INTO spectrum VALUES(88,2,'[[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(88,3,'[[3,3],[6,3]]');
INSERT INTO spectrum VALUES(88,4,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(88,5,'[[0,3],[3,3]]');
INSERT INTO spectrum VALUES(89,0,'[[3,3],[6,3],[9,3]]');
INSERT INTO spectrum VALUES(89,1,'[[0,3]]');
INSERT INTO spectrum VALUES(89,2,'[[3,3],[6,3],[9,3],[12,3]]');
INSERT INTO spectrum VALUES(89,3,'[[3,3],[6,3]]');
INSERT INTO spectrum VALUES(89,4,'[[0,3],[9,3]]');
INSERT INTO spectrum VALUES(89,5,'[[0,3],[3,3]]');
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
    compute_ns INTEGER NOT NULL, band TEXT, cores TEXT, modulation TEXT, backup_path TEXT, backup_first_slot INTEGER, backup_slots INTEGER, backup_band TEXT, backup_cores TEXT, moves INTEGER NOT NULL DEFAULT 0, crosstalk_db REAL, snr_db REAL,
    PRIMARY KEY (run_id, seq)
) WITHOUT ROWID;
INSERT INTO requests VALUES(1,0,27.628444627761794549,0.55893371544459602429,'1','4',400.0,'accepted','["1","4"]',7,6,6787,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(1,1,27.773487289161938207,0.56297974665355532408,'2','4',400.0,'accepted','["2","1","4"]',23,6,26,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(1,2,27.838971401974145435,4.0749166492016257734,'4','1',400.0,'accepted','["4","1"]',33,6,26,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(1,3,27.86005878172025163,0.065861703446578975795,'1','2',40.0,'accepted','["1","2"]',0,3,146,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(2,0,27.628444627761794549,0.55893371544459602429,'1','4',400.0,'spectrum',NULL,NULL,6,226,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(2,1,27.773487289161938207,0.56297974665355532408,'2','4',400.0,'accepted','["2","3","4"]',26,6,117,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(2,2,27.838971401974145435,4.0749166492016257734,'4','1',400.0,'accepted','["4","1"]',0,6,86,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(2,3,27.86005878172025163,0.065861703446578975795,'1','2',40.0,'accepted','["1","2"]',0,3,96,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(3,0,27.628444627761794549,0.55893371544459602429,'1','4',400.0,'spectrum',NULL,NULL,6,418,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(3,1,27.773487289161938207,0.56297974665355532408,'2','4',400.0,'accepted','["2","3","4"]',26,6,198,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(3,2,27.838971401974145435,4.0749166492016257734,'4','1',400.0,'accepted','["4","1"]',0,6,177,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(3,3,27.86005878172025163,0.065861703446578975795,'1','2',40.0,'accepted','["1","2"]',0,3,78,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(4,0,27.628444627761794549,0.55893371544459602429,'1','4',400.0,'spectrum',NULL,NULL,6,186,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(4,1,27.773487289161938207,0.56297974665355532408,'2','4',400.0,'accepted','["2","3","4"]',27,6,106,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(4,2,27.838971401974145435,4.0749166492016257734,'4','1',400.0,'accepted','["4","1"]',21,6,76,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(4,3,27.86005878172025163,0.065861703446578975795,'1','2',40.0,'accepted','["1","2"]',3,3,116,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(5,0,27.628444627761794549,0.55893371544459602429,'1','4',400.0,'spectrum',NULL,NULL,6,155,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(5,1,27.773487289161938207,0.56297974665355532408,'2','4',400.0,'accepted','["2","3","4"]',34,6,135,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(5,2,27.838971401974145435,4.0749166492016257734,'4','1',400.0,'accepted','["4","1"]',32,6,105,NULL,NULL,'75 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(5,3,27.86005878172025163,0.065861703446578975795,'1','2',40.0,'accepted','["1","2"]',7,3,85,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(6,0,28.737479205049453411,1.3657039695987189809,'3','4',40.0,'accepted','["3","4"]',7,3,206,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(6,1,28.741888436794180705,0.11645605062511074634,'2','1',40.0,'accepted','["2","1"]',7,3,16,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(6,2,28.812542829075521665,0.22450573224076753042,'4','3',40.0,'accepted','["4","3"]',10,3,6,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(6,3,28.837676489267810354,0.58777481627961336574,'3','1',100.0,'accepted','["3","2","1"]',3,4,16,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(7,0,28.737479205049453411,1.3657039695987189809,'3','4',40.0,'accepted','["3","4"]',3,3,96,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(7,1,28.741888436794180705,0.11645605062511074634,'2','1',40.0,'accepted','["2","1"]',7,3,126,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(7,2,28.812542829075521665,0.22450573224076753042,'4','3',40.0,'accepted','["4","3"]',20,3,76,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(7,3,28.837676489267810354,0.58777481627961336574,'3','1',100.0,'accepted','["3","2","1"]',3,4,116,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(8,0,28.737479205049453411,1.3657039695987189809,'3','4',40.0,'accepted','["3","4"]',3,3,77,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(8,1,28.741888436794180705,0.11645605062511074634,'2','1',40.0,'accepted','["2","1"]',7,3,47,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(8,2,28.812542829075521665,0.22450573224076753042,'4','3',40.0,'accepted','["4","3"]',20,3,47,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(8,3,28.837676489267810354,0.58777481627961336574,'3','1',100.0,'accepted','["3","2","1"]',3,4,87,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(9,0,28.737479205049453411,1.3657039695987189809,'3','4',40.0,'accepted','["3","4"]',24,3,146,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(9,1,28.741888436794180705,0.11645605062511074634,'2','1',40.0,'accepted','["2","1"]',0,3,106,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(9,2,28.812542829075521665,0.22450573224076753042,'4','3',40.0,'accepted','["4","3"]',27,3,76,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(9,3,28.837676489267810354,0.58777481627961336574,'3','1',100.0,'accepted','["3","2","1"]',9,4,127,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(10,0,28.737479205049453411,1.3657039695987189809,'3','4',40.0,'accepted','["3","4"]',27,3,86,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(10,1,28.741888436794180705,0.11645605062511074634,'2','1',40.0,'accepted','["2","1"]',6,3,57,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(10,2,28.812542829075521665,0.22450573224076753042,'4','3',40.0,'accepted','["4","3"]',20,3,106,NULL,NULL,'37.5 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(10,3,28.837676489267810354,0.58777481627961336574,'3','1',100.0,'accepted','["3","2","1"]',16,4,96,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,0,24.819821457902833117,0.57368112585540154135,'2','4',100.0,'accepted','["2","1","4"]',1,1,2860,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,1,24.859141862546660917,0.82328486315844684462,'4','3',100.0,'accepted','["4","3"]',2,1,155,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,2,24.872996766174708227,0.23915339367721477614,'1','3',100.0,'accepted','["1","2","3"]',7,1,125,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,3,24.883548433971213853,0.74899186574192599952,'3','1',100.0,'accepted','["3","2","1"]',2,1,155,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,4,24.907706390568144171,2.0546507387846668635,'2','4',100.0,'ports',NULL,NULL,1,906,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,5,24.908423605046220218,3.2535055656205753571,'1','2',100.0,'accepted','["1","2"]',0,1,85,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,6,24.914478975817988982,2.0079029558416259249,'1','2',100.0,'accepted','["1","2"]',1,1,75,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,7,25.012457593380467812,0.80057355830900656101,'4','2',100.0,'accepted','["4","1","2"]',2,1,126,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,8,25.058682687934634714,0.26237354987200611766,'3','2',100.0,'accepted','["3","2"]',0,1,2299,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,9,25.074964239394027742,1.2076691308003417724,'2','3',100.0,'accepted','["2","3"]',1,1,105,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,10,25.080075594277371209,0.13260589086676305425,'2','3',100.0,'accepted','["2","3"]',2,1,65,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,11,25.090874527173777862,0.017641809701110840874,'3','4',100.0,'accepted','["3","4"]',0,1,75,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,12,25.138241183981200777,0.057736393466391741635,'1','4',100.0,'accepted','["1","4"]',4,1,65,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,13,25.140281318484937855,0.73691093605336333016,'2','4',100.0,'accepted','["2","1","4"]',0,1,1478,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,14,25.146150733152172306,1.5153812522326033374,'4','3',100.0,'accepted','["4","3"]',1,1,86,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,15,25.176697124692147156,3.222345107566458644,'3','1',100.0,'accepted','["3","2","1"]',7,1,85,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,16,25.195712462921445507,0.68986185964836910233,'3','1',100.0,'spectrum',NULL,NULL,1,295,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,17,25.222584030925965237,0.28056014531851525273,'3','2',100.0,'spectrum',NULL,NULL,1,326,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,18,25.226727127101053582,0.09938073765935233339,'2','1',100.0,'spectrum',NULL,NULL,1,295,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,19,25.230194759625003797,0.26817875930336754208,'2','3',100.0,'accepted','["2","3"]',2,1,95,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,20,25.258599910746497129,0.60049427605202221336,'2','4',100.0,'spectrum',NULL,NULL,1,285,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,21,25.259347576244447707,1.6115011784121577864,'1','4',100.0,'accepted','["1","4"]',4,1,85,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,22,25.266824325086187029,0.050788023115627987935,'1','4',100.0,'accepted','["1","4"]',6,1,55,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,23,25.328783542088963542,0.067951997062056387899,'1','3',100.0,'accepted','["1","2","3"]',7,1,95,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,24,25.360588654645734862,0.17357760204380462409,'3','2',100.0,'accepted','["3","2"]',0,1,75,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,25,25.457133277888988943,0.9815477650384598629,'3','2',100.0,'spectrum',NULL,NULL,1,296,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,26,25.587181297382908696,2.1210783483635320401,'4','3',100.0,'accepted','["4","3"]',3,1,95,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,27,25.610941640531176943,0.18579196873075207174,'1','2',100.0,'accepted','["1","2"]',7,1,76,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,28,25.631220471901034585,0.16877395537198972008,'1','3',100.0,'spectrum',NULL,NULL,1,426,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(11,29,25.692270491698717903,0.33391730439928657414,'4','1',100.0,'accepted','["4","1"]',0,1,105,NULL,NULL,'50 GHz',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(62,0,0.39816077347466383162,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,206,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(62,1,0.39853230536849926224,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,85,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(62,2,0.40403383632454192841,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,65,NULL,'[2]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-48.989700043360187462,NULL);
INSERT INTO requests VALUES(62,3,0.40605612582361533258,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',6,3,75,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(62,4,0.41167694405056176609,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',9,3,356,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(62,5,0.44928066824803120082,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,65,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(62,6,0.45003430339087052702,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',6,3,65,NULL,'[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(62,7,0.45493983905471013784,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',9,3,66,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(63,0,0.39816077347466383162,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,226,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(63,1,0.39853230536849926224,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,106,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(63,2,0.40403383632454192841,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,77,NULL,'[2]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-48.989700043360187462,NULL);
INSERT INTO requests VALUES(63,3,0.40605612582361533258,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',6,3,66,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(63,4,0.41167694405056176609,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',9,3,56,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(63,5,0.44928066824803120082,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,147,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(63,6,0.45003430339087052702,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',6,3,106,NULL,'[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(63,7,0.45493983905471013784,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',9,3,106,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(64,0,0.39816077347466383162,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,185,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(64,1,0.39853230536849926224,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,105,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(64,2,0.40403383632454192841,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,125,NULL,'[2]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-48.989700043360187462,NULL);
INSERT INTO requests VALUES(64,3,0.40605612582361533258,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',6,3,76,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(64,4,0.41167694405056176609,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',9,3,85,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(64,5,0.44928066824803120082,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,85,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(64,6,0.45003430339087052702,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',6,3,85,NULL,'[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(64,7,0.45493983905471013784,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',9,3,95,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(65,0,0.39816077347466383162,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,204,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(65,1,0.39853230536849926224,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,94,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(65,2,0.40403383632454192841,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,114,NULL,'[2]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-48.989700043360187462,NULL);
INSERT INTO requests VALUES(65,3,0.40605612582361533258,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',6,3,94,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(65,4,0.41167694405056176609,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',9,3,84,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(65,5,0.44928066824803120082,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,74,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(65,6,0.45003430339087052702,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',6,3,84,NULL,'[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(65,7,0.45493983905471013784,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',9,3,64,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(66,0,0.39816077347466383162,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,146,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(66,1,0.39853230536849926224,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,56,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(66,2,0.40403383632454192841,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,76,NULL,'[2]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-48.989700043360187462,NULL);
INSERT INTO requests VALUES(66,3,0.40605612582361533258,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',6,3,56,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(66,4,0.41167694405056176609,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',9,3,46,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(66,5,0.44928066824803120082,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,56,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(66,6,0.45003430339087052702,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',6,3,67,NULL,'[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(66,7,0.45493983905471013784,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',9,3,56,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(67,0,0.39816077347466383162,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,57,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(67,1,0.39853230536849926224,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,67,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(67,2,0.40403383632454192841,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,76,NULL,'[2]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-48.989700043360187462,NULL);
INSERT INTO requests VALUES(67,3,0.40605612582361533258,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',6,3,56,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(67,4,0.41167694405056176609,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',9,3,56,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(67,5,0.44928066824803120082,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,56,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(67,6,0.45003430339087052702,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',6,3,36,NULL,'[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(67,7,0.45493983905471013784,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',9,3,57,NULL,'[1]','16QAM',NULL,NULL,NULL,NULL,NULL,0,-52.0,NULL);
INSERT INTO requests VALUES(68,0,0.9954019336866597456,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',6,1,136,'C','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(68,1,0.99633076342124837765,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,1,45,'C','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(68,2,1.0100845908113551541,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',1,1,35,'C','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(68,3,1.0151403145590387477,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',1,1,35,'C','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(68,4,1.0291923601264048038,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',0,1,35,'C','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(68,5,1.1232016706200784739,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',0,1,35,'C','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(68,6,1.1250857584771767339,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',3,1,36,'C','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(68,7,1.1373495976367757887,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',0,1,35,'C','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(69,0,0.9954019336866597456,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',6,1,195,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(69,1,0.99633076342124837765,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,1,34,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(69,2,1.0100845908113551541,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',1,1,34,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(69,3,1.0151403145590387477,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',1,1,34,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(69,4,1.0291923601264048038,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',0,1,35,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(69,5,1.1232016706200784739,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',0,1,34,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(69,6,1.1250857584771767339,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',3,1,34,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(69,7,1.1373495976367757887,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',0,1,34,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(70,0,0.9954019336866597456,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',6,1,37,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(70,1,0.99633076342124837765,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,1,37,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(70,2,1.0100845908113551541,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',1,1,37,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(70,3,1.0151403145590387477,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',1,1,37,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(70,4,1.0291923601264048038,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',0,1,37,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(70,5,1.1232016706200784739,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',0,1,27,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(70,6,1.1250857584771767339,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',3,1,37,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(70,7,1.1373495976367757887,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',0,1,37,'S','[0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(71,0,0.6636012891244398304,1.2157372877530490118,'6','9',100.0,'accepted','["6","10","9"]',0,2,196,'C','[0,0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,17.109075050972421649);
INSERT INTO requests VALUES(71,1,0.66422050894749884442,0.83694477458788740786,'12','13',100.0,'accepted','["12","14","13"]',8,2,115,'C','[0,0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,22.97265466110805221);
INSERT INTO requests VALUES(71,2,0.67338972720756995471,0.18635958710968772433,'8','13',100.0,'accepted','["8","9","13"]',12,2,85,'C','[0,0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,19.256164732163455255);
INSERT INTO requests VALUES(71,3,0.67676020970602568382,0.39137435721439051139,'1','4',100.0,'accepted','["1","2","4"]',12,2,75,'C','[0,0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,16.950582367164717112);
INSERT INTO requests VALUES(71,4,0.68612824008426964716,0.012136562749257862395,'12','13',100.0,'accepted','["12","14","13"]',2,2,115,'C','[0,0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,22.934798091256581643);
INSERT INTO requests VALUES(71,5,0.74880111374671876056,1.3144798490029157012,'14','8',100.0,'accepted','["14","13","9","8"]',10,2,75,'C','[0,0,0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,18.762099519548890214);
INSERT INTO requests VALUES(71,6,0.75005717231811763756,0.23582542247057636242,'12','6',100.0,'accepted','["12","14","6"]',2,2,65,'C','[0,0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,15.954451860749493619);
INSERT INTO requests VALUES(71,7,0.75823306509118360008,0.6460329514504079551,'4','9',100.0,'accepted','["4","5","7","8","9"]',18,2,446,'C','[0,0,0,0]','16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,15.14733042897951698);
INSERT INTO requests VALUES(72,0,4.9770096684332978398,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',0,3,257,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(72,1,4.981653817106241,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',3,3,27,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(72,2,5.0504229540567742162,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',6,3,17,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(72,3,5.0757015727951921846,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',0,3,27,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(72,4,5.1459618006320226868,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',6,3,17,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(72,5,5.6160083531003905932,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',6,3,28,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(72,6,5.6254287923858825593,0.23582542247057636242,'3','1',100.0,'accepted','["3","2","1"]',12,3,57,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(72,7,5.6867479881838773891,0.6460329514504079551,'1','3',100.0,'accepted','["1","2","3"]',3,3,27,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(73,0,4.9770096684332978398,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',3,3,187,NULL,NULL,'16QAM','["2","3","1"]',3,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(73,1,4.981653817106241,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',0,3,97,NULL,NULL,'16QAM','["3","1","2"]',0,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(73,2,5.0504229540567742162,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',6,3,78,NULL,NULL,'16QAM','["2","1","3"]',6,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(73,3,5.0757015727951921846,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',3,3,57,NULL,NULL,'16QAM','["1","3","2"]',3,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(73,4,5.1459618006320226868,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',6,3,77,NULL,NULL,'16QAM','["3","1","2"]',6,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(73,5,5.6160083531003905932,1.3144798490029157012,'3','2',100.0,'backup',NULL,NULL,3,177,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(73,6,5.6254287923858825593,0.23582542247057636242,'3','1',100.0,'backup',NULL,NULL,3,137,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(73,7,5.6867479881838773891,0.6460329514504079551,'1','3',100.0,'backup',NULL,NULL,3,108,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(74,0,4.9770096684332978398,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',3,3,186,NULL,NULL,'16QAM','["2","3","1"]',3,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(74,1,4.981653817106241,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',0,3,146,NULL,NULL,'16QAM','["3","1","2"]',3,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(74,2,5.0504229540567742162,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',6,3,146,NULL,NULL,'16QAM','["2","1","3"]',6,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(74,3,5.0757015727951921846,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',0,3,156,NULL,NULL,'16QAM','["1","3","2"]',6,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(74,4,5.1459618006320226868,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',3,3,146,NULL,NULL,'16QAM','["3","1","2"]',6,3,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(74,5,5.6160083531003905932,1.3144798490029157012,'3','2',100.0,'backup',NULL,NULL,3,106,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(74,6,5.6254287923858825593,0.23582542247057636242,'3','1',100.0,'backup',NULL,NULL,3,107,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(74,7,5.6867479881838773891,0.6460329514504079551,'1','3',100.0,'backup',NULL,NULL,3,76,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(75,0,4.9770096684332978398,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',0,3,76,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(75,1,4.981653817106241,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',3,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(75,2,5.0504229540567742162,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',6,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(75,3,5.0757015727951921846,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',0,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(75,4,5.1459618006320226868,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',6,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(75,5,5.6160083531003905932,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(75,6,5.6254287923858825593,0.23582542247057636242,'3','1',100.0,'accepted','["3","2","1"]',12,3,56,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(75,7,5.6867479881838773891,0.6460329514504079551,'1','3',100.0,'accepted','["1","2","3"]',0,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(76,0,1.4931029005299898404,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,797,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(76,1,1.4944961451318727885,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(76,2,1.5151268862170328421,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(76,3,1.5227104718385580106,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',0,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(76,4,1.5437885401896069836,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',3,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(76,5,1.6848025059301174888,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',3,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(76,6,1.6876286377157649898,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',3,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(76,7,1.7060243964551633499,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',3,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(77,0,1.4931029005299898404,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,157,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(77,1,1.4944961451318727885,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(77,2,1.5151268862170328421,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(77,3,1.5227104718385580106,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',3,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(77,4,1.5437885401896069836,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',9,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(77,5,1.6848025059301174888,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(77,6,1.6876286377157649898,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',6,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(77,7,1.7060243964551633499,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',6,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(78,0,1.4931029005299898404,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',9,3,126,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(78,1,1.4944961451318727885,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',6,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(78,2,1.5151268862170328421,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(78,3,1.5227104718385580106,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',0,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(78,4,1.5437885401896069836,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',9,3,36,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(78,5,1.6848025059301174888,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',9,3,36,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(78,6,1.6876286377157649898,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',6,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(78,7,1.7060243964551633499,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',6,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(79,0,1.4931029005299898404,1.2157372877530490118,'2','1',100.0,'accepted','["2","1"]',12,3,45,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,7,NULL,NULL);
INSERT INTO requests VALUES(79,1,1.4944961451318727885,0.83694477458788740786,'3','2',100.0,'accepted','["3","2"]',12,3,35,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(79,2,1.5151268862170328421,0.18635958710968772433,'2','3',100.0,'accepted','["2","3"]',3,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(79,3,1.5227104718385580106,0.39137435721439051139,'1','2',100.0,'accepted','["1","2"]',9,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(79,4,1.5437885401896069836,0.012136562749257862395,'3','2',100.0,'accepted','["3","2"]',3,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(79,5,1.6848025059301174888,1.3144798490029157012,'3','2',100.0,'accepted','["3","2"]',3,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(79,6,1.6876286377157649898,0.23582542247057636242,'3','1',100.0,'accepted','["3","1"]',3,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(79,7,1.7060243964551633499,0.6460329514504079551,'1','3',100.0,'accepted','["1","3"]',6,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(80,0,2.9893890777384459767,0.11624201702581338224,'2','1',100.0,'accepted','["2","3","1"]',9,3,256,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(80,1,2.991532530972111914,0.052157488403080251582,'3','2',100.0,'accepted','["3","2"]',9,3,46,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(80,2,3.0605075448681313687,1.1307629392763260955,'2','3',100.0,'accepted','["2","3"]',6,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(80,3,3.0908418873542320426,0.52458047793736861663,'1','2',100.0,'accepted','["1","2"]',3,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(80,4,3.1876927009480349184,0.55537078215435065065,'3','2',100.0,'accepted','["3","2"]',0,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(80,5,3.5267541765501957407,6.2853192298036022478,'3','2',100.0,'accepted','["3","2"]',3,3,16,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(80,6,3.5314643961929417237,0.68684644762928903638,'3','1',100.0,'accepted','["3","1"]',3,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(80,7,3.5621239940919391386,1.9953957251995573241,'1','3',100.0,'accepted','["1","3"]',3,3,26,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(81,0,2.9893890777384459767,0.11624201702581338224,'2','1',100.0,'accepted','["2","3","1"]',9,3,45,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(81,1,2.991532530972111914,0.052157488403080251582,'3','2',100.0,'accepted','["3","2"]',9,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(81,2,3.0605075448681313687,1.1307629392763260955,'2','3',100.0,'accepted','["2","3"]',6,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(81,3,3.0908418873542320426,0.52458047793736861663,'1','2',100.0,'accepted','["1","2"]',3,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(81,4,3.1876927009480349184,0.55537078215435065065,'3','2',100.0,'accepted','["3","2"]',0,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(81,5,3.5267541765501957407,6.2853192298036022478,'3','2',100.0,'accepted','["3","2"]',3,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(81,6,3.5314643961929417237,0.68684644762928903638,'3','1',100.0,'accepted','["3","1"]',3,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(81,7,3.5621239940919391386,1.9953957251995573241,'1','3',100.0,'accepted','["1","3"]',3,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(82,0,2.9862058010599796809,0.93725679476756418306,'2','3',100.0,'accepted','["2","3"]',0,3,6565,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(82,1,2.988992290263745577,0.67381063430419751991,'4','2',100.0,'accepted','["4","1","2"]',6,3,35,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(82,2,3.0302537724340656843,0.1590127751039502324,'3','1',100.0,'accepted','["3","2","1"]',3,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(82,3,3.0454209436771160213,0.32856179028315796175,'1','2',100.0,'accepted','["1","2"]',0,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(82,4,3.0875770803792139673,0.010485413860413159842,'4','2',100.0,'accepted','["4","1","2"]',9,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(82,5,3.3696050118602349776,1.0007698523617813979,'4','3',100.0,'accepted','["4","3"]',0,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(82,6,3.3752572754315299796,0.2004651676519071668,'4','1',100.0,'accepted','["4","1"]',9,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(82,7,3.4120487929103266999,0.53013738847666680431,'2','1',100.0,'accepted','["2","1"]',0,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(83,0,2.9862058010599796809,0.93725679476756418306,'2','3',100.0,'accepted','["2","3"]',0,3,35,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(83,1,2.988992290263745577,0.67381063430419751991,'4','2',100.0,'accepted','["4","1","2"]',6,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(83,2,3.0302537724340656843,0.1590127751039502324,'3','1',100.0,'accepted','["3","2","1"]',3,3,15,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(83,3,3.0454209436771160213,0.32856179028315796175,'1','2',100.0,'accepted','["1","2"]',0,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(83,4,3.0875770803792139673,0.010485413860413159842,'4','2',100.0,'accepted','["4","1","2"]',9,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(83,5,3.3696050118602349776,1.0007698523617813979,'4','3',100.0,'accepted','["4","3"]',0,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(83,6,3.3752572754315299796,0.2004651676519071668,'4','1',100.0,'accepted','["4","1"]',9,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(83,7,3.4120487929103266999,0.53013738847666680431,'2','1',100.0,'accepted','["2","1"]',0,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(84,0,2.9862058010599796809,0.93725679476756418306,'2','3',100.0,'accepted','["2","3"]',0,3,376,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(84,1,2.988992290263745577,0.67381063430419751991,'4','2',100.0,'accepted','["4","3","2"]',6,3,266,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(84,2,3.0302537724340656843,0.1590127751039502324,'3','1',100.0,'accepted','["3","4","1"]',3,3,316,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(84,3,3.0454209436771160213,0.32856179028315796175,'1','2',100.0,'accepted','["1","2"]',0,3,315,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(84,4,3.0875770803792139673,0.010485413860413159842,'4','2',100.0,'accepted','["4","3","2"]',3,3,245,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(84,5,3.3696050118602349776,1.0007698523617813979,'4','3',100.0,'accepted','["4","3"]',9,3,556,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(84,6,3.3752572754315299796,0.2004651676519071668,'4','1',100.0,'accepted','["4","1"]',3,3,275,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(84,7,3.4120487929103266999,0.53013738847666680431,'2','1',100.0,'accepted','["2","1"]',9,3,295,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(85,0,2.9862058010599796809,0.93725679476756418306,'2','3',100.0,'accepted','["2","3"]',3,3,375,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(85,1,2.988992290263745577,0.67381063430419751991,'4','2',100.0,'accepted','["4","3","2"]',0,3,706,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(85,2,3.0302537724340656843,0.1590127751039502324,'3','1',100.0,'accepted','["3","2","1"]',3,3,816,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(85,3,3.0454209436771160213,0.32856179028315796175,'1','2',100.0,'accepted','["1","2"]',3,3,306,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(85,4,3.0875770803792139673,0.010485413860413159842,'4','2',100.0,'accepted','["4","3","2"]',6,3,536,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(85,5,3.3696050118602349776,1.0007698523617813979,'4','3',100.0,'accepted','["4","3"]',3,3,466,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(85,6,3.3752572754315299796,0.2004651676519071668,'4','1',100.0,'accepted','["4","1"]',6,3,415,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(85,7,3.4120487929103266999,0.53013738847666680431,'2','1',100.0,'accepted','["2","1"]',0,3,405,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(86,0,2.9862058010599796809,0.93725679476756418306,'2','3',100.0,'accepted','["2","3"]',3,3,486,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(86,1,2.988992290263745577,0.67381063430419751991,'4','2',100.0,'accepted','["4","1","2"]',0,3,766,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(86,2,3.0302537724340656843,0.1590127751039502324,'3','1',100.0,'accepted','["3","4","1"]',3,3,696,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(86,3,3.0454209436771160213,0.32856179028315796175,'1','2',100.0,'accepted','["1","2"]',3,3,376,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(86,4,3.0875770803792139673,0.010485413860413159842,'4','2',100.0,'accepted','["4","1","2"]',6,3,616,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(86,5,3.3696050118602349776,1.0007698523617813979,'4','3',100.0,'accepted','["4","3"]',9,3,516,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(86,6,3.3752572754315299796,0.2004651676519071668,'4','1',100.0,'accepted','["4","1"]',3,3,456,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(86,7,3.4120487929103266999,0.53013738847666680431,'2','1',100.0,'accepted','["2","1"]',9,3,385,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(87,0,2.9862058010599796809,0.93725679476756418306,'2','1',100.0,'accepted','["2","1"]',3,3,6994,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(87,1,2.988992290263745577,0.67381063430419751991,'3','2',100.0,'accepted','["3","2"]',3,3,45,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(87,2,3.0302537724340656843,0.1590127751039502324,'2','3',100.0,'accepted','["2","3"]',3,3,14,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(87,3,3.0454209436771160213,0.32856179028315796175,'1','2',100.0,'accepted','["1","2"]',0,3,44,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(87,4,3.0875770803792139673,0.010485413860413159842,'3','2',100.0,'accepted','["3","2"]',9,3,25,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(87,5,3.3696050118602349776,1.0007698523617813979,'3','2',100.0,'accepted','["3","2"]',0,3,54,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(87,6,3.3752572754315299796,0.2004651676519071668,'3','1',100.0,'accepted','["3","1"]',3,3,14,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(87,7,3.4120487929103266999,0.53013738847666680431,'1','3',100.0,'accepted','["1","3"]',0,3,14,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(88,0,2.9862058010599796809,0.93725679476756418306,'2','1',100.0,'accepted','["2","1"]',3,3,33,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(88,1,2.988992290263745577,0.67381063430419751991,'3','2',100.0,'accepted','["3","2"]',3,3,43,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(88,2,3.0302537724340656843,0.1590127751039502324,'2','3',100.0,'accepted','["2","3"]',3,3,23,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(88,3,3.0454209436771160213,0.32856179028315796175,'1','2',100.0,'accepted','["1","2"]',0,3,23,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(88,4,3.0875770803792139673,0.010485413860413159842,'3','2',100.0,'accepted','["3","2"]',9,3,24,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(88,5,3.3696050118602349776,1.0007698523617813979,'3','2',100.0,'accepted','["3","2"]',0,3,13,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(88,6,3.3752572754315299796,0.2004651676519071668,'3','1',100.0,'accepted','["3","1"]',3,3,13,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(88,7,3.4120487929103266999,0.53013738847666680431,'1','3',100.0,'accepted','["1","3"]',0,3,23,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(89,0,2.9862058010599796809,0.93725679476756418306,'2','1',100.0,'accepted','["2","1"]',3,3,645,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(89,1,2.988992290263745577,0.67381063430419751991,'3','2',100.0,'accepted','["3","2"]',3,3,144,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(89,2,3.0302537724340656843,0.1590127751039502324,'2','3',100.0,'accepted','["2","3"]',3,3,135,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(89,3,3.0454209436771160213,0.32856179028315796175,'1','2',100.0,'accepted','["1","2"]',0,3,94,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(89,4,3.0875770803792139673,0.010485413860413159842,'3','2',100.0,'accepted','["3","2"]',9,3,124,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(89,5,3.3696050118602349776,1.0007698523617813979,'3','2',100.0,'accepted','["3","2"]',0,3,104,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(89,6,3.3752572754315299796,0.2004651676519071668,'3','1',100.0,'accepted','["3","1"]',3,3,105,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
INSERT INTO requests VALUES(89,7,3.4120487929103266999,0.53013738847666680431,'1','3',100.0,'accepted','["1","3"]',0,3,94,NULL,NULL,'16QAM',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL);
CREATE TABLE retunings ( -- made for logged requests
    run_id INTEGER NOT NULL REFERENCES runs (id),
    seq INTEGER NOT NULL,
    averted TEXT NOT NULL, -- spectrum or ports
    moved_seq INTEGER NOT NULL, -- the request whose lightpath moved; negative in the warm-up
    from_slot INTEGER NOT NULL,
    to_slot INTEGER NOT NULL,
    PRIMARY KEY (run_id, seq)
) WITHOUT ROWID;
INSERT INTO retunings VALUES(11,0,'ports',-71,1,3);
INSERT INTO retunings VALUES(11,8,'ports',-33,0,6);
INSERT INTO retunings VALUES(11,13,'ports',-6,0,5);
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
    accepted REAL NOT NULL, -- in a run
    accepted_ci95 REAL,
    port_bp REAL NOT NULL,
    port_bp_ci95 REAL,
    ports_in_use REAL,
    ports_in_use_ci95 REAL,
    retunings REAL NOT NULL, -- in a run
    retunings_ci95 REAL,
    precision REAL, -- as asked for
    stopped_by TEXT, -- precision or max_replications, once one has stopped the point
    crosstalk_bp REAL,
    crosstalk_bp_ci95 REAL,
    violated REAL,
    violated_ci95 REAL,
    snr_bp REAL,
    snr_bp_ci95 REAL,
    mean_snr_db REAL,
    mean_snr_db_ci95 REAL,
    mean_margin_db REAL,
    mean_margin_db_ci95 REAL,
    backup_bp REAL,
    backup_bp_ci95 REAL,
    backup_overhead REAL,
    backup_overhead_ci95 REAL,
    cuts REAL,
    cuts_ci95 REAL,
    unavailability REAL,
    unavailability_ci95 REAL,
    interrupted REAL,
    interrupted_ci95 REAL,
    restored REAL,
    restored_ci95 REAL,
    moves REAL,
    moves_ci95 REAL,
    external_fragmentation REAL,
    external_fragmentation_ci95 REAL,
    entropy REAL,
    entropy_ci95 REAL,
    rss_fragmentation REAL,
    rss_fragmentation_ci95 REAL,
    fairness REAL,
    fairness_ci95 REAL,
    PRIMARY KEY (scenario, strategy, load)
);
INSERT INTO summary VALUES('ring-4','ksp-ff',15.0,2,600,54,0.089999999999999996669,0.042354015787251057811,0.11155124193085097505,0.052098762582512676833,0.15758327899427160279,0.0044544725381513699397,0.026572916666666668294,0.089075789452562254,0.52742589784027771315,0.075640375984047825141,33.688333333333332574,163.4229699151079842,273.0,12.706204736175301661,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.33894115454582779412,0.51180865196186831056,0.64557323883188066915,0.01966888194478270263,0.26124444004679131525,0.3347420955774754181,0.99183518286879679415,0.042705194016606898288);
INSERT INTO summary VALUES('ring-4','msp-ff',15.0,2,600,42,0.070000000000000006661,0.12706204736175308322,0.089138736450632694019,0.15295391451202544619,0.12885456763635599886,0.22073025044674660088,0.021427083333333332704,0.013367986232851113495,0.53468000850176533589,0.10079289079706224563,87.868333333333339396,13.405045996664984641,279.0,38.118614208525904984,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.41362114396415394779,0.21802039205927015164,0.73010211177840766971,0.55360511839097270581,0.32018037710115743177,0.16788285898549676344,0.99595287024076573079,0.0066406242732967735858);
INSERT INTO summary VALUES('ring-4','sfps-ff',15.0,2,600,42,0.070000000000000006661,0.12706204736175308322,0.089138736450632694019,0.15295391451202544619,0.12885456763635599886,0.22073025044674660088,0.021427083333333332704,0.013367986232851113495,0.53468000850176533589,0.10079289079706224563,75.276666666666670834,150.90735824997537406,279.0,38.118614208525904984,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.41362114396415394779,0.21802039205927015164,0.73010211177840766971,0.55360511839097270581,0.32018037710115743177,0.16788285898549676344,0.99595287024076573079,0.0066406242732967735858);
INSERT INTO summary VALUES('ring-4','sfps-fs',15.0,2,600,44,0.073333333333333333703,0.042354015787250925972,0.093731537333514747256,0.044768592314285142463,0.13787309900927618988,0.066182325735584079939,0.026177083333333333453,0.0072795964634337585394,0.52049563153485123301,0.22306826636196530611,87.868333333333339396,129.83623539581796535,278.0,12.706204736175301661,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.45370212861570319295,0.011932597411924117727,0.79798794790330207504,0.22788534564460968812,0.35529750487063060937,0.0032678930247772007035,0.99657680236435508547,0.0020507748036671376128);
INSERT INTO summary VALUES('ring-4','sfps-as',15.0,2,600,52,0.086666666666666669627,0.12706204736175308322,0.11088666152659984454,0.11579594447308559634,0.1645695732806068956,0.13153222191560140497,0.026999999999999999694,0.018265169308252011959,0.52005814726682753068,0.089353794344070522348,119.71666666666666855,530.31463167216986677,274.0,38.118614208525904984,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.44580676021254811436,0.37108774509708425393,0.76234221567661797358,0.64378902167370710696,0.34427413595632483378,0.27217919556078190579,0.99212161513147778535,0.040377898671829927368);
INSERT INTO summary VALUES('ring-4 #2','ff',25.0,1,300,35,0.11666666666666666851,NULL,0.11666666666666666851,NULL,0.11666666666666666851,NULL,0.0,NULL,0.50639182038967034404,NULL,343.14999999999997726,NULL,265.0,NULL,0.020000000000000000416,NULL,5.7466666666666670337,NULL,20.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.24570105820105819782,NULL,0.5061292723341311861,NULL,0.17293419197680662269,NULL,0.98327182712745542225,NULL);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',50.0,5,2500,622,0.24879999999999999338,0.028778760901728123178,0.24879999999999999338,0.028778760901728123178,0.24879999999999999338,0.028778760901728123178,0.066119999999999998219,0.0033693889673880026737,0.68735754177232311068,0.01981148585291380923,26.248400000000000175,7.3952564179110229503,375.60000000000002273,14.389380450864063476,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.21825025464731342972,0.031646805478020567647,0.46846758193593013297,0.027970342303633981273,0.15752181252108971021,0.02148091875667955744,0.99552900956375722785,0.0028384497936346790754);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',12.5,5,2500,0,0.0,0.0011975752431599648046,0.0,0.0011975752431599648046,0.0,0.0011975752431599648046,0.0013400000000000000452,0.0012324553333574479047,0.22412639930730826609,0.010297469095613522374,17.964000000000002188,3.7228445385550776869,500.0,0.0,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.072323537369493262616,0.010925987024895299215,0.27826968686427422383,0.03116921284935575756,0.057026642319396261826,0.0079300118673520901546,1.0,0.0);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',25.0,5,2500,62,0.024799999999999999128,0.012735381492622472807,0.024799999999999999128,0.012735381492622472807,0.024799999999999999128,0.012735381492622472807,0.020373333333333333572,0.0033778687522987315729,0.43548068944226026033,0.037099655246260292151,28.596399999999999153,28.131660537539627142,487.60000000000002272,6.3676907463112382146,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.16726727622867326727,0.037437035975120783182,0.4627836466110193947,0.049339325753824256337,0.12616807209317149052,0.02709778501173489007,0.99963877430359182607,0.00025001508841089950269);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',35.355299999999999726,5,2500,225,0.089999999999999996669,0.025567426569772691569,0.089999999999999996669,0.025567426569772691569,0.089999999999999996669,0.025567426569772691569,0.045020000000000004458,0.0088625009164683670598,0.57530628905640679437,0.030507779460414163885,21.188800000000000522,0.2858935063327834869,455.0,12.78371328488633729,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.1934813072956455271,0.024508012586268116544,0.46210333252633151168,0.032037250528274621719,0.14134490887037998163,0.015805583271211943313,0.99864841912133772705,0.0017678794792713365714);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',42.044800000000002171,5,2500,390,0.15599999999999999977,0.021577819729981261021,0.15599999999999999977,0.021577819729981261021,0.15599999999999999977,0.021577819729981261021,0.05578000000000000319,0.0043798464312951304253,0.63580712267324046571,0.021373034260261755679,21.875600000000002154,3.3638492261059407262,422.0,10.788909864990623432,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.2067244397759103458,0.019652840385326896671,0.4699912617513313795,0.022843083671489339964,0.15072723332354126535,0.013452890817090586497,0.997930067521089037,0.0018503880029318779502);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',39.642899999999997363,5,2500,331,0.13239999999999998991,0.03429331204079769102,0.13239999999999998991,0.03429331204079769102,0.13239999999999998991,0.03429331204079769102,0.053406666666666664788,0.0074001160380987533043,0.61333694968496998978,0.016359859942922341802,22.18159999999999954,2.0657471057531391345,433.80000000000001137,17.146656020398836517,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.20796572606315250064,0.011153946987768602674,0.47064248456105073348,0.023065280254733311338,0.15160984628271473306,0.010117978608935407,0.99837946398180277274,0.0013260402973910929893);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',42.699399999999997135,5,2500,413,0.16519999999999998574,0.020672866590910020379,0.16519999999999998574,0.020672866590910020379,0.16519999999999998574,0.020672866590910020379,0.058566666666666669649,0.0051061099297378441733,0.6472288863588693264,0.015165122492693918279,23.753600000000002268,1.428357720665921704,417.39999999999997724,10.33643329545501821,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.21672821969696967614,0.020991781105519417144,0.47482266142451090562,0.022842359302638320234,0.15694507533014614986,0.015235967752123413462,0.99783368573755359953,0.0013011636890367564);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',45.991599999999998259,5,2500,496,0.19840000000000002078,0.019974974106915590471,0.19840000000000002078,0.019974974106915590471,0.19840000000000002078,0.019974974106915590471,0.064019999999999993578,0.0044537310475008615867,0.66378573825954445553,0.01455537887089078039,22.434799999999999187,1.105469572756397012,400.80000000000001137,9.9874870534577855352,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.23690364782276546185,0.023685409416867812121,0.49294575219710978775,0.018977926983438694191,0.17102716346532523261,0.015636876947917984631,0.99688229364868652382,0.0019216410065426860719);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',49.537599999999997633,5,2500,613,0.24520000000000000128,0.035926813445803021385,0.24520000000000000128,0.035926813445803021385,0.24520000000000000128,0.035926813445803021385,0.066606666666666675125,0.0034384354295279120385,0.68440926741927265997,0.019659380288159097882,39.27559999999999718,40.653579373532416239,377.39999999999997726,17.963406722901503087,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.22738290202444613741,0.023773482102469996324,0.4771715938624107034,0.017635559628926877895,0.16325641644290408982,0.015489959313250164715,0.99593093584012482022,0.0033629158802913625483);
INSERT INTO summary VALUES('ring-3 (capacity)','ksp-ff',53.356999999999999316,5,2500,671,0.26840000000000002744,0.018699311406306026728,0.26840000000000002744,0.018699311406306026728,0.26840000000000002744,0.018699311406306026728,0.068006666666666659715,0.0046443508276385820146,0.70125478999475687746,0.01020494045655056213,28.24439999999999884,14.003799065072850993,365.80000000000001136,9.3496557031530080905,0.0,0.0,NULL,NULL,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.2012779714158390576,0.021515935169360525525,0.4469958243424926314,0.012313633011733474478,0.14514559351234790351,0.013785667334665989078,0.99410252024364420542,0.0040167274617583636348);
INSERT INTO summary VALUES('cores crosstalk.check=new','ksp-index',150.0,1,200,87,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.0,NULL,0.90094561394633210227,NULL,136.48500000000001364,NULL,113.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.012345679012345680061,NULL,0.10347504080885941424,NULL,0.0077817633808053253419,NULL,0.99681097754534397914,NULL);
INSERT INTO summary VALUES('cores crosstalk.check=new','ksp-spread',150.0,1,200,87,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.0,NULL,0.90094561394633210227,NULL,132.86000000000001364,NULL,113.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.012345679012345680061,NULL,0.10347504080885941424,NULL,0.0077817633808053253419,NULL,0.99681097754534397914,NULL);
INSERT INTO summary VALUES('cores crosstalk.check=all','ksp-index',150.0,1,200,87,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.0,NULL,0.90094561394633210227,NULL,146.25499999999999545,NULL,113.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.012345679012345680061,NULL,0.10347504080885941424,NULL,0.0077817633808053253419,NULL,0.99681097754534397914,NULL);
INSERT INTO summary VALUES('cores crosstalk.check=all','ksp-spread',150.0,1,200,87,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.0,NULL,0.90094561394633210227,NULL,268.910000000000025,NULL,113.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.012345679012345680061,NULL,0.10347504080885941424,NULL,0.0077817633808053253419,NULL,0.99681097754534397914,NULL);
INSERT INTO summary VALUES('cores crosstalk.check=worst-case','ksp-index',150.0,1,200,87,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.0,NULL,0.90094561394633210227,NULL,130.77500000000000568,NULL,113.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.012345679012345680061,NULL,0.10347504080885941424,NULL,0.0077817633808053253419,NULL,0.99681097754534397914,NULL);
INSERT INTO summary VALUES('cores crosstalk.check=worst-case','ksp-spread',150.0,1,200,87,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.43499999999999999777,NULL,0.0,NULL,0.90094561394633210227,NULL,118.56499999999999772,NULL,113.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.012345679012345680061,NULL,0.10347504080885941424,NULL,0.0077817633808053253419,NULL,0.99681097754534397914,NULL);
INSERT INTO summary VALUES('bands','c-first',60.0,1,200,0,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,NULL,0.16616317283048356867,NULL,32.549999999999997158,NULL,200.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.067375808348030571948,NULL,0.18644804568637371455,NULL,0.053855055989750065525,NULL,1.0,NULL);
INSERT INTO summary VALUES('bands','s-first-first',60.0,1,200,0,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,NULL,0.16616317283048356867,NULL,32.625,NULL,200.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.067375808348030571948,NULL,0.18644804568637371455,NULL,0.053855055989750065525,NULL,1.0,NULL);
INSERT INTO summary VALUES('bands','s-first-efficient',60.0,1,200,0,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,NULL,0.16616317283048356867,NULL,33.420000000000001706,NULL,200.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.067375808348030571948,NULL,0.18644804568637371455,NULL,0.053855055989750065525,NULL,1.0,NULL);
INSERT INTO summary VALUES('snr','ksp',90.0,1,30,0,0.0,0.095033852855304135065,0.0,0.095033852855304135065,0.0,0.095033852855304135065,0.0,NULL,0.15024636330461449418,NULL,132.3333333333333428,NULL,30.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,18.296763267219237292,NULL,5.0567632672192344145,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.10556665556665557892,NULL,0.32734677304605946934,NULL,0.088717680399247336731,NULL,1.0,NULL);
INSERT INTO summary VALUES('cuts','ksp-none',12.0,1,200,19,0.09500000000000000111,NULL,0.09500000000000000111,NULL,0.09500000000000000111,NULL,0.01010416666666666581,NULL,0.36474045693723300409,NULL,26.164999999999999148,NULL,181.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,23.0,NULL,0.16789646786612341666,NULL,0.45856353591160220473,NULL,0.0,NULL,0.0,NULL,0.10450244200244200587,NULL,0.32597308924808920949,NULL,0.081511930030329263208,NULL,0.99818613900849006981,NULL);
INSERT INTO summary VALUES('cuts','ksp-dedicated',12.0,1,200,127,0.63500000000000000888,NULL,0.63500000000000000888,NULL,0.63500000000000000888,NULL,0.015677083333333334536,NULL,0.39158416500895487644,NULL,75.935000000000002274,NULL,73.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.54000000000000003552,NULL,2.0,NULL,23.0,NULL,0.043660260219582386342,NULL,0.24657534246575341096,NULL,0.47916666666666668517,NULL,0.0,NULL,0.13574481074481073439,NULL,0.30788098923548584684,NULL,0.10523439040165256941,NULL,0.9455147323936651249,NULL);
INSERT INTO summary VALUES('cuts','ksp-shared',12.0,1,200,106,0.53000000000000002664,NULL,0.53000000000000002664,NULL,0.53000000000000002664,NULL,0.014583333333333333564,NULL,0.41662292635775405313,NULL,113.38500000000000511,NULL,94.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.42499999999999998889,NULL,1.6023746258393312125,NULL,23.0,NULL,0.040685776842899500083,NULL,0.22340425531914892554,NULL,0.5245901639344262568,NULL,0.0,NULL,0.084065934065934072583,NULL,0.24682226116471195354,NULL,0.064562089125125884936,NULL,0.96977823866692636212,NULL);
INSERT INTO summary VALUES('cuts','restoration',12.0,1,200,26,0.13000000000000000444,NULL,0.13000000000000000444,NULL,0.13000000000000000444,NULL,0.012291666666666666019,NULL,0.35113512224355458712,NULL,25.170000000000001705,NULL,174.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,23.0,NULL,0.079376882451664035333,NULL,0.27586206896551723755,NULL,0.5080645161290322509,NULL,0.0,NULL,0.10396825396825397358,NULL,0.30837480931105343273,NULL,0.076738702236917588628,NULL,0.99754091344965289955,NULL);
INSERT INTO summary VALUES('moves','ksp-none',40.0,1,200,80,0.4000000000000000222,NULL,0.4000000000000000222,NULL,0.4000000000000000222,NULL,0.055677083333333335368,NULL,0.79560262946437121378,NULL,30.019999999999999573,NULL,120.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.13293650793650796382,NULL,0.35276504223066212917,NULL,0.10228896031498239949,NULL,0.96148003079646116031,NULL);
INSERT INTO summary VALUES('moves','ksp-push-pull',40.0,1,200,83,0.41499999999999998001,NULL,0.41499999999999998001,NULL,0.41499999999999998001,NULL,0.052083333333333335646,NULL,0.78735246752993215402,NULL,361.79500000000001591,NULL,117.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.0,NULL,0.12400793650793651146,NULL,0.35301390865780207795,NULL,0.096530137398329857179,NULL,0.94615566479569601643,NULL);
INSERT INTO summary VALUES('moves','ksp-hop',40.0,1,200,85,0.42499999999999998889,NULL,0.42499999999999998889,NULL,0.42499999999999998889,NULL,0.052239583333333332315,NULL,0.79205266380490169098,NULL,986.625,NULL,115.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,6.0,NULL,0.11904761904761904101,NULL,0.3496987306979332799,NULL,0.095506925128281391912,NULL,0.95949916460534456774,NULL);
INSERT INTO summary VALUES('moves','ksp-compact',40.0,1,200,80,0.4000000000000000222,NULL,0.4000000000000000222,NULL,0.4000000000000000222,NULL,0.049583333333333333425,NULL,0.79324347384926863213,NULL,30.964999999999999857,NULL,120.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,15.0,NULL,0.12301587301587302292,NULL,0.34719106254036752323,NULL,0.088649334820175507143,NULL,0.95768982766268218043,NULL);
INSERT INTO summary VALUES('day','ksp-km',20.0,1,200,7,0.03500000000000000333,NULL,0.03500000000000000333,NULL,0.03500000000000000333,NULL,0.015572916666666667198,NULL,0.49156697462262244346,NULL,22.559999999999998721,NULL,193.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.13853785103785104526,NULL,0.42752803549697604434,NULL,0.10078821349800459739,NULL,0.99786627089384194455,NULL);
INSERT INTO summary VALUES('day','ksp-hops',20.0,1,200,7,0.03500000000000000333,NULL,0.03500000000000000333,NULL,0.03500000000000000333,NULL,0.015572916666666667198,NULL,0.49156697462262244346,NULL,20.67500000000000071,NULL,193.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.13853785103785104526,NULL,0.42752803549697604434,NULL,0.10078821349800459739,NULL,0.99786627089384194455,NULL);
INSERT INTO summary VALUES('policies','ksp-ff-km',20.0,1,200,9,0.044999999999999998334,NULL,0.044999999999999998334,NULL,0.044999999999999998334,NULL,0.0,NULL,0.54191818539402736298,NULL,58.48499999999999943,NULL,191.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.09375,NULL,0.33921215055144854355,NULL,0.062340211230576737799,NULL,0.99323283543939611117,NULL);
INSERT INTO summary VALUES('policies','ksp-ff-hops',20.0,1,200,9,0.044999999999999998334,NULL,0.044999999999999998334,NULL,0.044999999999999998334,NULL,0.0,NULL,0.54191818539402736298,NULL,22.449999999999999289,NULL,191.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.09375,NULL,0.33921215055144854355,NULL,0.062340211230576737799,NULL,0.99323283543939611117,NULL);
INSERT INTO summary VALUES('policies','mscl',20.0,1,200,20,0.10000000000000000555,NULL,0.10000000000000000555,NULL,0.10000000000000000555,NULL,0.0,NULL,0.53163234724247154794,NULL,257.26499999999998635,NULL,180.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.065972222222222223764,NULL,0.30392504741508169496,NULL,0.041119877272237558007,NULL,0.99296675307832127366,NULL);
INSERT INTO summary VALUES('policies','priced',20.0,1,200,12,0.059999999999999997779,NULL,0.059999999999999997779,NULL,0.059999999999999997779,NULL,0.0,NULL,0.53409133958093379934,NULL,418.03500000000002501,NULL,188.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.072916666666666671292,NULL,0.30856123639483201692,NULL,0.046424960761822349486,NULL,0.99532101421770979854,NULL);
INSERT INTO summary VALUES('policies','learned',20.0,1,200,15,0.074999999999999997224,NULL,0.074999999999999997224,NULL,0.074999999999999997224,NULL,0.0,NULL,0.55319133905040696053,NULL,442.6050000000000182,NULL,185.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.059027777777777783174,NULL,0.28690038700233366775,NULL,0.035814793782652766529,NULL,0.99658331360303598067,NULL);
INSERT INTO summary VALUES('plug-in','ksp-ff-km',20.0,1,200,0,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,NULL,0.064743431594446496091,NULL,56.689999999999997727,NULL,200.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.01860063466912556182,NULL,0.12368100023782416241,NULL,0.017854137462000943536,NULL,1.0,NULL);
INSERT INTO summary VALUES('plug-in','ksp-ff-hops',20.0,1,200,0,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,NULL,0.064743431594446496091,NULL,22.144999999999999574,NULL,200.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.01860063466912556182,NULL,0.12368100023782416241,NULL,0.017854137462000943536,NULL,1.0,NULL);
INSERT INTO summary VALUES('plug-in','own',20.0,1,200,0,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,0.014867039231272057356,0.0,NULL,0.064743431594446496091,NULL,117.18999999999999772,NULL,200.0,NULL,0.0,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,NULL,0.01860063466912556182,NULL,0.12368100023782416241,NULL,0.017854137462000943536,NULL,1.0,NULL);
CREATE TABLE capacities (
    scenario TEXT NOT NULL REFERENCES scenarios (scenario),
    strategy TEXT NOT NULL,
    target_bbp REAL NOT NULL,
    load REAL, -- NULL if none was found
    load_ci95 REAL,
    replications INTEGER NOT NULL,
    PRIMARY KEY (scenario, strategy, target_bbp)
);
INSERT INTO capacities VALUES('ring-3 (capacity)','ksp-ff',0.2000000000000000111,45.777148452983794867,1.7002988518781185778,5);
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
INSERT INTO plans VALUES(1,'ring-4 demands.uniform_slots=1',13,'blsa','max',12,3,24,3,0.0,1,NULL,4.8803000000000000134e-05,3,3,3,NULL,3,3,5,5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO plans VALUES(2,'ring-3 demands.uniform_slots=2',14,'sbsp','ports',6,27,87,NULL,NULL,0,NULL,0.00010744000000000000132,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.0,24,24,0,0,2,NULL,NULL,NULL,NULL,NULL);
INSERT INTO plans VALUES(3,'ring-3 demands.uniform_gbps=40 protection.beta=0.2',15,'heuristic','max',6,1,6,1,0.0,1,NULL,0.0028040390000000003575,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,40.0,NULL,NULL,NULL,NULL,NULL,'pdpp-s',0.59999999999999997779,0.8000000000000000444,2,0.5);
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
INSERT INTO lightpaths VALUES(1,0,'1','2','["1","2"]',2,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,1,'1','3','["1","4","3"]',0,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,2,'1','4','["1","4"]',2,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,3,'2','1','["2","1"]',2,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,4,'2','3','["2","3"]',2,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,5,'2','4','["2","3","4"]',0,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,6,'3','1','["3","2","1"]',0,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,7,'3','2','["3","2"]',2,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,8,'3','4','["3","4"]',2,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,9,'4','1','["4","1"]',2,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,10,'4','2','["4","1","2"]',0,1,NULL,NULL);
INSERT INTO lightpaths VALUES(1,11,'4','3','["4","3"]',2,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,0,'1','2','["1","2"]',0,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,1,'1','2','["1","2"]',1,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,2,'1','3','["1","3"]',5,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,3,'1','3','["1","3"]',6,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,4,'2','1','["2","1"]',10,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,5,'2','1','["2","1"]',11,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,6,'2','3','["2","3"]',15,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,7,'2','3','["2","3"]',16,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,8,'3','1','["3","1"]',20,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,9,'3','1','["3","1"]',21,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,10,'3','2','["3","2"]',25,1,NULL,NULL);
INSERT INTO lightpaths VALUES(2,11,'3','2','["3","2"]',26,1,NULL,NULL);
INSERT INTO lightpaths VALUES(3,0,'1','2','["1","2"]',0,1,96.0,'z3');
INSERT INTO lightpaths VALUES(3,1,'2','1','["2","1"]',0,1,96.0,'z3');
INSERT INTO lightpaths VALUES(3,2,'1','3','["1","3"]',0,1,96.0,'z3');
INSERT INTO lightpaths VALUES(3,3,'3','1','["3","1"]',0,1,96.0,'z3');
INSERT INTO lightpaths VALUES(3,4,'2','3','["2","3"]',0,1,96.0,'z3');
INSERT INTO lightpaths VALUES(3,5,'3','2','["3","2"]',0,1,96.0,'z3');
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
INSERT INTO demands VALUES(3,0,'1','2',40.0,0.2000000000000000111,0.59999999999999997779,0.8000000000000000444);
INSERT INTO demands VALUES(3,1,'1','3',40.0,0.2000000000000000111,0.59999999999999997779,0.8000000000000000444);
INSERT INTO demands VALUES(3,2,'2','1',40.0,0.2000000000000000111,0.59999999999999997779,0.8000000000000000444);
INSERT INTO demands VALUES(3,3,'2','3',40.0,0.2000000000000000111,0.59999999999999997779,0.8000000000000000444);
INSERT INTO demands VALUES(3,4,'3','1',40.0,0.2000000000000000111,0.59999999999999997779,0.8000000000000000444);
INSERT INTO demands VALUES(3,5,'3','2',40.0,0.2000000000000000111,0.59999999999999997779,0.8000000000000000444);
CREATE TABLE flows ( -- what a demand reserves on a lightpath
    plan_id INTEGER NOT NULL REFERENCES plans (id),
    demand INTEGER NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    lightpath INTEGER NOT NULL,
    gbps REAL NOT NULL,
    PRIMARY KEY (plan_id, demand, lightpath)
) WITHOUT ROWID;
INSERT INTO flows VALUES(3,0,'1','2',0,32.0);
INSERT INTO flows VALUES(3,0,'1','2',2,32.0);
INSERT INTO flows VALUES(3,0,'1','2',5,32.0);
INSERT INTO flows VALUES(3,1,'1','3',0,32.0);
INSERT INTO flows VALUES(3,1,'1','3',2,32.0);
INSERT INTO flows VALUES(3,1,'1','3',4,32.0);
INSERT INTO flows VALUES(3,2,'2','1',1,32.0);
INSERT INTO flows VALUES(3,2,'2','1',3,32.0);
INSERT INTO flows VALUES(3,2,'2','1',4,32.0);
INSERT INTO flows VALUES(3,3,'2','3',1,32.0);
INSERT INTO flows VALUES(3,3,'2','3',2,32.0);
INSERT INTO flows VALUES(3,3,'2','3',4,32.0);
INSERT INTO flows VALUES(3,4,'3','1',1,32.0);
INSERT INTO flows VALUES(3,4,'3','1',3,32.0);
INSERT INTO flows VALUES(3,4,'3','1',5,32.0);
INSERT INTO flows VALUES(3,5,'3','2',0,32.0);
INSERT INTO flows VALUES(3,5,'3','2',3,32.0);
INSERT INTO flows VALUES(3,5,'3','2',5,32.0);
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
INSERT INTO backups VALUES(2,0,'1','2','["1","3","2"]',195,5,'["1","2"]',0);
INSERT INTO backups VALUES(2,1,'1','3','["1","2","3"]',195,5,'["1","3"]',5);
INSERT INTO backups VALUES(2,2,'2','1','["2","3","1"]',195,5,'["2","1"]',10);
INSERT INTO backups VALUES(2,3,'2','3','["2","1","3"]',195,5,'["2","3"]',15);
INSERT INTO backups VALUES(2,4,'3','1','["3","2","1"]',195,5,'["3","1"]',20);
INSERT INTO backups VALUES(2,5,'3','2','["3","1","2"]',195,5,'["3","2"]',25);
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
INSERT INTO fibres VALUES(1,0,'1','2',2,2,3,'[[0,1],[2,1]]');
INSERT INTO fibres VALUES(1,1,'2','1',2,2,3,'[[0,1],[2,1]]');
INSERT INTO fibres VALUES(1,2,'1','4',2,2,3,'[[0,1],[2,1]]');
INSERT INTO fibres VALUES(1,3,'4','1',2,2,3,'[[0,1],[2,1]]');
INSERT INTO fibres VALUES(1,4,'2','3',2,2,3,'[[0,1],[2,1]]');
INSERT INTO fibres VALUES(1,5,'3','2',2,2,3,'[[0,1],[2,1]]');
INSERT INTO fibres VALUES(1,6,'3','4',2,2,3,'[[0,1],[2,1]]');
INSERT INTO fibres VALUES(1,7,'4','3',2,2,3,'[[0,1],[2,1]]');
INSERT INTO fibres VALUES(2,0,'1','2',2,2,2,'[[0,1],[1,1]]');
INSERT INTO fibres VALUES(2,1,'2','1',2,2,12,'[[10,1],[11,1]]');
INSERT INTO fibres VALUES(2,2,'1','3',2,2,7,'[[5,1],[6,1]]');
INSERT INTO fibres VALUES(2,3,'3','1',2,2,22,'[[20,1],[21,1]]');
INSERT INTO fibres VALUES(2,4,'2','3',2,2,17,'[[15,1],[16,1]]');
INSERT INTO fibres VALUES(2,5,'3','2',2,2,27,'[[25,1],[26,1]]');
INSERT INTO fibres VALUES(3,0,'1','2',1,1,1,'[[0,1]]');
INSERT INTO fibres VALUES(3,1,'2','1',1,1,1,'[[0,1]]');
INSERT INTO fibres VALUES(3,2,'1','3',1,1,1,'[[0,1]]');
INSERT INTO fibres VALUES(3,3,'3','1',1,1,1,'[[0,1]]');
INSERT INTO fibres VALUES(3,4,'2','3',1,1,1,'[[0,1]]');
INSERT INTO fibres VALUES(3,5,'3','2',1,1,1,'[[0,1]]');
CREATE TABLE conflicts (
    scenario TEXT PRIMARY KEY REFERENCES scenarios (scenario),
    study_id INTEGER NOT NULL REFERENCES studies (id),
    k INTEGER NOT NULL,
    theta TEXT NOT NULL, -- the conflict matrix, as JSON
    split TEXT NOT NULL, -- the best, as JSON
    p_min REAL NOT NULL,
    proved INTEGER NOT NULL -- 1 if no split is better
);
INSERT INTO conflicts VALUES('ring-4 #3',12,2,'[[0.22222222222222224,0.36111111111111105],[0.36111111111111105,0.4999999999999998]]','[1,0]',0.22222222222222223764,1);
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
INSERT INTO trials VALUES('ring-4 #3','[0.5,0.5]',0,0.36111111111111104943,0.36578947368421055319,0.10031214265401568186,25.0,25.412409472350603323,30.0,17.0,34.0,8.0,8.0,1.4955432649375091092);
INSERT INTO trials VALUES('ring-4 #3','[1,0]',1,0.22222222222222223764,0.284210526315789469,1.4712447589255615021,21.5,44.471716576613559367,27.5,14.0,29.5,7.0,7.0,0.83890817113225812917);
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
INSERT INTO spectrum_use VALUES(63,NULL,0,'16QAM',33,68.658468185250058012,72,0.9535898359062507934);
INSERT INTO spectrum_use VALUES(63,NULL,1,'16QAM',36,67.589458340815511405,72,0.93874247695577095473);
INSERT INTO spectrum_use VALUES(63,NULL,2,'16QAM',44,58.356326086342143353,72,0.8105045289769742256);
INSERT INTO spectrum_use VALUES(62,NULL,0,'16QAM',33,68.658468185250058012,72,0.9535898359062507934);
INSERT INTO spectrum_use VALUES(62,NULL,1,'16QAM',36,67.589458340815511405,72,0.93874247695577095473);
INSERT INTO spectrum_use VALUES(62,NULL,2,'16QAM',44,58.356326086342143353,72,0.8105045289769742256);
INSERT INTO spectrum_use VALUES(64,NULL,0,'16QAM',33,68.658468185250058012,72,0.9535898359062507934);
INSERT INTO spectrum_use VALUES(64,NULL,1,'16QAM',36,67.589458340815511405,72,0.93874247695577095473);
INSERT INTO spectrum_use VALUES(64,NULL,2,'16QAM',44,58.356326086342143353,72,0.8105045289769742256);
INSERT INTO spectrum_use VALUES(65,NULL,0,'16QAM',33,68.658468185250058012,72,0.9535898359062507934);
INSERT INTO spectrum_use VALUES(65,NULL,1,'16QAM',36,67.589458340815511405,72,0.93874247695577095473);
INSERT INTO spectrum_use VALUES(65,NULL,2,'16QAM',44,58.356326086342143353,72,0.8105045289769742256);
INSERT INTO spectrum_use VALUES(66,NULL,0,'16QAM',33,68.658468185250058012,72,0.9535898359062507934);
INSERT INTO spectrum_use VALUES(66,NULL,1,'16QAM',36,67.589458340815511405,72,0.93874247695577095473);
INSERT INTO spectrum_use VALUES(66,NULL,2,'16QAM',44,58.356326086342143353,72,0.8105045289769742256);
INSERT INTO spectrum_use VALUES(67,NULL,0,'16QAM',33,68.658468185250058012,72,0.9535898359062507934);
INSERT INTO spectrum_use VALUES(67,NULL,1,'16QAM',36,67.589458340815511405,72,0.93874247695577095473);
INSERT INTO spectrum_use VALUES(67,NULL,2,'16QAM',44,58.356326086342143353,72,0.8105045289769742256);
INSERT INTO spectrum_use VALUES(69,'C',0,'16QAM',0,0.0,96,0.0);
INSERT INTO spectrum_use VALUES(69,'L',0,'16QAM',2,0.030532512154262291675,96,0.00031804700160689887162);
INSERT INTO spectrum_use VALUES(69,'S',0,'16QAM',198,47.824461263025007441,96,0.49817147148984380899);
INSERT INTO spectrum_use VALUES(68,'C',0,'16QAM',198,47.824461263025007441,96,0.49817147148984380899);
INSERT INTO spectrum_use VALUES(68,'L',0,'16QAM',2,0.030532512154262291675,96,0.00031804700160689887162);
INSERT INTO spectrum_use VALUES(68,'S',0,'16QAM',0,0.0,96,0.0);
INSERT INTO spectrum_use VALUES(70,'C',0,'16QAM',0,0.0,96,0.0);
INSERT INTO spectrum_use VALUES(70,'L',0,'16QAM',2,0.030532512154262291675,96,0.00031804700160689887162);
INSERT INTO spectrum_use VALUES(70,'S',0,'16QAM',198,47.824461263025007441,96,0.49817147148984380899);
INSERT INTO spectrum_use VALUES(71,'C',0,'16QAM',30,211.54687953289703728,1408,0.15024636330461438316);
CREATE TABLE core_spectrum ( -- in place of spectrum
    run_id INTEGER NOT NULL REFERENCES runs (id),
    fibre INTEGER NOT NULL,
    band TEXT,
    core INTEGER NOT NULL,
    blocks TEXT NOT NULL, -- a JSON array of [first slot, slots]
    unusable TEXT NOT NULL, -- the same, of what is reserved or missing
    UNIQUE (run_id, fibre, band, core)
);
INSERT INTO core_spectrum VALUES(63,0,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,0,NULL,1,'[[0,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,0,NULL,2,'[[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,1,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,1,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,1,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,2,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,2,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,2,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,3,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,3,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,3,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,4,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,4,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,4,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,5,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,5,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(63,5,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,0,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,0,NULL,1,'[[0,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,0,NULL,2,'[[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,1,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,1,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,1,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,2,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,2,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,2,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,3,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,3,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,3,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,4,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,4,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,4,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,5,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,5,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(62,5,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,0,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,0,NULL,1,'[[0,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,0,NULL,2,'[[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,1,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,1,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,1,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,2,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,2,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,2,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,3,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,3,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,3,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,4,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,4,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,4,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,5,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,5,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(64,5,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,0,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,0,NULL,1,'[[0,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,0,NULL,2,'[[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,1,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,1,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,1,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,2,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,2,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,2,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,3,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,3,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,3,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,4,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,4,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,4,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,5,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,5,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(65,5,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,0,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,0,NULL,1,'[[0,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,0,NULL,2,'[[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,1,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,1,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,1,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,2,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,2,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,2,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,3,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,3,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,3,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,4,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,4,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,4,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,5,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,5,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(66,5,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,0,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,0,NULL,1,'[[0,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,0,NULL,2,'[[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,1,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,1,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,1,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,2,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,2,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,2,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,3,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,3,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,3,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,4,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,4,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,4,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,5,NULL,0,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,5,NULL,1,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(67,5,NULL,2,'[[0,3],[3,3],[6,3],[9,3]]','[]');
INSERT INTO core_spectrum VALUES(69,0,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,0,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,0,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[7,1],[9,1],[10,1]]','[]');
INSERT INTO core_spectrum VALUES(69,1,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,1,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,1,'S',0,'[[0,1],[1,1],[3,1],[4,1],[5,1],[7,1]]','[]');
INSERT INTO core_spectrum VALUES(69,2,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,2,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,2,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[7,1],[9,1],[10,1],[11,1]]','[]');
INSERT INTO core_spectrum VALUES(69,3,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,3,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,3,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[8,1],[11,1],[12,1]]','[]');
INSERT INTO core_spectrum VALUES(69,4,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,4,'L',0,'[[0,1],[1,1]]','[]');
INSERT INTO core_spectrum VALUES(69,4,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[7,1],[8,1],[9,1],[10,1],[11,1],[12,1],[13,1],[14,1],[15,1]]','[]');
INSERT INTO core_spectrum VALUES(69,5,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,5,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(69,5,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[6,1],[7,1]]','[]');
INSERT INTO core_spectrum VALUES(68,0,'C',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[7,1],[9,1],[10,1]]','[]');
INSERT INTO core_spectrum VALUES(68,0,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,0,'S',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,1,'C',0,'[[0,1],[1,1],[3,1],[4,1],[5,1],[7,1]]','[]');
INSERT INTO core_spectrum VALUES(68,1,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,1,'S',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,2,'C',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[7,1],[9,1],[10,1],[11,1]]','[]');
INSERT INTO core_spectrum VALUES(68,2,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,2,'S',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,3,'C',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[8,1],[11,1],[12,1]]','[]');
INSERT INTO core_spectrum VALUES(68,3,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,3,'S',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,4,'C',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[7,1],[8,1],[9,1],[10,1],[11,1],[12,1],[13,1],[14,1],[15,1]]','[]');
INSERT INTO core_spectrum VALUES(68,4,'L',0,'[[0,1],[1,1]]','[]');
INSERT INTO core_spectrum VALUES(68,4,'S',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,5,'C',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[6,1],[7,1]]','[]');
INSERT INTO core_spectrum VALUES(68,5,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(68,5,'S',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,0,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,0,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,0,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[7,1],[9,1],[10,1]]','[]');
INSERT INTO core_spectrum VALUES(70,1,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,1,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,1,'S',0,'[[0,1],[1,1],[3,1],[4,1],[5,1],[7,1]]','[]');
INSERT INTO core_spectrum VALUES(70,2,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,2,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,2,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[7,1],[9,1],[10,1],[11,1]]','[]');
INSERT INTO core_spectrum VALUES(70,3,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,3,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,3,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[8,1],[11,1],[12,1]]','[]');
INSERT INTO core_spectrum VALUES(70,4,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,4,'L',0,'[[0,1],[1,1]]','[]');
INSERT INTO core_spectrum VALUES(70,4,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[5,1],[6,1],[7,1],[8,1],[9,1],[10,1],[11,1],[12,1],[13,1],[14,1],[15,1]]','[]');
INSERT INTO core_spectrum VALUES(70,5,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,5,'L',0,'[]','[]');
INSERT INTO core_spectrum VALUES(70,5,'S',0,'[[0,1],[1,1],[2,1],[3,1],[4,1],[6,1],[7,1]]','[]');
INSERT INTO core_spectrum VALUES(71,0,'C',0,'[[4,2],[6,2],[12,2]]','[]');
INSERT INTO core_spectrum VALUES(71,1,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(71,2,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(71,3,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(71,4,'C',0,'[[2,2]]','[]');
INSERT INTO core_spectrum VALUES(71,5,'C',0,'[[6,2]]','[]');
INSERT INTO core_spectrum VALUES(71,6,'C',0,'[[2,2]]','[]');
INSERT INTO core_spectrum VALUES(71,7,'C',0,'[[0,2]]','[]');
INSERT INTO core_spectrum VALUES(71,8,'C',0,'[[0,2],[4,2],[6,2],[8,2],[12,2],[20,2],[22,2]]','[]');
INSERT INTO core_spectrum VALUES(71,9,'C',0,'[[0,2],[2,2],[10,2]]','[]');
INSERT INTO core_spectrum VALUES(71,10,'C',0,'[[0,2],[6,2]]','[]');
INSERT INTO core_spectrum VALUES(71,11,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(71,12,'C',0,'[[0,2],[2,2],[4,2],[6,2],[8,2],[18,2],[20,2],[22,2]]','[]');
INSERT INTO core_spectrum VALUES(71,13,'C',0,'[[0,2],[2,2],[10,2]]','[]');
INSERT INTO core_spectrum VALUES(71,14,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(71,15,'C',0,'[[0,2],[6,2],[12,2]]','[]');
INSERT INTO core_spectrum VALUES(71,16,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(71,17,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(71,18,'C',0,'[[0,2],[4,2],[6,2],[8,2],[10,2],[14,2],[16,2],[18,2],[20,2],[22,2]]','[]');
INSERT INTO core_spectrum VALUES(71,19,'C',0,'[[0,2],[2,2],[10,2]]','[]');
INSERT INTO core_spectrum VALUES(71,20,'C',0,'[[0,2],[6,2]]','[]');
INSERT INTO core_spectrum VALUES(71,21,'C',0,'[[0,2]]','[]');
INSERT INTO core_spectrum VALUES(71,22,'C',0,'[[0,2],[2,2],[10,2]]','[]');
INSERT INTO core_spectrum VALUES(71,23,'C',0,'[[0,2],[6,2]]','[]');
INSERT INTO core_spectrum VALUES(71,24,'C',0,'[[0,2],[8,2],[10,2],[14,2],[16,2],[18,2]]','[]');
INSERT INTO core_spectrum VALUES(71,25,'C',0,'[[10,2]]','[]');
INSERT INTO core_spectrum VALUES(71,26,'C',0,'[[22,2]]','[]');
INSERT INTO core_spectrum VALUES(71,27,'C',0,'[[0,2]]','[]');
INSERT INTO core_spectrum VALUES(71,28,'C',0,'[[2,2],[8,2],[14,2],[16,2],[18,2]]','[]');
INSERT INTO core_spectrum VALUES(71,29,'C',0,'[[2,2],[6,2],[10,2]]','[]');
INSERT INTO core_spectrum VALUES(71,30,'C',0,'[[0,2]]','[]');
INSERT INTO core_spectrum VALUES(71,31,'C',0,'[[0,2],[2,2],[4,2],[6,2]]','[]');
INSERT INTO core_spectrum VALUES(71,32,'C',0,'[[0,2],[2,2],[16,2]]','[]');
INSERT INTO core_spectrum VALUES(71,33,'C',0,'[]','[]');
INSERT INTO core_spectrum VALUES(71,34,'C',0,'[[2,2],[4,2],[14,2]]','[]');
INSERT INTO core_spectrum VALUES(71,35,'C',0,'[[0,2],[2,2],[6,2],[10,2]]','[]');
INSERT INTO core_spectrum VALUES(71,36,'C',0,'[[0,2],[6,2]]','[]');
INSERT INTO core_spectrum VALUES(71,37,'C',0,'[[0,2],[2,2],[6,2],[8,2],[10,2],[12,2]]','[]');
INSERT INTO core_spectrum VALUES(71,38,'C',0,'[[0,2]]','[]');
INSERT INTO core_spectrum VALUES(71,39,'C',0,'[[0,2]]','[]');
INSERT INTO core_spectrum VALUES(71,40,'C',0,'[[0,2],[4,2],[6,2],[8,2]]','[]');
INSERT INTO core_spectrum VALUES(71,41,'C',0,'[[0,2],[2,2],[8,2],[10,2]]','[]');
INSERT INTO core_spectrum VALUES(71,42,'C',0,'[[0,2],[2,2],[4,2]]','[]');
INSERT INTO core_spectrum VALUES(71,43,'C',0,'[[0,2],[2,2],[6,2],[8,2],[10,2]]','[]');
CREATE TABLE replays ( -- of replication 1
    run_id INTEGER PRIMARY KEY REFERENCES runs (id),
    changes TEXT NOT NULL -- JSON: for the start and each request, [fibre, layer, first slot, slots]
);
INSERT INTO replays VALUES(1,'[[[0,0,0,7],[0,0,10,3],[0,0,21,4],[0,0,29,4],[0,0,35,4],[1,0,0,7],[1,0,14,19],[2,0,0,7],[2,0,10,3],[2,0,21,4],[2,0,35,4],[3,0,0,4],[3,0,17,6]],[[1,0,7,6]],[[0,0,21,-4],[0,0,35,-4],[1,0,0,-3],[1,0,23,-6],[2,0,21,-4],[2,0,35,-4],[0,0,23,6],[1,0,23,6]],[[0,0,0,-3],[2,0,0,-3],[1,0,33,6]],[[0,0,0,3]]]');
INSERT INTO replays VALUES(2,'[[[0,0,3,3],[0,0,7,6],[0,0,16,10],[1,0,4,19],[1,0,25,4],[1,0,32,4],[2,0,3,3],[2,0,7,10],[2,0,22,4],[3,0,0,7],[3,0,13,4],[3,0,25,4],[3,0,32,4]],[],[[1,0,10,-3],[1,0,17,-6],[1,0,25,-4],[1,0,32,-4],[3,0,25,-4],[3,0,32,-4],[2,0,26,6],[3,0,26,6]],[[1,0,4,-3],[3,0,4,-3],[1,0,0,6]],[[0,0,0,3]]]');
INSERT INTO replays VALUES(3,'[[[0,0,3,3],[0,0,7,6],[0,0,16,10],[1,0,4,19],[1,0,25,4],[1,0,32,4],[2,0,3,3],[2,0,7,10],[2,0,22,4],[3,0,0,7],[3,0,13,4],[3,0,25,4],[3,0,32,4]],[],[[1,0,10,-3],[1,0,17,-6],[1,0,25,-4],[1,0,32,-4],[3,0,25,-4],[3,0,32,-4],[2,0,26,6],[3,0,26,6]],[[1,0,4,-3],[3,0,4,-3],[1,0,0,6]],[[0,0,0,3]]]');
INSERT INTO replays VALUES(4,'[[[0,0,0,3],[0,0,9,6],[0,0,17,10],[0,0,31,6],[1,0,0,3],[1,0,6,6],[1,0,13,10],[1,0,25,4],[1,0,34,4],[2,0,0,3],[2,0,9,6],[2,0,17,4],[2,0,23,4],[3,0,6,15],[3,0,25,4]],[],[[0,0,17,-6],[1,0,9,-3],[1,0,13,-10],[1,0,25,-4],[3,0,13,-4],[3,0,25,-4],[2,0,27,6],[3,0,27,6]],[[1,0,6,-3],[3,0,6,-3],[1,0,21,6]],[[0,0,3,3]]]');
INSERT INTO replays VALUES(5,'[[[0,0,0,7],[0,0,14,12],[0,0,28,12],[1,0,0,10],[1,0,14,4],[1,0,20,6],[1,0,28,4],[1,0,35,3],[2,0,0,7],[2,0,14,10],[2,0,34,6],[3,0,0,7],[3,0,10,4],[3,0,20,4],[3,0,28,4],[3,0,34,6]],[],[[0,0,0,-4],[0,0,20,-6],[0,0,34,-6],[1,0,0,-4],[1,0,20,-6],[1,0,35,-3],[2,0,0,-4],[2,0,34,-6],[3,0,0,-4],[3,0,34,-6],[2,0,34,6],[3,0,34,6]],[[1,0,4,-3],[3,0,4,-3],[1,0,32,6]],[[0,0,7,3]]]');
INSERT INTO replays VALUES(11,'[[[0,0,2,5],[1,0,0,1],[1,0,3,3],[2,0,0,3],[3,0,2,2],[4,0,0,1],[4,0,3,3],[5,0,0,2],[5,0,3,3],[6,0,1,2],[6,0,4,1],[7,0,0,2]],[[1,0,1,1],[2,0,3,1]],[[7,0,2,1]],[[0,0,7,1],[4,0,7,1]],[[0,0,2,-1],[3,0,2,-1],[1,0,2,1],[5,0,2,1]],[],[[0,0,0,1]],[[0,0,1,1]],[[0,0,2,1],[3,0,2,1]],[[6,0,1,-1],[1,0,0,-1],[1,0,6,1],[5,0,6,1]],[[4,0,1,1]],[[4,0,2,1]],[[6,0,0,1]],[[0,0,7,-1],[4,0,7,-1],[6,0,0,-1],[7,0,1,-1],[2,0,4,1]],[[1,0,0,1],[2,0,5,1]],[[7,0,1,1]],[[1,0,7,1],[5,0,7,1]],[],[[2,0,4,-1],[4,0,2,-1]],[],[[4,0,2,1]],[],[[2,0,4,1]],[[2,0,6,1]],[[2,0,6,-1],[5,0,0,-1],[0,0,7,1],[4,0,7,1]],[[5,0,0,1]],[[0,0,7,-1],[1,0,1,-1],[2,0,1,-1],[4,0,7,-1],[6,0,2,-1]],[[4,0,2,-1],[5,0,0,-1],[6,0,4,-1],[7,0,3,1]],[[0,0,7,1]],[],[[1,0,2,-1],[2,0,3,-1],[5,0,2,-1],[7,0,2,-1],[3,0,0,1]]]');
INSERT INTO replays VALUES(62,'[[[0,0,0,12],[1,0,0,12],[2,0,0,12],[3,0,0,12],[4,0,0,12],[5,0,0,12],[0,1,0,6],[0,1,9,3],[1,1,0,9],[2,1,0,9],[4,1,0,12],[5,1,0,6],[0,2,0,3],[4,2,0,3]],[[1,1,9,3]],[[5,1,6,3]],[[4,2,3,3]],[[0,1,6,3]],[[5,1,9,3]],[[3,0,6,-3],[4,1,3,-3],[5,1,9,-3],[5,1,9,3]],[[3,0,6,3]],[[2,1,9,3]]]');
INSERT INTO replays VALUES(63,'[[[0,0,0,12],[1,0,0,12],[2,0,0,12],[3,0,0,12],[4,0,0,12],[5,0,0,12],[0,1,0,6],[0,1,9,3],[1,1,0,9],[2,1,0,9],[4,1,0,12],[5,1,0,6],[0,2,0,3],[4,2,0,3]],[[1,1,9,3]],[[5,1,6,3]],[[4,2,3,3]],[[0,1,6,3]],[[5,1,9,3]],[[3,0,6,-3],[4,1,3,-3],[5,1,9,-3],[5,1,9,3]],[[3,0,6,3]],[[2,1,9,3]]]');
INSERT INTO replays VALUES(64,'[[[0,0,0,12],[1,0,0,12],[2,0,0,12],[3,0,0,12],[4,0,0,12],[5,0,0,12],[0,1,0,6],[0,1,9,3],[1,1,0,9],[2,1,0,9],[4,1,0,12],[5,1,0,6],[0,2,0,3],[4,2,0,3]],[[1,1,9,3]],[[5,1,6,3]],[[4,2,3,3]],[[0,1,6,3]],[[5,1,9,3]],[[3,0,6,-3],[4,1,3,-3],[5,1,9,-3],[5,1,9,3]],[[3,0,6,3]],[[2,1,9,3]]]');
INSERT INTO replays VALUES(65,'[[[0,0,0,12],[1,0,0,12],[2,0,0,12],[3,0,0,12],[4,0,0,12],[5,0,0,12],[0,1,0,6],[0,1,9,3],[1,1,0,9],[2,1,0,9],[4,1,0,12],[5,1,0,6],[0,2,0,3],[4,2,0,3]],[[1,1,9,3]],[[5,1,6,3]],[[4,2,3,3]],[[0,1,6,3]],[[5,1,9,3]],[[3,0,6,-3],[4,1,3,-3],[5,1,9,-3],[5,1,9,3]],[[3,0,6,3]],[[2,1,9,3]]]');
INSERT INTO replays VALUES(66,'[[[0,0,0,12],[1,0,0,12],[2,0,0,12],[3,0,0,12],[4,0,0,12],[5,0,0,12],[0,1,0,6],[0,1,9,3],[1,1,0,9],[2,1,0,9],[4,1,0,12],[5,1,0,6],[0,2,0,3],[4,2,0,3]],[[1,1,9,3]],[[5,1,6,3]],[[4,2,3,3]],[[0,1,6,3]],[[5,1,9,3]],[[3,0,6,-3],[4,1,3,-3],[5,1,9,-3],[5,1,9,3]],[[3,0,6,3]],[[2,1,9,3]]]');
INSERT INTO replays VALUES(67,'[[[0,0,0,12],[1,0,0,12],[2,0,0,12],[3,0,0,12],[4,0,0,12],[5,0,0,12],[0,1,0,6],[0,1,9,3],[1,1,0,9],[2,1,0,9],[4,1,0,12],[5,1,0,6],[0,2,0,3],[4,2,0,3]],[[1,1,9,3]],[[5,1,6,3]],[[4,2,3,3]],[[0,1,6,3]],[[5,1,9,3]],[[3,0,6,-3],[4,1,3,-3],[5,1,9,-3],[5,1,9,3]],[[3,0,6,3]],[[2,1,9,3]]]');
INSERT INTO replays VALUES(68,'[[[0,0,0,1],[0,0,2,6],[1,0,0,6],[2,0,2,4],[3,0,0,3],[4,0,0,3],[4,0,4,1],[4,0,6,1],[5,0,0,6]],[[1,0,6,1]],[[5,0,6,1]],[[1,0,2,-1],[4,0,1,-2],[4,0,1,1]],[[1,0,3,-1],[0,0,1,1]],[[5,0,0,-1],[5,0,0,1]],[[0,0,2,-1],[0,0,5,-1],[1,0,1,-1],[2,0,2,-1],[4,0,4,-1],[5,0,0,-1],[5,0,0,1]],[[3,0,3,1]],[[2,0,0,1]]]');
INSERT INTO replays VALUES(69,'[[[0,2,0,1],[0,2,2,6],[1,2,0,6],[2,2,2,4],[3,2,0,3],[4,2,0,3],[4,2,4,1],[4,2,6,1],[5,2,0,6]],[[1,2,6,1]],[[5,2,6,1]],[[1,2,2,-1],[4,2,1,-2],[4,2,1,1]],[[1,2,3,-1],[0,2,1,1]],[[5,2,0,-1],[5,2,0,1]],[[0,2,2,-1],[0,2,5,-1],[1,2,1,-1],[2,2,2,-1],[4,2,4,-1],[5,2,0,-1],[5,2,0,1]],[[3,2,3,1]],[[2,2,0,1]]]');
INSERT INTO replays VALUES(70,'[[[0,2,0,1],[0,2,2,6],[1,2,0,6],[2,2,2,4],[3,2,0,3],[4,2,0,3],[4,2,4,1],[4,2,6,1],[5,2,0,6]],[[1,2,6,1]],[[5,2,6,1]],[[1,2,2,-1],[4,2,1,-2],[4,2,1,1]],[[1,2,3,-1],[0,2,1,1]],[[5,2,0,-1],[5,2,0,1]],[[0,2,2,-1],[0,2,5,-1],[1,2,1,-1],[2,2,2,-1],[4,2,4,-1],[5,2,0,-1],[5,2,0,1]],[[3,2,3,1]],[[2,2,0,1]]]');
INSERT INTO replays VALUES(71,'[[[0,0,4,4],[4,0,0,4],[5,0,0,8],[7,0,14,2],[8,0,0,12],[8,0,14,2],[9,0,0,2],[9,0,4,2],[9,0,10,2],[10,0,0,2],[12,0,0,10],[12,0,14,2],[13,0,0,2],[13,0,4,2],[13,0,10,2],[14,0,2,4],[14,0,10,2],[15,0,4,4],[16,0,4,2],[17,0,2,2],[18,0,0,18],[19,0,4,2],[19,0,10,2],[22,0,0,4],[23,0,0,2],[24,0,0,4],[24,0,6,6],[24,0,14,4],[25,0,4,2],[25,0,10,2],[26,0,12,2],[28,0,0,12],[28,0,16,2],[29,0,0,8],[32,0,2,4],[32,0,16,2],[34,0,0,2],[35,0,6,2],[36,0,0,4],[36,0,10,2],[37,0,0,8],[38,0,0,2],[39,0,0,2],[39,0,4,2],[40,0,0,6],[40,0,10,2],[41,0,0,4],[42,0,0,2],[43,0,0,2],[43,0,6,2]],[[20,0,0,2],[31,0,0,2]],[[40,0,8,2],[43,0,8,2]],[[28,0,12,2],[34,0,12,2]],[[0,0,12,2],[8,0,12,2]],[[8,0,2,-2],[14,0,2,-2],[36,0,2,-2],[40,0,2,-2],[40,0,2,2],[43,0,2,2]],[[40,0,2,-2],[43,0,2,-2],[29,0,10,2],[35,0,10,2],[43,0,10,2]],[[23,0,2,2],[40,0,2,2]],[[29,0,2,-2],[12,0,18,2],[18,0,18,2],[24,0,18,2],[28,0,18,2]]]');
INSERT INTO replays VALUES(72,'[[[1,0,9,3],[3,0,0,3],[4,0,0,6],[5,0,0,3],[5,0,9,3]],[[1,0,0,3]],[[5,0,3,3]],[[4,0,6,3]],[[0,0,0,3]],[[5,0,6,3]],[[0,0,0,-3],[2,0,0,16],[3,0,3,13],[4,0,3,-6],[5,0,6,-3],[5,0,6,3]],[[1,0,12,3],[5,0,12,3]],[[0,0,3,3],[4,0,3,3]]]');
INSERT INTO replays VALUES(73,'[[[1,0,0,3],[2,0,0,3],[4,0,0,3]],[[1,0,3,3],[3,0,3,3],[4,0,3,3]],[[0,0,0,3],[3,0,0,3],[5,0,0,3]],[[1,0,6,3],[2,0,6,3],[4,0,6,3]],[[0,0,3,3],[2,0,3,3],[5,0,3,3]],[[0,0,6,3],[3,0,6,3],[5,0,6,3]],[[0,0,3,-6],[1,0,0,-3],[1,0,6,-3],[2,0,9,7],[3,0,9,7],[4,0,0,-3],[4,0,6,-3],[5,0,3,-6]],[],[]]');
INSERT INTO replays VALUES(74,'[[[1,0,0,3],[2,0,0,3],[4,0,0,3]],[[1,0,3,3],[3,0,3,3],[4,0,3,3]],[[0,0,3,3],[5,0,0,3]],[[1,0,6,3],[2,0,6,3],[4,0,6,3]],[[0,0,0,3],[5,0,6,3]],[[0,0,6,3],[3,0,6,3],[5,0,3,3]],[[0,0,0,-3],[0,0,6,-3],[1,0,0,-3],[1,0,6,-3],[2,0,3,3],[2,0,9,7],[3,0,0,3],[3,0,9,7],[4,0,0,-3],[4,0,6,-3],[5,0,3,-6]],[],[]]');
INSERT INTO replays VALUES(75,'[[[3,0,0,6],[4,0,0,6],[5,0,0,3]],[[1,0,0,3]],[[5,0,3,3]],[[4,0,6,3]],[[0,0,0,3]],[[5,0,6,3]],[[0,0,0,-3],[1,0,3,6],[2,0,0,16],[3,0,6,10],[4,0,0,-9],[5,0,9,3]],[[1,0,12,3],[5,0,12,3]],[[0,0,0,3],[4,0,0,3]]]');
INSERT INTO replays VALUES(76,'[[[0,0,3,3],[0,0,9,6],[1,0,0,9],[1,0,12,3],[2,0,0,3],[2,0,6,3],[2,0,12,3],[3,0,0,9],[4,0,0,3],[5,0,0,6],[5,0,9,6]],[[1,0,9,3]],[[5,0,6,3]],[[1,0,3,-3],[3,0,3,-3],[5,0,3,-3],[4,0,3,3]],[[0,0,0,3]],[[0,0,9,-3],[5,0,3,3]],[[0,0,3,-3],[5,0,3,-3],[5,0,3,3]],[[3,0,3,3]],[[4,0,3,-3],[2,0,3,3]]]');
INSERT INTO replays VALUES(77,'[[[0,0,0,3],[0,0,6,9],[1,0,0,9],[1,0,12,3],[2,0,0,6],[2,0,9,6],[3,0,0,12],[4,0,0,3],[5,0,0,6],[5,0,9,6]],[[1,0,9,3]],[[5,0,6,3]],[[1,0,3,-3],[3,0,6,-3],[5,0,9,-3],[4,0,3,3]],[[0,0,3,3]],[[0,0,9,-3],[5,0,9,3]],[[0,0,6,-3],[2,0,9,-3],[5,0,9,-3],[5,0,9,3]],[[3,0,6,3]],[[4,0,3,-3],[2,0,6,3]]]');
INSERT INTO replays VALUES(78,'[[[0,0,3,12],[1,0,0,9],[1,0,12,3],[2,0,0,6],[2,0,9,6],[3,0,0,12],[4,0,0,3],[5,0,0,6],[5,0,9,6]],[[1,0,9,3]],[[5,0,6,3]],[[1,0,3,-3],[3,0,6,-3],[5,0,9,-3],[4,0,3,3]],[[0,0,0,3]],[[0,0,9,-3],[5,0,9,3]],[[0,0,6,-3],[2,0,9,-3],[5,0,9,-3],[5,0,9,3]],[[3,0,6,3]],[[4,0,3,-3],[2,0,6,3]]]');
INSERT INTO replays VALUES(79,'[[[0,0,0,9],[1,0,0,12],[2,0,0,6],[2,0,9,3],[3,0,0,9],[4,0,0,3],[5,0,0,12]],[[1,0,12,3]],[[5,0,12,3]],[[1,0,3,-3],[3,0,3,-3],[5,0,3,-3],[4,0,3,3]],[[0,0,9,3]],[[0,0,3,-3],[5,0,3,3]],[[0,0,0,-3],[5,0,3,-3],[5,0,3,3]],[[3,0,3,3]],[[4,0,3,-3],[2,0,6,3]]]');
INSERT INTO replays VALUES(80,'[[[0,0,0,3],[1,0,0,15],[2,0,0,9],[3,0,0,3],[3,0,6,3],[4,0,0,6],[5,0,0,9]],[[3,0,9,3],[4,0,9,3]],[[3,0,6,-3],[5,0,9,3]],[[5,0,0,-3],[5,0,9,-3],[4,0,6,3]],[[1,0,12,-3],[0,0,3,3]],[[1,0,0,-3],[3,0,9,-3],[4,0,9,-3],[5,0,3,-3],[5,0,0,3]],[[2,0,3,-6],[4,0,0,-6],[5,0,3,3]],[[3,0,3,3]],[[1,0,6,-3],[2,0,3,3]]]');
INSERT INTO replays VALUES(81,'[[[0,0,0,3],[1,0,0,15],[2,0,0,9],[3,0,0,3],[3,0,6,3],[4,0,0,6],[5,0,0,9]],[[3,0,9,3],[4,0,9,3]],[[3,0,6,-3],[5,0,9,3]],[[5,0,0,-3],[5,0,9,-3],[4,0,6,3]],[[1,0,12,-3],[0,0,3,3]],[[1,0,0,-3],[3,0,9,-3],[4,0,9,-3],[5,0,3,-3],[5,0,0,3]],[[2,0,3,-6],[4,0,0,-6],[5,0,3,3]],[[3,0,3,3]],[[1,0,6,-3],[2,0,3,3]]]');
INSERT INTO replays VALUES(82,'[[[0,0,3,3],[1,0,0,3],[2,0,6,3],[3,0,0,6],[4,0,3,3],[5,0,0,3],[7,0,0,3]],[[4,0,0,3]],[[0,0,6,3],[3,0,6,3]],[[1,0,3,3],[5,0,3,3]],[[0,0,0,3]],[[0,0,9,3],[3,0,9,3]],[[0,0,9,-3],[1,0,0,-6],[2,0,6,-3],[3,0,9,-3],[5,0,0,-6],[7,0,0,-3],[7,0,0,3]],[[0,0,0,-3],[3,0,9,3]],[[1,0,0,3]]]');
INSERT INTO replays VALUES(83,'[[[0,0,3,3],[1,0,0,3],[2,0,6,3],[3,0,0,6],[4,0,3,3],[5,0,0,3],[7,0,0,3]],[[4,0,0,3]],[[0,0,6,3],[3,0,6,3]],[[1,0,3,3],[5,0,3,3]],[[0,0,0,3]],[[0,0,9,3],[3,0,9,3]],[[0,0,9,-3],[1,0,0,-6],[2,0,6,-3],[3,0,9,-3],[5,0,0,-6],[7,0,0,-3],[7,0,0,3]],[[0,0,0,-3],[3,0,9,3]],[[1,0,0,3]]]');
INSERT INTO replays VALUES(84,'[[[0,0,9,3],[1,0,9,3],[2,0,6,3],[3,0,0,3],[3,0,9,3],[4,0,9,3],[5,0,9,3],[7,0,0,3]],[[4,0,0,3]],[[5,0,6,3],[7,0,6,3]],[[3,0,3,3],[6,0,3,3]],[[0,0,0,3]],[[5,0,3,3],[7,0,3,3]],[[1,0,9,-3],[2,0,6,-3],[3,0,3,-3],[5,0,3,-3],[5,0,9,-3],[6,0,3,-3],[7,0,0,-6],[7,0,9,3]],[[0,0,0,-3],[3,0,3,3]],[[1,0,9,3]]]');
INSERT INTO replays VALUES(85,'[[[0,0,0,3],[1,0,9,3],[2,0,9,3],[3,0,0,6],[4,0,0,3],[5,0,9,3],[7,0,3,3]],[[4,0,3,3]],[[5,0,0,3],[7,0,0,3]],[[1,0,3,3],[5,0,3,3]],[[0,0,3,3]],[[5,0,6,3],[7,0,6,3]],[[1,0,3,-3],[1,0,9,-3],[2,0,9,-3],[5,0,3,-9],[7,0,3,-6],[7,0,3,3]],[[0,0,3,-3],[3,0,6,3]],[[1,0,0,3]]]');
INSERT INTO replays VALUES(86,'[[[1,0,9,3],[3,0,9,3],[4,0,0,3],[5,0,6,6],[7,0,6,6]],[[4,0,3,3]],[[0,0,0,3],[3,0,0,3]],[[3,0,3,3],[6,0,3,3]],[[0,0,3,3]],[[0,0,6,3],[3,0,6,3]],[[0,0,6,-3],[1,0,9,-3],[3,0,3,-6],[5,0,9,-3],[6,0,3,-3],[7,0,9,-3],[7,0,9,3]],[[0,0,3,-3],[3,0,3,3]],[[1,0,9,3]]]');
INSERT INTO replays VALUES(87,'[[[1,0,0,3],[2,0,6,3],[3,0,0,3],[4,0,0,3],[5,0,0,3],[5,0,6,3]],[[1,0,3,3]],[[5,0,3,3]],[[4,0,3,3]],[[0,0,0,3]],[[5,0,9,3]],[[2,0,6,-3],[4,0,0,-6],[5,0,0,-3],[5,0,9,-3],[5,0,0,3]],[[0,0,0,-3],[3,0,3,3]],[[2,0,0,3]]]');
INSERT INTO replays VALUES(88,'[[[1,0,0,3],[2,0,6,3],[3,0,0,3],[4,0,0,3],[5,0,0,3],[5,0,6,3]],[[1,0,3,3]],[[5,0,3,3]],[[4,0,3,3]],[[0,0,0,3]],[[5,0,9,3]],[[2,0,6,-3],[4,0,0,-6],[5,0,0,-3],[5,0,9,-3],[5,0,0,3]],[[0,0,0,-3],[3,0,3,3]],[[2,0,0,3]]]');
INSERT INTO replays VALUES(89,'[[[1,0,0,3],[2,0,6,3],[3,0,0,3],[4,0,0,3],[5,0,0,3],[5,0,6,3]],[[1,0,3,3]],[[5,0,3,3]],[[4,0,3,3]],[[0,0,0,3]],[[5,0,9,3]],[[2,0,6,-3],[4,0,0,-6],[5,0,0,-3],[5,0,9,-3],[5,0,0,3]],[[0,0,0,-3],[3,0,3,3]],[[2,0,0,3]]]');
CREATE TABLE margins ( -- of SNR, as the lightpaths were admitted
    run_id INTEGER NOT NULL REFERENCES runs (id),
    modulation TEXT NOT NULL,
    margin_db REAL NOT NULL, -- and up to 0.5 more
    accepted INTEGER NOT NULL,
    UNIQUE (run_id, modulation, margin_db)
);
INSERT INTO margins VALUES(71,'16QAM',0.0,1);
INSERT INTO margins VALUES(71,'16QAM',0.5,2);
INSERT INTO margins VALUES(71,'16QAM',1.5,4);
INSERT INTO margins VALUES(71,'16QAM',2.0,2);
INSERT INTO margins VALUES(71,'16QAM',2.5,1);
INSERT INTO margins VALUES(71,'16QAM',3.0,2);
INSERT INTO margins VALUES(71,'16QAM',3.5,2);
INSERT INTO margins VALUES(71,'16QAM',4.0,1);
INSERT INTO margins VALUES(71,'16QAM',5.0,1);
INSERT INTO margins VALUES(71,'16QAM',5.5,3);
INSERT INTO margins VALUES(71,'16QAM',6.0,2);
INSERT INTO margins VALUES(71,'16QAM',6.5,1);
INSERT INTO margins VALUES(71,'16QAM',7.5,1);
INSERT INTO margins VALUES(71,'16QAM',8.5,3);
INSERT INTO margins VALUES(71,'16QAM',9.5,2);
INSERT INTO margins VALUES(71,'16QAM',11.499999999999999999,2);
CREATE TABLE own_metrics ( -- that a strategy records
    run_id INTEGER NOT NULL REFERENCES runs (id),
    name TEXT NOT NULL,
    value REAL NOT NULL,
    UNIQUE (run_id, name)
);
INSERT INTO own_metrics VALUES(89,'candidate',0.0);
CREATE TABLE own_summary (
    scenario TEXT NOT NULL,
    strategy TEXT NOT NULL,
    load REAL NOT NULL,
    name TEXT NOT NULL,
    mean REAL NOT NULL,
    ci95 REAL,
    UNIQUE (scenario, strategy, load, name)
);
INSERT INTO own_summary VALUES('plug-in','own',20.0,'candidate',0.0,NULL);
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
INSERT INTO events VALUES(72,5,0,5.5078125465212508515,'cut','1','3',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO events VALUES(72,5,1,5.5078125465212508515,'down','2','1',-4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO events VALUES(73,5,0,5.5078125465212508515,'cut','1','3',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO events VALUES(74,5,0,5.5078125465212508515,'cut','1','3',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO events VALUES(75,5,0,5.5078125465212508515,'cut','1','3',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO events VALUES(75,5,1,5.5078125465212508515,'restored','3','1',-5,NULL,'["3","2","1"]',6,3,NULL,NULL);
INSERT INTO events VALUES(75,5,2,5.5078125465212508515,'restored','2','1',-4,NULL,'["2","1"]',3,3,NULL,NULL);
INSERT INTO events VALUES(79,0,0,1.4931029005299898404,'move','1','2',-3,3,'["1","2"]',0,3,NULL,NULL);
INSERT INTO events VALUES(79,0,1,1.4931029005299898404,'move','1','3',-19,6,'["1","3"]',3,3,NULL,NULL);
INSERT INTO events VALUES(79,0,2,1.4931029005299898404,'move','1','2',-46,9,'["1","2"]',3,3,NULL,NULL);
INSERT INTO events VALUES(79,0,3,1.4931029005299898404,'move','3','2',-2,9,'["3","2"]',6,3,NULL,NULL);
INSERT INTO events VALUES(79,0,4,1.4931029005299898404,'move','1','2',-33,12,'["1","2"]',6,3,NULL,NULL);
INSERT INTO events VALUES(79,0,5,1.4931029005299898404,'move','2','3',-28,12,'["2","1","3"]',9,3,NULL,NULL);
INSERT INTO events VALUES(79,0,6,1.4931029005299898404,'move','3','2',-10,12,'["3","2"]',9,3,NULL,NULL);
CREATE TABLE pair_blocking (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    PRIMARY KEY (run_id, source, target)
) WITHOUT ROWID;
INSERT INTO pair_blocking VALUES(1,'1','2',34,5);
INSERT INTO pair_blocking VALUES(1,'1','3',21,0);
INSERT INTO pair_blocking VALUES(1,'1','4',26,1);
INSERT INTO pair_blocking VALUES(1,'2','1',24,3);
INSERT INTO pair_blocking VALUES(1,'2','3',26,6);
INSERT INTO pair_blocking VALUES(1,'2','4',28,3);
INSERT INTO pair_blocking VALUES(1,'3','1',30,1);
INSERT INTO pair_blocking VALUES(1,'3','2',28,3);
INSERT INTO pair_blocking VALUES(1,'3','4',18,1);
INSERT INTO pair_blocking VALUES(1,'4','1',19,0);
INSERT INTO pair_blocking VALUES(1,'4','2',26,2);
INSERT INTO pair_blocking VALUES(1,'4','3',20,1);
INSERT INTO pair_blocking VALUES(2,'1','2',34,4);
INSERT INTO pair_blocking VALUES(2,'1','3',21,0);
INSERT INTO pair_blocking VALUES(2,'1','4',26,5);
INSERT INTO pair_blocking VALUES(2,'2','1',24,1);
INSERT INTO pair_blocking VALUES(2,'2','3',26,2);
INSERT INTO pair_blocking VALUES(2,'2','4',28,1);
INSERT INTO pair_blocking VALUES(2,'3','1',30,5);
INSERT INTO pair_blocking VALUES(2,'3','2',28,1);
INSERT INTO pair_blocking VALUES(2,'3','4',18,0);
INSERT INTO pair_blocking VALUES(2,'4','1',19,0);
INSERT INTO pair_blocking VALUES(2,'4','2',26,3);
INSERT INTO pair_blocking VALUES(2,'4','3',20,2);
INSERT INTO pair_blocking VALUES(3,'1','2',34,4);
INSERT INTO pair_blocking VALUES(3,'1','3',21,0);
INSERT INTO pair_blocking VALUES(3,'1','4',26,5);
INSERT INTO pair_blocking VALUES(3,'2','1',24,1);
INSERT INTO pair_blocking VALUES(3,'2','3',26,2);
INSERT INTO pair_blocking VALUES(3,'2','4',28,1);
INSERT INTO pair_blocking VALUES(3,'3','1',30,5);
INSERT INTO pair_blocking VALUES(3,'3','2',28,1);
INSERT INTO pair_blocking VALUES(3,'3','4',18,0);
INSERT INTO pair_blocking VALUES(3,'4','1',19,0);
INSERT INTO pair_blocking VALUES(3,'4','2',26,3);
INSERT INTO pair_blocking VALUES(3,'4','3',20,2);
INSERT INTO pair_blocking VALUES(4,'1','2',34,2);
INSERT INTO pair_blocking VALUES(4,'1','3',21,3);
INSERT INTO pair_blocking VALUES(4,'1','4',26,4);
INSERT INTO pair_blocking VALUES(4,'2','1',24,0);
INSERT INTO pair_blocking VALUES(4,'2','3',26,4);
INSERT INTO pair_blocking VALUES(4,'2','4',28,2);
INSERT INTO pair_blocking VALUES(4,'3','1',30,3);
INSERT INTO pair_blocking VALUES(4,'3','2',28,1);
INSERT INTO pair_blocking VALUES(4,'3','4',18,0);
INSERT INTO pair_blocking VALUES(4,'4','1',19,0);
INSERT INTO pair_blocking VALUES(4,'4','2',26,2);
INSERT INTO pair_blocking VALUES(4,'4','3',20,2);
INSERT INTO pair_blocking VALUES(5,'1','2',34,3);
INSERT INTO pair_blocking VALUES(5,'1','3',21,1);
INSERT INTO pair_blocking VALUES(5,'1','4',26,4);
INSERT INTO pair_blocking VALUES(5,'2','1',24,0);
INSERT INTO pair_blocking VALUES(5,'2','3',26,5);
INSERT INTO pair_blocking VALUES(5,'2','4',28,3);
INSERT INTO pair_blocking VALUES(5,'3','1',30,4);
INSERT INTO pair_blocking VALUES(5,'3','2',28,1);
INSERT INTO pair_blocking VALUES(5,'3','4',18,0);
INSERT INTO pair_blocking VALUES(5,'4','1',19,1);
INSERT INTO pair_blocking VALUES(5,'4','2',26,4);
INSERT INTO pair_blocking VALUES(5,'4','3',20,3);
INSERT INTO pair_blocking VALUES(6,'1','2',26,5);
INSERT INTO pair_blocking VALUES(6,'1','3',18,5);
INSERT INTO pair_blocking VALUES(6,'1','4',23,5);
INSERT INTO pair_blocking VALUES(6,'2','1',32,5);
INSERT INTO pair_blocking VALUES(6,'2','3',19,0);
INSERT INTO pair_blocking VALUES(6,'2','4',24,0);
INSERT INTO pair_blocking VALUES(6,'3','1',24,2);
INSERT INTO pair_blocking VALUES(6,'3','2',23,1);
INSERT INTO pair_blocking VALUES(6,'3','4',22,0);
INSERT INTO pair_blocking VALUES(6,'4','1',30,0);
INSERT INTO pair_blocking VALUES(6,'4','2',30,5);
INSERT INTO pair_blocking VALUES(6,'4','3',29,0);
INSERT INTO pair_blocking VALUES(7,'1','2',26,3);
INSERT INTO pair_blocking VALUES(7,'1','3',18,1);
INSERT INTO pair_blocking VALUES(7,'1','4',23,1);
INSERT INTO pair_blocking VALUES(7,'2','1',32,0);
INSERT INTO pair_blocking VALUES(7,'2','3',19,1);
INSERT INTO pair_blocking VALUES(7,'2','4',24,5);
INSERT INTO pair_blocking VALUES(7,'3','1',24,1);
INSERT INTO pair_blocking VALUES(7,'3','2',23,2);
INSERT INTO pair_blocking VALUES(7,'3','4',22,0);
INSERT INTO pair_blocking VALUES(7,'4','1',30,0);
INSERT INTO pair_blocking VALUES(7,'4','2',30,2);
INSERT INTO pair_blocking VALUES(7,'4','3',29,2);
INSERT INTO pair_blocking VALUES(8,'1','2',26,3);
INSERT INTO pair_blocking VALUES(8,'1','3',18,1);
INSERT INTO pair_blocking VALUES(8,'1','4',23,1);
INSERT INTO pair_blocking VALUES(8,'2','1',32,0);
INSERT INTO pair_blocking VALUES(8,'2','3',19,1);
INSERT INTO pair_blocking VALUES(8,'2','4',24,5);
INSERT INTO pair_blocking VALUES(8,'3','1',24,1);
INSERT INTO pair_blocking VALUES(8,'3','2',23,2);
INSERT INTO pair_blocking VALUES(8,'3','4',22,0);
INSERT INTO pair_blocking VALUES(8,'4','1',30,0);
INSERT INTO pair_blocking VALUES(8,'4','2',30,2);
INSERT INTO pair_blocking VALUES(8,'4','3',29,2);
INSERT INTO pair_blocking VALUES(9,'1','2',26,3);
INSERT INTO pair_blocking VALUES(9,'1','3',18,3);
INSERT INTO pair_blocking VALUES(9,'1','4',23,3);
INSERT INTO pair_blocking VALUES(9,'2','1',32,3);
INSERT INTO pair_blocking VALUES(9,'2','3',19,1);
INSERT INTO pair_blocking VALUES(9,'2','4',24,1);
INSERT INTO pair_blocking VALUES(9,'3','1',24,1);
INSERT INTO pair_blocking VALUES(9,'3','2',23,0);
INSERT INTO pair_blocking VALUES(9,'3','4',22,0);
INSERT INTO pair_blocking VALUES(9,'4','1',30,1);
INSERT INTO pair_blocking VALUES(9,'4','2',30,4);
INSERT INTO pair_blocking VALUES(9,'4','3',29,1);
INSERT INTO pair_blocking VALUES(10,'1','2',26,1);
INSERT INTO pair_blocking VALUES(10,'1','3',18,6);
INSERT INTO pair_blocking VALUES(10,'1','4',23,1);
INSERT INTO pair_blocking VALUES(10,'2','1',32,2);
INSERT INTO pair_blocking VALUES(10,'2','3',19,0);
INSERT INTO pair_blocking VALUES(10,'2','4',24,1);
INSERT INTO pair_blocking VALUES(10,'3','1',24,2);
INSERT INTO pair_blocking VALUES(10,'3','2',23,0);
INSERT INTO pair_blocking VALUES(10,'3','4',22,0);
INSERT INTO pair_blocking VALUES(10,'4','1',30,1);
INSERT INTO pair_blocking VALUES(10,'4','2',30,7);
INSERT INTO pair_blocking VALUES(10,'4','3',29,2);
INSERT INTO pair_blocking VALUES(11,'1','2',23,4);
INSERT INTO pair_blocking VALUES(11,'1','3',21,2);
INSERT INTO pair_blocking VALUES(11,'1','4',33,2);
INSERT INTO pair_blocking VALUES(11,'2','1',34,6);
INSERT INTO pair_blocking VALUES(11,'2','3',23,0);
INSERT INTO pair_blocking VALUES(11,'2','4',28,7);
INSERT INTO pair_blocking VALUES(11,'3','1',21,3);
INSERT INTO pair_blocking VALUES(11,'3','2',26,2);
INSERT INTO pair_blocking VALUES(11,'3','4',17,0);
INSERT INTO pair_blocking VALUES(11,'4','1',22,0);
INSERT INTO pair_blocking VALUES(11,'4','2',23,9);
INSERT INTO pair_blocking VALUES(11,'4','3',29,0);
INSERT INTO pair_blocking VALUES(12,'1','2',79,17);
INSERT INTO pair_blocking VALUES(12,'1','3',84,20);
INSERT INTO pair_blocking VALUES(12,'2','1',96,23);
INSERT INTO pair_blocking VALUES(12,'2','3',87,26);
INSERT INTO pair_blocking VALUES(12,'3','1',82,23);
INSERT INTO pair_blocking VALUES(12,'3','2',72,25);
INSERT INTO pair_blocking VALUES(13,'1','2',76,14);
INSERT INTO pair_blocking VALUES(13,'1','3',90,24);
INSERT INTO pair_blocking VALUES(13,'2','1',84,18);
INSERT INTO pair_blocking VALUES(13,'2','3',80,16);
INSERT INTO pair_blocking VALUES(13,'3','1',81,18);
INSERT INTO pair_blocking VALUES(13,'3','2',89,22);
INSERT INTO pair_blocking VALUES(14,'1','2',71,10);
INSERT INTO pair_blocking VALUES(14,'1','3',88,18);
INSERT INTO pair_blocking VALUES(14,'2','1',82,24);
INSERT INTO pair_blocking VALUES(14,'2','3',94,28);
INSERT INTO pair_blocking VALUES(14,'3','1',103,23);
INSERT INTO pair_blocking VALUES(14,'3','2',62,10);
INSERT INTO pair_blocking VALUES(15,'1','2',81,23);
INSERT INTO pair_blocking VALUES(15,'1','3',88,19);
INSERT INTO pair_blocking VALUES(15,'2','1',86,15);
INSERT INTO pair_blocking VALUES(15,'2','3',79,26);
INSERT INTO pair_blocking VALUES(15,'3','1',81,15);
INSERT INTO pair_blocking VALUES(15,'3','2',85,28);
INSERT INTO pair_blocking VALUES(16,'1','2',81,21);
INSERT INTO pair_blocking VALUES(16,'1','3',68,17);
INSERT INTO pair_blocking VALUES(16,'2','1',75,18);
INSERT INTO pair_blocking VALUES(16,'2','3',107,40);
INSERT INTO pair_blocking VALUES(16,'3','1',80,20);
INSERT INTO pair_blocking VALUES(16,'3','2',89,21);
INSERT INTO pair_blocking VALUES(17,'1','2',79,0);
INSERT INTO pair_blocking VALUES(17,'1','3',95,0);
INSERT INTO pair_blocking VALUES(17,'2','1',80,0);
INSERT INTO pair_blocking VALUES(17,'2','3',95,0);
INSERT INTO pair_blocking VALUES(17,'3','1',69,0);
INSERT INTO pair_blocking VALUES(17,'3','2',82,0);
INSERT INTO pair_blocking VALUES(18,'1','2',76,0);
INSERT INTO pair_blocking VALUES(18,'1','3',91,0);
INSERT INTO pair_blocking VALUES(18,'2','1',72,0);
INSERT INTO pair_blocking VALUES(18,'2','3',85,0);
INSERT INTO pair_blocking VALUES(18,'3','1',83,0);
INSERT INTO pair_blocking VALUES(18,'3','2',93,0);
INSERT INTO pair_blocking VALUES(19,'1','2',75,0);
INSERT INTO pair_blocking VALUES(19,'1','3',66,0);
INSERT INTO pair_blocking VALUES(19,'2','1',98,0);
INSERT INTO pair_blocking VALUES(19,'2','3',81,0);
INSERT INTO pair_blocking VALUES(19,'3','1',97,0);
INSERT INTO pair_blocking VALUES(19,'3','2',83,0);
INSERT INTO pair_blocking VALUES(20,'1','2',70,0);
INSERT INTO pair_blocking VALUES(20,'1','3',84,0);
INSERT INTO pair_blocking VALUES(20,'2','1',77,0);
INSERT INTO pair_blocking VALUES(20,'2','3',104,0);
INSERT INTO pair_blocking VALUES(20,'3','1',85,0);
INSERT INTO pair_blocking VALUES(20,'3','2',80,0);
INSERT INTO pair_blocking VALUES(21,'1','2',72,0);
INSERT INTO pair_blocking VALUES(21,'1','3',98,0);
INSERT INTO pair_blocking VALUES(21,'2','1',83,0);
INSERT INTO pair_blocking VALUES(21,'2','3',79,0);
INSERT INTO pair_blocking VALUES(21,'3','1',86,0);
INSERT INTO pair_blocking VALUES(21,'3','2',82,0);
INSERT INTO pair_blocking VALUES(22,'1','2',87,2);
INSERT INTO pair_blocking VALUES(22,'1','3',97,1);
INSERT INTO pair_blocking VALUES(22,'2','1',88,2);
INSERT INTO pair_blocking VALUES(22,'2','3',77,4);
INSERT INTO pair_blocking VALUES(22,'3','1',71,0);
INSERT INTO pair_blocking VALUES(22,'3','2',80,5);
INSERT INTO pair_blocking VALUES(23,'1','2',79,2);
INSERT INTO pair_blocking VALUES(23,'1','3',87,1);
INSERT INTO pair_blocking VALUES(23,'2','1',84,1);
INSERT INTO pair_blocking VALUES(23,'2','3',79,0);
INSERT INTO pair_blocking VALUES(23,'3','1',76,3);
INSERT INTO pair_blocking VALUES(23,'3','2',95,6);
INSERT INTO pair_blocking VALUES(24,'1','2',86,5);
INSERT INTO pair_blocking VALUES(24,'1','3',79,1);
INSERT INTO pair_blocking VALUES(24,'2','1',74,1);
INSERT INTO pair_blocking VALUES(24,'2','3',90,2);
INSERT INTO pair_blocking VALUES(24,'3','1',87,3);
INSERT INTO pair_blocking VALUES(24,'3','2',84,6);
INSERT INTO pair_blocking VALUES(25,'1','2',77,0);
INSERT INTO pair_blocking VALUES(25,'1','3',92,0);
INSERT INTO pair_blocking VALUES(25,'2','1',78,2);
INSERT INTO pair_blocking VALUES(25,'2','3',90,1);
INSERT INTO pair_blocking VALUES(25,'3','1',81,0);
INSERT INTO pair_blocking VALUES(25,'3','2',82,1);
INSERT INTO pair_blocking VALUES(26,'1','2',74,0);
INSERT INTO pair_blocking VALUES(26,'1','3',98,2);
INSERT INTO pair_blocking VALUES(26,'2','1',97,3);
INSERT INTO pair_blocking VALUES(26,'2','3',72,3);
INSERT INTO pair_blocking VALUES(26,'3','1',83,2);
INSERT INTO pair_blocking VALUES(26,'3','2',76,3);
INSERT INTO pair_blocking VALUES(27,'1','2',99,15);
INSERT INTO pair_blocking VALUES(27,'1','3',91,12);
INSERT INTO pair_blocking VALUES(27,'2','1',91,7);
INSERT INTO pair_blocking VALUES(27,'2','3',74,6);
INSERT INTO pair_blocking VALUES(27,'3','1',72,2);
INSERT INTO pair_blocking VALUES(27,'3','2',73,5);
INSERT INTO pair_blocking VALUES(28,'1','2',84,14);
INSERT INTO pair_blocking VALUES(28,'1','3',89,11);
INSERT INTO pair_blocking VALUES(28,'2','1',86,2);
INSERT INTO pair_blocking VALUES(28,'2','3',80,6);
INSERT INTO pair_blocking VALUES(28,'3','1',77,9);
INSERT INTO pair_blocking VALUES(28,'3','2',84,15);
INSERT INTO pair_blocking VALUES(29,'1','2',85,6);
INSERT INTO pair_blocking VALUES(29,'1','3',81,2);
INSERT INTO pair_blocking VALUES(29,'2','1',79,3);
INSERT INTO pair_blocking VALUES(29,'2','3',98,9);
INSERT INTO pair_blocking VALUES(29,'3','1',85,5);
INSERT INTO pair_blocking VALUES(29,'3','2',72,4);
INSERT INTO pair_blocking VALUES(30,'1','2',83,10);
INSERT INTO pair_blocking VALUES(30,'1','3',95,8);
INSERT INTO pair_blocking VALUES(30,'2','1',90,10);
INSERT INTO pair_blocking VALUES(30,'2','3',74,7);
INSERT INTO pair_blocking VALUES(30,'3','1',81,6);
INSERT INTO pair_blocking VALUES(30,'3','2',77,8);
INSERT INTO pair_blocking VALUES(31,'1','2',83,10);
INSERT INTO pair_blocking VALUES(31,'1','3',85,6);
INSERT INTO pair_blocking VALUES(31,'2','1',91,7);
INSERT INTO pair_blocking VALUES(31,'2','3',75,7);
INSERT INTO pair_blocking VALUES(31,'3','1',81,6);
INSERT INTO pair_blocking VALUES(31,'3','2',85,7);
INSERT INTO pair_blocking VALUES(32,'1','2',93,15);
INSERT INTO pair_blocking VALUES(32,'1','3',79,15);
INSERT INTO pair_blocking VALUES(32,'2','1',95,16);
INSERT INTO pair_blocking VALUES(32,'2','3',87,20);
INSERT INTO pair_blocking VALUES(32,'3','1',75,10);
INSERT INTO pair_blocking VALUES(32,'3','2',71,6);
INSERT INTO pair_blocking VALUES(33,'1','2',87,22);
INSERT INTO pair_blocking VALUES(33,'1','3',77,10);
INSERT INTO pair_blocking VALUES(33,'2','1',88,12);
INSERT INTO pair_blocking VALUES(33,'2','3',81,8);
INSERT INTO pair_blocking VALUES(33,'3','1',76,8);
INSERT INTO pair_blocking VALUES(33,'3','2',91,18);
INSERT INTO pair_blocking VALUES(34,'1','2',82,10);
INSERT INTO pair_blocking VALUES(34,'1','3',90,11);
INSERT INTO pair_blocking VALUES(34,'2','1',77,8);
INSERT INTO pair_blocking VALUES(34,'2','3',91,15);
INSERT INTO pair_blocking VALUES(34,'3','1',98,14);
INSERT INTO pair_blocking VALUES(34,'3','2',62,5);
INSERT INTO pair_blocking VALUES(35,'1','2',76,16);
INSERT INTO pair_blocking VALUES(35,'1','3',96,21);
INSERT INTO pair_blocking VALUES(35,'2','1',92,15);
INSERT INTO pair_blocking VALUES(35,'2','3',73,10);
INSERT INTO pair_blocking VALUES(35,'3','1',84,12);
INSERT INTO pair_blocking VALUES(35,'3','2',79,10);
INSERT INTO pair_blocking VALUES(36,'1','2',86,15);
INSERT INTO pair_blocking VALUES(36,'1','3',83,11);
INSERT INTO pair_blocking VALUES(36,'2','1',84,14);
INSERT INTO pair_blocking VALUES(36,'2','3',88,17);
INSERT INTO pair_blocking VALUES(36,'3','1',78,12);
INSERT INTO pair_blocking VALUES(36,'3','2',81,14);
INSERT INTO pair_blocking VALUES(37,'1','2',99,21);
INSERT INTO pair_blocking VALUES(37,'1','3',84,12);
INSERT INTO pair_blocking VALUES(37,'2','1',93,13);
INSERT INTO pair_blocking VALUES(37,'2','3',81,18);
INSERT INTO pair_blocking VALUES(37,'3','1',76,7);
INSERT INTO pair_blocking VALUES(37,'3','2',67,7);
INSERT INTO pair_blocking VALUES(38,'1','2',95,19);
INSERT INTO pair_blocking VALUES(38,'1','3',79,13);
INSERT INTO pair_blocking VALUES(38,'2','1',93,14);
INSERT INTO pair_blocking VALUES(38,'2','3',89,21);
INSERT INTO pair_blocking VALUES(38,'3','1',75,10);
INSERT INTO pair_blocking VALUES(38,'3','2',69,8);
INSERT INTO pair_blocking VALUES(39,'1','2',86,20);
INSERT INTO pair_blocking VALUES(39,'1','3',79,13);
INSERT INTO pair_blocking VALUES(39,'2','1',95,22);
INSERT INTO pair_blocking VALUES(39,'2','3',91,21);
INSERT INTO pair_blocking VALUES(39,'3','1',81,13);
INSERT INTO pair_blocking VALUES(39,'3','2',68,10);
INSERT INTO pair_blocking VALUES(40,'1','2',82,21);
INSERT INTO pair_blocking VALUES(40,'1','3',82,18);
INSERT INTO pair_blocking VALUES(40,'2','1',95,24);
INSERT INTO pair_blocking VALUES(40,'2','3',87,28);
INSERT INTO pair_blocking VALUES(40,'3','1',82,23);
INSERT INTO pair_blocking VALUES(40,'3','2',72,22);
INSERT INTO pair_blocking VALUES(41,'1','2',78,17);
INSERT INTO pair_blocking VALUES(41,'1','3',84,18);
INSERT INTO pair_blocking VALUES(41,'2','1',91,32);
INSERT INTO pair_blocking VALUES(41,'2','3',83,21);
INSERT INTO pair_blocking VALUES(41,'3','1',84,26);
INSERT INTO pair_blocking VALUES(41,'3','2',80,28);
INSERT INTO pair_blocking VALUES(42,'1','2',84,14);
INSERT INTO pair_blocking VALUES(42,'1','3',84,10);
INSERT INTO pair_blocking VALUES(42,'2','1',88,6);
INSERT INTO pair_blocking VALUES(42,'2','3',80,9);
INSERT INTO pair_blocking VALUES(42,'3','1',74,9);
INSERT INTO pair_blocking VALUES(42,'3','2',90,13);
INSERT INTO pair_blocking VALUES(43,'1','2',86,21);
INSERT INTO pair_blocking VALUES(43,'1','3',77,15);
INSERT INTO pair_blocking VALUES(43,'2','1',88,11);
INSERT INTO pair_blocking VALUES(43,'2','3',79,8);
INSERT INTO pair_blocking VALUES(43,'3','1',79,15);
INSERT INTO pair_blocking VALUES(43,'3','2',91,19);
INSERT INTO pair_blocking VALUES(44,'1','2',79,17);
INSERT INTO pair_blocking VALUES(44,'1','3',82,17);
INSERT INTO pair_blocking VALUES(44,'2','1',92,21);
INSERT INTO pair_blocking VALUES(44,'2','3',79,14);
INSERT INTO pair_blocking VALUES(44,'3','1',81,19);
INSERT INTO pair_blocking VALUES(44,'3','2',87,22);
INSERT INTO pair_blocking VALUES(45,'1','2',78,15);
INSERT INTO pair_blocking VALUES(45,'1','3',87,21);
INSERT INTO pair_blocking VALUES(45,'2','1',84,19);
INSERT INTO pair_blocking VALUES(45,'2','3',80,16);
INSERT INTO pair_blocking VALUES(45,'3','1',82,15);
INSERT INTO pair_blocking VALUES(45,'3','2',89,23);
INSERT INTO pair_blocking VALUES(46,'1','2',75,20);
INSERT INTO pair_blocking VALUES(46,'1','3',86,24);
INSERT INTO pair_blocking VALUES(46,'2','1',82,19);
INSERT INTO pair_blocking VALUES(46,'2','3',87,27);
INSERT INTO pair_blocking VALUES(46,'3','1',86,25);
INSERT INTO pair_blocking VALUES(46,'3','2',84,26);
INSERT INTO pair_blocking VALUES(47,'1','2',88,8);
INSERT INTO pair_blocking VALUES(47,'1','3',89,9);
INSERT INTO pair_blocking VALUES(47,'2','1',72,7);
INSERT INTO pair_blocking VALUES(47,'2','3',92,7);
INSERT INTO pair_blocking VALUES(47,'3','1',94,11);
INSERT INTO pair_blocking VALUES(47,'3','2',65,3);
INSERT INTO pair_blocking VALUES(48,'1','2',79,11);
INSERT INTO pair_blocking VALUES(48,'1','3',92,12);
INSERT INTO pair_blocking VALUES(48,'2','1',80,11);
INSERT INTO pair_blocking VALUES(48,'2','3',90,17);
INSERT INTO pair_blocking VALUES(48,'3','1',97,12);
INSERT INTO pair_blocking VALUES(48,'3','2',62,5);
INSERT INTO pair_blocking VALUES(49,'1','2',80,16);
INSERT INTO pair_blocking VALUES(49,'1','3',91,17);
INSERT INTO pair_blocking VALUES(49,'2','1',79,17);
INSERT INTO pair_blocking VALUES(49,'2','3',93,23);
INSERT INTO pair_blocking VALUES(49,'3','1',97,14);
INSERT INTO pair_blocking VALUES(49,'3','2',60,5);
INSERT INTO pair_blocking VALUES(50,'1','2',69,9);
INSERT INTO pair_blocking VALUES(50,'1','3',88,19);
INSERT INTO pair_blocking VALUES(50,'2','1',84,20);
INSERT INTO pair_blocking VALUES(50,'2','3',94,30);
INSERT INTO pair_blocking VALUES(50,'3','1',102,21);
INSERT INTO pair_blocking VALUES(50,'3','2',63,6);
INSERT INTO pair_blocking VALUES(51,'1','2',72,15);
INSERT INTO pair_blocking VALUES(51,'1','3',88,28);
INSERT INTO pair_blocking VALUES(51,'2','1',85,21);
INSERT INTO pair_blocking VALUES(51,'2','3',95,25);
INSERT INTO pair_blocking VALUES(51,'3','1',96,27);
INSERT INTO pair_blocking VALUES(51,'3','2',64,10);
INSERT INTO pair_blocking VALUES(52,'1','2',77,13);
INSERT INTO pair_blocking VALUES(52,'1','3',92,14);
INSERT INTO pair_blocking VALUES(52,'2','1',93,10);
INSERT INTO pair_blocking VALUES(52,'2','3',77,7);
INSERT INTO pair_blocking VALUES(52,'3','1',83,12);
INSERT INTO pair_blocking VALUES(52,'3','2',78,13);
INSERT INTO pair_blocking VALUES(53,'1','2',76,14);
INSERT INTO pair_blocking VALUES(53,'1','3',95,23);
INSERT INTO pair_blocking VALUES(53,'2','1',90,17);
INSERT INTO pair_blocking VALUES(53,'2','3',75,9);
INSERT INTO pair_blocking VALUES(53,'3','1',85,10);
INSERT INTO pair_blocking VALUES(53,'3','2',79,13);
INSERT INTO pair_blocking VALUES(54,'1','2',80,19);
INSERT INTO pair_blocking VALUES(54,'1','3',89,22);
INSERT INTO pair_blocking VALUES(54,'2','1',86,15);
INSERT INTO pair_blocking VALUES(54,'2','3',81,21);
INSERT INTO pair_blocking VALUES(54,'3','1',79,8);
INSERT INTO pair_blocking VALUES(54,'3','2',85,19);
INSERT INTO pair_blocking VALUES(55,'1','2',80,28);
INSERT INTO pair_blocking VALUES(55,'1','3',88,19);
INSERT INTO pair_blocking VALUES(55,'2','1',85,20);
INSERT INTO pair_blocking VALUES(55,'2','3',80,23);
INSERT INTO pair_blocking VALUES(55,'3','1',81,18);
INSERT INTO pair_blocking VALUES(55,'3','2',86,22);
INSERT INTO pair_blocking VALUES(56,'1','2',79,17);
INSERT INTO pair_blocking VALUES(56,'1','3',86,22);
INSERT INTO pair_blocking VALUES(56,'2','1',83,14);
INSERT INTO pair_blocking VALUES(56,'2','3',82,26);
INSERT INTO pair_blocking VALUES(56,'3','1',83,18);
INSERT INTO pair_blocking VALUES(56,'3','2',87,30);
INSERT INTO pair_blocking VALUES(57,'1','2',88,18);
INSERT INTO pair_blocking VALUES(57,'1','3',82,8);
INSERT INTO pair_blocking VALUES(57,'2','1',81,13);
INSERT INTO pair_blocking VALUES(57,'2','3',84,16);
INSERT INTO pair_blocking VALUES(57,'3','1',82,12);
INSERT INTO pair_blocking VALUES(57,'3','2',83,11);
INSERT INTO pair_blocking VALUES(58,'1','2',86,16);
INSERT INTO pair_blocking VALUES(58,'1','3',83,11);
INSERT INTO pair_blocking VALUES(58,'2','1',82,12);
INSERT INTO pair_blocking VALUES(58,'2','3',90,18);
INSERT INTO pair_blocking VALUES(58,'3','1',77,15);
INSERT INTO pair_blocking VALUES(58,'3','2',82,13);
INSERT INTO pair_blocking VALUES(59,'1','2',81,18);
INSERT INTO pair_blocking VALUES(59,'1','3',79,9);
INSERT INTO pair_blocking VALUES(59,'2','1',82,19);
INSERT INTO pair_blocking VALUES(59,'2','3',96,19);
INSERT INTO pair_blocking VALUES(59,'3','1',81,17);
INSERT INTO pair_blocking VALUES(59,'3','2',81,9);
INSERT INTO pair_blocking VALUES(60,'1','2',81,24);
INSERT INTO pair_blocking VALUES(60,'1','3',69,13);
INSERT INTO pair_blocking VALUES(60,'2','1',78,17);
INSERT INTO pair_blocking VALUES(60,'2','3',105,36);
INSERT INTO pair_blocking VALUES(60,'3','1',80,19);
INSERT INTO pair_blocking VALUES(60,'3','2',87,24);
INSERT INTO pair_blocking VALUES(61,'1','2',73,18);
INSERT INTO pair_blocking VALUES(61,'1','3',73,11);
INSERT INTO pair_blocking VALUES(61,'2','1',78,29);
INSERT INTO pair_blocking VALUES(61,'2','3',101,35);
INSERT INTO pair_blocking VALUES(61,'3','1',83,18);
INSERT INTO pair_blocking VALUES(61,'3','2',92,24);
INSERT INTO pair_blocking VALUES(62,'1','2',29,11);
INSERT INTO pair_blocking VALUES(62,'1','3',42,20);
INSERT INTO pair_blocking VALUES(62,'2','1',27,12);
INSERT INTO pair_blocking VALUES(62,'2','3',37,17);
INSERT INTO pair_blocking VALUES(62,'3','1',39,16);
INSERT INTO pair_blocking VALUES(62,'3','2',26,11);
INSERT INTO pair_blocking VALUES(63,'1','2',29,11);
INSERT INTO pair_blocking VALUES(63,'1','3',42,20);
INSERT INTO pair_blocking VALUES(63,'2','1',27,12);
INSERT INTO pair_blocking VALUES(63,'2','3',37,17);
INSERT INTO pair_blocking VALUES(63,'3','1',39,16);
INSERT INTO pair_blocking VALUES(63,'3','2',26,11);
INSERT INTO pair_blocking VALUES(64,'1','2',29,11);
INSERT INTO pair_blocking VALUES(64,'1','3',42,20);
INSERT INTO pair_blocking VALUES(64,'2','1',27,12);
INSERT INTO pair_blocking VALUES(64,'2','3',37,17);
INSERT INTO pair_blocking VALUES(64,'3','1',39,16);
INSERT INTO pair_blocking VALUES(64,'3','2',26,11);
INSERT INTO pair_blocking VALUES(65,'1','2',29,11);
INSERT INTO pair_blocking VALUES(65,'1','3',42,20);
INSERT INTO pair_blocking VALUES(65,'2','1',27,12);
INSERT INTO pair_blocking VALUES(65,'2','3',37,17);
INSERT INTO pair_blocking VALUES(65,'3','1',39,16);
INSERT INTO pair_blocking VALUES(65,'3','2',26,11);
INSERT INTO pair_blocking VALUES(66,'1','2',29,11);
INSERT INTO pair_blocking VALUES(66,'1','3',42,20);
INSERT INTO pair_blocking VALUES(66,'2','1',27,12);
INSERT INTO pair_blocking VALUES(66,'2','3',37,17);
INSERT INTO pair_blocking VALUES(66,'3','1',39,16);
INSERT INTO pair_blocking VALUES(66,'3','2',26,11);
INSERT INTO pair_blocking VALUES(67,'1','2',29,11);
INSERT INTO pair_blocking VALUES(67,'1','3',42,20);
INSERT INTO pair_blocking VALUES(67,'2','1',27,12);
INSERT INTO pair_blocking VALUES(67,'2','3',37,17);
INSERT INTO pair_blocking VALUES(67,'3','1',39,16);
INSERT INTO pair_blocking VALUES(67,'3','2',26,11);
INSERT INTO pair_blocking VALUES(68,'1','2',29,0);
INSERT INTO pair_blocking VALUES(68,'1','3',42,0);
INSERT INTO pair_blocking VALUES(68,'2','1',27,0);
INSERT INTO pair_blocking VALUES(68,'2','3',37,0);
INSERT INTO pair_blocking VALUES(68,'3','1',39,0);
INSERT INTO pair_blocking VALUES(68,'3','2',26,0);
INSERT INTO pair_blocking VALUES(69,'1','2',29,0);
INSERT INTO pair_blocking VALUES(69,'1','3',42,0);
INSERT INTO pair_blocking VALUES(69,'2','1',27,0);
INSERT INTO pair_blocking VALUES(69,'2','3',37,0);
INSERT INTO pair_blocking VALUES(69,'3','1',39,0);
INSERT INTO pair_blocking VALUES(69,'3','2',26,0);
INSERT INTO pair_blocking VALUES(70,'1','2',29,0);
INSERT INTO pair_blocking VALUES(70,'1','3',42,0);
INSERT INTO pair_blocking VALUES(70,'2','1',27,0);
INSERT INTO pair_blocking VALUES(70,'2','3',37,0);
INSERT INTO pair_blocking VALUES(70,'3','1',39,0);
INSERT INTO pair_blocking VALUES(70,'3','2',26,0);
INSERT INTO pair_blocking VALUES(71,'1','4',1,0);
INSERT INTO pair_blocking VALUES(71,'10','14',2,0);
INSERT INTO pair_blocking VALUES(71,'10','6',1,0);
INSERT INTO pair_blocking VALUES(71,'10','7',1,0);
INSERT INTO pair_blocking VALUES(71,'11','12',1,0);
INSERT INTO pair_blocking VALUES(71,'11','4',1,0);
INSERT INTO pair_blocking VALUES(71,'11','6',1,0);
INSERT INTO pair_blocking VALUES(71,'12','13',2,0);
INSERT INTO pair_blocking VALUES(71,'12','4',1,0);
INSERT INTO pair_blocking VALUES(71,'12','6',1,0);
INSERT INTO pair_blocking VALUES(71,'13','9',1,0);
INSERT INTO pair_blocking VALUES(71,'14','11',1,0);
INSERT INTO pair_blocking VALUES(71,'14','8',2,0);
INSERT INTO pair_blocking VALUES(71,'2','10',1,0);
INSERT INTO pair_blocking VALUES(71,'2','7',1,0);
INSERT INTO pair_blocking VALUES(71,'3','13',1,0);
INSERT INTO pair_blocking VALUES(71,'3','2',1,0);
INSERT INTO pair_blocking VALUES(71,'3','9',1,0);
INSERT INTO pair_blocking VALUES(71,'4','9',1,0);
INSERT INTO pair_blocking VALUES(71,'5','13',1,0);
INSERT INTO pair_blocking VALUES(71,'6','11',1,0);
INSERT INTO pair_blocking VALUES(71,'6','9',1,0);
INSERT INTO pair_blocking VALUES(71,'7','3',1,0);
INSERT INTO pair_blocking VALUES(71,'7','5',1,0);
INSERT INTO pair_blocking VALUES(71,'8','13',1,0);
INSERT INTO pair_blocking VALUES(71,'9','10',1,0);
INSERT INTO pair_blocking VALUES(71,'9','12',1,0);
INSERT INTO pair_blocking VALUES(72,'1','2',29,3);
INSERT INTO pair_blocking VALUES(72,'1','3',42,4);
INSERT INTO pair_blocking VALUES(72,'2','1',27,1);
INSERT INTO pair_blocking VALUES(72,'2','3',37,2);
INSERT INTO pair_blocking VALUES(72,'3','1',39,6);
INSERT INTO pair_blocking VALUES(72,'3','2',26,3);
INSERT INTO pair_blocking VALUES(73,'1','2',29,15);
INSERT INTO pair_blocking VALUES(73,'1','3',42,25);
INSERT INTO pair_blocking VALUES(73,'2','1',27,15);
INSERT INTO pair_blocking VALUES(73,'2','3',37,29);
INSERT INTO pair_blocking VALUES(73,'3','1',39,25);
INSERT INTO pair_blocking VALUES(73,'3','2',26,18);
INSERT INTO pair_blocking VALUES(74,'1','2',29,11);
INSERT INTO pair_blocking VALUES(74,'1','3',42,24);
INSERT INTO pair_blocking VALUES(74,'2','1',27,12);
INSERT INTO pair_blocking VALUES(74,'2','3',37,20);
INSERT INTO pair_blocking VALUES(74,'3','1',39,23);
INSERT INTO pair_blocking VALUES(74,'3','2',26,16);
INSERT INTO pair_blocking VALUES(75,'1','2',29,3);
INSERT INTO pair_blocking VALUES(75,'1','3',42,4);
INSERT INTO pair_blocking VALUES(75,'2','1',27,2);
INSERT INTO pair_blocking VALUES(75,'2','3',37,5);
INSERT INTO pair_blocking VALUES(75,'3','1',39,8);
INSERT INTO pair_blocking VALUES(75,'3','2',26,4);
INSERT INTO pair_blocking VALUES(76,'1','2',29,7);
INSERT INTO pair_blocking VALUES(76,'1','3',42,19);
INSERT INTO pair_blocking VALUES(76,'2','1',27,11);
INSERT INTO pair_blocking VALUES(76,'2','3',37,17);
INSERT INTO pair_blocking VALUES(76,'3','1',39,21);
INSERT INTO pair_blocking VALUES(76,'3','2',26,5);
INSERT INTO pair_blocking VALUES(77,'1','2',29,7);
INSERT INTO pair_blocking VALUES(77,'1','3',42,21);
INSERT INTO pair_blocking VALUES(77,'2','1',27,10);
INSERT INTO pair_blocking VALUES(77,'2','3',37,16);
INSERT INTO pair_blocking VALUES(77,'3','1',39,24);
INSERT INTO pair_blocking VALUES(77,'3','2',26,5);
INSERT INTO pair_blocking VALUES(78,'1','2',29,8);
INSERT INTO pair_blocking VALUES(78,'1','3',42,20);
INSERT INTO pair_blocking VALUES(78,'2','1',27,11);
INSERT INTO pair_blocking VALUES(78,'2','3',37,17);
INSERT INTO pair_blocking VALUES(78,'3','1',39,23);
INSERT INTO pair_blocking VALUES(78,'3','2',26,6);
INSERT INTO pair_blocking VALUES(79,'1','2',29,7);
INSERT INTO pair_blocking VALUES(79,'1','3',42,17);
INSERT INTO pair_blocking VALUES(79,'2','1',27,11);
INSERT INTO pair_blocking VALUES(79,'2','3',37,18);
INSERT INTO pair_blocking VALUES(79,'3','1',39,22);
INSERT INTO pair_blocking VALUES(79,'3','2',26,5);
INSERT INTO pair_blocking VALUES(80,'1','2',29,0);
INSERT INTO pair_blocking VALUES(80,'1','3',42,5);
INSERT INTO pair_blocking VALUES(80,'2','1',27,0);
INSERT INTO pair_blocking VALUES(80,'2','3',37,2);
INSERT INTO pair_blocking VALUES(80,'3','1',39,0);
INSERT INTO pair_blocking VALUES(80,'3','2',26,0);
INSERT INTO pair_blocking VALUES(81,'1','2',29,0);
INSERT INTO pair_blocking VALUES(81,'1','3',42,5);
INSERT INTO pair_blocking VALUES(81,'2','1',27,0);
INSERT INTO pair_blocking VALUES(81,'2','3',37,2);
INSERT INTO pair_blocking VALUES(81,'3','1',39,0);
INSERT INTO pair_blocking VALUES(81,'3','2',26,0);
INSERT INTO pair_blocking VALUES(82,'1','2',12,0);
INSERT INTO pair_blocking VALUES(82,'1','3',17,0);
INSERT INTO pair_blocking VALUES(82,'1','4',18,1);
INSERT INTO pair_blocking VALUES(82,'2','1',24,0);
INSERT INTO pair_blocking VALUES(82,'2','3',13,0);
INSERT INTO pair_blocking VALUES(82,'2','4',14,4);
INSERT INTO pair_blocking VALUES(82,'3','1',17,0);
INSERT INTO pair_blocking VALUES(82,'3','2',20,1);
INSERT INTO pair_blocking VALUES(82,'3','4',17,1);
INSERT INTO pair_blocking VALUES(82,'4','1',22,2);
INSERT INTO pair_blocking VALUES(82,'4','2',11,0);
INSERT INTO pair_blocking VALUES(82,'4','3',15,0);
INSERT INTO pair_blocking VALUES(83,'1','2',12,0);
INSERT INTO pair_blocking VALUES(83,'1','3',17,0);
INSERT INTO pair_blocking VALUES(83,'1','4',18,1);
INSERT INTO pair_blocking VALUES(83,'2','1',24,0);
INSERT INTO pair_blocking VALUES(83,'2','3',13,0);
INSERT INTO pair_blocking VALUES(83,'2','4',14,4);
INSERT INTO pair_blocking VALUES(83,'3','1',17,0);
INSERT INTO pair_blocking VALUES(83,'3','2',20,1);
INSERT INTO pair_blocking VALUES(83,'3','4',17,1);
INSERT INTO pair_blocking VALUES(83,'4','1',22,2);
INSERT INTO pair_blocking VALUES(83,'4','2',11,0);
INSERT INTO pair_blocking VALUES(83,'4','3',15,0);
INSERT INTO pair_blocking VALUES(84,'1','2',12,0);
INSERT INTO pair_blocking VALUES(84,'1','3',17,2);
INSERT INTO pair_blocking VALUES(84,'1','4',18,2);
INSERT INTO pair_blocking VALUES(84,'2','1',24,0);
INSERT INTO pair_blocking VALUES(84,'2','3',13,0);
INSERT INTO pair_blocking VALUES(84,'2','4',14,3);
INSERT INTO pair_blocking VALUES(84,'3','1',17,3);
INSERT INTO pair_blocking VALUES(84,'3','2',20,3);
INSERT INTO pair_blocking VALUES(84,'3','4',17,3);
INSERT INTO pair_blocking VALUES(84,'4','1',22,1);
INSERT INTO pair_blocking VALUES(84,'4','2',11,2);
INSERT INTO pair_blocking VALUES(84,'4','3',15,1);
INSERT INTO pair_blocking VALUES(85,'1','2',12,0);
INSERT INTO pair_blocking VALUES(85,'1','3',17,2);
INSERT INTO pair_blocking VALUES(85,'1','4',18,0);
INSERT INTO pair_blocking VALUES(85,'2','1',24,0);
INSERT INTO pair_blocking VALUES(85,'2','3',13,1);
INSERT INTO pair_blocking VALUES(85,'2','4',14,3);
INSERT INTO pair_blocking VALUES(85,'3','1',17,2);
INSERT INTO pair_blocking VALUES(85,'3','2',20,1);
INSERT INTO pair_blocking VALUES(85,'3','4',17,1);
INSERT INTO pair_blocking VALUES(85,'4','1',22,2);
INSERT INTO pair_blocking VALUES(85,'4','2',11,0);
INSERT INTO pair_blocking VALUES(85,'4','3',15,0);
INSERT INTO pair_blocking VALUES(86,'1','2',12,0);
INSERT INTO pair_blocking VALUES(86,'1','3',17,2);
INSERT INTO pair_blocking VALUES(86,'1','4',18,1);
INSERT INTO pair_blocking VALUES(86,'2','1',24,2);
INSERT INTO pair_blocking VALUES(86,'2','3',13,1);
INSERT INTO pair_blocking VALUES(86,'2','4',14,2);
INSERT INTO pair_blocking VALUES(86,'3','1',17,3);
INSERT INTO pair_blocking VALUES(86,'3','2',20,2);
INSERT INTO pair_blocking VALUES(86,'3','4',17,1);
INSERT INTO pair_blocking VALUES(86,'4','1',22,0);
INSERT INTO pair_blocking VALUES(86,'4','2',11,1);
INSERT INTO pair_blocking VALUES(86,'4','3',15,0);
INSERT INTO pair_blocking VALUES(87,'1','2',29,0);
INSERT INTO pair_blocking VALUES(87,'1','3',42,0);
INSERT INTO pair_blocking VALUES(87,'2','1',27,0);
INSERT INTO pair_blocking VALUES(87,'2','3',37,0);
INSERT INTO pair_blocking VALUES(87,'3','1',39,0);
INSERT INTO pair_blocking VALUES(87,'3','2',26,0);
INSERT INTO pair_blocking VALUES(88,'1','2',29,0);
INSERT INTO pair_blocking VALUES(88,'1','3',42,0);
INSERT INTO pair_blocking VALUES(88,'2','1',27,0);
INSERT INTO pair_blocking VALUES(88,'2','3',37,0);
INSERT INTO pair_blocking VALUES(88,'3','1',39,0);
INSERT INTO pair_blocking VALUES(88,'3','2',26,0);
INSERT INTO pair_blocking VALUES(89,'1','2',29,0);
INSERT INTO pair_blocking VALUES(89,'1','3',42,0);
INSERT INTO pair_blocking VALUES(89,'2','1',27,0);
INSERT INTO pair_blocking VALUES(89,'2','3',37,0);
INSERT INTO pair_blocking VALUES(89,'3','1',39,0);
INSERT INTO pair_blocking VALUES(89,'3','2',26,0);
CREATE TABLE hop_blocking (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    hops INTEGER NOT NULL, -- the fewest between the pair
    requests INTEGER NOT NULL,
    blocked INTEGER NOT NULL,
    PRIMARY KEY (run_id, hops)
) WITHOUT ROWID;
INSERT INTO hop_blocking VALUES(1,1,195,20);
INSERT INTO hop_blocking VALUES(1,2,105,6);
INSERT INTO hop_blocking VALUES(2,1,195,15);
INSERT INTO hop_blocking VALUES(2,2,105,9);
INSERT INTO hop_blocking VALUES(3,1,195,15);
INSERT INTO hop_blocking VALUES(3,2,105,9);
INSERT INTO hop_blocking VALUES(4,1,195,13);
INSERT INTO hop_blocking VALUES(4,2,105,10);
INSERT INTO hop_blocking VALUES(5,1,195,17);
INSERT INTO hop_blocking VALUES(5,2,105,12);
INSERT INTO hop_blocking VALUES(6,1,204,16);
INSERT INTO hop_blocking VALUES(6,2,96,12);
INSERT INTO hop_blocking VALUES(7,1,204,9);
INSERT INTO hop_blocking VALUES(7,2,96,9);
INSERT INTO hop_blocking VALUES(8,1,204,9);
INSERT INTO hop_blocking VALUES(8,2,96,9);
INSERT INTO hop_blocking VALUES(9,1,204,12);
INSERT INTO hop_blocking VALUES(9,2,96,9);
INSERT INTO hop_blocking VALUES(10,1,204,7);
INSERT INTO hop_blocking VALUES(10,2,96,16);
INSERT INTO hop_blocking VALUES(11,1,207,14);
INSERT INTO hop_blocking VALUES(11,2,93,21);
INSERT INTO hop_blocking VALUES(12,1,500,134);
INSERT INTO hop_blocking VALUES(13,1,500,112);
INSERT INTO hop_blocking VALUES(14,1,500,113);
INSERT INTO hop_blocking VALUES(15,1,500,126);
INSERT INTO hop_blocking VALUES(16,1,500,137);
INSERT INTO hop_blocking VALUES(17,1,500,0);
INSERT INTO hop_blocking VALUES(18,1,500,0);
INSERT INTO hop_blocking VALUES(19,1,500,0);
INSERT INTO hop_blocking VALUES(20,1,500,0);
INSERT INTO hop_blocking VALUES(21,1,500,0);
INSERT INTO hop_blocking VALUES(22,1,500,14);
INSERT INTO hop_blocking VALUES(23,1,500,13);
INSERT INTO hop_blocking VALUES(24,1,500,18);
INSERT INTO hop_blocking VALUES(25,1,500,4);
INSERT INTO hop_blocking VALUES(26,1,500,13);
INSERT INTO hop_blocking VALUES(27,1,500,47);
INSERT INTO hop_blocking VALUES(28,1,500,57);
INSERT INTO hop_blocking VALUES(29,1,500,29);
INSERT INTO hop_blocking VALUES(30,1,500,49);
INSERT INTO hop_blocking VALUES(31,1,500,43);
INSERT INTO hop_blocking VALUES(32,1,500,82);
INSERT INTO hop_blocking VALUES(33,1,500,78);
INSERT INTO hop_blocking VALUES(34,1,500,63);
INSERT INTO hop_blocking VALUES(35,1,500,84);
INSERT INTO hop_blocking VALUES(36,1,500,83);
INSERT INTO hop_blocking VALUES(37,1,500,78);
INSERT INTO hop_blocking VALUES(38,1,500,85);
INSERT INTO hop_blocking VALUES(39,1,500,99);
INSERT INTO hop_blocking VALUES(40,1,500,136);
INSERT INTO hop_blocking VALUES(41,1,500,142);
INSERT INTO hop_blocking VALUES(42,1,500,61);
INSERT INTO hop_blocking VALUES(43,1,500,89);
INSERT INTO hop_blocking VALUES(44,1,500,110);
INSERT INTO hop_blocking VALUES(45,1,500,109);
INSERT INTO hop_blocking VALUES(46,1,500,141);
INSERT INTO hop_blocking VALUES(47,1,500,45);
INSERT INTO hop_blocking VALUES(48,1,500,68);
INSERT INTO hop_blocking VALUES(49,1,500,92);
INSERT INTO hop_blocking VALUES(50,1,500,105);
INSERT INTO hop_blocking VALUES(51,1,500,126);
INSERT INTO hop_blocking VALUES(52,1,500,69);
INSERT INTO hop_blocking VALUES(53,1,500,86);
INSERT INTO hop_blocking VALUES(54,1,500,104);
INSERT INTO hop_blocking VALUES(55,1,500,130);
INSERT INTO hop_blocking VALUES(56,1,500,127);
INSERT INTO hop_blocking VALUES(57,1,500,78);
INSERT INTO hop_blocking VALUES(58,1,500,85);
INSERT INTO hop_blocking VALUES(59,1,500,91);
INSERT INTO hop_blocking VALUES(60,1,500,133);
INSERT INTO hop_blocking VALUES(61,1,500,135);
INSERT INTO hop_blocking VALUES(62,1,200,87);
INSERT INTO hop_blocking VALUES(63,1,200,87);
INSERT INTO hop_blocking VALUES(64,1,200,87);
INSERT INTO hop_blocking VALUES(65,1,200,87);
INSERT INTO hop_blocking VALUES(66,1,200,87);
INSERT INTO hop_blocking VALUES(67,1,200,87);
INSERT INTO hop_blocking VALUES(68,1,200,0);
INSERT INTO hop_blocking VALUES(69,1,200,0);
INSERT INTO hop_blocking VALUES(70,1,200,0);
INSERT INTO hop_blocking VALUES(71,1,9,0);
INSERT INTO hop_blocking VALUES(71,2,10,0);
INSERT INTO hop_blocking VALUES(71,3,11,0);
INSERT INTO hop_blocking VALUES(72,1,200,19);
INSERT INTO hop_blocking VALUES(73,1,200,127);
INSERT INTO hop_blocking VALUES(74,1,200,106);
INSERT INTO hop_blocking VALUES(75,1,200,26);
INSERT INTO hop_blocking VALUES(76,1,200,80);
INSERT INTO hop_blocking VALUES(77,1,200,83);
INSERT INTO hop_blocking VALUES(78,1,200,85);
INSERT INTO hop_blocking VALUES(79,1,200,80);
INSERT INTO hop_blocking VALUES(80,1,200,7);
INSERT INTO hop_blocking VALUES(81,1,200,7);
INSERT INTO hop_blocking VALUES(82,1,141,5);
INSERT INTO hop_blocking VALUES(82,2,59,4);
INSERT INTO hop_blocking VALUES(83,1,141,5);
INSERT INTO hop_blocking VALUES(83,2,59,4);
INSERT INTO hop_blocking VALUES(84,1,141,10);
INSERT INTO hop_blocking VALUES(84,2,59,10);
INSERT INTO hop_blocking VALUES(85,1,141,5);
INSERT INTO hop_blocking VALUES(85,2,59,7);
INSERT INTO hop_blocking VALUES(86,1,141,7);
INSERT INTO hop_blocking VALUES(86,2,59,8);
INSERT INTO hop_blocking VALUES(87,1,200,0);
INSERT INTO hop_blocking VALUES(88,1,200,0);
INSERT INTO hop_blocking VALUES(89,1,200,0);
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
INSERT INTO timeline VALUES(80,0,0.0,3.4325946325078904308,34,1,0.029411764705882352533,0.029411764705882352533,0.4986935890489171963);
INSERT INTO timeline VALUES(80,1,0.33333333333333331482,3.3333333333333352577,75,1,0.013333333333333334189,0.013333333333333334189,0.45713275382512785771);
INSERT INTO timeline VALUES(80,2,0.66666666666666662965,3.3527617521773693809,91,5,0.054945054945054944139,0.054945054945054944139,0.5185053508747801132);
INSERT INTO timeline VALUES(81,0,0.0,3.4325946325078904308,34,1,0.029411764705882352533,0.029411764705882352533,0.4986935890489171963);
INSERT INTO timeline VALUES(81,1,0.33333333333333331482,3.3333333333333352577,75,1,0.013333333333333334189,0.013333333333333334189,0.45713275382512785771);
INSERT INTO timeline VALUES(81,2,0.66666666666666662965,3.3527617521773693809,91,5,0.054945054945054944139,0.054945054945054944139,0.5185053508747801132);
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
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',0,'few',NULL,NULL,1.3999999999999999111);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',1,'steepness',NULL,NULL,0.38000000000000000444);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',2,'focus',NULL,NULL,1.3999999999999999111);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',3,'hops',NULL,NULL,-0.4500000000000000111);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',4,'evenness',NULL,NULL,0.8000000000000000444);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',5,'tilt',NULL,NULL,0.0);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',6,'price',NULL,NULL,0.59999999999999997779);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',7,'toll',NULL,NULL,-2.3999999999999999111);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',8,'habit',NULL,NULL,-3.6000000000000000888);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',9,'edge',0,0,1.9881639012520033737);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',10,'edge',0,1,0.012741149556368581638);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',11,'edge',0,2,0.012741149556368581638);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',12,'edge',0,3,3.3436302261950321401);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',13,'edge',0,4,0.012741149556368581638);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',14,'edge',0,5,0.012741149556368581638);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',15,'edge',0,6,2.6704963906637777526);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',16,'edge',0,7,0.012741149556368581638);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',17,'edge',0,8,0.012741149556368581638);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',18,'edge',0,9,3.0990346008013096579);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',19,'edge',0,10,0.012741149556368581638);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',20,'edge',0,11,0.012741149556368581638);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',21,'edge',0,12,1.7967456846369287415);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',22,'edge',1,0,1.987113489406186817);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',23,'edge',1,1,0.011864681809639072984);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',24,'edge',1,2,0.011864681809639072984);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',25,'edge',1,3,3.4366493207331028081);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',26,'edge',1,4,0.011864681809639072984);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',27,'edge',1,5,0.011864681809639072984);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',28,'edge',1,6,2.7406953565005425232);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',29,'edge',1,7,0.011864681809639072984);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',30,'edge',1,8,0.011864681809639072984);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',31,'edge',1,9,3.0099596111235213946);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',32,'edge',1,10,0.011864681809639072984);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',33,'edge',1,11,0.011864681809639072984);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',34,'edge',1,12,1.7306647677595339285);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',35,'edge',2,0,2.0449112373254885177);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',36,'edge',2,1,0.01276185088688143801);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',37,'edge',2,2,0.01276185088688143801);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',38,'edge',2,3,3.4489580459486672836);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',39,'edge',2,4,0.01276185088688143801);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',40,'edge',2,5,0.01276185088688143801);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',41,'edge',2,6,2.6660406668525693518);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',42,'edge',2,7,0.01276185088688143801);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',43,'edge',2,8,0.01276185088688143801);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',44,'edge',2,9,2.993613625060364658);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',45,'edge',2,10,0.01276185088688143801);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',46,'edge',2,11,0.01276185088688143801);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',47,'edge',2,12,1.7443816177178557147);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',48,'edge',3,0,2.0520367062222839571);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',49,'edge',3,1,0.012265262685813368634);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',50,'edge',3,2,0.012265262685813368634);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',51,'edge',3,3,3.4425352550448304889);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',52,'edge',3,4,0.012265262685813368634);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',53,'edge',3,5,0.012265262685813368634);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',54,'edge',3,6,2.6813412058932071246);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',55,'edge',3,7,0.012265262685813368634);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',56,'edge',3,8,0.012265262685813368634);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',57,'edge',3,9,3.002271062869010354);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',58,'edge',3,10,0.012265262685813368634);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',59,'edge',3,11,0.012265262685813368634);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',60,'edge',3,12,1.7236936684841628331);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',61,'edge',4,0,1.9715762123361331159);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',62,'edge',4,1,0.012464426537910744396);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',63,'edge',4,2,0.012464426537910744396);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',64,'edge',4,3,3.3986294346609584593);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',65,'edge',4,4,0.012464426537910744396);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',66,'edge',4,5,0.012464426537910744396);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',67,'edge',4,6,2.7252726917973433273);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',68,'edge',4,7,0.012464426537910744396);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',69,'edge',4,8,0.012464426537910744396);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',70,'edge',4,9,3.045280645918442719);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',71,'edge',4,10,0.012464426537910744396);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',72,'edge',4,11,0.012464426537910744396);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',73,'edge',4,12,1.7595256029838355349);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',74,'edge',5,0,1.9620555775318293534);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',75,'edge',5,1,0.012125730606733770358);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',76,'edge',5,2,0.012125730606733770358);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',77,'edge',5,3,3.3411304864162785221);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',78,'edge',5,4,0.012125730606733770358);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',79,'edge',5,5,0.012125730606733770358);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',80,'edge',5,6,2.7165227648202754373);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',81,'edge',5,7,0.012125730606733770358);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',82,'edge',5,8,0.012125730606733770358);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',83,'edge',5,9,3.1043037258534194045);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',84,'edge',5,10,0.012125730606733770358);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',85,'edge',5,11,0.012125730606733770358);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',86,'edge',5,12,1.778981600524327522);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',87,'edge',6,0,2.01059809375734444);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',88,'edge',6,1,0.012213476510984651313);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',89,'edge',6,2,0.012213476510984651313);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',90,'edge',6,3,3.4492405608896135049);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',91,'edge',6,4,0.012213476510984651313);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',92,'edge',6,5,0.012213476510984651313);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',93,'edge',6,6,2.7733066277125422161);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',94,'edge',6,7,0.012213476510984651313);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',95,'edge',6,8,0.012213476510984651313);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',96,'edge',6,9,2.9957987948109563447);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',97,'edge',6,10,0.012213476510984651313);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',98,'edge',6,11,0.012213476510984651313);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',99,'edge',6,12,1.6733481107416681155);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',100,'edge',7,0,1.9838895048435523094);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',101,'edge',7,1,0.012479208954916401475);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',102,'edge',7,2,0.012479208954916401475);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',103,'edge',7,3,3.4149131406156678636);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',104,'edge',7,4,0.012479208954916401475);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',105,'edge',7,5,0.012479208954916401475);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',106,'edge',7,6,2.7462030391753042835);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',107,'edge',7,7,0.012479208954916401475);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',108,'edge',7,8,0.012479208954916401475);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',109,'edge',7,9,3.0289304190872088362);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',110,'edge',7,10,0.012479208954916401475);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',111,'edge',7,11,0.012479208954916401475);
INSERT INTO fits VALUES('policies','learned','7b99cc651656e4dba1cfb4da96e87737',112,'edge',7,12,1.7262302246389364945);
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
INSERT INTO bounds VALUES('policies',20.0,'cut-set','bbp',0.075999999999999998112,0.075450885490355001916,0,NULL,NULL);
INSERT INTO bounds VALUES('policies',20.0,'cut-set','bitrate_bp',0.075999999999999998112,0.075450885490355001916,0,NULL,NULL);
INSERT INTO bounds VALUES('policies',20.0,'cut-set','rbp',0.075999999999999998112,0.075450885490355001916,0,NULL,NULL);
INSERT INTO bounds VALUES('policies',20.0,'erlang','bbp',0.034968601293382410577,0.0,0,NULL,NULL);
INSERT INTO bounds VALUES('policies',20.0,'erlang','bitrate_bp',0.034968601293382410577,0.0,0,NULL,NULL);
INSERT INTO bounds VALUES('policies',20.0,'erlang','rbp',0.034968601293382410577,0.0,0,NULL,NULL);
COMMIT;
