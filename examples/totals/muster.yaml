# A projection from monthly totals alone, on INVENTED figures.
# `muster example totals` writes this file with its data. No figure here describes a real prison.
format: 1
title: National prisons (invented totals)
origin: 2024-12-31
horizon: 10 years

data:
  flows:
    file: invented-flows.csv            # month, status, sex, population, admissions, releases
    transfers: { from: remand, to: sentenced }   # these people are in nobody's admissions or releases

report-by: [status, sex]
capacity: 14000
cost: { average: 36000, marginal: 8000, currency: € }
uncertainty: simulated

groups:
  - name: prisons
    arrivals: auto
    stay: { method: turnover, years: auto }

scenarios:
  - name: fines
    title: Fines in place of short sentences
    changes:
      # Those who would be fined have short stays. Without `typical-stay`, the saving would be about four times as large.
      - { from: 2026-01-01, where: status = "sentenced", admissions: -20%, typical-stay: 3 months }
  - name: earlier-release
    title: Sentenced people released a tenth sooner
    changes:
      - { from: 2026-01-01, applies-to: all, where: status = "sentenced", stay: -10% }
