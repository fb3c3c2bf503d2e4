namespace Muster.Projects;

/// <summary>Tells a roster's weight in pounds or kilograms from the number of people that a row stands for.</summary>
internal static class BodyWeights
{
    /// <param name="numbers">A column's numbers, in rising order.</param>
    public static bool Resemble(double[] numbers) => numbers.Length > 0 && numbers[numbers.Length / 20] >= 35
        && numbers[numbers.Length / 2] <= 250 && numbers.Distinct().Skip(2).Any();

    /// <summary>The people that each row stands for; null if the file does not say.</summary>
    public static double[]? Read(Table table, FileSettings settings, Findings findings)
    {
        if (table.Find("weight") is not { } field)
            return null;
        var weights = table.ReadNumbers(field);
        var step = weights.Length / 2_000 + 1;
        double[] sample = [.. weights.Where((weight, row) => row % step == 0 && weight > 0).Order()];
        if (settings.Columns.Any(column => Field.NameFor(column.Name.Text) == "weight") || !Resemble(sample))
            return weights;

        // The weights of a sample are few, or have fractions.
        var isOfBodies = sample.All(double.IsInteger) && sample.Distinct().Count() >= Math.Min(10, sample.Length)
            && table.Fields.Any(
                one => one.Name is "id" or "born" || PersonColumns.IsNumber(one) || PersonColumns.IsName(one));
        var (header, middle) = (Phrase.Quote(field.Header), Phrase.Number(sample[sample.Length / 2]));
        findings.Warn(
            new Place(table.File, table.HeaderLine, field.Number),
            $"the column {header} looks like body weight in pounds or kilograms: its middle value is {middle}. "
            + (isOfBodies
                ? "It is not used, and each row counts as one person."
                : $"It is still read as the people that a row stands for, so a row counts as about {middle} people."),
            $"If it is a number of people, write `columns: {{ weight: {header} }}` beside the file's name. If not, "
            + $"write `columns: {{ body_weight: {header} }}`.");
        return isOfBodies ? null : weights;
    }
}
