using System.Security.Cryptography;
using System.Text;

namespace Muster;

/// <summary>Tells one model from another, so that a backtest is never shown as the record of a different one.</summary>
internal static class ModelKey
{
    /// <summary>A digest of the baseline's settings and of the files that they name.</summary>
    public static string Of(ProjectSettings settings, IEnumerable<InputFile> inputs)
    {
        var usual = new ProjectSettings();
        var model = settings.WithoutBeds() with
        {
            Written = Written.Nothing,
            Title = usual.Title,
            Horizon = usual.Horizon,
            Measure = usual.Measure,
            AllowUnseen = [],
            ReportBy = [],
            Headline = usual.Headline,
            Sensitivity = null,
            PreviousEdition = null,
            Language = usual.Language,
            RoundTo = usual.RoundTo,
            SuppressBelow = usual.SuppressBelow,
            RoundCounts = usual.RoundCounts,
            Scenarios = [],
        };
        var named = FileSettings.In(model).Select(one => one.File.Name.Text).ToHashSet();
        var files = inputs.Where(input => named.Contains(input.Name) || input.Given is not null)
            .Select(input => input.Sha256()).Distinct().Order(StringComparer.Ordinal);
        var text = string.Join('\n', files.Prepend(SettingsJson.Of(model)!.ToJsonString()));

        // The letter keeps a spreadsheet from taking it for a number.
        return "m" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..12];
    }
}
