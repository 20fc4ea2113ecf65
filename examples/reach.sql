-- For each member of a triangle, the paths of two steps that start there.
SELECT a.who, count(*) AS paths
FROM follows a, follows b, follows c, follows d, follows e
WHERE a.whom = b.who AND b.whom = c.who AND c.whom = a.who
  AND d.who = a.who AND d.whom = e.who
GROUP BY a.who ORDER BY a.who;
