using System.Text.Json.Nodes;

namespace Muster.Reports;

/// <summary>What a chart shows. The page's script draws it, in a report and in the workbench alike.</summary>
/// <param name="Title">What it is of.</param>
/// <param name="Unit">What its numbers count, such as "People at each month's end".</param>
internal abstract record Chart(string Title, string Unit)
{
    /// <summary>A line of explanation, beneath the chart.</summary>
    public string? Note { get; init; }

    /// <summary>How its numbers are written in tooltips and in its table.</summary>
    public Notation Notation { get; init; } = Notation.Whole;

    /// <summary>Whether it is one of several small charts, set side by side in a <c>div.multiples</c>.</summary>
    public bool Small { get; init; }

    /// <summary>Its numbers, for those who cannot see it or want to quote it.</summary>
    public abstract PageTable Table(Words words);

    /// <summary>The description that the page's script reads from an element's <c>data-chart</c>.</summary>
    public string Json(Words words)
    {
        var json = Marks(words);
        json["title"] = Title;
        json["unit"] = Unit;
        json["note"] = Note;
        json["notation"] = new JsonObject
        {
            ["decimals"] = Notation.Decimals,
            ["nearest"] = Notation.Nearest,
            ["signed"] = Notation.Signed,
            ["percent"] = Notation.Percent ? words.PercentSign : null,
            ["thousands"] = words.ThousandsSeparator,
            ["point"] = words.DecimalSeparator,
        };
        return json.ToJsonString();
    }

    protected static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items]);

    protected abstract JsonObject Marks(Words words);

    /// <summary>Two places finer than they are shown, for smooth lines, but never so as to round another way.</summary>
    protected JsonArray Numbers(IEnumerable<double> values)
    {
        var places = Math.Pow(10, Notation.Decimals + (Notation.Percent ? 4 : 2));
        return List(values.Select(value => Math.Truncate(Math.Round(value * places, 4)) / places)
            .Select(value => double.IsFinite(value) ? (JsonNode)value : null));
    }
}
