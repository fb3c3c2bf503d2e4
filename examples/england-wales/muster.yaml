# The method of the Ministry of Justice for England and Wales (2016), on INVENTED records.
# `muster example england-wales` writes this file with its data. No figure here describes a real prison or person.
format: 1
title: Prison population projections (invented data)
origin: 2016-06-30
horizon: 57 months
year-end: March
round-to: 100                           # in the report only

data:
  stays: { file: invented-stays.csv, complete-from: 2014-01-01 }
  counts: invented-counts.csv

# Juveniles, young adults and adults, with the 50s, 60s and 70s apart. The report adds up those over each age.
age-bands: [18, 21, 50, 60, 70]
report-by: [custody, sex, age, [sex, age], [custody, sex]]

mortality: { table: us-2014 }           # a stand-in: give your own country's life table
capacity: 88000
uncertainty: { method: fan, a: 0.66, b: 0.364 }   # the size of the bulletin's own fan

courts:
  defendants: invented-defendants.csv   # forecast by offence, sex and age
  model: ets(a,n,a)                     # seasonal exponential smoothing, as in the bulletin
  routes-file: invented-routes.csv
  disposals-file: invented-disposals.csv
  trends: { custody 4 years or more: +2% }
  caseload: invented-crown-court.csv
  sitting-days: 109000
  guilty-pleas: 67%
  plea-hours: 1.5
  trial-hours: 13
  sentence-hours: 0.6
  shortest-wait: 2 months
  holidays: [01-01, 12-25, 12-26, 12-27, 12-28]

parole-board: { hearings: 450 }         # a month, for all three groups that it hears

groups:
  - name: determinate
    where: custody = "determinate"
    arrivals:
      method: courts
      by: [offence, sex, age]
      smooth: yes
      disposals:
        custody under 6 months: sentence < 6 months
        custody 6 to 12 months: sentence < 1 year
        custody 1 to 4 years: sentence < 4 years
        custody 4 years or more: sentence >= 4 years
    stay:
      method: share-served
      by: [offence, sex, age]
      years: 2
      except:
        - { where: kind = "extended", at-least: 2/3 }
    seasonal: { years: 8 }

  - name: life
    where: kind = "life"
    arrivals: { method: courts, years: 2, smooth: yes, disposals: { indeterminate: sentence is life } }
    stay: &parole { method: parole, tariff: tariff, interval: 2 years, years: 2 }

  - name: public-protection             # abolished in 2012, so it only drains
    where: kind = "public protection"
    arrivals: none
    stay: *parole

  - name: indeterminate-recall
    where: kind = "indeterminate recall"
    arrivals: { method: recall, from: [life, public-protection], licence: life, on-licence: 5000, years: 2 }
    stay: { method: parole, tariff: 6 months, interval: 1 year, years: 2 }

  - name: recall
    where: kind = "determinate recall"
    arrivals: { method: recall, from: [determinate], licence: 1 year }
    stay: { method: observed, by: [sex], years: 2 }

  - name: remand
    where: custody = "remand"
    level: { method: caseload, share: 70% }       # the rest wait for the lower court

  - name: non-criminal
    where: custody = "non-criminal"
    level: { method: series, by: [sex] }

  - name: fine-defaulters
    where: custody = "fine"
    level: { method: constant, months: 12 }

overlays:
  - name: An act costed elsewhere
    in: { group: determinate, custody: determinate, sex: male, age: 21-49 }
    places: { 2017-06-30: 150, 2019-06-30: 400 }

scenarios:
  - name: sitting-days
    title: 5% more sitting days
    changes:
      - { from: 2017-04-01, sitting-days: +5% }
  - name: hearings
    title: 60 more parole hearings a month
    changes:
      - { from: 2017-01-01, hearings: +60 }
  - name: fewer-recalls
    title: A fifth fewer recalls from determinate sentences
    changes:
      - { from: 2017-04-01, phase-in: 1 year, where: group = "recall", recall-rate: -20% }
