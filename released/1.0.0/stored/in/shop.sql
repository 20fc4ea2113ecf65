-- Orders in which a customer bought from a supplier of the same nation.
SELECT n.name, o.id
FROM customer c
JOIN orders o ON o.customer = c.id
JOIN lineitem l ON l.order_id = o.id
JOIN supplier s ON s.id = l.supplier AND s.nation = c.nation
JOIN nation n ON n.id = s.nation;
