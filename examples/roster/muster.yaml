# A projection from one day's list of the people inside, on INVENTED records.
# `muster example roster` writes this file with its data. No figure here describes a real prison or person.
format: 1
title: State prisons (invented roster)
origin: 2025-06-30
horizon: 10 years
year-end: June

data:
  population: invented-roster.csv       # only those inside on 2025-06-30

report-by: [offence, sex, age]
mortality: { table: us-2014 }
capacity: 9500
cost: { average: 41000, marginal: 9500, currency: $ }

# A roster has no history from which to size a range, so these two figures are the analyst's own.
uncertainty: { method: simulated, arrivals-drift: 5%, stay-drift: 3% }

groups:
  - name: sentenced
    arrivals: { method: roster, total: 6000 }   # last year's admissions, from the annual report
    stay: { method: sentence, serve: 50% }

scenarios:
  - name: divert
    title: Probation in place of half the sentences of a year or less for theft and drugs
    changes:
      - { from: 2026-01-01, where: 'offence in ("theft", "drugs") and sentence <= 1 year', admissions: -50% }
  - name: truth
    title: 85% of the sentence to be served for assault
    changes:
      - { from: 2026-01-01, where: offence = "assault", serve: 85% }
