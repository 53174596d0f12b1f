# Association tests on 8 simulated variants in 400 people.
set -e
printf '5 null 0.1 0.5 1 1\n3 risk 0.2 0.5 1.9 mult\n' > disease.sim
printf '5 null 0.1 0.5 0 0\n3 locus 0.2 0.5 0.06 0\n' > height.sim
plink1.9 --seed 1 --simulate disease.sim --simulate-ncases 200 --simulate-ncontrols 200 \
    --make-bed --out disease
plink1.9 --seed 2 --simulate-qt height.sim --simulate-n 400 --make-bed --out height

plink1.9 --bfile disease --assoc --adjust --out plink1
plink1.9 --bfile disease --model --out plink1
plink1.9 --bfile disease --logistic --ci 0.95 --out plink1
plink1.9 --bfile disease --assoc fisher --out plink1
plink1.9 --bfile height --assoc --out plink1
plink1.9 --bfile height --linear --out plink1
plink1.9 --bfile height --hardy --out plink1

plink2 --bfile disease --glm allow-no-covars --out plink2
plink2 --bfile height --glm allow-no-covars --out plink2
plink2 --bfile disease --glm allow-no-covars log10 no-firth cols=+beta --out plink2_log10

# Three of the variants, with a covariate.
awk '{ print $1, $2, NR % 7 }' height.fam > covariate.txt
some="--covar covariate.txt --snps null_0,null_1"
plink1.9 --bfile disease $some,risk_0 --logistic genotypic beta --out plink1_covariate
plink2 --bfile height $some,locus_0 --glm --out plink2_covariate
