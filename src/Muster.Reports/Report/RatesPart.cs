using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The rates that were set so that the model gives the events of the past.</summary>
internal sealed class RatesPart(ReportView view) : LessonPart(view)
{
    protected override string Title => Words["Calibrated rates"];

    protected override IEnumerable<RenderFragment> Parts()
    {
        var rates = CalibratedRate.Of(View.Published);
        if (rates.Count == 0)
            yield break;
        var table = PageTable.Of<CalibratedRate>(
            Words["Rates calibrated to the past"],
            rates.Take(MostRows),
            [
                (Words["Rate"], rate => Words.Rate(rate.Kind)),
                (Words["Who"], rate => rate.Passage is var (from, to) ? $"{from} → {to}" : Words.InGroup(rate.Cell)),
                (Words["Days watched"], rate => rate.Window is { } days ? Words.Days(days) : ""),
                (Words["Events"], rate => Figure(rate.Events, rate.IsHidden)),
                (Words["Estimate"], rate => Figure(rate.Value, rate.IsHidden, NotationOf(rate.Kind))),
            ]);
        yield return Show.Table(Noted(table with { TextColumns = 3 }, rates.Count, "rates"));
    }

    private static Notation NotationOf(RateKind kind) =>
        kind is RateKind.RecallRate or RateKind.AdmissionsPerSentence ? new Notation { Decimals = 3 } : Notation.Share;
}
