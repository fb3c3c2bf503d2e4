# The methods of Solano and Urdinola (2017) for Colombia, on INVENTED head counts and no records at all.
# `muster example colombia` writes this file with its data. No figure here describes a real prison.
# The counts were simulated from the drifting rates in invented-true-rates.csv, which the model never sees.
#
# To compare the methods on their past errors:
#   muster backtest invented-counts.csv --by status,sex --horizon 12 --model "auto,sarima,ets,structural,two-stock"
format: 1
title: National prisons (invented counts)
origin: 2017-12-31
horizon: 5 years

data:
  counts: invented-counts.csv           # date, status, sex, count

report-by: [status, sex, [status, sex]]
capacity: 100000
uncertainty: simulated

groups:
  - name: prisons
    level:
      method: series
      # Remand and sentenced together. Two counts cannot tell four rates apart, so two known figures anchor them.
      model: two-stock(mortality=0.3%, population=population, months-on-remand=9, share-convicted=45%)
      indicator-file: invented-population.csv

scenarios:
  - name: faster-trials
    title: Trials 20% faster
    changes:
      - { from: 2019-01-01, phase-in: 1 year, trial-rate: +20% }
  - name: pardon
    title: 3,000 fewer sentenced prisoners for two years
    changes:
      - { from: 2018-07-01, until: 2020-06-30, where: status = "sentenced", population: -3000 }

  # The same counts by the other methods.
  - name: sarima
    title: The same counts by SARIMA
    assume:
      prisons.level: { method: series, model: sarima }
  - name: structural
    title: The same counts by a structural model
    assume:
      prisons.level: { method: series, model: structural }
  - name: censal-ratio
    title: The same counts in step with the national population
    assume:
      prisons.level:
        { method: series, model: censal-ratio, indicators: population, indicator-file: invented-population.csv }
  - name: exponential
    title: The same counts at their mean growth
    assume:
      prisons.level: { method: series, model: exponential }
