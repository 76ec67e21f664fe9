-- The tables of tools/field-benchmark, as lines of Markdown.

CREATE TEMP TABLE shown AS SELECT rowid AS place, setting, CAST(load AS REAL) AS load, scenario FROM wanted;

-- Between the loads on either side, the logarithm of blocking is taken to be straight.
CREATE TEMP TABLE crossings AS
SELECT scenario, strategy, min(load + (next_load - load) * share) AS load,
       (next_load - load) * ((1 - share) * rbp_ci95 / rbp + share * next_ci95 / next_rbp) / ln(next_rbp / rbp) AS ci95
FROM (SELECT *, ln(:target / rbp) / ln(next_rbp / rbp) AS share
      FROM (SELECT scenario, strategy, load, rbp, rbp_ci95, lead(load) OVER curve AS next_load,
                   lead(rbp) OVER curve AS next_rbp, lead(rbp_ci95) OVER curve AS next_ci95
            FROM summary WINDOW curve AS (PARTITION BY scenario, strategy ORDER BY load))
      WHERE rbp > 0 AND rbp < :target AND next_rbp >= :target)
GROUP BY scenario, strategy;

CREATE TEMP TABLE cells (part, place, heading, rank, cell);
INSERT INTO cells SELECT 'blocking', place, 'Erlang', -2, printf('%g', load) FROM shown;
INSERT INTO cells
SELECT 'blocking', place, 'transformer', -1, printf('%.2f', 100 * value)
FROM shown JOIN published ON published.scenario = setting AND CAST(published.load AS REAL) = shown.load
WHERE series LIKE 'transformer%';
INSERT INTO cells
SELECT 'blocking', place, strategy, id,
       iif(blocked > 0, printf('%.3f ± %.3f', 100 * rbp, 100 * rbp_ci95), printf('< %.3f', 100 * rbp_ci95))
FROM shown JOIN summary USING (scenario, load) JOIN strategies USING (scenario, strategy);
INSERT INTO cells
SELECT 'load', place, strategy, id, printf('%.0f ± %.0f', crossings.load, ceil(ci95))
FROM shown JOIN crossings USING (scenario) JOIN strategies USING (scenario, strategy);
INSERT INTO cells
SELECT 'load', place, method, 1e9 + instr('repack cut-set erlang snapshot', method),
       printf('%.0f', limits.load) || iif(load_ci95 + 0 > 0, printf(' ± %.0f', ceil(load_ci95)), '') ||
       iif(method = 'erlang' AND proved != '1', ' (unproved)', '')
FROM shown JOIN limits USING (scenario) WHERE limits.load != '';

CREATE TEMP TABLE headings AS SELECT part, heading FROM cells GROUP BY part, heading ORDER BY min(rank);

CREATE TEMP VIEW lines AS
SELECT part, -1 AS place, '| setting | ' || group_concat(heading, ' | ') || ' |' AS line FROM headings GROUP BY part
UNION ALL
SELECT part, 0, '| --- |' || group_concat(' --- |', '') FROM headings GROUP BY part
UNION ALL
SELECT part, place, '| ' || setting || ' | ' || group_concat(coalesce(cell, ''), ' | ') || ' |'
FROM (SELECT * FROM shown JOIN headings LEFT JOIN cells USING (part, place, heading) ORDER BY part, place, headings.rowid)
GROUP BY part, place;
