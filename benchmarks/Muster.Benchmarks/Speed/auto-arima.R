# Prints the seconds that auto.arima takes over every series in a file of state, month and count: wall, then CPU.
suppressMessages(library(forecast))
rows <- read.csv(commandArgs(trailingOnly = TRUE)[1])
series <- lapply(split(rows$count, rows$state), ts, frequency = 12)
taken <- system.time(lapply(series, auto.arima))
cat(taken[["elapsed"]], taken[["user.self"]] + taken[["sys.self"]])
