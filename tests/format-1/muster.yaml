# A project of format 1, on INVENTED data. Every later version must run it as it stands: never edit this file.
format: 1
title: Format 1 (invented data)
origin: 2022-12-31
horizon: 18 months
year-end: December
measure: end
language: en
round-to: 5
bad-rows: skip
death-reasons: [death]
allow-unseen: [arson]

data:
  stays:
    file: stays.csv
    columns: { admitted: Date In, released: Date Out }
    as-of: 2023-12-31
    complete-from: 2019-01-01
    separator: ","
    encoding: utf-8
    header-line: 1
  sentences: sentences.csv
  counts: counts.csv

derive:
  violent: offence in ("robbery", "arson")

report-by: [sex, age]
age-bands: [50]
mortality:
  table: us-2014
  ratio: 70%
  except:
    - { where: sex = "female", ratio: 90% }
capacity: beds.csv
residents: 150000
cost: { average: 38000, marginal: 9000, marginal-up-to: 10, average-from: 50, inflation: 2%, currency: $ }
uncertainty: { method: fan, a: 1.5, b: 0.5 }
sensitivity: yes
parole-board: { hearings: 5 }

groups:
  - name: court
    where: kind = "court"
    arrivals:
      method: drivers
      file: prosecutions.csv
      by: [offence]
      years: 2
      cases: { trend: linear, years: 5 }
      rate: { trend: mean, years: 3 }
    stay:
      method: sentence
      serve: 50%
      adjust: { by: [violent], years: 3, min-exits: 10, bands: [180, 365.25] }
      overdue: 2 months
      except:
        - where: violent and not consecutive
          serve: [{ share: 1/2, people: 3/4 }, { share: 2/3, people: 1/4 }]
  - name: youth
    where: kind = "youth"
    arrivals: { method: replay, window: { from: 2020-01-01, to: 2022-12-31 }, skip: [2021], growth: 2% }
    stay: { method: share-served, bands: [1 year], years: 3, overdue: release }
  - name: recall
    where: kind = "recall"
    arrivals: { method: recall, from: [court], licence: 1 year, years: 2 }
    stay: { method: observed, by: [sex], years: 3 }
  - name: parole
    where: kind = "parole"
    arrivals: { method: replay, years: 3 }
    stay: { method: parole, tariff: 2 years, interval: 1 year, chance: 40%, maximum: sentence }
  - name: lifers
    where: sentence is life
    arrivals: none
    stay: life
  - name: fines
    where: kind = "fine"
    arrivals: { method: forecast, model: no-change, years: 3 }
    stay: { method: fixed, length: 28 days }
  - name: remand
    where: kind = "remand"
    level: { method: little, file: remands.csv, time: { trend: linear, years: 4 }, credited-to: [court] }
    seasonal: { factors: { December: -2% } }
  - name: immigration
    where: kind = "immigration"
    level: { method: series, model: exponential }

overlays:
  - { name: An earlier act, in: { group: court, sex: male }, places: { 2023-12-31: 4 } }

changes:
  - { name: passed, where: group = "youth", from: 2022-07-01, admissions: -10% }

scenarios:
  - name: bill
    title: A bill of three parts
    discount: 20%
    changes:
      - name: credit
        where: group = "court" and not violent and stay > 60 days
        from: 2023-04-01
        applies-to: all
        uptake: 30% to 70%
        floor: 30 days
        stay: -60 days
      - name: divert
        where: group = "court" and offence = "drugs"
        from: 2023-04-01
        until: 2024-03-31
        lag: 1 month
        phase-in: 6 months
        admissions: -50%
        feedback: { share: 15%, delay: 3 months, like: group = "court" and offence = "theft" }
      - { name: elderly, from: 2023-07-01, applies-to: current, release-when: age >= 55 and served >= 1 year }
  - name: tougher
    include: [bill]
    compare-to: bill
    preferred: yes
    assume:
      youth.arrivals.growth: 5%
    changes:
      - { name: minimum, where: group = "court" and violent, from: 2023-04-01, sentence: { at-least: 2 years } }
      - { name: truth, where: group = "court" and violent, from: 2023-04-01, serve: 85% }
      - { name: recalls, where: group = "recall", from: 2023-04-01, recall-rate: +10% }
