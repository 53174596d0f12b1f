GET DATA /TYPE=TXT /FILE='plants.csv' /DELIMITERS=',' /QUALIFIER='"' /FIRSTCASE=2
  /VARIABLES=group F1 light F1 feed A12 height F8.3 mass F8.3.
VALUE LABELS group 1 'No feed' 2 'Half' 3 'Full dose' 4 'Double'.
ONEWAY height BY group /POSTHOC=BONFERRONI SIDAK GH SCHEFFE.
VALUE LABELS group.
ONEWAY height mass BY group /POSTHOC=TUKEY LSD.
