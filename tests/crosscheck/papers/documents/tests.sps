DATA LIST FREE /oven rise.
BEGIN DATA
1 4.1  1 5.3  1 4.8  1 6.0  1 5.1
2 5.9  2 6.4  2 5.2  2 7.1  2 6.6
3 5.0  3 5.8  3 4.4  3 6.1  3 5.5
END DATA.
ECHO "coeff     se".
ONEWAY rise BY oven.
