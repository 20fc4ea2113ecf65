CREATE TABLE follows (who integer, whom integer);
INSERT INTO follows VALUES (1, 2), (2, 3), (3, 1), (3, 4), (4, 1), (4, 5);
