# The method of the Illinois Sentencing Policy Advisory Council (2018), on INVENTED records.
# `muster example illinois` writes this file with its data. No figure here describes a real prison or person.
format: 1
title: State prisons (invented data)
origin: 2024-06-30
horizon: 10 years
year-end: June

data:
  stays: { file: invented-stays.csv, complete-from: 2014-03-01 }
  sentences: invented-sentences.csv     # only for people with more than one

derive:
  violent: offence in ("homicide", "sexual assault", "robbery", "battery")

report-by: [sex, class, age]
age-bands: [21, 30, 50, 60, 70]

mortality:
  table: us-2014
  calibrate: { years: 5 }               # as many deaths as the records show

capacity: invented-capacity.csv         # men's beds and women's
residents: 12500000
cost: { average: 38000, marginal: 9000, currency: $ }

groups:
  - name: violators                     # returned for breaking the terms of their release
    where: admission_type = "technical"
    arrivals: none                      # they come from the caseloads below
    stay: { method: observed, by: [class], years: 3 }
  - name: court
    arrivals: { method: replay, years: 1 }
    stay:
      method: sentence
      serve: must_serve                 # truth in sentencing: 50%, 75%, 85% or 100%
      adjust: { by: [class, violent, consecutive], years: 3 }

caseloads:
  - name: parole
    from: [court, violators]
    term: if class in ("Murder", "X") then 3 years else if class in ("1", "2") then 2 years else 1 year
    revocations: { to: violators, within: { 6 months: 15%, 1 year: 27%, 2 years: 36%, 3 years: 39% } }
    cost: 3000
  - name: probation                     # only those whom a bill sends there
    term: 2 years
    revocations: { to: violators, within: { 1 year: 10%, 2 years: 15% } }
    cost: 2000

housing:                                # the first that matches, on each date
  - { name: geriatric, where: age >= 65 }
  - { name: minimum, where: remaining <= 2 years and not violent }
  - { name: general }

scenarios:
  - name: credit
    title: 60 days of credit for non-violent class 3 and 4 offences
    changes:
      - where: group = "court" and class in ("3", "4") and not violent and stay > 60 days
        from: 2025-07-01
        uptake: 50%
        stay: -60 days
  - name: divert
    title: Treatment in place of prison for drug possession
    changes:
      - where: group = "court" and offence = "drug possession"
        from: 2025-07-01
        phase-in: 2 years
        admissions: -80%
        to: probation
  - name: elderly
    title: Release at 60 after 20 years served
    changes:
      - from: 2026-01-01
        applies-to: all
        uptake: 40%
        release-when: age >= 60 and served >= 20 years
  - name: reform-bill
    title: All three together
    include: [credit, divert, elderly]
