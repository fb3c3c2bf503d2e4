# The expected values of NewYorkStaysTests, by R 4.2 and its package survival 3.5.
# Rscript nyc-stays.R ../../../../shared/data/nyc-jails/stays.csv.gz
library(survival)

stays <- read.csv(commandArgs(trailingOnly = TRUE)[1], na.strings = "")
first <- as.Date("2022-07-01")
origin <- as.Date("2023-06-30")
admitted <- as.Date(stays$admitted)
released <- as.Date(stays$released)

# A stay is watched from the window's first day until its release or the origin. Surv's interval is open on the left,
# so a stay enters one day before the first on which it could be seen to end.
stays$ended <- !is.na(released) & released <= origin
stays$entry <- pmax(as.numeric(first - admitted), 0) - 1
stays$exit <- as.numeric(pmin(released, origin, na.rm = TRUE) - admitted)
stays$cell <- paste(stays$status, ifelse(is.na(stays$charge), "unknown", stays$charge), sep = "/")
watched <- stays[admitted <= origin & stays$exit > stays$entry, ]

for (cell in sort(unique(watched$cell))) {
  own <- watched[watched$cell == cell, ]
  if (sum(own$ended) < 15) own <- watched[watched$status == own$status[1], ]
  days <- quantile(survfit(Surv(entry, exit, ended) ~ 1, data = own), c(0.1, 0.5, 0.9), conf.int = FALSE)
  cat(cell, sum(own$ended), days, sep = ",")
  cat("\n")
}
