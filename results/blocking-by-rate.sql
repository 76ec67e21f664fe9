-- Request blocking for each line rate, and its causes.
SELECT scenario, strategy, load, gbps,
       round(1.0 * sum(b.blocked) / sum(b.requests), 6) AS blocking,
       sum(b.blocked_spectrum) AS for_spectrum,
       sum(b.blocked_reach) AS for_reach
FROM runs JOIN rate_blocking b ON b.run_id = runs.id
GROUP BY scenario, strategy, load, gbps;
