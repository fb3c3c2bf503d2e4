# The method of the New Zealand Ministry of Justice (2005), on INVENTED records.
# `muster example new-zealand` writes this file with its data. No figure here describes a real prison or person.
format: 1
title: Sentenced and remand prisoners (invented data)
origin: 2005-06-30
horizon: 5 years
year-end: June
measure: average                        # each month's average, not its last day

data:
  stays: { file: invented-stays.csv, complete-from: 1998-07-01 }    # sentenced prisoners
  counts: invented-remand-counts.csv

report-by: [sex, offence, [group, sex]]

groups:
  - name: remand                        # named in the counts; there are no records of it
    level:
      method: little                    # cases × share remanded × mean time
      file: invented-remands.csv
      cases: { trend: linear, years: 10 }
      share: { trend: mean, years: 3 }
      time: { trend: linear, years: 4 } # as it grows, so does the credit against sentences
    seasonal: { years: 4, significance: 100% }

  - name: men
    where: sex = "male"
    arrivals: &drivers
      method: drivers                   # prosecutions × imprisonment rate
      file: invented-prosecutions.csv
      by: [offence]
      years: 3                          # the admissions that give case mix and season
      cases: { trend: linear, years: 10 }
      rate: { trend: mean, years: 5 }
      except:
        - where: offence = "homicide"   # too few for a trend
          cases: { trend: mean, years: 10 }
          rate: { trend: mean, years: 10 }
        - where: offence = "non-cannabis drugs"
          cases: { trend: growth, growth: 5% }    # an expert's view
    stay:
      method: sentence
      serve:                            # Table 4, for sentences of over two years: 52% on average
        - { share: 1/3, people: 1/4 }
        - { share: 1/2, people: 5/8 }
        - { share: 1, people: 1/8 }
      overdue: 1 year
      except: &terms
        - { where: sentence_type = "life", method: fixed, length: 12.5 years }
        - { where: sentence_type = "preventive detention", method: fixed, length: 14 years }
        - { where: sentence <= 2 years, serve: 50% }

  - name: women
    where: sex = "female"
    arrivals: *drivers
    stay:
      method: sentence
      serve:                            # 42% on average
        - { share: 1/3, people: 5/8 }
        - { share: 1/2, people: 1/4 }
        - { share: 2/3, people: 1/8 }
      overdue: 1 year
      except: *terms

# The baseline is the publication's scenario 1. It dips at first, since the last three years lie above the long trends.
scenarios:
  - name: recent-prosecutions
    title: Prosecutions follow their last three years
    assume:
      men.arrivals.cases: { trend: linear, years: 3 }
      women.arrivals.cases: { trend: linear, years: 3 }
  - name: recent-imprisonment
    title: Imprisonment rates follow their last three years
    assume:
      men.arrivals.rate: { trend: linear, years: 3 }
      women.arrivals.rate: { trend: linear, years: 3 }
  - name: longer-served
    title: More of each long sentence is served
    preferred: yes
    assume:
      men.stay.serve:                   # 60% on average
        - { share: 1/3, people: 1/8 }
        - { share: 1/2, people: 5/8 }
        - { share: 1, people: 1/4 }
      women.stay.serve:                 # 46% on average
        - { share: 1/3, people: 1/2 }
        - { share: 1/2, people: 1/4 }
        - { share: 2/3, people: 1/4 }
