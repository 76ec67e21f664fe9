-- The twenty pairs with the most blocking, among the requests that log_requests kept.
SELECT scenario, strategy, load, source, target, count(*) AS logged,
       round(avg(outcome != 'accepted'), 4) AS blocking
FROM runs JOIN requests ON run_id = runs.id
GROUP BY scenario, strategy, load, source, target
ORDER BY blocking DESC
LIMIT 20;
