-- The five fullest fibres under each strategy at each load.
SELECT scenario, strategy, load, source, target, round(utilization, 3) AS utilization
FROM (SELECT scenario, strategy, load, source, target, avg(l.utilization) AS utilization,
             row_number() OVER (PARTITION BY scenario, strategy, load
                                ORDER BY avg(l.utilization) DESC) AS place
      FROM runs JOIN link_utilization l ON l.run_id = runs.id
      GROUP BY scenario, strategy, load, fibre)
WHERE place <= 5;
